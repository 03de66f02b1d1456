#!/usr/bin/env pwsh
# Builds sete, and recomputes everything in results/ and plots/. Extra arguments go to `sete run`.
$env:DOTNET_NOLOGO = '1'

# PowerShell reads players=16,64 as a list, and sete needs it as typed.
$arguments = @($args | ForEach-Object { $_ -join ',' })

Push-Location -LiteralPath $PSScriptRoot
try {
    # From the root, global.json makes dotnet fail unless a .NET 10 SDK is there.
    $found = [bool](Get-Command dotnet -ErrorAction SilentlyContinue)
    if ($found) {
        dotnet --version *> $null
        $found = $LASTEXITCODE -eq 0
    }
    if (-not $found) {
        [Console]::Error.WriteLine('run-all: the .NET 10 SDK was not found. Install it from https://dotnet.microsoft.com/download and try again.')
        exit 2
    }
    dotnet build Sete.Experiments --configuration Release --verbosity quiet --disable-build-servers "-p:RunAnalyzers=false"
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}
finally {
    Pop-Location
}

if (-not ($arguments -match '^--out(=|$)')) { $arguments += '--out', $PSScriptRoot }

# The paper comes last, so that its tables stay on the screen.
foreach ($name in 'ci', 'beyond-paper', 'paper-degree-six', 'paper') {
    dotnet "$PSScriptRoot/Sete.Experiments/bin/Release/net10.0/sete.dll" run "$PSScriptRoot/configs/$name.json" --fresh @arguments
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
    Write-Output ''
}
exit 0
