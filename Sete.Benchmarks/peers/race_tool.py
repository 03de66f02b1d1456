#!/usr/bin/python3
"""Whole commands of the installed tool, against the tool of an earlier commit: race_tool.py 64ea23e

Each tool is packed and installed from a clone, and works on results of its own. They take turns, and the median times are
compared. A command's first use has no start-up profile and saves one, so that is timed too. Keep the machine idle.
Exits 1 if a command fails, or if a report's bytes change from one turn to the next.
"""
import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from timing import Timing, measure

ROOT = Path(__file__).resolve().parents[2]
TINY = {"topologies": "ring", "players": 4, "steps": 10, "seeds": 8, "checkpoints": 2, "figures": "none"}


class Case(NamedTuple):
    command: str
    turns: int
    needs: str | None = None  # The config whose results it reads.


CASES = {
    "run": Case("run tiny.json --out scratch", 31),
    "solve": Case("solve builtin:games/prisoners-dilemma.json", 31),
    "check": Case("check ci --baseline results/ci", 11, needs="ci"),
    "report": Case("report results/paper", 9, needs="paper"),
    "grid": Case("run paper --out scratch", 3),
}


def call(folder: Path, *command: object, cache: object = "none") -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, env={**os.environ, "SETE_CACHE": str(cache)})
    if done.returncode != 0:
        sys.exit(f"This failed in {folder}: {command}\n{done.stdout}{done.stderr}")
    return done.stdout


def install(commit: str, scratch: Path) -> Path:
    home = scratch / call(ROOT, "git", "rev-parse", "--short", commit).strip()
    if not (home / "tool").exists():
        call(scratch, "git", "clone", "--no-checkout", ROOT, home / "source")
        call(home / "source", "git", "checkout", home.name)
        runtime = call(home, "dotnet", "--info").split("RID:")[1].split()[0]
        settings = [f"-p:ToolPackageRuntimeIdentifiers={runtime}", "-p:RunAnalyzers=false"]
        call(home, "dotnet", "pack", "source/Sete.Experiments", "-c", "Release", "-o", "feed", *settings)
        call(home, "dotnet", "tool", "install", "sete", "--source", "feed", "--tool-path", "tool")
        (home / "tiny.json").write_text(json.dumps(TINY))
    return home


def timed(home: Path, case: Case, is_first_use: bool = False) -> Timing:
    # Otherwise `run` would resume.
    shutil.rmtree(home / "scratch", ignore_errors=True)
    cache = home / ("scratch/cache" if is_first_use else "cache")
    return measure(lambda: call(home, home / "tool/sete", *case.command.split(), cache=cache))


def report_files(home: Path) -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in [*home.glob("plots/paper/*"), *home.glob("results/paper/report.html")]}


def race(homes: list[Path], case: Case) -> None:
    for home in homes:
        if case.needs and not (home / "results" / case.needs).exists():
            call(home, home / "tool/sete", "run", case.needs)
    drawn = list(map(report_files, homes))
    turns = [[*(timed(home, case) for home in homes), timed(homes[-1], case, is_first_use=True)] for _ in range(case.turns)]
    if drawn != list(map(report_files, homes)):
        sys.exit("The report's bytes changed.")
    then, now, first = (Timing(*map(statistics.median, zip(*timings))) for timings in zip(*turns))
    ratios = f"x{then.wall / now.wall:.2f}, at first use x{then.wall / first.wall:.2f}, in CPU time x{then.cpu / now.cpu:.2f}"
    print(f"{case.command:<44} {then.wall:6.3f} s, now {now.wall:6.3f} s: {ratios}", flush=True)


def megabytes(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file() and not path.is_symlink()) / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", help="the commit to race")
    parser.add_argument("--now", default="HEAD", help="the commit to time against it")
    parser.add_argument("--only", nargs="*", choices=CASES, default=list(CASES))
    parser.add_argument("--keep", type=Path, help="an existing folder in which to keep the tools and results for the next race")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        homes = [install(commit, (options.keep or Path(scratch)).resolve()) for commit in (options.earlier, options.now)]
        for name in options.only:
            race(homes, CASES[name])
        for label, folder in (("the packages", "feed"), ("installed", "tool")):
            then, now = (megabytes(home / folder) for home in homes)
            print(f"{label:<44} {then:5.0f} MB, now {now:5.0f} MB")


if __name__ == "__main__":
    main()
