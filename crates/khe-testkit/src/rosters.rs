//! Random rosters for imported wards.

use khe_platform::{Id, Instance, TimeGroupKind, Timetable};

use crate::Dice;

/// A roster in which nurses work and rest in runs, and now and then take two places on a day, so that each rule is
/// kept by some and broken by others. The ward has one event for each time, in order, and declares its days.
///
/// # Panics
/// If the ward is not of that form.
pub fn random_roster(ward: &Instance, seed: u64) -> Timetable {
    let mut dice = Dice::new(seed);
    let mut placements = Timetable::new(ward, Vec::new()).expect("no meet can be at fault").placements().to_vec();
    let days: Vec<_> = ward.time_groups().entries().filter(|it| it.1.kind == TimeGroupKind::Day).collect();
    for nurse in ward.resources().ids() {
        let (mut works, mut shift, mut left) = (dice.one_in(2), 0, 0);
        for times in days.iter().map(|day| ward.times_in(day.0)) {
            if left == 0 {
                (works, left) = (!works, 1 + dice.below(3) + dice.below(4));
            }
            left -= 1;
            for extra in 0..u32::from(works) + u32::from(dice.one_in(100)) {
                if extra > 0 || dice.one_in(4) {
                    shift = dice.below(times.len() as u32) as usize;
                }
                let places = placements[times[shift].index()].resources.iter_mut().filter(|held| held.is_none());
                if let Some(place) = dice.pick(places) {
                    *place = Some(nurse);
                }
            }
        }
    }
    Timetable::new(ward, placements).expect("any nurse may take any place")
}
