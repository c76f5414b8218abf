//! Aims some of the moves at the meets, or the nurses and days, that are involved in a defect. Late in a run few random
//! moves touch a defect, so this follows the min-conflicts heuristic (Minton, Johnston, Philips and Laird, 1992).

mod extensions;
mod roster;
mod school;

use khe_platform::{EventId, MeetId, MonitorId, Occupancy, Point, ResourceId, Rule, RuleKind, Solution};

use self::school::Hints;
use super::moves::{Hint, Move, Mover};
use super::penalties::Penalties;
use super::tuning::TUNING;
use crate::control::Random;
use crate::model::{constraint_of, events_of, is_in_forbidden_pair, rule_of};

/// Where a school move's hint comes from. [`super::tuning::FocusTuning`] describes each.
#[derive(Clone, Copy)]
enum Source {
    HardHint,
    HardMeet,
    SoftMeet,
    SoftHint,
    HeavyHint,
    Random,
}

const SOURCES: [(Source, usize); 6] = [
    (Source::HardHint, TUNING.focus.hard_hint_share),
    (Source::HardMeet, TUNING.focus.hard_meet_share),
    (Source::SoftMeet, TUNING.focus.soft_meet_share),
    (Source::SoftHint, TUNING.focus.soft_hint_share),
    (Source::HeavyHint, TUNING.focus.heavy_hint_share),
    (Source::Random, TUNING.focus.random_share),
];

const FEASIBILITY_SOURCES: [(Source, usize); 3] = {
    let [hint, meet, random] = TUNING.focus.feasibility_shares;
    [(Source::HardHint, hint), (Source::HardMeet, meet), (Source::Random, random)]
};

#[derive(Debug, Default)]
pub(super) struct Focus {
    /// The meets that were involved in a hard defect at the start of the epoch.
    conflicting: Vec<MeetId>,
    /// Whether this is the feasibility phase, in which far more moves start from a hard defect.
    pub(super) seeks_feasibility: bool,
}

impl Focus {
    /// Lists the meets that are involved in these defects.
    pub(super) fn update(&mut self, mover: &mut Mover, hard_defects: &[MonitorId]) {
        let solution = &mover.solution;
        self.conflicting.clear();
        if mover.model.roster.is_some() {
            return;
        }
        for &defect in hard_defects {
            if let Point::Resource(resource, _) = solution.monitor_point(defect) {
                let meets = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
                let any_will_do = !matches!(rule_of(solution, defect), Rule::AvoidClashes { .. });
                self.conflicting.extend(meets.filter(|&meet| any_will_do || clashes(solution, meet, resource)));
            } else if constraint_of(solution, defect).kind() == RuleKind::ForbiddenSeparation {
                let meets = events_of(solution, defect).into_iter().flat_map(|event| solution.meets_of(event));
                self.conflicting.extend(meets.filter(|&meet| is_in_forbidden_pair(solution, defect, meet)));
            } else {
                self.include(mover, events_of(solution, defect).into_iter());
            }
        }
        mover.work += self.conflicting.len() as u64 / 16;
    }

    /// Aims at the meets of these events too, until the next [`Self::update`].
    pub(super) fn include(&mut self, mover: &Mover, events: impl Iterator<Item = EventId>) {
        self.conflicting.extend(events.flat_map(|event| mover.solution.meets_of(event)));
    }

    /// Makes a move of this kind, which is sometimes aimed at a defect.
    #[inline]
    pub(super) fn make(&self, mover: &mut Mover, penalties: &Penalties, kind: Move, threshold: f64) -> Option<()> {
        match kind {
            Move::School(kind) => {
                let hint = self.school_hint(mover, penalties);
                mover.school_move(kind, hint, threshold)
            }
            Move::Roster(kind) => {
                let hint = roster::hint(mover, penalties).unwrap_or_default();
                mover.roster_move(kind, hint, threshold)
            }
        }
    }

    /// A hint with a leader meet for the next move, or `None` to leave the move to chance.
    #[inline]
    fn school_hint(&self, mover: &mut Mover, penalties: &Penalties) -> Option<Hint> {
        let Mover { solution, model, random, .. } = mover;
        let mut hints = Hints { solution, model, random };
        let any_conflicting = |random: &mut Random| random.pick(&self.conflicting).map(Hint::anywhere);
        let source = match self.seeks_feasibility {
            true => draw_by_share(hints.random, FEASIBILITY_SOURCES),
            false => draw_by_share(hints.random, SOURCES),
        };
        let hint = match source? {
            Source::HardHint if self.seeks_feasibility => hints.for_one_of(penalties.hard.defects())?,
            Source::HardHint => {
                let defect = hints.random.pick(penalties.hard.defects());
                defect.and_then(|it| hints.for_defect(it)).or_else(|| any_conflicting(hints.random))?
            }
            Source::HardMeet => any_conflicting(hints.random)?,
            Source::SoftMeet => hints.random.pick(penalties.soft.defects()).and_then(|it| hints.involved(it))?,
            Source::SoftHint => hints.for_one_of(penalties.soft.defects())?,
            Source::HeavyHint => hints.for_one_of(penalties.soft.heavy_defects())?,
            Source::Random => return None,
        };
        (solution.meet(hint.meet).duration() > 0).then(|| Hint { meet: solution.meet_root(hint.meet).0, ..hint })
    }
}

/// Draws one of the choices, each in proportion to its share.
#[inline]
fn draw_by_share<T: Copy, const N: usize>(random: &mut Random, choices: [(T, usize); N]) -> Option<T> {
    let (draw, mut end) = (random.below(choices.iter().map(|choice| choice.1).sum()), 0);
    choices.iter().find_map(|&(choice, share)| {
        end += share;
        (draw < end).then_some(choice)
    })
}

/// Whether a resource has a clash during a meet.
fn clashes(solution: &Solution, meet: MeetId, resource: ResourceId) -> bool {
    let (time, duration) = (solution.meet(meet).time(), solution.meet(meet).duration());
    let at = |later| time.map(|time| solution.occupancy(resource, time.plus(later)));
    (0..duration).any(|later| matches!(at(later), Some(Occupancy::Clash(_))))
}
