//! The language of the `ts` option, in which a time solver is put together from parts.

use std::fmt;
use std::str::FromStr;

use crate::control::{Value, choices, nearest};

/// How deeply a recipe may nest.
const DEEPEST: usize = 32;

/// A time solver made of parts.
///
/// ```text
/// solver = item | wrapper solver | "(" step { "," step } ")"        step = [ weight ":" ] solver
/// ```
///
/// ```
/// use khe_solvers::kingston::time::Recipe;
/// let recipe: Recipe = "gti( tpa, 3:tmd tnl, tec )".parse()?;
/// assert_eq!(recipe.to_string(), "gti(tpa, 3:tmd tnl, tec)");
/// # Ok::<(), khe_solvers::kingston::time::RecipeError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recipe {
    /// One solver.
    Item(Item),
    /// A solver that runs in a changed setting.
    Wrapped(Wrapper, Box<Recipe>),
    /// Solvers that run in order, sharing by weight the time that is left.
    Steps(Vec<(u32, Recipe)>),
}

choices! {
    /// A solver that a recipe can name.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Item {
        /// `tcl`: [coordinate layers](super::coordinate_layers).
        CoordinateLayers = "tcl",
        /// `tbr`: [build runarounds](super::build_runarounds).
        BuildRunarounds = "tbr",
        /// `trt`: [assign](super::assign_runaround) everything below the root's children.
        AssignRunarounds = "trt",
        /// `tpa`: [assign meets that have one possible time](super::assign_forced_times).
        AssignForced = "tpa",
        /// `tnl`: [assign layer by layer](super::assign_layered).
        AssignLayered = "tnl",
        /// `tec`: [repair by ejection chains](crate::ejection::repair_times).
        EjectionChains = "tec",
        /// `tnf`: [flatten the tree](khe_platform::LayerTree::flatten).
        Flatten = "tnf",
        /// `tdz`: delete the zones.
        DeleteZones = "tdz",
        /// `tnm`: [repair by node matching](super::repair_by_node_matching).
        NodeMatching = "tnm",
        /// `tts`: [repair by tree search](super::repair_by_tree_search), for each resource that has a defect.
        TreeSearch = "tts",
    }
}

choices! {
    /// A change of setting that lasts while a solver runs.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Wrapper {
        /// `tnp`: the solver does not run at all if every event has a preassigned time.
        UnlessPreassigned = "tnp",
        /// `ttp`: the domains of tasks are tightened to partitions.
        TightenToPartitions = "ttp",
        /// `tmd`: the domains of meets are [clustered](super::cluster_meet_domains).
        ClusterDomains = "tmd",
        /// `gti`: the global tixel matching is on.
        Matching = "gti",
    }
}

/// Why a text is no recipe.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at character {position}, {reason}")]
pub struct RecipeError {
    position: usize,
    reason: String,
}

impl Default for Recipe {
    fn default() -> Self {
        "gti(tcl, tbr, trt, tpa, tnp ttp(tnl, tec, tnf, tdz, tec))".parse().expect("it is a recipe")
    }
}

impl FromStr for Recipe {
    type Err = RecipeError;

    fn from_str(text: &str) -> Result<Self, RecipeError> {
        let mut parser = Parser { text, rest: text.trim_start() };
        let recipe = parser.solver(0)?;
        if parser.rest.is_empty() { Ok(recipe) } else { Err(parser.error("expected the end; steps go in brackets")) }
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn error(&self, reason: impl Into<String>) -> RecipeError {
        RecipeError {
            position: self.text[..self.text.len() - self.rest.len()].chars().count() + 1,
            reason: reason.into(),
        }
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn peek(&self, belongs: fn(char) -> bool) -> &'a str {
        self.rest.split(|letter| !belongs(letter)).next().unwrap_or_default()
    }

    fn solver(&mut self, depth: usize) -> Result<Recipe, RecipeError> {
        if depth > DEEPEST {
            return Err(self.error(format!("the recipe is nested more than {DEEPEST} deep")));
        }
        if self.eat("(") {
            let mut steps = vec![self.step(depth)?];
            while self.eat(",") {
                steps.push(self.step(depth)?);
            }
            return if self.eat(")") { Ok(Recipe::Steps(steps)) } else { Err(self.error("expected \",\" or \")\"")) };
        }
        let word = self.peek(char::is_alphanumeric);
        if let Some(&(_, item)) = Item::WORDS.iter().find(|it| it.0 == word) {
            self.eat(word);
            Ok(Recipe::Item(item))
        } else if let Some(&(_, wrapper)) = Wrapper::WORDS.iter().find(|it| it.0 == word) {
            self.eat(word);
            Ok(Recipe::Wrapped(wrapper, Box::new(self.solver(depth + 1)?)))
        } else {
            let known: Vec<&str> =
                Item::WORDS.iter().map(|it| it.0).chain(Wrapper::WORDS.iter().map(|it| it.0)).collect();
            Err(self.error(match nearest(word, known.iter().copied()).filter(|_| !word.is_empty()) {
                Some(nearest) => format!("there is no solver {word:?}; did you mean {nearest:?}?"),
                None => format!("expected \"(\" or one of {}", known.join(", ")),
            }))
        }
    }

    fn step(&mut self, depth: usize) -> Result<(u32, Recipe), RecipeError> {
        let (digits, mut weight) = (self.peek(|letter| letter.is_ascii_digit()), 1);
        if !digits.is_empty() {
            weight = digits
                .parse()
                .ok()
                .filter(|&it| it > 0)
                .ok_or_else(|| self.error(format!("expected a weight from 1 to {}", u32::MAX)))?;
            self.eat(digits);
            if !self.eat(":") {
                return Err(self.error("expected \":\" after the weight"));
            }
        }
        Ok((weight, self.solver(depth + 1)?))
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Item(item) => f.write_str(item.word()),
            Self::Wrapped(wrapper, inner) => {
                let space = if matches!(**inner, Self::Steps(_)) { "" } else { " " };
                write!(f, "{}{space}{inner}", wrapper.word())
            }
            Self::Steps(steps) => {
                let show = |(weight, step): &(u32, Self)| {
                    if *weight == 1 { step.to_string() } else { format!("{weight}:{step}") }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_default_reads_as_it_is_written() {
        assert_eq!(Recipe::default().to_string(), "gti(tcl, tbr, trt, tpa, tnp ttp(tnl, tec, tnf, tdz, tec))");
    }

    #[test]
    fn an_error_says_where_and_what() {
        let check = |text: &str, message: &str| assert_eq!(text.parse::<Recipe>().unwrap_err().to_string(), message);
        check("(tnl, tce)", "at character 7, there is no solver \"tce\"; did you mean \"tcl\"?");
        check("tnl, tec", "at character 4, expected the end; steps go in brackets");
        check("(tnl tec)", "at character 6, expected \",\" or \")\"");
        check("(2 tnl)", "at character 4, expected \":\" after the weight");
        check("(0:tnl)", "at character 2, expected a weight from 1 to 4294967295");
        check(&"(".repeat(9999), "at character 34, the recipe is nested more than 32 deep");
        assert!(["", "gti", "()", "(tnl,)", "é"].iter().all(|text| text.parse::<Recipe>().is_err()));
    }
}
