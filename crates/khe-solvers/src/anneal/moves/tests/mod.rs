//! A test for each move, on a tiny instance. A test lists every timetable that its move can make from a given start.

mod roster;
mod school;

use std::collections::BTreeSet;

use khe_platform::{Timetable, check};

use super::Mover;
use crate::anneal::model::Model;
use crate::control::{Budget, Random};
use crate::model::structure::BuiltIn;

/// An acceptance threshold at which a move may add no hard defect that it can foresee.
const COLD: f64 = 0.0;
/// An acceptance threshold at which a move may add two.
const HOT: f64 = 10.0;
/// The outcomes of a move that always refuses.
const REFUSED: [&str; 0] = [];

/// Makes a move many times from `start`, and returns the distinct timetables that it made, as `show` writes them, in
/// order. Each time it checks that the cost is the official one, and that undoing restores the start.
fn outcomes(start: &Timetable, show: fn(&Timetable) -> String, make: impl Fn(&mut Mover) -> Option<()>) -> Vec<String> {
    let model = Model::new(start.instance(), BuiltIn::Everything, &Budget::unlimited());
    let mut mover = Mover::new(&model, model.solution_from(start), Random::new(1, 0));
    let state =
        |mover: &mut Mover| (mover.solution.timetable(), mover.solution.cost(), Vec::from_iter(mover.grid.assigned()));
    let (before, mut made) = (state(&mut mover), BTreeSet::new());
    assert_eq!(show(&before.0), show(start));
    for _ in 0..1000 {
        let mark = mover.solution.mark();
        if make(&mut mover).is_some() {
            let (timetable, cost, _) = state(&mut mover);
            assert_eq!(cost, check::evaluate(&timetable).cost());
            made.insert(show(&timetable));
        }
        mover.end_move(mark, false);
        assert_eq!(state(&mut mover), before);
    }
    made.into_iter().collect()
}
