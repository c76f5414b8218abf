//! Comparing and splitting what people type.

use unicode_normalization::UnicodeNormalization;

/// Without padding and invisible characters, with one space between words, and with accents joined to their letters.
pub(crate) fn tidy(text: &str) -> String {
    let is_invisible = |it: char| matches!(it, '\u{200B}' | '\u{FEFF}' | '\u{AD}' | '\u{200E}' | '\u{200F}');
    let mut tidy = String::with_capacity(text.len());
    for word in text.split(|it: char| it.is_whitespace() || it.is_control()) {
        let mut letters = word.chars().filter(|&it| !is_invisible(it)).peekable();
        if letters.peek().is_some() && !tidy.is_empty() {
            tidy.push(' ');
        }
        tidy.extend(letters);
    }
    if tidy.is_ascii() { tidy } else { tidy.nfc().collect() }
}

/// What two names share if they differ only in case or spaces, in how their letters are encoded, or in the
/// apostrophes and dashes that a spreadsheet puts in as they are typed.
pub(crate) fn fold(name: &str) -> String {
    if name.is_ascii() {
        return name.chars().filter(|it| !it.is_whitespace()).map(|it| it.to_ascii_lowercase()).collect();
    }
    let plain = |it| match it {
        '‘' | '’' | 'ʼ' => '\'',
        '‐' | '–' | '—' => '-',
        it => it,
    };
    name.nfkc().filter(|it| !it.is_whitespace()).map(plain).flat_map(char::to_lowercase).collect()
}

/// What two headings share if they differ only in case, punctuation, a remark in brackets, or singular and plural.
pub(crate) fn stem(heading: &str) -> String {
    let heading = heading.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    let singular = |word: &'_ str| match word.strip_suffix("sses") {
        Some(start) => format!("{start}ss"),
        None if word.ends_with("ss") => word.to_owned(),
        None => word.strip_suffix('s').unwrap_or(word).to_owned(),
    };
    let unabridged = |word| match word {
        "maximum" => "max",
        "minimum" => "min",
        word => word,
    };
    let mut stem = String::new();
    heading.split(|it: char| !it.is_alphanumeric()).for_each(|word| stem += &singular(unabridged(word)));
    stem
}

/// Whether a heading or a sheet's name, as written, is the declared one.
pub(crate) fn is_heading(written: &str, declared: &str) -> bool {
    stem(written) == stem(declared)
}

/// The known word that a written one is most likely a slip for, if any is near enough.
pub(crate) fn nearest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let written = fold(written);
    let most = written.chars().count().div_ceil(3).min(4);
    let candidates = known.into_iter().map(|name| (fold(name), name));
    let candidates = candidates.filter(|(name, _)| name.len().max(written.len()) <= 200);
    let distance = |name: &str| {
        let is_prefix = name.len().min(written.len()) >= 3 && (name.starts_with(&written) || written.starts_with(name));
        strsim::osa_distance(&written, name).min(if is_prefix { most } else { usize::MAX })
    };
    let distances = candidates.map(|(folded, name)| (distance(&folded), name));
    distances.filter(|&(distance, _)| distance <= most && written.len() > 1).min_by_key(|it| it.0).map(|it| it.1)
}

/// In quotes for a message, and cut short if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("\"{}...\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

/// The parts of `A, B`.
pub(crate) fn split_list(text: &str) -> Vec<String> {
    parts(text.split(','))
}

/// The parts of `A / B`.
pub(crate) fn split_choices(text: &str) -> Vec<String> {
    parts(text.split(" / "))
}

fn parts<'a>(parts: impl Iterator<Item = &'a str>) -> Vec<String> {
    parts.map(str::trim).filter(|part| !part.is_empty()).map(str::to_owned).collect()
}
