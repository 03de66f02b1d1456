# Recomputes ci.json, and fails if it differs from the committed results/ci.
name: Sete

on: [push, pull_request]

permissions:
  contents: read

env:
  SETE_VERSION: "{version}"
  # Sete is on no public feed. Commit its packages in feed/, or set the repository variable SETE_FEED to a feed of your own.
  SETE_FEED: ${{ vars.SETE_FEED || 'feed' }}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - name: Install sete
        run: |
          if ! dotnet tool install sete --version "$SETE_VERSION" --source "$SETE_FEED" --tool-path "$RUNNER_TEMP/sete"; then
            echo "::error::$SETE_FEED needs sete.$SETE_VERSION.nupkg and sete.linux-x64.$SETE_VERSION.nupkg, from dotnet pack."
            exit 1
          fi
          echo "$RUNNER_TEMP/sete" >>"$GITHUB_PATH"
      - name: Check
        run: sete check ci.json --baseline results/ci --junit gate.xml
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: gate
          path: gate.xml
