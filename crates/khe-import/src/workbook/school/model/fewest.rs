//! How long the days are when no sheet says.

use std::collections::{BTreeMap, HashSet};

use super::School;
use super::lessons::{Lesson, Need};
use super::times::{Given, When, bits};
use crate::encoding::sorted;
use crate::limits::MAX_SCHOOL_PERIODS;

/// Some lessons, and who can take each: one at a time each, and not while away.
struct Load<'a> {
    series: Vec<usize>,
    takers: Vec<Option<&'a Given>>,
}

impl School<'_> {
    /// Takes the fewest periods at which the lessons of every class, teacher and room have enough places.
    pub(super) fn settle_periods(&mut self) {
        let Some(least) = self.week.open_from.take() else { return };
        if self.week.is_faulty {
            return;
        }
        let ends = self.series.iter().flat_map(|it| it.fixed.iter().zip(&self.lessons[it.lesson].parts));
        let least = ends.map(|(start, length)| start.1 + length).fold(least, usize::max).min(MAX_SCHOOL_PERIODS);
        let (loads, mut periods) = (self.loads(), least);
        for load in &loads {
            // A load that no length of day can hold is for `check` to explain.
            let fewest = |is_strict| (periods..=MAX_SCHOOL_PERIODS).find(|&it| self.fits(load, it, is_strict));
            periods = fewest(true).or_else(|| fewest(false)).unwrap_or(periods);
        }
        self.week.set_length(periods);
    }

    fn loads(&self) -> Vec<Load<'_>> {
        let mut of_lesson = vec![Vec::new(); self.lessons.len()];
        self.series.iter().enumerate().for_each(|(index, series)| of_lesson[series.lesson].push(index));
        let load = |lessons: &[usize], takers| Load {
            series: lessons.iter().flat_map(|&it| of_lesson[it].clone()).collect(),
            takers,
        };
        let of_pupils =
            self.pupils.iter().map(|it| load(&it.lessons, vec![self.classes[it.class].limits.away.as_ref()]));
        let mut loads = Vec::from_iter(of_pupils);
        for (choices, lessons) in self.pools(|lesson| &lesson.teachers) {
            loads.push(load(&lessons, choices.iter().map(|&it| self.teachers[it].away.as_ref()).collect()));
        }
        for (choices, lessons) in self.pools(|lesson| &lesson.rooms) {
            loads.push(load(&lessons, choices.iter().map(|&it| self.rooms[it].away.as_ref()).collect()));
        }
        loads
    }

    /// Each set of teachers or rooms that a lesson chooses among, with the lessons that need one of just those.
    fn pools<'s>(&'s self, needs: impl Fn(&'s Lesson<'s>) -> &'s Vec<Need>) -> Vec<(&'s [usize], Vec<usize>)> {
        let mut own = BTreeMap::<&[usize], Vec<usize>>::new();
        for (index, lesson) in self.lessons.iter().enumerate() {
            needs(lesson).iter().for_each(|need| own.entry(&need.choices).or_default().push(index));
        }
        let with_members = |(&choices, lessons): (&&'s [usize], &Vec<usize>)| {
            let members = choices.chunks(1).filter(|_| choices.len() > 1).filter_map(|member| own.get(member));
            (choices, members.chain([lessons]).flatten().copied().collect())
        };
        own.iter().map(with_members).collect()
    }

    /// Counts the places for parts of each length. If it is not strict, `Away` and `Times` are ignored.
    fn fits(&self, load: &Load<'_>, periods: usize, is_strict: bool) -> bool {
        let anywhere = When(vec![u64::MAX; self.week.days.len()]);
        let times = |&series: &usize| {
            self.lessons[self.series[series].lesson]
                .times
                .as_ref()
                .filter(|_| is_strict)
                .map_or(&anywhere, |it| &it.when)
        };
        let fits_within = |within: &When| {
            let is_inside = |series: &&usize| times(series).0.iter().zip(&within.0).all(|(own, all)| own & !all == 0);
            let inside = load.series.iter().filter(is_inside);
            let parts =
                Vec::from_iter(inside.flat_map(|&it| self.lessons[self.series[it].lesson].parts.iter().copied()));
            let runs = Vec::from_iter(
                load.takers.iter().flat_map(|away| self.runs(within, away.filter(|_| is_strict), periods)),
            );
            sorted(parts.iter().copied().chain([1])).into_iter().all(|length| {
                parts.iter().map(|part| part / length).sum::<usize>() <= runs.iter().map(|run| run / length).sum()
            })
        };
        let sets: HashSet<_> = load.series.iter().map(times).chain([&anywhere]).collect();
        self.spend(sets.len() * (load.series.len() + load.takers.len())) && sets.into_iter().all(fits_within)
    }

    /// The length of each stretch of free periods with no break in it.
    fn runs(&self, within: &When, away: Option<&Given>, periods: usize) -> Vec<usize> {
        let mut runs = Vec::new();
        for (index, day) in self.week.days.iter().enumerate() {
            let free = bits(0..periods) & within.0[index] & !away.map_or(0, |away| away.when.0[index]);
            let free = Vec::from_iter((0..periods).filter(|period| free >> period & 1 == 1));
            runs.extend(free.chunk_by(|&one, &next| one + 1 == next && day.holds(one, 2)).map(<[usize]>::len));
        }
        runs
    }
}
