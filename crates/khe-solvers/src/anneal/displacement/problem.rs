//! A school's hard rules, in the form that displacement works with. The threads share it.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use khe_platform::{
    ConstraintId, EventId, Id, IdVec, MeetId, MonitorId, Point, ResourceId, ResourceSet, Rule, RuleView, Solution,
};

use super::TUNING;
use super::groups::Groups;
use super::relations::{Reason, Reasons, Relations, bits};
use super::slots::{RoomRule, Slot, Slots};
use super::tally::Limit;
use crate::anneal::model::Model;
use crate::model::{constraint_of, event_of, sorted_distinct, with_followers};

/// A leader meet with its followers.
pub(super) struct Item {
    pub(super) meet: MeetId,
    pub(super) duration: usize,
    /// Where it may start, as a list and as [`bits`].
    pub(super) starts: Vec<usize>,
    pub(super) domain: Vec<u64>,
    /// The counted sets that it is in, each with the number of times that it fills there.
    pub(super) sets: Vec<(usize, usize)>,
    pub(super) slots: Vec<Slot>,
    /// A number that it shares with the items that could trade places with it, and change nothing.
    pub(super) class: usize,
}

impl Item {
    pub(super) fn has_choice_of_rooms(&self) -> bool {
        self.slots.iter().any(|slot| slot.candidates.len() > 1)
    }
}

/// The items of a resource, or of a spread events constraint, and the limits on them.
pub(super) struct CountedSet {
    /// Each with the number of times that it fills, which is 1 where starts are counted.
    pub(super) items: Vec<(usize, usize)>,
    /// Positions in [`Problem::limits`].
    pub(super) limits: Vec<usize>,
}

pub(in crate::anneal) struct Problem {
    pub(super) times: usize,
    pub(super) items: Vec<Item>,
    /// The hard rules between two items, and the heavy soft ones.
    pub(super) relations: Relations,
    pub(super) wishes: Relations,
    pub(super) sets: Vec<CountedSet>,
    pub(super) limits: IndexSet<Limit>,
    pub(super) room_rules: Vec<RoomRule>,
    /// The resources that must not clash.
    pub(super) exclusive: ResourceSet,
    /// For each resource and then each time, whether the resource is unavailable.
    pub(super) unavailable: Vec<bool>,
    /// The work of making all this.
    pub(super) work: u64,
}

/// The items that each event and each preassigned resource belongs to.
pub(super) struct Items {
    pub(super) meets: Vec<MeetId>,
    pub(super) of_event: IdVec<EventId, Vec<usize>>,
    pub(super) of_resource: IdVec<ResourceId, Vec<usize>>,
}

impl Items {
    fn new(solution: &Solution) -> Self {
        let instance = solution.instance();
        let meets = Vec::from_iter(solution.meets().filter(|&meet| solution.meet(meet).leader().is_none()));
        let mut of_event: IdVec<EventId, Vec<usize>> = IdVec::filled(Vec::new(), instance.events().len());
        let mut of_resource: IdVec<ResourceId, Vec<usize>> = IdVec::filled(Vec::new(), instance.resources().len());
        for (item, &meet) in meets.iter().enumerate() {
            for event in with_followers(solution, meet).filter_map(|it| solution.meet(it).event()) {
                of_event[event].push(item);
                instance.slots(event).iter().filter_map(|it| it.preassigned).for_each(|it| of_resource[it].push(item));
            }
        }
        Self { meets, of_event, of_resource }
    }

    fn of_events(&self, events: &[EventId]) -> Vec<usize> {
        events.iter().flat_map(|&event| &self.of_event[event]).copied().collect()
    }
}

struct Builder<'a> {
    solution: &'a Solution,
    items: &'a Items,
    durations: Vec<usize>,
    reasons: Reasons,
    wishes: Reasons,
    slots: Slots<'a>,
    limits: IndexSet<Limit>,
    limit_of: BTreeMap<(ConstraintId, u32), Option<usize>>,
    sets: BTreeMap<Vec<(usize, usize)>, Vec<usize>>,
    exclusive: ResourceSet,
}

impl Problem {
    /// `None` if the school is too large, has a meet that can start nowhere, has a link that is not built in, or limits
    /// the timetable of a resource that is to be chosen. A few rare kinds of rule are left out.
    pub(in crate::anneal) fn new(model: &Model) -> Option<Self> {
        let (solution, instance, most) = (&model.blank, model.blank.instance(), TUNING.displacement.max_size);
        let (items, times) = (Items::new(solution), instance.times().len());
        (times * times.max(items.meets.len()).max(instance.resources().len()) <= most).then_some(())?;
        let is_hard = |&it: &MonitorId| solution.is_attached(it) && solution.monitor_weight(it).hard > 0;
        let hard = Vec::from_iter(solution.monitors().filter(is_hard));
        let mut builder = Builder {
            solution,
            items: &items,
            durations: items.meets.iter().map(|&meet| solution.meet(meet).duration() as usize).collect(),
            reasons: Reasons::new(items.meets.len()),
            wishes: Reasons::new(items.meets.len()),
            slots: Slots::new(model, &items, &hard),
            limits: IndexSet::new(),
            limit_of: BTreeMap::new(),
            sets: BTreeMap::new(),
            exclusive: ResourceSet::default(),
        };
        for &monitor in &hard {
            builder.add(monitor, most)?;
            (builder.reasons.size + (builder.sets.len() + builder.limits.len()) * times <= most).then_some(())?;
        }
        let soft = |monitor| if solution.is_attached(monitor) { solution.monitor_weight(monitor).soft } else { 0 };
        let heaviest = solution.monitors().map(soft).max().unwrap_or(0);
        for monitor in solution.monitors().filter(|&it| soft(it) > heaviest / 2) {
            builder.add_wish(monitor, most);
        }
        builder.finish(model, most)
    }
}

impl Builder<'_> {
    fn add(&mut self, monitor: MonitorId, most: usize) -> Option<()> {
        let (solution, instance, items) = (self.solution, self.solution.instance(), self.items);
        match (constraint_of(solution, monitor).view(), solution.monitor_point(monitor)) {
            (RuleView::Standard(Rule::AvoidClashes { .. }), Point::Resource(resource, _)) => {
                self.exclusive.insert(resource);
                self.reasons.add_clique(Reason::Overlap, items.of_resource[resource].iter().copied());
            }
            (RuleView::Standard(Rule::OrderEvents { pairs }), Point::Pair(pair)) => {
                let (pair, of) = (pairs[pair], |event| &items.of_event[event][..]);
                let is_unsplit = of(pair.first).len() == 1 && of(pair.second).len() == 1;
                let max = pair.max_separation.filter(|_| is_unsplit).unwrap_or(u32::MAX);
                let reason = |is_first| Reason::Order(is_first, [pair.min_separation.unwrap_or(0), max]);
                self.reasons.add_pairs(of(pair.first), of(pair.second), reason);
            }
            (RuleView::ForbiddenSeparation(rule), _) => {
                let [firsts, seconds] = [rule.first, rule.second].map(|it| items.of_events(instance.events_in(it)));
                (firsts.len() * seconds.len() <= most).then_some(())?;
                let groups = self.reasons.number(&Groups::new(instance, rule.time_groups.iter().copied(), 0));
                let range = rule.range().into_inner().into();
                self.reasons.add_pairs(&firsts, &seconds, |is_first| Reason::Separation(is_first, groups, range));
            }
            (RuleView::Standard(Rule::SpreadEvents { .. }), Point::EventGroup(group)) => {
                let (limit, members) = (self.limit(monitor, 0)?, items.of_events(instance.events_in(group)));
                if self.limits[limit].is_pairwise() {
                    let groups = self.reasons.number(&self.limits[limit].groups);
                    self.reasons.add_clique(Reason::SameGroup(groups), members);
                } else {
                    self.count(members.into_iter().map(|item| (item, 1)).collect(), limit);
                }
            }
            (RuleView::Standard(Rule::AvoidUnavailableTimes { .. }), _) => (),
            (RuleView::Standard(Rule::LinkEvents { .. }), _) => return None,
            (_, Point::Resource(resource, _)) if self.slots.is_candidate(resource) => return None,
            (RuleView::PlaceChanges(_), _) | (_, Point::Event(_) | Point::EventGroup(_)) => self.slots.add(monitor),
            (_, Point::Resource(resource, offset)) => {
                let members = items.of_resource[resource].iter().map(|&item| (item, self.durations[item])).collect();
                if let Some(limit) = self.limit(monitor, offset).filter(|_| self.counts_periods(monitor)) {
                    self.count(members, limit);
                }
            }
            _ => (),
        }
        Some(())
    }

    /// Takes in a soft rule if it wants no two meets in one time group, and there is room for it.
    fn add_wish(&mut self, monitor: MonitorId, most: usize) -> Option<()> {
        let (solution, instance) = (self.solution, self.solution.instance());
        let Point::EventGroup(group) = solution.monitor_point(monitor) else { return None };
        let limit = self.limit(monitor, 0).filter(|&it| self.limits[it].is_pairwise())?;
        (self.wishes.size + self.limits.len() * instance.times().len() <= most).then_some(())?;
        let groups = self.wishes.number(&self.limits[limit].groups);
        self.wishes.add_clique(Reason::SameGroup(groups), self.items.of_events(instance.events_in(group)));
        Some(())
    }

    /// A workload is modelled only where it is the number of periods.
    fn counts_periods(&self, monitor: MonitorId) -> bool {
        let (solution, instance) = (self.solution, self.solution.instance());
        let (Rule::LimitWorkload { .. }, Point::Resource(resource, _)) =
            (&constraint_of(solution, monitor).rule, solution.monitor_point(monitor))
        else {
            return true;
        };
        solution.tasks_of(resource).all(|task| {
            let (event, slot) = (event_of(solution, task), solution.task(task).slot());
            event.is_some_and(|it| instance.slots(it)[slot].workload == instance.events()[it].duration)
        })
    }

    fn limit(&mut self, monitor: MonitorId, offset: u32) -> Option<usize> {
        let (solution, limits) = (self.solution, &mut self.limits);
        *self.limit_of.entry((solution.monitor_constraint(monitor), offset)).or_insert_with(|| {
            let limit = Limit::new(solution.instance(), constraint_of(solution, monitor).view(), offset)?;
            Some(limits.insert_full(limit).0)
        })
    }

    fn count(&mut self, mut members: Vec<(usize, usize)>, limit: usize) {
        members.sort_unstable();
        self.sets.entry(members).or_default().push(limit);
    }

    fn finish(self, model: &Model, most: usize) -> Option<Problem> {
        let (solution, instance, times) =
            (self.solution, self.solution.instance(), self.solution.instance().times().len());
        let size = self.reasons.size + self.sets.len() * times;
        let relations = self.reasons.tabulate(&self.durations, times, most)?;
        let wishes = self.wishes.tabulate(&self.durations, times, most)?;
        let (slots, room_rules) = self.slots.finish(&self.exclusive);
        let sets = self.sets.into_iter().map(|(items, limits)| CountedSet { items, limits: sorted_distinct(limits) });
        let (sets, mut sets_of) = (Vec::from_iter(sets), vec![Vec::new(); self.durations.len()]);
        for (index, set) in sets.iter().enumerate() {
            set.items.iter().for_each(|&(item, length)| sets_of[item].push((index, length)));
        }
        let (mut items, mut classes) = (Vec::new(), IndexSet::new());
        for (index, (sets, slots)) in sets_of.into_iter().zip(slots).enumerate() {
            let (meet, duration) = (self.items.meets[index], self.durations[index]);
            let starts = Vec::from_iter(solution.meet(meet).domain().iter().map(Id::index));
            (!starts.is_empty()).then_some(())?;
            let rooms = Vec::from_iter(slots.iter().map(|slot| slot.candidates.clone()));
            let likeness = [&relations, &wishes].map(|it| it.likeness[index]);
            let class = classes.insert_full((duration, starts.clone(), sets.clone(), rooms, likeness)).0;
            let domain = bits(times, |time| starts.binary_search(&time).is_ok()).collect();
            items.push(Item { meet, duration, starts, domain, sets, slots, class });
        }
        let unavailable = |resource| instance.times().ids().map(move |time| !model.is_available(resource, time, 1));
        Some(Problem {
            times,
            items,
            work: (size + relations.tables.len() * times * times) as u64 / 32,
            relations,
            wishes,
            sets,
            limits: self.limits,
            room_rules,
            exclusive: self.exclusive,
            unavailable: instance.resources().ids().flat_map(unavailable).collect(),
        })
    }
}
