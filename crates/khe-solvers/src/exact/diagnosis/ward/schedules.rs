//! The most that one nurse can gain from a schedule, by dynamic programming over the states of her rules.
//!
//! All her rules together may have too many states. So the search starts from her bans, and takes in another rule only
//! when its best schedule breaks that rule. Leaving rules out can only raise the result, so each step is a proof.

use indexmap::IndexMap;
use indexmap::map::Entry;
use smallvec::SmallVec;

use super::nurse::{Nurse, NurseRule};
use crate::control::Context;
use crate::exact::tuning::TUNING;
use crate::model::ward::{State, Term, members};

/// This many steps of a term make one unit of the budget's work.
const STEPS_PER_WORK: usize = 32;

/// What some rules allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// No schedule gets past this day.
    Stuck(usize),
    AtMost(i64),
}

/// What is proved of a nurse, and from which of her rules.
#[derive(Clone, Debug)]
pub(super) struct Ceiling {
    pub(super) reach: Reach,
    pub(super) rules: Vec<usize>,
    /// A schedule gains that much and breaks no rule that is heeded, so more states would prove no more.
    pub(super) is_reached: bool,
}

pub(super) struct Search<'a> {
    pub(super) nurse: &'a Nurse,
    /// What a day's shift gains.
    pub(super) gain: &'a dyn Fn(usize, u8) -> i64,
    /// The search gives up on rules that have more states than this on a day.
    pub(super) most_states: usize,
}

impl Search<'_> {
    /// The lowest ceiling that is found, or the first that is below `enough`. `heeds` says whether to take in a rule
    /// that a schedule breaks. The bans of all rules but `except` are heeded. `None` if the budget runs out at once.
    pub(super) fn ceiling(
        &self,
        except: Option<usize>,
        heeds: impl Fn(&NurseRule, &[u8]) -> bool,
        enough: i64,
        context: &mut Context,
    ) -> Option<Ceiling> {
        let all = &self.nurse.rules;
        let (mut rules, mut waiting): (Vec<_>, Vec<_>) =
            (0..all.len()).filter(|&it| Some(it) != except).partition(|&it| all[it].terms.is_empty());
        let mut ceiling = None;
        while let Some((reach, schedule)) = self.best(&rules, context) {
            let found = ceiling.insert(Ceiling { reach, rules: rules.clone(), is_reached: false });
            if reach < Reach::AtMost(enough) {
                break;
            }
            let is_broken = |&rule: &usize| breaks(&all[rule], &schedule, context) && heeds(&all[rule], &schedule);
            let (long, short): (Vec<_>, Vec<_>) =
                waiting.iter().copied().filter(is_broken).partition(|&it| all[it].has_long_count());
            // Long counts multiply the states, so they come last, and one at a time.
            let more = if short.is_empty() { &long[..long.len().min(1)] } else { &short[..] };
            if more.is_empty() {
                found.is_reached = true;
                break;
            }
            rules.extend(more);
            waiting.retain(|rule| !more.contains(rule));
        }
        ceiling
    }

    /// Drops each rule without which the reach is still below `enough`, those that were taken in last first.
    pub(super) fn shrink(&self, ceiling: &mut Ceiling, enough: i64, context: &mut Context) {
        let is_stuck = matches!(ceiling.reach, Reach::Stuck(_));
        let enough = Reach::AtMost(if is_stuck { i64::MIN } else { enough });
        for position in (0..ceiling.rules.len()).rev() {
            let fewer = [&ceiling.rules[..position], &ceiling.rules[position + 1..]].concat();
            if let Some((reach, _)) = self.best(&fewer, context).filter(|it| it.0 < enough) {
                (ceiling.reach, ceiling.rules) = (reach, fewer);
            }
        }
    }

    /// The best schedule under just these rules. `None` if there are too many states, or the budget runs out.
    fn best(&self, rules: &[usize], context: &mut Context) -> Option<(Reach, Vec<u8>)> {
        let mut terms: Vec<&Term> = rules.iter().flat_map(|&rule| &self.nurse.rules[rule].terms).collect();
        terms.sort_by_key(|term| term.days().start);
        let (mut waiting, mut open) = (terms.into_iter().peekable(), Vec::<&Term>::new());
        let mut gains: IndexMap<SmallVec<[State; 6]>, i64> = IndexMap::from([(SmallVec::new(), 0)]);
        // For each day and signature, the signature of the day before and the shift between them.
        let (mut trail, mut labels) = (Vec::<Vec<(u32, u8)>>::new(), 0);
        for (day, shifts) in self.nurse.open_shifts(rules.iter().copied()).into_iter().enumerate() {
            open.retain(|term| term.days().end > day);
            open.extend(std::iter::from_fn(|| waiting.next_if(|term| term.days().start == day)));
            let choices = self.choices(&open, day, members(shifts));
            let (mut next, mut links) = (IndexMap::new(), Vec::new());
            for ((signature, &gained), from) in gains.iter().zip(0..) {
                for &(shift, gain) in &choices {
                    match step(&open, signature, day, shift).map(|signature| next.entry(signature)) {
                        Some(Entry::Vacant(entry)) => {
                            entry.insert(gained + gain);
                            links.push((from, shift));
                        }
                        Some(Entry::Occupied(mut entry)) if *entry.get() < gained + gain => {
                            entry.insert(gained + gain);
                            links[entry.index()] = (from, shift);
                        }
                        _ => (),
                    }
                }
                let work = 1 + choices.len() * (4 + open.len()) / STEPS_PER_WORK;
                (!context.poll(work as u64) && next.len() <= self.most_states).then_some(())?;
            }
            if next.is_empty() {
                return Some((Reach::Stuck(day), Vec::new()));
            }
            labels += next.len();
            (labels <= TUNING.wards.most_labels).then_some(())?;
            trail.push(links);
            gains = next;
        }
        // Every term has ended, so one signature is left.
        let mut at = 0;
        let mut back = |links: &Vec<(u32, u8)>| {
            let (from, shift) = links[at];
            at = from as usize;
            shift
        };
        let mut schedule: Vec<_> = trail.iter().rev().map(&mut back).collect();
        schedule.reverse();
        Some((Reach::AtMost(gains[0]), schedule))
    }

    /// Of the shifts that no open term tells apart, the one that gains most.
    fn choices(&self, open: &[&Term], day: usize, shifts: impl Iterator<Item = usize>) -> Vec<(u8, i64)> {
        let mut choices: Vec<(u8, i64)> = Vec::new();
        for (shift, gain) in shifts.map(|shift| (shift as u8, (self.gain)(day, shift as u8))) {
            match choices.iter_mut().find(|it| open.iter().all(|term| term.reading(day).is_alike(it.0, shift))) {
                Some(alike) if alike.1 < gain => *alike = (shift, gain),
                Some(_) => (),
                None => choices.push((shift, gain)),
            }
        }
        choices
    }
}

/// The states of the terms that go on after a day, unless the shift breaks one. Terms that start today come last.
fn step(open: &[&Term], signature: &[State], day: usize, shift: u8) -> Option<SmallVec<[State; 6]>> {
    let mut next = SmallVec::new();
    for (position, term) in open.iter().enumerate() {
        let (state, cost) = term.step(day, signature.get(position).copied().unwrap_or_else(|| term.start()), shift);
        (cost.hard == 0).then_some(())?;
        next.extend((term.days().end > day + 1).then_some(state));
    }
    Some(next)
}

fn breaks(rule: &NurseRule, schedule: &[u8], context: &mut Context) -> bool {
    context.spend((rule.terms.iter().map(|term| term.days().len()).sum::<usize>() / STEPS_PER_WORK) as u64);
    let is_broken = |term: &Term| {
        let step = |state, day| Some(term.step(day, state, schedule[day])).filter(|it| it.1.hard == 0).map(|it| it.0);
        term.days().try_fold(term.start(), step).is_none()
    };
    rule.bans.iter().any(|&(day, shifts)| shifts >> schedule[day] & 1 == 1) || rule.terms.iter().any(is_broken)
}
