//! Annealing that stays near an old timetable: many short, cool episodes, each from the best so far or from the start.

use khe_platform::{Cost, EventId, IdVec, Mark, Solution, Timetable};
use smallvec::SmallVec;

use super::best::Best;
use super::focus::Focus;
use super::model::Model;
use super::moves::{Move, Mover};
use super::prices::{Footing, Prices};
use super::schedule::Climate;
use crate::control::progress::Rank;
use crate::control::race::race_once;
use crate::control::{Job, Random};
use crate::model::replan::Anchor;

/// Moves between two updates of the prices. Each episode has a whole number of them.
const STRETCH: usize = 1024;
const SHORTEST_EPISODE: u64 = 24;
/// What a hard defect costs at first, against the dearer of a change and a soft defect.
const HARD_RATE: f64 = 1.5;
/// With no penalty, a change is still priced at this share of the least soft weight, or the timetable would drift.
const DRAG: f64 = 0.15;
/// With no penalty, the least work that goes to taking back changes once no lower cost is possible.
const TIDYING: u64 = 1_000_000;

/// Returns nothing worse than the start, and the number of changes in it.
pub(crate) fn replan(anchor: &Anchor, job: &Job) -> (Timetable, usize) {
    let (budget, cost) = (job.budget(), Solution::from_timetable(&anchor.start).cost());
    let mut best = (cost, 0, anchor.start.clone());
    job.board.keep(anchor.rank(cost, 0), cost, || anchor.start.clone());
    // A roster's rows have no place for some broken rules, which a pin may insist on.
    let models = [true, false].into_iter().map(|as_roster| Model::around(anchor, as_roster, budget));
    let loaded = models.map(|model| (model.solution_from(&anchor.start), model));
    if let Some((start, model)) = loaded.into_iter().find(|(start, _)| anchor.all_changes(start).is_some()) {
        let results = race_once(budget, &mut Vec::from_iter(0..job.threads() as u64), |&mut stream, _| {
            let mut search = Search::new(&model, anchor, start.clone(), Random::new(job.seed(), stream));
            search.run(job);
            search.result()
        });
        let all = [best].into_iter().chain(results);
        best = all.min_by_key(|&(cost, changes, _)| anchor.rank(cost, changes)).expect("the start is one");
    }
    let (_, changes, timetable) = best;
    if !timetable.instance().is_roster() {
        return (timetable, changes);
    }
    let mut roster = Solution::from_timetable(&timetable);
    anchor.reseat(&mut roster);
    (roster.timetable(), changes)
}

struct Search<'a> {
    anchor: &'a Anchor,
    mover: Mover<'a>,
    mix: Vec<Move>,
    focus: Focus,
    prices: Prices,
    /// What the search charges for a change, as a soft cost.
    change_price: f64,
    /// Those of each part, and their total.
    changes: (IdVec<EventId, usize>, usize),
    start: Best,
    best: (Best, usize),
}

impl<'a> Search<'a> {
    fn new(model: &'a Model, anchor: &'a Anchor, start: Solution, random: Random) -> Self {
        let mut mover = Mover::new(model, start, random);
        let mut prices = Prices::new(&mover.solution, Some(HARD_RATE));
        let change_price = if anchor.penalty > 0 { anchor.penalty.into() } else { DRAG * prices.soft.weights().0 };
        prices.soft.admit_weight(change_price);
        let (start, mix, changes) = (Best::new(&mut mover), Move::mix(&mover), Default::default());
        let mut search = Self {
            anchor,
            mover,
            mix,
            focus: Focus::default(),
            prices,
            change_price,
            changes,
            best: (start.clone(), 0),
            start,
        };
        search.count_changes();
        search.best.1 = search.changes.1;
        search
    }

    fn count_changes(&mut self) -> bool {
        self.mover.work += self.mover.solution.meet_capacity() as u64;
        let changes = self.anchor.all_changes(&self.mover.solution);
        changes.map(|changes| self.changes = (changes.clone(), changes.iter().sum())).is_some()
    }

    fn rank(&self) -> Rank {
        self.anchor.rank(self.best.0.cost, self.best.1)
    }

    fn result(&self) -> (Cost, usize, Timetable) {
        (self.best.0.cost, self.best.1, self.best.0.timetable(self.mover.model))
    }

    fn run(&mut self, job: &Job) {
        let (budget, bound) = (job.budget(), job.lower_bound());
        let mut last_work = budget.work_limit().unwrap_or(u64::MAX);
        for episode in 1u64.. {
            // Each length has about the same share of the work.
            let stretches = SHORTEST_EPISODE << episode.trailing_zeros();
            let (hottest, coldest) = self.begin(episode);
            for stretch in 0..stretches {
                if self.rank().0 <= bound {
                    let tidying = if self.best.1 == 0 { 0 } else { self.mover.work.max(TIDYING) };
                    last_work = last_work.min(self.mover.work + tidying);
                }
                if self.mover.work >= last_work || self.mix.is_empty() || budget.is_interrupted() {
                    return;
                }
                let cooled = stretch as f64 / (stretches - 1) as f64;
                self.stretch(hottest * libm::pow(coldest / hottest, cooled), cooled);
                let best = &self.best.0;
                job.report_best(self.mover.work, self.rank(), best.cost, || best.timetable(self.mover.model));
            }
        }
    }

    /// Chooses where an episode starts, and its first and last temperatures.
    fn begin(&mut self, episode: u64) -> (f64, f64) {
        let afresh = episode == 1 || (!episode.is_multiple_of(4) && self.mover.random.one_in(2));
        (if afresh { &self.start } else { &self.best.0 }).restore(&mut self.mover);
        if !self.count_changes() {
            self.start.restore(&mut self.mover);
            self.count_changes();
        }
        self.prices.hard.drop_surcharges();
        let least = self.prices.soft.weights().0;
        // Above about a third of its price, changes spread through the whole timetable.
        let (low, high) = (0.12 * self.change_price, 0.4 * self.change_price.max(least));
        let hottest = low * libm::pow(high / low, self.mover.random.fraction().into());
        (hottest, 0.12 * self.change_price.min(least).max(self.change_price / 20.0))
    }

    fn stretch(&mut self, temperature: f64, cooled: f64) {
        let climate = Climate { temperature, seeking: false, fragile: false, cooled, fresh: false, pace: 1.0 };
        let hard = self.mover.solution.cost().hard;
        self.prices.update(&mut self.mover.solution, climate, Footing::new(hard, hard, self.best.0.cost.hard));
        self.mover.work += self.mover.solution.monitors().len() as u64 / 64;
        self.mover.take_stock();
        self.focus.aim(&mut self.mover, self.prices.hard.defects());
        let changed = self.changes.0.entries().filter(|&(_, &changes)| changes > 0).map(|(part, _)| part);
        self.focus.include(&self.mover, changed);
        (0..STRETCH).for_each(|_| self.step(self.change_price / temperature));
    }

    fn step(&mut self, price: f64) {
        let Some(kind) = self.mover.random.pick(&self.mix) else { return };
        let (threshold, mark) = (self.mover.random.exponential(), self.mover.solution.mark());
        // Mending one defect often has to make another first.
        let daring = if self.mover.random.one_in(4) { threshold + 3.0 } else { threshold };
        let made = self.focus.make(&mut self.mover, &self.prices, kind, daring);
        let kept = made.and_then(|()| self.recount(&mark)).filter(|counts| {
            let rise: f64 = counts.iter().map(|&(part, now)| now as f64 - self.changes.0[part] as f64).sum();
            self.mover.solution.priced_change(&mark, self.prices.table(), threshold - price * rise).is_some()
        });
        self.mover.rows.settle(kept.is_some());
        let Some(counts) = kept else { return self.mover.solution.undo(mark) };
        self.mover.solution.keep(mark);
        for (part, now) in counts {
            self.changes.1 = self.changes.1 + now - std::mem::replace(&mut self.changes.0[part], now);
        }
        if self.anchor.rank(self.mover.solution.cost(), self.changes.1) < self.rank() {
            self.mover.work += self.best.0.record(&mut self.mover);
            self.best.1 = self.changes.1;
        }
    }

    /// The changes now in each part that a move has touched, or `None` if it broke a pin.
    fn recount(&mut self, mark: &Mark) -> Option<SmallVec<[(EventId, usize); 16]>> {
        let (solution, mut counts) = (&self.mover.solution, SmallVec::<[(EventId, usize); 16]>::new());
        for part in solution.events_changed_since(mark).map(|event| self.anchor.part_of[event]) {
            if counts.iter().all(|&(counted, _)| counted != part) {
                self.mover.work += 1;
                counts.push((part, self.anchor.changes(solution, part)?));
            }
        }
        Some(counts)
    }
}
