//! Tells which lesson each row of `Timetable` is part of, where several have the same class and subject.

use std::collections::HashMap;

use crate::encoding::{Span, sorted};
use crate::workbook::school::model::{Need, School};
use crate::workbook::sheets::{Place, Row};

/// With more rows of one class and subject than this, each just goes where it fits best.
const MOST_ROWS_TRADED: usize = 64;
/// A required rule counts for this many changes of room.
const REQUIRED: usize = 100;

/// A row of `Timetable`.
#[derive(Clone, Debug)]
pub(super) struct Written<'a> {
    pub(super) row: Row<'a>,
    pub(super) start: Option<usize>,
    pub(super) length: usize,
    /// `None` if the sheet has no such column.
    pub(super) teachers: Option<Vec<usize>>,
    pub(super) rooms: Option<Vec<usize>>,
    pub(super) lock: Option<Place>,
}

/// Gives as many needs as possible a name that they allow, and the others what is left.
pub(super) fn seat(needs: &[Need], names: Option<&[usize]>) -> Vec<Option<usize>> {
    let only = |need: &Need| (need.choices.len() == 1).then(|| need.choices[0]);
    let Some(names) = names else { return needs.iter().map(only).collect() };
    let mut seated = vec![None; needs.len()];
    let left =
        Vec::from_iter(names.iter().filter(|&&name| !augment(needs, name, &mut seated, &mut vec![false; needs.len()])));
    seated.iter_mut().filter(|seat| seat.is_none()).zip(left).for_each(|(seat, &name)| *seat = Some(name));
    seated
}

/// Free seats are tried first, so that names in a fitting order stay in it.
fn augment(needs: &[Need], name: usize, seated: &mut [Option<usize>], tried: &mut [bool]) -> bool {
    let mut seats = Vec::from_iter((0..needs.len()).filter(|&it| needs[it].choices.binary_search(&name).is_ok()));
    seats.sort_by_key(|&it| seated[it].is_some());
    let is_won = |&seat: &usize| {
        !std::mem::replace(&mut tried[seat], true)
            && seated[seat].is_none_or(|other| augment(needs, other, seated, tried))
    };
    seats.into_iter().find(is_won).map(|seat| seated[seat] = Some(name)).is_some()
}

struct Matcher<'s, 'a> {
    school: &'s School<'a>,
    /// The starts that the rows of a block already have in a week.
    block_starts: HashMap<(usize, Option<usize>), Span>,
}

/// Takes some series and their rows for each class and subject. Returns the rows of each series, and each row that
/// is one too many with a series that it would belong to.
pub(super) fn share_out<'a>(
    school: &School<'_>,
    mut alike: Vec<(Vec<usize>, Vec<Written<'a>>)>,
) -> (Vec<Vec<Written<'a>>>, Vec<(usize, Written<'a>)>) {
    let mut matcher = Matcher { school, block_starts: HashMap::new() };
    let (mut all, mut surplus) = (vec![Vec::new(); school.series.len()], Vec::new());
    // The lessons that leave no doubt show when their blocks run.
    alike.sort_by_key(|(series, _)| series.len());
    for (series, rows) in alike {
        let mut shares = vec![Vec::new(); series.len()];
        surplus
            .extend(matcher.fill(&series, &mut shares, &rows).into_iter().map(|(series, row)| (series, row.clone())));
        if series.len() > 1 && rows.len() <= MOST_ROWS_TRADED {
            while matcher.trade(&series, &mut shares) {}
        }
        for (index, share) in series.into_iter().zip(shares) {
            if let Some(key) = matcher.block_key(index) {
                matcher.block_starts.entry(key).or_insert_with(|| sorted(share.iter().filter_map(|row| row.start)));
            }
            all[index] = share.into_iter().cloned().collect();
        }
    }
    (all, surplus)
}

impl Matcher<'_, '_> {
    fn block_key(&self, series: usize) -> Option<(usize, Option<usize>)> {
        let series = &self.school.series[series];
        Some((self.school.lessons[series.lesson].block?, series.week))
    }

    fn has_space(&self, series: usize, rows: &[&Written<'_>], more: usize) -> bool {
        let periods = self.school.lessons[self.school.series[series].lesson].periods();
        rows.iter().map(|row| row.length).sum::<usize>() + more <= periods
    }

    /// Puts each row where it fits best, and returns those for which there is no space.
    fn fill<'w, 'a>(
        &self,
        series: &[usize],
        shares: &mut [Vec<&'w Written<'a>>],
        rows: &'w [Written<'a>],
    ) -> Vec<(usize, &'w Written<'a>)> {
        let (mut seen, mut surplus) = (std::collections::HashSet::new(), Vec::new());
        let mut rows = Vec::from_iter(rows);
        rows.sort_by_key(|row| row.lock.is_none());
        let mut rows =
            Vec::from_iter(rows.into_iter().map(|it| (!seen.insert((it.start, &it.teachers, &it.rooms)), it)));
        // Copies are the first to be left out, and locked rows the last. Long parts are the hardest to fit.
        rows.sort_by_key(|(is_copy, it)| {
            (it.lock.is_none(), *is_copy, std::cmp::Reverse(it.length), it.start.is_none())
        });
        for (_, row) in rows {
            let open = (0..series.len()).filter(|&it| self.has_space(series[it], &shares[it], row.length));
            let rise = |&it: &usize| {
                let misfit = |rows: &[&Written<'_>]| self.misfit(series[it], rows) as isize;
                if series.len() == 1 { 0 } else { misfit(&[&shares[it][..], &[row]].concat()) - misfit(&shares[it]) }
            };
            match open.filter(|&it| self.school.spend(shares[it].len() + 1)).min_by_key(rise) {
                Some(best) => shares[best].push(row),
                None => surplus.push((series[0], row)),
            }
        }
        surplus
    }

    /// Makes one move or swap of rows that lowers the misfit, if there is one.
    fn trade(&self, series: &[usize], shares: &mut [Vec<&Written<'_>>]) -> bool {
        for (one, other) in (0..series.len()).flat_map(|one| (0..series.len()).map(move |other| (one, other))) {
            if one == other
                || shares[one].is_empty()
                || !self.school.spend(shares[one].len() * (shares[other].len() + 1))
            {
                continue;
            }
            let before = self.misfit(series[one], &shares[one]) + self.misfit(series[other], &shares[other]);
            for (given, taken) in
                (0..shares[one].len()).flat_map(|it| std::iter::repeat(it).zip(0..=shares[other].len()))
            {
                let (mut first, mut second) = (shares[one].clone(), shares[other].clone());
                first.extend((taken < second.len()).then(|| second.remove(taken)));
                second.push(first.remove(given));
                let fit = self.has_space(series[one], &first, 0) && self.has_space(series[other], &second, 0);
                if fit && self.misfit(series[one], &first) + self.misfit(series[other], &second) < before {
                    (shares[one], shares[other]) = (first, second);
                    return true;
                }
            }
        }
        false
    }

    /// How much of a lesson's own row these rows go against.
    fn misfit(&self, index: usize, rows: &[&Written<'_>]) -> usize {
        let (school, series) = (self.school, &self.school.series[index]);
        let lesson = &school.lessons[series.lesson];
        let (open, block) = (school.open_to(series).times(&school.week), self.block_key(index));
        let block = block.and_then(|key| self.block_starts.get(&key));
        let (mut lengths, mut count) = (lesson.parts.clone(), 0);
        for row in rows {
            count += lengths.iter().position(|&it| it == row.length).map(|at| lengths.remove(at)).map_or(4, |_| 0);
            let Some(start) = row.start else { continue };
            count += usize::from((start..start + row.length).any(|time| open.binary_search(&time).is_err()));
            count += usize::from(block.is_some_and(|starts| !starts.contains(&start)));
            count += rows.iter().filter(|other| other.start == row.start).count() - 1;
        }
        for (&(day, period), &length) in series.fixed.iter().zip(&lesson.parts) {
            let start = Some(school.week.days[day].times.start + period);
            count += usize::from(!rows.iter().any(|row| (row.start, row.length) == (start, length)));
        }
        let (wrong_teachers, other_teachers) = strays(&lesson.teachers, rows.iter().map(|row| row.teachers.as_deref()));
        let (wrong_rooms, other_rooms) = strays(&lesson.rooms, rows.iter().map(|row| row.rooms.as_deref()));
        (count + 2 * wrong_teachers + other_teachers + wrong_rooms) * REQUIRED + other_rooms
    }
}

/// How many names the needs do not allow or miss, and how many differ from the most usual in their place.
fn strays<'n>(needs: &[Need], rows: impl Iterator<Item = Option<&'n [usize]>>) -> (usize, usize) {
    let rows = Vec::from_iter(rows.flatten());
    let seated = Vec::from_iter(rows.iter().map(|&names| seat(needs, Some(names))));
    let (mut wrong, mut other) = (rows.iter().map(|names| names.len().saturating_sub(needs.len())).sum(), 0);
    for (index, need) in needs.iter().enumerate() {
        let mut names = Vec::from_iter(seated.iter().map(|row| row[index]));
        wrong += names.iter().filter(|name| name.is_none_or(|name| need.choices.binary_search(&name).is_err())).count();
        names.sort_unstable();
        other += names.len() - names.chunk_by(PartialEq::eq).map(<[_]>::len).max().unwrap_or(0);
    }
    (wrong, other)
}
