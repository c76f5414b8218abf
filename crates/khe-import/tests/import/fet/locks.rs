//! Locks: as rules, as a solution, and written back.

use khe_import::{Source, fet};
use khe_platform::{Solution, Timetable};

use super::{SCHOOL, instance, locks, read, school, timetable, verdict};

const ROOMS: &str = "SubjectPreferredRooms 50 Subject=Art Preferred_Room=R1 Preferred_Room=V";
const PLACES: &str = "0.0@R1 0.1@V+R1+Tiny 1.2 3.3";

fn solved() -> Timetable {
    timetable(&school(&(ROOMS.to_owned() + &locks(PLACES))))
}

fn write(original: &str, timetable: &Timetable) -> (String, Vec<String>) {
    let mut exported = fet::write_locks(Source::new("school.fet", original), timetable).unwrap();
    (exported.files.remove(0).1, exported.warnings)
}

#[test]
fn locks_are_hard_and_other_rules_still_charge_them() {
    let locked = |rules: &str| instance(&school(&format!("{rules}{}", locks(PLACES))));
    assert_eq!(verdict(&Solution::new(&locked(ROOMS)).timetable()), Some(0));
    let charged = locked("ActivityPreferredDay 30 Activity_Id=1 Day=D2");
    let mut solution = Solution::new(&charged);
    let first = solution.meets().next().unwrap();
    for (time, expected) in charged.times().ids().step_by(8).zip([Some(300), None]) {
        solution.move_meet(first, time).unwrap();
        assert_eq!(verdict(&solution.timetable()), expected);
    }
}

#[test]
fn only_removable_locks_become_a_solution() {
    let permanent = school("ActivityPreferredStartingTime 100 Activity_Id=1 Day=D0 Hour=H0 Permanently_Locked=true");
    assert!(read(&permanent, |it| it.locks_as_solution = true).unwrap().archive.groups.is_empty());
    assert_eq!(solved().instance(), &instance(&school(ROOMS)));
}

#[test]
fn a_solution_from_locks_has_the_places_that_stay_hard_and_those_that_break_rules() {
    let total = |rules: &str, places| verdict(&timetable(&school(&(rules.to_owned() + &locks(places)))));
    assert_eq!(total(ROOMS, "0.0@R1 0.1@R2 1.2 3.3"), Some(500));
    let fixed =
        "ActivityPreferredStartingTime 100 Activity_Id=4 Day=D0 Hour=H0; ActivityPreferredDay 7 Activity_Id=4 Day=D1";
    assert_eq!([total(fixed, "0.0 0.1 1.2"), total(fixed, "0.0 0.1 1.2 1.0")], [Some(70), None]);
    let one_fits = "ActivityPreferredRooms 100 Activity_Id=1 Preferred_Room=R1 Preferred_Room=Tiny";
    assert_eq!(total(one_fits, "0.0@Tiny 0.1 1.2 3.3"), None);
}

#[test]
fn written_locks_read_back_and_leave_the_rest_alone() {
    let original = format!("\u{FEFF}{}", school(ROOMS).replace("</fet>", "<!-- kept --></fet>").replace('\n', "\r\n"));
    let (written, warnings) = write(&original, &solved());
    assert_eq!((timetable(&written), warnings), (solved(), Vec::new()));
    let (before, after) = original.split_once("</Time_Constraints_List>").unwrap();
    let (between, _) = after.split_once("</fet>").unwrap();
    let added = written.strip_prefix(before).unwrap().strip_suffix("</fet>\r\n").unwrap();
    assert!(added.contains(&format!("</Time_Constraints_List>{between}<Space_Constraints_List>")));
    assert_eq!(written.matches('\n').count(), written.matches("\r\n").count());
    assert_eq!(write(&written, &solved()).0, written);
}

#[test]
fn version_7_gets_short_names_and_names_stay_text() {
    let adapt =
        |text: String| text.replace("6.8.5", "7.4.2").replace(">D0<", "> M&amp;&lt;n<").replace("UTF-8", "ISO-8859-1");
    let solved = timetable(&adapt(school(&(ROOMS.to_owned() + &locks(PLACES)))));
    let original = adapt(SCHOOL.replace(">\n</Time_Constraints_List>", "/>"));
    let written = write(&original, &solved).0;
    assert!(written.starts_with("<?xml version=\"1.0\" encoding=\"UTF-8\"?>"));
    insta::assert_snapshot!(written.split_once("</Rooms_List>\n").unwrap().1);
}

#[test]
fn a_new_timetable_replaces_removable_locks_but_not_permanent_ones() {
    let old = school(&(ROOMS.to_owned() + &locks("0.0@V+R1+R2 2.1@V+R1+R2 1.2@R2 0.0")));
    assert_eq!(timetable(&write(&old, &solved()).0), solved());
    let (written, warnings) =
        write(&school("ActivityPreferredStartingTime 100 Activity_Id=4 Day=D0 Hour=H0"), &solved());
    assert_eq!(written.matches("<Activity_Id>4<").count(), 1);
    assert_eq!(warnings, ["the timetable contradicts 1 permanent lock, which the file keeps (line 24)"]);
}

#[test]
fn an_unfinished_timetable_is_written_with_warnings() {
    let (written, warnings) = write(SCHOOL, &timetable(&school(&locks("0.0 0.1 0.2"))));
    assert_eq!(written.matches("<ConstraintActivityPreferredStartingTime>").count(), 3);
    let untimed = "no time is locked for Maths Y2 #4, which the timetable splits or leaves without one";
    assert_eq!(warnings, [untimed, "the timetable has hard cost 1, so FET will refuse it"]);
}

#[test]
fn a_timetable_of_another_school_is_refused() {
    let changes = [
        ("H3", "H4"),
        ("<Id>4<", "<Id>6<"),
        ("<Id>4</Id>", "<Id>4</Id><Active>false</Active>"),
        ("<Duration>2", "<Duration>1"),
        ("<Teacher>Bo", "<Teacher>Ada"),
        ("Tiny", "Small"),
    ];
    let refusal = |(old, new)| {
        fet::write_locks(Source::new("other.fet", &SCHOOL.replace(old, new)), &solved()).unwrap_err().to_string()
    };
    insta::assert_snapshot!(changes.map(refusal).join("\n"));
}
