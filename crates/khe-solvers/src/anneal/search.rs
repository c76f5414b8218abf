//! One thread's annealing.

use khe_platform::{Cost, MeetId, MonitorId, Occupancy, Point, Rule, Solution};

use super::best::Best;
use super::model::Model;
use super::moves::{Move, Mover};
use super::prices::Prices;
use crate::random::Random;
use crate::{Budget, knob};

/// Moves between two updates of the prices, unless there are so many monitors that the updates would take the time.
const STRETCH: usize = 2048;

pub(super) struct Search<'a> {
    mover: Mover<'a>,
    prices: Prices,
    mix: Vec<Move>,
    pub(super) best: Best,
    /// The least hard cost in the last stretch.
    lowest_hard: i64,
    defects: Vec<MonitorId>,
    /// Leading meets that have a part in a hard defect.
    troubled: Vec<MeetId>,
    focus: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(solution: Solution, model: &'a Model, random: Random, budget: &Budget) -> Self {
        let mut mover = Mover { solution, model, random, work: 0 };
        mover.construct(budget);
        let best = Best::new(&mut mover.solution, model);
        Self {
            prices: Prices::new(&mover.solution),
            mover,
            mix: Move::mix(model),
            lowest_hard: best.cost.hard,
            best,
            defects: Vec::new(),
            troubled: Vec::new(),
            focus: knob("FOCUS", 10.0) as usize,
        }
    }

    pub(super) fn work(&self) -> u64 {
        self.mover.work
    }

    pub(super) fn cost(&mut self) -> Cost {
        self.mover.solution.cost()
    }

    /// Whether nothing better than its best can exist.
    pub(super) fn is_finished(&self) -> bool {
        self.best.cost == Cost::ZERO || self.mix.is_empty()
    }

    /// Carries on from where another search is, with its own random choices.
    pub(super) fn follow(&mut self, leader: &Self) {
        self.mover.solution.clone_from(&leader.mover.solution);
        self.prices.clone_from(&leader.prices);
        self.best.clone_from(&leader.best);
        self.lowest_hard = leader.lowest_hard;
    }

    /// Makes a few milliseconds' worth of moves, at the prices of this point in the run.
    pub(super) fn stretch(&mut self, progress: f64, budget: &Budget) {
        let solution = &mut self.mover.solution;
        self.prices.update(solution, progress, (self.best.cost, self.lowest_hard), &mut self.defects);
        self.lowest_hard = solution.cost().hard;
        self.find_troubled();
        let monitors = self.prices.table.len();
        self.mover.work += monitors as u64 / 64;
        for count in 1..=STRETCH.max(monitors / 8) {
            self.step();
            if self.is_finished() || (count % 256 == 0 && budget.is_interrupted()) {
                break;
            }
        }
    }

    fn step(&mut self) {
        let mover = &mut self.mover;
        let Some(kind) = mover.random.pick(&self.mix) else { return };
        let aimed = !self.troubled.is_empty() && mover.random.one_in(self.focus);
        let focus = if aimed { mover.random.pick(&self.troubled) } else { None };
        let focus = focus.filter(|&meet| mover.solution.meet(meet).duration() > 0);
        let mark = mover.solution.mark();
        // Drawing the threshold first lets the monitors stop as soon as a move is past it.
        let accepted = mover.make(kind, focus).is_some()
            && mover.solution.priced_change(&mark, &self.prices.table, mover.random.exponential()).is_some();
        if !accepted {
            mover.solution.undo(mark);
            return;
        }
        mover.solution.keep(mark);
        let cost = mover.solution.cost();
        self.lowest_hard = self.lowest_hard.min(cost.hard);
        if cost < self.best.cost {
            self.best.record(&mut mover.solution, mover.model);
            mover.work += mover.solution.meet_capacity() as u64 / 64;
        }
    }

    fn find_troubled(&mut self) {
        let solution = &self.mover.solution;
        let instance = solution.instance();
        self.troubled.clear();
        for &defect in &self.defects {
            let rule = &instance.constraints()[solution.monitor_constraint(defect)].rule;
            match (solution.monitor_point(defect), rule) {
                (Point::Event(event) | Point::Slot(event, _), _) => self.troubled.extend(solution.meets_of(event)),
                (Point::EventGroup(group), _) => {
                    self.troubled.extend(instance.events_in(group).iter().flat_map(|&event| solution.meets_of(event)));
                }
                (Point::Pair(index), Rule::OrderEvents { pairs }) => {
                    let events = [pairs[index].first, pairs[index].second];
                    self.troubled.extend(events.into_iter().flat_map(|event| solution.meets_of(event)));
                }
                (Point::Pair(_), _) => (),
                (Point::Resource(resource, _), _) => {
                    let clashes = |&meet: &MeetId| {
                        let (time, duration) = (solution.meet(meet).time(), solution.meet(meet).duration());
                        let at = |later| time.map(|time| solution.occupancy(resource, time.plus(later)));
                        (0..duration).any(|later| matches!(at(later), Some(Occupancy::Clash(_))))
                    };
                    let meets = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
                    let any_will_do = !matches!(rule, Rule::AvoidClashes { .. });
                    self.troubled.extend(meets.filter(|meet| any_will_do || clashes(meet)));
                }
            }
        }
        self.troubled.iter_mut().for_each(|meet| *meet = solution.meet_root(*meet).0);
        self.mover.work += self.troubled.len() as u64 / 16;
    }
}
