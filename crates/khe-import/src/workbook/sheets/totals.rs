//! Tells a row of totals from a row of data.

use std::collections::BTreeMap;

use super::grid::{Stored, Value};
use super::header::Line;
use super::values::number_of;

const LABELS: [&str; 6] = ["total", "totals", "subtotal", "summe", "gesamt", "insgesamt"];
/// These are names too, or parts of names, so they have to come with a sum.
const WEAK_LABELS: [&str; 4] = ["sum", "σ", "ergebnis", "gesamtergebnis"];

/// What the columns of a table add up to so far.
#[derive(Default)]
pub(super) struct Sums {
    rows: usize,
    /// Of all rows, and of those since the last subtotal.
    columns: BTreeMap<u32, [f64; 2]>,
}

impl Sums {
    /// Adds a row and returns true, unless it is one of totals. `key` is the column that names what a row is about.
    pub(super) fn admit(&mut self, line: &Line<'_>, key: Option<u32>) -> bool {
        if self.is_total(line, key) {
            self.columns.values_mut().for_each(|sums| sums[1] = 0.0);
            return false;
        }
        self.rows += 1;
        for (&position, number) in line.iter().filter_map(|(position, it)| Some((position, number(it.stored)?))) {
            self.columns.entry(position).or_default().iter_mut().for_each(|sum| *sum += number);
        }
        true
    }

    /// A row of numbers that is labelled as a total, or has no label and sums the rows above.
    fn is_total(&self, line: &Line<'_>, key: Option<u32>) -> bool {
        let mut labels = line.values().filter(|it| number(it.stored).is_none() && !is_summing(it.stored));
        let label = labels.next();
        if line.is_empty() || labels.any(|it| Some(it.at) != label.map(|label| label.at)) {
            return false;
        }
        let mut sums = line.iter().map(|(position, it)| {
            let stated = number(it.stored).zip(self.columns.get(position));
            is_summing(it.stored) || stated.is_some_and(|(it, sums)| sums.iter().any(|sum| (it - sum).abs() < 1e-6))
        });
        let Some(label) = label else {
            let is_keyless = key.and_then(|it| line.get(&it)).is_none_or(|it| is_summing(it.stored));
            return is_keyless && (self.rows > 1 || line.values().all(|it| is_summing(it.stored))) && sums.all(|it| it);
        };
        let label = label.stored.text().unwrap_or_default().to_lowercase();
        let words = Vec::from_iter(label.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty()));
        match words[..] {
            [word] | ["grand", word] if LABELS.contains(&word) => true,
            _ => words.iter().any(|it| LABELS.contains(it) || WEAK_LABELS.contains(it)) && sums.any(|it| it),
        }
    }
}

fn is_summing(stored: &Stored) -> bool {
    let formula = stored.formula.as_deref().unwrap_or_default().to_uppercase();
    ["SUM", "SUBTOTAL", "COUNT"].iter().any(|it| formula.starts_with(it))
}

fn number(stored: &Stored) -> Option<f64> {
    match &stored.value {
        Value::Number(number) | Value::Time(number) => Some(*number),
        Value::Text(text) if text.trim().starts_with(|it: char| it.is_ascii_digit()) => {
            let text = text.trim();
            number_of(text).ok().or_else(|| text.replace([',', '.'], "").parse::<u32>().ok().map(f64::from))
        }
        _ => None,
    }
}
