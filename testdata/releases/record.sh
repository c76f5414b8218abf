#!/usr/bin/env bash
# Records what a released khe writes, prints and accepts, for the tests to hold later builds to.
#
#     testdata/releases/record.sh PATH/TO/khe testdata/releases/NAME
set -euo pipefail

if [ $# != 2 ]; then
    echo "usage: record.sh KHE FOLDER" >&2
    exit 2
fi
binary=$(realpath "$1")
root=$(realpath "$(dirname "$0")/../..")
mkdir "$2" "$2/archives" "$2/json"
folder=$(realpath "$2")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

khe() { "$binary" "$@"; }
solve() { khe solve --quiet --work-limit 20000 --threads 1 "$@"; }

# The archives are written by each command and each solver that writes one.
data=$root/testdata
mapfile -t xhstt < <(grep -l '<HighSchoolTimetableArchive' "$data"/constraints/*.xml)
mapfile -t xestt < <(grep -l '<EmployeeScheduleArchive' "$data"/constraints/*.xml)
# No example has a maximum separation, so one is given here.
khe merge "${xhstt[@]}" | sed 's|</MinSeparation>|&<MaxSeparation>4</MaxSeparation>|' | solve - -o xhstt-constraints.xml
khe -m Constraints "${xestt[@]}" | solve - --solver khe --runs 2 --keep 2 -o xestt-constraints.xml
solve "$root/crates/khe-xml/tests/xml/school.xml" --solver backtrack -o xhstt-syntax.xml
solve "$root/crates/khe-xml/tests/xml/ward.xml" --runs 2 --shard 2/2 -o xestt-syntax.xml
khe import inrc1 -q "$data/wards/inrc1/birch.xml" --solution "$data/wards/inrc1/birch-roster.xml" -o birch.xml
(cd "$data/wards/inrc2" && khe import inrc2 -q Sc-cedar.txt H0-cedar-0.txt WD-cedar-0.txt WD-cedar-0.txt \
    --solution Sol-cedar-0-0.txt --solution Sol-cedar-0-1.txt) >cedar.xml
khe import cq14 -q "$data/wards/maple.txt" | solve - -o maple.xml
# With one time renamed, the old solution is invalid. The replanned archive keeps it as it was.
sed '1,/<SolutionGroups>/s/"Tue1"/"Tue0"/' "$data/awkward-names.xml" | solve - --from '<old>' -o replanned.xml
# These two give `check` a conflict and a warning.
sed '1,/<SolutionGroups>/s|</Duration>|&<Time Reference="Mon2"/>|' "$data/constraints/avoid-clashes.xml" |
    khe merge - "$data/constraints/link-events.xml" -X Example -o impossible.xml
cp ./*.xml "$folder/archives"

# Runs a command, and records its exit status and the name of the JSON that it prints, or - if it prints none.
run() {
    local name=$1 status=0 output=/dev/null
    shift
    [ "$name" = - ] || output=$folder/json/$name
    khe "$@" >"$output" 2>/dev/null || status=$?
    if [ "$status" = 2 ]; then
        echo "bad usage: khe $*" >&2
        exit 1
    fi
    printf '%s\t%s\t%s\n' "$status" "$name" "$*" >>"$folder/commands.tsv"
}

for archive in *.xml; do
    run "${archive%.xml}.info.json" info "$archive" --json
    run "${archive%.xml}.evaluate.json" evaluate "$archive" --json
done
run xhstt-constraints.details.json evaluate xhstt-constraints.xml --details --json -I Example
run xestt-constraints.details.json evaluate xestt-constraints.xml --details --json -I Example
run impossible.check.json check impossible.xml --json --work-limit 100000 --threads 1
run replanned.diff.json diff replanned.xml '<old>' khe --json
run xhstt-constraints.diff.json diff xhstt-constraints.xml Example khe --json -i SplitEvents,AssignResource
run - solve replanned.xml -o out.xml --from khe --pin Sums --change-penalty 5 --work-limit 1000 --report out.html
run - report maple.xml -o out.html
run - export maple.xml --format csv -o out.csv
run - export replanned.xml --format ics -o calendars --first-date 2027-01-11 --last-date 2027-01-22
run - merge birch.xml cedar.xml -o out.xml --keep 1
for form in -s -so -S -So; do
    run - "$form" xhstt-constraints.xml -n1 -X ps_soln_group=New es_off no_print
done
for form in -r -ro -R -Ro; do
    run - "$form" xhstt-constraints.xml -iAssignTime,LinkEvents -IExample es_off -s ps_make=2 -s
done
run - -w xhstt-constraints.xml -xAssignTime -Xkhe
run - -e xhstt-constraints.xml -n2
run - -m Both birch.xml -X cedar.xml
run - -v

# A value for each placeholder in the help.
examples() {
    case $1 in
    DURATION) echo 90 90s 0.5 5m 1h30m 5:0 1:0:0 ;;
    N | K | W) echo 2 ;;
    I/N) echo 1/2 ;;
    DATE) echo 2027-01-31 ;;
    HOURS,...) echo 08:30-09:20,09:25-10:15 ;;
    DAY,...) echo mon,tue ;;
    KEY=VALUE) echo es_off ;;
    *) echo name ;;
    esac
}

# Prints a line for each flag and choice of a command, and of the commands under it.
flags() {
    local help line flag value choices command=${*:+$* }
    local option='^ +((-[a-zA-Z]), )?(--[a-z0-9-]+)( <([^>]+)>)?'
    help=$(khe "$@" -h)
    while IFS= read -r line; do
        choices=$(sed -n 's/.*\[possible values: \([^]]*\)\].*/\1/p' <<<"$line" | tr -d ,)
        if [[ $line =~ $option ]]; then
            [ -z "${BASH_REMATCH[5]}" ] || choices=${choices:-$(examples "${BASH_REMATCH[5]}")}
            for flag in ${BASH_REMATCH[2]} ${BASH_REMATCH[3]}; do
                [ -n "$choices" ] || echo "$command$flag"
                for value in $choices; do echo "$command$flag=$value"; done
            done
        else
            for value in $choices; do echo "$command$value"; done
        fi
    done < <(sed '/^Examples:/,$d' <<<"$help" | grep -E '^ {2,6}[-<]')
    awk '/^$/ { on = 0 } on && $1 != "help" { print $1 } /^(Commands|Formats):/ { on = 1 }' <<<"$help" |
        while read -r value; do flags "$@" "$value"; done
}

# Prints each key of --set with its default, and with each word that the error for a wrong value offers.
keys() {
    local key default value
    khe solve --help | sed -n '/^Keys for --set/,$s/^  \([a-z0-9_]*\)=\([^ (]*\((.*)\)\?\) .*/\1 \2/p' |
        while read -r key default; do
            echo "solve --set=$key=${default/#cores/2}"
            for value in $(khe solve --set "$key=?" 2>&1 | sed -n 's/.*expected one of \([^;]*\);.*/\1/p' | tr -d ,); do
                [ "$value" = "$default" ] || echo "solve --set=$key=$value"
            done
        done
}

flags >"$folder/flags.txt"
keys >>"$folder/flags.txt"
