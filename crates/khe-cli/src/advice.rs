//! What to tell someone whose timetable has hard cost.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::time::Duration;

use khe_platform::check::{Evaluation, Violation, evaluate};
use khe_platform::citations::stated;
use khe_platform::phrases::list;
use khe_platform::{Instance, Timetable};
use khe_solvers::Budget;
use khe_solvers::backtrack::MAX_MEMORY;
use khe_solvers::diagnosis::quick_findings;

use crate::messages::cut;
use crate::replan::Blame;

const MOST_LISTED: usize = 5;
/// Short enough to keep a solve within a second of its limit.
const TIME_TO_COUNT: Duration = Duration::from_millis(400);

/// The conflicts that the cheap checks find, or else the defects. `is_proved` says that hard cost cannot be avoided.
pub(crate) fn on_hard_cost(
    instance: &Instance,
    evaluation: &Evaluation,
    is_proved: bool,
    blame: Option<Blame>,
) -> String {
    let findings = quick_findings(instance, Budget::time(TIME_TO_COUNT));
    let opening = opening(instance, evaluation);
    if let Some(blame) = blame {
        let cannot_be_met = is_proved || !findings.is_empty();
        let more = if cannot_be_met { "; some hard cost will remain even so, and `khe check` says why" } else { "" };
        return format!("{opening}{}{more}", on_pins(instance, evaluation, &blame));
    }
    let (verdict, lines, help) = if !findings.is_empty() {
        let messages = cut(findings.into_iter().map(|finding| finding.message), MOST_LISTED);
        (", as every timetable must", messages, "`khe check` lists the conflicts, and what takes part in each")
    } else if is_proved {
        (", as every timetable must", hard_defects(instance, evaluation), "`khe check` says why")
    } else {
        let help = "try a longer --time-limit or another --seed; `khe check` looks for a reason";
        ("", hard_defects(instance, evaluation), help)
    };
    let lines = lines.join("\n    ");
    format!("{opening}{verdict}\n    {lines}\n  help: {help}")
}

/// `None` if the timetable has no hard cost.
pub(crate) fn on_export(timetable: &Timetable) -> Option<String> {
    let (instance, evaluation) = (timetable.instance(), evaluate(timetable));
    let help = "`khe report` shows where; mend that before you hand it out";
    (evaluation.cost().hard > 0).then(|| format!("{}\n  help: {help}", opening(instance, &evaluation)))
}

fn opening(instance: &Instance, evaluation: &Evaluation) -> String {
    format!("the timetable of {:?} breaks required constraints (hard cost {})", instance.id(), evaluation.cost().hard)
}

fn on_pins(instance: &Instance, evaluation: &Evaluation, blame: &Blame) -> String {
    let quoted = |ids: &[&str]| list(ids, |id| format!("{id:?}"));
    let locks = khe_import::workbook::locks(instance);
    let are_locks = |ids: &[&str]| ids.iter().all(|&id| locks.iter().any(|lock| lock.cell == id));
    let the_pins = |ids: &[&str]| match (are_locks(ids), if ids.len() == 1 { "" } else { "s" }) {
        (true, plural) => format!("the lock{plural} in {}", list(ids, |id| id)),
        (false, plural) => format!("the pin{plural} on {}", quoted(ids)),
    };
    let (verdict, lines, help) = match blame {
        Blame::Held(held) => {
            let mut ids: Vec<&str> = held.iter().flat_map(|(_, ids)| ids.iter().copied()).collect();
            let mut seen = BTreeSet::new();
            ids.retain(|id| seen.insert(*id));
            let lines = held.iter().map(|(it, ids)| format!("{} (held by {})", defect(instance, it), the_pins(ids)));
            let is_other = |it: &&Violation| it.cost.hard > 0 && held.iter().all(|(own, _)| own != it);
            let others: Vec<_> =
                evaluation.violations().iter().filter(is_other).map(|it| defect(instance, it)).collect();
            let verdict = format!("{}because of {}", if others.is_empty() { "" } else { "partly " }, the_pins(&ids));
            let verb = if are_locks(&ids) { ("lock", "locked") } else { ("pin", "pinned") };
            let help = format!("{} less: more time cannot mend what is {}", verb.0, verb.1);
            (verdict, cut(lines.chain(others), MOST_LISTED), help)
        }
        Blame::InTheWay(ids, hard, instead) => {
            let mut lines = hard_defects(instance, evaluation);
            let instead = instead.iter().map(|it| format!("mending that would break {}", defect(instance, it)));
            lines.extend(cut(instead, MOST_LISTED));
            let help = format!("leave {} out of --pin: a short replan then reaches hard cost {hard}", quoted(ids));
            (format!("for lack of room around {}", the_pins(ids)), lines, help)
        }
    };
    format!(", {verdict}\n    {}\n  help: {help}", lines.join("\n    "))
}

fn defect(instance: &Instance, violation: &Violation) -> String {
    let constraint = &instance.constraints()[violation.constraint];
    let source = stated(instance, constraint).map_or(constraint.id.as_str(), |(cell, _)| cell);
    format!("{source}: {}", violation.describe(instance))
}

/// For an exact search that has ended for want of memory.
pub(crate) fn on_memory_cap() -> String {
    format!(
        "the exact search would pass its memory cap of {} MiB, so more time would not help it\n  \
         help: leave out --solver backtrack",
        MAX_MEMORY >> 20
    )
}

/// The dearest few, one to a line.
pub(crate) fn hard_defects(instance: &Instance, evaluation: &Evaluation) -> Vec<String> {
    let mut defects: Vec<_> = evaluation.violations().iter().filter(|violation| violation.cost.hard > 0).collect();
    defects.sort_by_key(|violation| Reverse(violation.cost));
    cut(defects.iter().map(|it| defect(instance, it)), MOST_LISTED)
}
