//! The spellings of durations and counts on the command line.

use std::time::Duration;

use khe_solvers::Value;

/// Keeps deadlines far from the end of the clock's range.
const LONGEST: Duration = Duration::from_secs(10 * 366 * 24 * 3600);
const MOST_THREADS: usize = 1024;

/// Reads `90`, `90s`, `5m`, `1h30m`, `5:0` or `1:0:0`, up to ten years.
pub fn duration(text: &str) -> Result<Duration, String> {
    Some(Duration::parse(text)?).filter(|&it| it <= LONGEST).ok_or_else(|| "that is more than ten years".to_owned())
}

/// Reads a whole number, whose thousands may be set apart by commas or underscores.
pub fn count(text: &str) -> Result<u64, String> {
    let in_thousands = text.split([',', '_']).skip(1).all(|digits| digits.len() == 3);
    let number = text.replace([',', '_'], "").parse().ok().filter(|_| in_thousands);
    number.ok_or_else(|| "write a whole number, such as 5000000 or 5,000,000".to_owned())
}

/// Reads a number of threads.
pub fn threads(text: &str) -> Result<usize, String> {
    let threads = text.parse().ok().filter(|threads| (1..=MOST_THREADS).contains(threads));
    threads.ok_or_else(|| format!("write a number from 1 to {MOST_THREADS}"))
}

/// Reads a number of runs or solutions.
pub fn runs(text: &str) -> Result<usize, String> {
    text.parse().ok().filter(|&runs| runs > 0).ok_or_else(|| "write a whole number from 1 up".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_duration_is_at_most_ten_years() {
        assert_eq!(duration("1m30s"), Ok(Duration::from_secs(90)));
        assert_eq!(duration("11years").unwrap_err(), "that is more than ten years");
        assert!(duration("99999999999999999999999").is_err());
    }

    #[test]
    fn separators_in_a_count_mark_thousands_only() {
        assert_eq!(count("1,000,000"), Ok(1_000_000));
        assert_eq!(count("20_000"), Ok(20_000));
        assert!(count("1,5").is_err());
    }
}
