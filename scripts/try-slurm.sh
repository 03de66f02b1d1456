#!/usr/bin/env bash
# Starts a one-node Slurm in private namespaces on loopback, cancels a sweep half-way, submits it again,
# and compares the merged tables with an undisturbed run's. Needs root on Debian or Ubuntu.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
fail() { echo "try-slurm: $1" >&2; exit 1; }

if [[ ${1:-} != --inside ]]; then
    ((EUID == 0)) || fail "run this as root: Slurm's daemons and the namespaces need it."
    if ! command -v slurmctld munged ip | awk 'END { exit NR < 3 }'; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurm-wlm munge iproute2
    fi
    dotnet build "$root/Sete.Experiments" -c Release -v quiet --disable-build-servers
    exec unshare --net --mount --uts "$root/scripts/try-slurm.sh" --inside
fi

ip link set lo up
ip addr add 127.0.0.2/8 dev lo
hostname localhost
cluster=$(mktemp -d)
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$cluster"' EXIT
chmod 755 "$cluster"
mkdir "$cluster/state" "$cluster/spool"
export SLURM_CONF=$cluster/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=sete
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$cluster/munge.sock
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000 State=UNKNOWN
PartitionName=debug Nodes=localhost Default=YES State=UP
CONF

await() {
    for _ in {1..400}; do
        if eval "$2" 2>/dev/null; then return; fi
        sleep 0.3
    done
    tail -n 20 "$cluster"/*.log >&2
    fail "gave up waiting for $1."
}

(umask 077 && head -c 128 /dev/urandom >"$cluster/munge.key")
munged -F -f --key-file "$cluster/munge.key" --socket "$cluster/munge.sock" --pid-file "$cluster/munge.pid" --seed-file "$cluster/munge.seed" 2>"$cluster/munge.log" &
daemons+=($!)
await munge '[[ -S $cluster/munge.sock ]]'
slurmctld -D -c >"$cluster/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost >"$cluster/slurmd.log" 2>&1 &
daemons+=($!)
await "the node" '[[ $(sinfo -h -o %t) == idle ]]'

sete() { dotnet "$root/Sete.Experiments/bin/Release/net10.0/sete.dll" "$@"; }
work="$cluster/it's a \"sweep\" \$HOME 100%j"
mkdir "$work"
cd "$work"
sete init small-world
sete run small-world.json --out undisturbed >/dev/null

sete slurm small-world.json --shards 3 --partition debug --submit
await "some finished runs" '[[ $(wc -l <slurm/small-world/shards/0/results/small-world/journal.jsonl) -gt 20 ]]'
scancel --name sete-small-world
await "the cancellation" '[[ -z $(squeue -h) ]]'
[[ ! -e results/small-world/runs.csv ]] || fail "the merge ran though the array was cancelled."

sete slurm small-world.json --shards 3 --partition debug --submit
await "the merge" '[[ -z $(squeue -h) ]]'
grep 'reused from the journal' slurm/small-world/logs/shard-0.log || fail "the second submission reused nothing."
for table in undisturbed/results/small-world/*.csv; do
    cmp "$table" "${table#undisturbed/}"
done
echo "The Slurm run gave the same CSV bytes as an undisturbed one."
