#!/bin/sh
#SBATCH --job-name=railproof
#SBATCH --cpus-per-task=2
#SBATCH --signal=B:TERM@60
#
# Runs one shard of a fault campaign, or of a batch of stations, in each task of a Slurm job array:
#
#   sbatch --array=1-8 railproof-array.sh 8 FOLDER faults station.yaml
#   sbatch --array=1-8 railproof-array.sh 8 FOLDER verify stations/*.yaml
#   railproof merge FOLDER/shard-*.json -o whole.json
#
# The number of shards is an argument so that some of them can be run again, as with --array=3,7; a campaign then goes
# on where it stopped. FOLDER must be shared by the nodes. RAILPROOF names the launcher, if it is not on the PATH.
set -eu

usage() {
    echo "usage: sbatch --array=1-N railproof-array.sh N FOLDER faults|verify ARGUMENT..." >&2
    exit 2
}

if [ $# -lt 4 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then usage; fi
count=$1
folder=$2
command=$3
shift 3
case $command in
    faults) set -- --resume "$@" ;;
    verify) ;;
    *) usage ;;
esac

mkdir -p -- "$folder"
# With exec, Slurm's warning before the time limit reaches Railproof, which saves what it has.
exec "${RAILPROOF:-railproof}" "$command" --shard "$SLURM_ARRAY_TASK_ID/$count" \
    --json "$folder/shard-$SLURM_ARRAY_TASK_ID.json" --threads "${SLURM_CPUS_PER_TASK:-0}" "$@"
