//! The moves for rosters, which change runs of days.

use std::ops::Range;

use khe_platform::ResourceId;
use smallvec::SmallVec;

use super::Mover;
use crate::anneal::rota::{DutyId, Rota};

/// A nurse's duties over a run of days.
type Stint = SmallVec<[Option<DutyId>; 8]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::anneal) enum RunMove {
    Swap,
    SwapTwice,
    Change,
    Transpose,
    Slide,
}

impl RunMove {
    pub(super) const SHARES: [(Self, usize); 5] =
        [(Self::Swap, 25), (Self::SwapTwice, 10), (Self::Change, 20), (Self::Transpose, 15), (Self::Slide, 5)];
}

/// What a move should involve. The rest is left to chance.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::anneal) struct Aim {
    pub(in crate::anneal) nurse: Option<ResourceId>,
    pub(in crate::anneal) day: Option<usize>,
    pub(in crate::anneal) duty: Option<DutyId>,
}

impl Mover<'_> {
    /// As [`Self::make`], for a roster.
    pub(in crate::anneal) fn make_run_move(&mut self, kind: RunMove, aim: Aim, threshold: f64) -> Option<()> {
        let rota = self.model.rota.as_ref()?;
        self.begin(threshold);
        let nurse = aim.nurse.or_else(|| self.random.pick(&rota.nurses))?;
        let day = aim.day.unwrap_or_else(|| self.random.below(rota.day_count()));
        match kind {
            RunMove::Swap | RunMove::SwapTwice => self.swap_runs(rota, nurse, day, kind == RunMove::SwapTwice),
            RunMove::Change => self.change_run(rota, nurse, day, aim.duty),
            RunMove::Transpose => self.transpose_runs(rota, nurse, day, aim.duty),
            RunMove::Slide => self.slide_run(rota, nurse, day),
        }
    }

    /// Two nurses trade a run of days. A second run can give back the workload that the first took.
    fn swap_runs(&mut self, rota: &Rota, nurse: ResourceId, day: usize, twice: bool) -> Option<()> {
        let other = self.random.pick(&rota.nurses).filter(|&other| other != nurse)?;
        let mut runs = SmallVec::<[_; 2]>::new();
        runs.push(self.run_through(rota, day, rota.longest_run));
        if twice {
            let day = self.random.below(rota.day_count());
            let second = self.run_through(rota, day, rota.longest_run);
            are_apart(&runs[0], &second).then(|| runs.push(second))?;
        }
        for run in &runs {
            let (hers, others) = (self.stint(rota, nurse, run), self.stint(rota, other, run));
            (hers != others && self.may_work(rota, nurse, run, &others) && self.may_work(rota, other, run, &hers))
                .then_some(())?;
        }
        self.count_evaluations(rota, 2);
        for day in runs.into_iter().flatten() {
            if self.rows.duty(rota, nurse, day) != self.rows.duty(rota, other, day) {
                self.work += 1;
                self.rows.swap(rota, &mut self.solution, [nurse, other], day)?;
            }
        }
        Some(())
    }

    /// A nurse works one shift all through a run of days, or has them off.
    fn change_run(&mut self, rota: &Rota, nurse: ResourceId, day: usize, duty: Option<DutyId>) -> Option<()> {
        let longest = 1 + self.random.below(rota.longest_run);
        let run = self.run_through(rota, day, longest);
        let duty = if self.random.one_in(4) { None } else { Some(self.choose_duty(rota, nurse, day, duty)?) };
        let stint = self.lay_out(rota, &run, std::iter::repeat(duty))?;
        self.rewrite(rota, nurse, &[(run, stint)])
    }

    /// Two short runs of one nurse trade places, and perhaps change their shift as they do.
    fn transpose_runs(&mut self, rota: &Rota, nurse: ResourceId, day: usize, duty: Option<DutyId>) -> Option<()> {
        let longest = 1 + self.random.below(3);
        let first = self.run_through(rota, day, longest);
        let start = match self.random.below(4) {
            0 => first.end + 1 + self.random.below(rota.longest_run),
            1 => first.start.checked_sub(first.len() + 1 + self.random.below(rota.longest_run))?,
            _ => self.random.below(rota.day_count()),
        };
        let second = start..start + first.len();
        (second.end <= rota.day_count() && are_apart(&first, &second)).then_some(())?;
        let recast = if self.random.one_in(2) { Some(self.choose_duty(rota, nurse, day, duty)?) } else { None };
        let mut moved = |from: &Range<usize>, to: &Range<usize>| {
            let duties = self.stint(rota, nurse, from).into_iter().map(|duty| duty.and(recast.or(duty)));
            Some((to.clone(), self.lay_out(rota, to, duties)?))
        };
        let changes = [moved(&second, &first)?, moved(&first, &second)?];
        self.rewrite(rota, nurse, &changes)
    }

    /// A nurse's run moves a day earlier or later, and the day that it pushes out comes in at the other end.
    fn slide_run(&mut self, rota: &Rota, nurse: ResourceId, day: usize) -> Option<()> {
        let run = self.run_through(rota, day, rota.longest_run);
        let mut duties = self.stint(rota, nurse, &run);
        duties.rotate_left(if self.random.one_in(2) { 1 } else { run.len() - 1 });
        let stint = self.lay_out(rota, &run, duties.into_iter())?;
        self.rewrite(rota, nurse, &[(run, stint)])
    }

    /// A random run that holds `day`, cut short at the ends of the cycle.
    fn run_through(&mut self, rota: &Rota, day: usize, longest: usize) -> Range<usize> {
        let length = 1 + self.random.below(longest);
        let end = day + 1 + self.random.below(length);
        end.saturating_sub(length)..end.min(rota.day_count())
    }

    fn choose_duty(&mut self, rota: &Rota, nurse: ResourceId, day: usize, aim: Option<DutyId>) -> Option<DutyId> {
        let suits = |&duty: &DutyId| {
            rota.duties.suits(duty, nurse) != 0 && !rota.bans.is_unavailable(nurse, rota.duties.get(duty).time)
        };
        // A few draws mostly find one that suits her. The last stands anyway, since a ban may have to be broken.
        let mut draws = (0..4).map_while(|_| self.any_of(rota.duties_on(day)));
        aim.or_else(|| draws.by_ref().take(3).find(suits)).or_else(|| draws.next())
    }

    #[inline]
    fn any_of(&mut self, duties: Range<DutyId>) -> Option<DutyId> {
        duties.clone().nth(if duties.len() > 1 { self.random.below(duties.len()) } else { 0 })
    }

    #[inline]
    fn stint(&self, rota: &Rota, nurse: ResourceId, run: &Range<usize>) -> Stint {
        run.clone().map(|day| self.rows.duty(rota, nurse, day)).collect()
    }

    /// For each day of a run, a duty at the same time of day as the next of `models`.
    fn lay_out(
        &mut self,
        rota: &Rota,
        run: &Range<usize>,
        models: impl Iterator<Item = Option<DutyId>>,
    ) -> Option<Stint> {
        let like = |(day, model)| match model {
            Some(duty) if rota.duties.get(duty).day != day => self.any_of(rota.duties_like(duty, day)).map(Some),
            _ => Some(model),
        };
        run.clone().zip(models).map(like).collect()
    }

    /// Whether a nurse suits these duties, and they break no ban that the threshold is too low for.
    #[inline]
    fn may_work(&self, rota: &Rota, nurse: ResourceId, run: &Range<usize>, stint: &Stint) -> bool {
        if stint.iter().flatten().any(|&duty| rota.duties.suits(duty, nurse) == 0) {
            return false;
        }
        let time = |duty: Option<DutyId>| duty.map(|duty| rota.duties.get(duty).time);
        let outside = |day: usize| if day < rota.day_count() { self.rows.duty(rota, nurse, day) } else { None };
        let mut last = time(run.start.checked_sub(1).and_then(outside));
        self.tolerance > 1
            || stint.iter().copied().chain([outside(run.end)]).map(time).zip(run.start..).all(|(next, day)| {
                let last = std::mem::replace(&mut last, next);
                next.is_none_or(|next| {
                    (day == run.end || !rota.bans.is_unavailable(nurse, next))
                        && last.is_none_or(|last| !rota.bans.is_bad_succession(last, next))
                })
            })
    }

    /// Gives a nurse new duties over runs that are apart.
    fn rewrite(&mut self, rota: &Rota, nurse: ResourceId, changes: &[(Range<usize>, Stint)]) -> Option<()> {
        let differs = |(run, stint): &(_, Stint)| self.stint(rota, nurse, run) != *stint;
        (changes.iter().all(|(run, stint)| self.may_work(rota, nurse, run, stint)) && changes.iter().any(differs))
            .then_some(())?;
        self.count_evaluations(rota, 1);
        for (day, &duty) in changes.iter().flat_map(|(run, stint)| run.clone().zip(stint)) {
            if self.rows.duty(rota, nurse, day) != duty {
                self.work += 1;
                self.rows.leave(rota, &mut self.solution, nurse, day);
                duty.map_or(Some(()), |duty| self.rows.join(rota, &mut self.solution, nurse, duty))?;
            }
        }
        Some(())
    }

    /// A nurse's monitors read the whole cycle.
    fn count_evaluations(&mut self, rota: &Rota, nurses: u64) {
        self.work += nurses * (rota.day_count() as u64 / 16);
    }
}

/// Whether a day lies between two runs, so that each can be judged alone.
fn are_apart(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.end < b.start || b.end < a.start
}
