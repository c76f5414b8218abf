//! `KEY=VALUE` options: those of the solvers, and those about where solutions go.

use std::fmt::{self, Write};

use khe_solvers::kingston::general::KheOptions;
use khe_solvers::{Key, Options, SettingError, Settings, Value};

use crate::values;

/// Keys of the C program that cannot be honoured: the values that ask for nothing, and what to do about any other.
const UNSUPPORTED: [(&str, &[&str], &str); 5] = [
    ("ps_avail_mem", &["0", "sysinfo"], "khe sets no limit on memory; fewer ps_threads use less"),
    ("ps_use_cache", &["false"], "it goes before any second -s of khe -s or khe -r; khe solve -o saves as it goes"),
    ("gs_time_limit_consistency", &["false"], "for a run that repeats exactly, use khe solve --work-limit"),
    ("rs_drs_resources", &[], "the nearest option is rs_drs_resource_count"),
    ("rs_drs_days", &[], "the nearest option is rs_drs_day_select"),
];

/// Keys that steer only the built-in stages of resource assignment, and what does their job in a recipe.
const STAGE_KEYS: [(&str, &str); 6] = [
    ("rs_constructor", "name rmc, rpk, rts or rrq in rs"),
    ("rs_repair1_off", "leave the repairs out of rs"),
    ("rs_repair2_off", "leave the repairs out of rs"),
    ("rs_repair3_off", "leave the repairs out of rs"),
    ("rs_cluster_minimum", "name rcm in rs"),
    ("rs_group_by_resource", "name rgr in rs"),
];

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

impl Plan {
    /// Applies settings in order. Those of the KHE algorithm go together, since a recipe may use a later macro.
    pub(crate) fn apply(&mut self, settings: &[Setting]) -> Result<(), String> {
        let (khe, others): (Vec<_>, Vec<_>) = settings.iter().partition(|setting| setting.is_for_khe());
        for setting in others.into_iter().filter(|setting| UNSUPPORTED.iter().all(|it| it.0 != setting.key)) {
            self.set(&setting.key, &setting.value).expect("it was checked when it was read");
        }
        let pairs: Vec<_> = khe.iter().map(|setting| (setting.key.as_str(), setting.value.as_str())).collect();
        self.options.khe.set_all(&pairs).map_err(|error| match &error {
            SettingError::UnknownKey { key, .. } => {
                format!("{error}\n  help: {key} would be a macro if a recipe had @{key}{{...}}")
            }
            _ => error.to_string(),
        })
    }
}

/// A warning for each setting that has no effect because of the recipes that are given, or not given.
pub(crate) fn idle_notes(settings: &[Setting], plan: &Plan) -> Vec<String> {
    let KheOptions { general, time, .. } = &plan.options.khe;
    let is_scripted = general.recipe.is_some() || general.resource_recipe.is_some();
    let recipes = [&general.recipe, &general.resource_recipe].into_iter().flatten().chain([&time.recipe]);
    let text: String = recipes.map(ToString::to_string).collect::<Vec<_>>().join(" ");
    let note = |setting: &Setting| {
        let (cause, help) = match setting.key.as_str() {
            "rs_multiplier" if is_scripted && !text.contains("rsm") => ("with", "name rsm in rs"),
            key if is_scripted => ("with", STAGE_KEYS.iter().find(|it| it.0 == key)?.1),
            key if key.starts_with("rs_drs_seq_") && !text.contains("rds") => ("without", "name rds in rs"),
            _ => return None,
        };
        Some(format!("{setting} has no effect {cause} gs or rs\n  help: {help}"))
    };
    settings.iter().filter_map(note).collect()
}

/// One option, whose key exists and takes its value, or what may be a macro. What depends on macros is checked only
/// when all settings are applied together.
#[derive(Clone, Debug)]
pub struct Setting {
    key: String,
    value: String,
}

impl Setting {
    /// Reads `KEY=VALUE`. A bare `KEY` means `KEY=true`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (key, value) = text.split_once('=').unwrap_or((text, "true"));
        let setting = Self { key: key.to_owned(), value: value.to_owned() };
        if let Some((_, harmless, help)) = UNSUPPORTED.iter().find(|it| it.0 == key) {
            return if harmless.contains(&value) {
                Ok(setting)
            } else {
                Err(format!("{setting} is not supported; {help}"))
            };
        }
        let checked = match key {
            "gs" | "ts" | "rs" if value.contains('@') => Ok(()),
            "gs" | "ts" | "rs" => KheOptions::default().set_all(&[(key, value)]),
            _ if setting.is_macro() && text.contains('=') => Ok(()),
            _ => Plan::default().set(key, value),
        };
        checked.map_err(|error| error.to_string())?;
        let in_range = match key {
            "ps_threads" => values::threads(value),
            "ps_make" | "ps_keep" if value != "-" => values::runs(value),
            _ => Ok(0),
        };
        in_range.map_err(|reason| format!("{key} cannot be {value:?}: {reason}"))?;
        Ok(setting)
    }

    /// Whether its key is letters alone, and no option's.
    pub(crate) fn is_macro(&self) -> bool {
        let is_letters = !self.key.is_empty() && self.key.bytes().all(|letter| letter.is_ascii_alphabetic());
        is_letters && !self.is_key_of(&mut Plan::default())
    }

    /// Whether its value has the macro that `other` sets.
    pub(crate) fn uses(&self, other: &Self) -> bool {
        self.value.contains(&format!("@{}{{", other.key))
    }

    fn is_key_of(&self, settings: &mut impl Settings) -> bool {
        !matches!(settings.set(&self.key, &self.value), Err(SettingError::UnknownKey { .. }))
    }

    /// Whether it is an option or a macro of the KHE algorithm, not one about runs.
    pub(crate) fn is_for_khe(&self) -> bool {
        self.is_key_of(&mut KheOptions::default()) || self.is_macro()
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
