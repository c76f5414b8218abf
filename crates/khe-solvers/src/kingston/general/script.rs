//! The three recipes of one solve: how they are set with their macros, and whether they suit an instance.

use khe_platform::Instance;

use super::KheOptions;
use crate::control::{SettingError, Settings};
use crate::kingston::recipe::{self, Item, Recipe, Word, Wrapper, mentions_macro};
use crate::model::ward_days;

/// The options whose values are recipes.
const KEYS: [&str; 3] = ["gs", "ts", "rs"];
/// The most words in a recipe, with those of `ts` and `rs` counted each time that they are named.
const MAX_WORDS: usize = 10_000;

impl KheOptions {
    /// Sets several options, among which may be the values of macros. Of two settings of one key the later counts.
    ///
    /// A key that is no option is a macro if a value has `@key{...}`. KHE's default for `rs` has the macro `rps`, so
    /// setting that selects this recipe, unless `rs` is set too.
    ///
    /// ```
    /// use khe_solvers::kingston::general::KheOptions;
    ///
    /// let mut options = KheOptions::default();
    /// options.set_all(&[("rs", "rt(@first{rmc}, @repair{rec})"), ("first", "rcg rts")])?;
    /// assert_eq!(options.general.resource_recipe.unwrap().to_string(), "rt(rcg rts, rec)");
    /// # Ok::<(), khe_solvers::SettingError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`set`](Settings::set), and if macros form a loop. Some of the options may then have been set.
    pub fn set_all(&mut self, settings: &[(&str, &str)]) -> Result<(), SettingError> {
        let last = |key: &str| settings.iter().rev().find(|it| it.0 == key).map(|it| it.1);
        let value_of = |key: &str| last(key).filter(|&value| value != "-");
        let uses_default = value_of("rs").is_none()
            && self.general.resource_recipe.is_none()
            && settings.iter().any(|it| mentions_macro(recipe::RESOURCES, it.0));
        let default = uses_default.then_some(("rs", recipe::RESOURCES));
        let all = || settings.iter().copied().chain(default);
        for (key, value) in all() {
            if KEYS.contains(&key) && value != "-" {
                let recipe = Recipe::read(value, &value_of).map_err(|error| bad_value(key, value, error))?;
                self.set(key, &recipe.to_string())?;
                continue;
            }
            match self.set(key, value) {
                Err(SettingError::UnknownKey { .. }) if all().any(|it| mentions_macro(it.1, key)) => (),
                outcome => outcome?,
            }
        }
        Ok(())
    }

    /// Checks that the recipes can run on an instance. The general solver leaves out any part that cannot.
    ///
    /// # Errors
    /// If `ts` or `rs` runs itself, `rsm` has no `rs_multiplier`, the word that `a!b` chooses does not fit what follows
    /// it, or the recipes come to more than 10,000 words.
    pub fn check_recipes(&self, instance: &Instance) -> Result<(), SettingError> {
        if !self.has_recipe() {
            return Ok(());
        }
        let script = Script::new(self, ward_days(instance).is_some());
        let mut check = Check { script: &script, options: self, open: Vec::new(), words: 0 };
        check
            .visit(if self.is_scripted() { GENERAL } else { TIMES })
            .map_err(|(at, reason)| bad_value(KEYS[at], &written(self)[at].to_string(), reason))
    }

    /// Whether `gs`, `rs` or a `ts` other than the default is given.
    pub(crate) fn has_recipe(&self) -> bool {
        self.is_scripted() || self.time.recipe != Recipe::default()
    }

    /// Whether `gs` or `rs` is given, so that recipes run in place of the built-in phases.
    pub(crate) fn is_scripted(&self) -> bool {
        self.general.recipe.is_some() || self.general.resource_recipe.is_some()
    }
}

fn bad_value(key: &str, value: &str, reason: impl ToString) -> SettingError {
    SettingError::BadValue { key: key.to_owned(), value: value.to_owned(), reason: reason.to_string() }
}

/// The recipes in the order of [`KEYS`], with KHE's defaults for those that are not given.
fn written(options: &KheOptions) -> [Recipe; 3] {
    let or_default = |given: &Option<Recipe>, default: &str| {
        given.clone().unwrap_or_else(|| default.parse().expect("it is a recipe"))
    };
    let general = or_default(&options.general.recipe, recipe::GENERAL);
    [general, options.time.recipe.clone(), or_default(&options.general.resource_recipe, recipe::RESOURCES)]
}

/// The positions of the recipes in a [`Script`].
pub(super) const GENERAL: usize = 0;
pub(super) const TIMES: usize = 1;
pub(super) const RESOURCES: usize = 2;

/// The recipes, decided for a school or a ward.
pub(super) struct Script {
    pub(super) recipes: [Recipe; 3],
    faults: [Vec<String>; 3],
}

impl Script {
    pub(super) fn new(options: &KheOptions, is_ward: bool) -> Self {
        let (written, mut faults) = (written(options), <[Vec<String>; 3]>::default());
        Self { recipes: std::array::from_fn(|at| written[at].decided(is_ward, &mut faults[at])), faults }
    }
}

struct Check<'a> {
    script: &'a Script,
    options: &'a KheOptions,
    /// The recipes that lead to the present one.
    open: Vec<usize>,
    words: usize,
}

impl Check<'_> {
    /// An error has the position of the recipe at fault.
    fn visit(&mut self, at: usize) -> Result<(), (usize, String)> {
        if let Some(start) = self.open.iter().position(|&open| open == at) {
            let keys: Vec<_> = self.open[start..].iter().chain([&at]).map(|&it| KEYS[it]).collect();
            return Err((at, format!("the recipes form a loop: {}", keys.join(" runs "))));
        }
        if let Some(fault) = self.script.faults[at].first() {
            return Err((at, fault.clone()));
        }
        self.open.push(at);
        for word in self.script.recipes[at].words() {
            self.words += 1;
            match word {
                _ if self.words > MAX_WORDS => {
                    return Err((at, format!("the recipes come to more than {MAX_WORDS} words")));
                }
                Word::Item(Item::Times) => self.visit(TIMES)?,
                Word::Item(Item::Resources) => self.visit(RESOURCES)?,
                Word::Wrapper(Wrapper::Multiplier) if self.options.resource.multiplier.is_none() => {
                    return Err((at, "rsm needs the option rs_multiplier, such as 5:Weekends".to_owned()));
                }
                _ => (),
            }
        }
        self.open.pop();
        Ok(())
    }
}
