//! What `check` says of schools that have no timetable.

use khe_solvers::diagnosis::diagnose;
use khe_solvers::{Budget, Options};
use khe_testkit::Sheets;

use super::archive;

/// From rows of `Lessons`, `Teachers`, `Classes` and `Rooms`, in a week of three days of four periods.
fn conflicts([lessons, teachers, classes, rooms]: [&str; 4], rule: &str) -> String {
    let mut sheets = Sheets::of(&[
        ("Lessons", "Class|Subject|Periods|Teacher|Split|Room|Block|Times|Fixed"),
        ("Teachers", "Teacher|Away|Max per day|Min per day|Max in a row|Max days|Max gaps|Max periods|Subjects"),
        ("Classes", "Class|Away|Max per day|Min per day|Groups"),
        ("Rooms", "Room|Kind|Away"),
        ("Rules", "Rule|Importance"),
        ("Days", "Day|Periods\nMon|4\nTue|4\nWed|4"),
        ("Periods", "Period|Break after\n3|yes"),
    ]);
    let rows = [("Lessons", lessons), ("Teachers", teachers), ("Classes", classes), ("Rooms", rooms), ("Rules", rule)];
    rows.into_iter().for_each(|(sheet, rows)| sheets.add(sheet, rows));
    let mut options = Options::default();
    options.threads = 1;
    let diagnosis = diagnose(&archive(&sheets).instances[0], &options, Budget::work(20_000));
    assert!(!diagnosis.findings.is_empty() && diagnosis.warnings.is_empty(), "{lessons}: {:?}", diagnosis.warnings);
    diagnosis.findings.iter().map(|it| format!("{}\n", it.message)).collect()
}

#[test]
fn a_room_is_not_said_to_be_away_when_its_teacher_is() {
    let lessons = "7A|Art|3|Lien||Studio\n7B|Art|3|Lien||Studio\n7A|Music|2|Lien";
    let said = conflicts([lessons, "Lien|Tue-Wed", "", ""], "");
    assert!(said.contains("Lien is away so much") && said.contains("Studio is needed for 6 periods"), "{said}");
}

#[test]
fn conflicts_are_told_by_their_cells() {
    let schools = [
        ["7A|Art|5|Lien\n7B|Art|4|Lien", "Lien|Mon", "", ""],
        ["7A|Art|7\n7A|Maths|6", "", "", ""],
        ["7A|Art|7|Lien", "Lien||2", "", ""],
        ["7A|Art|7|Lien", "Lien||3|||2", "", ""],
        ["7A|Art|3|Lien", "Lien||2|2", "", ""],
        ["7A|Art|3|Lien|3", "Lien||||2", "", ""],
        ["7A|Art|2|Lien|||||Mon 1, Mon 4", "Lien||||||1", "", ""],
        ["7A|Art|4|Lien", "Lien|||||||3", "", ""],
        ["7A|Art|4|?\n7B|Art|4|?", "Lien|||||||4|Art\nNg|||||||3|Art", "", ""],
        ["7A|Art|1|Lien|||||Mon 1", "Lien|Mon", "", ""],
        ["7A|Art|1|Lien|||||Mon 1\n7B|Art|1|Lien|||||Mon 1", "", "", ""],
        ["7A|Art|4|||||1", "", "", ""],
        ["7A|Art|8||2+2+2+2", "", "", ""],
        ["7A|Science|9|||Lab\n7B|Science|9|||Lab", "", "", "L1|Lab|Mon\nL2|Lab|Tue"],
        ["7A|French|5|Ng|||Options\n7A|German|5|Roy|||Options", "Ng|Mon\nRoy|Tue", "", ""],
        ["7A Boys|Sport|7\n7A French|French|6", "", "7A||||Boys, Girls; French, German", ""],
        ["7A|Art|5", "", "7A|||2", ""],
        ["7A|Art|9", "", "7A|Wed", ""],
    ];
    let wishes =
        [("7A|Art|4", "A subject once a day|must"), ("7A|Art|1|||||2", "Classes start in the first period|must")];
    let wishes = wishes.map(|(lessons, rule)| conflicts([lessons, "", "", ""], rule));
    insta::assert_snapshot!([schools.map(|school| conflicts(school, "")).join("\n"), wishes.join("\n")].join("\n"));
}
