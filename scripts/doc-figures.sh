#!/usr/bin/env bash
# Redraws docs/figures from the built-in configs and the tutorial. Extra arguments go to the configs' `sete run`.
set -euo pipefail
cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.."
out=artifacts/doc-figures
dotnet build Sete.Experiments --configuration Release --verbosity quiet --disable-build-servers

for name in network smaller-payments learners convergence structure cooperation free-riders; do
    dotnet Sete.Experiments/bin/Release/net10.0/sete.dll run "configs/$name.json" --out "$out" "$@"
done

PATH=$PWD/Sete.Experiments/bin/Release/net10.0:$PATH scripts/run-page.sh docs/tutorial.md "$out/tutorial"

mkdir -p docs/figures
cp "$out/tutorial/plots/scales/sweep-scale-effect.png" docs/figures/tutorial.png
cp "$out/plots/network/players-network-paper-pga-adaptive.png" docs/figures/network.png
cp "$out/plots/smaller-payments/sweep-scale-effect.png" docs/figures/smaller-payments.png
cp "$out/plots/smaller-payments/sweep-payers-effect.png" docs/figures/fewer-payers.png
cp "$out/plots/learners/leads.png" docs/figures/learners.png
cp "$out/plots/convergence/sweep-steps-slope-best-exploitability.png" docs/figures/convergence.png
cp "$out/plots/structure/structure.png" docs/figures/structure.png
cp "$out/plots/cooperation/sweep-sucker-temptation-cooperation.png" docs/figures/cooperation.png
cp "$out/plots/free-riders/deviations.png" docs/figures/free-riders.png
