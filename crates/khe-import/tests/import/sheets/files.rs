//! OpenDocument, date systems, damaged files and the limits.

use std::io::{Cursor, Read, Write};

use khe_import::workbook::Workbook;
use rust_xlsxwriter::Format;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{LESSONS, essence, faults, folder, read, sheet, xlsx};

fn zipped(parts: &[(String, String)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        writer.start_file(name.as_str(), SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// The same file with a replacement in each of its parts.
fn edited(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut package = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |index| {
        let (mut part, mut text) = (package.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        (String::from_utf8_lossy(part.name_raw()).into_owned(), text.replace(old, new))
    };
    zipped(&Vec::from_iter((0..ZipArchive::new(Cursor::new(bytes)).unwrap().len()).map(part)))
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(r#"<o:spreadsheet><t:table t:name="Lessons">{rows}</t:table></o:spreadsheet>"#);
    zipped(&[("content.xml".to_owned(), content)])
}

fn text_cells(texts: &str) -> String {
    texts
        .split(',')
        .map(|it| format!(r#"<t:table-cell o:value-type="string"><x:p>{it}</x:p></t:table-cell>"#))
        .collect()
}

#[test]
fn an_ods_file_has_merged_cells_comments_and_repeated_empty_rows() {
    let first = r#"<t:table-cell t:number-rows-spanned="2"><o:annotation><x:p>Ask</x:p></o:annotation><x:p>7<x:span>A</x:span></x:p></t:table-cell>"#;
    let three = r#"<t:table-cell t:formula="of:=1+2" o:value-type="float" o:value="3"><x:p>3,0</x:p></t:table-cell>"#;
    let rows = [
        text_cells("Class,Subject,Periods,Teacher"),
        format!("{first}{}{three}{}", text_cells("Maths"), text_cells("M&#252;ller")),
        format!("<t:covered-table-cell/>{}", text_cells("Art,2,Lien")),
        text_cells("7B,Maths,3,Müller"),
    ];
    let padding = r#"<t:table-row t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>"#;
    let rows = String::from_iter(rows.map(|row| format!("<t:table-row>{row}</t:table-row>"))) + padding;
    assert_eq!(
        essence(&read(&ods(&rows)).unwrap()),
        essence(&folder(&[("Lessons.csv", LESSONS)]).unwrap().read().unwrap())
    );
}

#[test]
fn both_date_systems_give_the_same_ward() {
    let ward = |start: u32| {
        xlsx([
            sheet("Ward", &format!("Start | End\n{start}@d/m/yy | {}@d/m/yy", start + 6)),
            sheet("Shifts", "Shift | Start | End\nE | 0.25@h:mm | 0.5@h:mm AM/PM"),
            sheet("Cover", "Shift | Min\nE | 1"),
            sheet("Staff", "Name\nAda"),
        ])
    };
    let usual = read(&ward(46_447)).unwrap();
    assert!(essence(&usual).contains("2027-03-01"));
    assert_eq!(read(&edited(&ward(46_447 - 1462), "<workbookPr ", r#"<workbookPr date1904="1" "#)).unwrap(), usual);
}

#[test]
fn one_far_cell_costs_nothing() {
    let mut lessons = sheet("Lessons", &LESSONS.replace(',', "|"));
    lessons.write(1_048_575, 16_383, "far").unwrap();
    assert!(faults(read(&xlsx([lessons]))).starts_with("warning: Lessons!XFD1048576: this column has no heading"));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let plain = xlsx([sheet("Lessons", "Class | Subject | Periods\n7A | Art | =7*11@77")]);
    let mut merged = sheet("Lessons", &LESSONS.replace(',', "|"));
    merged.merge_range(9, 0, 9, 1, "wide", &Format::new()).unwrap();
    let mut oversized = plain.clone();
    let directory = oversized.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    oversized[directory + 24..directory + 28].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    let repeated = |rows: u64, columns: u64| {
        let cell = format!(r#"<t:table-cell t:number-columns-repeated="{columns}"><x:p>x</x:p></t:table-cell>"#);
        ods(&format!(r#"<t:table-row t:number-rows-repeated="{rows}">{cell}</t:table-row>"#))
    };
    let files = [
        plain[..plain.len() / 2].to_vec(),
        b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1".to_vec(),
        oversized,
        repeated(1_000_000, 16_000),
        repeated(1, 20_000),
        edited(&xlsx([merged]), "A10:B10", "A10:XFD1048576"),
        edited(&plain, "<v>77</v>", ""),
        xlsx([sheet("Lessons", "Class"), sheet("Guide", "khe workbook format | 2")]),
        xlsx([sheet("Plan", "Class | Subject | Periods"), sheet("Other", "x")]),
    ];
    assert!(files.iter().all(|it| Workbook::is_workbook(it)));
    let unclosed = folder(&[("Lessons.csv", "Class,Subject,Periods\n\n7A,\"Art,2\n7B,Art,2\n")]).unwrap().read();
    insta::assert_snapshot!(String::from_iter(files.iter().map(|it| read(it)).chain([unclosed]).map(faults)));
}
