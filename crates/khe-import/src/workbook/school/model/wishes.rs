//! The `Rules` sheet.

use crate::workbook::importance::{self, Importance};
use crate::workbook::school::columns::{IMPORTANCE, RULE, RULE_NAMES, RULES};
use crate::workbook::sheets::{Place, Tables};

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

const DEFAULTS: [Importance; RULE_NAMES.len()] = [
    Importance::HIGH,
    Importance::HIGH,
    Importance::HIGH,
    Importance::MEDIUM,
    Importance::LOW,
    Importance::LOW,
    Importance::LOW,
    Importance::Weight(0),
];

/// The importance of each rule, and where it is set.
pub(crate) struct Wishes(Vec<(Importance, Place)>);

impl Wishes {
    pub(super) fn read(tables: &Tables<'_>) -> Self {
        let defaults = Vec::from_iter(RULE_NAMES.into_iter().zip(DEFAULTS));
        Self(importance::read(tables, &RULES, [&RULE, &IMPORTANCE], &defaults))
    }

    pub(crate) fn of(&self, wish: Wish) -> (Importance, &Place) {
        let (importance, place) = &self.0[wish as usize];
        (*importance, place)
    }
}
