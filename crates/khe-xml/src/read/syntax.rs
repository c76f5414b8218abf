//! From text to a tree, with the parser's complaints in plain words.

use roxmltree::{Document, Error, ParsingOptions};

use super::fault::Fault;
use super::guard;

pub(super) const CUT_OFF: &str = "it seems to be cut off: copy, download or save it again";

pub(super) fn parse(text: &str) -> Result<Document<'_>, Fault> {
    let content = text.trim_ascii();
    if content.is_empty() {
        return Err(Fault::new(0, "the file is empty", "give an XHSTT or XESTT archive"));
    }
    if !content.starts_with('<') {
        let start = text.len() - text.trim_ascii_start().len();
        return Err(Fault::new(start, "the file is not XML", "an XHSTT or XESTT archive starts with \"<\""));
    }
    if is_web_page(text) {
        return Err(Fault::new(
            0,
            "this is a web page, and no archive",
            "name the XML file; a report cannot be read back",
        ));
    }
    guard::check_limits(text)?;
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| explain(text, &error))
}

/// HTML is seldom well-formed XML, but to mend its tags would not help.
fn is_web_page(text: &str) -> bool {
    let start = String::from_iter(text.trim_start().chars().take(16)).to_ascii_lowercase();
    ["<!doctype html", "<html"].iter().any(|sign| start.starts_with(sign))
}

/// The tree, for a caller that needs no reason if there is none.
pub(crate) fn well_formed(text: &str) -> Option<Document<'_>> {
    parse(text).ok()
}

fn explain(text: &str, error: &Error) -> Fault {
    let place = error.pos();
    let line_start: usize = text.split_inclusive('\n').take(place.row as usize - 1).map(str::len).sum();
    let before: usize = text[line_start..].chars().take(place.col as usize - 1).map(char::len_utf8).sum();
    let offset = line_start + before;
    let fault = |message: &str, help: &str| Fault::new(offset, message, help);
    let cut_off = || Fault::new(text.trim_ascii_end().len(), "the file ends before its elements are closed", CUT_OFF);
    match error {
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => cut_off(),
        Error::NoRootNode => fault("the file has no elements", CUT_OFF),
        Error::UnknownToken(_) if !text[offset..].starts_with("<!") && is_whole(&text[..offset]) => {
            fault("there is more after the end of the archive", "a file holds one archive: give each its own file")
        }
        _ if !text[offset..].contains('>') => cut_off(),
        Error::UnexpectedCloseTag(open, close, _) => {
            fault(&format!("found </{close}> where <{open}> is still open"), &format!("close it with </{open}>"))
        }
        Error::MalformedEntityReference(_) => fault("\"&\" does not start an entity", "write \"&\" as \"&amp;\""),
        Error::UnknownEntityReference(name, _) => fault(
            &format!("the entity \"&{name};\" is not defined"),
            "write the character itself, and \"&\" as \"&amp;\"",
        ),
        Error::UnexpectedDeclaration(_) => {
            fault("an XML declaration comes after the start", "a file holds one archive: give each its own file")
        }
        Error::NonXmlChar(character, _) => {
            fault(&format!("XML does not allow the character {character:?}"), "delete it")
        }
        _ => fault(
            &format!("malformed XML: {}", error.to_string().replace(&format!(" at {place}"), "")),
            "check the quotes and angle brackets here; in text, write \"<\" as \"&lt;\"",
        ),
    }
}

fn is_whole(text: &str) -> bool {
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() }).is_ok()
}
