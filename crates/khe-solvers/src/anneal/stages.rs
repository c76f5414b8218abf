//! The coolings of one solve.
//!
//! A search is far quicker with links, splits and domains built in, but the best timetable may have to break one of
//! them. So the main cooling has them built in, and later ones have less and less, down to nothing.

use khe_platform::{Cost, Solution, Timetable};

use super::cooling::cool;
use super::late_acceptance;
use super::model::Model;
use super::tuning::TUNING;
use crate::control::Job;
use crate::model::structure::BuiltIn;

pub(super) struct Stages {
    job: Job,
    /// The fraction of the job that the stages so far have taken.
    done: f64,
    coolings: u64,
    best: Option<(Cost, Timetable)>,
    /// Whether the instance has been found to leave nothing to decide.
    is_settled: bool,
}

impl Stages {
    pub(super) fn new(job: Job) -> Self {
        Self { job, done: 0.0, coolings: 0, best: None, is_settled: false }
    }

    /// Turns to another job on the same instance, and keeps the best timetable.
    pub(super) fn begin(&mut self, job: Job) {
        (self.job, self.done) = (job, 0.0);
    }

    pub(super) fn into_best(self) -> Timetable {
        self.best.expect("the first cooling is always made").1
    }

    /// Whether there is a timetable, and either no time or no hope for a better one.
    pub(super) fn is_over(&self) -> bool {
        let is_hopeless = |&(cost, _): &(Cost, _)| self.is_settled || cost <= self.job.goal();
        self.best.as_ref().is_some_and(|best| is_hopeless(best) || self.job.budget().is_interrupted())
    }

    /// Spends the job, which must have a limit, on a timetable from scratch.
    pub(super) fn solve(&mut self) {
        let (tuning, full) = (&TUNING.stages, self.model(BuiltIn::Everything));
        if is_small(&full) {
            self.cool_from_scratch(&full, tuning.small_first_share);
        } else if full.joined.soft {
            let linked = self.cool_from_scratch(&full, tuning.trial_share);
            let unlinked = self.may_start_afresh().then(|| self.model(BuiltIn::HardRules));
            let winner = unlinked.filter(|model| self.cool_from_scratch(model, 2.0 * tuning.trial_share) < linked);
            self.cool_from_scratch(winner.as_ref().unwrap_or(&full), 1.0 - tuning.soft_link_loosening_share);
        } else {
            self.cool_from_scratch(&full, 1.0 - tuning.loosening_share);
        }
        self.loosen(&full);
    }

    /// Spends the job, which must have a limit, on improving a timetable.
    pub(super) fn polish(&mut self, start: &Timetable) {
        let (full, cost) = (self.model(BuiltIn::Everything), Solution::from_timetable(start).cost());
        // The model may not hold all of `start`, so a search can begin at a higher cost.
        self.job.board.keep((cost, 0), cost, || start.clone());
        self.best = Some((cost, start.clone()));
        if cost.hard == 0 {
            return self.polish_best(&full, 1.0);
        }
        self.polish_best(&full, TUNING.stages.infeasible_polish_share);
        self.loosen(&full);
    }

    /// Spends the rest of the job on the timetables that the `full` model shuts out.
    fn loosen(&mut self, full: &Model) {
        self.is_settled = full.periods == 0;
        let (tuning, hard) = (&TUNING.stages, self.best.as_ref().map_or(0, |best| best.0.hard));
        // A roster's structure holds every timetable of hard cost 0.
        let loosest = (!self.is_over() && (hard > 0 || full.roster.is_none())).then(|| self.model(BuiltIn::Nothing));
        let loosest = loosest.as_ref().unwrap_or(full);
        if is_small(full) {
            self.cool_from_scratch(loosest, self.after(tuning.fresh_start_share));
            self.search_plainly(self.after(tuning.late_acceptance_share));
        }
        let has_hard_to_lose = hard > self.job.lower_bound().hard;
        let mut levels = Vec::from_iter(full.joined.soft.then_some(BuiltIn::HardRules));
        levels.extend((full.joined.hard && has_hard_to_lose).then_some(BuiltIn::HardLinks));
        for (index, &built_in) in levels.iter().enumerate() {
            if !self.is_over() {
                // These polishes and the last one share the rest equally.
                let polishes_left = levels.len() - index + 1;
                self.polish_best(&self.model(built_in), self.after(1.0 / polishes_left as f64));
            }
        }
        self.polish_best(loosest, 1.0);
    }

    fn model(&self, built_in: BuiltIn) -> Model {
        let mut model = Model::new(self.job.instance(), built_in, self.job.budget());
        model.bound = self.job.goal();
        model
    }

    /// Where a stage ends that takes this share of what is left.
    fn after(&self, share: f64) -> f64 {
        self.done + (1.0 - self.done) * share
    }

    /// A solve that has to finish soon has no time to start again.
    fn may_start_afresh(&self) -> bool {
        self.best.is_none() || (!self.is_over() && self.job.budget().finishing().is_none())
    }

    /// Returns the cost that the cooling reached, or the worst of costs if it was left out.
    fn cool_from_scratch(&mut self, model: &Model, until: f64) -> Cost {
        if self.may_start_afresh() { self.stage(model, None, until) } else { Cost::new(i64::MAX, i64::MAX) }
    }

    fn polish_best(&mut self, model: &Model, until: f64) {
        if let Some((_, start)) = self.best.clone().filter(|_| !self.is_over()) {
            self.stage(model, Some(&start), until);
        }
    }

    fn search_plainly(&mut self, until: f64) {
        if let Some((_, start)) = self.best.clone().filter(|_| !self.is_over()) {
            self.best = Some(late_acceptance::search(&start, &self.next_job(until)));
        }
    }

    /// The job of a stage that ends when this fraction of the whole has passed.
    fn next_job(&mut self, until: f64) -> Job {
        self.job.stage(std::mem::replace(&mut self.done, until), until, TUNING.stages.finishing_share)
    }

    fn stage(&mut self, model: &Model, start: Option<&Timetable>, until: f64) -> Cost {
        let found = cool(model, start, &self.next_job(until), self.coolings);
        self.coolings += 1;
        if self.best.as_ref().is_none_or(|best| found.cost < best.0) {
            self.best = Some((found.cost, found.timetable(model)));
        }
        found.cost
    }
}

/// A small instance needs little time for a cooling, and gains more from searches of other kinds.
fn is_small(model: &Model) -> bool {
    model.periods <= TUNING.stages.small_periods
}
