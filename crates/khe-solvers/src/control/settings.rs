//! Options by name, as `--set KEY=VALUE` gives them.

use std::num::NonZero;
use std::time::Duration;

/// A struct of options whose fields can be set by name.
///
/// ```
/// use khe_solvers::{Key, Settings};
///
/// #[derive(Default)]
/// struct Mine {
///     rounds: usize,
/// }
///
/// impl Settings for Mine {
///     fn keys(&mut self) -> Vec<Key<'_>> {
///         vec![Key::new("my_rounds", &mut self.rounds, "How often to go round")]
///     }
/// }
///
/// let mut mine = Mine::default();
/// mine.set("my_rounds", "3")?;
/// assert_eq!(mine.rounds, 3);
/// assert!(mine.set("my_round", "3").unwrap_err().to_string().contains("did you mean \"my_rounds\"?"));
/// # Ok::<(), khe_solvers::SettingError>(())
/// ```
pub trait Settings {
    /// Every key, bound to its field. On a default value, this lists the defaults.
    fn keys(&mut self) -> Vec<Key<'_>>;

    /// Sets one option from text.
    fn set(&mut self, key: &str, value: &str) -> Result<(), SettingError> {
        let mut keys = self.keys();
        match keys.iter_mut().find(|known| known.name == key || known.other_names.contains(&key)) {
            Some(known) => known.assign(value).map_err(|reason| SettingError::BadValue {
                key: key.to_owned(),
                value: value.to_owned(),
                reason,
            }),
            None => Err(SettingError::UnknownKey {
                key: key.to_owned(),
                nearest: nearest(key, keys.iter().map(|known| known.name)).unwrap_or_default(),
            }),
        }
    }
}

/// Why an option could not be set.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SettingError {
    /// No option has this name.
    #[error("there is no option {key:?}; did you mean {nearest:?}?")]
    UnknownKey {
        /// The name given.
        key: String,
        /// The most similar name that exists.
        nearest: &'static str,
    },
    /// The option does not take this value.
    #[error("{key} cannot be {value:?}: {reason}")]
    BadValue {
        /// The option.
        key: String,
        /// The text given.
        value: String,
        /// What was expected.
        reason: String,
    },
}

/// One option: its name, its field and a line of help.
pub struct Key<'a> {
    name: &'static str,
    field: &'a mut dyn Field,
    help: &'static str,
    other_names: &'static [&'static str],
    /// Another spelling of one value, and that value.
    synonym: Option<(&'static str, &'static str)>,
}

impl<'a> Key<'a> {
    /// `help` is one line without a full stop.
    pub fn new<V: Value>(name: &'static str, field: &'a mut V, help: &'static str) -> Self {
        Self { name, field, help, other_names: &[], synonym: None }
    }

    pub(crate) fn or_named(self, other_names: &'static [&'static str]) -> Self {
        Self { other_names, ..self }
    }

    pub(crate) fn with_synonym(self, word: &'static str, value: &'static str) -> Self {
        Self { synonym: Some((word, value)), ..self }
    }

    fn assign(&mut self, text: &str) -> Result<(), String> {
        self.field.assign(self.synonym.filter(|&(word, _)| word == text).map_or(text, |(_, value)| value))
    }

    /// What stands before the `=`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The current value, as it would be written after the `=`.
    pub fn value(&self) -> String {
        self.field.text()
    }

    /// What the option does.
    pub fn help(&self) -> &'static str {
        self.help
    }
}

/// A type that an option can have.
pub trait Value: Sized {
    /// Reads a value. The error says what was expected.
    fn parse(text: &str) -> Result<Self, String>;

    /// Text that [`parse`](Self::parse) reads back.
    fn show(&self) -> String;
}

/// [`Value`] in a form that can stand behind `dyn`.
trait Field {
    fn assign(&mut self, text: &str) -> Result<(), String>;
    fn text(&self) -> String;
}

impl<V: Value> Field for V {
    fn assign(&mut self, text: &str) -> Result<(), String> {
        V::parse(text).map(|value| *self = value)
    }

    fn text(&self) -> String {
        self.show()
    }
}

/// The keys of a struct that [`options!`] declares, or of an array of such structs.
pub(crate) trait DeclaredKeys {
    /// `prefix` is a position in the struct's list of prefixes.
    fn add_keys<'a>(&'a mut self, prefix: usize, keys: &mut Vec<Key<'a>>);
}

/// Each element takes the next prefix.
impl<T: DeclaredKeys, const N: usize> DeclaredKeys for [T; N] {
    fn add_keys<'a>(&'a mut self, first: usize, keys: &mut Vec<Key<'a>>) {
        self.iter_mut().zip(first..).for_each(|(options, prefix)| options.add_keys(prefix, keys));
    }
}

/// Declares a `#[non_exhaustive]` struct of options, with its `Default` and its keys in the order of its fields.
///
/// `pub struct Name: Settings` also implements [`Settings`]. A struct that stands in several places lists a prefix for
/// each: `pub struct Name in ["first_", "second_"]`. A field is `pub name: Type = default => keys`. Without `= default`
/// it has its type's default, and without `=> keys` it cannot be set by name.
///
/// | `keys` | Meaning |
/// |---|---|
/// | `"key"` | One key, whose help is the first line of the field's doc comment. |
/// | `("key", "help")` | One key, with help of its own. |
/// | `("key" or ["other", ...])` | One key that has other names too. |
/// | `("key" where "word" is "value")` | One key, with another spelling of one value. |
/// | `[("key", "help"), ...]` | A key for each element of an array. |
/// | `nested` | The keys of another such struct, or of an array of them. |
/// | `(nested with prefix 1)` | The same, with the second of that struct's prefixes. |
macro_rules! options {
    (
        $(#[$attribute:meta])* pub struct $name:ident $(: $settings:ident)? { $($fields:tt)* }
    ) => {
        options! { $(#[$attribute])* pub struct $name $(: $settings)? in [""] { $($fields)* } }
    };
    (
        $(#[$attribute:meta])* pub struct $name:ident $(: $settings:ident)? in $prefixes:tt {
            $(#[doc = $help:literal] $(#[doc = $doc:literal])*
            pub $field:ident: $type:ty $(= $default:expr)? $(=> $keys:tt)?,)+
        }
    ) => {
        $(#[$attribute])*
        #[non_exhaustive]
        pub struct $name {
            $(#[doc = $help] $(#[doc = $doc])* $(#[doc = options!(@doc $prefixes $keys)])? pub $field: $type,)+
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: options!(@default $($default)?),)+ }
            }
        }

        impl $crate::control::DeclaredKeys for $name {
            fn add_keys<'a>(&'a mut self, _prefix: usize, keys: &mut Vec<$crate::control::Key<'a>>) {
                $($(options!(@add keys, &mut self.$field, $prefixes[_prefix], $help, $keys);)?)+
            }
        }

        $(impl $settings for $name {
            fn keys(&mut self) -> Vec<$crate::control::Key<'_>> {
                let mut keys = Vec::new();
                $crate::control::DeclaredKeys::add_keys(self, 0, &mut keys);
                keys
            }
        })?
    };
    (@default) => { Default::default() };
    (@default $default:expr) => { $default };
    (@doc [$($prefix:literal),+] $key:literal) => { concat!("\n Set by", $(" `", $prefix, $key, "`"),+, ".") };
    (@doc $prefixes:tt ($key:literal $($more:tt)+)) => { options!(@doc $prefixes $key) };
    (@doc $prefixes:tt $several:tt) => { "" };
    (@key $field:expr, [$($prefix:literal),+][$at:ident], $help:literal, $key:literal) => {
        $crate::control::Key::new([$(concat!($prefix, $key)),+][$at], $field, $help.trim().trim_end_matches('.'))
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $help:literal, $key:literal) => {
        $list.push(options!(@key $field, $prefixes[$at], $help, $key))
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $help:literal, ($key:literal or $others:tt)) => {
        $list.push(options!(@key $field, $prefixes[$at], $help, $key).or_named(&$others))
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $help:literal, ($key:literal where $a:tt is $b:tt)) => {
        $list.push(options!(@key $field, $prefixes[$at], $help, $key).with_synonym($a, $b))
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $doc:literal, ($key:literal, $help:literal)) => {
        options!(@add $list, $field, $prefixes[$at], $help, $key)
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $doc:literal, [$($keys:tt),+]) => {{
        let mut elements = $field.iter_mut();
        $(options!(@add $list, elements.next().expect("each key has an element"), $prefixes[$at], $doc, $keys);)+
    }};
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $doc:literal, nested) => {
        $crate::control::DeclaredKeys::add_keys($field, 0, $list)
    };
    (@add $list:ident, $field:expr, $prefixes:tt[$at:ident], $doc:literal, (nested with prefix $prefix:literal)) => {
        $crate::control::DeclaredKeys::add_keys($field, $prefix, $list)
    };
}
pub(crate) use options;

/// The candidate that is most like `word`.
pub(crate) fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    candidates.into_iter().min_by_key(|it| (!it.starts_with(word), strsim::damerau_levenshtein(word, it)))
}

/// Reads one of a few words, for a [`Value`] of your own. The error names the nearest.
pub fn choose<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T, String> {
    choices.iter().find(|(word, _)| *word == text).map(|&(_, value)| value).ok_or_else(|| {
        let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
        let nearest = nearest(text, words.iter().copied()).unwrap_or_default();
        format!("expected one of {}; did you mean {nearest:?}?", words.join(", "))
    })
}

/// Declares a `#[non_exhaustive]` enum with a word for each variant, written `Variant = "word"`. With
/// `pub enum Name: Value`, an option can be set to those words.
macro_rules! choices {
    (
        $(#[$attribute:meta])* pub enum $name:ident $(: $value:ident)? {
            $($(#[$doc:meta])* $variant:ident = $word:literal,)+
        }
    ) => {
        $(#[$attribute])*
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $variant,)+
        }

        impl $name {
            const WORDS: &[(&str, Self)] = &[$(($word, Self::$variant)),+];

            fn word(self) -> &'static str {
                Self::WORDS[self as usize].0
            }
        }

        $(impl $value for $name {
            fn parse(text: &str) -> Result<Self, String> {
                $crate::control::choose(text, Self::WORDS)
            }

            fn show(&self) -> String {
                self.word().to_owned()
            }
        })?
    };
}
pub(crate) use choices;

impl Value for bool {
    fn parse(text: &str) -> Result<Self, String> {
        choose(text, &[("true", true), ("false", false)])
    }

    fn show(&self) -> String {
        self.to_string()
    }
}

macro_rules! whole_numbers {
    ($($type:ty),+) => {$(
        impl Value for $type {
            fn parse(text: &str) -> Result<Self, String> {
                text.parse().map_err(|_| format!("expected a whole number from 0 to {}", Self::MAX))
            }

            fn show(&self) -> String {
                self.to_string()
            }
        }
    )+};
}
whole_numbers!(u32, u64, usize);

impl Value for NonZero<usize> {
    fn parse(text: &str) -> Result<Self, String> {
        text.parse().map_err(|_| format!("expected a whole number from 1 to {}", usize::MAX))
    }

    fn show(&self) -> String {
        self.to_string()
    }
}

impl Value for String {
    fn parse(text: &str) -> Result<Self, String> {
        Ok(text.to_owned())
    }

    fn show(&self) -> String {
        self.clone()
    }
}

/// `90`, `1.5s`, `5m`, `1h30m`, `250ms`, or KHE's `5:0` and `1:0:0`. Units may be in capitals.
impl Value for Duration {
    fn parse(text: &str) -> Result<Self, String> {
        let text = &text.trim().to_lowercase();
        let number = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_sign_positive());
        let in_unit = |(unit, seconds)| Some(number(text.strip_suffix::<char>(unit)?)? * seconds);
        let by_colons = || match text.split(':').count() {
            ..=3 => text.split(':').try_fold(0.0, |total, part| Some(total * 60.0 + number(part)?)),
            _ => None,
        };
        let seconds = [('s', 1.0), ('m', 60.0), ('h', 3600.0)].into_iter().find_map(in_unit).or_else(by_colons);
        seconds
            .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
            .or_else(|| humantime::parse_duration(text).ok())
            .ok_or_else(|| "expected a duration such as 90, 90s, 5m, 1h, 5:0 (minutes:seconds) or 1:0:0".to_owned())
    }

    fn show(&self) -> String {
        format!("{}s", self.as_secs_f64())
    }
}

/// `-` stands for none, as in KHE.
impl<V: Value> Value for Option<V> {
    fn parse(text: &str) -> Result<Self, String> {
        if text == "-" { Ok(None) } else { V::parse(text).map(Some).map_err(|reason| format!("{reason} (- is none)")) }
    }

    fn show(&self) -> String {
        self.as_ref().map_or_else(|| "-".to_owned(), V::show)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_have_several_forms() {
        for text in ["90", "90s", "1.5m", "1m30s", "1:30", "0:1:30", "90000ms", " 90 ", "90S", "1M30S", "9e1", "+90"] {
            assert_eq!(Duration::parse(text), Ok(Duration::from_secs(90)), "{text}");
        }
        assert_eq!(["1h", "1:0:0"].map(Duration::parse), [3600, 3600].map(|it| Ok(Duration::from_secs(it))));
        assert_eq!(Duration::parse("0.25"), Ok(Duration::from_millis(250)));
        for text in ["", "-1", "1:-1", "nan", "inf", "1e400", "5:", "1..2", "1:2:3:4", "5x", "soon"] {
            assert!(Duration::parse(text).is_err(), "{text}");
        }
        assert_eq!(Option::<Duration>::parse("-"), Ok(None));
    }

    #[test]
    fn a_wrong_word_names_the_nearest() {
        assert_eq!(bool::parse("ture").unwrap_err(), "expected one of true, false; did you mean \"true\"?");
    }
}
