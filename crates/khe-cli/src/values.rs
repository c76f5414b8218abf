//! The spellings of durations and counts on the command line.

use std::time::Duration;

/// Keeps deadlines far from the end of the clock's range.
const LONGEST: Duration = Duration::from_secs(10 * 366 * 24 * 3600);
const MOST_THREADS: usize = 1024;

/// Reads `90`, `90s`, `5m`, `1h30m`, `5:0` or `1:0:0`.
pub fn duration(text: &str) -> Result<Duration, String> {
    let text = text.trim();
    match clock_form(text).or_else(|| humantime::parse_duration(&text.to_lowercase()).ok()) {
        Some(duration) if duration <= LONGEST => Ok(duration),
        Some(_) => Err("that is more than ten years".to_owned()),
        None => Err("write a duration as 90, 90s, 5m, 1h, 5:0 (minutes:seconds) or 1:0:0".to_owned()),
    }
}

/// Seconds, perhaps after minutes and hours.
fn clock_form(text: &str) -> Option<Duration> {
    if text.split(':').count() > 3 || !text.chars().all(|c| c.is_ascii_digit() || ".:".contains(c)) {
        return None;
    }
    let seconds = text.split(':').try_fold(0.0, |sum, part| Some(sum * 60.0 + part.parse::<f64>().ok()?))?;
    Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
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
    fn durations_have_many_spellings() {
        let spellings = ["90", "90s", "1.5m", "1m30s", "1:30", "0:1:30", "90000ms", " 90 ", "90S", "1M30S"];
        for text in spellings {
            assert_eq!(duration(text), Ok(Duration::from_secs(90)), "{text}");
        }
        assert_eq!(duration("1h"), duration("1:0:0"));
        assert_eq!(duration("0.25"), Ok(Duration::from_millis(250)));
    }

    #[test]
    fn other_text_is_no_duration() {
        for text in ["", "-5", "soon", "nan", "inf", "1e400", "5:", "1:0:0:0", "1..2", "99999999999999999999999"] {
            assert!(duration(text).is_err(), "{text}");
        }
    }

    #[test]
    fn separators_in_a_count_mark_thousands_only() {
        assert_eq!(count("1,000,000"), Ok(1_000_000));
        assert_eq!(count("20_000"), Ok(20_000));
        assert!(count("1,5").is_err());
    }
}
