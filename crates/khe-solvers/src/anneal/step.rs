//! One step of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983): make a random move, and keep it or undo it.

use khe_platform::Mark;

use super::focus::Focus;
use super::moves::{Move, Mover};
use super::penalties::Penalties;
use crate::control::Random;

/// A term that a search minimises on top of the monitors' penalties.
pub(super) trait ExtraCost {
    /// What the search has to record about a move that is kept.
    type Update;

    /// The threshold that a move's look-ahead is given, for this acceptance threshold.
    #[inline]
    fn lookahead_threshold(&self, threshold: f64, _: &mut Random) -> f64 {
        threshold
    }

    /// The rise in the term since `mark`, in units of the temperature, or `None` if the move is not allowed.
    fn rise(&self, mover: &mut Mover, mark: &Mark) -> Option<(f64, Self::Update)>;
}

/// A search from scratch has no extra term.
impl ExtraCost for () {
    type Update = ();

    #[inline]
    fn rise(&self, _: &mut Mover, _: &Mark) -> Option<(f64, ())> {
        Some((0.0, ()))
    }
}

/// The moves that a search draws from, and the defects that it aims them at.
pub(super) struct Neighbourhood {
    mix: Vec<Move>,
    pub(super) focus: Focus,
}

impl Neighbourhood {
    pub(super) fn new(mover: &Mover) -> Self {
        Self { mix: Move::mix(mover), focus: Focus::default() }
    }

    /// Whether the instance leaves no move to make.
    pub(super) fn is_empty(&self) -> bool {
        self.mix.is_empty()
    }

    /// Takes in the defects that an update of the penalties has found, and charges the work of that update.
    pub(super) fn begin_epoch(&mut self, mover: &mut Mover, penalties: &Penalties) {
        self.focus.update(mover, penalties.hard.defects());
        mover.work += mover.solution.monitors().len() as u64 / 64;
    }

    /// Makes one move, and keeps it by the Metropolis criterion. Returns `None` if the move was undone.
    #[inline]
    pub(super) fn step<E: ExtraCost>(&self, mover: &mut Mover, penalties: &Penalties, extra: &E) -> Option<E::Update> {
        let kind = mover.random.pick(&self.mix)?;
        // A rise of r is below an exponential threshold with probability exp(-r). Drawing the threshold first lets the
        // move and the monitors stop as soon as they are past it.
        let threshold = mover.random.exponential();
        let lookahead_threshold = extra.lookahead_threshold(threshold, &mut mover.random);
        let mark = mover.solution.mark();
        let update = self.focus.make(mover, penalties, kind, lookahead_threshold).and_then(|()| {
            let (rise, update) = extra.rise(mover, &mark)?;
            mover.solution.priced_change(&mark, penalties.weights(), threshold - rise).map(|_| update)
        });
        mover.end_move(mark, update.is_some());
        update
    }
}
