use khe_import::limits::MAX_FILE_BYTES;
use khe_testkit::Dice;

use crate::Sample;
use crate::cq14::maple;
use crate::inrc1::birch;
use crate::inrc2::cedar;

fn samples() -> [Sample; 3] {
    [maple(), birch(), cedar()]
}

#[test]
fn marks_line_ends_blanks_and_letter_case_change_nothing() {
    let keywords = "SECTION_STAFF SHIFT_TYPES CONTRACTS SOLUTION None Any Wed true SaturdaySunday Employees";
    for sample in samples() {
        let mut retyped = sample.clone();
        for (_, text) in &mut retyped.files {
            *text = format!("\u{FEFF}{}", text.replace('\n', " \t\r\n").trim_end());
            for keyword in keywords.split(' ') {
                *text = text.replace(keyword, &keyword.to_lowercase());
            }
        }
        assert_eq!(retyped.import(), Ok(sample.import().unwrap()));
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_without_a_panic() {
    let pieces = ["", "", "0", "1", "7", "999", "-1", "é", ",", "|", "=", "\n", " ", "<", "Any", "Day", "4294967295"];
    for (seed, sample) in (0..).zip(samples()) {
        let (mut dice, mut refused, trials) = (Dice::new(seed), 0, 1500);
        for _ in 0..trials {
            let mut damaged = sample.clone();
            let (_, text) = dice.pick(&mut damaged.files).unwrap();
            let words = text.match_indices(|it: char| !it.is_alphanumeric()).map(|(at, _)| at).collect::<Vec<_>>();
            let word = dice.pick(words.windows(2)).unwrap();
            let end = if dice.one_in(20) { text.len() } else { word[1] };
            text.replace_range(word[0] + 1..end, dice.pick(pieces).unwrap());
            if let Err(error) = damaged.import() {
                assert!(sample.files.iter().any(|(name, _)| *name == error.file), "{error}");
                refused += 1;
            }
        }
        assert!(refused > trials / 4 && refused < trials, "{refused}");
    }
}

#[test]
fn an_empty_or_huge_file_is_refused() {
    for mut sample in samples() {
        for (length, message) in
            [(1, "the file is empty"), (MAX_FILE_BYTES + 1, "the file is over the limit of 16 MiB")]
        {
            sample.files[0].1 = " ".repeat(length);
            assert_eq!(sample.import().unwrap_err().message, message);
        }
    }
}
