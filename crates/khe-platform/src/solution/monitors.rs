//! What solvers see of the monitors, and can do to them.

use super::journal::Step;
use crate::monitor::NO_CUTOFF;
use crate::{
    Adjustment, Change, ConstraintId, Cost, EventId, Id, IdVec, Mark, MeetId, Member, MonitorGroupId, MonitorId, Point,
    Price, Refusal, ResourceId, ResourceSet, Solution, TimeId,
};

impl Solution {
    /// All monitors, attached or not, in the order of their constraints. A constraint of weight 0 has none.
    pub fn monitors(&self) -> impl ExactSizeIterator<Item = MonitorId> + Clone + use<> {
        (0..self.network.len()).map(MonitorId::new)
    }

    /// The monitors of one constraint.
    pub fn monitors_of(&self, constraint: ConstraintId) -> impl ExactSizeIterator<Item = MonitorId> + Clone + use<> {
        self.network.monitors_of(constraint).map(MonitorId::new)
    }

    /// The attached monitors that watch which resources a slot's tasks have.
    pub fn slot_monitors(&self, event: EventId, slot: usize) -> impl Iterator<Item = MonitorId> {
        self.network.slot_monitors(event, slot)
    }

    /// The slots whose resources a monitor watches. Monitors of times and of resources' timetables have none.
    pub fn monitor_slots(&self, monitor: MonitorId) -> impl Iterator<Item = (EventId, usize)> {
        self.network.monitor_slots(monitor)
    }

    /// The resources that a prefer resources monitor prefers, or a limit resources monitor counts.
    pub fn monitor_resources(&self, monitor: MonitorId) -> Option<&ResourceSet> {
        self.network.monitor_resources(monitor)
    }

    /// How many of a resource's cluster busy times and limit active intervals monitors that watch a time are exactly at
    /// their maximum there.
    pub fn maxima_reached(&self, resource: ResourceId, time: TimeId) -> usize {
        self.network.maxima_reached(resource, time)
    }

    /// The constraint that a monitor is for.
    #[inline]
    pub fn monitor_constraint(&self, monitor: MonitorId) -> ConstraintId {
        self.network.origin(monitor).constraint
    }

    /// Where a monitor applies its constraint. One monitor serves a resource and all its
    /// [twins](Self::first_twin), and names the first.
    #[inline]
    pub fn monitor_point(&self, monitor: MonitorId) -> Point {
        self.network.origin(monitor).point
    }

    /// What a monitor costs for each unit of its cost function: its constraint's weight, once for each twin.
    #[inline]
    pub fn monitor_weight(&self, monitor: MonitorId) -> Cost {
        self.network.weight(monitor)
    }

    /// A monitor's cost, which is 0 while it is detached.
    #[inline]
    pub fn monitor_cost(&mut self, monitor: MonitorId) -> Cost {
        self.cost();
        self.network.cost_of(monitor)
    }

    /// A cost that a monitor cannot go below once every meet has a time, from preassigned resources alone.
    ///
    /// For avoid unavailable times and limit busy times it also takes it that the resource has no clash. So it says
    /// which defects are not worth chasing, and is no proof about the whole solution.
    pub fn monitor_lower_bound(&self, monitor: MonitorId) -> Cost {
        self.network.lower_bound(&self.parts, monitor)
    }

    /// How much a spread events monitor's deviation would rise if one of its meets moved. It is 0 for any other kind.
    ///
    /// This is far quicker than making the move, so a search can use it to pass over hopeless times.
    #[inline]
    pub fn spread_rise(&self, monitor: MonitorId, from: Option<TimeId>, to: TimeId) -> i32 {
        self.network.spread_rise(monitor, from, to)
    }

    /// How much the deviation of a forbidden separation or of changes of place would rise if one meet alone had this
    /// start, which must leave it inside the cycle. It is 0 for other monitors, and for those that are detached.
    #[doc(hidden)]
    pub fn rise_if_moved(&self, monitor: MonitorId, meet: MeetId, start: Option<TimeId>) -> i64 {
        self.network.rise_if_moved(&self.parts, monitor, meet, start)
    }

    /// The meets before and after each change of place that has a part in a monitor's deviation.
    #[doc(hidden)]
    pub fn bad_place_changes(&self, monitor: MonitorId) -> Vec<[MeetId; 2]> {
        self.network.bad_place_changes(&self.parts, monitor)
    }

    /// The monitors that have a cost. This looks at all of them; a monitor group keeps such a list up to date.
    pub fn defects(&mut self) -> impl Iterator<Item = MonitorId> {
        self.cost();
        self.monitors().filter(|&monitor| self.network.cost_of(monitor) != Cost::ZERO)
    }

    /// Whether a monitor counts towards the cost.
    pub fn is_attached(&self, monitor: MonitorId) -> bool {
        self.network.is_attached(monitor)
    }

    /// Attaches or detaches a monitor. A detached one has no cost and takes no time.
    pub fn set_attached(&mut self, monitor: MonitorId, attached: bool) {
        if self.is_attached(monitor) != attached {
            self.step(Step::Attached(monitor, attached));
        }
    }

    /// Tells a cluster busy times or limit active intervals monitor that its time groups from position `cutoff` on
    /// are not settled yet. It does not charge for what assignments to them could still put right.
    ///
    /// # Errors
    /// For any other kind of monitor.
    pub fn set_cutoff(&mut self, monitor: MonitorId, cutoff: Option<u32>) -> Result<(), Refusal> {
        if !self.network.has_cutoff(monitor) {
            return Err(Refusal::NoCutoff);
        }
        self.step(Step::Cutoff(monitor, cutoff.unwrap_or(NO_CUTOFF)));
        Ok(())
    }

    /// Cuts a monitor off at its first time group that reaches past `last_settled`.
    ///
    /// # Errors
    /// As for [`set_cutoff`](Self::set_cutoff).
    pub fn set_cutoff_time(&mut self, monitor: MonitorId, last_settled: TimeId) -> Result<(), Refusal> {
        self.set_cutoff(monitor, self.network.first_group_after(monitor, last_settled))
    }

    /// How a monitor departs from its constraint.
    pub fn adjustment(&self, monitor: MonitorId) -> &Adjustment {
        self.network.adjustment(monitor)
    }

    /// Changes the adjustment of a cluster busy times, limit active intervals or limit workload monitor.
    ///
    /// # Errors
    /// For any other kind of monitor.
    pub fn adjust(&mut self, monitor: MonitorId, change: impl FnOnce(&mut Adjustment)) -> Result<(), Refusal> {
        if !self.network.can_adjust(monitor) {
            return Err(Refusal::NoAdjustment);
        }
        let mut adjustment = self.adjustment(monitor).clone();
        change(&mut adjustment);
        let number = self.network.register(adjustment);
        self.step(Step::Adjustment(monitor, number));
        Ok(())
    }

    /// Attaches every monitor and lifts every cutoff and adjustment, so that the cost is the official one.
    pub fn restore_official_cost(&mut self) {
        for monitor in self.monitors() {
            self.set_attached(monitor, true);
            if self.network.is_cut_off(monitor) {
                self.step(Step::Cutoff(monitor, NO_CUTOFF));
            }
            if self.network.is_adjusted(monitor) {
                self.step(Step::Adjustment(monitor, 0));
            }
        }
    }

    /// The monitors whose cost differs from what it was at `mark`, in order of id.
    pub fn trace(&mut self, mark: &Mark) -> Vec<Change> {
        self.cost();
        self.network.trace(self.checkpoint_of(mark))
    }

    /// The change since `mark` at a solver's own prices, one for each monitor, or `None` if that is above `limit`.
    ///
    /// This gives up as soon as the answer is certain to be `None`, which for most moves of a local search is early.
    /// The official cost is not affected, and can be read afterwards either way.
    #[inline]
    pub fn priced_change(&mut self, mark: &Mark, prices: &IdVec<MonitorId, Price>, limit: f64) -> Option<f64> {
        self.network.flush_priced(&self.parts, self.checkpoint_of(mark), prices, limit)
    }

    /// Makes an empty monitor group. A group keeps the total cost of its members, and a list of those that have one.
    ///
    /// Groups are not journalled, and have no effect on the solution's cost. While there are none they take no time.
    pub fn add_monitor_group(&mut self) -> MonitorGroupId {
        self.network.add_group()
    }

    /// Puts a monitor or another group into a group. One may be in several groups.
    ///
    /// # Errors
    /// If a group would lie within itself.
    pub fn add_to_group(&mut self, group: MonitorGroupId, member: Member) -> Result<(), Refusal> {
        self.network.add_to_group(group, member)
    }

    /// Takes a member out of a group, if it is there.
    pub fn remove_from_group(&mut self, group: MonitorGroupId, member: Member) {
        self.network.remove_from_group(group, member);
    }

    /// The members of a group.
    pub fn group_members(&self, group: MonitorGroupId) -> impl ExactSizeIterator<Item = Member> {
        self.network.groups().members(group)
    }

    /// The groups that a monitor or group is directly in.
    pub fn groups_of(&self, member: Member) -> &[MonitorGroupId] {
        self.network.groups().parents(member)
    }

    /// The total cost of a group's members.
    pub fn group_cost(&mut self, group: MonitorGroupId) -> Cost {
        self.cost();
        self.network.groups().cost(group)
    }

    /// The members of a group that have a cost.
    pub fn group_defects(&mut self, group: MonitorGroupId) -> impl ExactSizeIterator<Item = Member> {
        self.cost();
        self.network.groups().defects(group)
    }

    /// The sum of the [lower bounds](Self::monitor_lower_bound) of the attached monitors in a group, however deep.
    pub fn group_lower_bound(&self, group: MonitorGroupId) -> Cost {
        let bound = |member| match member {
            Member::Monitor(monitor) if self.is_attached(monitor) => self.monitor_lower_bound(monitor),
            Member::Monitor(_) => Cost::ZERO,
            Member::Group(inner) => self.group_lower_bound(inner),
        };
        self.group_members(group).map(bound).sum()
    }
}
