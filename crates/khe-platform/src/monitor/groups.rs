//! Groups of monitors, each with its total cost and its list of defects.

use indexmap::IndexSet;
use smallvec::SmallVec;

use super::Network;
use crate::{Cost, Id, IdVec, MonitorGroupId, MonitorId, Refusal};

/// What a monitor group holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Member {
    /// A monitor.
    Monitor(MonitorId),
    /// Another group.
    Group(MonitorGroupId),
}

type Parents = SmallVec<[MonitorGroupId; 4]>;

#[derive(Clone, Debug, Default)]
struct Group {
    cost: Cost,
    members: IndexSet<Member>,
    defects: IndexSet<Member>,
    parents: Parents,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Groups {
    groups: IdVec<MonitorGroupId, Group>,
    /// Empty while there is no group.
    monitor_parents: Vec<Parents>,
}

impl Groups {
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub(crate) fn cost(&self, group: MonitorGroupId) -> Cost {
        self.groups[group].cost
    }

    pub(crate) fn members(&self, group: MonitorGroupId) -> impl ExactSizeIterator<Item = Member> {
        self.groups[group].members.iter().copied()
    }

    pub(crate) fn defects(&self, group: MonitorGroupId) -> impl ExactSizeIterator<Item = Member> {
        self.groups[group].defects.iter().copied()
    }

    pub(crate) fn parents(&self, member: Member) -> &[MonitorGroupId] {
        match member {
            Member::Monitor(monitor) => self.monitor_parents.get(monitor.index()).map_or(&[], |parents| parents),
            Member::Group(group) => &self.groups[group].parents,
        }
    }

    fn parents_mut(&mut self, member: Member) -> &mut Parents {
        match member {
            Member::Monitor(monitor) => &mut self.monitor_parents[monitor.index()],
            Member::Group(group) => &mut self.groups[group].parents,
        }
    }

    fn lies_within(&self, group: MonitorGroupId, outer: Member) -> bool {
        Member::Group(group) == outer || self.groups[group].parents.iter().any(|&it| self.lies_within(it, outer))
    }

    #[inline(never)]
    pub(super) fn monitor_changed(&mut self, monitor: MonitorId, before: Cost, after: Cost) {
        self.update_parents(Member::Monitor(monitor), before, after);
    }

    fn update_parents(&mut self, member: Member, before: Cost, after: Cost) {
        if before != after {
            for index in 0..self.parents(member).len() {
                self.tell(self.parents(member)[index], member, before, after);
            }
        }
    }

    fn tell(&mut self, id: MonitorGroupId, member: Member, before: Cost, after: Cost) {
        let group = &mut self.groups[id];
        if after == Cost::ZERO {
            group.defects.swap_remove(&member);
        } else if before == Cost::ZERO {
            group.defects.insert(member);
        }
        let old = group.cost;
        group.cost += after - before;
        self.update_parents(Member::Group(id), old, old + after - before);
    }
}

impl Network {
    pub(crate) fn groups(&self) -> &Groups {
        &self.groups
    }

    pub(crate) fn add_group(&mut self) -> MonitorGroupId {
        self.groups.monitor_parents.resize(self.monitors.len(), Parents::new());
        self.groups.groups.push(Group::default())
    }

    fn member_cost(&self, member: Member) -> Cost {
        match member {
            Member::Monitor(monitor) => self.cost_of(monitor),
            Member::Group(group) => self.groups.cost(group),
        }
    }

    pub(crate) fn add_to_group(&mut self, group: MonitorGroupId, member: Member) -> Result<(), Refusal> {
        if self.groups.lies_within(group, member) {
            return Err(Refusal::Cycle);
        }
        if self.groups.groups[group].members.insert(member) {
            self.groups.parents_mut(member).push(group);
            self.groups.tell(group, member, Cost::ZERO, self.member_cost(member));
        }
        Ok(())
    }

    pub(crate) fn remove_from_group(&mut self, group: MonitorGroupId, member: Member) {
        if self.groups.groups[group].members.swap_remove(&member) {
            self.groups.parents_mut(member).retain(|parent| *parent != group);
            self.groups.tell(group, member, self.member_cost(member), Cost::ZERO);
        }
    }
}
