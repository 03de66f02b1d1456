#!/usr/bin/env bash
# Starts a one-node Slurm in private namespaces on loopback, and checks that it understands what was typed. Then cancels a
# sweep half-way and submits it again, pre-empts another and submits that twice, and compares the merged tables with an
# undisturbed run's. Needs root on Debian or Ubuntu. SETE_DLL names a build to use instead of making one.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
fail() { echo "try-slurm: $1" >&2; exit 1; }

if [[ ${1:-} != --inside ]]; then
    ((EUID == 0)) || fail "run this as root: Slurm's daemons and the namespaces need it."
    if ! command -v slurmctld munged ip | awk 'END { exit NR < 3 }'; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurm-wlm munge iproute2
    fi
    [[ -n ${SETE_DLL:-} ]] || dotnet build "$root/Sete.Experiments" -c Release -v quiet --disable-build-servers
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
PartitionName=other Nodes=localhost State=UP
CONF

await() {
    for _ in {1..1000}; do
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

sete() { dotnet "${SETE_DLL:-$root/Sete.Experiments/bin/Release/net10.0/sete.dll}" "$@"; }
work="$cluster/it's a \"sweep\" \$HOME 100%j"
mkdir "$work"
cd "$work"
echo '{ "topologies": ["ring", "tree"], "players": 200, "steps": 50000, "seeds": 24, "figures": "none" }' >sweep.json
sete run sweep.json --out undisturbed >/dev/null

some_runs() { await "some finished runs" "[[ \$(wc -l <$1/slurm/sweep/shards/0/results/sweep/journal.jsonl) -gt 10 ]]"; }
same_bytes() {
    await "the merge" '[[ -z $(squeue -h) ]]'
    grep 'reused from the journal' "$1/slurm/sweep/logs/shard-0.log" || fail "$1: nothing was reused."
    ! grep -r 'sete: ' "$1/slurm/sweep/logs" || fail "$1: a job failed."
    for table in undisturbed/results/sweep/*.csv; do
        cmp "$table" "$1/${table#undisturbed/}"
    done
}

for option in --mem=1GB --mem=900mb --mem=1000000KB --mem=0 --time=UNLIMITED --time=infinite --time=-1 --time=1-2:03; do
    sete slurm sweep.json --shards 1 --out values "$option" >/dev/null
    sbatch --test-only values/slurm/sweep/shard.sbatch 2>/dev/null || fail "sbatch refuses $option."
done

# Held jobs show what Slurm understood, at a site with a banner, and for a user whose variables ask for other things.
mkdir site
printf '#!/bin/sh\necho "Hours left:"; echo 500; %s "$@" && echo Goodbye\n' "$(command -v sbatch)" >site/sbatch
chmod +x site/sbatch
either=afterok:$(sbatch --parsable --hold --wrap true)?afterok:$(sbatch --parsable --hold --wrap true)
PATH=$PWD/site:$PATH SBATCH_PARTITION=other SBATCH_ACCOUNT=other SBATCH_TIMELIMIT=7 SBATCH_MEM_PER_CPU=77 SBATCH_ARRAY_INX=0-8 \
    sete slurm sweep.json --shards 2 --partition debug --account lab --time 90 --mem 900M --sbatch=--dependency="$either" \
    --out typed --submit
IFS=', ' read -r array merge _ <typed/slurm/sweep/submitted
understood() { [[ $(squeue -h -j "$1" -o "$2") == "$3" ]] || fail "job $1 is $(squeue -h -j "$1" -o "$2"), not $3."; }
understood "$array" '%K %P %a %l %m' '0-1 debug lab 1:30:00 900M'
understood "$array" %E "${either/\?/(unfulfilled)?}(unfulfilled)"
understood "$merge" '%K %P %a %l %E' "N/A debug lab 7:00 afterok:${array}_*(unfulfilled)"
! bash typed/slurm/sweep/submit.sh 2>refusal && grep -qF "$either" refusal || fail "a dependency with ? was not refused by name."
scancel --user root

sete slurm sweep.json --shards 3 --partition debug --out cancelled --submit
some_runs cancelled
scancel --name sete-sweep
await "the cancellation" '[[ -z $(squeue -h) ]]'
[[ ! -e cancelled/results/sweep/runs.csv ]] || fail "the merge ran though the array was cancelled."
bash cancelled/slurm/sweep/submit.sh
same_bytes cancelled

sete slurm sweep.json --shards 2 --sbatch=--mem-per-cpu=1G --out requeued --submit
some_runs requeued
read -r jobs <requeued/slurm/sweep/submitted
scontrol requeue "${jobs%%,*}_0"
bash requeued/slurm/sweep/submit.sh | grep 'wait for the earlier' || fail "the second submission did not wait for the first."

# Slurm holds a requeued task back for two minutes.
await "the requeue" 'scontrol update JobId="${jobs%%,*}_0" StartTime=now'
same_bytes requeued
echo "Both Slurm runs gave the same CSV bytes as an undisturbed one."
