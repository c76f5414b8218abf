//! The rules that plain XESTT lacks.

use khe_platform::{EventId, ResourceId};

use super::Encoder;
use super::clause::{Outcome, Refusal};
use crate::fet::draft::{Span, Terms};

pub(super) const HAS_HOLES: bool = false;

/// A range of hours from the end of one activity to the start of another.
#[derive(Clone, Copy)]
#[expect(dead_code)]
pub(super) struct Separation(Option<i32>, Option<i32>);

impl Separation {
    pub(super) fn at_least(min: i32) -> Self {
        Self(Some(min), None)
    }

    pub(super) fn up_to(max: i32) -> Self {
        Self(None, Some(max))
    }

    pub(super) fn between(min: i32, max: i32) -> Self {
        Self(Some(min), Some(max))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Room,
    Building,
}

#[derive(Clone, Copy)]
#[expect(dead_code)]
pub(super) enum Changes {
    AtMost(usize),
    /// The fewest hours between activities in different places.
    Apart(usize),
}

impl<'a> Encoder<'a> {
    pub(super) fn may_extend(&self) -> Outcome {
        if self.is_plain { Err(Refusal::Unsupported("plain XESTT cannot say it")) } else { Ok(()) }
    }

    pub(super) fn forbid(&mut self, _: &Terms<'a>, _: &[EventId], _: &[EventId], _: &[Span], _: Separation) -> Outcome {
        Err(Refusal::Unsupported("XESTT cannot say it"))
    }

    pub(super) fn limit_changes(
        &mut self,
        _: &Terms<'a>,
        _: &[ResourceId],
        _: Place,
        _: &[Span],
        _: Changes,
    ) -> Outcome {
        Err(Refusal::Unsupported("XESTT cannot say it"))
    }
}
