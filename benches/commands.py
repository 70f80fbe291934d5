#!/usr/bin/env python3
"""Times the screen and the commands against their budgets, and shows how each grows. Needs cargo and GNU time."""

import fcntl
import os
import pty
import random
import select
import struct
import subprocess
import sys
import tempfile
import termios
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
RULES = ["lopez", "northwest", "least-cost", "vogel", "russell", "houthakker", "double-preference"]
RULES += ["reduced-cost", "row-minimum", "column-minimum", "tocm-vogel", "tdm1"]
METHODS = [["--start", rule] for rule in RULES]
METHODS += [["--improve", method] for method in ("stepping-stone", "ford-fulkerson", "market-areas")]
# Every frame ends by hiding the cursor.
END_OF_FRAME = b"\x1b[?25l"
STEPS = 50
RUNS = 3


def problem(folder: Path, side: int) -> str:
    """A square TOML problem with costs from 1 to 1000 and amounts from 1 to 100."""
    draw = random.Random(side)
    supply = [draw.randint(1, 100) for _ in range(side)]
    costs = ",\n".join(str([draw.randint(1, 1000) for _ in range(side)]) for _ in range(side))
    path = folder / f"{side}.toml"
    path.write_text(f"supply = {supply}\ndemand = {draw.sample(supply, side)}\ncosts = [\n{costs}]\n")
    return str(path)


class Screen:
    """The program in a terminal of 80×24."""

    def __init__(self, command: list[str]) -> None:
        self.terminal, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        began = time.perf_counter()
        variables = os.environ | {"LC_ALL": "C.UTF-8"}
        self.process = subprocess.Popen(command, stdin=theirs, stdout=theirs, env=variables, start_new_session=True)
        os.close(theirs)
        self.frame(b"quit")
        self.first = time.perf_counter() - began

    def frame(self, holding: bytes = b"") -> int:
        """Reads to the end of a frame, and returns the bytes that took."""
        received = b""
        while not (received.endswith(END_OF_FRAME) and holding in received):
            received += os.read(self.terminal, 1 << 16)
        return len(received)

    def steps(self) -> list[tuple[float, int]]:
        """The seconds and the bytes of each of some presses of Space."""
        measured = []
        for _ in range(STEPS):
            began = time.perf_counter()
            os.write(self.terminal, b" ")
            size = self.frame()
            measured.append((time.perf_counter() - began, size))
        return measured

    def next_phase(self) -> None:
        os.write(self.terminal, b">")
        while select.select([self.terminal], [], [], 0.5)[0]:
            os.read(self.terminal, 1 << 16)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.terminal)


def screen_figures(command: list[str]) -> tuple[float, float, float]:
    """The seconds to the first screen, and of the slowest step, and the most bytes of a step."""
    screen = Screen(command)
    steps = screen.steps()
    if "--start" in command or "stepping-stone" in command:
        screen.next_phase()
        steps += screen.steps()
    screen.close()
    return screen.first, max(seconds for seconds, _ in steps), max(size for _, size in steps)


def command_figures(command: list[str]) -> tuple[float, float]:
    """The median seconds and the peak megabytes."""
    runs = []
    for _ in range(RUNS):
        # A child of Python would count Python's own memory.
        began = time.perf_counter()
        timed = ["time", "-f", "%M", *command]
        done = subprocess.run(timed, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        runs.append((time.perf_counter() - began, int(done.stderr.split()[-1]) / 1000))
    return median(seconds for seconds, _ in runs), max(memory for _, memory in runs)


def budgets(cartage: str, file: str) -> bool:
    screens = [[screen_figures([cartage, file, *method]) for _ in range(RUNS)] for method in METHODS]
    first, step, size = (max(median(run[at] for run in runs) for runs in screens) for at in range(3))
    rows = [
        ("first screen, 200×200, slowest method", first * 1000, 200, "ms"),
        ("slowest step there", step * 1000, 16, "ms"),
        ("largest step there", size / 1000, 4, "kB"),
        ("`compare`, 200×200", command_figures([cartage, "compare", file])[0], 5, "s"),
        ("`analyze`, 200×200", command_figures([cartage, "analyze", file])[0], 2, "s"),
        ("`study`, 10,000 of 5×7", command_figures([cartage, "study", "--count", "10000"])[0], 5, "s"),
    ]
    print("| what | measured | budget |\n|---|--:|--:|")
    for what, measured, budget, unit in rows:
        print(f"| {what} | {measured:.2g} {unit} | {budget} {unit} |")
    return all(measured < budget for _, measured, budget, _ in rows)


def growth(cartage: str, folder: Path) -> None:
    def on_file(*words: str) -> Callable[[int], list[str]]:
        return lambda side: [*words, problem(folder, side)]

    jobs: list[tuple[str, Callable[[int], list[str]], int, int]] = [
        ("solve", on_file("solve"), 316, 1000),
        ("solve --steps", on_file("solve", "--steps"), 158, 500),
        ("compare", on_file("compare"), 100, 316),
        ("analyze", on_file("analyze"), 200, 632),
        ("export --to html", on_file("export", "--to", "html"), 16, 50),
        ("export --to cast", on_file("export", "--to", "cast"), 50, 158),
        ("export --to lp", on_file("export", "--to", "lp"), 316, 1000),
        ("new", lambda side: ["new", "--seed", "1", "--size", f"{side}x{side}"], 16, 50),
        ("study", lambda side: ["study", "--count", "100", "--size", f"{side}x{side}"], 16, 50),
    ]
    print("\n| command | side | seconds | MB | side | seconds | MB |\n|---|--:|--:|--:|--:|--:|--:|")
    for name, words, *sides in jobs:
        figures = [(side, *command_figures([cartage, *words(side)])) for side in sides]
        print(f"| `{name}` | " + " | ".join(f"{side} | {s:.3f} | {mb:.0f}" for side, s, mb in figures) + " |")


def main() -> None:
    subprocess.run(["cargo", "build", "--quiet", "--release"], cwd=ROOT, check=True)
    cartage = str(ROOT / "target/release/cartage")
    with tempfile.TemporaryDirectory() as folder:
        within = budgets(cartage, problem(Path(folder), 200))
        growth(cartage, Path(folder))
    sys.exit(0 if within else "a budget was missed")


if __name__ == "__main__":
    main()
