//! What to tell someone whose timetable has hard cost.

use std::cmp::Reverse;
use std::time::Duration;

use khe_platform::Instance;
use khe_platform::check::Evaluation;
use khe_solvers::Budget;
use khe_solvers::diagnosis::quick_findings;

use crate::messages::cut;

const MOST_LISTED: usize = 5;
/// Short enough to keep a solve within a second of its limit.
const TIME_TO_COUNT: Duration = Duration::from_millis(400);

/// The conflicts that the cheap checks find, or else the defects. `is_proved` says that hard cost cannot be avoided.
pub(crate) fn on_hard_cost(instance: &Instance, evaluation: &Evaluation, is_proved: bool) -> String {
    let findings = quick_findings(instance, Budget::time(TIME_TO_COUNT));
    let (id, hard) = (instance.id(), evaluation.cost().hard);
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
    format!(
        "the timetable of {id:?} breaks required constraints (hard cost {hard}){verdict}\n    {lines}\n  help: {help}"
    )
}

/// The dearest few, one to a line.
pub(crate) fn hard_defects(instance: &Instance, evaluation: &Evaluation) -> Vec<String> {
    let mut defects: Vec<_> = evaluation.violations().iter().filter(|violation| violation.cost.hard > 0).collect();
    defects.sort_by_key(|violation| Reverse(violation.cost));
    let lines =
        defects.iter().map(|it| format!("{}: {}", instance.constraints()[it.constraint].id, it.describe(instance)));
    cut(lines, MOST_LISTED)
}
