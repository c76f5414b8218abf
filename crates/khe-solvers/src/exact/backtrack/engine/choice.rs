//! Which unforced decision to take next.

use std::ops::Range;

use super::sums::Sums;
use super::trail::{Literal, Trail};
use crate::control::Random;

/// Something that must be met exactly, such as an event's duration. Two sums watch it.
#[derive(Clone)]
pub(super) struct Need {
    /// The sum whose slack is what is still to be assigned.
    pub(super) unmet: u32,
    /// The sum whose slack is what may still be cancelled.
    pub(super) spare: u32,
    /// How hard it looks before the search.
    pub(super) difficulty: u32,
}

#[derive(Clone, Default)]
pub(super) struct Chooser {
    needs: Vec<Need>,
    /// The needs that arise when each decision is assigned.
    arising: Vec<Range<u32>>,
    /// The needs that have arisen.
    agenda: Vec<u32>,
    /// How each decision was last taken.
    was_assigned: Vec<bool>,
    /// The decisions in the order of their last part in a dead end, as a linked list that starts at decision 0.
    links: Vec<Link>,
    latest: u32,
    /// Every decision later than this one in the list is taken.
    cursor: u32,
    clock: u64,
}

#[derive(Clone, Copy)]
struct Link {
    earlier: u32,
    later: u32,
    stamp: u64,
}

impl Chooser {
    pub(super) fn add_decision(&mut self) {
        self.arising.push(0..0);
        self.was_assigned.push(false);
        self.links.push(Link { earlier: 0, later: 0, stamp: 0 });
        self.append(self.links.len() as u32 - 1);
        self.cursor = self.latest;
    }

    /// The needs of one assignment are added one after another.
    pub(super) fn add_need(&mut self, when: Literal, need: Need) {
        let index = self.needs.len() as u32;
        self.needs.push(need);
        if when == Literal::TRUE {
            self.agenda.push(index);
        } else {
            let arising = &mut self.arising[when.decision()];
            *arising = index - arising.len() as u32..index + 1;
        }
    }

    #[inline]
    pub(super) fn notice(&mut self, literal: Literal) {
        if literal.assigns() {
            self.agenda.extend(self.arising[literal.decision()].clone());
        }
    }

    #[inline]
    pub(super) fn take_back(&mut self, literal: Literal, was_noticed: bool) {
        let decision = literal.decision();
        if was_noticed && literal.assigns() {
            self.agenda.truncate(self.agenda.len() - self.arising[decision].len());
        }
        self.was_assigned[decision] = literal.assigns();
        if self.links[decision].stamp > self.links[self.cursor as usize].stamp {
            self.cursor = decision as u32;
        }
    }

    /// Moves decisions that are taken, and led to a dead end, to the end of the list.
    pub(super) fn blame(&mut self, decisions: &mut [usize]) {
        decisions.sort_unstable_by_key(|&decision| self.links[decision].stamp);
        for &decision in decisions.iter() {
            if decision != 0 && decision as u32 != self.latest {
                let Link { earlier, later, .. } = self.links[decision];
                (self.links[earlier as usize].later, self.links[later as usize].earlier) = (later, earlier);
                self.append(decision as u32);
            }
        }
    }

    fn append(&mut self, decision: u32) {
        self.clock += 1;
        self.links[self.latest as usize].later = decision;
        self.links[decision as usize] = Link { earlier: self.latest, later: decision, stamp: self.clock };
        self.latest = decision;
    }

    /// An assignment towards the unmet need that can bear the fewest cancellations, or of several the most difficult.
    pub(super) fn stiffest(&self, sums: &Sums, trail: &mut Trail, random: &mut Random) -> Option<Literal> {
        trail.ticks += self.agenda.len() as u64;
        let needs = random.rotation(&self.agenda).map(|need| &self.needs[need as usize]);
        let unmet = needs.filter(|need| sums.slack(need.unmet) > 0);
        let need = unmet.min_by_key(|need| (sums.slack(need.spare), u32::MAX - need.difficulty))?;
        let open = random.rotation(sums.terms(need.unmet)).filter(|&(literal, _)| trail.is_open(literal));
        open.max_by_key(|&(literal, weight)| (self.was_assigned[literal.decision()], weight)).map(|term| term.0)
    }

    /// The open decision that was last in a dead end, the way that it was last taken.
    pub(super) fn most_blamed(&mut self, trail: &mut Trail) -> Option<Literal> {
        while self.cursor != 0 {
            let literal = Literal::assigning(self.cursor as usize);
            if trail.is_open(literal) {
                return Some(if self.was_assigned[self.cursor as usize] { literal } else { !literal });
            }
            trail.ticks += 1;
            self.cursor = self.links[self.cursor as usize].earlier;
        }
        None
    }
}
