//! Lists the sets of classes that cover some days in a given way.

use std::ops::ControlFlow;

use khe_platform::TimeId;

use super::tasker::{Class, Tasker};
use crate::control::Context;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cover {
    Yes,
    No,
    Either,
    /// Just as for the step before.
    AsBefore,
}

/// Some times of one day, and whether a set must cover them.
pub(super) struct Step<'a> {
    pub(super) day: usize,
    pub(super) times: &'a [TimeId],
    pub(super) cover: Cover,
}

pub(super) struct Search<'a> {
    pub(super) tasker: &'a Tasker<'a>,
    pub(super) steps: &'a [Step<'a>],
    pub(super) admits: &'a dyn Fn(&Class) -> bool,
}

type Visit<'a> = dyn FnMut(&mut Context, &[usize]) -> ControlFlow<()> + 'a;

impl Search<'_> {
    /// Visits each set that holds the class `first`. It breaks if a visit does, or if the budget runs out.
    pub(super) fn run(&self, context: &mut Context, first: usize, visit: &mut Visit) -> ControlFlow<()> {
        self.extend(context, 0, &mut vec![first], visit)
    }

    fn extend(&self, context: &mut Context, at: usize, chosen: &mut Vec<usize>, visit: &mut Visit) -> ControlFlow<()> {
        if context.poll(1) {
            return ControlFlow::Break(());
        }
        let Some(step) = self.steps.get(at) else { return visit(context, chosen) };
        let is_covered = |step: &Step| chosen.iter().any(|&class| self.tasker.classes[class].covers(step.times));
        let wanted = match step.cover {
            Cover::Yes => Some(true),
            Cover::No => Some(false),
            Cover::Either => None,
            Cover::AsBefore => self.steps[..at].last().map(is_covered),
        };
        let covered = is_covered(step);
        if wanted.is_none_or(|wanted| wanted == covered) {
            self.extend(context, at + 1, chosen, visit)?;
        }
        if covered || wanted == Some(false) {
            return ControlFlow::Continue(());
        }
        for (position, class) in self.tasker.on(step.day).filter(|(_, it)| it.covers(step.times) && (self.admits)(it)) {
            if self.steps[..at].iter().all(|earlier| !class.covers(earlier.times))
                && self.tasker.can_join(chosen, class)
            {
                chosen.push(position);
                self.extend(context, at + 1, chosen, visit)?;
                chosen.pop();
            }
        }
        ControlFlow::Continue(())
    }
}
