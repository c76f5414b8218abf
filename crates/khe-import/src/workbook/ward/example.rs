//! The ward that `khe new ward` writes. Its people are invented.

use jiff::ToSpan;
use jiff::civil::date;

use super::declared::{COVER, REQUESTS, RULES, SHIFTS, STAFF, WARD};
use super::model::Goal;
use crate::workbook::sheets::Content;

const SHIFT_ROWS: &str = "
    E | 07:00 | 15:00 | 7.5 |
    L | 13:30 | 21:30 | 7.5 |
    N | 21:00 | 07:30 | 10  | yes";

const COVER_ROWS: &str = "
    E    | 3 | Mon-Fri    |        | 4 | 5
    E    | 2 | Sat, Sun   |        | 3 | 3
    E    | 5 | 2027-03-17 |        |   | 6
    L    | 2 |            |        | 3 | 3
    N    | 2 |            |        |   | 2
    E, L | 1 |            | Senior |   |
    N    | 1 |            | IV     |   |";

const STAFF_ROWS: &str = "
    Amara Okafor   | Senior, IV | E, L | 130 | 150 | 5 | 2 | 2 | 2 |    |   |
    Ben Carter     | Senior, IV |      | 130 | 150 | 5 | 2 | 2 | 2 | 4  | 3 | 2
    Chloe Martin   | Senior     |      | 95  | 115 | 5 | 2 | 2 | 2 | 4  | 3 | 2
    Dev Patel      | Senior, IV |      | 130 | 150 | 5 | 2 | 2 | 2 | 4  | 3 | 2
    Elena Rossi    | Senior     | E, L | 100 | 120 | 4 | 2 | 2 | 2 |    |   |
    Farid Haddad   | Senior, IV |      | 130 | 150 | 5 | 2 | 2 | 2 | 4  | 3 | 2
    Grace Kim      | IV         |      | 130 | 150 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Hugo Lindqvist | IV         | N    | 120 | 140 | 4 | 2 | 2 | 2 | 14 | 4 | 2
    Ines Duarte    | IV         |      | 130 | 150 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Jack Murphy    |            |      | 95  | 115 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Kasia Nowak    | IV         |      | 130 | 150 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Liam Walsh     |            |      | 130 | 150 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Mei Tanaka     |            |      | 130 | 150 | 5 | 2 | 2 | 2 | 7  | 4 | 2
    Noor Rahman    | IV         |      | 100 | 120 | 4 | 2 | 2 | 2 | 6  | 3 | 2
    Oscar Webb     |            | E, L | 60  | 80  | 3 |   | 2 | 2 |    |   |
    Priya Nair     |            | E    | 60  | 80  | 3 |   | 2 | 1 |    |   |
    Rosa Alvarez   |            |      | 60  | 80  | 3 |   | 2 | 2 | 3  | 3 | 2";

/// The last three days of February, with a dot for a day off, and then requests by their days in March.
type RequestRow = (&'static str, &'static [(&'static str, &'static [usize])]);

const REQUEST_ROWS: [RequestRow; 17] = [
    ("E E E", &[("E!", &[3, 17])]),
    (". L L", &[("off", &[13, 14])]),
    ("L . .", &[("leave", &[8, 9, 10, 11, 12, 13, 14])]),
    ("E . .", &[("L", &[4, 5])]),
    (". . .", &[("off", &[3, 10, 24])]),
    (". . .", &[]),
    ("N N N", &[("off", &[19, 20, 21])]),
    ("N N N", &[]),
    ("L L L", &[("E", &[11, 12])]),
    ("E . .", &[("leave", &[22, 23, 24, 25, 26, 27, 28])]),
    (". E E", &[("leave", &[5])]),
    ("L L L", &[("N", &[15, 16, 17])]),
    ("E E E", &[("off", &[6, 7])]),
    (". . .", &[("off", &[26])]),
    (". . .", &[("L", &[9, 16, 23])]),
    (". . .", &[("off!", &[2, 9, 16, 23])]),
    (". . .", &[]),
];
const DAYS_BEFORE: usize = 3;
const DAYS: usize = 28;

pub(super) fn contents() -> Vec<Content> {
    let staff = Content::of_lines(&STAFF, STAFF_ROWS);
    let request = |(person, (worked, requests)): (&Vec<String>, RequestRow)| {
        let mut row = vec![person[0].clone()];
        row.extend(worked.split(' ').map(|shift| shift.replace('.', "")));
        row.resize(1 + DAYS_BEFORE + DAYS, String::new());
        for (word, days) in requests {
            days.iter().for_each(|day| (*word).clone_into(&mut row[DAYS_BEFORE + day]));
        }
        row
    };
    let mut requests = Content::new(&REQUESTS, staff.rows.iter().zip(REQUEST_ROWS).map(request).collect());
    requests.dates = date(2027, 2, 26).series(1.day()).take(DAYS_BEFORE + DAYS).collect();
    let rules = Goal::ALL.map(|goal| vec![goal.name().to_owned(), goal.default_importance().to_string()]);
    vec![
        Content::of_lines(&WARD, "2027-03-01 | 2027-03-28 | Maple Ward | Europe/London | 11"),
        Content::of_lines(&SHIFTS, SHIFT_ROWS),
        Content::of_lines(&COVER, COVER_ROWS),
        staff,
        requests,
        Content::new(&RULES, rules.into()),
    ]
}
