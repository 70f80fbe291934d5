"""Builds cartage and installs the peers under target/peers. Nothing is installed system-wide."""

import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
MANIFEST = HERE.parents[1] / "Cargo.toml"


@dataclass(frozen=True)
class Tools:
    cartage: Path
    lemon: Path
    python: Path


def output_of(*command: str | Path, timeout: float | None = None) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=timeout).stdout


def python_with_peers(folder: Path) -> Path:
    python = folder / "venv" / "bin" / "python"
    if not python.exists():
        output_of(sys.executable, "-m", "venv", folder / "venv")
    output_of(python, "-m", "pip", "install", "--quiet", "--requirement", HERE / "requirements.txt")
    return python


def lemon_headers(folder: Path) -> Path:
    """The system's, or else those of Debian's package, unpacked. NetworkSimplex needs no library."""
    unpacked = folder / "liblemon-dev"
    for include in (Path("/usr/include"), Path("/usr/local/include"), unpacked / "usr" / "include"):
        if (include / "lemon" / "network_simplex.h").exists():
            return include
    if subprocess.run("apt-get download liblemon-dev >&2", shell=True, cwd=folder, check=False).returncode:
        sys.exit("LEMON is missing. On Debian or Ubuntu, run `apt-get update`; elsewhere, install its headers.")
    output_of("dpkg-deb", "--extract", next(folder.glob("liblemon-dev_*.deb")), unpacked)
    return unpacked / "usr" / "include"


def prepare(cartage: Path | None) -> Tools:
    metadata = output_of("cargo", "metadata", "--no-deps", "--format-version=1", "--manifest-path", MANIFEST)
    target = Path(json.loads(metadata)["target_directory"])
    if cartage is None:
        output_of("cargo", "build", "--release", "--manifest-path", MANIFEST)
    folder = target / "peers"
    folder.mkdir(parents=True, exist_ok=True)
    flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", f"-I{lemon_headers(folder)}"]
    output_of("c++", *flags, HERE / "lemon.cpp", "-o", folder / "lemon")
    return Tools(cartage or target / "release" / "cartage", folder / "lemon", python_with_peers(folder))
