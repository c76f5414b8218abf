//! The moves for rosters, which change runs of consecutive days.

use std::ops::Range;

use khe_platform::ResourceId;
use smallvec::SmallVec;

use super::Mover;
use crate::anneal::roster::{DutyId, Roster};
use crate::anneal::tuning::TUNING;

/// A nurse's duties over a run of days.
type Stint = SmallVec<[Option<DutyId>; 8]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::anneal) enum RosterMove {
    Swap,
    DoubleSwap,
    Change,
    Transpose,
    Slide,
}

impl RosterMove {
    pub(super) const SHARES: [(Self, usize); 5] = [
        (Self::Swap, TUNING.roster.swap_share),
        (Self::DoubleSwap, TUNING.roster.double_swap_share),
        (Self::Change, TUNING.roster.change_share),
        (Self::Transpose, TUNING.roster.transpose_share),
        (Self::Slide, TUNING.roster.slide_share),
    ];
}

/// The nurse, day and duty that a move should involve. Those that are not given are left to chance.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::anneal) struct RosterHint {
    pub(in crate::anneal) nurse: Option<ResourceId>,
    pub(in crate::anneal) day: Option<usize>,
    pub(in crate::anneal) duty: Option<DutyId>,
}

impl Mover<'_> {
    /// Makes a move of this kind, which follows the hint as far as that goes.
    pub(in crate::anneal) fn roster_move(&mut self, kind: RosterMove, hint: RosterHint, threshold: f64) -> Option<()> {
        let roster = self.model.roster.as_ref()?;
        self.begin_move(threshold);
        let nurse = hint.nurse.or_else(|| self.random.pick(&roster.nurses))?;
        let day = hint.day.unwrap_or_else(|| self.random.below(roster.day_count()));
        match kind {
            RosterMove::Swap => self.swap_runs(roster, nurse, day, false),
            RosterMove::DoubleSwap => self.swap_runs(roster, nurse, day, true),
            RosterMove::Change => self.change_run(roster, nurse, day, hint.duty),
            RosterMove::Transpose => self.transpose_runs(roster, nurse, day, hint.duty),
            RosterMove::Slide => self.slide_run(roster, nurse, day),
        }
    }

    /// Two nurses trade a run of days. A second run can give back the workload that the first took.
    fn swap_runs(&mut self, roster: &Roster, nurse: ResourceId, day: usize, twice: bool) -> Option<()> {
        let other = self.random.pick(&roster.nurses).filter(|&other| other != nurse)?;
        let mut runs = SmallVec::<[_; 2]>::new();
        runs.push(self.run_through(roster, day, roster.max_run));
        if twice {
            let day = self.random.below(roster.day_count());
            let second = self.run_through(roster, day, roster.max_run);
            are_apart(&runs[0], &second).then(|| runs.push(second))?;
        }
        for run in &runs {
            let (own, others) = (self.stint(roster, nurse, run), self.stint(roster, other, run));
            (own != others && self.may_work(roster, nurse, run, &others) && self.may_work(roster, other, run, &own))
                .then_some(())?;
        }
        self.count_evaluations(roster, 2);
        for day in runs.into_iter().flatten() {
            if self.grid.duty(roster, nurse, day) != self.grid.duty(roster, other, day) {
                self.work += 1;
                self.grid.swap(roster, &mut self.solution, [nurse, other], day)?;
            }
        }
        Some(())
    }

    /// A nurse works one shift all through a run of days, or has them off.
    fn change_run(&mut self, roster: &Roster, nurse: ResourceId, day: usize, duty: Option<DutyId>) -> Option<()> {
        let longest = 1 + self.random.below(roster.max_run);
        let run = self.run_through(roster, day, longest);
        let is_off = self.random.one_in(TUNING.roster.days_off_odds);
        let duty = if is_off { None } else { Some(self.choose_duty(roster, nurse, day, duty)?) };
        let stint = self.same_shifts(roster, &run, std::iter::repeat(duty))?;
        self.set_duties(roster, nurse, &[(run, stint)])
    }

    /// Two short runs of one nurse trade places, and perhaps change their shift as they do.
    fn transpose_runs(&mut self, roster: &Roster, nurse: ResourceId, day: usize, duty: Option<DutyId>) -> Option<()> {
        let longest = 1 + self.random.below(TUNING.roster.max_transposed_run);
        let first = self.run_through(roster, day, longest);
        let start = match self.random.below(TUNING.roster.nearby_run_odds) {
            0 => first.end + 1 + self.random.below(roster.max_run),
            1 => first.start.checked_sub(first.len() + 1 + self.random.below(roster.max_run))?,
            _ => self.random.below(roster.day_count()),
        };
        let second = start..start + first.len();
        (second.end <= roster.day_count() && are_apart(&first, &second)).then_some(())?;
        let changes_shift = self.random.one_in(TUNING.roster.new_shift_odds);
        let new_shift = if changes_shift { Some(self.choose_duty(roster, nurse, day, duty)?) } else { None };
        let mut moved = |from: &Range<usize>, to: &Range<usize>| {
            let duties = self.stint(roster, nurse, from).into_iter().map(|duty| duty.and(new_shift.or(duty)));
            Some((to.clone(), self.same_shifts(roster, to, duties)?))
        };
        let changes = [moved(&second, &first)?, moved(&first, &second)?];
        self.set_duties(roster, nurse, &changes)
    }

    /// A nurse's run moves a day earlier or later, and the day that it pushes out comes in at the other end.
    fn slide_run(&mut self, roster: &Roster, nurse: ResourceId, day: usize) -> Option<()> {
        let run = self.run_through(roster, day, roster.max_run);
        let mut duties = self.stint(roster, nurse, &run);
        duties.rotate_left(if self.random.one_in(2) { 1 } else { run.len() - 1 });
        let stint = self.same_shifts(roster, &run, duties.into_iter())?;
        self.set_duties(roster, nurse, &[(run, stint)])
    }

    /// A random run that holds `day`, cut short at the ends of the cycle.
    fn run_through(&mut self, roster: &Roster, day: usize, longest: usize) -> Range<usize> {
        let length = 1 + self.random.below(longest);
        let end = day + 1 + self.random.below(length);
        end.saturating_sub(length)..end.min(roster.day_count())
    }

    fn choose_duty(&mut self, roster: &Roster, nurse: ResourceId, day: usize, hint: Option<DutyId>) -> Option<DutyId> {
        let may_work = |&duty: &DutyId| {
            roster.duties.eligible(duty, nurse) != 0
                && !roster.forbidden.is_unavailable(nurse, roster.duties.get(duty).time)
        };
        // The last draw stands even if the nurse is unavailable, since that rule may have to be broken.
        let mut draws = std::iter::from_fn(|| self.random.one_of(roster.duties_on(day)));
        hint.or_else(|| draws.by_ref().take(TUNING.roster.duty_tries).find(may_work)).or_else(|| draws.next())
    }

    #[inline]
    fn stint(&self, roster: &Roster, nurse: ResourceId, run: &Range<usize>) -> Stint {
        run.clone().map(|day| self.grid.duty(roster, nurse, day)).collect()
    }

    /// For each day of a run, a duty at the same time of day as the next of `patterns`.
    fn same_shifts(
        &mut self,
        roster: &Roster,
        run: &Range<usize>,
        patterns: impl Iterator<Item = Option<DutyId>>,
    ) -> Option<Stint> {
        let like = |(day, pattern)| match pattern {
            Some(duty) if roster.duties.get(duty).day != day => {
                self.random.one_of(roster.duties_like(duty, day)).map(Some)
            }
            _ => Some(pattern),
        };
        run.clone().zip(patterns).map(like).collect()
    }

    /// Whether a nurse is eligible for these duties and, unless the tolerance is high, they break no forbidden pattern.
    #[inline]
    fn may_work(&self, roster: &Roster, nurse: ResourceId, run: &Range<usize>, stint: &Stint) -> bool {
        if stint.iter().flatten().any(|&duty| roster.duties.eligible(duty, nurse) == 0) {
            return false;
        }
        let time = |duty: Option<DutyId>| duty.map(|duty| roster.duties.get(duty).time);
        let outside = |day: usize| if day < roster.day_count() { self.grid.duty(roster, nurse, day) } else { None };
        let mut last = time(run.start.checked_sub(1).and_then(outside));
        self.tolerance > 1
            || stint.iter().copied().chain([outside(run.end)]).map(time).zip(run.start..).all(|(next, day)| {
                let last = std::mem::replace(&mut last, next);
                next.is_none_or(|next| {
                    (day == run.end || !roster.forbidden.is_unavailable(nurse, next))
                        && last.is_none_or(|last| !roster.forbidden.is_bad_succession(last, next))
                })
            })
    }

    /// Gives a nurse new duties over runs that are apart.
    fn set_duties(&mut self, roster: &Roster, nurse: ResourceId, changes: &[(Range<usize>, Stint)]) -> Option<()> {
        let differs = |(run, stint): &(_, Stint)| self.stint(roster, nurse, run) != *stint;
        (changes.iter().all(|(run, stint)| self.may_work(roster, nurse, run, stint)) && changes.iter().any(differs))
            .then_some(())?;
        self.count_evaluations(roster, 1);
        for (day, &duty) in changes.iter().flat_map(|(run, stint)| run.clone().zip(stint)) {
            if self.grid.duty(roster, nurse, day) != duty {
                self.work += 1;
                self.grid.leave(roster, &mut self.solution, nurse, day);
                duty.map_or(Some(()), |duty| self.grid.join(roster, &mut self.solution, nurse, duty))?;
            }
        }
        Some(())
    }

    /// Counts the work of evaluating the nurses' monitors, which read the whole cycle.
    fn count_evaluations(&mut self, roster: &Roster, nurses: u64) {
        self.work += nurses * (roster.day_count() as u64 / 16);
    }
}

/// Whether a day lies between two runs, so that each can be judged alone.
fn are_apart(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.end < b.start || b.end < a.start
}
