"""Has glpsol and LEMON solve the exports of seeded problems with limits, ties, zeros, `ship` and time.

An export takes the most that can be shipped, and the shortest time, from cartage. So glpsol checks those apart.
Usage: limits.py PATH_TO_CARTAGE [COUNT]
"""

import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import product, repeat
from math import inf
from pathlib import Path

AMOUNTS = [0, 1, 2, 2, 3, 4, 6]
SLACK_COSTS = [0, 0, 0, 0, 0, 2, 7, inf]
# Goods pass through a place, a cycle gains without end, or the time goes with `paying`.
MEANINGLESS = re.compile("can pass through|for ever|less than no time|cannot go with")


@dataclass(frozen=True)
class Route:
    start: str
    end: str
    cost: float
    capacity: float
    minimum: float


@dataclass(frozen=True)
class Problem:
    objective: str
    ship: str
    supply: dict[str, float]
    demand: dict[str, float]
    surplus_cost: dict[str, float]
    shortage_cost: dict[str, float]
    throughput: dict[str, float]
    routes: list[Route]

    def toml(self) -> str:
        lines = [f"objective = '{self.objective}'", f"ship = '{self.ship}'"]
        for key in ["supply", "demand", "surplus_cost", "shortage_cost", "throughput"]:
            entries = ", ".join(f"{name} = {figure}" for name, figure in getattr(self, key).items())
            lines.append(f"{key} = {{ {entries} }}")
        routes = [f"['{it.start}', '{it.end}', {it.cost}, {it.capacity}, {it.minimum}]," for it in self.routes]
        return "\n".join([*lines, "routes = [", *routes, "]"])


def random_routes(rng: random.Random, pairs: list[tuple[str, str]], unit: float) -> list[Route]:
    least_cost = rng.choice([0, 0, -3])
    tightness = rng.random()
    routes = []
    for start, end in rng.choices(pairs, k=rng.randint(len(pairs) // 2 + 1, 2 * len(pairs))):
        minimum = unit if rng.random() < tightness / 15 else 0
        is_limited = start == end or rng.random() < tightness
        capacity = minimum + unit * rng.randint(0, 4) if is_limited else inf
        routes.append(Route(start, end, rng.randint(least_cost, 5), capacity, minimum))
    return routes


def random_problem(rng: random.Random) -> Problem:
    places = [f"P{number}" for number in range(rng.randint(2, 7))]
    cut = rng.randint(1, len(places) - 1)
    sources = places[:cut]
    destinations = places[cut:]
    pairs = list(product(sources, destinations))
    if rng.random() < 0.5:
        pairs = list(product(places, places))
        sources = rng.sample(places, rng.randint(0, len(places)))
        destinations = rng.sample(places, rng.randint(0, len(places)))
    unit = rng.choice([1, 1, 1, 0.25])
    routes = random_routes(rng, pairs, unit)
    reached = sorted({route.end for route in routes})
    return Problem(
        objective=rng.choice(["min", "min", "max", "time", "time"]),
        ship=rng.choice(["all", "most", "paying"]),
        supply={name: unit * rng.choice(AMOUNTS) for name in sources},
        demand={name: unit * rng.choice(AMOUNTS) for name in destinations},
        surplus_cost={name: rng.choice(SLACK_COSTS) for name in sources},
        shortage_cost={name: rng.choice(SLACK_COSTS) for name in destinations},
        throughput={name: unit * rng.randint(0, 6) for name in reached if rng.random() < 0.2},
        routes=routes,
    )


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=False)


@dataclass(frozen=True)
class Solvers:
    """Each optimum is None where there is no plan."""

    cartage: str
    folder: Path

    def saved(self, problem: Problem) -> Path:
        path = self.folder / "problem.toml"
        path.write_text(problem.toml())
        return path

    def exported(self, problem: Problem, kind: str) -> Path:
        export = run(self.cartage, "export", self.saved(problem), "--to", kind)
        export.check_returncode()
        path = self.folder / kind
        path.write_text(export.stdout)
        return path

    def glpsol(self, flag: str, path: Path) -> float | None:
        solution = self.folder / "solution"
        run("glpsol", flag, path, "--nopresol", "--write", solution).check_returncode()
        status = next(line.split() for line in solution.read_text().splitlines() if line.startswith("s "))
        return float(status[6]) if status[4:6] == ["f", "f"] else None

    def lemon(self, path: Path) -> float | None:
        solver = run("dimacs-solver", "-double", path)
        said = solver.stdout + solver.stderr
        return None if "Feasible flow: not found" in said else float(said.split("Min flow cost:")[1].split()[0])

    def least_unmet(self, problem: Problem) -> float | None:
        counting = replace(
            problem,
            objective="min",
            ship="paying",
            routes=[replace(route, cost=0) for route in problem.routes],
            surplus_cost={name: inf if cost == inf else 0 for name, cost in problem.surplus_cost.items()},
            shortage_cost={name: inf if cost == inf else 1 for name, cost in problem.shortage_cost.items()},
        )
        return self.glpsol("--lp", self.exported(counting, "lp"))

    def could_be_faster(self, problem: Problem, longest: float, unmet: float) -> bool:
        if longest == 0 or any(route.minimum > 0 and route.cost >= longest for route in problem.routes):
            return False
        routes = [replace(route, capacity=0) if route.cost >= longest else route for route in problem.routes]
        return self.least_unmet(replace(problem, routes=routes)) == unmet


def negated(figure: float | None) -> float | None:
    return None if figure is None else -figure


def verdict(solvers: Solvers, problem: Problem) -> str:
    """Quarters are exact in floats, so optima are compared exactly."""
    solved = run(solvers.cartage, "solve", solvers.saved(problem), "--json", "--lang", "en")
    if solved.returncode == 2 and MEANINGLESS.search(solved.stderr):
        return "meaningless"
    answer = json.loads(solved.stdout)
    total = answer["total"] if answer["status"] == "optimal" else None
    cost = negated(total) if problem.objective == "max" else total
    dimacs = solvers.exported(problem, "dimacs")
    comparisons = {
        "glpsol --lp": (total, solvers.glpsol("--lp", solvers.exported(problem, "lp"))),
        "glpsol --mps": (cost, solvers.glpsol("--mps", solvers.exported(problem, "mps"))),
        "glpsol --mincost": (cost, solvers.glpsol("--mincost", dimacs)),
        "dimacs-solver": (cost, solvers.lemon(dimacs)),
    }
    unmet = None if total is None else sum(answer["unmet_demand"])
    if problem.ship == "most":
        comparisons["the least unmet demand"] = (unmet, solvers.least_unmet(problem))
    for what, (ours, theirs) in comparisons.items():
        if ours != theirs:
            return f"{what}: ours is {ours}, theirs is {theirs}"
    if unmet is None:
        return "no plan"
    if problem.objective == "time" and solvers.could_be_faster(problem, answer["longest"], unmet):
        return f"glpsol has a plan that is faster than {answer['longest']}"
    return "optimal"


def agreement(cartage: str, seed: int) -> str:
    rng = random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        while True:
            problem = random_problem(rng)
            try:
                outcome = verdict(Solvers(cartage, Path(folder)), problem)
            except (subprocess.CalledProcessError, ValueError, LookupError) as error:
                outcome = repr(error)
            if outcome in ("optimal", "no plan"):
                return outcome
            if outcome != "meaningless":
                print(f"seed {seed}: {outcome}\n{problem.toml()}", file=sys.stderr)
                return "wrong"


def main() -> None:
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 300
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = Counter(pool.map(agreement, repeat(sys.argv[1]), range(count)))
    print(f"limits: {outcomes['optimal']} optima agree, {outcomes['no plan']} have no plan, {outcomes['wrong']} wrong")
    # It is easy to agree that there is no plan.
    sys.exit(outcomes["wrong"] > 0 or outcomes["optimal"] < count / 2)


if __name__ == "__main__":
    main()
