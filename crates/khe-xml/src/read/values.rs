//! Text, numbers and keywords.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use khe_platform::Metadata;

use super::reader::{Element, Reader, child, owner, quoted, tag};

/// All the text directly inside an element, without comments or padding.
pub(super) fn text_of(element: Element<'_>) -> String {
    let whole: String = element.children().filter(Element::is_text).filter_map(|node| node.text()).collect();
    if whole.trim_ascii().len() == whole.len() { whole } else { whole.trim_ascii().to_owned() }
}

impl Reader {
    /// The text of an element that holds nothing else.
    pub(super) fn leaf(&self, element: Element<'_>) -> String {
        self.expect_with_text(element, &[]);
        text_of(element)
    }

    pub(super) fn text(&self, parent: Element<'_>, name: &str) -> Option<String> {
        Some(self.leaf(child(parent, name)?))
    }

    pub(super) fn number(&self, parent: Element<'_>, name: &str) -> Option<u32> {
        self.number_in(parent, name, 0..=u32::MAX)
    }

    pub(super) fn number_in<N: FromStr + PartialOrd + Display>(
        &self,
        parent: Element<'_>,
        name: &str,
        range: RangeInclusive<N>,
    ) -> Option<N> {
        let element = child(parent, name)?;
        self.parse_number(element, name, &self.leaf(element), range)
    }

    pub(super) fn parse_number<N: FromStr + PartialOrd + Display>(
        &self,
        at: Element<'_>,
        name: &str,
        text: &str,
        range: RangeInclusive<N>,
    ) -> Option<N> {
        let digits = digits(text);
        let number = digits.parse().ok().filter(|number| range.contains(number));
        if number.is_none() {
            let is_signed = "-1".parse().is_ok_and(|negative| range.contains(&negative));
            let unsigned = digits.strip_prefix('-').filter(|_| is_signed).unwrap_or(digits);
            let cause = match digits.parse::<f64>() {
                Ok(value) if value < 0.0 && !is_signed => "negative",
                _ if !unsigned.is_empty() && unsigned.bytes().all(|byte| byte.is_ascii_digit()) => "out of range",
                _ => "not a whole number",
            };
            let help = format!("write a whole number from {} to {}", range.start(), range.end());
            self.fail(at, format!("{} has {name} {}, which is {cause}", owner(at), quoted(text)), help);
        }
        number
    }

    pub(super) fn boolean(&self, parent: Element<'_>, name: &str) -> Option<bool> {
        let element = child(parent, name)?;
        match self.leaf(element).as_str() {
            "1" => Some(true),
            "0" => Some(false),
            text => self.keyword(element, name, text, &[("true", true), ("false", false)]),
        }
    }

    /// The meaning of one of a few words, in any case.
    pub(super) fn keyword<T: Copy>(&self, at: Element<'_>, name: &str, text: &str, words: &[(&str, T)]) -> Option<T> {
        let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text.trim()));
        if found.is_none() {
            let words = || words.iter().map(|&(word, _)| word);
            let help = match self.nearest(at, text, words()) {
                Some(meant) => format!("did you mean {meant:?}?"),
                None => format!("write one of: {}", words().collect::<Vec<_>>().join(", ")),
            };
            self.fail(at, format!("{} has {name} {}, which is not known", owner(at), quoted(text)), help);
        }
        found.map(|&(_, meaning)| meaning)
    }

    /// The metadata of an archive, an instance or a solution group.
    pub(super) fn metadata(&self, parent: Element<'_>) -> Option<Metadata> {
        let element = child(parent, "MetaData")?;
        let own: &[&str] = match tag(parent) {
            "Instance" => &["?Name", "?Country"],
            "SolutionGroup" => &["?Publication"],
            _ => &["?Name"],
        };
        self.expect(element, &[own, &["?Contributor", "?Date", "?Description", "?Remarks"]].concat());
        let text = |name| self.text(element, name).unwrap_or_default();
        let mut metadata = Metadata::default();
        metadata.name = text("Name");
        metadata.contributor = text("Contributor");
        metadata.date = text("Date");
        metadata.country = text("Country");
        metadata.description = text("Description");
        metadata.publication = self.text(element, "Publication");
        metadata.remarks = self.text(element, "Remarks");
        Some(metadata)
    }

    /// The children of a list that holds one kind of item; none if there is no such list.
    pub(super) fn items<'a>(&self, parent: Element<'a>, list: &str, entry: &'static str) -> Vec<Element<'a>> {
        let Some(list) = child(parent, list) else { return Vec::new() };
        self.expect(list, &[entry]);
        super::reader::children(list, &entry[1..]).collect()
    }
}

/// The text of a whole number, ready to parse. Spreadsheets write 2 as 2.0 or 2.00. Three zeros might be a thousand.
pub(crate) fn digits(text: &str) -> &str {
    let text = text.trim();
    text.strip_suffix(".0").or(text.strip_suffix(".00")).unwrap_or(text)
}
