//! Sorts a ward's tasks into posts, and works out what covering them costs.

use std::cmp::Reverse;

use indexmap::{IndexMap, IndexSet};
use khe_platform::{
    Constraint, Cost, EventId, IdVec, Instance, Point, ResourceId, ResourceSet, ResourceTypeId, Resources, Rule,
    RuleView,
};
use smallvec::SmallVec;

use super::{Cover, Days, Duty, Nurse, OFF, Post};
use crate::control::Budget;

/// What tasks must share to be one post.
#[derive(Clone, PartialEq, Eq, Hash)]
struct PostKey {
    day: usize,
    shift: u8,
    resource_type: ResourceTypeId,
    preassigned: Option<ResourceId>,
    /// Sets of nurses, each with the cost of assigning one who is not in it.
    preferences: SmallVec<[(usize, Cost); 1]>,
    /// The quotas that count the task.
    quotas: SmallVec<[usize; 2]>,
    is_spare: bool,
}

impl PostKey {
    fn is_unconstrained(&self) -> bool {
        self.preassigned.is_none() && self.quotas.is_empty() && self.preferences.is_empty()
    }

    /// The post that any nurse allowed on this one could take instead, with no other effect on the cost.
    fn spare(&self) -> Option<Self> {
        let spare = Self { preferences: SmallVec::new(), is_spare: true, ..self.clone() };
        (!self.is_spare && self.preferences.iter().all(|(_, cost)| cost.hard > 0)).then_some(spare)
    }
}

/// One point of a limit resources constraint.
struct Quota<'a> {
    constraint: &'a Constraint,
    nurses: usize,
    min: i64,
    max: i64,
}

/// What the constraints on events say of each task.
struct TaskSummary<'a> {
    instance: &'a Instance,
    /// Each task's post, and the cost of leaving the task open.
    tasks: IdVec<EventId, Vec<(PostKey, Cost)>>,
    quotas: Vec<Quota<'a>>,
    nurse_sets: IndexSet<Vec<ResourceId>>,
}

impl<'a> TaskSummary<'a> {
    fn new(instance: &'a Instance, days: &Days, budget: &Budget) -> Option<Self> {
        let mut tasks = IdVec::default();
        for (id, event) in instance.events().entries() {
            let time = event.time?;
            let kinds = instance.slots(id).iter().map(|slot| {
                let (day, shift) = days.shift_of(time, slot.workload);
                let (resource_type, preassigned) = (slot.resource_type, slot.preassigned);
                let (preferences, quotas) = Default::default();
                (PostKey { day, shift, resource_type, preassigned, preferences, quotas, is_spare: false }, Cost::ZERO)
            });
            tasks.push(kinds.collect());
        }
        let mut summary = Self { instance, tasks, quotas: Vec::new(), nurse_sets: IndexSet::new() };
        for constraint in instance.constraints().iter().filter(|it| it.weight > 0) {
            (!budget.is_interrupted()).then(|| summary.read(constraint))?;
        }
        Some(summary)
    }

    fn nurse_set(&mut self, nurses: &Resources) -> usize {
        let mut nurses: Vec<_> = self.instance.selected_resources(nurses).collect();
        nurses.sort_unstable();
        self.nurse_sets.insert_full(nurses).0
    }

    fn read(&mut self, constraint: &'a Constraint) {
        let (instance, rule) = match constraint.view() {
            RuleView::Standard(rule) => (self.instance, rule),
            // The ward model declines it.
            RuleView::SplitAssignmentsMaximum(_)
            | RuleView::IdleTimesWithHoles(_)
            | RuleView::ForbiddenSeparation(_)
            | RuleView::PlaceChanges(_) => return,
        };
        let slots = || {
            instance.points(rule).into_iter().filter_map(|point| match point {
                Point::Slot(event, slot) => Some((event, slot)),
                _ => None,
            })
        };
        match rule {
            Rule::AssignResource { .. } => {
                slots().for_each(|(event, slot)| self.tasks[event][slot].1 += constraint.unit_cost());
            }
            Rule::PreferResources { preferred, .. } => {
                let preference = (self.nurse_set(preferred), constraint.unit_cost());
                slots().for_each(|(event, slot)| self.tasks[event][slot].0.preferences.push(preference));
            }
            Rule::LimitResources { events, counted, min, max, roles } => {
                let nurses = self.nurse_set(counted);
                let roles: IndexSet<&String> = roles.iter().collect();
                let groups = events.groups.iter().map(|&group| instance.events_in(group));
                for events in groups.chain(events.items.chunks(1)) {
                    for &event in events {
                        for (slot, (kind, _)) in instance.slots(event).iter().zip(&mut self.tasks[event]) {
                            let is_counted = slot.role.as_ref().is_some_and(|role| roles.contains(role));
                            kind.quotas.extend(is_counted.then_some(self.quotas.len()));
                        }
                    }
                    let (min, max) = (min.unwrap_or(0).into(), max.unwrap_or(u32::MAX).into());
                    self.quotas.push(Quota { constraint, nurses, min, max });
                }
            }
            _ => {}
        }
    }
}

/// Covers, by the posts and the set of nurses that they count. `None` stands for every nurse who could be there.
type Covers = IndexMap<(Vec<usize>, Option<usize>), Cover>;

/// The posts, the covers, and the nurses with their duties. `None` if a nurse is preassigned twice on one day.
pub(super) fn derive(instance: &Instance, days: &Days, budget: &Budget) -> Option<(Vec<Post>, Vec<Cover>, Vec<Nurse>)> {
    let TaskSummary { mut tasks, quotas, nurse_sets, .. } = TaskSummary::new(instance, days, budget)?;
    let nurse_sets: Vec<ResourceSet> = nurse_sets.into_iter().map(ResourceSet::from_iter).collect();
    let mut kinds: IndexMap<PostKey, Vec<(Cost, EventId, usize)>> = IndexMap::new();
    for event in tasks.ids() {
        (!budget.is_interrupted()).then_some(())?;
        for (slot, (mut kind, open)) in std::mem::take(&mut tasks[event]).into_iter().enumerate() {
            kind.preferences.sort_unstable();
            kind.is_spare = open == Cost::ZERO && kind.is_unconstrained();
            kinds.entry(kind).or_default().push((open, event, slot));
        }
    }
    kinds.sort_by_key(|kind, _| (kind.day, kind.shift));

    let (mut posts, mut covers) = (Vec::new(), Covers::new());
    let mut counted_posts = vec![Vec::new(); quotas.len()];
    for (index, (kind, tasks)) in kinds.iter().enumerate() {
        let mut tasks = tasks.clone();
        tasks.sort_by_key(|&(open, ..)| Reverse(open));
        let mut costs = vec![Cost::ZERO; tasks.len() + 1];
        (0..tasks.len()).rev().for_each(|filled| costs[filled] = costs[filled + 1] + tasks[filled].0);
        let has_room_for_all = tasks.len() >= instance.resources_of_type(kind.resource_type).len();
        let matters = costs[0] != Cost::ZERO || !has_room_for_all;
        let cover = matters.then(|| covers.insert_full((vec![index], None), Cover { costs }).0);
        let spare = kind.spare().and_then(|spare| kinds.get_index_of(&spare));
        let (open_costs, tasks) = tasks.iter().map(|&(open, event, slot)| (open, (event, slot))).unzip();
        posts.push(Post { tasks, open_costs, cover, spare });
        kind.quotas.iter().for_each(|&quota| counted_posts[quota].push(index));
    }
    let kinds: Vec<PostKey> = kinds.into_keys().collect();
    for (quota, counted) in quotas.iter().zip(counted_posts) {
        (!budget.is_interrupted()).then_some(())?;
        let could_be_there = |&post: &usize| instance.resources_of_type(kinds[post].resource_type);
        let counts_all = counted.iter().flat_map(could_be_there).all(|&it| nurse_sets[quota.nurses].contains(it));
        let most = counted.iter().map(|&post| posts[post].tasks.len()).sum::<usize>();
        let key = (counted, (!counts_all).then_some(quota.nurses));
        let cover = covers.entry(key).or_insert_with(|| Cover { costs: vec![Cost::ZERO; most + 1] });
        for (cost, count) in cover.costs.iter_mut().zip(0..) {
            let deviation = (quota.min - count).max(count - quota.max).max(0);
            *cost += quota.constraint.unit_cost() * quota.constraint.cost_function.apply(deviation);
        }
    }

    let mut covers_of = vec![Vec::new(); posts.len()];
    for (cover, (counted, nurses)) in covers.keys().enumerate() {
        counted.iter().for_each(|&post| covers_of[post].push((cover as u32, nurses.map(|it| &nurse_sets[it]))));
    }
    let mut nurses = Vec::new();
    for (id, resource) in instance.resources().entries() {
        let off = || vec![Duty { post: None, shift: OFF, cost: Cost::ZERO, covers: SmallVec::new() }];
        let mut duties: Vec<Vec<Duty>> = (0..days.len()).map(|_| off()).collect();
        for (post, kind) in kinds.iter().enumerate().filter(|(_, kind)| kind.resource_type == resource.resource_type) {
            let unmet = kind.preferences.iter().filter(|&&(nurses, _)| !nurse_sets[nurses].contains(id));
            let counting = covers_of[post].iter().filter(|(_, nurses)| nurses.is_none_or(|it| it.contains(id)));
            let (cost, covers) = (unmet.map(|it| it.1).sum(), counting.map(|it| it.0).collect());
            let (duty, today) =
                (Duty { post: Some(post as u32), shift: kind.shift, cost, covers }, &mut duties[kind.day]);
            let is_bound = today[0].post.is_some();
            match kind.preassigned {
                None if !is_bound => today.push(duty),
                Some(nurse) if nurse == id && (is_bound || posts[post].tasks.len() > 1) => return None,
                Some(nurse) if nurse == id => *today = vec![duty],
                _ => {}
            }
        }
        if budget.is_interrupted() || duties.iter().any(|today| today.len() > usize::from(u16::MAX)) {
            return None;
        }
        nurses.push(Nurse { duties, terms: Vec::new() });
    }
    Some((posts, covers.into_values().collect(), nurses))
}
