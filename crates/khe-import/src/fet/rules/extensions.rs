//! The rules that plain XESTT lacks. Each is used only where it can be broken, so that other files stay standard.

use std::ops::RangeBounds;

use khe_platform::{EventId, ForbiddenSeparation, ResourceId};

use super::Encoder;
use super::clause::{Outcome, Refusal};
use crate::fet::draft::{Changes, Place, Shape, Span, Terms};

impl<'a> Encoder<'a> {
    pub(super) fn may_extend(&self) -> Outcome {
        if self.is_plain { Err(Refusal::Unsupported("plain XESTT cannot say it")) } else { Ok(()) }
    }

    /// Forbids a range of hours, within each span, from the end of any first activity to the start of any second.
    pub(super) fn forbid(
        &mut self,
        terms: &Terms<'a>,
        [firsts, seconds]: [&[EventId]; 2],
        spans: &[Span],
        separations: impl RangeBounds<i32>,
    ) -> Outcome {
        if !firsts.iter().any(|first| seconds.iter().any(|second| first != second)) {
            return Ok(());
        }
        self.may_extend()?;
        self.draft.spend(firsts.len() + seconds.len() + self.school.week.time_count())?;
        let [first, second] = [firsts, seconds].map(|activities| self.draft.event_group(activities));
        let groups = Vec::from_iter(spans.iter().map(|span| self.draft.time_group(span)));
        Ok(self.draft.add_extension(terms, ForbiddenSeparation::new(first, second, groups, separations))?)
    }

    pub(super) fn limit_changes(
        &mut self,
        terms: &Terms<'a>,
        movers: &[ResourceId],
        place: Place,
        days: Vec<Span>,
        limit: Changes,
    ) -> Outcome {
        let shape = Shape::Changes(place, days, limit);
        for &mover in movers {
            self.may_extend()?;
            self.draft.add(terms, mover, shape.clone())?;
        }
        Ok(())
    }
}
