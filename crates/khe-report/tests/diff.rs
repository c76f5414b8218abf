//! What people are told of the differences between two timetables.

use std::collections::BTreeMap;

use khe_platform::*;
use khe_report::by_id::{Difference, Meet, compare};
use khe_testkit::{Dice, random_change, random_instance, random_ward};

/// A week of two days, in which one event has these meets: a start and a duration each.
fn maths(meets: &[(usize, u32)]) -> Timetable {
    let mut school = InstanceBuilder::new("tiny");
    for id in ["Mon1", "Mon2", "Mon3", "Tue1", "Tue2", "Tue3"] {
        school.times.push(Time::new(id));
    }
    let event = school.events.push(Event::new("Maths", meets.iter().map(|meet| meet.1).sum()));
    let place = |&(start, duration)| Placement { event, duration, time: Some(TimeId::new(start)), resources: vec![] };
    Timetable::new(&school.build().unwrap(), meets.iter().map(place).collect()).unwrap()
}

fn differences(old: &Timetable, new: &Timetable) -> Vec<Difference> {
    let pairs = compare(&Meet::all_of(old), &Meet::all_of(new), new.instance().is_roster());
    pairs.into_iter().flat_map(|pair| pair.differences).collect()
}

#[track_caller]
fn check(old: &[(usize, u32)], new: &[(usize, u32)], expected: &[&str]) {
    let told: Vec<_> = differences(&maths(old), &maths(new)).iter().filter_map(|it| it.describe(None)).collect();
    assert_eq!(told, expected);
}

#[test]
fn a_period_that_stays_is_never_said_to_move() {
    check(&[(0, 2)], &[(0, 1), (1, 1)], &[]);
    check(&[(0, 2)], &[(0, 1), (4, 1)], &["Maths moves from Mon2 to Tue2"]);
    check(&[(1, 1), (3, 1)], &[(0, 2)], &["Maths moves from Tue1 to Mon1"]);
    check(&[(0, 1), (3, 1), (5, 1)], &[(0, 1), (5, 1)], &["Maths at Tue1 is cancelled"]);
    check(&[(0, 2)], &[(1, 1)], &["Maths at Mon1 is cancelled"]);
    check(&[(0, 1)], &[(0, 3)], &["Maths at Mon2 (2 periods) is added"]);
}

#[test]
fn a_double_lesson_moves_as_a_whole() {
    check(&[(0, 2)], &[(1, 2)], &["Maths moves from Mon1 (2 periods) to Mon2 (2 periods)"]);
    check(&[(0, 2)], &[(3, 2)], &["Maths moves from Mon1 (2 periods) to Tue1 (2 periods)"]);
}

#[test]
fn a_change_of_whole_meets_is_described_by_its_periods() {
    let (old, new) = (maths(&[(0, 2)]), maths(&[(0, 1), (4, 1)]));
    let told: Vec<_> = khe_report::diff(&old, &new).iter().map(|it| it.describe(old.instance(), None)).collect();
    assert_eq!(told, ["Maths moves from Mon2 to Tue2", "Maths is split differently"]);
}

/// The instance with some events longer or shorter, some renamed to be new ones, and some with other resources.
fn edited(instance: &Instance, dice: &mut Dice) -> Instance {
    let mut builder = instance.to_builder();
    builder.constraints = IdVec::default();
    for event in builder.events.iter_mut() {
        if dice.one_in(6) {
            event.id += "-new";
        }
        if event.time.is_none() && dice.one_in(4) {
            event.duration = 1 + dice.below(3);
        }
        for held in event.resources.iter_mut().filter_map(|it| it.resource.as_mut()) {
            let others = instance.resources_of_type(instance.resources()[*held].resource_type);
            *held = dice.pick(others.iter().copied()).filter(|_| dice.one_in(4)).unwrap_or(*held);
        }
    }
    builder.build().unwrap()
}

/// The timetable of `instance` that has what fits of `old`, after some random changes.
fn changed(instance: &Instance, old: &[Placement], count: u32, dice: &mut Dice) -> Timetable {
    let fits = |event: EventId| {
        let own: Vec<_> = old.iter().filter(|meet| meet.event == event).cloned().collect();
        if Timetable::new(instance, own.clone()).is_ok() { own } else { Vec::new() }
    };
    let kept = Timetable::new(instance, instance.events().ids().flat_map(fits).collect()).unwrap();
    let mut solution = Solution::from_timetable(&kept);
    (0..count).for_each(|_| _ = random_change(&mut solution, dice));
    solution.timetable()
}

/// How often each event is in each resource's diary at each time. The empty id stands for the event itself.
type Diaries = BTreeMap<(String, String, Option<String>), i32>;

fn enter(diaries: &mut Diaries, meet: &Meet, viewer: &str, count: i32) {
    for offset in (0..meet.duration as usize).filter(|_| viewer.is_empty() || meet.has(viewer)) {
        let time = meet.times.get(offset).map(|time| time.id.clone());
        *diaries.entry((viewer.to_owned(), meet.event.id.clone(), time)).or_default() += count;
    }
}

#[test]
fn everyone_who_follows_what_they_are_told_has_the_new_timetable_and_no_move_is_made_up() {
    let (mut moves, mut cancellations) = (0, 0);
    for seed in 0..300 {
        let mut dice = Dice::new(seed);
        let first = if seed % 5 == 0 { random_ward(seed, 4, 5) } else { random_instance(seed) };
        let old = changed(&first, &[], 150, &mut dice);
        let second = if seed % 2 == 0 { edited(&first, &mut dice) } else { first.clone() };
        let new = changed(&second, old.placements(), 30, &mut dice);
        assert_eq!(differences(&old, &old), [], "seed {seed}");

        // What is left here is what somebody was not told, or was told wrongly.
        let mut untold = Diaries::new();
        let whole = (!second.is_roster()).then_some("");
        for (timetable, count) in [(&old, -1), (&new, 1)] {
            for meet in Meet::all_of(timetable) {
                let viewers = first.resources().iter().map(|it| it.id.as_str()).chain(whole);
                viewers.for_each(|viewer| enter(&mut untold, &meet, viewer, count));
            }
        }
        let truth = untold.clone();
        for difference in differences(&old, &new) {
            for viewer in difference.affected().iter().map(|it| it.id.as_str()).chain(whole) {
                assert!(difference.describe(Some(viewer).filter(|it| !it.is_empty())).is_some(), "seed {seed}");
                difference.before.iter().for_each(|meet| enter(&mut untold, meet, viewer, 1));
                difference.after.iter().for_each(|meet| enter(&mut untold, meet, viewer, -1));
            }
            let [left, entered] =
                [&difference.before, &difference.after].map(|it| it.as_ref().map_or(&[][..], |it| &it.times));
            let event = difference.before.as_ref().or(difference.after.as_ref()).map(|it| it.event.id.clone()).unwrap();
            for (times, others, sign) in [(left, entered, -1), (entered, left, 1)] {
                for time in times.iter().filter(|time| whole.is_some() && !others.contains(time)) {
                    let rise = truth[&(String::new(), event.clone(), Some(time.id.clone()))];
                    assert_eq!(rise.signum(), sign, "seed {seed}: {difference:?}");
                }
            }
            moves += usize::from(!left.is_empty() && !entered.is_empty() && left != entered);
            cancellations += usize::from(difference.after.is_none());
        }
        untold.retain(|_, count| *count != 0);
        assert_eq!(untold, Diaries::new(), "seed {seed}");
    }
    assert!(moves > 100 && cancellations > 100, "{moves}, {cancellations}");
}
