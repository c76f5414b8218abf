//! The conflicts of a school from a workbook, told by its own cells.

use indexmap::{IndexMap, IndexSet};
use khe_platform::citations::stated;
use khe_platform::phrases::{counted, list, one_line};
use khe_platform::{EventId, Instance, Point, ResourceSet, RuleKind};

use super::core::Core;
use super::counting::{Conflict, Measure, Shortage};
use super::words::{MOST_DEMANDS, resources, same_holds, subject, when};
use crate::model::{Condition, Rulebook};

/// What one cell asks for.
struct Demand<'a> {
    cell: &'a str,
    words: String,
    kind: RuleKind,
}

impl Demand<'_> {
    /// The cells that someone is likeliest to change come first, and what every school asks for comes last.
    fn rank(&self) -> u8 {
        match self.kind {
            _ if self.cell.starts_with("Timetable") => 0,
            RuleKind::AvoidUnavailableTimes => 1,
            RuleKind::AssignTime | RuleKind::AssignResource | RuleKind::AvoidClashes => 5,
            RuleKind::SplitEvents | RuleKind::DistributeSplitEvents => 4,
            RuleKind::PreferTimes if !self.words.starts_with("no lesson") => 2,
            RuleKind::PreferTimes | RuleKind::PreferResources | RuleKind::LinkEvents => 3,
            _ => 2,
        }
    }

    fn is_obvious(&self) -> bool {
        self.rank() == 5
    }

    fn cited(&self) -> String {
        format!("{} ({})", self.words, self.cell)
    }
}

/// `None` unless a school's workbook states every condition. `conflict` is what counting has found, if it has.
pub(super) fn conflict(
    book: &Rulebook,
    core: &Core,
    conflict: Option<&Conflict>,
    also_short: &ResourceSet,
) -> Option<String> {
    let demands = demands(book, core).filter(|_| !book.instance.is_roster())?;
    let mut message = match conflict {
        Some(Conflict::Shortage(short)) => shortage(&book.instance, short, &demands),
        _ => {
            let relief = if core.is_minimal { "Changing any one of these is enough." } else { "Change one of these." };
            format!("{}: these cannot all hold: {}. {relief}", demands.first()?.cell, clauses(&demands))
        }
    };
    message.extend(conflict.map(|conflict| same_holds(&book.instance, conflict, also_short)));
    Some(one_line(&message))
}

fn demands<'a>(book: &'a Rulebook, core: &Core) -> Option<Vec<Demand<'a>>> {
    let mut all = IndexMap::<_, (RuleKind, IndexSet<String>)>::new();
    for &condition in &core.conditions {
        let Condition::Holds(id, point) = condition else { return None };
        let constraint = &book.instance.constraints()[id];
        let (cell, words) = stated(&book.instance, constraint)?;
        let subjects = &mut all.entry((cell, words)).or_insert((constraint.kind(), IndexSet::new())).1;
        // A row of Rules is about everyone, so it does not name those whom it binds here.
        let is_general = !matches!(point, Point::Event(_)) && cell.to_lowercase().starts_with("rule");
        subjects.extend(is_general.then(|| subject(book, condition)));
    }
    let demand = |((cell, words), (kind, subjects)): ((&'a str, &str), (RuleKind, IndexSet<String>))| {
        let words = match list(&Vec::from_iter(subjects), |subject| subject) {
            nobody if nobody.is_empty() => words.to_owned(),
            subjects => format!("\"{words}\" is a must for {subjects}"),
        };
        Demand { cell, words, kind }
    };
    let mut demands = Vec::from_iter(all.into_iter().map(demand));
    demands.sort_by_key(Demand::rank);
    Some(demands).filter(|demands| !demands.is_empty())
}

fn clauses<'a>(demands: impl IntoIterator<Item = &'a Demand<'a>>) -> String {
    let mut clauses = Vec::from_iter(demands.into_iter().map(Demand::cited));
    if clauses.len() > MOST_DEMANDS + 1 {
        let more = clauses.split_off(MOST_DEMANDS).len();
        clauses.push(format!("and {more} more"));
    }
    clauses.join("; ")
}

fn shortage(instance: &Instance, shortage: &Shortage, demands: &[Demand<'_>]) -> String {
    let &Shortage { need, supply, .. } = shortage;
    let (who, is_plural) = (resources(instance, &shortage.resources), shortage.resources.len() > 1);
    let reasons = Vec::from_iter(demands.iter().filter(|it| !it.is_obvious()));
    let own = demands.iter().find(|it| it.kind == RuleKind::AvoidClashes);
    let first = reasons.first().copied().or(own).unwrap_or(&demands[0]);
    let (needed, fit) = (counted(need, "period"), if need == 1 { "does not fit" } else { "do not fit" });
    // A room or a class can also run short because its teacher is away.
    let is_away = !is_plural && first.words.starts_with(&format!("{who} is away"));
    let claim = match first.kind {
        RuleKind::AvoidUnavailableTimes if is_away && reasons.iter().all(|it| it.kind != RuleKind::PreferTimes) => {
            format!("{who} is away so much that {needed} {fit} into {supply}")
        }
        _ => {
            let at = if shortage.measure == Measure::Periods {
                when(instance, &shortage.times, supply)
            } else {
                String::new()
            };
            let (is, has) = if is_plural { ("are", "between them have") } else { ("is", "has") };
            format!("{who} {is} needed for {needed}, but {has} only {supply}{at}")
        }
    };
    let lessons = lessons(instance, shortage.slots.iter().map(|slot| slot.0));
    let moved =
        format!("take {} away from {}", counted(need - supply, "period"), if is_plural { "them" } else { &who });
    match reasons[..] {
        [] => format!("{}: {claim}: {lessons}. Add periods in Days, or {moved}.", first.cell),
        _ => {
            let which = if reasons.len() == 1 { "that" } else { "one of these" };
            format!(
                "{}: {claim}: {lessons}. This is because {}. Change {which}, or {moved}.",
                first.cell,
                clauses(reasons)
            )
        }
    }
}

/// "7A Art (Lessons!C7) and 7B Art (Lessons!C18)".
fn lessons(instance: &Instance, events: impl Iterator<Item = EventId>) -> String {
    let cells = khe_platform::citations::lesson_cells(instance);
    let named = |event: EventId| match cells[event] {
        Some(cell) => format!("{} ({cell})", instance.events()[event].label()),
        None => instance.events()[event].label().to_owned(),
    };
    list(&Vec::from_iter(IndexSet::<_>::from_iter(events.map(named))), |lesson| lesson)
}
