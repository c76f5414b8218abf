//! `KEY=VALUE` options: those of the solvers, and those about where solutions go.

use std::fmt::{self, Write};

use khe_solvers::{Key, Options, Settings, Value};

use crate::values;

/// Which running time a solution records.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TimeMeasure {
    /// That of all the runs if some are dropped, and else its own.
    #[default]
    Auto,
    /// Its own.
    Omit,
    /// That of all the runs.
    Shared,
}

impl TimeMeasure {
    const WORDS: [(&str, Self); 3] = [("auto", Self::Auto), ("omit", Self::Omit), ("shared", Self::Shared)];
}

impl Value for TimeMeasure {
    fn parse(text: &str) -> Result<Self, String> {
        khe_solvers::choose(text, &Self::WORDS)
    }

    fn show(&self) -> String {
        Self::WORDS[*self as usize].0.to_owned()
    }
}

/// All that can be set by name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Plan {
    pub(crate) options: Options,
    pub(crate) group: Option<String>,
    pub(crate) first_group: Option<String>,
    pub(crate) time_measure: TimeMeasure,
}

impl Settings for Plan {
    fn keys(&mut self) -> Vec<Key<'_>> {
        let mut keys = vec![
            Key::new("ps_soln_group", &mut self.group, "The same as --group"),
            Key::new("ps_first_soln_group", &mut self.first_group, "Another group, for the first run of each instance"),
            Key::new("ps_time_measure", &mut self.time_measure, "Running time: shared (all runs), omit (own) or auto"),
        ];
        keys.extend(self.options.keys());
        keys
    }
}

/// One option, whose key exists and takes its value.
#[derive(Clone, Debug)]
pub struct Setting {
    key: String,
    value: String,
}

impl Setting {
    /// Reads `KEY=VALUE`. A bare `KEY` means `KEY=true`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (key, value) = text.split_once('=').unwrap_or((text, "true"));
        Plan::default().set(key, value).map_err(|error| error.to_string())?;
        let in_range = match key {
            "ps_threads" => values::threads(value),
            "ps_make" | "ps_keep" if value != "-" => values::runs(value),
            _ => Ok(0),
        };
        in_range.map_err(|reason| format!("{key} cannot be {value:?}: {reason}"))?;
        Ok(Self { key: key.to_owned(), value: value.to_owned() })
    }

    /// Sets the option.
    pub(crate) fn apply(&self, settings: &mut impl Settings) {
        settings.set(&self.key, &self.value).expect("it was checked when it was read");
    }

    /// Whether it is an option of the KHE algorithm, not one about runs.
    pub(crate) fn is_for_khe(&self) -> bool {
        Options::default().khe.keys().iter().any(|key| key.name() == self.key)
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.value)
    }
}

/// Every key with its default and its line of help.
pub fn list() -> Vec<[String; 3]> {
    let default = |key: &Key| if key.name() == "ps_threads" { "cores".to_owned() } else { key.value() };
    Plan::default().keys().iter().map(|key| [key.name().to_owned(), default(key), key.help().to_owned()]).collect()
}

/// The list as it ends `khe solve --help`.
pub(crate) fn help() -> String {
    let mut text = "Keys for --set, with their defaults (- is none):".to_owned();
    for [key, default, help] in list() {
        let _ = write!(text, "\n  {:<36} {help}", format!("{key}={default}"));
    }
    text
}
