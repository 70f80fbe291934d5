#!/usr/bin/env bash
# Has pdflatex compile worked solutions, of awkward names and of the largest shapes, and checks that they can be read.
# Usage: .ci/latex.sh PATH_TO_CARTAGE
set -euo pipefail

cartage=$(realpath "${1:?usage: latex.sh PATH_TO_CARTAGE}")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
documents=0

fail() {
  tail -n 20 "$scratch/log" >&2
  echo "$1" >&2
  exit 1
}

# Keeps the first two tableaux and the last of a document. TeX forgets each page, so more only take longer.
first_and_last_steps() {
  awk '/^\\subsubsection\*\{Step 3[ }]/ { skip = 1 } /^\\subsubsection\*\{The last/ { skip = 0 } !skip'
}

# compile WORDS FILE FLAGS...: the PDF must hold WORDS, lack no glyph, keep within its pages, and shrink nothing
# below 0.6 of its size. $filter, if set, edits the source first.
compile() {
  "$cartage" export "${@:2}" --to tex >"$scratch/whole.tex" 2>"$scratch/log" || [ $? -eq 1 ]
  "${filter:-cat}" <"$scratch/whole.tex" >"$scratch/a.tex"
  local too_small='\AtBeginDocument{\let\plainresize\resizebox
    \renewcommand\resizebox{\ifdim\wd\fittedbox>1.667\linewidth\typeout{Too small}\fi
    \ifdim\ht\fittedbox>1.334\textheight\typeout{Too small}\fi\plainresize}}'
  (cd "$scratch" && pdflatex -no-shell-escape -halt-on-error -interaction=nonstopmode -jobname=a \
    "${too_small//$'\n'/}\\input{a.tex}" >log) || fail "${*:2}: pdflatex failed"
  ! grep -E '^(Missing character|Overfull|Too small)' "$scratch/a.log" || fail "${*:2}: the PDF cannot all be read"
  pdftotext "$scratch/a.pdf"
  grep -qF -- "$1" "$scratch/a.txt" || fail "${*:2}: the PDF lacks '$1'"
  documents=$((documents + 1))
}

# table ROWS COLUMNS NAME COST_ENDING: a problem whose places are called NAME and a number.
table() {
  awk -v rows="$1" -v cols="$2" -v name="$3" -v ending="$4" 'BEGIN {
    printf "title = \"%s\"\n", name
    printf "sources = ["; for (i = 1; i <= rows; i++) printf "\"%d%s\",", i, name; print "]"
    printf "destinations = ["; for (j = 1; j <= cols; j++) printf "\"%d%s\",", 100 + j, name; print "]"
    printf "supply = ["; for (i = 1; i <= rows; i++) printf "%d,", cols + i % 7; print "]"
    printf "demand = ["; for (j = 1; j <= cols; j++) printf "%d,", rows; print "]"
    print "costs = ["
    for (i = 1; i <= rows; i++) {
      printf "["; for (j = 1; j <= cols; j++) printf "%d%s,", 1 + (i * i * 31 + j * j * 17 + i * j * 7) % 97, ending; print "],"
    }
    print "]"
  }' >"$scratch/table.toml"
}

# A chain of 51 places, which steps as a 50×50 tableau that is nearly all M.
chain() {
  printf 'supply = { P0 = 5 }\ndemand = { P50 = 5 }\nroutes = [\n'
  for place in $(seq 50); do echo "[\"P$((place - 1))\", \"P$place\", 3],"; done
  echo ']'
}

compile '\input{x} 100% &' tests/cases/markup-names.toml --lang en
compile '\end{document}' tests/cases/markup-names.toml --lang es --start double-preference
compile '=1+1' tests/fixtures/awkward-names.toml --lang en --start russell
compile 'húngaro' problems/assignment.toml --lang es --improve hungarian
compile 'No plan exists' problems/no-plan.toml --lang en --improve market-areas

# one_page_each WORDS FLAGS...: the exam makes a document with as many pages as it has exercises.
one_page_each() {
  compile "$1" "$scratch"/exam/*.toml "${@:2}"
  pdfinfo "$scratch/a.pdf" | grep -qE '^Pages: +12$' || fail "${*:2}: the exam has not a page for each exercise"
}

"$cartage" new --count 12 --seed 1 --size 4x5 --start vogel --pivots 3 --unbalanced \
  --convention both_run_out=epsilon -o "$scratch/exam"
one_page_each 'exercise-12.toml' --lang en --question
one_page_each 'exercise-12.toml' --lang es
compile '\input{x} 100% &' problems/{taha,profit,network,no-plan}.toml tests/cases/markup-names.toml --lang en --steps

table 2 3 "$(head -c 20000 /dev/zero | tr '\0' W)" e-300
compile 'e-299' "$scratch/table.toml" --lang en --start northwest
compile 'e-299' "$scratch/table.toml" --lang en --start northwest --key
table 9 10 P 1234567890123456
compile 'The plan' "$scratch/table.toml" --lang en --start vogel --improve stepping-stone

filter=first_and_last_steps
table 50 50 P ''
compile 'The plan' "$scratch/table.toml" --lang en --start vogel
compile 'The last tableau' "$scratch/table.toml" --lang en --start northwest --key
table 2 50 ' A NAME IN CAPITALS, LONGER THAN A CELL' 1234567890123456
compile 'The plan' "$scratch/table.toml" --lang en --improve ford-fulkerson
table 50 2 ' 東京都庁東京都庁東京都庁' .123456789
compile 'The plan' "$scratch/table.toml" --lang en --start russell
chain >"$scratch/chain.toml"
compile 'The plan' "$scratch/chain.toml" --lang en
echo "latex: $documents documents compile, and fit their pages"
