//! What each program made of an example, and the totals.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};
use khe_platform::phrases::counted;

use crate::measure::cell;

/// khe rounds weights to a tenth of a per cent, so its total may be off by this share.
const ROUNDING: f64 = 0.001;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Solved,
    Unsolved,
    /// It is proved that there is no timetable.
    Impossible,
    /// The program would not start a search.
    Refused,
}

pub(super) struct Attempt {
    verdict: Verdict,
    seconds: Option<f64>,
    total: Option<f64>,
}

impl Attempt {
    pub(super) fn solved(seconds: f64, total: f64) -> Self {
        Self { verdict: Verdict::Solved, seconds: Some(seconds), total: Some(total) }
    }

    pub(super) fn failed(verdict: Verdict) -> Self {
        Self { verdict, seconds: None, total: None }
    }

    pub(super) fn is_solved(&self) -> bool {
        self.verdict == Verdict::Solved
    }

    fn cells(&self) -> [String; 3] {
        let verdict = match self.verdict {
            Verdict::Solved => "solved",
            Verdict::Unsolved => "unsolved",
            Verdict::Impossible => "impossible",
            Verdict::Refused => "refused",
        };
        [verdict.to_owned(), cell(self.seconds, 2), cell(self.total, 2)]
    }
}

/// FET's attempt at each example, from a table of [`Row`]s.
pub(super) fn read_fet_results(path: &Path) -> Result<BTreeMap<String, Attempt>> {
    let rows =
        crate::tsv::read(path, ["example", "FET", "FET seconds", "FET total"], |[name, verdict, seconds, total]| {
            let attempt = match verdict {
                "solved" => Attempt::solved(seconds.parse()?, total.parse()?),
                "unsolved" => Attempt::failed(Verdict::Unsolved),
                "refused" => Attempt::failed(Verdict::Refused),
                _ => bail!("{verdict:?} is not solved, unsolved or refused"),
            };
            Ok((name.to_owned(), attempt))
        })?;
    Ok(rows.into_iter().collect())
}

/// What FET says of khe's timetable.
#[derive(Clone, Copy)]
pub(super) enum Judgement {
    /// With FET's soft total.
    Accepted(f64),
    Rejected,
    NoVerdict,
}

pub(super) struct Row {
    pub(super) name: String,
    pub(super) is_held_out: bool,
    /// Whether every start is locked.
    pub(super) is_locked: bool,
    pub(super) fet: Attempt,
    pub(super) khe: Attempt,
    pub(super) judgement: Option<Judgement>,
}

impl Row {
    pub(super) const HEADINGS: [&str; 9] =
        ["example", "part", "FET", "FET seconds", "FET total", "khe", "khe seconds", "khe total", "FET's judgement"];

    pub(super) fn cells(&self) -> Vec<String> {
        let judgement = match self.judgement {
            _ if self.is_agreed() => "accepted".to_owned(),
            Some(Judgement::Accepted(total)) => format!("TOTAL {total:.2}"),
            Some(Judgement::Rejected) => "REJECTED".to_owned(),
            Some(Judgement::NoVerdict) => "NO VERDICT".to_owned(),
            None => "-".to_owned(),
        };
        let (first, attempts) = ([self.name.clone(), self.part().to_owned()], [self.fet.cells(), self.khe.cells()]);
        [&first, attempts.as_flattened(), &[judgement]].concat()
    }

    fn part(&self) -> &'static str {
        match (self.is_locked, self.is_held_out) {
            (true, _) => "locked",
            (_, true) => "held out",
            _ => "tuning",
        }
    }

    fn is_agreed(&self) -> bool {
        matches!((self.judgement, self.khe.total), (Some(Judgement::Accepted(its)), Some(ours))
            if is_no_worse(its, ours) && is_no_worse(ours, its))
    }
}

fn is_no_worse(total: f64, other: f64) -> bool {
    total <= other * (1.0 + ROUNDING)
}

pub(super) fn summary(rows: &[Row]) -> String {
    let parts: [(&str, &[&str]); 4] = [
        ("Not fully locked", &["tuning", "held out"]),
        ("Of those, for tuning", &["tuning"]),
        ("Of those, held out", &["held out"]),
        ("Fully locked", &["locked"]),
    ];
    let mut text = String::new();
    for (heading, parts) in parts {
        let some = Vec::from_iter(rows.iter().filter(|row| parts.contains(&row.part())));
        text.extend((!some.is_empty()).then(|| format!("\n- {heading}: {}", tally(&some))));
    }
    let [solved, agreed] =
        [|row: &&Row| row.khe.is_solved(), |row: &&Row| row.is_agreed()].map(|it| rows.iter().filter(it).count());
    text += &format!("\n- FET accepts {agreed} of khe's {} at khe's soft total", counted(solved, "timetable"));
    let refuted = rows.iter().filter(|row| row.fet.is_solved() && row.khe.verdict == Verdict::Impossible);
    text.extend(refuted.map(|row| format!("\n- WRONG: khe calls {} impossible, but FET solves it", row.name)));
    text
}

fn tally(rows: &[&Row]) -> String {
    let (by_fet, others): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(|row| row.fet.is_solved());
    let count = |rows: &[&Row], verdict| rows.iter().filter(|row| row.khe.verdict == verdict).count();
    let totals = by_fet.iter().filter_map(|row| row.khe.total.zip(row.fet.total));
    let mut text = format!(
        "{}. FET solves {}; khe solves {} of those, {} with a soft total no worse. Of the other {}, khe solves {} and \
         proves {} impossible.",
        counted(rows.len(), "example"),
        by_fet.len(),
        count(&by_fet, Verdict::Solved),
        totals.filter(|&(ours, its)| is_no_worse(ours, its)).count(),
        others.len(),
        count(&others, Verdict::Solved),
        count(&others, Verdict::Impossible),
    );
    let mut ratios = Vec::from_iter(rows.iter().filter_map(|row| Some(row.khe.seconds? / row.fet.seconds?)));
    ratios.sort_by(f64::total_cmp);
    text.extend(
        ratios
            .get(ratios.len() / 2)
            .map(|it| format!(" Where both solve, khe takes a median of {it:.2} of FET's time.")),
    );
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn proofs_locked_files_and_held_out_ones_are_counted_apart() {
        let (solved, failed) = (Attempt::solved, Attempt::failed);
        let row = |(part, fet, khe, judgement): (&str, _, _, _)| Row {
            name: "X".to_owned(),
            is_held_out: part == "held",
            is_locked: part == "locked",
            fet,
            khe,
            judgement,
        };
        let rows = [
            ("", solved(4.0, 9.0), solved(1.0, 2.0), Some(Judgement::Accepted(2.0))),
            ("", solved(2.0, 1.0), solved(1.0, 2.0), Some(Judgement::Accepted(2.5))),
            ("held", failed(Verdict::Unsolved), solved(3.0, 0.0), Some(Judgement::Rejected)),
            ("held", failed(Verdict::Refused), failed(Verdict::Impossible), None),
            ("locked", solved(1.0, 0.0), failed(Verdict::Impossible), None),
        ];
        let expected = [
            "- Not fully locked: 4 examples. FET solves 2; khe solves 2 of those, 1 with a soft total no worse.",
            "- Of those, for tuning: 2 examples. FET solves 2;",
            "Of the other 2, khe solves 1 and proves 1 impossible.\n- Fully locked: 1 example. FET solves 1; khe solves 0",
            "a median of 0.50 of FET's time",
            "- FET accepts 1 of khe's 3 timetables",
            "- WRONG: khe calls X impossible",
        ];
        let summary = summary(&rows.map(row));
        assert!(expected.iter().all(|part| summary.contains(part)), "{summary}");
    }
}
