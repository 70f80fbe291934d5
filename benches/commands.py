#!/usr/bin/env python3
"""Times the screen and the commands against their budgets, and shows how each grows. Needs cargo and GNU time."""

import argparse
import fcntl
import os
import pty
import random
import re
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
# Every frame ends by hiding the caret, or by showing it.
END_OF_FRAME = (b"\x1b[?25l", b"\x1b[?25h")
STEPS = 50
RUNS = 3
PATIENCE = 10
LARGE_SIDE = 3000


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
        self.state = tempfile.TemporaryDirectory()
        self.last_frame = b""
        self.terminal, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        began = time.perf_counter()
        variables = os.environ | {"LC_ALL": "C.UTF-8", "XDG_STATE_HOME": self.state.name}
        self.process = subprocess.Popen(command, stdin=theirs, stdout=theirs, env=variables, start_new_session=True)
        os.close(theirs)
        self.frame(b"quit")
        self.first = time.perf_counter() - began

    def frame(self, holding: bytes = b"") -> int:
        """Reads to the end of a frame, and returns the bytes that took."""
        received = b""
        while not (received.endswith(END_OF_FRAME) and holding in received):
            if not select.select([self.terminal], [], [], PATIENCE)[0]:
                raise TimeoutError(f"no frame came; the last bytes were {(received or self.last_frame)[-400:]!r}")
            received += os.read(self.terminal, 1 << 16)
        self.last_frame = received
        return len(received)

    def press(self, keys: bytes, holding: bytes = b"") -> tuple[float, int]:
        """The seconds and the bytes of the answer."""
        began = time.perf_counter()
        os.write(self.terminal, keys)
        size = self.frame(holding)
        return time.perf_counter() - began, size

    def unasked(self, seconds: float) -> bytes:
        """What the program sends by itself until it has been silent for `seconds`."""
        received = b""
        while select.select([self.terminal], [], [], seconds)[0]:
            received += os.read(self.terminal, 1 << 16)
        return received

    def edit(self, keys: bytes) -> tuple[float, list[float]]:
        """The seconds until the new optimum is shown, and those of movements until its recovery copy is whole."""
        older_copies = self.copies()
        began = time.perf_counter()
        self.press(keys)
        solved = None
        movements: list[float] = []
        while solved is None or self.copies() == older_copies:
            received = self.last_frame + self.unasked(0.01)
            if solved is None and b"Best" in received:
                solved = time.perf_counter() - began
            movements.append(self.press(b"k" if len(movements) % 2 else b"j")[0])
        return solved, movements

    def copies(self) -> list[Path]:
        return list(Path(self.state.name).glob("cartage/*.toml"))

    def processor_seconds(self) -> float:
        """Of all its threads so far. Other work on the machine changes this far less than it does the clock."""
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def peak_megabytes(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1000

    def steps(self) -> list[tuple[float, int]]:
        """The seconds and the bytes of each of some presses of Space."""
        return [self.press(b" ") for _ in range(STEPS)]

    def next_phase(self) -> None:
        os.write(self.terminal, b">")
        self.unasked(0.5)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.terminal)
        self.state.cleanup()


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


# What `large_figures` measures, with its budget and its unit.
LARGE_ROWS: list[tuple[str, int | None, str]] = [
    ("first screen, with reading the file", 1000, "ms"),
    ("slowest movement", 16, "ms"),
    ("largest movement", 4, "kB"),
    ("new optimum after the first edit", 1000, "ms"),
    ("after an edit that gives the costs a decimal", 1000, "ms"),
    ("after an undo", 1000, "ms"),
    ("usual movement during those three", 16, "ms"),
    ("slowest movement during them", None, "ms"),
    ("slowest answer of the list and of search", None, "ms"),
    ("processor time to the first screen", None, "ms"),
    ("of the dearest edit, with its recovery copy", None, "ms"),
    ("peak memory before any edit", None, "MB"),
    ("peak memory after them", None, "MB"),
]


def large_figures(command: list[str]) -> list[float]:
    screen = Screen(command)
    opening = screen.processor_seconds()
    movements = [screen.press(key) for key in [b"l", b"j", b"\x1b[6~"] * STEPS]
    answers = [screen.press(bytes([key]))[0] for key in b"SjjS/D299\r"]
    memory = screen.peak_megabytes()
    edits = []
    dearest = 0.0
    for keys in (b"\r0\r", b"\r0.5\r", b"u"):
        used = screen.processor_seconds()
        edits.append(screen.edit(keys))
        dearest = max(dearest, screen.processor_seconds() - used)
    meanwhile = [seconds for _, during in edits for seconds in during]
    figures = [screen.first * 1000, max(seconds for seconds, _ in movements) * 1000]
    figures += [max(size for _, size in movements) / 1000, *(solved * 1000 for solved, _ in edits)]
    figures += [median(meanwhile) * 1000, max(meanwhile) * 1000, max(answers) * 1000]
    figures += [opening * 1000, dearest * 1000, memory, screen.peak_megabytes()]
    screen.close()
    return figures


def large(cartage: str, folder: Path) -> bool:
    """The screen on a problem that is too large to step."""
    toml = problem(folder, LARGE_SIDE)
    csv = folder / "large.csv"
    with csv.open("wb") as out:
        subprocess.run([cartage, "export", toml, "--to", "csv"], stdout=out, check=True)
    runs = [[large_figures([cartage, file]) for _ in range(RUNS)] for file in (str(csv), toml)]
    print(f"\n| {LARGE_SIDE}×{LARGE_SIDE} | from CSV | from TOML | budget |\n|---|--:|--:|--:|")
    within = True
    for at, (what, budget, unit) in enumerate(LARGE_ROWS):
        figures = [median(run[at] for run in of_file) for of_file in runs]
        measured = " | ".join(f"{figure:.{1 if figure < 10 else 0}f} {unit}" for figure in figures)
        print(f"| {what} | {measured} | {f'{budget} {unit}' if budget else ''} |")
        within &= budget is None or max(figures) < budget
    return within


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


def built() -> str:
    subprocess.run(["cargo", "build", "--quiet", "--release"], cwd=ROOT, check=True)
    return str(ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release/cartage")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["budgets", "large", "growth"], help="print one table")
    parser.add_argument("--binary", help="measure this program, and build none")
    options = parser.parse_args()
    cartage = options.binary or built()
    within = True
    with tempfile.TemporaryDirectory() as folder:
        if options.only in (None, "budgets"):
            within &= budgets(cartage, problem(Path(folder), 200))
        if options.only in (None, "large"):
            within &= large(cartage, Path(folder))
        if options.only in (None, "growth"):
            growth(cartage, Path(folder))
    sys.exit(0 if within else "a budget was missed")


if __name__ == "__main__":
    main()
