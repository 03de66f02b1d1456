"""The engine's side of a race, from the benchmark project."""
import json
import subprocess
import sys
from pathlib import Path

from polymatrix import Game

ROOT = Path(__file__).resolve().parents[2]


def build(project: str) -> None:
    command = ["dotnet", "build", ROOT / project, "-c", "Release", "-v", "quiet", "--disable-build-servers"]
    subprocess.run(command, check=True, stdout=sys.stderr)


def ask(*arguments: object) -> dict | list:
    command = ["dotnet", ROOT / "Sete.Benchmarks/bin/Release/net10.0/Sete.Benchmarks.dll", *map(str, arguments)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def race(graph: str, players: int, actions: int, seeds: int, steps: int, learners: list[str]) -> tuple[list[Game], list[dict]]:
    """The games, and each learner's seconds and metrics on them, with and without payments."""
    entry = ask("race", graph, players, actions, seeds, steps, *learners)
    return [Game.from_lists(game["neighbors"], game["payoffs"], actions) for game in entry["games"]], entry["runs"]
