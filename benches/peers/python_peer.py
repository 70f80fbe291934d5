"""`python_peer.py POT|scipy FILE` solves the file that instances.py writes; prints the total and the seconds.

Only the solver's call is timed. The total is summed from its plan in whole numbers.
"""

import sys
import time
from pathlib import Path

import numpy as np
import ot
from scipy.optimize import linear_sum_assignment
from scipy.sparse import coo_array

from instances import FORBIDDEN, Instance, matching


def with_pot(problem: Instance) -> tuple[int, float]:
    allowed = problem.costs != FORBIDDEN
    # A constant changes no plan, and spares POT negative costs.
    costs = (problem.costs[allowed] - min(0, problem.costs.min())).astype(np.float64)
    routes = costs.reshape(allowed.shape) if allowed.all() else coo_array((costs, np.nonzero(allowed)), allowed.shape)
    supply, demand = problem.supply.astype(np.float64), problem.demand.astype(np.float64)
    start = time.perf_counter()
    plan = ot.emd(supply, demand, routes, numItermax=10**10)
    seconds = time.perf_counter() - start
    plan = coo_array(plan)
    shipped = zip(problem.costs[plan.row, plan.col], plan.data, strict=True)
    return sum(int(cost) * round(amount) for cost, amount in shipped), seconds


def with_scipy(problem: Instance) -> tuple[int, float]:
    costs = np.where(problem.costs == FORBIDDEN, np.inf, problem.costs)
    start = time.perf_counter()
    pairs = linear_sum_assignment(costs)
    seconds = time.perf_counter() - start
    return sum(problem.costs[pairs].tolist()), seconds


if __name__ == "__main__":
    solver = {"POT": with_pot, "scipy": with_scipy}[sys.argv[1]]
    # A first call pays for imports that are no part of solving.
    solver(matching(np.ones((2, 2), np.int64)))
    print(*solver(Instance.read_balanced(Path(sys.argv[2]))))
