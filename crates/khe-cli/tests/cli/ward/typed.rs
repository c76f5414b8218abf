//! What people type into a ward's sheets, against the plain way to say the same.

use super::words::ward;
use super::{instance, workbook};

fn assert_same(sheet: &str, start: &str, typed: &str, plain: &str) {
    let [one, other] = [typed, plain].map(|end| instance(&ward(&[(sheet, &format!("{start}{end}"))])));
    assert!(one == other, "{typed} is not read as {plain}");
}

/// The errors, or else the warnings.
fn faults(changes: &[(&str, &str)]) -> String {
    let faults = workbook(&ward(changes)).read().map_or_else(|error| error.errors, |it| it.warnings);
    Vec::from_iter(faults.iter().map(ToString::to_string)).join("\n")
}

#[test]
fn nights_go_by_the_clock_until_a_cell_says_which_they_are() {
    let shifts = "Shift|Start|End|Night\nE|07:00|15:00\nN|21:00|07:00|";
    assert_same("Shifts", shifts, "", "yes");
    let staff = ("Staff", "Name|Max nights\nAnn|3\nBo");
    assert_eq!(faults(&[("Shifts", shifts), staff]), "");
    assert!(faults(&[("Shifts", &format!("{shifts}no")), staff]).contains("no shift is a night"));
}

#[test]
fn everyday_words_are_read() {
    for (typed, plain) in [("AL", "leave"), ("Annual leave", "leave"), ("Day off!", "off!"), ("E or N", "E / N")] {
        assert_same("Requests", "Name|2027-03-03\nAnn|", typed, plain);
    }
    for (typed, plain) in [("no nights", "E"), ("Not N", "E"), ("all but E", "N")] {
        assert_same("Staff", "Name|Shifts\nBo\nAnn|", typed, plain);
    }
    let days = [
        ("3 March", "2027-03-03"),
        ("Wed 3rd Mar", "2027-03-03"),
        ("2 March - 4 March", "2027-03-02..2027-03-04"),
        ("March 5, March 07", "2027-03-05, 2027-03-07"),
    ];
    for (typed, plain) in days {
        assert_same("Cover", "Shift|Min|Days\nE|1|", typed, plain);
    }
}

#[test]
fn a_slip_is_not_answered_with_its_opposite() {
    insta::assert_snapshot!(faults(&[
        ("Shifts", "Shift|Start|End\nEarly|07:00|15:00\nNight|21:00|07:00"),
        ("Cover", "Shift|Min|Days\nEarly|1|17 April"),
        ("Staff", "Name|Shifts\nAnn|Early, no nights\nBo|not Nihgt"),
        ("Requests", "Name|2027-03-01|2027-03-02\nAnn|not Night|E"),
    ]));
}

#[test]
fn limits_that_cannot_add_up_get_a_warning() {
    let month = ("Ward", "Start|End\n2027-03-01|2027-03-28");
    let staff = |column: &str, limit: &str| {
        format!("Name|Skills|{column}\nAnn|Senior|{limit}\nBo|Senior|{limit}\nCy||{limit}\nDi||{limit}")
    };
    let cover = ("Cover", "Shift|Min|Skill\nE, N|1\nE|1|Senior");
    assert_eq!(faults(&[month, cover, ("Staff", &staff("Max hours", "150"))]), "");
    assert_eq!(faults(&[month, cover, ("Staff", &staff("Max weekends", "2"))]), "");
    let seniors = "Name|Skills|Max weekends\nAnn|Senior|1\nBo|Senior|2\nCy\nDi".to_owned();
    let all = [staff("Max hours", "37.5"), staff("Max weekends", "1"), seniors];
    insta::assert_snapshot!(all.map(|staff| faults(&[month, cover, ("Staff", &staff)])).join("\n"));
}
