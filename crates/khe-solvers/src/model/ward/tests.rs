use khe_platform::check::evaluate;
use khe_testkit::{Dice, random_instance, random_ward, with_slips};

use super::*;

/// The cost of one nurse's duties under her own constraints.
pub(crate) fn row_cost(ward: &Ward, nurse: &Nurse, row: &[u16]) -> Cost {
    let duty = |day: usize| &nurse.duties[day][usize::from(row[day])];
    let mut cost: Cost = (0..row.len()).map(|day| duty(day).cost).sum();
    for term in nurse.terms.iter().map(|&term| &ward.terms[term]) {
        let mut state = term.start();
        for day in term.days() {
            let (next, due) = term.step(day, state, duty(day).shift);
            (state, cost) = (next, cost + due);
        }
    }
    cost
}

#[test]
fn a_roster_costs_what_the_checker_says() {
    let mut compared = 0;
    let with_slips = |seed| Some((seed, Ward::new(&with_slips(&random_ward(seed, 4, 9), seed), &Budget::unlimited())?));
    let plain = |seed| (seed, Ward::new(&random_ward(seed, 4, 9), &Budget::unlimited()).expect("generated wards fit"));
    for (seed, ward) in (0..300).map(plain).chain((300..450).filter_map(with_slips)) {
        let mut dice = Dice::new(seed);
        for _ in 0..20 {
            let mut pick =
                |duties: &Vec<Duty>| dice.below(2 * duties.len() as u32).saturating_sub(duties.len() as u32) as u16;
            let roster: Roster = ward.nurses.iter().map(|it| it.duties.iter().map(&mut pick).collect()).collect();
            let (mut counts, mut cost, mut working) = (vec![0; ward.covers.len()], Cost::ZERO, 0);
            for (nurse, row) in ward.nurses.iter().zip(&roster) {
                cost += row_cost(&ward, nurse, row);
                for duty in nurse.duties.iter().zip(row).map(|(duties, &duty)| &duties[usize::from(duty)]) {
                    duty.covers.iter().for_each(|&cover| counts[cover as usize] += 1);
                    working += usize::from(duty.post.is_some());
                }
            }
            let (cost, timetable) = (cost + ward.cover_cost(&mut counts), ward.timetable(&roster));
            if timetable.placements().iter().flat_map(|it| &it.resources).flatten().count() < working {
                assert!(cost.hard > 0, "seed {seed}: a nurse with no task must show");
            } else if cost.hard == 0 || ward.posts.iter().all(|post| post.spare.is_none()) {
                assert_eq!(cost, evaluate(&timetable).cost(), "seed {seed}");
                compared += 1;
            }
        }
    }
    assert!(compared > 1000, "{compared}");
}

#[test]
fn a_school_is_no_ward() {
    assert!((0..20).all(|seed| Ward::new(&random_instance(seed), &Budget::unlimited()).is_none()));
}
