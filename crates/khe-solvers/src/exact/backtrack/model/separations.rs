//! Encodes forbidden separations.

use std::collections::BTreeMap;

use khe_platform::{EventId, ForbiddenSeparation, TimeId};

use super::{BuildFailure, Builder};
use crate::exact::backtrack::engine::Literal;

impl Builder<'_> {
    /// The meets of one event may lie at any distance, so the pairs are covered by lists that share no event.
    pub(super) fn forbid_separation(&mut self, rule: &ForbiddenSeparation) -> Result<(), BuildFailure> {
        let instance = self.facts.instance;
        let [firsts, seconds] = [rule.first, rule.second].map(|group| instance.events_in(group));
        let (shared, only_first): (Vec<_>, Vec<_>) = firsts.iter().partition(|it| seconds.binary_search(it).is_ok());
        let only_second = seconds.iter().copied().filter(|it| firsts.binary_search(it).is_err()).collect();
        let mut lists = vec![(only_first, seconds.to_vec()), (shared.clone(), only_second)];
        // The positions of any two shared events differ in some bit.
        for bit in 0..shared.len().next_power_of_two().ilog2() {
            let with =
                |value| Vec::from_iter(shared.iter().zip(0..).filter(|it| it.1 >> bit & 1 == value).map(|it| *it.0));
            lists.extend([(with(0), with(1)), (with(1), with(0))]);
        }
        for (firsts, seconds) in lists.iter().filter(|(firsts, seconds)| !firsts.is_empty() && !seconds.is_empty()) {
            for times in rule.time_groups.iter().map(|&group| instance.times_in(group)) {
                let ends = self.edges(firsts, times, |(_, end)| end)?;
                let starts = self.edges(seconds, times, |(start, _)| start)?;
                for (end, &ends_then) in &ends {
                    for (_, &starts_then) in starts.range(end + rule.range().start()..=end + rule.range().end()) {
                        self.engine.require([!ends_then, !starts_then]);
                    }
                    self.check()?;
                }
            }
        }
        Ok(())
    }

    /// For each position among `times`, whether a meet of these events has its start there, or else its end.
    fn edges(
        &mut self,
        events: &[EventId],
        times: &[TimeId],
        edge: fn((i64, i64)) -> i64,
    ) -> Result<BTreeMap<i64, Literal>, BuildFailure> {
        let mut ways = BTreeMap::<_, Vec<_>>::new();
        for meet in events.iter().flat_map(|&event| self.model.meets(event)) {
            if let Some(span) = meet.span_among(times) {
                ways.entry(edge(span)).or_default().push(meet.exists);
            }
        }
        let edges = ways.into_iter().map(|(position, ways)| (position, self.engine.any(ways))).collect();
        self.check().map(|()| edges)
    }
}
