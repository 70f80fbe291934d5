#!/usr/bin/env bash
# Has glpsol (glpk-utils) and dimacs-solver (liblemon-utils) solve our exports, and compares their optima with ours.
# Usage: .ci/peers.sh PATH_TO_CARTAGE
set -euo pipefail
export LC_ALL=C

cartage=$(realpath "${1:?usage: peers.sh PATH_TO_CARTAGE}")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
failures=0
checks=0

# Each prints the optimum, or "none" where no plan exists. A file that cannot be read prints nothing.
ours() {
  "$cartage" solve "$1" --json |
    python3 -c 'import json, sys; it = json.load(sys.stdin); print(it["total"] if it["status"] == "optimal" else "none")'
}

glpk() {
  rm -f "$scratch/solution"
  glpsol "$1" "$2" --nopresol --write "$scratch/solution" >"$scratch/log" &&
    awk '$1 == "s" { print ($5 == "f" && $6 == "f") ? $7 : "none" }' "$scratch/solution"
}

lemon() {
  dimacs-solver "$1" "$2" 2>&1 | sed -nE 's/^Feasible flow: not found.*/none/p; s/^Min flow cost: //p'
}

# compare WHAT OURS SIGN THEIRS [TOLERANCE]: their optimum times SIGN is ours, to a float's precision unless told.
compare() {
  checks=$((checks + 1))
  if ! awk -v ours="$2" -v sign="$3" -v theirs="$4" -v tolerance="${5:-1e-9}" 'BEGIN {
    if (ours == "" || theirs == "") exit 1
    if (ours == "none" || theirs == "none") exit ours != theirs
    exit (ours - sign * theirs) ^ 2 > tolerance ^ 2 * (1 + ours ^ 2)
  }'; then
    echo "$1: ours is '$2', theirs is '$4'" >&2
    failures=$((failures + 1))
  fi
}

# Solvers limit the length of a figure. These optima are 0 to a float's precision, so they show that the files are read.
echo 'costs = [[1e-300, 2e-300], [4e-300, -25e-301]]' >"$scratch/tiny-costs.toml"
printf 'costs = [[1, 7]]\nsupply = [3e-300]\ndemand = [1e-300, 2e-300]\n' >"$scratch/tiny-amounts.toml"

for problem in problems/*.toml tests/fixtures/*.toml "$scratch"/*.toml; do
  optimum=$(ours "$problem" || true)
  for format in lp mps dimacs; do
    "$cartage" export "$problem" --lang en --to $format >"$scratch/$format" 2>"$scratch/$format.notices"
  done
  # The notices say how to read the file: where profits are negated, and where costs have decimals.
  sign=1 numbers=-long lemon_tolerance=1e-9
  if grep -q negated "$scratch/mps.notices"; then sign=-1; fi
  # LEMON prints only six digits of a float.
  if grep -q -e -double "$scratch/dimacs.notices"; then numbers=-double lemon_tolerance=5e-6; fi

  compare "$problem, glpsol --lp" "$optimum" 1 "$(glpk --lp "$scratch/lp")"
  compare "$problem, glpsol --mps" "$optimum" $sign "$(glpk --mps "$scratch/mps")"
  compare "$problem, glpsol --freemps" "$optimum" $sign "$(glpk --freemps "$scratch/mps")"
  compare "$problem, glpsol --mincost" "$optimum" $sign "$(glpk --mincost "$scratch/dimacs")"
  compare "$problem, dimacs-solver" "$optimum" $sign "$(lemon $numbers "$scratch/dimacs")" $lemon_tolerance
done

echo "peers: $((checks - failures)) of $checks optima agree"
[ "$failures" -eq 0 ]
