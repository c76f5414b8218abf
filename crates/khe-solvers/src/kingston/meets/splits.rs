//! Changing how events are split, after the layer tree is built (KHE guide, section 9.7).

use std::collections::BTreeSet;

use khe_platform::{EventId, IdVec, Instance, Limits, MeetId, Rule, Solution};

use super::trial::if_cheaper;
use crate::control::Context;

/// Splits and merges that would each bring an event nearer to what one of its constraints asks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplitSuggestions {
    /// Split a meet of the first duration so that one part has the second, which is the shorter part.
    pub splits: BTreeSet<(u32, u32)>,
    /// Merge two meets of these durations, the shorter of which is given first.
    pub merges: BTreeSet<(u32, u32)>,
}

/// Says how the split events and distribute split events defects of an event could be repaired. Weights play no part.
#[derive(Clone, Debug)]
pub struct SplitAnalyser {
    limits_of: IdVec<EventId, Vec<CountLimit>>,
}

/// The number of meets whose duration is within `durations`, or else outside them, should be within `count`.
#[derive(Clone, Copy, Debug)]
struct CountLimit {
    durations: Limits,
    inside: bool,
    count: Limits,
}

impl CountLimit {
    fn counted(self, durations: &[u32]) -> u32 {
        let counts = |duration: &&u32| (self.durations.min..=self.durations.max).contains(duration) == self.inside;
        durations.iter().filter(counts).count() as u32
    }

    fn deviation(self, count: u32) -> u32 {
        self.count.min.saturating_sub(count).max(count.saturating_sub(self.count.max))
    }
}

impl SplitAnalyser {
    /// Gathers each event's constraints.
    pub fn new(instance: &Instance) -> Self {
        let mut limits_of: IdVec<EventId, Vec<CountLimit>> = IdVec::filled(Vec::new(), instance.events().len());
        for constraint in instance.constraints().iter().filter(|constraint| constraint.weight > 0) {
            let (events, asked) = match constraint.rule {
                Rule::SplitEvents { ref events, duration, amount } => {
                    let all = CountLimit { durations: Limits::new(0, u32::MAX), inside: true, count: amount };
                    (events, vec![all, CountLimit { durations: duration, inside: false, count: Limits::new(0, 0) }])
                }
                Rule::DistributeSplitEvents { ref events, duration, limits } => (
                    events,
                    vec![CountLimit { durations: Limits::new(duration, duration), inside: true, count: limits }],
                ),
                _ => continue,
            };
            instance.selected_events(events).for_each(|event| limits_of[event].extend(&asked));
        }
        Self { limits_of }
    }

    /// The suggestions for an event as it is split now. There are none if it has no defect.
    pub fn analyse(&self, solution: &Solution, event: EventId) -> SplitSuggestions {
        let mut durations: Vec<u32> = solution.meets_of(event).map(|meet| solution.meet(meet).duration()).collect();
        durations.sort_unstable();
        let runs: Vec<&[u32]> = durations.chunk_by(|a, b| a == b).collect();
        let mut suggestions = SplitSuggestions::default();
        for &limit in &self.limits_of[event] {
            let now = limit.counted(&durations);
            let helps = |gone: &[u32], made: &[u32]| {
                limit.deviation(now + limit.counted(made) - limit.counted(gone)) < limit.deviation(now)
            };
            for (index, run) in runs.iter().enumerate() {
                let own = run[0];
                // A meet that is far too long or too short needs more than one step, and the first gains nothing.
                let (too_long, too_short) = (own > limit.durations.max, own < limit.durations.min);
                let nears = |part: u32| !limit.inside && too_long && limit.counted(&[part]) == 0;
                let parts = (1..=own / 2).filter(|&part| helps(&[own], &[part, own - part]) || nears(part));
                suggestions.splits.extend(parts.map(|part| (own, part)));
                for other in runs[index + usize::from(run.len() == 1)..].iter().map(|run| run[0]) {
                    let nears = !limit.inside && too_short && own + other <= limit.durations.max;
                    if nears || helps(&[own, other], &[own + other]) {
                        suggestions.merges.insert((own, other));
                    }
                }
            }
        }
        suggestions
    }
}

/// Frees the lengths of all meets, and merges those of one event that are adjacent in time wherever that lowers the
/// cost. Returns whether it merged any.
pub fn merge_adjacent_meets(solution: &mut Solution, context: &mut Context) -> bool {
    for meet in solution.meets().collect::<Vec<_>>() {
        solution.fix_split(meet, false);
    }
    let before = solution.cost();
    for event in solution.instance().events().ids() {
        let mut meets: Vec<MeetId> =
            solution.meets_of(event).filter(|&it| solution.meet(it).time().is_some()).collect();
        meets.sort_by_key(|&meet| solution.meet(meet).time());
        meets.dedup_by(|&mut later, &mut earlier| {
            context.spend(1);
            !context.is_overdue() && if_cheaper(solution, |solution| solution.merge_meets(earlier, later).is_ok())
        });
    }
    solution.cost() < before
}
