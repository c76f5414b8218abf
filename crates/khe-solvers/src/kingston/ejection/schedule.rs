//! Schedules: how long chains may grow, and in what order lengths are tried (KHE guide, section 13.2).

use crate::control::Value;

/// The limits of one attempt on a defect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Schedule {
    pub(super) max_length: Option<usize>,
    pub(super) may_revisit: bool,
}

/// Rounds of repair, each of which runs until no chain succeeds, and the attempts that a round makes on each defect.
///
/// In text, `;` separates rounds and `,` attempts. An attempt is the most repairs in a chain, or `u` for no limit,
/// and then `+` if the search may come back to a defect that it has failed on or `-` if not.
///
/// ```
/// use khe_solvers::{Value, ejection::Schedules};
/// assert_eq!(Schedules::parse("1+; 2+, u-")?.show(), "1+;2+,u-");
/// assert!(Schedules::parse("0+").is_err());
/// # Ok::<(), String>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedules(pub(super) Vec<Vec<Schedule>>);

impl Default for Schedules {
    fn default() -> Self {
        Self::parse("1+,u-").expect("it is well formed")
    }
}

impl Schedule {
    fn parse(text: &str) -> Option<Self> {
        let length = text.strip_suffix(['+', '-'])?;
        let max_length = if length == "u" { None } else { Some(length.parse().ok().filter(|&length| length > 0)?) };
        Some(Self { max_length, may_revisit: text.ends_with('+') })
    }

    fn show(&self) -> String {
        let length = self.max_length.map_or_else(|| "u".to_owned(), |length| length.to_string());
        length + if self.may_revisit { "+" } else { "-" }
    }
}

impl Value for Schedules {
    fn parse(text: &str) -> Result<Self, String> {
        let attempt = |text: &str| {
            let expected = || format!("expected a length above 0 or u, then + or -, as in 1+,u-; found {text:?}");
            Schedule::parse(text.trim()).ok_or_else(expected)
        };
        text.split(';').map(|round| round.split(',').map(attempt).collect()).collect::<Result<_, _>>().map(Self)
    }

    fn show(&self) -> String {
        let round = |round: &Vec<Schedule>| round.iter().map(Schedule::show).collect::<Vec<_>>().join(",");
        self.0.iter().map(round).collect::<Vec<_>>().join(";")
    }
}
