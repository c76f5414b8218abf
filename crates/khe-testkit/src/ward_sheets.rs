//! Wards as the cells of a workbook.

use jiff::ToSpan;
use jiff::civil::{Date, date};

use crate::{Dice, Sheets};

const STAFF: &str = "Name|Skills|Shifts|Min hours|Max hours|Max in a row|Min in a row|Min off in a row|Max weekends|\
                     Max nights|Max nights in a row|Off after nights";
const RULES: [&str; 6] = ["Wanted cover", "Requests", "Whole weekends", "Fair hours", "Fair nights", "Fair weekends"];

impl Sheets {
    fn add_dates(&mut self, first: Date, days: u32) {
        let dates = first.series(1.day()).take(days as usize).map(|date| format!("|{date}"));
        self.add("Requests", &format!("Name{}", String::from_iter(dates)));
    }
}

/// March 2027 on a ward of so many nurses, from about 20 up, with most columns in use. The clocks change in it.
pub fn realistic_ward(seed: u64, nurses: u32) -> Sheets {
    const DAYS_BEFORE: u32 = 4;
    const DAYS: u32 = 31;
    let (mut dice, mut sheets) = (Dice::new(seed), Sheets::default());
    sheets.add("Ward", "Start|End|Name|Time zone|Min rest\n2027-03-01|2027-03-31|Generated ward|Europe/Berlin|11");
    sheets.add("Shifts", "Shift|Start|End|Hours|Night\nE|06:30|14:30|7.5\nL|13:30|21:30|7.5\nD|07:00|19:30|11.5");
    sheets.add("Shifts", "N|21:00|07:00||yes");
    sheets.add("Cover", "Shift|Min|Days|Skill|Wanted|Max");
    // The numbers are for every 60 nurses.
    let scaled = |count: u32| (count * nurses).div_ceil(60);
    for (shift, days, min, wanted, max) in [
        ("E", "Mon-Fri", 10, 12, 14),
        ("E", "Sat, Sun", 7, 8, 9),
        ("E", "2027-03-17", 13, 14, 16),
        ("L", "Mon-Fri", 8, 10, 11),
        ("L", "Sat, Sun", 6, 7, 8),
        ("D", "", 2, 3, 4),
        ("N", "", 6, 6, 7),
    ] {
        sheets.add("Cover", &format!("{shift}|{}|{days}||{}|{}", scaled(min), scaled(wanted), scaled(max)));
    }
    sheets.add("Cover", &format!("E, L|{}||Senior\nN|{}||Senior\nE, L, N|{}||IV", scaled(2), scaled(1), scaled(2)));
    sheets.add("Staff", STAFF);
    sheets.add_dates(date(2027, 2, 25), DAYS_BEFORE + DAYS);
    for nurse in 0..nurses {
        let skills = [(nurse % 3 == 0).then_some("Senior"), (nurse % 2 == 0).then_some("IV")];
        let skills = Vec::from_iter(skills.into_iter().flatten()).join(", ");
        let allowed = if dice.one_in(6) { "E, L, D" } else { "" };
        let (hours, in_a_row) = [(168, 5), (168, 5), (168, 6), (134, 4), (84, 4)][dice.below(5) as usize];
        let leave = if dice.one_in(4) { 3 + dice.below(8) } else { 0 };
        let (most, nights) = (hours * (DAYS - leave) / DAYS, 2 + hours / 30);
        let limits = format!("{}|{most}|{in_a_row}|2|2|{}|{nights}|4|2", most * 4 / 5, 2 + dice.below(2));
        sheets.add("Staff", &format!("Nurse {nurse:03}|{skills}|{allowed}|{limits}"));

        let tail = ["|||", "|||", "E|E||", "||E|E", "L|L|L|", "|E|L|L", "|||L", "N|N||", "||N|N"];
        let tail = tail[dice.below(if allowed.is_empty() { 9 } else { 7 }) as usize];
        let mut cells = vec![""; DAYS as usize];
        for _ in 0..dice.below(6) {
            cells[dice.below(DAYS) as usize] = ["off", "off", "E", "L"][dice.below(4) as usize];
        }
        let first = 3 + dice.below(DAYS - leave - 3) as usize;
        cells[first..first + leave as usize].fill("leave");
        if leave == 0 && dice.one_in(8) {
            cells[8 + dice.below(15) as usize] = "E!";
        }
        sheets.add("Requests", &format!("Nurse {nurse:03}|{tail}|{}", cells.join("|")));
    }
    sheets
}

/// A small ward of any dates, shifts and limits, in which every column is used now and then. It may have no roster.
pub fn random_ward_sheets(seed: u64) -> Sheets {
    let (dice, mut sheets) = (&mut Dice::new(seed), Sheets::default());
    let one_of = |dice: &mut Dice, words: &[&'static str]| words[dice.below(words.len() as u32) as usize];
    // The clocks change within a few days of these dates.
    let first = [date(2027, 3, 21), date(2027, 10, 24)][dice.below(2) as usize] + i64::from(dice.below(9)).days();
    let (days, before) = (7 + dice.below(9), dice.below(5));
    let on = |day: u32| first + i64::from(day).days();
    let (zone, rest) =
        (one_of(dice, &["Europe/Oslo", "Europe/London", ""]), one_of(dice, &["", "0", "8", "16", "24.5"]));
    sheets.add("Ward", &format!("Start|End|Time zone|Min rest\n{first}|{}|{zone}|{rest}", on(days - 1)));
    sheets.add("Shifts", "Shift|Start|End|Hours|Night");
    sheets.add("Shifts", one_of(dice, &["E|06:00|14:00||", "E|07:00|15:00|7.5|", "E|07:00|19:30|11.75|"]));
    sheets.add("Shifts", one_of(dice, &["L|14:00|22:00||", "L|16:00|00:00|7.7|", "L|17:00|01:00||"]));
    sheets.add("Shifts", one_of(dice, &["N|22:00|06:00||yes", "N|21:00|07:15|10|yes", "N|00:00|08:00||yes"]));
    sheets.add("Cover", "Shift|Min|Days|Skill|Wanted|Max");
    for shift in ["E", "L", "N"] {
        let dated = on(dice.below(days)).to_string();
        let some = dice.some(2, [("Sat, Sun", ""), (dated.as_str(), ""), ("", "Senior")]);
        for (days, skill) in [(one_of(dice, &["", "Mon, Tue, Wed, Thu, Fri"]), "")].into_iter().chain(some) {
            let (wanted, max) = (one_of(dice, &["", "2"]), one_of(dice, &["", "2", "3"]));
            sheets.add("Cover", &format!("{shift}|{}|{days}|{skill}|{wanted}|{max}", dice.below(2)));
        }
    }
    sheets.add("Staff", STAFF);
    sheets.add_dates(first - i64::from(before).days(), before + days + 1);
    for nurse in 0..8 {
        let columns: [&[&str]; 11] = [
            &["Senior", if nurse < 3 { "IV, Senior" } else { "" }],
            &["", "", "", "E, L", "N, L"],
            &["", "", "16", "22.5"],
            &["", "45", "70.25"],
            &["", "3", "4"],
            &["", "", "2", "3"],
            &["", "", "2", "3"],
            &["", "1", "2"],
            &["", "0", "3", "5"],
            &["", "2", "3"],
            &["", "1", "2", "3"],
        ];
        sheets.add("Staff", &format!("P{nurse}|{}", columns.map(|words| one_of(dice, words)).join("|")));
        let mut cells = Vec::from_iter((0..before).map(|_| one_of(dice, &["", "", "off", "E", "L", "N"])));
        let entries = ["leave", "leave", "leave", "off", "off", "E", "L", "N", "L!", "off!"];
        cells.extend((0..days).map(|_| if dice.one_in(7) { one_of(dice, &entries) } else { "" }));
        cells.push(one_of(dice, &["", "", "leave"]));
        sheets.add("Requests", &format!("P{nurse}|{}", cells.join("|")));
    }
    sheets.add("Rules", "Rule|Importance");
    for rule in RULES {
        sheets.add("Rules", &format!("{rule}|{}", one_of(dice, &["high", "medium", "low", "off", "7"])));
    }
    sheets
}
