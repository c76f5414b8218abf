//! The tasks of each shift, and the rules on who fills them.

use khe_platform::{Event, EventId, EventResource, Events, Id, Limits, ResourceGroupId, Resources, Rule};

use super::rules::in_words;
use super::{Terms, Ward};
use crate::Source;
use crate::error::Result;
use crate::limits::{MAX_EXACT_TASKS, MAX_TASKS};

/// A constraint, but for the events that it applies to.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Filled { role: String },
    Admits { role: String, nurses: Vec<usize> },
    Cover { limits: Limits, counted: Option<ResourceGroupId> },
}

impl Shape {
    pub(super) fn rule(self, ward: &Ward, events: &[usize]) -> Rule {
        let events = Events::of(events.iter().copied().map(EventId::new));
        match self {
            Self::Filled { role } => Rule::AssignResource { events, role },
            Self::Admits { role, nurses } => Rule::PreferResources { events, preferred: ward.select(&nurses), role },
            Self::Cover { limits: Limits { min, max }, counted } => {
                // Covered shifts number their roles alike, so the largest has them all.
                let tasks = events.items.iter().map(|&event| &ward.declared.events[event].resources);
                let largest = tasks.max_by_key(|tasks| tasks.len()).into_iter().flatten();
                let roles = largest.filter_map(|task| task.role.clone()).collect();
                let (min, max) = ((min > 0).then_some(min), (max < u32::MAX).then_some(max));
                let counted = counted.map_or_else(|| ward.select(&ward.everyone()), |it| Resources::of_groups([it]));
                Rule::LimitResources { events, counted, min, max, roles }
            }
        }
    }
}

/// The tasks that each shift has beyond its first `needed`. `exact` is how many make room for every nurse.
pub(crate) fn spare_tasks(needed_and_exact: &[(usize, usize)]) -> Vec<usize> {
    let total: usize = needed_and_exact.iter().map(|(needed, exact)| needed + exact).sum();
    let cap = |needed: usize| if total <= MAX_EXACT_TASKS { usize::MAX } else { needed + 5 };
    needed_and_exact.iter().map(|&(needed, exact)| exact.min(cap(needed))).collect()
}

/// Refuses a ward with too many tasks, before any is made.
pub(crate) fn room(source: Source<'_>, tasks: usize) -> Result<()> {
    if tasks <= MAX_TASKS {
        return Ok(());
    }
    Err(source.error(format!("the ward would have {tasks} tasks, over the limit of {MAX_TASKS}")))
}

/// One place in a shift.
pub(crate) struct Task {
    event: usize,
    role: String,
}

impl Ward {
    fn event(&mut self, day: usize, shift: usize) -> &mut Event {
        &mut self.declared.events[EventId::new(self.calendar.index(day, shift))]
    }

    pub(crate) fn set_workload(&mut self, day: usize, shift: usize, workload: u32) {
        self.event(day, shift).workload = Some(workload);
    }

    pub(crate) fn task(&mut self, day: usize, shift: usize, role: String) -> Task {
        let task = EventResource::open(&role, self.nurse_type);
        self.event(day, shift).resources.push(task);
        Task { event: self.calendar.index(day, shift), role }
    }

    pub(crate) fn fill(&mut self, task: &Task, terms: Terms) {
        let (name, shape) = (format!("Fill {}", task.role), Shape::Filled { role: task.role.clone() });
        self.task_rules.entry((terms, name, shape)).or_default().push(task.event);
    }

    /// Charges any other nurse in the task.
    pub(crate) fn admit(&mut self, task: &Task, terms: Terms, nurses: &[usize]) {
        if nurses.len() < self.declared.resources.len() {
            let shape = Shape::Admits { role: task.role.clone(), nurses: nurses.to_vec() };
            let name = format!("A qualified nurse as {}", task.role);
            self.task_rules.entry((terms, name, shape)).or_default().push(task.event);
        }
    }

    /// Limits the nurses in a shift that has its tasks already.
    pub(crate) fn cover(&mut self, day: usize, shift: usize, terms: Terms, limits: Limits) {
        self.cover_by(None, day, shift, terms, limits);
    }

    /// The same for the nurses of a group, or for all.
    pub(crate) fn cover_by(
        &mut self,
        counted: Option<ResourceGroupId>,
        day: usize,
        shift: usize,
        terms: Terms,
        limits: Limits,
    ) {
        if limits.min > 0 || (limits.max as usize) < self.event(day, shift).resources.len() {
            let key = (terms, format!("{} on the shift", in_words(limits)), Shape::Cover { limits, counted });
            self.task_rules.entry(key).or_default().push(self.calendar.index(day, shift));
        }
    }
}
