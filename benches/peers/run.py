#!/usr/bin/env python3
"""Times cartage against LEMON, POT and scipy, checks that all totals agree, and prints Markdown tables.

Needs Linux, cargo, a C++ compiler and Python 3.11 with venv. It installs the peers itself, under target/peers.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from statistics import geometric_mean

from setup_peers import HERE, Tools, output_of, prepare

RUNS = 3
# Seconds after which a peer's process is stopped. Its time then reads "stopped".
PATIENCE = 15
STANDARD_SIZES = (1000, 3000)
HOSTILE_SIZE = 2000
SMALL_SIZES = (100, 300)
GROWTH_FAMILIES = ("uniform", "geometric")
GROWTH_SIZES = (1000, 3000, 10_000)
PEERS = ("LEMON", "POT", "scipy")
CORES = len(os.sched_getaffinity(0))


@dataclass(frozen=True)
class Problem:
    family: str
    rows: int
    cols: int
    maximise: bool
    decimals: int
    assignment: bool

    def cells(self) -> list[str]:
        return [self.family, f"{self.rows}×{self.cols}"]


@dataclass(frozen=True)
class Run:
    """The total is that of the minimising problem, in whole numbers."""

    total: Decimal
    seconds: float
    read_seconds: float = 0
    command_seconds: float = 0
    peak_bytes: int = 0


@dataclass(frozen=True)
class Race:
    """A row of a table. The leads are the best peer's time over cartage's, with one thread and with all."""

    family: str
    cells: list[str]
    leads: tuple[float, float]


def fastest(runs: Iterable[Run]) -> Run:
    return min(runs, key=lambda run: run.seconds)


def mean_leads(races: list[Race]) -> list[str]:
    return [f"{geometric_mean(column):.1f}×" for column in zip(*(race.leads for race in races), strict=True)]


def check_totals(problem: Problem, runs: dict[str, Run]) -> None:
    totals = {name: run.total for name, run in runs.items()}
    if len(set(totals.values())) != 1:
        sys.exit(f"The totals of {problem.family} differ: {totals}")


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_head(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row("---", *["--:"] * (len(columns) - 1))


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:.{0 if seconds >= 0.1 else 1 if seconds >= 0.001 else 2}f}"


class Bench:
    def __init__(self, tools: Tools, folder: Path, seed: int) -> None:
        self.tools, self.seed = tools, seed
        self.csv, self.balanced = folder / "problem.csv", folder / "problem.bin"

    def write(self, family: str, size: int, *files: Path) -> Problem:
        # In another process, because a child's peak memory starts from its parent's.
        facts = output_of(self.tools.python, HERE / "instances.py", family, str(size), str(self.seed), *files)
        return Problem(family, **json.loads(facts))

    def run_cartage(self, problem: Problem, threads: int) -> Run:
        objective = "max" if problem.maximise else "min"
        options = ["--json", "--timing", f"--threads={threads}", f"--objective={objective}"]
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as notes:
            start = time.perf_counter()
            child = subprocess.Popen([self.tools.cartage, "solve", self.csv, *options], stdout=output, stderr=notes)
            _, child.returncode, usage = os.wait4(child.pid, 0)
            whole = time.perf_counter() - start
            if child.returncode:
                notes.seek(0)
                sys.exit(f"cartage failed on {problem.family}:\n{notes.read().decode()}")
            output.seek(0)
            answer = json.load(output, parse_float=Decimal)
        total = Decimal(answer["total"]).scaleb(problem.decimals) * (-1 if problem.maximise else 1)
        solve, read = (float(answer["seconds"][phase]) for phase in ("solve", "read"))
        return Run(total, solve, read, whole, 1024 * usage.ru_maxrss)

    def time_cartage(self, problem: Problem) -> tuple[Run, Run]:
        """With one thread, and with all."""
        one, every = (fastest(self.run_cartage(problem, threads) for _ in range(RUNS)) for threads in (1, CORES))
        return one, every

    def run_peer(self, name: str) -> Run | None:
        python_peer: list[str | Path] = [self.tools.python, HERE / "python_peer.py", name]
        command = [self.tools.lemon] if name == "LEMON" else python_peer
        try:
            total, seconds = output_of(*command, self.balanced, timeout=PATIENCE).split()
        except subprocess.TimeoutExpired:
            return None
        return Run(Decimal(total), float(seconds))

    def race(self, family: str, size: int) -> Race:
        problem = self.write(family, size, self.csv, self.balanced)
        entered = [name for name in PEERS if name != "scipy" or problem.assignment]
        peers = {name: run for name in entered if (run := self.run_peer(name))}
        if not peers:
            sys.exit(f"No peer solved {family} in {PATIENCE} seconds, so the total cannot be checked.")
        best = min(peers, key=lambda name: peers[name].seconds)
        peers[best] = fastest([peers[best], *filter(None, (self.run_peer(best) for _ in range(RUNS - 1)))])
        one, every = self.time_cartage(problem)
        check_totals(problem, peers | {"cartage": one, "cartage in threads": every})

        shown = dict.fromkeys(entered, "stopped") | {name: milliseconds(peers[name].seconds) for name in peers}
        ratios = peers[best].seconds / one.seconds, peers[best].seconds / every.seconds
        times = [*(shown.get(name, "") for name in PEERS), milliseconds(one.seconds), milliseconds(every.seconds)]
        return Race(family, [*problem.cells(), *times, *(f"{ratio:.1f}×" for ratio in ratios)], ratios)

    def print_races(self, title: str, problems: list[tuple[str, int]]) -> None:
        print_head(title, "family", "size", *PEERS, "1 thread", f"{CORES} threads", "lead, 1", f"lead, {CORES}")
        races = []
        for family, size in problems:
            races.append(self.race(family, size))
            print_row(*races[-1].cells)
        print_row("**geometric mean**", *[""] * (len(PEERS) + 3), *(f"**{mean}**" for mean in mean_leads(races)))

    def print_small(self, families: list[str]) -> None:
        print_head("Small tables, all families", "size", "lead, 1", f"lead, {CORES}", "behind with 1 thread")
        for size in SMALL_SIZES:
            races = [self.race(family, size) for family in families]
            lost = (f"{race.family} {race.leads[0]:.2f}×" for race in races if race.leads[0] < 1)
            print_row(str(size), *mean_leads(races), ", ".join(lost) or "none")

    def print_growth(self) -> None:
        solving = "1 thread", f"{CORES} threads"
        print_head("Growth", "family", "size", "read, MB/s", *solving, "whole command", "peak, MB")
        for family in GROWTH_FAMILIES:
            for size in GROWTH_SIZES:
                problem = self.write(family, size, self.csv)
                one, every = self.time_cartage(problem)
                check_totals(problem, {"cartage": one, "cartage in threads": every})
                reading = self.csv.stat().st_size / one.read_seconds
                times = map(milliseconds, (one.seconds, every.seconds, every.command_seconds))
                peak = max(one.peak_bytes, every.peak_bytes)
                print_row(*problem.cells(), f"{reading / 1e6:.0f}", *times, f"{peak / 1e6:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["standard", "hostile", "small", "growth"], help="print just this table")
    parser.add_argument("--seed", type=int, default=2, help="of the random problems (default: %(default)s)")
    parser.add_argument("--cartage", type=Path, help="time this binary instead of building one")
    options = parser.parse_args()
    tools = prepare(options.cartage)
    families = json.loads(output_of(tools.python, HERE / "instances.py"))
    print("Solve times in milliseconds. The lead is the best peer's time over cartage's.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(tools, Path(folder), options.seed)
        # First, while this process is small: a child's peak memory starts from its parent's.
        if options.only in (None, "growth"):
            bench.print_growth()
        if options.only in (None, "standard"):
            problems = [(family, size) for size in STANDARD_SIZES for family in families["standard"]]
            bench.print_races("Standard families", problems)
        if options.only in (None, "hostile"):
            bench.print_races("Hostile families", [(family, HOSTILE_SIZE) for family in families["hostile"]])
        if options.only in (None, "small"):
            bench.print_small(families["standard"] + families["hostile"])


if __name__ == "__main__":
    main()
