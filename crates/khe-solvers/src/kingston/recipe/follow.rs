//! Goes through the steps of a recipe, and shares out the time.

use khe_platform::Solution;

use super::{Item, Recipe, Wrapper};
use crate::control::Context;

/// Takes back what a wrapper has changed.
pub(crate) type Undo = Box<dyn FnOnce(&mut Solution)>;

/// Gives the words of a recipe their effect.
pub(crate) trait Runner {
    /// Runs one solver. It is called even if no time is left, since a few solvers need none.
    fn run(&mut self, item: Item, context: &mut Context);

    /// Makes a wrapper's change, [follows](Self::follow) `inner`, and takes the change back.
    fn wrap(&mut self, wrapper: Wrapper, inner: &Recipe, context: &mut Context);

    /// Whether no time is to be set aside for a step that is just this item.
    fn takes_no_time(&self, item: Item) -> bool;

    /// Runs a [decided](Recipe::decided) recipe.
    fn follow(&mut self, recipe: &Recipe, context: &mut Context) {
        match recipe {
            &Recipe::Item(item) => self.run(item, context),
            Recipe::Wrapped(wrapper, inner) => self.wrap(*wrapper, inner, context),
            Recipe::Unweighted(inner) => self.follow(inner, context),
            Recipe::Either(..) => unreachable!("the recipe is decided"),
            Recipe::Steps(steps) => {
                let claim = |&(weight, ref step): &(u32, Recipe)| match step {
                    Recipe::Unweighted(_) => 0,
                    &Recipe::Item(item) if self.takes_no_time(item) => 0,
                    _ => u64::from(weight),
                };
                let claims: Vec<u64> = steps.iter().map(claim).collect();
                let mut later: u64 = claims.iter().sum();
                for ((_, step), claim) in steps.iter().zip(claims) {
                    let fraction = if claim == 0 { 1.0 } else { claim as f64 / later as f64 };
                    later -= claim;
                    context.share(fraction, |context| self.follow(step, context));
                }
            }
        }
    }
}
