"""The benchmark's problems, each made from a size and a seed.

`instances.py` lists the families, as JSON.
`instances.py FAMILY SIZE SEED CSV [BALANCED]` writes one for cartage, and for the peers, and describes it as JSON.
"""

import json
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

Whole = NDArray[np.int64]
Points = NDArray[np.float64]

FORBIDDEN = np.iinfo(np.int64).max
MEAN_AMOUNT = 500
MAP_WIDTH = 10_000


@dataclass(frozen=True)
class Instance:
    """A transportation problem in whole numbers. A cost of FORBIDDEN is M; the others are in 10^-decimals."""

    costs: Whole
    supply: Whole
    demand: Whole
    maximise: bool = False
    decimals: int = 0

    def row_text(self, row: int) -> str:
        costs = self.costs[row].tolist()
        if self.decimals:
            return ",".join(f"{cost / 10**self.decimals:.{self.decimals}f}" for cost in costs)
        return str(costs)[1:-1].replace(" ", "").replace(str(FORBIDDEN), "M")

    def write_csv(self, path: Path) -> None:
        """The tableau as cartage reads it. The objective is not part of it."""
        with path.open("w") as out:
            print("", *(f"D{j}" for j in range(1, len(self.demand) + 1)), "Supply", sep=",", file=out)
            for i, supply in enumerate(self.supply):
                print(f"S{i + 1}", self.row_text(i), supply, sep=",", file=out)
            print("Demand", *self.demand, "", sep=",", file=out)

    def write_balanced(self, path: Path) -> None:
        """For the peers, minimising and with a dummy line: m, n, supply, demand and costs as 64-bit words."""
        costs, supply, demand = self.costs, self.supply, self.demand
        if self.maximise:
            costs = np.where(costs == FORBIDDEN, FORBIDDEN, -costs)
        surplus = int(supply.sum() - demand.sum())
        if surplus > 0:
            costs, demand = np.pad(costs, ((0, 0), (0, 1))), np.append(demand, surplus)
        elif surplus < 0:
            costs, supply = np.pad(costs, ((0, 1), (0, 0))), np.append(supply, -surplus)
        with path.open("wb") as out:
            for part in (np.array(costs.shape), supply, demand, costs):
                np.ascontiguousarray(part, np.int64).tofile(out)

    @staticmethod
    def read_balanced(path: Path) -> "Instance":
        words = np.fromfile(path, np.int64)
        m, n = words[:2]
        _, supply, demand, costs = np.split(words, [2, 2 + m, 2 + m + n])
        return Instance(costs.reshape(m, n), supply, demand)

    def is_assignment(self) -> bool:
        return bool((self.supply == 1).all() and (self.demand == 1).all())


def split(rng: Generator, total: int, parts: int) -> Whole:
    """`total` cut at random places into positive parts."""
    ends = np.append(np.sort(1 + rng.choice(total - 1, parts - 1, replace=False)), total)
    return np.diff(ends, prepend=0)


def shipping(rng: Generator, costs: Whole) -> Instance:
    total = MEAN_AMOUNT * max(costs.shape)
    return Instance(costs, split(rng, total, costs.shape[0]), split(rng, total, costs.shape[1]))


def matching(costs: Whole) -> Instance:
    return Instance(costs, np.ones(costs.shape[0], np.int64), np.ones(costs.shape[1], np.int64))


def noise(rng: Generator, rows: int, cols: int, most: int = 100_000) -> Whole:
    return rng.integers(1, most, (rows, cols), endpoint=True)


def distances(sources: Points, destinations: Points, power: int = 1) -> Whole:
    offsets = (np.subtract.outer(a, b) for a, b in zip(sources.T, destinations.T, strict=True))
    return np.asarray(np.rint(sum(offset**2 for offset in offsets) ** (power / 2)), np.int64)


def scattered(rng: Generator, rows: int, cols: int, power: int = 1, axes: int = 2) -> Whole:
    """Distances between places spread evenly over a line, a square or a cube."""
    return distances(MAP_WIDTH * rng.random((rows, axes)), MAP_WIDTH * rng.random((cols, axes)), power)


def grid(rng: Generator, size: int) -> Instance:
    side = round(size**0.5)
    pixels = np.column_stack(np.divmod(np.arange(side * side), side)).astype(np.float64)
    return shipping(rng, distances(pixels, pixels, power=2))


def clustered(rng: Generator, size: int) -> Instance:
    """Twelve towns, each with its own share of the sources and of the destinations."""
    towns = MAP_WIDTH * rng.random((12, 2))

    def places() -> Points:
        homes = rng.choice(towns, size, p=rng.dirichlet(np.full(len(towns), 2)))
        return np.asarray(rng.normal(homes, MAP_WIDTH / 50))

    return shipping(rng, distances(places(), places()))


def restricted(rng: Generator, costs: Whole, allowed: NDArray[np.bool_]) -> Instance:
    """Only the allowed routes. The amounts are those of a random plan on them, so a plan exists."""
    rows, cols = np.nonzero(allowed)
    used = rng.random(len(rows)) < 2 * len(costs) / len(rows)
    plan = np.zeros_like(costs)
    plan[rows[used], cols[used]] = rng.integers(1, MEAN_AMOUNT, used.sum())
    return Instance(np.where(allowed, costs, FORBIDDEN), plan.sum(axis=1), plan.sum(axis=0))


def sparse(rng: Generator, size: int, share: float) -> Instance:
    return restricted(rng, noise(rng, size, size), rng.random((size, size)) < share)


def short_haul(rng: Generator, size: int) -> Instance:
    costs = scattered(rng, size, size)
    return restricted(rng, costs, costs < MAP_WIDTH // 8)


def nearest(rng: Generator, size: int) -> Instance:
    """Each destination has routes from its eight nearest sources."""
    costs = scattered(rng, size, size)
    return restricted(rng, costs, costs <= np.sort(costs, axis=0)[7])


def tracking(rng: Generator, size: int) -> Instance:
    """Places matched with a slightly moved copy of themselves."""
    places = MAP_WIDTH * rng.random((size, 2))
    return matching(distances(places, rng.permutation(rng.normal(places, MAP_WIDTH / 5 / size**0.5))))


def with_holes(rng: Generator, problem: Instance, share: float) -> Instance:
    """Forbids routes at random, but not so many that no plan is left."""
    return replace(problem, costs=np.where(rng.random(problem.costs.shape) < share, FORBIDDEN, problem.costs))


def band(rng: Generator, size: int) -> Instance:
    gaps = by_index(size, np.subtract)
    return restricted(rng, gaps**2, np.abs(gaps) < size // 20)


def roads(rng: Generator, size: int) -> Instance:
    """Transshipment on a grid of roads: every place has a buffer, and a free cell of its own."""
    steps = grid(rng, size).costs
    places = len(steps)
    costs = np.where(steps <= 1, steps * noise(rng, places, places, 100), FORBIDDEN)
    own = shipping(rng, costs)
    return Instance(costs, own.supply + own.supply.sum(), own.demand + own.supply.sum())


def unbalanced(problem: Instance, supply: int, demand: int) -> Instance:
    return replace(problem, supply=problem.supply * supply, demand=problem.demand * demand)


def by_index(size: int, operation: np.ufunc) -> Whole:
    index = np.arange(1, size + 1)
    return np.asarray(operation.outer(index, index), np.int64)


Family = Callable[[Generator, int], Instance]

STANDARD: dict[str, Family] = {
    "uniform": lambda rng, n: shipping(rng, noise(rng, n, n)),
    "geometric": lambda rng, n: shipping(rng, scattered(rng, n, n)),
    "grid": grid,
    "assignment": lambda rng, n: matching(noise(rng, n, n)),
    "wide": lambda rng, n: shipping(rng, scattered(rng, n // 10, n * 10)),
}

HOSTILE: dict[str, Family] = {
    "clustered": clustered,
    "three-costs": lambda rng, n: shipping(rng, noise(rng, n, n, 3)),
    "zones": lambda rng, n: shipping(rng, scattered(rng, n, n) // (MAP_WIDTH // 8)),
    "tied-assignment": lambda rng, n: matching(noise(rng, n, n, 10)),
    "allowed-10%": lambda rng, n: sparse(rng, n, 0.1),
    "allowed-0.5%": lambda rng, n: sparse(rng, n, 0.005),
    "short-haul": short_haul,
    "nearest": nearest,
    "roads": roads,
    "band": band,
    "clustered-holes": lambda rng, n: with_holes(rng, clustered(rng, n), 0.7),
    "product-holes": lambda rng, n: with_holes(rng, shipping(rng, by_index(n, np.multiply)), 0.8),
    "line-charges": lambda rng, n: shipping(rng, noise(rng, n, n, 1000) + noise(rng, n, 1) + noise(rng, 1, n)),
    "tall": lambda rng, n: shipping(rng, scattered(rng, n * 10, n // 10)),
    "ten-sources": lambda rng, n: shipping(rng, noise(rng, 10, n * 25)),
    "ten-destinations": lambda rng, n: shipping(rng, scattered(rng, n * 25, 10)),
    "product": lambda rng, n: shipping(rng, by_index(n, np.multiply)),
    "machol-wien": lambda _, n: matching(by_index(n, np.multiply)),
    "index-gap": lambda rng, n: shipping(rng, np.abs(by_index(n, np.subtract))),
    "monge": lambda rng, n: shipping(rng, by_index(n, np.subtract) ** 2),
    "anti-monge": lambda rng, n: shipping(rng, n * n - by_index(n, np.subtract) ** 2),
    "identity": lambda _, n: matching(by_index(n, np.subtract) ** 2),
    "tracking": tracking,
    "line-squared": lambda rng, n: shipping(rng, scattered(rng, n, n, power=2, axes=1)),
    "ten-axes": lambda rng, n: shipping(rng, scattered(rng, n, n, axes=10)),
    "map-assignment": lambda rng, n: matching(scattered(rng, n, n)),
    "surplus": lambda rng, n: unbalanced(shipping(rng, scattered(rng, n, n)), 3, 2),
    "shortage": lambda rng, n: unbalanced(shipping(rng, noise(rng, n, n)), 2, 3),
    "farthest": lambda rng, n: replace(shipping(rng, scattered(rng, n, n)), maximise=True),
    "large-costs": lambda rng, n: shipping(rng, noise(rng, n, n, 10**12)),
    "nine-magnitudes": lambda rng, n: shipping(rng, (10 ** (9 * rng.random((n, n)))).astype(np.int64)),
    "decimals": lambda rng, n: replace(shipping(rng, scattered(rng, n, n)), decimals=2),
}


def write(family: str, size: str, seed: str, csv: str, balanced: str | None = None) -> dict[str, object]:
    problem = (STANDARD | HOSTILE)[family](np.random.default_rng(int(seed)), int(size))
    problem.write_csv(Path(csv))
    if balanced:
        problem.write_balanced(Path(balanced))
    rows, cols = problem.costs.shape
    kind = {"maximise": problem.maximise, "decimals": problem.decimals, "assignment": problem.is_assignment()}
    return {"rows": rows, "cols": cols, **kind}


if __name__ == "__main__":
    families = {"standard": list(STANDARD), "hostile": list(HOSTILE)}
    print(json.dumps(write(*sys.argv[1:]) if sys.argv[1:] else families))
