//! Annealing that stays near an old timetable: many short, cool episodes, each from the best so far or from the start.

use khe_platform::{Cost, EventId, IdVec, Mark, Solution, Timetable};
use smallvec::SmallVec;

use super::best::Best;
use super::model::Model;
use super::moves::Mover;
use super::penalties::{HardStatus, Penalties};
use super::schedule::{CoolingState, geometric};
use super::step::{ExtraCost, Neighbourhood};
use super::tuning::TUNING;
use crate::control::{Job, Random, Rank, Round, race_once};
use crate::model::Anchor;
use crate::model::structure::{BuiltIn, Joined};

/// Returns a timetable that is no worse than the start, and the number of changes in it. It is no worse than any of
/// `found` either, which are earlier results that the search goes on from. Those that break a pin are ignored.
pub(crate) fn replan(anchor: &Anchor, found: &[Timetable], job: &Job) -> (Timetable, usize) {
    let mut best = (Solution::from_timetable(&anchor.start).cost(), 0, anchor.start.clone());
    for (timetable, (cost, changes)) in found.iter().filter_map(|it| Some((it, anchor.score(it)?))) {
        if anchor.rank(cost, changes) < anchor.rank(best.0, best.1) {
            best = (cost, changes, timetable.clone());
        }
    }
    job.board.keep(anchor.rank(best.0, best.1), best.0, || best.2.clone());
    for job in job.at_doubling_work(TUNING.stages.first_work) {
        let (split, finishing) = (1.0 - TUNING.replan.loosening_share, TUNING.stages.finishing_share);
        let joined = improve(anchor, BuiltIn::Everything, &mut best, &job.stage(0.0, split, finishing), 0);
        if anchor.rank(best.0, best.1).0 <= job.lower_bound() || job.is_enough(best.0) || job.budget().is_interrupted()
        {
            break;
        }
        let shuts_out = best.0.hard > 0 || joined.is_some_and(|joined| joined.hard || joined.soft);
        let built_in = if shuts_out { BuiltIn::Nothing } else { BuiltIn::Everything };
        if improve(anchor, built_in, &mut best, &job.stage(split, 1.0, finishing), 1).is_none() {
            break;
        }
    }
    let (_, changes, timetable) = best;
    if !timetable.instance().is_roster() {
        return (timetable, changes);
    }
    let mut roster = Solution::from_timetable(&timetable);
    anchor.reseat(&mut roster);
    (roster.timetable(), changes)
}

/// Searches on all threads, and replaces the cost, the changes and the timetable in `best` by any that are better.
/// Returns which links were built in, or `None` if there was nothing to search. Each `stage` has random choices
/// of its own.
fn improve(
    anchor: &Anchor,
    built_in: BuiltIn,
    best: &mut (Cost, usize, Timetable),
    job: &Job,
    stage: u64,
) -> Option<Joined> {
    (!job.is_enough(best.0)).then_some(())?;
    // A roster's grid cannot hold some broken rules that a pin may insist on. The model of a school is then used.
    let kinds = [true, false].into_iter().filter(|&as_roster| !as_roster || built_in == BuiltIn::Everything);
    let models = kinds.map(|as_roster| Model::around(anchor, built_in, as_roster, job.budget()));
    let mut loaded = models.map(|model| (model.solution_from(&anchor.start), model));
    let (start, model) = loaded.find(|(start, _)| anchor.all_changes(start).is_some())?;
    let mut streams = Vec::from_iter((stage << 32..).take(job.threads()));
    let results = race_once(job.budget(), &mut streams, |&mut stream, round| {
        let mut search = Replanner::new(&model, anchor, start.clone(), Random::new(job.seed(), stream));
        if best.1 > 0 {
            search.adopt(model.solution_from(&best.2));
        }
        if !anchor.pins_everything {
            search.run(job, round);
        }
        (search.mover.work, (search.best.cost, search.best_changes, search.best.timetable(&model)))
    });
    // Of the searches that are done when feasible, only the one that needed least work is the same on every machine.
    let order = |&(work, (cost, changes, _)): &(u64, (Cost, usize, _))| {
        if job.is_enough(cost) { ((job.goal(), 0), work) } else { (anchor.rank(cost, changes), 0) }
    };
    *best = [(0, best.clone())].into_iter().chain(results).min_by_key(order).expect("the old best is one").1;
    (!anchor.pins_everything && model.periods > 0).then_some(model.joined)
}

/// The changes from the old timetable, as a term of the cost.
struct Changes<'a> {
    anchor: &'a Anchor,
    /// The number of changes in each of the anchor's parts.
    counts: IdVec<EventId, usize>,
    total: usize,
    /// The penalty weight of one change in this epoch.
    penalty: f64,
}

impl ExtraCost for Changes<'_> {
    /// The new count of each part that the move has touched.
    type Update = SmallVec<[(EventId, usize); 16]>;

    #[inline]
    fn lookahead_threshold(&self, threshold: f64, random: &mut Random) -> f64 {
        let has_bonus = random.one_in(TUNING.replan.lookahead_bonus_odds);
        if has_bonus { threshold + TUNING.replan.lookahead_bonus } else { threshold }
    }

    /// Refuses a move that breaks a pin.
    #[inline]
    fn rise(&self, mover: &mut Mover, mark: &Mark) -> Option<(f64, Self::Update)> {
        let mut counts = Self::Update::new();
        for part in mover.solution.events_changed_since(mark).map(|event| self.anchor.part_of[event]) {
            if counts.iter().all(|&(counted, _)| counted != part) {
                mover.work += 1;
                counts.push((part, self.anchor.changes(&mover.solution, part)?));
            }
        }
        let rise: f64 = counts.iter().map(|&(part, now)| now as f64 - self.counts[part] as f64).sum();
        Some((self.penalty * rise, counts))
    }
}

/// One thread's replan.
struct Replanner<'a> {
    mover: Mover<'a>,
    neighbourhood: Neighbourhood,
    penalties: Penalties,
    /// The soft cost that the search counts for one change.
    change_weight: f64,
    changes: Changes<'a>,
    start: Best,
    best: Best,
    best_changes: usize,
}

impl<'a> Replanner<'a> {
    fn new(model: &'a Model, anchor: &'a Anchor, start: Solution, random: Random) -> Self {
        let mut mover = Mover::new(model, start, random);
        let mut penalties = Penalties::new(&mover.solution, Some(TUNING.replan.hard_premium));
        let default_weight = TUNING.replan.default_change_weight * penalties.soft.weight_range().0;
        let change_weight = if anchor.penalty > 0 { anchor.penalty.into() } else { default_weight };
        penalties.soft.include_weight(change_weight);
        let (start, neighbourhood) = (Best::new(&mut mover), Neighbourhood::new(&mover));
        let (best, changes) = (start.clone(), Changes { anchor, counts: IdVec::default(), total: 0, penalty: 0.0 });
        let mut search = Self { mover, neighbourhood, penalties, change_weight, changes, start, best, best_changes: 0 };
        search.count_changes();
        search.best_changes = search.changes.total;
        search
    }

    /// Counts all changes afresh. Returns `false` if the solution breaks a pin.
    fn count_changes(&mut self) -> bool {
        self.mover.work += self.mover.solution.meet_capacity() as u64;
        let counts = self.changes.anchor.all_changes(&self.mover.solution);
        counts.map(|counts| (self.changes.total, self.changes.counts) = (counts.iter().sum(), counts)).is_some()
    }

    /// Takes a solution as the best so far, if it keeps the pins and is better.
    fn adopt(&mut self, solution: Solution) {
        self.mover.resume(solution);
        if self.count_changes() {
            self.record_if_best();
        }
    }

    fn record_if_best(&mut self) {
        if self.changes.anchor.rank(self.mover.solution.cost(), self.changes.total) < self.best_rank() {
            self.mover.work += self.best.record(&mut self.mover);
            self.best_changes = self.changes.total;
        }
    }

    fn best_rank(&self) -> Rank {
        self.changes.anchor.rank(self.best.cost, self.best_changes)
    }

    fn run(&mut self, job: &Job, round: &Round) {
        let (budget, bound) = (job.budget(), job.lower_bound());
        let mut last_work = budget.work_limit().unwrap_or(u64::MAX);
        for episode in 1u64.. {
            // An episode that is twice as long comes half as often, so each length has about the same share of work.
            let epochs = TUNING.replan.min_episode_epochs << episode.trailing_zeros();
            let temperatures = self.begin_episode(episode);
            for epoch in 0..epochs {
                if job.is_enough(self.best.cost) {
                    return round.finish(self.mover.work);
                }
                if self.best_rank().0 <= bound {
                    let revert_work = self.mover.work.max(TUNING.replan.min_revert_work);
                    last_work = last_work.min(self.mover.work + if self.best_changes == 0 { 0 } else { revert_work });
                }
                if self.mover.work >= last_work || self.neighbourhood.is_empty() || round.is_cut_off(self.mover.work) {
                    return;
                }
                let fraction = epoch as f64 / (epochs - 1) as f64;
                self.epoch(CoolingState::at(geometric(temperatures, fraction), fraction));
                let best = &self.best;
                job.report_best(self.mover.work, self.best_rank(), best.cost, || best.timetable(self.mover.model));
            }
        }
    }

    /// Goes to the timetable that an episode starts from, and returns the episode's first and last temperatures.
    fn begin_episode(&mut self, episode: u64) -> (f64, f64) {
        let tuning = &TUNING.replan;
        let from_start = episode == 1
            || (!episode.is_multiple_of(tuning.from_best_period) && self.mover.random.one_in(tuning.from_start_odds));
        (if from_start { &self.start } else { &self.best }).restore(&mut self.mover);
        if !self.count_changes() {
            self.start.restore(&mut self.mover);
            self.count_changes();
        }
        self.penalties.hard.reset_extra_weights();
        let (change, least) = (self.change_weight, self.penalties.soft.weight_range().0);
        let range = (tuning.first_temperatures.0 * change, tuning.first_temperatures.1 * change.max(least));
        let first = geometric(range, self.mover.random.fraction().into());
        (first, tuning.last_temperature * change.min(least).max(change / tuning.max_change_ratio))
    }

    fn epoch(&mut self, cooling: CoolingState) {
        let hard = self.mover.solution.cost().hard;
        self.penalties.update(&mut self.mover.solution, cooling, HardStatus::new(hard, hard, self.best.cost.hard));
        self.changes.penalty = self.change_weight / cooling.temperature;
        self.mover.refresh();
        self.neighbourhood.begin_epoch(&mut self.mover, &self.penalties);
        let changed = self.changes.counts.entries().filter(|&(_, &count)| count > 0).map(|(part, _)| part);
        self.neighbourhood.focus.include(&self.mover, changed);
        (0..TUNING.replan.epoch_moves).for_each(|_| self.step());
    }

    fn step(&mut self) {
        let changes = &mut self.changes;
        let Some(counts) = self.neighbourhood.step(&mut self.mover, &self.penalties, changes) else { return };
        for (part, now) in counts {
            changes.total = changes.total + now - std::mem::replace(&mut changes.counts[part], now);
        }
        self.record_if_best();
    }
}
