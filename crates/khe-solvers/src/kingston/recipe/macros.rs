//! Expands macros: `@key{text}` becomes the value of the option `key`, or `text` if that is not set.

use super::{MAX_DEPTH, RecipeError};

/// The most bytes of values that one expansion may read. Without a limit, a few macros that each use the next twice
/// would take for ever.
const MAX_VALUE_BYTES: usize = 100_000;

/// An error is placed at the macro of `text` that leads to it.
pub(super) fn expand<'a>(text: &str, value_of: &dyn Fn(&str) -> Option<&'a str>) -> Result<String, RecipeError> {
    let mut expander = Expander { value_of, expanded: String::new(), open_keys: Vec::new(), value_bytes: 0 };
    expander.append(text, 0).map_err(|(rest, reason)| RecipeError::new(text, rest, reason))?;
    Ok(expander.expanded)
}

/// Whether a text has a macro with this key.
pub(crate) fn mentions_macro(text: &str, key: &str) -> bool {
    text.split('@').skip(1).any(|after| split_key(after).0 == key)
}

fn split_key(text: &str) -> (&str, &str) {
    text.split_at(text.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(text.len()))
}

/// The key and the text of the macro after an `@`, and what follows it.
fn split_macro(after_sign: &str) -> Result<(&str, &str, &str), String> {
    let (key, rest) = split_key(after_sign);
    let inside = rest.strip_prefix('{').filter(|_| !key.is_empty());
    let inside = inside.ok_or("expected a macro such as @key{text}, whose key has only letters")?;
    let mut depth = 1;
    let is_last = |letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        depth == 0
    };
    let end = inside.find(is_last).ok_or_else(|| format!("the macro @{key} lacks its \"}}\""))?;
    Ok((key, &inside[..end], &inside[end + 1..]))
}

struct Expander<'a, 'b> {
    value_of: &'b dyn Fn(&str) -> Option<&'a str>,
    expanded: String,
    /// The keys whose values are being expanded, outermost first.
    open_keys: Vec<String>,
    value_bytes: usize,
}

impl Expander<'_, '_> {
    /// An error comes with the end of `text`, from the macro at fault.
    fn append<'t>(&mut self, mut text: &'t str, depth: usize) -> Result<(), (&'t str, String)> {
        while let Some(at) = text.find('@') {
            self.expanded += &text[..at];
            let place = |reason| (&text[at..], reason);
            let (key, default, rest) = split_macro(&text[at + 1..]).map_err(place)?;
            self.append_macro(key, default, depth + 1).map_err(place)?;
            text = rest;
        }
        self.expanded += text;
        Ok(())
    }

    fn append_macro(&mut self, key: &str, default: &str, depth: usize) -> Result<(), String> {
        if depth > MAX_DEPTH {
            return Err(format!("the macros are nested more than {MAX_DEPTH} deep"));
        }
        let Some(value) = (self.value_of)(key) else { return self.append(default, depth).map_err(|it| it.1) };
        if let Some(start) = self.open_keys.iter().position(|open| open == key) {
            return Err(format!("the macros form a loop: {} uses {key}", self.open_keys[start..].join(" uses ")));
        }
        self.value_bytes += value.len();
        if self.value_bytes > MAX_VALUE_BYTES {
            return Err(format!("the macros expand to more than {MAX_VALUE_BYTES} characters"));
        }
        self.open_keys.push(key.to_owned());
        self.append(value, depth).map_err(|it| it.1)?;
        self.open_keys.pop();
        Ok(())
    }
}
