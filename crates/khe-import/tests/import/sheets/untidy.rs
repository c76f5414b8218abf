//! Workbooks as people keep them give the instance of the tidy one, or say why not.

use khe_import::workbook::{Imported, Workbook};
use rust_xlsxwriter::Format;

use super::{LESSONS, essence, faults, folder, read, sheet, xlsx};

#[track_caller]
fn assert_same(untidy: &Imported, tidy: &[(&str, &str)]) {
    assert_eq!(essence(untidy), essence(&folder(tidy).unwrap().read().unwrap()));
}

#[test]
fn titles_gaps_merges_formulas_and_totals_change_nothing() {
    let mut lessons = sheet(
        "LESSON",
        "| Lessons

         | teachers | Notes | PERIOD (a week) | classes | subject
         | Müller   | new   | =1+2@3          |         | Maths
         | Lien     |       | '2              |         | Art

         | teachers | Notes | PERIOD (a week) | classes | subject
         | Müller   |       | 3               | 7B      | Maths
         | Total    |       | =SUM(D4:D8)@8",
    );
    lessons.merge_range(0, 1, 0, 5, "Lessons", &Format::new()).unwrap();
    lessons.merge_range(3, 4, 4, 4, "\u{A0}7A ", &Format::new()).unwrap();
    let teachers = sheet("teacher", "Teachers\n\nTeacher\nMüller\nLien");
    let untidy = read(&xlsx([sheet("Budget", "Class | Periods\n9Z | 4"), teachers, lessons])).unwrap();
    assert_eq!(untidy.warnings, []);
    assert_same(&untidy, &[("Lessons.csv", LESSONS), ("Teachers.csv", "Teacher\nMüller\nLien")]);
}

#[test]
fn subtotals_are_passed_over_but_not_a_name_that_sounds_like_one() {
    let lessons = "Class,Subject,Periods\n7,Total fitness,3\n8,Art,2\nLower total,,5\n9,Sum,1\nUpper total,,1\n,,6";
    let imported = folder(&[("Lessons.csv", lessons)]).unwrap().read().unwrap();
    assert_eq!(
        Vec::from_iter(imported.archive.instances[0].events().iter().map(|it| it.duration)).iter().sum::<u32>(),
        6
    );
}

#[test]
fn csv_files_may_have_any_delimiter_encoding_and_prefix() {
    let utf16 = |text: String| Vec::from_iter(format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes));
    let western = |text: String| Vec::from_iter(text.chars().map(|it| it as u8));
    let forms = [
        ("Lessons.csv", format!("\u{FEFF}{}", LESSONS.replace('\n', "\r\n")).into_bytes()),
        (
            "my school-Lessons.csv",
            western(format!("Plan, 2027, draft, two, of, three\n\n{};;8\n", LESSONS.replace(',', ";"))),
        ),
        ("Lessons.csv", LESSONS.replacen('ü', "u\u{308}", 1).replace('2', "2.00E+00").into_bytes()),
        ("lessons.txt", utf16(LESSONS.replace(',', "\t"))),
        ("Sheet1.csv", format!("sep=;\n{}Summe;;8,00\n", LESSONS.replace(',', ";").replace('3', "3,0")).into_bytes()),
    ];
    for (name, bytes) in forms {
        let untidy = Workbook::from_csv("school", &[(name, &bytes)]).unwrap().read().unwrap();
        assert_eq!(untidy.warnings, [], "{name}");
        assert_same(&untidy, &[("Lessons.csv", LESSONS)]);
    }
}

#[test]
fn names_that_a_spreadsheet_converted_are_restored_where_that_is_certain() {
    let lessons = "Class | Subject | Periods | Split | Room | Times
        46394@d-mmm | Maths | 3 | =2+1@3 | 7@000 | 46447@d-mmm
        1000@0.00E+00 | Art | 2 | 2 | 1.1 | 4";
    let sheets = [("Lessons", lessons), ("Classes", "Class\n7/1\n'1E3"), ("Rooms", "Room\n'007\n'1.10")];
    let untidy = read(&xlsx(sheets.map(|(name, lines)| sheet(name, lines)))).unwrap();
    let tidy = "Class,Subject,Periods,Split,Room,Times\n7/1,Maths,3,2+1,007,1-3\n1E3,Art,2,2,1.10,4";
    assert_same(
        &untidy,
        &[("Lessons.csv", tidy), ("Classes.csv", "Class\n7/1\n1E3"), ("Rooms.csv", "Room\n007\n1.10")],
    );
    assert_eq!(untidy.warnings.len(), 4);
}

#[test]
fn a_date_that_a_csv_file_shows_for_a_name_is_restored_also_in_the_result() {
    let lessons = "Class,Subject,Periods\n01-Jul,Art,1\n07/01/27,Maths,1\n7/1,=\"1-Mar\",1";
    let workbook = folder(&[("Lessons.csv", lessons)]).unwrap();
    let untidy = workbook.read().unwrap();
    let tidy = read(&xlsx([sheet("Lessons", "Class|Subject|Periods\n7/1|Art|1\n7/1|Maths|1\n7/1|1-Mar|1")])).unwrap();
    assert_eq!((essence(&untidy), untidy.warnings.len()), (essence(&tidy), 2));
    let timetable = khe_platform::Solution::new(&untidy.archive.instances[0]).timetable();
    assert_eq!(read(&workbook.with_results(&timetable).unwrap()).unwrap().warnings, []);
}

#[test]
fn one_run_lists_every_error_and_whatever_is_not_read() {
    let lessons = "8C | Music | 2
        Class | Subject | Periods | Teacher | Rom | Times
        46394@d-mmm | Maths | 3 | Smiht | R1 | 46447@yyyy-mm-dd
        1000@0.00E+00 | Art | four | smith | | | stray
        7A | | '1,000 | =B9@#REF!";
    let sheets = [("Lessons", lessons), ("Teachers", "Teacher\nSmith"), ("Clases", "Class\n7A")];
    insta::assert_snapshot!(faults(read(&xlsx(sheets.map(|(name, lines)| sheet(name, lines))))));
}

fn ward(start: &str, end: &str, shift: &str) -> [(&'static str, String); 4] {
    [
        ("Ward.csv", format!("Start;End\n{start};{end}")),
        ("Shifts.csv", format!("Shift;Start;End;Hours;Night\nN;{shift}")),
        ("Cover.csv", "Shift;Min\nN;1".to_owned()),
        ("Staff.csv", "Name\nAda\nBo".to_owned()),
    ]
}

fn outcome(files: &[(&str, String)]) -> Result<Imported, khe_import::workbook::WorkbookError> {
    folder(&Vec::from_iter(files.iter().map(|(name, text)| (*name, text.as_str()))))?.read()
}

#[test]
fn dates_times_and_numbers_may_be_spelt_in_many_ways() {
    let tidy = ward("2027-03-05", "2027-03-14", "21:30;07:00;8.5;yes");
    let mut turned = tidy.clone();
    turned[0].1 = "Start;Fri 5 March 2027\nEnd;March 14, 2027".to_owned();
    for untidy in [
        ward("5.3.2027", "14.03.27", "21.30;7 Uhr;8,5;WAHR"),
        ward("3/5/2027", "3/14/2027", "09:30:00 PM;7:00 am;8:30;x"),
        ward("05/03/27", "14/03/27", "2130;07:00:00;8.50;1"),
        turned,
    ] {
        assert_eq!(essence(&outcome(&untidy).unwrap()), essence(&outcome(&tidy).unwrap()), "{untidy:?}");
    }
    let with_requests =
        |text: &str| essence(&outcome(&[&tidy[..], &[("Requests.csv", text.to_owned())]].concat()).unwrap());
    assert_eq!(
        with_requests(",March\nName,3/13/2027,3/6/2027\n,Sat,Sat\nAda,,leave"),
        with_requests("Name,2027-03-06\nAda,leave")
    );
    insta::assert_snapshot!(faults(outcome(&ward("3/5/2027", "30.2.2027", "25:00;7:00;8.5;perhaps"))));
}
