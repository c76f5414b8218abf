//! The `Rules` sheet.

use super::rows;
use crate::workbook::school::columns::{IMPORTANCE, RULE, RULE_NAMES, RULES};
use crate::workbook::sheets::{Cell, Place, Tables, fold, is_heading, nearest, quoted};

/// In the order of [`RULE_NAMES`].
#[derive(Clone, Copy, Debug)]
pub(crate) enum Wish {
    NoClassGaps,
    EarlyStart,
    OnceADay,
    PrefersFree,
    FewTeacherGaps,
    KeepsRoom,
    EvenDays,
    FewBuildings,
}

/// What each breach costs, or `None` if the rule is required.
pub(crate) type Importance = Option<u32>;

const DEFAULTS: [u32; RULE_NAMES.len()] = [100, 100, 100, 10, 1, 1, 1, 0];

/// The importance of each rule, and where it is set.
pub(crate) struct Wishes([(Importance, Place); RULE_NAMES.len()]);

impl Wishes {
    pub(super) fn read(tables: &Tables<'_>) -> Self {
        let unset = Place::sheet(RULES.name);
        let mut wishes = DEFAULTS.map(|weight| (Some(weight), unset.clone()));
        for row in rows(tables, &RULES) {
            let (cell, level) = (row.need(&RULE), row.need(&IMPORTANCE));
            let (Some(name), importance) = (cell.text(), importance(level)) else { continue };
            match RULE_NAMES.iter().position(|known| is_heading(&name, known)).map(|at| &mut wishes[at]) {
                Some((_, place)) if *place != unset => {
                    cell.error(format!("the rule {} is already set in {place}", quoted(&name)), "keep one row");
                }
                Some(wish) => *wish = (importance.unwrap_or(wish.0), level.place()),
                None => {
                    let all = || format!("the rules are {}", RULE_NAMES.map(quoted).join(", "));
                    let mend = nearest(&name, RULE_NAMES).map_or_else(all, |it| format!("did you mean {}?", quoted(it)));
                    cell.error(format!("no rule is called {}", quoted(&name)), mend);
                }
            }
        }
        Self(wishes)
    }

    pub(crate) fn of(&self, wish: Wish) -> (Importance, &Place) {
        let (importance, place) = &self.0[wish as usize];
        (*importance, place)
    }
}

fn importance(cell: Cell<'_>) -> Option<Importance> {
    let text = cell.text()?;
    match fold(&text).as_str() {
        "must" => Some(None),
        "high" => Some(Some(100)),
        "medium" => Some(Some(10)),
        "low" => Some(Some(1)),
        "off" => Some(Some(0)),
        number => number.parse().ok().filter(|&it| it <= 1000).map(Some).or_else(|| {
            let mend = "write must, high, medium, low, off, or a whole number up to 1000";
            cell.error(format!("{} is not an importance", quoted(&text)), mend);
            None
        }),
    }
}
