//! Aims some of the moves at the meets, or the nurses and days, that have a part in a defect.

use khe_platform::{EventId, MeetId, MonitorId, Occupancy, Point, ResourceId, Rule, Solution};

use super::leads::{Lead, Leads};
use super::moves::{Aim, Move, Mover};
use super::prices::Prices;
use crate::control::Random;
use crate::model::structure::task_of;

#[derive(Debug, Default)]
pub(super) struct Focus {
    /// Meets that had a part in a hard defect when the prices were last set.
    troubled: Vec<MeetId>,
}

impl Focus {
    pub(super) fn aim(&mut self, mover: &mut Mover, hard_defects: &[MonitorId]) {
        let (solution, instance) = (&mover.solution, mover.solution.instance());
        self.troubled.clear();
        if mover.model.rota.is_some() {
            return;
        }
        for &defect in hard_defects {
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
                    let meets = solution.tasks_of(resource).filter_map(|task| solution.task(task).meet());
                    let any_will_do = !matches!(rule, Rule::AvoidClashes { .. });
                    self.troubled.extend(meets.filter(|&meet| any_will_do || clashes(solution, meet, resource)));
                }
            }
        }
        mover.work += self.troubled.len() as u64 / 16;
    }

    /// Aims at these events too, until the next [`Self::aim`].
    pub(super) fn include(&mut self, mover: &Mover, events: impl Iterator<Item = EventId>) {
        self.troubled.extend(events.flat_map(|event| mover.solution.meets_of(event)));
    }

    /// Makes a move of this kind, which is sometimes aimed.
    #[inline]
    pub(super) fn make(&self, mover: &mut Mover, prices: &Prices, kind: Move, threshold: f64) -> Option<()> {
        if let Move::Run(kind) = kind {
            let aim = aim_at_roster(mover, prices);
            return mover.make_run_move(kind, aim, threshold);
        }
        let lead = self.pick(mover, prices);
        mover.make(kind, lead, threshold)
    }

    fn any_troubled(&self, random: &mut Random) -> Option<Lead> {
        random.pick(&self.troubled).map(Lead::anywhere)
    }

    /// A leading meet for the next move, or `None` to leave it to chance.
    #[inline]
    fn pick(&self, mover: &mut Mover, prices: &Prices) -> Option<Lead> {
        let Mover { solution, model, random, .. } = mover;
        let mut leads = Leads { solution, model, random };
        let lead = match leads.random.below(20) {
            0 => leads
                .random
                .pick(prices.hard.defects())
                .and_then(|it| leads.for_defect(it))
                .or_else(|| self.any_troubled(leads.random))?,
            1 => self.any_troubled(leads.random)?,
            2..4 => leads.random.pick(prices.soft.defects()).and_then(|it| leads.involved(it))?,
            4..10 => leads.for_one_of(prices.soft.defects())?,
            10..12 => leads.for_one_of(prices.soft.dear_defects())?,
            _ => return None,
        };
        (solution.meet(lead.meet).duration() > 0).then(|| Lead { meet: solution.meet_root(lead.meet).0, ..lead })
    }
}

/// The same for a roster.
#[inline]
fn aim_at_roster(mover: &mut Mover, prices: &Prices) -> Aim {
    let defects = match mover.random.below(10) {
        0..3 => prices.hard.defects(),
        3..5 => prices.soft.defects(),
        _ => &[],
    };
    mover.random.pick(defects).and_then(|defect| aim_at(mover, defect)).unwrap_or_default()
}

fn aim_at(mover: &mut Mover, defect: MonitorId) -> Option<Aim> {
    let (solution, rota, random) = (&mover.solution, mover.model.rota.as_ref()?, &mut mover.random);
    let instance = solution.instance();
    let (event, slot) = match solution.monitor_point(defect) {
        Point::Resource(nurse, offset) => {
            let group = match &instance.constraints()[solution.monitor_constraint(defect)].rule {
                Rule::ClusterBusyTimes { time_groups, .. } | Rule::LimitActiveIntervals { time_groups, .. } => {
                    random.pick(time_groups).map(|(group, _)| group)
                }
                Rule::LimitBusyTimes { time_groups, .. } | Rule::LimitWorkload { time_groups, .. } => {
                    random.pick(time_groups)
                }
                _ => None,
            };
            let time = group.and_then(|group| random.pick(instance.times_in(group)));
            let day = time.and_then(|time| rota.day_of(time.plus(offset)));
            return Some(Aim { nurse: Some(nurse), day, duty: None });
        }
        Point::Slot(event, slot) => (event, Some(slot)),
        Point::Event(event) => (event, None),
        Point::EventGroup(group) => (random.pick(instance.events_in(group))?, None),
        Point::Pair(_) => return None,
    };
    let open = &mover.model.events[event].open;
    let task = task_of(solution, event, slot.or_else(|| Some(open.get(random.below(open.len()))?.slot))?);
    let (duty, _) = rota.duties.seat(task)?;
    Some(Aim { nurse: solution.task(task).resource(), day: Some(rota.duties.get(duty).day), duty: Some(duty) })
}

fn clashes(solution: &Solution, meet: MeetId, resource: ResourceId) -> bool {
    let (time, duration) = (solution.meet(meet).time(), solution.meet(meet).duration());
    let at = |later| time.map(|time| solution.occupancy(resource, time.plus(later)));
    (0..duration).any(|later| matches!(at(later), Some(Occupancy::Clash(_))))
}
