#!/usr/bin/env bash
# Does what a page of the manual tells its reader to do, as written, with the sete on the PATH.
# Usage: scripts/run-page.sh PAGE FOLDER
#
# It runs each sh block that calls sete, and each console block, whose other lines must then be in what was printed.
# Afterwards, every file under results/ or plots/ that the page names in backquotes must be there.
set -euo pipefail
page=$(<"$1")
mkdir -p "$2"
cd "$2"
fail() { echo "run-page: $1" >&2; exit 1; }

run_sh() { bash -euo pipefail -c "$1" </dev/null; }

run_console() {
    local printed line
    printed=$(run_sh "$(sed -n 's/^\$ //p' <<<"$1")")
    while IFS= read -r line; do
        [[ -z $line || $line == '$ '* ]] || grep -qxF -- "$line" <<<"$printed" || fail "this was not printed: $line"
    done <<<"$1"
}

language='' block='' count=0
while IFS= read -r line; do
    if [[ $line != '```'* ]]; then
        block+=$line$'\n'
        continue
    fi
    if [[ $language =~ ^(sh|console)$ ]] && grep -qE '^(\$ )?sete ' <<<"$block"; then
        "run_$language" "$block"
        count=$((count + 1))
    fi
    language=${line#'```'} block=''
done <<<"$page"
((count > 0)) || fail "$1 has no commands."

for file in $(grep -oE '`(results|plots)/[^` ]+\.[a-z]+`' <<<"$page" | tr -d '`'); do
    [[ -s $file ]] || fail "$1 names $file, which its commands did not write."
done
