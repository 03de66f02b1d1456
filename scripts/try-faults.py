#!/usr/bin/env python3
"""Measures the statistical gate on configs/ci.json: which planted faults it flags, and how often it flags none.

Usage: scripts/try-faults.py [RESEEDINGS]     100 by default

It works in a clone of the last commit. Each fault is an edit to the engine's source, checked against the unedited
engine's results on the same seeds. Each reseeding plays 20 other games with the unedited engine.
"""
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
SEEDS = 20
OWN_PAYOFF = "+= own[a * rows + b];"

# Each edit is a file of Sete.Engine, a text in it, and what replaces that text.
FAULTS = {
    "Payments sent the wrong way": [("Learning/Kernel/EdgeSignals.cs", OWN_PAYOFF, "= own[a * rows + b] - signal[b * columns + a];")],
    "No exploration": [("Learning/Kernel/KernelDynamics.cs", "signals[part], exploration)", "signals[part], 0)")],
    "A doubled learning rate": [
        (f"Learning/{learner}.cs", "= Require.Between(learningRate", "= 2 * Require.Between(learningRate")
        for learner in ("Pga", "Exp3", "CenteredPga")
    ],
    "No importance weight": [
        ("Learning/Kernel/PgaKernel.cs", "(gain / divisor)", "gain"),
        ("Learning/Kernel/Exp3Kernel.cs", "(rate * Lanes.Totals.Start[block] / Lanes.Probabilities.Start[block])", "rate"),
    ],
    "Per-player rescaling": [("Games/Rescaler.cs", "? largest : reach[player]", "? reach[player] : largest")],
    "A dropped edge direction": [("Learning/Kernel/EdgeSignals.cs", OWN_PAYOFF, "+= edge.Sender < edge.Receiver ? own[a * rows + b] : 0;")],
}


def run(clone, *command, allowed=(0,)):
    done = subprocess.run(command, cwd=clone, capture_output=True, text=True)
    if done.returncode not in allowed:
        sys.exit(f"try-faults: this failed: {' '.join(command)}\n{done.stdout}{done.stderr}")


def build(clone, project):
    run(clone, "dotnet", "build", project, "-c", "Release", "-o", "tool", "-p:RunAnalyzers=false")


def flagged_cells(clone, *settings):
    check = ["check", "configs/ci.json", "--baseline", "sound/results/ci", "--statistical", "--junit", "gate.xml", *settings]
    run(clone, "dotnet", "tool/sete.dll", *check, allowed=(0, 1))
    report = ElementTree.parse(clone / "gate.xml")
    if report.find(".//error") is not None:
        sys.exit(f"try-faults: the gate gave no answer: {report.find('.//error').get('message')}")
    return [case.get("name") for case in report.iter("testcase") if case.find("failure") is not None]


def plant(clone, edits):
    run(clone, "git", "checkout", "Sete.Engine")
    for name, sound, faulty in edits:
        file = clone / "Sete.Engine" / name
        source = file.read_text(encoding="utf-8")
        if source.count(sound) != 1:
            sys.exit(f"try-faults: {name} must hold this once: {sound}")
        file.write_text(source.replace(sound, faulty), encoding="utf-8")
    build(clone, "Sete.Engine")


def main():
    reseedings = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    with tempfile.TemporaryDirectory() as scratch:
        clone = Path(scratch)
        run(clone, "git", "clone", str(ROOT), ".")
        build(clone, "Sete.Experiments")
        run(clone, "dotnet", "tool/sete.dll", "run", "configs/ci.json", "--out", "sound")
        for fault, edits in FAULTS.items():
            plant(clone, edits)
            cells = flagged_cells(clone)
            print(f"{fault}: {len(cells)} cells", *cells, sep="\n  ", flush=True)

        plant(clone, [])
        alarms = 0
        for count in range(1, reseedings + 1):
            alarms += bool(flagged_cells(clone, "--set", f"firstSeed={SEEDS * count}"))
            print(f"False alarms: {alarms} of {count}", flush=True)


if __name__ == "__main__":
    main()
