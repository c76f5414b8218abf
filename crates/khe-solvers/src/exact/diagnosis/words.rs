//! Conflicts in a timetabler's words.

use std::collections::BTreeMap;

use indexmap::{IndexMap, IndexSet};
use khe_platform::phrases::{counted, list, one_line};
use khe_platform::{
    ConstraintId, EventId, Instance, Limits, PlaceChanges, Point, ResourceId, ResourceSet, Rule, RuleKind, RuleView,
    TimeSet, is_auxiliary,
};

use super::core::Core;
use super::counting::{Conflict, Measure, Shortage};
use super::ward::Phrases;
use crate::model::{Condition, Rulebook};

pub(super) fn counted_conflict(book: &Rulebook, conflict: &Conflict, core: &Core, also_short: &ResourceSet) -> String {
    let instance = &book.instance;
    let label = |&event: &EventId| instance.events()[event].label();
    if is_about_encoding(instance, conflict) {
        return searched_conflict(book, core);
    }
    let mut message = match conflict {
        Conflict::NoSplit(event) => format!(
            "{} lasts {}, and no way to split it is allowed: {}. Change its duration, or relax one of these.",
            label(event),
            counted(instance.events()[*event].duration, "period"),
            demands(book, core),
        ),
        Conflict::NoTime(event) => {
            format!("There is no time for {}: {}. Allow it another time.", label(event), demands(book, core))
        }
        Conflict::NoResource(event, slot) => {
            let role = instance.slots(*event)[*slot].role.as_deref().unwrap_or_default();
            let (event, demands) = (label(event), demands(book, core));
            format!("No {role} is allowed for {event}: {demands}. Allow one, or let it go without.")
        }
        Conflict::Spread { group, meets, most, .. } => format!(
            "{} needs at least {}, but its spread allows only {most} at the times open to it. Allow {} more, or make \
             its lessons longer.",
            instance.event_groups()[*group].label(),
            counted(meets, "lesson"),
            meets - most,
        ),
        Conflict::Shortage(short) => shortage(book, short, core),
    };
    message += &same_holds(instance, conflict, also_short);
    one_line(&message)
}

/// A sentence on the others that are short. One that has the name of the first, as a class's own room may, is told by
/// its type.
pub(super) fn same_holds(instance: &Instance, conflict: &Conflict, also_short: &ResourceSet) -> String {
    if also_short.is_empty() {
        return String::new();
    }
    let first = conflict.resources();
    let name = |&id: &ResourceId| {
        let resource = &instance.resources()[id];
        match first.iter().any(|it| instance.resources()[it].label() == resource.label()) {
            true => format!("{} {}", instance.resource_types()[resource.resource_type].label(), resource.label()),
            false => resource.label().to_owned(),
        }
    };
    format!(" The same holds for {}.", list(&worth_naming(instance, also_short), name))
}

/// Whether the constraints encode the rules of a school that was written in another format.
fn is_imported_school(book: &Rulebook) -> bool {
    book.instance.is_encoded() && !book.instance.is_roster()
}

/// Whether what was counted is something that an importer has made up.
fn is_about_encoding(instance: &Instance, conflict: &Conflict) -> bool {
    match conflict {
        Conflict::NoResource(event, slot) => instance.slots(*event)[*slot].role.as_deref().is_some_and(is_auxiliary),
        Conflict::Spread { group, .. } => instance.event_groups()[*group].is_auxiliary(),
        Conflict::Shortage(short) => short.resources.iter().any(|it| instance.resources()[it].is_auxiliary()),
        Conflict::NoSplit(_) | Conflict::NoTime(_) => false,
    }
}

fn shortage(book: &Rulebook, shortage: &Shortage, core: &Core) -> String {
    let (instance, &Shortage { need, supply, .. }) = (&book.instance, shortage);
    let slots = || shortage.slots.iter().map(|&(event, slot)| &instance.slots(event)[slot]);
    // A school's only type of resource has a name that tells nothing.
    let typed = slots().next().filter(|_| instance.resource_types().len() > 1 || instance.is_roster());
    let kind = typed.map_or("resource", |slot| instance.resource_types()[slot.resource_type].label());
    let of_kind = |noun: &str| if typed.is_some() { format!("{kind} {noun}") } else { noun.to_owned() };
    let (who, (what, is_plural)) =
        (resources(instance, &shortage.resources), events(instance, shortage.slots.iter().map(|it| it.0)));
    let (needs, short) = (if is_plural { "need" } else { "needs" }, need - supply);
    let (has, between) = if shortage.resources.len() > 1 { ("have", " between them") } else { ("has", "") };
    if shortage.measure == Measure::Workload {
        return format!(
            "{what} {needs} {need} units of workload, but {who} {has} room for {supply}{between}. Raise a limit by \
             {short}, or give that much to another {kind}."
        );
    }
    let (unit, when) = (if instance.is_roster() { "shift" } else { "period" }, when(instance, &shortage.times, supply));
    let is_preassigned = slots().all(|slot| slot.preassigned.is_some());
    let has_time = |&(event, _): &(EventId, usize)| instance.events()[event].time.is_some();
    if is_preassigned && shortage.times.len() == 1 && supply == 1 && shortage.slots.iter().all(has_time) {
        if book.has_given_times {
            return format!(
                "{who} is preassigned to {need} places at once ({what}). Give all but one to somebody else."
            );
        }
        if is_imported_school(book) {
            let what = list(&shortage.slots, |&(event, _)| instance.events()[event].label());
            return format!("{who} has {what} locked to run at once{when}. Unlock or move all but one.");
        }
        return format!("{who} is preassigned to {what} at once{when}. Move all but one, or give them another {kind}.");
    }
    let within = given(book, core);
    let (needed, moved) = (counted(need, unit), counted(short, unit));
    if is_preassigned {
        format!(
            "{who} is needed for {needed} ({what}), but has {supply} free{when}{within}. Free {short} more, or take \
             {moved} away from {who}."
        )
    } else {
        format!(
            "{what} {needs} {}, but {who} {has} {supply} free{between}{when}{within}. Free {short} more, or let {moved} \
             use another {kind}.",
            counted(need, &of_kind(unit)),
        )
    }
}

/// The rules that leave a resource so little, where its free times alone do not show them.
fn given(book: &Rulebook, core: &Core) -> String {
    if is_imported_school(book) {
        let name = |&condition: &Condition| match condition {
            Condition::Holds(id, point) if is_told_by_name(book, id, point) => {
                Some(format!("\"{}\"", book.instance.constraints()[id].name))
            }
            _ => None,
        };
        let names = Vec::from_iter(IndexSet::<_>::from_iter(core.conditions.iter().filter_map(name)));
        return match &names[..] {
            [] => String::new(),
            [only] => format!(", given the rule {only}"),
            _ => format!(", given the rules {}", list(&names, |name| name)),
        };
    }
    let has_limits = core.conditions.iter().any(|&condition| {
        matches!(book.rule_of(condition), Some(Rule::LimitBusyTimes { .. } | Rule::ClusterBusyTimes { .. }))
    });
    if has_limits { ", given the limits on busy times and days" } else { "" }.to_owned()
}

/// Nothing, if any time will do.
pub(super) fn when(instance: &Instance, times: &TimeSet, supply: i64) -> String {
    let names = list(&Vec::from_iter(times.iter()), |&time| instance.times()[time].label());
    match times.len() {
        count if count == instance.times().len() && count > 1 => String::new(),
        1 => format!(" at {names}"),
        count if count as i64 == supply => format!(" ({names})"),
        count => format!(" at the {count} times that suit ({names})"),
    }
}

pub(super) fn searched_conflict(book: &Rulebook, core: &Core) -> String {
    let relief = match (core.conditions.len(), core.is_minimal) {
        (1, _) => "Relax it.",
        (_, true) => "Dropping any one of these removes the conflict.",
        (_, false) => "Relax one of these at least.",
    };
    if book.has_given_times {
        return one_line(&format!("No roster has all this: {}. {relief}", demands(book, core)));
    }
    let times = counted(book.instance.times().len(), "time");
    one_line(&format!(
        "There is no way, in the {times} of the cycle, to have all this: {}. {relief}",
        demands(book, core)
    ))
}

/// What the conditions of a core ask for, with those that ask the same put together.
fn demands(book: &Rulebook, core: &Core) -> String {
    let ward = book.has_given_times.then(|| Phrases::new(book));
    let (mut demands, mut known) = (IndexMap::<String, IndexSet<String>>::new(), BTreeMap::new());
    let mut kinds = Vec::new();
    // In an imported school it goes without saying that a lesson takes place, and in one piece.
    let is_obvious = |condition: &Condition| {
        is_imported_school(book)
            && matches!(book.rule_of(*condition), Some(Rule::AssignTime { .. } | Rule::SplitEvents { .. }))
    };
    let has_others = !core.conditions.iter().all(is_obvious);
    for &condition in core.conditions.iter().filter(|it| !(has_others && is_obvious(it))) {
        // A core that there was no time to shrink has a rule for very many resources, and in the same words for all.
        let repeat = match condition {
            Condition::Holds(id, Point::Resource(_, offset)) => Some((id, if ward.is_some() { 0 } else { offset })),
            _ => None,
        };
        let position = known.get(&repeat).copied().filter(|_| repeat.is_some()).unwrap_or_else(|| {
            let words = ward.as_ref().and_then(|ward| ward.condition(condition));
            let entry = demands.entry(words.unwrap_or_else(|| demand(book, condition)));
            let position = entry.index();
            entry.or_default();
            position
        });
        known.insert(repeat, position);
        if position == kinds.len() {
            kinds.push(match condition {
                Condition::Holds(id, _) => book.instance.constraints()[id].id.split(':').next(),
                Condition::Preassigned(_) => None,
            });
        }
        demands[position].insert(subject(book, condition));
    }
    let clause = |(demand, subjects): (&String, &IndexSet<String>)| {
        format!("{} {demand}", list(&Vec::from_iter(subjects), |&subject| subject))
    };
    let mut shown = Vec::from_iter(0..demands.len());
    if ward.is_some() && demands.len() > MOST_DEMANDS {
        // Each nurse's rule is a demand of its own, so the kinds take turns, lest one crowd out that which matters.
        let mut counts = BTreeMap::new();
        let turns = Vec::from_iter(kinds.iter().map(|kind| *counts.entry(kind).and_modify(|it| *it += 1).or_insert(0)));
        shown.sort_by_key(|&position| turns[position]);
    } else if is_imported_school(book) && !core.is_minimal {
        // What is asked of few is more likely the cause than what is asked of all.
        shown.sort_by_key(|&position| demands[position].len());
    }
    let shown = shown.into_iter().filter_map(|position| demands.get_index(position));
    let mut clauses: Vec<_> = shown.take(MOST_DEMANDS).map(clause).collect();
    if demands.len() > MOST_DEMANDS {
        clauses.push(format!("and {}", counted(demands.len() - MOST_DEMANDS, "more demand")));
    }
    clauses.join("; ")
}

pub(super) const MOST_DEMANDS: usize = 10;

pub(super) fn subject(book: &Rulebook, condition: Condition) -> String {
    let instance = &book.instance;
    match condition {
        Condition::Holds(_, Point::Resource(resource, _)) => instance.resources()[resource].label().to_owned(),
        Condition::Holds(_, Point::EventGroup(group)) => instance.event_groups()[group].label().to_owned(),
        _ => book.events(condition).last().map_or("", |event| instance.events()[event].label()).to_owned(),
    }
}

fn demand(book: &Rulebook, condition: Condition) -> String {
    let instance = &book.instance;
    let times = |times: &TimeSet| list(&Vec::from_iter(times.iter()), |&time| instance.times()[time].label());
    let (id, point) = match condition {
        Condition::Preassigned(event) => {
            let verb = if is_imported_school(book) { "must keep its lock at" } else { "must start at" };
            return format!("{verb} {}", times(&instance.events()[event].time.into_iter().collect()));
        }
        Condition::Holds(id, point) => (id, point),
    };
    if is_told_by_name(book, id, point) {
        return format!("must keep the rule \"{}\"", instance.constraints()[id].name);
    }
    let offset = if let Point::Resource(_, offset) = point { offset } else { 0 };
    let mut groups = list(&book.rule(id).time_groups(), |&group| instance.time_groups()[group].label());
    if offset > 0 {
        groups += &format!(", {} later", counted(offset, "time"));
    }
    let rule = match book.view(id) {
        RuleView::Standard(rule) => rule,
        RuleView::IdleTimesWithHoles(rule) => return format!("must have {}", range(rule.limits, "idle time")),
        RuleView::ForbiddenSeparation(rule) => {
            let (second, _) = events(instance, instance.events_in(rule.second).iter().copied());
            return format!("must keep the set distance from {second}");
        }
        RuleView::PlaceChanges(rule) => return place_changes(instance, rule),
        RuleView::SplitAssignmentsMaximum(rule) => {
            return format!("may have at most {} as {}", counted(rule.maximum, "resource"), rule.role);
        }
    };
    match rule {
        Rule::AssignTime { .. } => "must have a time".to_owned(),
        Rule::AssignResource { role, .. } => format!("must have a {role}"),
        Rule::SplitEvents { duration, amount, .. } => {
            format!("must come as {} of {}", range(*amount, "lesson"), range(*duration, "period"))
        }
        Rule::DistributeSplitEvents { duration, limits, .. } => {
            format!("must have {} of {}", range(*limits, "lesson"), counted(duration, "period"))
        }
        Rule::PreferResources { role, .. } if book.resources[id].is_empty() => format!("may have no {role}"),
        Rule::PreferResources { role, .. } => {
            format!("may have only {} as {role}", resources(instance, &book.resources[id]))
        }
        Rule::PreferTimes { duration, .. } => {
            let which =
                duration.map_or_else(String::new, |duration| format!(" a lesson of {}", counted(duration, "period")));
            let starts = &book.times[id];
            if starts.is_empty() {
                format!("may never start{which}")
            } else {
                format!("may start{which} only at {}", times(starts))
            }
        }
        Rule::AvoidSplitAssignments { role, .. } => format!("must keep one {role} throughout"),
        Rule::SpreadEvents { time_groups, .. }
            if time_groups.windows(2).all(|pair| pair[0].1 == pair[1].1) && !time_groups.is_empty() =>
        {
            format!("must have {} in each of {groups}", range(time_groups[0].1, "lesson"))
        }
        Rule::SpreadEvents { .. } => format!("must be spread over {groups}"),
        Rule::LinkEvents { .. } => "must run together".to_owned(),
        Rule::OrderEvents { .. } => {
            let first = book.events(condition).next().map_or("", |event| instance.events()[event].label());
            format!("must come the set distance after {first}")
        }
        Rule::AvoidClashes { .. } => "can do only one thing at a time".to_owned(),
        Rule::AvoidUnavailableTimes { .. } => format!("must be free at {}", times(&book.times[id])),
        Rule::LimitIdleTimes { limits, .. } => format!("must have {}", range(*limits, "idle time")),
        Rule::ClusterBusyTimes { limits, allow_zero, .. } => {
            format!("must be active in {} among {groups}", range_or_none(*limits, *allow_zero, "time group"))
        }
        Rule::LimitBusyTimes { limits, allow_zero, .. } => {
            format!("must be busy at {} in each of {groups}", range_or_none(*limits, *allow_zero, "time"))
        }
        Rule::LimitWorkload { limits, allow_zero, time_groups, .. } => {
            let period = if time_groups.is_empty() { String::new() } else { format!(" in each of {groups}") };
            format!("must have {} of workload{period}", range_or_none(*limits, *allow_zero, "unit"))
        }
        Rule::LimitActiveIntervals { limits, .. } => {
            format!("must have runs of {} among {groups}", range(*limits, "time group"))
        }
        Rule::LimitResources { min, max, .. } => {
            let limits = Limits::new(min.unwrap_or(0), max.unwrap_or(u32::MAX));
            format!("must have {} of cover from {}", range(limits, "period"), resources(instance, &book.resources[id]))
        }
    }
}

/// Only the simplest constraints of an imported rule read as that rule does.
fn is_told_by_name(book: &Rulebook, id: ConstraintId, point: Point) -> bool {
    let instance = &book.instance;
    let is_made_up = match point {
        Point::Resource(resource, _) => instance.resources()[resource].is_auxiliary(),
        Point::Slot(event, slot) => instance.slots(event)[slot].role.as_deref().is_some_and(is_auxiliary),
        _ => false,
    };
    let is_simple = matches!(
        instance.constraints()[id].kind(),
        RuleKind::AssignTime
            | RuleKind::AssignResource
            | RuleKind::SplitEvents
            | RuleKind::PreferResources
            | RuleKind::AvoidClashes
            | RuleKind::AvoidUnavailableTimes
    );
    instance.is_encoded() && (is_made_up || !is_simple)
}

fn place_changes(instance: &Instance, rule: &PlaceChanges) -> String {
    let at_most = |most| range(Limits::new(0, most), "change");
    let groups = list(&rule.time_groups, |&group| instance.time_groups()[group].label());
    let limits = [
        rule.maximum.map(|most| format!("{} of place in all", at_most(most))),
        rule.maximum_per_time_group.map(|most| format!("{} of place in each of {groups}", at_most(most))),
        (rule.min_separation > 0)
            .then(|| format!("{} for each change of place", counted(rule.min_separation, "period"))),
    ];
    format!("must have {}", list(&Vec::from_iter(limits.into_iter().flatten()), |limit| limit))
}

fn range_or_none(limits: Limits, allow_zero: bool, noun: &str) -> String {
    range(limits, noun) + if allow_zero && limits.min > 0 { " (or none)" } else { "" }
}

/// "2 lessons", "at most 1 lesson", "1 to 3 lessons".
fn range(Limits { min, max }: Limits, noun: &str) -> String {
    match (min, max) {
        _ if min == max => counted(max, noun),
        (0, _) => format!("at most {}", counted(max, noun)),
        (_, u32::MAX) => format!("at least {}", counted(min, noun)),
        _ => format!("{min} to {}", counted(max, noun)),
    }
}

pub(super) fn resources(instance: &Instance, resources: &ResourceSet) -> String {
    list(&worth_naming(instance, resources), |&resource| instance.resources()[resource].label())
}

/// A tracker is named after what it follows, and so is worth naming where nobody else takes part.
fn worth_naming(instance: &Instance, resources: &ResourceSet) -> Vec<ResourceId> {
    let (made_up, real): (Vec<_>, Vec<_>) = resources.iter().partition(|&it| instance.resources()[it].is_auxiliary());
    if real.is_empty() { made_up } else { real }
}

/// Their names, or their courses' if they have some, and whether there are several.
fn events(instance: &Instance, events: impl Iterator<Item = EventId>) -> (String, bool) {
    let events: Vec<_> = events.collect();
    let name = |&id: &EventId| {
        let event = &instance.events()[id];
        let is_whole = |&course: &_| {
            let members = instance.events_in(course);
            members.len() > 1 && members.iter().all(|member| events.binary_search(member).is_ok())
        };
        event.course.filter(is_whole).map_or(event.label(), |course| instance.event_groups()[course].label())
    };
    let names: Vec<_> = events.iter().map(name).collect::<IndexSet<_>>().into_iter().collect();
    (list(&names, |&name| name), names.len() > 1)
}
