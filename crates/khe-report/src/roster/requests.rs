//! Requests and leave. The formats have no word for either, so they are told by the shape of a constraint.

use std::collections::BTreeMap;

use khe_platform::{Constraint, Instance, Polarity, ResourceId, Rule, RuleView, TimeGroupId, TimeId};

use super::Roster;

/// A nurse is to work one of some shifts of a day, or none of them.
#[derive(Clone, PartialEq)]
pub(crate) struct Request {
    pub(crate) is_to_work: bool,
    pub(crate) is_required: bool,
    /// The names of the shifts, unless it is about the whole day.
    pub(crate) shifts: Option<String>,
    pub(crate) is_met: bool,
}

impl Request {
    pub(crate) fn is_leave(&self) -> bool {
        self.is_required && !self.is_to_work && self.shifts.is_none()
    }
}

/// Whether to work, and at which times.
type Wish = (bool, Vec<TimeId>);

impl Roster<'_> {
    pub(super) fn find_requests(&mut self) {
        let instance = self.instance;
        for (id, constraint) in instance.constraints().entries().filter(|(_, constraint)| constraint.weight > 0) {
            let (nurses, wishes) = wishes(instance, constraint);
            let wishes = self.by_day(wishes);
            if let Some(((_, is_to_work), _)) = wishes.first().filter(|_| !constraint.required) {
                self.requesting.insert(id, *is_to_work);
            }
            // A rule for every day, such as "no nights", would fill the row, so it is shown only where it is broken.
            let is_standing = self.days.len() > 2 && wishes.len() >= self.days.len();
            for ((day, is_to_work), times) in wishes {
                let names = || Vec::from_iter(times.iter().map(|&time| self.shift_name(time))).join("/");
                let shifts = (times.len() < self.days[day].times.len()).then(names);
                let is_ban = !is_to_work && shifts.is_some() && (constraint.required || is_standing);
                for &nurse in &nurses {
                    let is_met = self.worked(nurse, day).iter().any(|time| times.contains(time)) == is_to_work;
                    let request =
                        Request { is_to_work, is_required: constraint.required, shifts: shifts.clone(), is_met };
                    if !(is_met && is_ban || self.requests(nurse, day).contains(&request)) {
                        self.requests.entry((nurse, day)).or_default().push(request);
                    }
                }
            }
        }
    }

    /// Time off is joined within each day. A wish to work on any one of several days belongs to no day.
    fn by_day(&self, wishes: Vec<Wish>) -> Vec<((usize, bool), Vec<TimeId>)> {
        let (mut on, mut off) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for (is_to_work, times) in wishes {
            let day = |&time: &TimeId| self.places[time].0;
            if !is_to_work {
                times.iter().for_each(|time| off.entry((day(time), false)).or_default().push(*time));
            } else if let Some(first) = times.first().map(day).filter(|&first| times.iter().all(|it| day(it) == first))
            {
                on.push(((first, true), times));
            }
        }
        for times in off.values_mut() {
            times.sort_unstable();
            times.dedup();
        }
        on.into_iter().chain(off).collect()
    }
}

/// The nurses of a constraint, and what it asks of each, if it comes down to working or not working at set times.
fn wishes(instance: &Instance, constraint: &Constraint) -> (Vec<ResourceId>, Vec<Wish>) {
    let rule = match constraint.view() {
        RuleView::Standard(rule) => rule,
        RuleView::SplitAssignmentsMaximum(_)
        | RuleView::IdleTimesWithHoles(_)
        | RuleView::ForbiddenSeparation(_)
        | RuleView::PlaceChanges(_) => return Default::default(),
    };
    let repeated = |groups: Vec<(bool, TimeGroupId)>| {
        let moved = |&(is_to_work, group): &(bool, TimeGroupId), offset| {
            (is_to_work, instance.times_in(group).iter().map(|time| time.plus(offset)).collect())
        };
        let offsets = instance.repeat_offsets(rule).into_iter();
        offsets.flat_map(|offset| groups.iter().map(move |group| moved(group, offset))).collect()
    };
    let wishes = match rule {
        Rule::AvoidUnavailableTimes { times, .. } => vec![(false, instance.selected_times(times).collect())],
        Rule::ClusterBusyTimes { time_groups, limits, allow_zero, history: None, .. }
            if limits.max == 0 || (limits.min as usize == time_groups.len() && !allow_zero) =>
        {
            let is_to_work = |polarity| (polarity == Polarity::Positive) == (limits.max > 0);
            repeated(time_groups.iter().map(|&(group, polarity)| (is_to_work(polarity), group)).collect())
        }
        Rule::LimitBusyTimes { time_groups, limits, allow_zero, .. }
            if limits.max == 0 || (limits.min == 1 && !allow_zero) =>
        {
            repeated(time_groups.iter().map(|&group| (limits.max > 0, group)).collect())
        }
        Rule::LimitResources { events, counted, min, max, .. }
            if counted.groups.is_empty() && counted.items.len() == 1 =>
        {
            let is_to_work = *max != Some(0);
            let points = events.groups.iter().map(|&group| instance.events_in(group)).chain(events.items.chunks(1));
            let times = points.map(|events| events.iter().filter_map(|&event| instance.events()[event].time).collect());
            let wishes = times.map(|times| (is_to_work, times)).filter(|_| !is_to_work || *min == Some(1));
            return (counted.items.clone(), wishes.collect());
        }
        _ => return Default::default(),
    };
    (rule.resources().into_iter().flat_map(|nurses| instance.selected_resources(nurses)).collect(), wishes)
}
