#!/usr/bin/python3
"""The headline ratio: the CPU time of scalar_peer.cpp on the paper's grid, over that of `sete run paper`.

The C++ plays one seed, and its time is multiplied by ten. Only its steps are timed; for Sete, the whole command is, plots included.
Needs g++ and Debian's python3-numpy. Keep the machine idle. Exits 1 if the two reach different welfare on the same games.
"""
import argparse
import itertools
import subprocess
import sys
import tempfile
from pathlib import Path

import engine
from polymatrix import Game
from timing import measure

STEPS, SEEDS = 100_000, 10
GRID = list(itertools.product(["dense", "clustered", "sparse", "nearest"], [16, 64, 256], [2, 5]))
TOLERANCE = 0.005


def as_text(game: Game) -> str:
    first = game.first_arcs()
    words = [game.players, game.payoffs.shape[1]]
    for player in range(game.players):
        words.append(first[player + 1] - first[player])
        for arc in range(first[player], first[player + 1]):
            words += [game.target[arc], *game.payoffs[arc].ravel().tolist()]
    return " ".join(map(str, words))


def scalar_seed(program: Path) -> tuple[float, float]:
    """The seconds that the C++ takes for one seed, and the mean of its welfare over the engine's."""
    seconds, ratios = 0.0, []
    for graph, players, actions in GRID:
        [game], runs = engine.race(graph, players, actions, 1, STEPS, ["pga", "exp3"])
        text = as_text(game)
        for ours in runs:
            command = [program, ours["learner"], str(int(ours["payments"])), str(STEPS)]
            time, welfare = map(float, subprocess.run(command, input=text, text=True, check=True, stdout=subprocess.PIPE).stdout.split())
            seconds += time
            ratios.append(welfare / ours["metrics"][0][0])
    return seconds, sum(ratios) / len(ratios)


def cpu_seconds(command: list) -> float:
    return measure(lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)).cpu


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-build", action="store_true")
    parser.add_argument("--rival", nargs=argparse.REMAINDER, help="another baseline to time: a command that plays one seed of the grid")
    options = parser.parse_args()
    if not options.no_build:
        engine.build("Sete.Benchmarks")
        engine.build("Sete.Experiments")

    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "scalar_peer"
        subprocess.run(["g++", "-std=c++17", "-O3", "-march=native", "-o", program, Path(__file__).with_name("scalar_peer.cpp")], check=True)
        seconds, welfare = scalar_seed(program)
        rival = options.rival and cpu_seconds(options.rival)
        tool = engine.ROOT / "Sete.Experiments/bin/Release/net10.0/sete.dll"
        ours = cpu_seconds(["dotnet", tool, "run", engine.ROOT / "configs/paper.json", "--out", folder])
    print(f"C++ {SEEDS * seconds:.0f} CPU seconds, Sete {ours:.0f}: {SEEDS * seconds / ours:.1f} times the speed per core.")
    if rival:
        print(f"The rival {SEEDS * rival:.0f} CPU seconds: {rival / seconds:.2f} times the C++, and {SEEDS * rival / ours:.1f} times Sete.")
    print(f"On the same games, the C++ reaches {welfare:.2%} of the engine's welfare.")
    return int(abs(welfare - 1) > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
