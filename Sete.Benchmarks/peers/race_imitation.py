#!/usr/bin/python3
"""Races `imitation` against a Numba loop on the same graphs, one core each, and checks that their cooperation agrees.

The loop knows that every edge has one matrix, and the engine does not. Needs Debian's python3-numba and python3-scipy.
Keep the machine idle. Exits 1 if the peer wins or disagrees.
"""
import argparse
import sys
import time

import numpy as np
from numba import njit
from scipy.stats import ttest_ind

import engine

CASES = [("torus", 1.02), ("torus", 1.05), ("scale-free", 1.3), ("scale-free", 1.8)]
TEMPERATURE = 0.1
FALSE_ALARM_RATE = 0.01


@njit(fastmath=True, error_model="numpy", inline="always")
def utility(i: int, first: np.ndarray, target: np.ndarray, matrix: np.ndarray, action: np.ndarray) -> float:
    total = 0.0
    for arc in range(first[i], first[i + 1]):
        total += matrix[action[i], action[target[arc]]]
    return total


@njit(fastmath=True, error_model="numpy")
def cooperation(first: np.ndarray, target: np.ndarray, matrix: np.ndarray, steps: int, seed: int) -> float:
    np.random.seed(seed)
    players = len(first) - 1
    action = (np.random.random(players) < 0.5).astype(np.uint8)
    for _ in range(steps * players):
        # One draw picks both, which is quicker than two calls of randint.
        draw = np.random.random() * players
        i = np.uint32(draw)
        j = target[first[i] + np.uint32((draw - i) * (first[i + 1] - first[i]))]
        if action[i] != action[j]:
            lead = utility(i, first, target, matrix, action) - utility(j, first, target, matrix, action)
            if np.random.random() * (1 + np.exp(min(lead / TEMPERATURE, 700.0))) < 1:
                action[i] = action[j]
    return 1 - action.mean()


def race(graph: str, temptation: float, players: int, seeds: int, steps: int) -> tuple[float, float]:
    """Prints a row; returns the peer's time over ours, and the p-value of the difference in cooperation."""
    runs = engine.ask("imitation", graph, players, temptation, seeds, steps)
    matrix, theirs, seconds = np.array([[1, 0], [temptation, 0]]), [], 0.0
    for seed, run in enumerate(runs):
        first = np.cumsum([0, *map(len, run["neighbors"])]).astype(np.uint32)
        target = np.concatenate(run["neighbors"]).astype(np.uint32)
        cooperation(first, target, matrix, 1, seed)
        start = time.perf_counter()
        theirs.append(cooperation(first, target, matrix, steps, seed))
        seconds += time.perf_counter() - start
    ours, our_seconds = [run["cooperation"] for run in runs], sum(run["seconds"] for run in runs)
    nanoseconds = 1e9 * our_seconds / (players * seeds * steps)
    print(f"{graph:11}{temptation:10}{nanoseconds:8.1f}{seconds / our_seconds:7.2f}x{np.mean(ours):8.3f}{np.mean(theirs):8.3f}", flush=True)
    return seconds / our_seconds, 1.0 if ours == theirs else ttest_ind(ours, theirs, equal_var=False).pvalue


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--players", type=int, default=10_000)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--steps", type=int, default=5000)
    parser.add_argument("--no-build", action="store_true")
    options = parser.parse_args()
    if not options.no_build:
        engine.build("Sete.Benchmarks")

    print("graph      temptation  our ns   Numba    ours  theirs")
    ratios, ps = zip(*(race(*case, options.players, options.seeds, options.steps) for case in CASES))
    return int(min(ratios) < 1 or min(ps) < FALSE_ALARM_RATE / len(ps))


if __name__ == "__main__":
    sys.exit(main())
