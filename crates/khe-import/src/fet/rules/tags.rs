//! Rules between activities that have different tags.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use khe_platform::EventId;
use khe_platform::phrases::{counted, list};

use super::Encoder;
use super::clause::{Clause, Outcome, Refusal};

use crate::error::Result;
use crate::fet::draft::{Bounds, Shape};
use crate::fet::school::{School, sorted};

/// With more trackers than this, a forbidden separation is cheaper to search with.
const MOST_TRACKERS: usize = 200;

pub(super) fn not_overlapping<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let school = clause.school;
    let names = clause.element.counted("Number_of_Activity_Tags", "Activity_Tag")?;
    let tags = sorted(names.into_iter().map(|name| school.tags.find(name)).collect::<Result<Vec<_>>>()?);
    let terms = clause.terms(format!("The tags {} do not overlap", list(&tags, |&tag| school.tags.label(tag))));
    let mut tagged = vec![Vec::new(); tags.len()];
    for (id, activity) in school.activities.entries() {
        match Vec::from_iter(activity.tags.iter().filter_map(|tag| tags.binary_search(tag).ok()))[..] {
            [] => (),
            [index] => tagged[index].push(id),
            _ => return Err(Refusal::Unsupported("an activity has two of its tags, and so overlaps itself")),
        }
    }
    tagged.retain(|activities| !activities.is_empty());
    let series = Vec::from_iter(tagged.iter().map(|activities| never_at_once(school, activities)));
    let count: usize = series.iter().map(Vec::len).sum();
    let trackers = series.iter().map(|own| own.len() * (count - own.len())).sum::<usize>() / 2;
    for (index, own) in tagged.iter().enumerate() {
        if encoder.is_plain || !clause.is_hard() || trackers <= MOST_TRACKERS {
            for (first, second) in
                series[index].iter().flat_map(|it| series[..index].iter().flatten().map(move |other| (it, other)))
            {
                let both = [&first[..], second].concat();
                if !school.all_share_someone(&both) {
                    let tracker = encoder.draft.tracker(&both);
                    encoder.draft.add(&terms, tracker, Shape::NoClashes)?;
                }
            }
            continue;
        }
        // Of two activities that overlap, one starts while the other runs.
        let others = [&tagged[..index], &tagged[index + 1..]].concat().concat();
        for duration in sorted(own.iter().map(|&activity| encoder.duration(activity))) {
            let alike = Vec::from_iter(own.iter().copied().filter(|&activity| encoder.duration(activity) == duration));
            encoder.forbid(&terms, [&alike, &others], &clause.periods(), -(duration as i32)..0)?;
        }
    }
    Ok(())
}

/// Splits activities into lists, in each of which one person attends all.
fn never_at_once(school: &School<'_>, activities: &[EventId]) -> Vec<Vec<EventId>> {
    let mut lists: BTreeMap<_, Vec<EventId>> = BTreeMap::new();
    for &activity in activities {
        lists.entry(school.activities[activity].people().next().ok_or(activity)).or_default().push(activity);
    }
    lists.into_values().collect()
}

pub(super) fn min_gaps<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let is_pair = clause.row_name.contains("Pair");
    let fields = if is_pair { ["First_Activity_Tag", "Second_Activity_Tag"] } else { ["Activity_Tag"; 2] };
    let (first, second, min) = (clause.tag(fields[0])?, clause.tag(fields[1])?, clause.number("MinGaps")?);
    let [from, to] = [first, second].map(|tag| clause.school.tags.label(tag));
    let terms =
        clause.terms(format!("At least {} from an activity tagged {from} to one tagged {to}", counted(min, "hour")));
    let people = clause.people()?.into_iter().filter(|_| min > 0);
    for (firsts, seconds) in
        IndexSet::<_>::from_iter(people.map(|it| (clause.tagged(it, first), clause.tagged(it, second))))
    {
        encoder.forbid(&terms, [&firsts, &seconds], &clause.periods(), 0..min as i32)?;
    }
    Ok(())
}

pub(super) fn two_of_three<'a>(encoder: &mut Encoder<'a>, clause: &Clause<'a>) -> Outcome {
    let terms = clause.terms(format!("At most two of the tags N1, N2 and N3 each {}", clause.noun()));
    let (people, shape) = (clause.people()?, Shape::Spread(clause.periods(), Bounds::at_most(2)));
    let [Some(n1), Some(n2), Some(n3)] = ["N1", "N2", "N3"].map(|name| clause.school.tags.position(name)) else {
        return Ok(());
    };
    let lists = IndexSet::<_>::from_iter(people.into_iter().map(|it| [n1, n2, n3].map(|tag| clause.tagged(it, tag))));
    if lists.iter().any(|lists| sorted(lists.concat()).len() < lists.iter().map(Vec::len).sum()) {
        return Err(Refusal::Unsupported("an activity has two of the tags N1, N2 and N3"));
    }
    for [firsts, seconds, thirds] in &lists {
        for (first, second) in firsts.iter().flat_map(|first| seconds.iter().map(move |second| (*first, *second))) {
            for &third in thirds {
                let group = encoder.draft.event_group(&[first, second, third]);
                encoder.draft.add(&terms, group, shape.clone())?;
            }
        }
    }
    Ok(())
}
