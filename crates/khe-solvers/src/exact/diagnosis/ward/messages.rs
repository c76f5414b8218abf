//! A ward's conflicts as sentences.

use indexmap::{IndexMap, IndexSet};
use khe_platform::phrases::{counted, list};
use khe_platform::{IdVec, ResourceId};

use super::alone::{Impasse, Kind, Miss};
use super::cover::Shortage;
use super::demands::Demands;
use super::nurse::{Nurse, Source};
use super::phrases::{Phrases, with_cells};
use super::room::Surplus;
use crate::exact::diagnosis::counting::Measure;
use crate::model::sorted_distinct;

/// The most reasons that a sentence spells out.
const MOST_REASONS: usize = 6;

/// A sentence in two parts, so that one finding can serve all nurses or shifts of which the same is said.
pub(in crate::exact::diagnosis) struct Message {
    /// The cells of a workbook that ask too much, as `Staff!D2: `, or else nothing.
    pub(in crate::exact::diagnosis) opening: String,
    pub(in crate::exact::diagnosis) subject: String,
    pub(in crate::exact::diagnosis) predicate: String,
}

impl Message {
    fn new<'a>(cells: impl IntoIterator<Item = &'a str>, subject: String, predicate: String) -> Self {
        let cells = list(&Vec::from_iter(IndexSet::<_>::from_iter(cells)), |cell| cell);
        Self { opening: if cells.is_empty() { cells } else { cells + ": " }, subject, predicate }
    }
}

pub(super) fn impasse(phrases: &Phrases, nurse: &Nurse, impasse: &Impasse) -> Message {
    let told = |rule| with_cells(&reason(phrases, nurse, rule), cell(phrases, nurse, rule));
    let mut reasons: Vec<_> = impasse.rules.iter().map(|&rule| told(rule)).collect();
    let relax = |reasons: &[String]| if reasons.len() > 1 { "one of these" } else { "that rule" };
    let no_choice = |reasons: &[String], when: &str| {
        let all = if reasons.len() > 1 { "all this" } else { "that" };
        format!("{}. No choice of shifts does {all}{when}. Relax {}.", joined(reasons, ", ", ", and "), relax(reasons))
    };
    let predicate = match &impasse.kind {
        Kind::Stuck(day) if phrases.period(0..day + 1).is_empty() => no_choice(&reasons, ""),
        Kind::Stuck(day) => no_choice(&reasons, &format!(" as far as {}", phrases.day(*day))),
        Kind::Misses(miss) if matches!(nurse.rules[miss.rule].source, Source::Constraint(id) if phrases.hides_count(id)) =>
        {
            reasons.insert(0, told(miss.rule));
            no_choice(&reasons, "")
        }
        &Kind::Misses(Miss { rule, term, limit, nearest, nearest_of_all }) => {
            let Source::Constraint(id) = nurse.rules[rule].source else { unreachable!("only constraints count") };
            let (is_minimum, period) = (nearest < limit, phrases.period(nurse.rules[rule].terms[term].days()));
            let (result, side, remedy) = if is_minimum {
                ("leaves", "most", "Lower the minimum")
            } else {
                ("makes", "least", "Raise the maximum")
            };
            let limit =
                phrases.stated(id).map_or_else(|| phrases.limit(id, is_minimum, limit) + &period, str::to_owned);
            let [nearest, nearest_of_all] = [nearest, nearest_of_all].map(|count| phrases.number(id, count));
            let mut text = format!("{limit}, but ");
            text += &match reasons[..] {
                [] => format!("the ward's shifts allow at {side} {nearest}."),
                _ => format!("{}, which {result} at {side} {nearest}.", joined(&reasons, ", ", " and ")),
            };
            if nearest_of_all != nearest {
                text += &format!(" With the other rules too, it is at {side} {nearest_of_all}.");
            }
            let or_else = if reasons.is_empty() { String::new() } else { format!(", or relax {}", relax(&reasons)) };
            format!("{text} {remedy} to {nearest_of_all}{or_else}.")
        }
    };
    let first = match &impasse.kind {
        Kind::Stuck(_) => impasse.rules.iter().find_map(|&rule| cell(phrases, nurse, rule)),
        Kind::Misses(miss) => cell(phrases, nurse, miss.rule),
    };
    Message::new(first, phrases.nurse(nurse.id).to_owned(), predicate)
}

pub(super) fn shortage(
    phrases: &Phrases,
    nurses: &IdVec<ResourceId, Nurse>,
    demands: &Demands,
    shortage: &Shortage,
) -> Message {
    let chosen = || shortage.demands.iter().map(|&it| &demands.all[it]);
    let events = sorted_distinct(chosen().flat_map(|it| &it.slots).map(|it| it.0));
    let days = sorted_distinct(chosen().flat_map(|it| &it.footprint).map(|it| it.0));
    let (needs, then) = if events.len() > 1 { ("need", "them") } else { ("needs", "it") };
    let (need, supply, everyone) = (shortage.need, shortage.supply(), || shortage.givers.iter().map(|it| it.0));
    let is_by_skill = shortage.givers.len() < nurses.len();
    let predicate = if shortage.givers.is_empty() {
        format!("{needs} {}, but nobody is qualified. Ask for fewer, or let somebody work {then}.", phrases.staff(need))
    } else if days.len() == 1 && shortage.measure == Measure::Periods {
        let pool = if is_by_skill { format!(" out of {}", phrases.nurses(everyone())) } else { String::new() };
        let able = phrases.nurses(shortage.givers.iter().filter(|it| it.1 > 0).map(|it| it.0));
        let able = if supply == 0 { "nobody".to_owned() } else { format!("only {supply} ({able})") };
        let away = shortage.givers.iter().filter(|it| it.1 == 0).map(|it| it.0);
        let is_ban = |&(nurse, _, ref rules): &(ResourceId, _, Vec<usize>)| {
            rules.iter().map(|&it| &nurses[nurse].rules[it]).all(|it| {
                it.terms.is_empty() && matches!(it.source, Source::Constraint(id) if phrases.cell(id).is_none())
            })
        };
        let why = match away.clone().count() {
            0 if events.len() > 1 => ", at one shift each".to_owned(),
            0 => String::new(),
            _ if !shortage.givers.iter().all(is_ban) => reasons(phrases, nurses, shortage),
            count => format!(": {} {} unavailable", phrases.nurses(away), if count > 1 { "are" } else { "is" }),
        };
        let (staff, short) = (phrases.staff(need), need - supply);
        format!("{needs} {staff}{pool}, but {able} can work {then}{why}. Ask for {short} fewer, or find {short} more.")
    } else {
        let amount = |count| match shortage.measure {
            Measure::Periods => counted(count, "shift"),
            Measure::Workload => phrases.workload(count),
        };
        let hours = phrases.hours(supply).filter(|_| shortage.measure == Measure::Workload);
        let between = if shortage.givers.len() > 1 { " between them" } else { "" };
        format!(
            "{needs} {} in all, but {} can work at most {}{between}{}. Ask for {} less, or find others for that much.",
            amount(need),
            phrases.nurses(everyone()),
            hours.unwrap_or_else(|| supply.to_string()),
            reasons(phrases, nurses, shortage),
            amount(need - supply),
        )
    };
    let cells = chosen().filter_map(|it| phrases.cell(it.condition.constraint()?));
    Message::new(cells, list(&events, |&event| phrases.shift(event)), predicate)
}

pub(super) fn surplus(phrases: &Phrases, nurses: &IdVec<ResourceId, Nurse>, surplus: &Surplus) -> Message {
    let (nurse, rule, term) = surplus.counts[0];
    let rule = &nurses[nurse].rules[rule];
    let Source::Constraint(id) = rule.source else { unreachable!("only constraints count") };
    let given = if surplus.maximums.is_empty() { "" } else { ", given their maximums of cover" };
    let given = with_cells(given, surplus.maximums.iter().filter_map(|it| phrases.cell(it.constraint()?)));
    let predicate = format!(
        "{} between them{}, but the shifts have room for {}{given}. Lower the minimums by {} in all, or allow more on \
         some shifts.",
        phrases.limit(id, true, surplus.need),
        phrases.period(rule.terms[term].days()),
        phrases.number(id, surplus.room),
        phrases.number(id, surplus.need - surplus.room),
    );
    let cells = surplus.counts.iter().filter_map(|&(nurse, rule, _)| cell(phrases, &nurses[nurse], rule));
    Message::new(cells, phrases.nurses(surplus.counts.iter().map(|it| it.0)), predicate)
}

/// ": Ana and Bo may work at most 5 days in a row; Cy must...", or nothing if no rule takes part.
fn reasons(phrases: &Phrases, nurses: &IdVec<ResourceId, Nurse>, shortage: &Shortage) -> String {
    let mut holders = IndexMap::<String, Vec<(ResourceId, usize)>>::new();
    for (nurse, _, rules) in &shortage.givers {
        rules
            .iter()
            .for_each(|&rule| holders.entry(reason(phrases, &nurses[*nurse], rule)).or_default().push((*nurse, rule)));
    }
    let clause = |(reason, holders): (String, Vec<_>)| {
        let reason =
            reason.strip_prefix("is ").filter(|_| holders.len() > 1).map_or(reason.clone(), |it| format!("are {it}"));
        let cells = holders.iter().filter_map(|&(nurse, rule): &(ResourceId, _)| cell(phrases, &nurses[nurse], rule));
        format!("{} {}", phrases.nurses(holders.iter().map(|it| it.0)), with_cells(&reason, cells))
    };
    let clauses: Vec<_> = holders.into_iter().map(clause).collect();
    if clauses.is_empty() { String::new() } else { format!(": {}", joined(&clauses, "; ", "; ")) }
}

fn reason(phrases: &Phrases, nurse: &Nurse, rule: usize) -> String {
    match nurse.rules[rule].source {
        Source::Constraint(id) => phrases.rule(id),
        Source::Preassigned(event) => format!("must work {} as preassigned", phrases.shift(event)),
        Source::Unqualified => "may not work some shifts for lack of a qualification".to_owned(),
    }
}

fn cell<'a>(phrases: &Phrases<'a>, nurse: &Nurse, rule: usize) -> Option<&'a str> {
    if let Source::Constraint(id) = nurse.rules[rule].source { phrases.cell(id) } else { None }
}

fn joined(reasons: &[String], separator: &str, last_separator: &str) -> String {
    let mut shown = reasons.to_vec();
    if shown.len() > MOST_REASONS {
        let left_out = shown.drain(MOST_REASONS - 1..).count();
        shown.push(format!("there are {left_out} more such rules"));
    }
    match shown.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{}{last_separator}{last}", others.join(separator)),
        _ => shown.concat(),
    }
}
