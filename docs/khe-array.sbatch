#!/usr/bin/env bash
#SBATCH --job-name=khe
#SBATCH --cpus-per-task=2
#SBATCH --output=khe-%A-%a.log
#
# Solves one shard of an archive in each task of a Slurm job array:
#
#     sbatch --array=1-8 khe-array.sbatch archive.xml parts 8 --runs 4 --work-limit 50000000
#     khe merge parts/part-*.xml -o solved.xml --keep 1
#
# The number of shards is an argument, so that one can be run again alone, with --array=3.
set -euo pipefail

if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "usage: sbatch --array=1-SHARDS khe-array.sbatch ARCHIVE FOLDER SHARDS [OPTION OF khe solve]..." >&2
    exit 2
fi
archive=$1 folder=$2 shards=$3
shift 3
mkdir -p "$folder"

# With exec, the signal at the job's time limit reaches khe, which then writes its best so far.
exec "${KHE:-khe}" solve "$archive" -o "$folder/part-$SLURM_ARRAY_TASK_ID.xml" \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
