//! One thread's annealing.

mod pack;

use khe_platform::{Cost, Solution, Timetable};

use self::pack::Packings;
use super::best::Best;
use super::focus::Focus;
use super::model::Model;
use super::moves::{Move, Mover};
use super::prices::{Footing, Prices};
use super::schedule::{Climate, Schedule};
use crate::control::{Budget, Context, Random};
use crate::kingston::ejection::{EjectionOptions, TimeScope, repair_times};
use crate::kingston::general::{KheOptions, general_solve};

/// Moves between two updates of the prices, unless there are so many monitors that the updates would take the time.
const STRETCH: usize = 2048;
/// The share of the run that a search may spend above its least hard cost before it goes back.
const LONGEST_STRAY: f64 = 0.02;
const LONGEST_HOT_STRAY: f64 = 0.08;
/// The part of the run in which the KHE algorithm may be started, and the share that it may take each time.
const CONSTRUCTION_WINDOW: std::ops::Range<f64> = 0.03..0.18;
const CONSTRUCTION_SHARE: f64 = 0.12;
/// The end of the run, which goes to ejection chains for as long as they help.
const POLISH_SHARE: f64 = 0.03;
/// What a roster's hard defect costs against its dearest soft one: from nothing, and in a polish.
const ROSTER_HARD_RATE: f64 = 0.5;
const POLISH_HARD_RATE: f64 = 1.0;

/// All that one search takes over from another.
#[derive(Clone)]
struct Course {
    best: Best,
    prices: Prices,
    schedule: Schedule,
    /// The least hard cost in the last stretch.
    lowest_hard: i64,
    /// The progress at which it last had no reason to go back to its best.
    last_on_course: f64,
}

#[derive(Clone, Copy)]
enum Constructions {
    Untried,
    /// They are far better than the hard cost that annealing had reached.
    Ahead {
        annealed: i64,
    },
    Over,
}

pub(super) struct Search<'a> {
    mover: Mover<'a>,
    mix: Vec<Move>,
    focus: Focus,
    course: Course,
    constructions: Constructions,
    for_hard_cost: Packings,
    for_days_off: Packings,
    /// Whether it returns to its best when it has been astray for long.
    goes_back: bool,
    polished: bool,
    /// The least cost since [`Self::take_standing`].
    recent: Cost,
}

impl<'a> Search<'a> {
    /// A search from nothing, or a cool one from `start`.
    pub(super) fn new(model: &'a Model, start: Option<&Timetable>, random: Random) -> Self {
        let solution = start.map_or_else(|| model.blank.clone(), |start| model.solution_from(start));
        let mut mover = Mover::new(model, solution, random);
        if start.is_none() {
            mover.place_all();
        }
        let local_rate = model.rota.as_ref().map(|_| if start.is_some() { POLISH_HARD_RATE } else { ROSTER_HARD_RATE });
        let (best, prices) = (Best::new(&mut mover), Prices::new(&mover.solution, local_rate));
        let (schedule, constructions, goes_back) = match (start, &model.rota) {
            (None, None) => {
                (Schedule::new(prices.soft.weights_to_melt()).down_to(model.bound.hard), Constructions::Untried, true)
            }
            (None, Some(_)) => (Schedule::for_roster(prices.soft.weights()), Constructions::Over, false),
            (Some(_), _) => (Schedule::for_polish(prices.soft.weights()), Constructions::Over, true),
        };
        let packings =
            || if matches!(constructions, Constructions::Untried) { Packings::Untried } else { Packings::Over };
        let recent = best.cost;
        let course = Course { best, prices, schedule, lowest_hard: recent.hard, last_on_course: 0.0 };
        Self {
            mix: Move::mix(&mover),
            mover,
            focus: Focus::default(),
            course,
            for_hard_cost: packings(),
            for_days_off: packings(),
            constructions,
            goes_back,
            polished: false,
            recent,
        }
    }

    pub(super) fn work(&self) -> u64 {
        self.mover.work
    }

    pub(super) fn best(&self) -> &Best {
        &self.course.best
    }

    /// Whether nothing better than its best can exist.
    pub(super) fn is_finished(&self) -> bool {
        self.best().cost <= self.mover.model.bound || self.mix.is_empty()
    }

    /// How it has done since the last call; lower is better.
    pub(super) fn take_standing(&mut self) -> (i64, Cost) {
        (self.best().cost.hard, std::mem::replace(&mut self.recent, Cost::new(i64::MAX, 0)))
    }

    /// Carries on from where another search is, with its own random choices.
    pub(super) fn follow(&mut self, leader: &Self) {
        self.course.clone_from(&leader.course);
        self.mover.follow(&leader.mover);
    }

    /// Does the next piece of work, at this point in the run.
    pub(super) fn advance(&mut self, progress: f64, budget: &Budget) {
        let is_infeasible = self.best().cost.hard > self.mover.model.bound.hard;
        let has_packed =
            if is_infeasible { self.pack_for_hard_cost(progress) } else { self.pack_for_days_off(progress) };
        if has_packed {
            return;
        }
        let may_construct = CONSTRUCTION_WINDOW.contains(&progress) && is_infeasible;
        let ending = progress >= 1.0 - POLISH_SHARE && self.mover.model.rota.is_none();
        let polished = std::mem::replace(&mut self.polished, ending);
        match self.constructions {
            Constructions::Untried if may_construct => self.construct(self.best().cost.hard, budget),
            Constructions::Ahead { annealed } if may_construct => self.construct(annealed, budget),
            _ if ending && !polished => self.polish(budget),
            _ => self.stretch(progress, budget),
        }
    }

    /// Builds a timetable with the KHE algorithm, and carries on from it if it has less hard cost. Its layers and its
    /// matching find room for tight resources where annealing gets lost.
    fn construct(&mut self, annealed: i64, budget: &Budget) {
        let model = self.mover.model;
        let mut options = KheOptions::default();
        // Beams take two thirds of the time, and annealing makes up for them.
        options.ejection.max_beam = 1;
        let mut context = self.context(budget.share(CONSTRUCTION_SHARE));
        let mut built = model.solution_from(&general_solve(model.blank.instance(), &mut context, &options));
        self.mover.work += 1 + context.work();
        // Constructions vary widely, so more are worth trying while they are so far ahead.
        let far_ahead = built.cost().hard <= annealed / 4;
        self.constructions = if far_ahead { Constructions::Ahead { annealed } } else { Constructions::Over };
        if built.cost().hard < self.best().cost.hard {
            self.course.prices.hard.drop_surcharges();
            self.adopt(built);
        }
    }

    /// Ejection chains find long repairs that a cold annealer no longer stumbles on.
    fn polish(&mut self, budget: &Budget) {
        let model = self.mover.model;
        let mut context = self.context(budget.share(POLISH_SHARE));
        let mut solution = model.solution_from(&self.best().timetable(model));
        repair_times(&mut solution, &mut context, &EjectionOptions::default(), &TimeScope::default());
        self.mover.work += context.work();
        let mut polished = model.solution_from(&solution.timetable());
        if polished.cost() < self.best().cost {
            self.adopt(polished);
        }
    }

    fn context(&mut self, budget: Budget) -> Context {
        Context::new(budget, self.mover.random.below(1 << 20) as u64, 0)
    }

    /// Carries on from a solution that is the new best.
    fn adopt(&mut self, solution: Solution) {
        self.mover.resume(solution);
        self.course.best.record(&mut self.mover);
    }

    /// Sets the prices, and makes a few milliseconds' worth of moves.
    fn stretch(&mut self, progress: f64, budget: &Budget) {
        let best_hard = self.best().cost.hard;
        let climate = self.course.schedule.climate(progress, best_hard, self.mover.solution.cost().soft);
        self.keep_on_course(progress, climate);
        let (mover, course) = (&mut self.mover, &mut self.course);
        let hard = mover.solution.cost().hard;
        course.prices.update(&mut mover.solution, climate, Footing::new(hard, course.lowest_hard, best_hard));
        course.lowest_hard = hard;
        mover.keeps_times = best_hard == 0;
        if mover.model.has_resplittable {
            mover.take_stock();
        }
        self.focus.aim(mover, course.prices.hard.defects());
        let monitors = mover.solution.monitors().len();
        mover.work += monitors as u64 / 64;
        for count in 1..=STRETCH.max(monitors / 8) {
            self.step();
            if self.is_finished() || (count % 256 == 0 && budget.is_interrupted()) {
                break;
            }
        }
    }

    /// A cold or fragile timetable settles around a hard or dominant defect, and mending it then costs more than going
    /// back to the best.
    fn keep_on_course(&mut self, progress: f64, climate: Climate) {
        let best = self.best().cost;
        let astray = self.course.lowest_hard > best.hard
            || self.course.prices.soft.has_set_badly(self.mover.solution.cost().soft - best.soft);
        let at_risk = self.goes_back && astray && (climate.fragile || !climate.seeking);
        let longest = if climate.fragile || climate.cooled >= 0.5 { LONGEST_STRAY } else { LONGEST_HOT_STRAY };
        if at_risk && progress <= self.course.last_on_course + longest {
            return;
        }
        if at_risk {
            self.course.best.restore(&mut self.mover);
            // They would only drive out again the defects that it cannot do without.
            if best.hard > 0 && self.mover.model.rota.is_none() {
                self.course.prices.hard.drop_surcharges();
            }
        }
        self.course.last_on_course = progress;
    }

    fn step(&mut self) {
        let (mover, course) = (&mut self.mover, &mut self.course);
        let Some(kind) = mover.random.pick(&self.mix) else { return };
        // Drawing the threshold first lets the move and the monitors stop as soon as they are past it.
        let threshold = mover.random.exponential();
        let mark = mover.solution.mark();
        let made = self.focus.make(mover, &course.prices, kind, threshold);
        let kept = made.and_then(|()| mover.solution.priced_change(&mark, course.prices.table(), threshold)).is_some();
        mover.rows.settle(kept);
        if !kept {
            mover.solution.undo(mark);
            return;
        }
        mover.solution.keep(mark);
        let cost = mover.solution.cost();
        course.lowest_hard = course.lowest_hard.min(cost.hard);
        self.recent = self.recent.min(cost);
        if cost < course.best.cost {
            mover.work += course.best.record(mover);
        }
    }
}
