"""Has glpsol and cartage solve seeded variations of a MathProg transportation model.

Each must get glpsol's answer or be refused at a line. Usage: mathprog.py PATH_TO_CARTAGE [COUNT]
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

MODEL = """\
set I; set J; set SOME within I; set LINKS within I cross J;
param a{{I}}; param b{{J}}; param c{{I, J}}{default};
var x{variable}{bounds};
{goal} total: {objective};
s.t. supply{sources}: {shipped} {supply_relation} {supply};
s.t. demand{{j in J}}: {received} {demand_relation} b[j];
{extra}
data;
{data}
end;
"""

# The first spelling of each part is the usual one.
PARTS = {
    "default": ["", " default 4", " default max(1, 2)"],
    "variable": ["{I, J}", "{i in I, j in J}", "{I cross J}", "{i in I, j in J: c[i,j] > 0}"],
    "bounds": [" >= 0", " >= 0, integer", " integer >= 0", " binary", "", " integer", " >= 1", " >= 0, <= 6"],
    "goal": ["minimize", "maximize"],
    "objective": [
        "sum{i in I, j in J} c[i,j] * x[i,j]",
        "sum{j in J} sum{i in I} x[i,j] * (c[i,j] - 3) / 2",
        "sum{i in I, j in J} -c[i,j] * x[i,j]",
        "sum{i in I, j in J} (c[i,j] + a[i]) * x[i,j]",
        "sum{i in I, j in J} c[i,j] * x[i,j] + 7",
        "sum{i in I, j in J} c[i,j] * (x[i,j] + 1)",
        "sum{i in SOME, j in J} c[i,j] * x[i,j]",
        "sum{(i,j) in LINKS} c[i,j] * x[i,j]",
        "sum{i in I, j in J, k in I} c[i,j] * x[i,j]",
        "sum{i in I, j in J: i != 'S0'} c[i,j] * x[i,j]",
    ],
    "sources": ["{i in I}", "{i in SOME}", "{i in I diff SOME}", "{i in I: a[i] > 5}", "{i in I union SOME}"],
    "shipped": ["sum{j in J} x[i,j]", "sum{(i,j) in LINKS} x[i,j]", "sum{j in J} 2 * x[i,j]"],
    "supply": ["a[i]", "2 * a[i]", "a[i] + 0.5", "a['S0']", "1"],
    "received": ["sum{i in I} x[i,j]", "sum{i in SOME} x[i,j]", "sum{(i,j) in LINKS} x[i,j]"],
    "extra": [
        "",
        "solve; display x;",
        "s.t. few: x['S0','D0'] <= 1;",
        "s.t. again{j in J}: sum{i in I} x[i,j] <= 4;",
        "for {i in I} { printf i; } s.t. many: x['S0','D0'] >= 2;",
    ],
}


def data(rng: random.Random, may_have_gaps: bool) -> str:
    sources = [f"S{index}" for index in range(rng.randint(2, 4))]
    destinations = [f"D{index}" for index in range(rng.randint(2, 4))]
    demands = [rng.randint(2, 9) + rng.choice([0, 0, 0, 0.5]) for _ in destinations]
    total = sum(demands) + rng.choice([0, 0, 0, 7, 7, -2])
    cuts = [0, *sorted(rng.randint(0, int(total)) for _ in sources[1:]), total]
    supplies = [cuts[index + 1] - cuts[index] for index in range(len(sources))]
    least_cost = rng.choice([0, 0, -3])
    routes = [f"{source} {destination}" for source in sources for destination in destinations]
    costs = [f"{route} {rng.randint(least_cost, 9)}" for route in routes]
    statements = {
        "set I": sources,
        "set J": destinations,
        "set SOME": sources[rng.randint(0, 1) :],
        "set LINKS": routes[rng.randint(0, 1) :],
        "param a": [f"{name} {amount}" for name, amount in zip(sources, supplies, strict=True)],
        "param b": [f"{name} {amount}" for name, amount in zip(destinations, demands, strict=True)],
        "param c": costs[1:] if may_have_gaps else costs,
    }
    return "\n".join(f"{start} := {' '.join(items)};" for start, items in statements.items())


def variation(rng: random.Random) -> str:
    parts = {name: spellings[0] for name, spellings in PARTS.items()}
    for name in rng.sample(list(PARTS), rng.randint(0, 2)):
        parts[name] = rng.choice(PARTS[name][1:])
    parts["supply_relation"] = rng.choice(["<=", "<=", "<=", "=", "=", ">="])
    parts["demand_relation"] = rng.choice([">=", ">=", ">=", "=", "=", "<="])
    return MODEL.format(data=data(rng, may_have_gaps=parts["default"] != ""), **parts)


def glpsol_optimum(model: Path) -> float | None:
    solution = model.with_suffix(".txt")
    subprocess.run(["glpsol", "--math", model, "--tmlim", "5", "--output", solution], capture_output=True, check=True)
    found = re.search(r"Status: +(?:INTEGER )?OPTIMAL\nObjective: +total = (\S+)", solution.read_text())
    return float(found[1]) if found else None


def verdict(cartage: str, model: Path) -> str:
    ours = subprocess.run([cartage, "solve", model, "--json"], capture_output=True, text=True, check=False)
    if ours.returncode == 2:
        return "refused" if re.search(r"\.mod:\d+:", ours.stderr) else "wrong"
    answer = json.loads(ours.stdout)
    theirs = glpsol_optimum(model)
    if answer["status"] != "optimal":
        return "agree" if theirs is None else "wrong"
    return "agree" if theirs is not None and abs(answer["total"] - theirs) < 1e-6 else "wrong"


def main() -> None:
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 300
    verdicts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "variation.mod")
        for seed in range(count):
            model.write_text(variation(random.Random(seed)))
            outcome = verdict(sys.argv[1], model)
            verdicts[outcome] += 1
            if outcome == "wrong":
                print(f"seed {seed}:\n{model.read_text()}", file=sys.stderr)
    print(f"mathprog: {verdicts['agree']} agree, {verdicts['refused']} refused, {verdicts['wrong']} wrong")
    # Refusing everything would never be wrong.
    sys.exit(verdicts["wrong"] > 0 or verdicts["agree"] < count / 4)


if __name__ == "__main__":
    main()
