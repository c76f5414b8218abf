//! The language of the options `gs`, `ts` and `rs`, in which a solver is put together from parts.
//!
//! [`general_solve`](super::general::general_solve) runs the recipes of its [options](super::general::KheOptions).
//!
//! ```
//! use khe_solvers::kingston::recipe::Recipe;
//!
//! let recipe: Recipe = "rt( *:rrq, 3:@first{rcx!rts}, rec )".parse()?;
//! assert_eq!(recipe.to_string(), "rt(*:rrq, 3:rcx!rts, rec)");
//! # Ok::<(), khe_solvers::kingston::recipe::RecipeError>(())
//! ```

mod follow;
mod macros;
mod parser;
mod words;

use std::fmt;
use std::str::FromStr;

pub(crate) use self::follow::{Runner, Undo};
pub(crate) use self::macros::mentions_macro;
pub use self::words::{Item, Word, Wrapper};
use crate::control::Value;

/// How deeply a recipe, or its macros, may nest.
const MAX_DEPTH: usize = 32;

/// KHE's default for `gs`.
pub(crate) const GENERAL: &str = "(gpu, ts, rs)";
/// KHE's default for `ts`.
const TIMES: &str = "gti(tcl, tbr, trt, tpa, tnp ttp(tnl, tec, tnf, tdz, tec))";
/// KHE's default for `rs`.
pub(crate) const RESOURCES: &str = "gts!do rem rt(30: rin!do rwp rcm @rps{rcg rig rwg rah} (rcx!rds, rfs, rrm, rec), \
                                    10: (rrm, rec), 10: (red, rrm, rdv, rec), 1: re2)";

/// A solver made of parts. The default is that of `ts`.
///
/// ```text
/// recipe = word ["!" word] [recipe] | "(" step {"," step} ")"        step = [(digits | "*") ":"] recipe
/// ```
///
/// Parsing gives each macro `@key{text}` its own text. To give macros values, use
/// [`KheOptions::set_all`](super::general::KheOptions::set_all).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recipe {
    /// One solver.
    Item(Item),
    /// A solver that runs in a changed setting.
    Wrapped(Wrapper, Box<Recipe>),
    /// Solvers that run in order, sharing by weight the time that is left. A step of weight 0 never runs.
    Steps(Vec<(u32, Recipe)>),
    /// A step of weight `*`. It may use all the time that is left, and none is set aside for it.
    Unweighted(Box<Recipe>),
    /// `a!b`: the first word in a school and the second in a ward, with the recipe that follows a wrapper.
    Either([Word; 2], Option<Box<Recipe>>),
}

/// Why a text is no recipe.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at character {position}, {reason}")]
pub struct RecipeError {
    position: usize,
    reason: String,
}

impl RecipeError {
    /// `rest` is the end of `text`, from the place of the error on.
    fn new(text: &str, rest: &str, reason: impl Into<String>) -> Self {
        Self { position: text[..text.len() - rest.len()].chars().count() + 1, reason: reason.into() }
    }
}

impl Recipe {
    /// Reads a recipe whose macros take their values from `value_of`.
    pub(crate) fn read<'a>(text: &str, value_of: &dyn Fn(&str) -> Option<&'a str>) -> Result<Self, RecipeError> {
        let expanded = macros::expand(text, value_of)?;
        parser::parse(&expanded).map_err(|mut error| {
            if expanded != text {
                error.reason += &format!(" (with its macros expanded it is {expanded:?})");
            }
            error
        })
    }

    /// The same recipe for a school or a ward: with each `a!b` decided, and without what never runs.
    ///
    /// A choice that does not fit what follows it becomes `empty`, and the reason is added to `faults`.
    pub(crate) fn decided(&self, is_ward: bool, faults: &mut Vec<String>) -> Self {
        match self {
            &Self::Item(item) => Self::Item(item),
            Self::Wrapped(Wrapper::Skip, _) => Self::Item(Item::Empty),
            Self::Wrapped(wrapper, inner) => Self::Wrapped(*wrapper, Box::new(inner.decided(is_ward, faults))),
            Self::Unweighted(inner) => Self::Unweighted(Box::new(inner.decided(is_ward, faults))),
            Self::Steps(steps) => {
                let weighted = steps.iter().filter(|(weight, _)| *weight > 0);
                Self::Steps(weighted.map(|(weight, step)| (*weight, step.decided(is_ward, faults))).collect())
            }
            Self::Either(words @ [first, second], inner) => match (words[usize::from(is_ward)], inner) {
                (Word::Item(item), None) => Self::Item(item),
                (Word::Wrapper(wrapper), Some(inner)) => Self::Wrapped(wrapper, inner.clone()).decided(is_ward, faults),
                (word, _) => {
                    let (kind, verb) = (if is_ward { "ward" } else { "school" }, word.verb());
                    faults.push(format!("in a {kind} {first}!{second} is {word}, which {verb} recipe after it"));
                    Self::Item(Item::Empty)
                }
            },
        }
    }

    /// The words of a [decided](Self::decided) recipe.
    pub(crate) fn words(&self) -> Vec<Word> {
        match self {
            &Self::Item(item) => vec![Word::Item(item)],
            Self::Wrapped(wrapper, inner) => [vec![Word::Wrapper(*wrapper)], inner.words()].concat(),
            Self::Steps(steps) => steps.iter().flat_map(|(_, step)| step.words()).collect(),
            Self::Unweighted(inner) => inner.words(),
            Self::Either(..) => unreachable!("the recipe is decided"),
        }
    }
}

impl Default for Recipe {
    fn default() -> Self {
        TIMES.parse().expect("it is a recipe")
    }
}

impl FromStr for Recipe {
    type Err = RecipeError;

    fn from_str(text: &str) -> Result<Self, RecipeError> {
        Self::read(text, &|_| None)
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let following = |inner: &Self| format!("{}{inner}", if matches!(inner, Self::Steps(_)) { "" } else { " " });
        match self {
            Self::Item(item) => Word::Item(*item).fmt(f),
            Self::Wrapped(wrapper, inner) => write!(f, "{}{}", Word::Wrapper(*wrapper), following(inner)),
            Self::Either([first, second], inner) => {
                write!(f, "{first}!{second}{}", inner.as_deref().map(following).unwrap_or_default())
            }
            Self::Unweighted(inner) => inner.fmt(f),
            Self::Steps(steps) => {
                let show = |(weight, step): &(u32, Self)| match (weight, step) {
                    (1.., Self::Unweighted(_)) => format!("*:{step}"),
                    (1, _) => step.to_string(),
                    _ => format!("{weight}:{step}"),
                };
                write!(f, "({})", steps.iter().map(show).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

impl Value for Recipe {
    fn parse(text: &str) -> Result<Self, String> {
        text.parse().map_err(|error: RecipeError| error.to_string())
    }

    fn show(&self) -> String {
        self.to_string()
    }
}
