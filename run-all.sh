#!/usr/bin/env bash
# Builds sete, and recomputes everything in results/ and plots/. Extra arguments go to `sete run`.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
export DOTNET_NOLOGO=1

# From the root, global.json makes dotnet fail unless a .NET 10 SDK is there.
if ! (cd "$root" && dotnet --version) >/dev/null 2>&1; then
    echo "run-all: the .NET 10 SDK was not found. Install it from https://dotnet.microsoft.com/download and try again." >&2
    exit 2
fi
(cd "$root" && dotnet build Sete.Experiments --configuration Release --verbosity quiet --disable-build-servers -p:RunAnalyzers=false) >&2

out=(--out "$root")
for argument in "$@"; do
    case $argument in --out | --out=*) out=() ;; esac
done

# The paper comes last, so that its tables stay on the screen.
for name in ci beyond-paper paper-degree-six paper; do
    dotnet "$root/Sete.Experiments/bin/Release/net10.0/sete.dll" run "$root/configs/$name.json" --fresh ${out[@]+"${out[@]}"} "$@"
    echo
done
