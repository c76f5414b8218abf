//! How much of some activities lies in selected times or in terms, and selections that exclude each other.

use khe_platform::phrases::counted;
use khe_platform::{EventId, ResourceId};

use super::Encoder;
use super::clause::{Clause, Outcome, Refusal, Scope};
use crate::error::Result;
use crate::fet::draft::{Bounds, Condition, Shape, Span, Terms, Tie};
use crate::fet::school::{AUXILIARY, sorted};

const SELECTED: &str = "Selected_Time_Slot";

fn activities_phrase(count: usize) -> String {
    if count == 1 { "1 activity".to_owned() } else { format!("{count} activities") }
}

/// Applies a shape to a tracker of the rule's activities, unless none of them is active.
fn track<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, name: String, shape: Shape) -> Outcome {
    let activities = clause.activities()?;
    if activities.is_empty() || matches!(&shape, Shape::Load(spans, _) if spans.is_empty()) {
        return Ok(());
    }
    let tracker = encoder.draft.tracker(&activities);
    Ok(encoder.draft.add(&clause.terms(name), tracker, shape)?)
}

pub(super) fn occupy_max<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, times) = (clause.number("Max_Number_of_Occupied_Time_Slots")?, clause.times(SELECTED)?);
    let name = format!("Activities occupy at most {max} of the selected time slots");
    let shape = if max == 0 { Shape::Unavailable(times) } else { Shape::Busy(vec![times], Bounds::at_most(max)) };
    track(encoder, clause, name, shape)
}

pub(super) fn occupy_min<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let min = clause.number("Min_Number_of_Occupied_Time_Slots")?;
    let name = format!("Activities occupy at least {min} of the selected time slots");
    track(encoder, clause, name, Shape::Busy(vec![clause.times(SELECTED)?], Bounds::at_least(min)))
}

fn each_selected(clause: &Clause<'_>) -> Result<Vec<Span>> {
    Ok(clause.times(SELECTED)?.into_iter().map(|time| vec![time]).collect())
}

pub(super) fn max_simultaneous<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Number_of_Simultaneous_Activities")?;
    let name = format!("At most {} at once in the selected time slots", activities_phrase(max));
    track(encoder, clause, name, Shape::Load(each_selected(clause)?, Bounds::at_most(max)))
}

pub(super) fn min_simultaneous<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let min = clause.number("Min_Number_of_Simultaneous_Activities")?;
    let bounds = Bounds::at_least(min).or_zero(clause.element.flag("Allow_Empty_Slots", false)?);
    let name = format!("At least {} at once in the selected time slots", activities_phrase(min));
    track(encoder, clause, name, Shape::Load(each_selected(clause)?, bounds))
}

pub(super) fn max_total<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, times) = (clause.number("Max_Total_Number_of_Activities")?, clause.times(SELECTED)?);
    let terms = clause.terms(format!("At most {} in the selected time slots", activities_phrase(max)));
    let activities = clause.activities()?;
    if activities.len() <= max {
        return Ok(());
    }
    let durations = sorted(activities.iter().map(|&activity| encoder.duration(activity)));
    let touches = |start: usize, duration: usize| (start..start + duration).any(|it| times.binary_search(&it).is_ok());
    let starts = || durations.iter().flat_map(|&it| encoder.starts(it).into_iter().map(move |start| (start, it)));
    let touching = sorted(starts().filter(|&(start, duration)| touches(start, duration)).map(|(start, _)| start));
    if starts().all(|(start, duration)| touches(start, duration) == touching.binary_search(&start).is_ok()) {
        let group = encoder.draft.event_group(&activities);
        return Ok(encoder.draft.add(&terms, group, Shape::Spread(vec![touching], Bounds::at_most(max)))?);
    }
    // A start does not tell whether an activity touches the selection, so each activity takes a dummy that tells.
    let [inside, outside] = encoder.markers(["Activities in the selected time slots", "Activities outside them"]);
    encoder.draft.add(&terms, outside, Shape::Unavailable(times.clone()))?;
    encoder.draft.add(&terms, inside, Shape::Load(Vec::new(), Bounds::at_most(max)))?;
    for activity in activities {
        let duration = encoder.duration(activity);
        let starts = (0..clause.school.week.time_count()).filter(|&start| touches(start, duration)).collect();
        encoder.marked_role(&terms, activity, Condition::StartsIn(starts), [inside, outside])?;
        encoder.draft.count_last_role_once(activity);
    }
    Ok(())
}

impl<'a> Encoder<'a> {
    /// Two dummies: one for when something holds, and one for when it does not.
    pub(super) fn markers(&mut self, names: [&str; 2]) -> [ResourceId; 2] {
        let marker = self.draft.auxiliary_type("Marker");
        names.map(|name| self.draft.dummy(marker, name))
    }

    /// Gives an activity a role that takes one of two markers, and returns the role.
    pub(super) fn marked_role(
        &mut self,
        terms: &Terms<'a>,
        activity: EventId,
        condition: Condition,
        markers @ [then, otherwise]: [ResourceId; 2],
    ) -> Result<String> {
        let role = format!("{AUXILIARY}Marker{}", khe_platform::Id::index(then));
        let marker = self.draft.auxiliary_type("Marker");
        self.draft.add_role(activity, &role, marker, None);
        self.draft.add(terms, activity, Shape::Filled(role.clone()))?;
        self.draft.add(terms, activity, Shape::Prefers(role.clone(), markers.to_vec()))?;
        self.draft.locked.ties.push(Tie { activity, role: role.clone(), condition, then: Some(then), otherwise });
        Ok(role)
    }
}

pub(super) fn max_in_term<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (max, activities) = (clause.number("Max_Number_of_Activities_in_A_Term")?, clause.activities()?);
    if activities.len() <= max {
        return Ok(());
    }
    let terms = clause.terms(format!("At most {} in a term", activities_phrase(max)));
    let group = encoder.draft.event_group(&activities);
    Ok(encoder.draft.add(&terms, group, Shape::Spread(clause.periods(), Bounds::at_most(max)))?)
}

pub(super) fn min_in_term<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let (min, activities) = (clause.number("Min_Number_of_Activities_in_A_Term")?, clause.activities()?);
    let name = format!("At least {} in a term", activities_phrase(min));
    let durations = sorted(activities.iter().map(|&activity| encoder.duration(activity)));
    match (clause.element.flag("Allow_Empty_Terms", false)?, &durations[..]) {
        (_, []) => Ok(()),
        (false, _) => {
            let group = encoder.draft.event_group(&activities);
            Ok(encoder.draft.add(&clause.terms(name), group, Shape::Spread(clause.periods(), Bounds::at_least(min)))?)
        }
        (true, [duration]) => {
            let bounds = Bounds::at_least(min.min(activities.len() + 1) * duration).or_zero(true);
            track(encoder, clause, format!("{name} that has any"), Shape::Load(clause.periods(), bounds))
        }
        (true, _) => Err(Refusal::Unsupported("it allows empty terms, and its activities differ in duration")),
    }
}

pub(super) fn max_terms<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Max_Number_of_Occupied_Terms")?;
    let name = format!("Activities occupy at most {}", counted(max, "term"));
    track(encoder, clause, name, Shape::busy_in(clause.periods(), Bounds::at_most(max)))
}

pub(super) fn exclusive_slots<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let week = &clause.school.week;
    let slot = |tag| week.time(clause.element.child(tag)?);
    let (first, second) = (slot("First_Time_Slot")?, slot("Second_Time_Slot")?);
    let name = format!("Not both {} and {}", week.label(first), week.label(second));
    max_sets(encoder, clause, name, vec![vec![first], vec![second]], 1)
}

pub(super) fn exclusive_sets<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let set = |which: &str| -> Result<Span> {
        let count = format!("Number_of_{SELECTED}s_in_{which}_Set");
        let slots = clause.element.counted(&count, &format!("{SELECTED}_in_{which}_Set"))?;
        Ok(sorted(slots.into_iter().map(|slot| clause.school.week.time(slot)).collect::<Result<Vec<_>>>()?))
    };
    max_sets(encoder, clause, "Not in both sets of time slots".to_owned(), vec![set("First")?, set("Second")?], 1)
}

pub(super) fn occupy_max_sets<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let max = clause.number("Maximum_Number_of_Occupied_Sets")?;
    let sets = clause.element.counted("Number_of_Selected_Sets_of_Time_Slots", "Selected_Set_of_Time_Slots")?;
    let sets = sets.into_iter().map(|set| clause.times_in(set, SELECTED)).collect::<Result<_>>()?;
    max_sets(encoder, clause, format!("In at most {max} of the selected sets of time slots"), sets, max)
}

fn max_sets<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>, name: String, sets: Vec<Span>, max: usize) -> Outcome {
    let shape = Shape::busy_in(sets, Bounds::at_most(max));
    if clause.scope == Scope::Nobody {
        return track(encoder, clause, name, shape);
    }
    let terms = clause.terms(name);
    Ok(clause.busy_people()?.into_iter().try_for_each(|person| encoder.draft.add(&terms, person, shape.clone()))?)
}
