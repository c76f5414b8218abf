//! Schools as the cells of a workbook.

use crate::{Dice, Sheets};

const LESSONS: &str = "Class|Subject|Periods|Teacher|Split|Room|Block|Times|Fixed|Week";
const TEACHERS: &str =
    "Teacher|Away|Prefers free|Max per day|Min per day|Max in a row|Max days|Max gaps|Max periods|Subjects";
const CLASSES: &str = "Class|Size|Home room|Away|Max per day|Min per day|Groups";
const ROOMS: &str = "Room|Kind|Size|Building|Away";
const DAYS: [&str; 5] = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const RULES: [&str; 8] = [
    "Classes have no gaps",
    "Classes start in the first period",
    "A subject once a day",
    "Prefers free",
    "Teachers have few gaps",
    "A lesson keeps its room",
    "Even days",
    "Few changes of building",
];

/// A subject, its teachers for every 40 classes, and the kind and the number of its rooms.
const DEPARTMENTS: [(&str, u32, &str, u32); 14] = [
    ("English", 11, "", 0),
    ("Maths", 11, "", 0),
    ("Science", 9, "Lab", 8),
    ("History", 5, "", 0),
    ("Geography", 5, "", 0),
    ("Art", 5, "Studio", 4),
    ("Music", 3, "Music room", 2),
    ("Sport", 5, "Gym", 5),
    ("French", 3, "", 0),
    ("German", 3, "", 0),
    ("Spanish", 3, "Seminar room", 3),
    ("Design", 4, "Workshop", 4),
    ("Computing", 4, "IT room", 4),
    ("Ethics", 9, "", 0),
];

fn headed() -> Sheets {
    let mut sheets = Sheets::default();
    for (sheet, headings) in [("Lessons", LESSONS), ("Teachers", TEACHERS), ("Classes", CLASSES), ("Rooms", ROOMS)] {
        sheets.add(sheet, headings);
    }
    sheets
}

/// A school of so many classes, a multiple of 40, with two teachers for each and most columns in use. Each class has
/// 32 of the week's 35 periods.
pub fn realistic_school(seed: u64, classes: u32) -> Sheets {
    let (mut dice, mut sheets) = (Dice::new(seed), headed());
    sheets.add("Days", "Day|Periods\nMon|7\nTue|7\nWed|7\nThu|7\nFri|7");
    sheets.add("Periods", "Period|Start|End|Break after\n1|08:30|09:15\n2|09:20|10:05|yes\n3|10:25|11:10");
    sheets.add("Periods", "4|11:15|12:00|yes\n5|12:50|13:35\n6|13:40|14:25\n7|14:30|15:15");
    let staff = |subject: &str| {
        let department = DEPARTMENTS.iter().find(|it| it.0 == subject).expect("every subject has a department");
        (department.1 * classes).div_ceil(40)
    };
    for (subject, _, kind, rooms) in DEPARTMENTS {
        for number in 1..=staff(subject) {
            let day = DAYS[number as usize % 5];
            let limits = match dice.below(6) {
                0 => format!("{day}||7"),
                1 => format!("{day} 1-2||6||5"),
                2 => "||7|||4".to_owned(),
                3 => format!("|{day} 5-7|6|2"),
                4 => "||6||||8".to_owned(),
                _ => "|7|6||5".to_owned(),
            };
            let padding = "|".repeat(7 - limits.matches('|').count());
            sheets.add("Teachers", &format!("{subject} {number}|{limits}{padding}24|{subject}"));
        }
        for number in 1..=(rooms * classes).div_ceil(40) {
            sheets.add("Rooms", &format!("{kind} {number}|{kind}|{}|Annex", if number % 4 == 0 { 26 } else { 32 }));
        }
    }
    for class in 0..classes {
        let name =
            |class: u32| format!("{}{}{}", 7 + class / 8 % 5, char::from(b'A' + (class % 8) as u8), class / 40 + 1);
        let (own, pair) = (name(class), class / 2);
        sheets.add("Classes", &format!("{own}|{}|Room {own}||7|5|Boys, Girls; Red, Blue", 22 + dice.below(9)));
        sheets.add("Rooms", &format!("Room {own}|Classroom|32|Main"));
        let nth = |subject: &str, turn: u32| format!("{subject} {}", turn % staff(subject) + 1);
        let mut add =
            |class: &str, subject: &str, rest: String| sheets.add("Lessons", &format!("{class}|{subject}|{rest}"));
        add(&own, "English", format!("5|{}", nth("English", class)));
        add(&own, "Maths", format!("5|{}||||1-6", nth("Maths", class)));
        add(&own, "Science", format!("4|{}|2+1+1|Lab", nth("Science", class)));
        add(&own, "History", "2|?".to_owned());
        add(&own, "Geography", format!("2|{} / {}", nth("Geography", class), nth("Geography", class + 1)));
        add(&own, "Art", format!("2|{}|2|Studio", nth("Art", class)));
        add(&own, "Music", format!("1|{}||Music room", nth("Music", class)));
        add(&own, "Ethics", format!("2|{}, {}", nth("Ethics", 2 * class), nth("Ethics", 2 * class + 1)));
        add(&format!("{own} Red"), "Design", format!("2|{}||Workshop", nth("Design", class)));
        add(&format!("{own} Blue"), "Computing", format!("2|{}||IT room", nth("Computing", class)));
        // It is the day after the one on which the tutor may be away.
        let day = DAYS[(class % staff("English") + 2) as usize % 5];
        let fixed = if class % 8 == 0 { format!("{day} 1") } else { String::new() };
        add(&own, "Tutor time", format!("1|{}|||||{fixed}", nth("English", class)));
        add(&own, "Study", "1".to_owned());
        if class % 2 == 1 {
            let other = name(class - 1);
            for (group, turn) in [("Boys", 2 * pair), ("Girls", 2 * pair + 1)] {
                add(
                    &format!("{other} {group}, {own} {group}"),
                    "Sport",
                    format!("2|{}|2|Gym|Sport {own}", nth("Sport", turn)),
                );
            }
            for (subject, room) in [("French", ""), ("German", ""), ("Spanish", "Seminar room")] {
                add(&format!("{other}, {own}"), subject, format!("3|{}||{room}|Languages {own}", nth(subject, pair)));
            }
        }
    }
    sheets
}

struct Maker(Dice);

impl Maker {
    fn one_of(&mut self, texts: &[&str]) -> String {
        texts[self.0.below(texts.len() as u32) as usize].to_owned()
    }

    /// Mostly nothing.
    fn seldom(&mut self, texts: &[&str]) -> String {
        if self.0.one_in(4) { self.one_of(texts) } else { String::new() }
    }

    fn times(&mut self) -> String {
        self.seldom(&["Mon", "Tue 3", "Wed 1-2", "Mon-Tue 2", "4", "1, Thu 2-4", "Wed-Thu"])
    }

    /// The cells from Periods to Room.
    fn lesson(&mut self) -> String {
        let (periods, split) = [(1, ""), (2, ""), (2, "2"), (3, "2+1"), (3, ""), (4, "3+1")][self.0.below(6) as usize];
        let teacher = self.one_of(&["Ada", "Bo", "Cy", "Di", "?", "Ada / Di", "Bo, Cy", "Ada, ?", ""]);
        format!("{periods}|{teacher}|{split}|{}", self.one_of(&["", "", "Lab", "Hall", "R1 / Hall", "?"]))
    }
}

/// A school of three classes in which every column is used now and then. It need not have a timetable.
pub fn random_school_sheets(seed: u64) -> Sheets {
    let (mut maker, mut sheets) = (Maker(Dice::new(seed)), headed());
    let week = if maker.0.one_in(4) { "A, B" } else { "" };
    sheets.add("Days", "Day|Periods|Week");
    DAYS[..4].iter().for_each(|day| sheets.add("Days", &format!("{day}|{}|{week}", 5 + maker.0.below(2))));
    sheets.add("Periods", "Period|Break after|Day\n3|yes\n1|yes|Tue");
    sheets.add("Rooms", "R1||30|Main\nR2||30|Main\nL1|Lab|60|Annex");
    sheets.add("Rooms", &format!("L2|Lab|22|Annex|{}\nHall||||{}", maker.times(), maker.times()));
    for name in ["Ada", "Bo", "Cy", "Di"] {
        let limits =
            [&["3", "4"], &["2", "2"], &["2", "3"], &["2", "3"], &["0", "1"], &["6", "9"]].map(|it| maker.seldom(it));
        let subjects = if name == "Cy" { "Art" } else { "Maths, Art, Music" };
        sheets.add("Teachers", &format!("{name}|{}|{}|{}|{subjects}", maker.times(), maker.times(), limits.join("|")));
    }
    for (name, home) in [("7A", "R1"), ("7B", "R2"), ("8A", "")] {
        let (size, away) = (18 + maker.0.below(10), maker.times());
        let limits = [&["3", "4"], &["1", "2"]].map(|it| maker.seldom(it)).join("|");
        sheets.add("Classes", &format!("{name}|{size}|{home}|{away}|{limits}|Boys, Girls; Red, Blue"));
        for subject in ["Maths", "Art"] {
            let (lesson, times) = (maker.lesson(), maker.seldom(&["1-3", "Mon-Wed", "Tue, Thu 1-5"]));
            let own_week = if week.is_empty() { String::new() } else { maker.seldom(&["A", "B", "any"]) };
            sheets.add("Lessons", &format!("{name}|{subject}|{lesson}||{times}||{own_week}"));
        }
    }
    let rows = [
        "7A Boys|Music|2|Cy||Hall\n7A Girls|Music|2|Di||Lab",
        "7A Red|Maths|1|?||L1",
        "7A, 7B|French|2|Ada||R1|Options\n7A, 7B|German|2|Bo / Di||Lab|Options",
        "7B Boys, 8A Boys|Sport|2|Cy|2|Hall|Sport\n7B Girls, 8A Girls|Sport|2|Di||Lab|Sport",
        "8A|Drama|3|Bo|2+1||||Wed 4, Thu 1",
        "7B|Choir|2|||Hall|||Thu 5",
    ];
    maker.0.some(2, rows).into_iter().for_each(|rows| sheets.add("Lessons", rows));
    sheets.add("Rules", "Rule|Importance");
    for rule in maker.0.some(2, RULES) {
        sheets.add("Rules", &format!("{rule}|{}", maker.one_of(&["must", "high", "medium", "low", "off", "7"])));
    }
    sheets
}
