//! What the journal tells the matching, kept out of line so that a move without one stays short.

use crate::Solution;
use crate::solution::journal::Step;

impl Solution {
    /// Takes the step that would reverse a change, since that names the leader that was left.
    #[inline(never)]
    pub(in crate::solution) fn notify_matching(&mut self, reversal: Step) {
        let Some(matching) = &mut self.matching else { return };
        match reversal {
            Step::Time(meet, _) | Step::Duration(meet, _) | Step::MeetBounds(meet, _) => matching.meet_changed(meet),
            Step::MeetLeader(meet, left) => {
                matching.meet_changed(meet);
                left.into_iter().for_each(|(leader, _)| matching.meet_changed(leader));
            }
            Step::Resource(task, _) => matching.task_changed(task),
            Step::TaskBounds(task, _) => matching.domain_changed(task),
            Step::TaskLeader(task, left) => left.into_iter().chain([task]).for_each(|it| matching.domain_changed(it)),
            _ => (),
        }
    }

    #[inline(never)]
    pub(in crate::solution) fn checkpoint_matching(&mut self, mark: u64, depth: usize) {
        if let Some(matching) = self.settled_matching() {
            matching.checkpoint(mark, depth);
        }
    }
}
