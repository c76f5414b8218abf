//! Finds what has happened to each period of an event.

use super::meet::{Meet, Named, take_pairs};

/// Consecutive periods that move, change their resources, are cancelled or are added.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The periods as they were, unless they are added.
    pub before: Option<Meet>,
    /// The periods as they are, unless they are cancelled.
    pub after: Option<Meet>,
    pub(super) is_roster: bool,
}

impl Difference {
    /// Those who need to know: all who have the periods or had them, or on a shift that stays where it is, those who
    /// join or leave it.
    pub fn affected(&self) -> Vec<&Named> {
        let mut all: Vec<_> = match (&self.before, &self.after) {
            (Some(before), Some(after)) if self.is_roster && before.times == after.times => {
                after.beyond(before).chain(before.beyond(after)).collect()
            }
            (before, after) => after.iter().chain(before).flat_map(|it| &it.holders).map(|it| &it.resource).collect(),
        };
        all.sort_by_key(|resource| &resource.id);
        all.dedup();
        all
    }
}

/// One period of a meet.
#[derive(Clone, Copy)]
struct Period<'a> {
    meet: &'a Meet,
    /// The meet's position in its timetable.
    position: usize,
    offset: u32,
}

impl<'a> Period<'a> {
    fn time(&self) -> Option<&'a Named> {
        self.meet.times.get(self.offset as usize)
    }

    fn precedes(&self, next: &Self) -> bool {
        (self.position, self.offset + 1) == (next.position, next.offset)
    }
}

/// An old period and what it became.
type Fate<'a> = [Option<Period<'a>>; 2];

/// The differences between some old and new meets of one event, each with the positions of the meets that it is about.
pub(super) fn differences(
    meets: [&[Meet]; 2],
    positions: [&[usize]; 2],
    is_roster: bool,
) -> Vec<([Option<usize>; 2], Difference)> {
    let [mut old, mut new] = [0, 1].map(|side| {
        let periods = |&position: &usize| {
            let meet = &meets[side][position];
            (0..meet.duration).map(move |offset| Period { meet, position, offset })
        };
        Vec::from_iter(positions[side].iter().flat_map(periods))
    });
    let mut paired = take_slides(&mut old, &mut new);
    take_pairs(&mut old, &mut new, |a, b| a.time() == b.time() && a.meet.is_staffed_as(b.meet, is_roster));
    paired.extend(take_pairs(&mut old, &mut new, |a, b| a.time() == b.time()));

    // What is left has moved, as far as it has a counterpart. Runs of one length are likeliest to belong together.
    let [mut old, mut new] = [old, new].map(|mut periods| {
        periods.sort_by_key(|period| period.time().is_none());
        runs(&periods)
    });
    paired.extend(take_pairs(&mut old, &mut new, |a, b| a.len() == b.len()).into_iter().flat_map(zip));
    let [old, new] = [old, new].map(|runs| runs.concat());
    let mut fates: Vec<Fate> = paired.into_iter().map(|(old, new)| [Some(old), Some(new)]).collect();
    fates.extend((0..old.len().max(new.len())).map(|index| [old.get(index).copied(), new.get(index).copied()]));

    let continues = |fate: &Fate, next: &Fate| {
        fate.iter().zip(next).all(|sides| match sides {
            (Some(period), Some(next)) => period.precedes(next),
            (period, next) => period.is_none() && next.is_none(),
        })
    };
    let difference = |run: &[Fate]| {
        let [before, after] = run[0].map(|first| first.map(|it| it.meet.part(it.offset, run.len() as u32)));
        (run[0].map(|first| first.map(|it| it.position)), Difference { before, after, is_roster })
    };
    fates.chunk_by(continues).map(difference).collect()
}

/// Takes out each meet that has slid along as a whole, so that it overlaps its old periods and no other meet's. People
/// would not say that only its first period has moved, to come after its last.
fn take_slides<'a>(old: &mut Vec<Period<'a>>, new: &mut Vec<Period<'a>>) -> Vec<(Period<'a>, Period<'a>)> {
    let overlap = |one: &Meet, other: &Meet| one.times.iter().any(|time| other.times.contains(time));
    let overlaps_one = |meet: &Meet, others: &[Period]| {
        others.iter().filter(|it| it.offset == 0 && overlap(meet, it.meet)).count() == 1
    };
    let (mut old_meets, mut new_meets) = (runs(old), runs(new));
    let slides = take_pairs(&mut old_meets, &mut new_meets, |one, other| {
        let (one, other) = (one[0].meet, other[0].meet);
        one.duration == other.duration
            && one.times != other.times
            && overlap(one, other)
            && overlaps_one(one, new)
            && overlaps_one(other, old)
    });
    (*old, *new) = (old_meets.concat(), new_meets.concat());
    slides.into_iter().flat_map(zip).collect()
}

fn runs<'a>(periods: &[Period<'a>]) -> Vec<Vec<Period<'a>>> {
    periods.chunk_by(Period::precedes).map(<[_]>::to_vec).collect()
}

fn zip<T>((old, new): (Vec<T>, Vec<T>)) -> impl Iterator<Item = (T, T)> {
    old.into_iter().zip(new)
}
