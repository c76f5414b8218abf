//! The sheet `Rules`, which says how much each of a school's or a ward's wishes matters.

use std::fmt;

use khe_platform::limits::MAX_WEIGHT;

use super::sheets::{Cell, Column, Place, Sheet, Tables, fold, is_heading, nearest, quoted};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Importance {
    Must,
    /// 0 switches the rule off.
    Weight(u32),
}

const WORDS: [(&str, Importance); 5] = [
    ("must", Importance::Must),
    ("high", Importance::HIGH),
    ("medium", Importance::MEDIUM),
    ("low", Importance::LOW),
    ("off", Importance::Weight(0)),
];

impl Importance {
    pub(super) const HIGH: Self = Self::Weight(100);
    pub(super) const MEDIUM: Self = Self::Weight(10);
    pub(super) const LOW: Self = Self::Weight(1);

    fn of(cell: Cell<'_>) -> Option<Self> {
        let text = cell.text()?;
        let word = WORDS.iter().find(|it| it.0 == fold(&text)).map(|it| it.1);
        let found = word.or_else(|| text.parse().ok().filter(|&it| it <= MAX_WEIGHT).map(Self::Weight));
        if found.is_none() {
            let mend = match nearest(&text, WORDS.map(|it| it.0)) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => format!("write must, high, medium, low, off, or a whole number up to {MAX_WEIGHT}"),
            };
            cell.error(format!("{} is not an importance", quoted(&text)), mend);
        }
        found
    }
}

impl fmt::Display for Importance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (WORDS.iter().find(|it| it.1 == *self), self) {
            (None, Self::Weight(weight)) => weight.fmt(f),
            (word, _) => f.write_str(word.map_or("", |it| it.0)),
        }
    }
}

/// For each rule, its importance and the cell that sets it, or else its default and the sheet.
pub(super) fn read(
    tables: &Tables<'_>,
    sheet: &Sheet,
    [rule, importance]: [&Column; 2],
    defaults: &[(&'static str, Importance)],
) -> Vec<(Importance, Place)> {
    let mut set: Vec<Option<(Importance, Place)>> = vec![None; defaults.len()];
    for row in tables.of(sheet).iter().flat_map(|table| table.rows()) {
        let (cell, value) = (row.need(rule), Importance::of(row.get(importance)));
        let Some(name) = cell.text() else { continue };
        let Some(index) = defaults.iter().position(|it| is_heading(&name, it.0)) else {
            let names = Vec::from_iter(defaults.iter().map(|it| it.0));
            let mend = match nearest(&name, names.iter().copied()) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => format!("the rules are: {}", names.join(", ")),
            };
            cell.error(format!("no rule is called {}", quoted(&name)), mend);
            continue;
        };
        let stated = (value.unwrap_or(defaults[index].1), row.get(importance).place());
        if let Some((_, first)) = set[index].replace(stated) {
            cell.error(format!("the rule {} is already set in {first}", quoted(&name)), "keep one row");
        }
    }
    set.into_iter().zip(defaults).map(|(set, default)| set.unwrap_or((default.1, Place::sheet(sheet.name)))).collect()
}
