#!/usr/bin/env bash
# Has pdflatex compile worked solutions, and finds the awkward names in the PDF as plain text.
# Usage: .ci/latex.sh PATH_TO_CARTAGE
set -euo pipefail

cartage=$(realpath "${1:?usage: latex.sh PATH_TO_CARTAGE}")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# compile WORDS FILE FLAGS...: the PDF must hold WORDS, and lack no glyph.
compile() {
  "$cartage" export "${@:2}" --to tex -o "$scratch/a.tex" 2>"$scratch/log" || [ $? -eq 1 ]
  if ! (cd "$scratch" && pdflatex -no-shell-escape -halt-on-error -interaction=nonstopmode a.tex >log &&
    ! grep 'Missing character' a.log && pdftotext a.pdf && grep -qF -- "$1" a.txt); then
    tail -n 20 "$scratch/log" >&2
    echo "${*:2}: no PDF that holds '$1'" >&2
    exit 1
  fi
}

compile '\input{x} 100% &' tests/cases/markup-names.toml --lang en
compile '\end{document}' tests/cases/markup-names.toml --lang es --start double-preference
compile '=1+1' tests/fixtures/awkward-names.toml --lang en --start russell
compile 'húngaro' problems/assignment.toml --lang es --improve hungarian
compile 'No plan exists' problems/no-plan.toml --lang en --improve market-areas
echo "latex: 5 documents compile"
