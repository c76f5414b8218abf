//! Puts in words the violations of forbidden separations and of changes of place.

use super::words::Words;
use crate::instance::extension::{BadChanges, BadPair, PlaceChange};
use crate::phrases::{clauses, counted, list, number_of};
use crate::{ForbiddenSeparation, PlaceChanges, RuleView};

impl Words<'_> {
    /// The subject is the first event of the first pair.
    pub(super) fn bad_separations(&self, named: &[BadPair], count: i64) -> String {
        let RuleView::ForbiddenSeparation(rule) = self.constraint.view() else { unreachable!("it found the pairs") };
        let mut text = self.bad_pair(&named[0]) + ", but " + &self.separation_asked(rule, &named[0]);
        for pair in &named[1..] {
            text += &format!("; also {} {}", self.names.event(pair.first.0), self.bad_pair(pair));
        }
        if let more @ 1.. = count - named.len() as i64 {
            text += &format!("; and likewise in {}", counted(more, "more case"));
        }
        text
    }

    /// "at Mon1 is followed 1 period later by Maths at Mon3".
    fn bad_pair(&self, pair: &BadPair) -> String {
        let relation = match pair.separation {
            _ if pair.overlaps => "overlaps".to_owned(),
            ..0 => "comes after".to_owned(),
            0 => "is followed at once by".to_owned(),
            periods => format!("is followed {} later by", counted(periods, "period")),
        };
        let [first, second] = [pair.first.1, pair.second.1].map(|time| self.names.time(time));
        format!("at {first} {relation} {} at {second}", self.names.event(pair.second.0))
    }

    fn separation_asked(&self, rule: &ForbiddenSeparation, pair: &BadPair) -> String {
        let should = self.should();
        match (rule.from, rule.to) {
            (None, Some(-1)) if !pair.overlaps => format!("{should} come before it"),
            (Some(0), None) => format!("{should} not come before it"),
            (Some(1), None) => format!("no period {should} lie between them"),
            (Some(from @ 2..), None) => format!("at most {} {should} lie between them", counted(from - 1, "period")),
            (None | Some(..=0), Some(to @ 0..)) => {
                format!("{should} end at least {} before it", counted(i64::from(to) + 1, "period"))
            }
            _ => format!("{should} not"),
        }
    }

    pub(super) fn bad_changes(&self, found: &BadChanges) -> String {
        let RuleView::PlaceChanges(rule) = self.constraint.view() else { unreachable!("it found the changes") };
        let too_many = |changes: &[PlaceChange], when: String, most: Option<u32>| {
            let (count, ways) = (counted(changes.len(), "change"), list(changes, |it| self.way(rule, it)));
            let most = most.filter(|&most| most > 0).map_or("none".to_owned(), |most| format!("at most {most}"));
            format!("has {count} of place {when} ({ways}), but {} have {most}", self.should())
        };
        let hurried = |change: &PlaceChange| {
            let (periods, way) = (number_of(change.separation, "period"), self.way(rule, change));
            format!("has {periods} to go {way}, but {} have at least {}", self.should(), rule.min_separation)
        };
        let mut parts = Vec::new();
        parts.extend((!found.all.is_empty()).then(|| too_many(&found.all, "in all".to_owned(), rule.maximum)));
        for (group, changes) in &found.crowded {
            parts.push(too_many(changes, self.names.within(*group), rule.maximum_per_time_group));
        }
        parts.extend(found.hurried.iter().map(hurried));
        clauses(&parts, String::clone)
    }

    /// "from North to South at Mon3".
    fn way(&self, rule: &PlaceChanges, change: &PlaceChange) -> String {
        let [from, to] = [change.from, change.to].map(|place| rule.place_label(self.names.instance, place));
        format!("from {from} to {to} at {}", self.names.time(change.time))
    }
}
