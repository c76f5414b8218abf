//! Keeps a spreadsheet from reading a name as a formula, a number or a date.

/// A spreadsheet that splits at another of these than our comma does not see our quotes, and starts a cell there.
const SEPARATORS: [char; 6] = [',', ';', '\t', '|', '\r', '\n'];
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet rounds a longer number.
const MOST_DIGITS: usize = 15;

/// Puts an apostrophe wherever a formula could start.
pub(super) fn without_formulas(text: &str) -> String {
    let mut safe = String::from(if text.starts_with(['\t', '\r', '\n']) { "'" } else { "" });
    for part in text.split_inclusive(SEPARATORS) {
        if part.trim_start_matches(is_passed_over).starts_with(FORMULA_SIGNS) {
            safe.push('\'');
        }
        safe.push_str(part);
    }
    safe
}

/// Blanks, quotes and characters of no width, which may be dropped from the start of a cell.
fn is_passed_over(letter: char) -> bool {
    letter.is_whitespace()
        || letter.is_control()
        || matches!(letter, '"' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

/// Puts an apostrophe before a name that would come out changed, as `007`, `1E3` and `7-1` do, but `101` does not.
pub(super) fn name(name: &str) -> String {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let trimmed = name.trim();
    let is_changed = match is_digits(trimmed) {
        true => trimmed.len() > MOST_DIGITS || (trimmed.len() > 1 && trimmed.starts_with('0')),
        false => trimmed.split(['-', '/', '.', ':', 'e', 'E']).all(is_digits),
    };
    if is_changed { format!("'{name}") } else { name.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_separator_lays_bare_a_formula() {
        let names = ["=A1", "a;=A1;b", "a\t@b", "a\r\n -1", "a;\"+1\"", "\u{200b}=A1", "a|=b", "Maths - Year 7; Art"];
        let safe = ["'=A1", "a;'=A1;b", "a\t'@b", "a\r\n' -1", "a;'\"+1\"", "'\u{200b}=A1", "a|'=b", names[7]];
        assert_eq!(names.map(without_formulas), safe);
    }

    #[test]
    fn only_numbers_that_would_change_are_marked() {
        let names = ["007", "2E1", "7-1", "10/2", "1.10", "101", "0", "7E", "E1", ""];
        assert_eq!(names.map(name), ["'007", "'2E1", "'7-1", "'10/2", "'1.10", "101", "0", "7E", "E1", ""]);
    }
}
