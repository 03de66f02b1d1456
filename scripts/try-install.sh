#!/usr/bin/env bash
# Tries Sete as a user gets it, outside the checkout: from packages built here, and from a clone of the last commit.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# The analyzers are most of a build, and have their own step in CI.
export DOTNET_NOLOGO=1 RunAnalyzers=false SETE_CACHE=$scratch/cache

fail() { echo "try-install: $1" >&2; exit 1; }

# Shows a command's output only if it fails.
quietly() { "$@" >"$log" 2>&1 || { cat "$log" >&2; fail "this failed: $*"; }; }

# The lines of a Markdown file's code blocks in one language.
blocks() { awk -v fence="\`\`\`$1" '$0 == fence { inside = 1; next } /^```/ { inside = 0 } inside' "$2"; }

try_tool() {
    local feed=$1 place=$2
    quietly dotnet tool install sete --source "$feed" --tool-path "$place/tools"
    mkdir -p "$place/é mpty földer"
    cd "$place/é mpty földer"
    quietly "$place/tools/sete" run paper --set players=16 --set steps=500 --set seeds=2
    grep -q 'Social welfare' plots/paper/curves-dense-random-n16.svg || fail "a figure has no text"
    test -s results/paper/comparison.csv || fail "the published values are not in the package"
    quietly "$place/tools/sete" solve builtin:games/prisoners-dilemma.json --concept cm-sete
}

try_pages() {
    local tools=$1 page
    for page in README.md docs/concepts.md docs/tutorial.md docs/ci.md; do
        PATH=$tools:$PATH quietly "$root/scripts/run-page.sh" "$root/$page" "$scratch/pages/$page"
    done
}

try_library_examples() {
    local feed=$1 page cache
    cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
    cd "$scratch"
    quietly dotnet new console --name Example --no-restore
    cd Example
    quietly dotnet add package Sete.Solvers --version "$("$scratch/packed/tools/sete" --version)" --no-restore
    # A folder of its own, so that no cached build of the same version stands in.
    quietly dotnet restore --packages "$scratch/packages" --source "$feed" --source "$cache"
    for page in README.md Sete.Engine/README.md Sete.Solvers/README.md docs/extending.md; do
        blocks csharp "$root/$page" >Program.cs
        quietly dotnet run --no-restore
        grep -q 'SETE: True' "$log" || fail "the example in $page verified no SETE"
    done
}

try_run_all() {
    local clone=$1 small=(--set players=8,16 --set actions=2 --set steps=100 --set seeds=2 --set figures=effects) status=0
    cd "$scratch"
    quietly dotnet tool install PowerShell --version 7.6.10 --tool-path powershell
    quietly "$clone/run-all.sh" "${small[@]}" --out by-bash
    quietly powershell/pwsh -NoProfile -Command "& '$clone/run-all.ps1' ${small[*]} --out by-powershell"
    diff -r -x journal.jsonl by-bash by-powershell || fail "the two run-all scripts wrote different files"
    powershell/pwsh -NoProfile -File "$clone/run-all.ps1" --set steps=0 >/dev/null 2>&1 || status=$?
    ((status == 2)) || fail "run-all.ps1 exited with $status on bad input"
}

try_own_learner() {
    local tool=$1 small=(learner.json --with learner.cs --set steps=300 --set seeds=3)
    quietly "$tool" init learner
    (($(wc -l <learner.cs) < 30)) || fail "the learner's template has grown to 30 lines"
    quietly "$tool" run "${small[@]}"
    grep -q decaying-pga results/learner/report.html || fail "the report does not have the user's learner"
    head -1 results/learner/runs.csv | grep -q algorithm.learningRate || fail "the swept parameter has no column"
    quietly "$tool" check "${small[@]}" --baseline results/learner
}

# An installed tool keeps its whole package.
try_licences() {
    local store=$1/tools/.store name
    for name in Apache-2.0.txt EPL-2.0.txt MPL-2.0.txt ScottPlot/NOTICES.txt SkiaSharp/THIRD-PARTY-NOTICES.txt Roslyn/ThirdPartyNotices.rtf dotnet/THIRD-PARTY-NOTICES.TXT; do
        [[ -n $(find "$store" -path "*/sete.*/licenses/$name") ]] || fail "the package lacks licenses/$name"
    done
}

try_sizes() {
    (cd "$1" && du -k -- *.nupkg | awk '{ printf "  %6.1f MB  %s\n", $1 * 1024 / 1e6, $2; if ($1 * 1024 > 60e6) large = 1 } END { exit large }') || fail "a package is over 60 MB"
}

# Precompiling takes 20 s for each runtime, so it is tried for this one and for the most foreign.
try_packages() {
    log=$scratch/packages.log
    runtime=$(dotnet --info | awk '$1 == "RID:" { print $2 }')
    quietly dotnet pack "$root/Sete.Experiments" -c Release -o "$scratch/feed" -p:ToolPackageRuntimeIdentifiers="\"$runtime;win-arm64\""
    for project in Sete.Engine Sete.Solvers; do
        quietly dotnet pack "$root/$project" -c Release -o "$scratch/feed"
    done
    try_sizes "$scratch/feed"
    try_tool "$scratch/feed" "$scratch/packed"
    try_pages "$scratch/packed/tools"
    try_own_learner "$scratch/packed/tools/sete"
    try_licences "$scratch/packed"
    try_library_examples "$scratch/feed"
}

# Packed for every runtime.
try_clone() {
    log=$scratch/clone.log
    quietly git clone "file://$root" "$scratch/clone"
    quietly dotnet pack "$scratch/clone/Sete.Experiments" -c Release -o "$scratch/clone-feed" -p:PublishReadyToRun=false
    try_sizes "$scratch/clone-feed"
    try_tool "$scratch/clone-feed" "$scratch/cloned"
    try_run_all "$scratch/clone"
    [[ -z $(git -C "$scratch/clone" status --porcelain) ]] || fail "packing or run-all changed the clone"
}

# The two share no files, so they run side by side.
try_packages &
packages=$!
try_clone &
clone=$!
failed=0
wait "$packages" || failed=1
wait "$clone" || failed=1
((failed == 0)) || exit 1
echo "Everything installed and ran."
