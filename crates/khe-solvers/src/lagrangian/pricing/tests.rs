use khe_testkit::{Dice, random_ward, with_slips};

use super::*;
use crate::model::ward::tests::row_cost;

/// Calls `visit` with every way to pick one of each list.
fn for_each_pick(lists: &[Vec<u32>], picked: &mut Vec<u32>, visit: &mut impl FnMut(&[u32])) {
    let Some(list) = lists.get(picked.len()) else { return visit(picked) };
    for &item in list {
        picked.push(item);
        for_each_pick(lists, picked, visit);
        picked.pop();
    }
}

#[test]
fn the_programme_equals_brute_force() {
    let (mut exact, mut relaxed, mut narrowed, mut impossible) = (0, 0, 0, 0);
    let (mut space, budget) = (Workspace::default(), Budget::unlimited());
    let with_slips = |seed| Some((seed, Ward::new(&with_slips(&random_ward(seed, 2, 7), seed), &budget)?));
    let plain = |seed| (seed, Ward::new(&random_ward(seed, 2, 8), &budget).unwrap());
    for (seed, ward) in (0..250).map(plain).chain((330..360).filter_map(with_slips)) {
        let (mut dice, mut cache) = (Dice::new(seed), LayerCache::default());
        for nurse in &ward.nurses {
            // Shifts have the bonuses, so that the first cheapest duty of each shift is all that brute force need try.
            let bonuses: Vec<[f32; 25]> = (0..8).map(|_| [0; 25].map(|_| dice.below(40) as f32 / 4.0)).collect();
            let bonus = |day: usize, duty: usize| bonuses[day][usize::from(nurse.duties[day][duty].shift)];
            let best_of_shifts = |duties: &Vec<Duty>| {
                let of_shift = |shift| (0..duties.len() as u32).filter(move |&it| duties[it as usize].shift == shift);
                (0..25).filter_map(|shift| of_shift(shift).min_by_key(|&it| duties[it as usize].cost)).collect()
            };
            let price_of = |duties: &[u16]| {
                let cost = row_cost(&ward, nurse, duties);
                let bonus: f32 = duties.iter().enumerate().map(|(day, &duty)| bonus(day, duty.into())).sum();
                if cost.hard == 0 { cost.soft as f32 - bonus } else { f32::INFINITY }
            };
            let mut least = f32::INFINITY;
            for_each_pick(
                &nurse.duties.iter().map(best_of_shifts).collect::<Vec<_>>(),
                &mut Vec::new(),
                &mut |schedule| {
                    least = least.min(price_of(&schedule.iter().map(|&duty| duty as u16).collect::<Vec<_>>()));
                },
            );

            let Some(pricer) = Pricer::new(&ward, nurse, &mut cache, &budget) else {
                assert_eq!(least, f32::INFINITY, "seed {seed}");
                impossible += 1;
                continue;
            };
            space.prices = pricer.choices.iter().map(|it| it.cost - bonus(it.day as usize, it.duty.into())).collect();
            let mut multipliers = pricer.multipliers(3.0);
            let mut solve = |effort: Effort| {
                let bound = pricer.lower_bound(&multipliers, effort.cells, &mut space);
                let priced = pricer.solve(&mut multipliers, effort, &mut space).into_iter().map(|schedule| {
                    let duties: Vec<u16> =
                        schedule.choices.iter().map(|&it| pricer.choices[it as usize].duty).collect();
                    assert_eq!(
                        row_cost(&ward, nurse, &duties),
                        khe_platform::Cost::new(0, schedule.cost),
                        "seed {seed}"
                    );
                    (price_of(&duties), schedule)
                });
                (priced.min_by(|one, other| one.0.total_cmp(&other.0)), bound)
            };
            // The second time round, the multipliers have moved. A beam this wide loses nothing.
            let whole = Effort { cells: usize::MAX, near: None, beam: 70_000 };
            let [_, (found, bound)] = [solve(whole), solve(whole)];
            assert_eq!(found.as_ref().map_or(f32::INFINITY, |it| it.0), least, "seed {seed}");
            let Some((_, best)) = found else { continue };
            if pricer.relaxed.is_empty() {
                assert_eq!(bound, Some(least), "seed {seed}");
                exact += 1;
            } else {
                assert!(bound.unwrap() <= least, "seed {seed}");
                relaxed += 1;
            }
            let (found, bound) = solve(Effort { cells: 4, near: Some(&best), ..whole });
            assert_eq!(found.unwrap().0, least, "seed {seed}: a trust region holds the schedule that it follows");
            narrowed += usize::from(bound.is_none());
        }
    }
    assert!(exact > 200 && relaxed > 5 && narrowed > 50 && impossible > 5, "{exact} {relaxed} {narrowed} {impossible}");
}

#[test]
fn vector_instructions_change_no_bit_of_the_result() {
    let (mut vector, mut scalar, budget) = (Workspace::default(), Workspace::default(), Budget::unlimited());
    scalar.table.arch = pulp::Arch::Scalar;
    let mut compared = 0;
    for seed in 0..40 {
        let (ward, mut dice) = (Ward::new(&random_ward(seed, 1, 28), &budget).unwrap(), Dice::new(seed));
        let Some(pricer) = Pricer::new(&ward, &ward.nurses[0], &mut LayerCache::default(), &budget) else { continue };
        let prices: Vec<f32> = pricer.choices.iter().map(|it| it.cost - dice.below(9999) as f32 / 997.0).collect();
        let [one, other] = [&mut vector, &mut scalar].map(|space| {
            space.prices.clone_from(&prices);
            let effort = Effort { cells: 200, near: None, beam: 8 };
            let schedules = pricer.solve(&mut pricer.multipliers(3.0), effort, space);
            (schedules.into_iter().map(|schedule| schedule.choices).collect::<Vec<_>>(), space.table.least().to_bits())
        });
        assert_eq!(one, other, "seed {seed}");
        compared += usize::from(!one.0.is_empty());
    }
    assert!(compared > 20, "{compared}");
}
