//! Parses XML, and refuses what would make the parser slow.

use roxmltree::{Document, Error, ParsingOptions};

use crate::error::{ImportError, Result};
use crate::source::Source;

/// The parser's time grows with the square of their number.
const MAX_ATTRIBUTES: usize = 32;
const MAX_NAMESPACES: usize = 1000;

/// `expected` completes "check that this is".
pub(crate) fn parse<'a>(source: Source<'a>, expected: &str) -> Result<Document<'a>> {
    let whole = source.text()?;
    let tags = whole.match_indices('<').map(|(start, _)| (start, &whole[start + 1..]));
    for (start, tag) in tags.filter(|(_, tag)| !tag.starts_with('!')) {
        let tag = &tag[..tag.find('<').unwrap_or(tag.len())];
        if tag[..tag.rfind('>').unwrap_or(tag.len())].matches('=').count() > MAX_ATTRIBUTES {
            return Err(source.field(start, "").error(format!("an element has over {MAX_ATTRIBUTES} attributes")));
        }
    }
    if let Some((start, _)) = whole.match_indices("xmlns").nth(MAX_NAMESPACES) {
        return Err(source.field(start, "").error(format!("the file declares over {MAX_NAMESPACES} namespaces")));
    }
    if !whole.trim_start().starts_with('<') {
        return Err(source.error("the file is not XML").help(format!("check that this is {expected}")));
    }
    // Entities are the one danger in a DOCTYPE.
    let options = ParsingOptions { allow_dtd: !whole.contains("<!ENTITY"), ..ParsingOptions::default() };
    Document::parse_with_options(whole, options).map_err(|error| match error {
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => {
            let end = source.field(whole.trim_end().len(), "");
            end.error("the file ends before its elements are closed").help("check that it is not cut off")
        }
        Error::DtdDetected => source.error("the DOCTYPE defines entities").help("write them out in full"),
        _ => {
            let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
            ImportError { line: Some(error.pos().row as usize), ..source.error(format!("malformed XML: {cause}")) }
        }
    })
}
