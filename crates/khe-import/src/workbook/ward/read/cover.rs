//! The sheet `Cover`, and which of its rows override which.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::days::{Closeness, Days};
use super::{Listed, check_order, filled, given, shifts_in, whole};
use crate::limits::{MAX_STAFF, MAX_TASKS};
use crate::workbook::sheets::{Cell, Faults, Tables, quoted};
use crate::workbook::ward::declared::{COVER, COVERED, DAYS, MAX, MIN, SKILL, WANTED};
use crate::workbook::ward::model::{Cover, Dates, Person, Skill};

/// A row, and how closely it names each of its days.
type Claim = (Cover, Vec<(usize, Closeness)>);

pub(super) fn read(
    tables: &Tables<'_>,
    dates: Option<&Dates>,
    shifts: &Listed,
    skills: &Listed,
    staff: &[Person],
) -> Vec<Cover> {
    let (mut claims, mut size) = (Vec::new(), 0);
    for row in filled(tables, &COVER, "how many people each shift needs").iter().flat_map(|table| table.rows()) {
        let counts = 0..=MAX_STAFF as u32;
        let (wanted, max) = (whole(row, &WANTED, counts.clone()), whole(row, &MAX, counts.clone()));
        let min = match wanted.is_some() || max.is_some() {
            true => given(row.get(&MIN), row.get(&MIN).whole(counts).or(Some(0))),
            false => given(row.get(&MIN), row.need(&MIN).whole(counts)),
        };
        for limits in [[(&MIN, &min), (&MAX, &max)], [(&WANTED, &wanted), (&MAX, &max)]] {
            check_order(row, limits, |it| it.to_string());
        }
        if let Some((wanted, min)) = wanted.as_ref().zip(min.as_ref()).filter(|it| it.0.value < it.1.value) {
            let cause = format!("Wanted is {}, which is below Min, {}, and has no effect", wanted.value, min.value);
            row.get(&WANTED).warn(cause, "write the whole number that is wanted");
        }
        let (covered, skill) = (shifts_in(row.need(&COVERED), shifts), skill(row.get(&SKILL), skills, staff));
        let (Some(days), Some(dates), Some(min), Some(skill)) = (Days::of(row.get(&DAYS), dates), dates, min, skill)
        else {
            continue;
        };
        let (first, last) = (dates.first, dates.date(dates.days as i64 - 1));
        for outside in days.dates.iter().filter(|it| *it.end() < first || *it.start() > last) {
            let cause = format!("{} is not in the roster, which runs from {first} to {last}", outside.start());
            row.get(&DAYS).warn(cause, "correct the date, or delete it");
        }
        let named = (0..dates.days).filter_map(|day| Some((day, days.closeness(dates.date(day as i64))?)));
        let (named, when) = (Vec::from_iter(named), (!days.words.is_empty()).then(|| days.words.join(", ")));
        for shift in covered.into_iter().flatten() {
            let (skill, when, min) = (skill.clone(), when.clone(), min.clone());
            size += named.len() + skill.as_ref().map_or(0, |it| it.holders.len());
            let cover = Cover { shift, skill, days: Vec::new(), when, min, wanted: wanted.clone(), max: max.clone() };
            claims.push((cover, named.clone()));
        }
        if size > MAX_TASKS {
            let cause = format!("the rows down to here name more shifts and people than the limit of {MAX_TASKS}");
            row.get(&COVERED).error(cause, "join rows that ask the same");
            break;
        }
    }
    dates.map(|dates| overridden(claims, dates, tables.faults)).unwrap_or_default()
}

/// Who counts: `A, B` is those with both skills, and `A / B` those with either. `None` after an error.
fn skill(cell: Cell<'_>, skills: &Listed, staff: &[Person]) -> Option<Option<Skill>> {
    let find = |name: &String| {
        let found = skills.names.try_find(cell, name);
        if found.is_none() && skills.is_known {
            let mend = match skills.names.nearest(name) {
                Some(meant) => format!("did you mean {}?", quoted(meant)),
                None => "write it under Skills in the sheet Staff for those who have it".to_owned(),
            };
            cell.error(format!("nobody has the skill {}", quoted(name)), mend);
        }
        found
    };
    let found = Vec::from_iter(cell.choices().iter().map(|either| Vec::from_iter(either.iter().map(find))));
    let needed: Vec<Vec<usize>> = found.into_iter().map(Option::from_iter).collect::<Option<_>>()?;
    let either = |some: &Vec<usize>| Vec::from_iter(some.iter().map(|&it| skills.names.name(it))).join(" or ");
    let holds = |&person: &usize| needed.iter().all(|some| some.iter().any(|it| staff[person].skills.contains(it)));
    Some((!needed.is_empty()).then(|| Skill {
        name: Vec::from_iter(needed.iter().map(either)).join(" and "),
        holders: (0..staff.len()).filter(holds).collect(),
    }))
}

/// Gives each row the days on which no row for the same shift and skill is closer.
fn overridden(claims: Vec<Claim>, dates: &Dates, faults: &Faults) -> Vec<Cover> {
    let mut closest = IndexMap::<_, (Closeness, Vec<usize>)>::new();
    for (index, (cover, named)) in claims.iter().enumerate() {
        for &(day, closeness) in named {
            let key = (day, cover.shift, cover.skill.as_ref().map(|it| it.name.as_str()));
            let best = closest.entry(key).or_insert((closeness, Vec::new()));
            if closeness > best.0 {
                *best = (closeness, Vec::new());
            }
            best.1.extend((closeness == best.0).then_some(index));
        }
    }
    let (mut days, mut overlaps) = (vec![Vec::new(); claims.len()], HashMap::new());
    for (&(day, shift, _), (closeness, rows)) in &closest {
        // A closer row that shuts a shift, or nearly, also overrides the skills for which it leaves no room.
        let whole = closest.get(&(day, shift, None)).filter(|whole| whole.0 > *closeness);
        let room = whole.iter().flat_map(|it| &it.1).filter_map(|&it| Some(claims[it].0.max.as_ref()?.value)).min();
        for &row in rows.iter().filter(|&&row| room.is_none_or(|room| room >= claims[row].0.min.value.max(1))) {
            days[row].push(day);
            if row != rows[0] && overlaps.insert(row, rows[0]).is_none() {
                let (other, day) = (&claims[rows[0]].0.min.place, dates.name(day as i64));
                let cause = format!("this row and that of {other} are both for {day}, so both must hold");
                faults.warn(claims[row].0.min.place.clone(), cause, "they are not added up, so give that day one row");
            }
        }
    }
    days.iter_mut().for_each(|days| days.sort_unstable());
    claims.into_iter().zip(days).map(|((cover, _), days)| Cover { days, ..cover }).collect()
}
