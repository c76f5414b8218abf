//! The examples at the end of each command's help.

pub(crate) const ALL: &str = "\
Examples:
  khe new school -o school.xlsx
  khe solve school.xlsx -o timetable.xlsx
  khe check school.xml
  khe solve school.xml -o timetable.xml --time-limit 5m
  khe report timetable.xml -o timetable.html
  khe solve school.fet -o solved.fet --report school.html
  khe import cq14 ward.txt -o ward.xml";

pub(crate) const NEW: &str = "\
Examples:
  khe new school -o school.xlsx
  khe new ward --blank -o ward.xlsx";

pub(crate) const SOLVE: &str = "\
Examples:
  khe solve school.xlsx -o timetable.xlsx --time-limit 30s
  khe solve timetable.xlsx --from timetable -o repaired.xlsx
  khe solve school.xml -o timetable.xml --time-limit 5m --report timetable.html
  khe solve school.fet -o solved.fet --report school.html
  khe solve timetable.xml -o timetable.xml --from khe --change-penalty 10 --pin Smith,7A-Maths
  khe solve edited.xml -o new.xml --from-file old.xml --change-penalty 10 --pin Mon..Wed
  khe solve archive.xml -o part-3.xml --runs 8 --work-limit 50000000 --threads 2 --shard 3/8";

pub(crate) const EVALUATE: &str = "\
Examples:
  khe evaluate timetable.xml --details
  khe evaluate first.xml second.xml --json";

pub(crate) const INFO: &str = "\
Examples:
  khe info school.xml";

pub(crate) const CHECK: &str = "\
Examples:
  khe check school.xml
  khe check archive.xml -i North --time-limit 2m --json";

pub(crate) const REPORT: &str = "\
Examples:
  khe report timetable.xml -o timetable.html
  khe report archive.xml -i North --group autumn -o north.html";

pub(crate) const EXPORT: &str = "\
Examples:
  khe export timetable.xml --format xlsx -o timetable.xlsx
  khe export timetable.xml --format csv -o timetable.csv
  khe export roster.xml --format csv --grid -o roster.csv
  khe export timetable.xml --format ics -o calendars --first-date 2027-01-11 --last-date 2027-03-26 \\
      --period-times 08:30-09:20,09:25-10:15,10:35-11:25,11:30-12:20,13:20-14:10,14:15-15:05 \\
      --holidays 2027-02-22..2027-02-26 --time-zone Europe/Oslo
  khe export timetable.xml --format fet --original school.fet -o solved.fet
  khe export roster.xml --format inrc1 -o solution.xml";

pub(crate) const DIFF: &str = "\
Examples:
  khe diff timetable.xml khe khe-2
  khe diff autumn.xml spring.xml";

pub(crate) const IMPORT: &str = "\
Examples:
  khe import sheet school.xlsx -o school.xml
  khe import fet school.fet -o school.xml
  khe import fet solved.fet --locks-as-solution -o last-term.xml
  khe import cq14 Instance1.txt -o ward.xml
  khe import inrc1 sprint01.xml -o ward.xml
  khe import inrc2 Sc-n005w4.txt H0-n005w4-0.txt WD-n005w4-1.txt WD-n005w4-2.txt -o ward.xml";

pub(crate) const MERGE: &str = "\
Examples:
  khe merge part-*.xml -o all.xml --keep 1";

pub(crate) const COMPLETIONS: &str = "\
Examples:
  khe completions bash > ~/.local/share/bash-completion/completions/khe
  khe completions fish > ~/.config/fish/completions/khe.fish";
