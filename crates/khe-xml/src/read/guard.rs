//! One quick pass that refuses a file past the limits before the parser spends memory on it.
//!
//! It leaves whatever is malformed for the parser to report.

use super::fault::Fault;
use crate::{MAX_ATTRIBUTES, MAX_DEPTH, MAX_DOCTYPE_BYTES, MAX_ELEMENTS, MAX_ENTITY_EXPANSION};

const NOT_AN_ARCHIVE: &str = "no XHSTT or XESTT file needs that; check that this is the right file";

pub(super) fn check_limits(text: &str) -> Result<(), Fault> {
    let (mut position, mut depth, mut elements) = (0, 0_usize, 0);
    let mut has_doctype = false;
    while let Some(distance) = text[position..].find('<') {
        let start = position + distance;
        let tag = &text[start..];
        let length = if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
            position = start + 2;
            continue;
        } else if let Some(length) = opaque_length(tag) {
            length
        } else if tag.starts_with("<!DOCTYPE") && !has_doctype {
            has_doctype = true;
            check_doctype(text, start)?
        } else {
            let (length, attributes) = measure_tag(tag);
            if attributes > MAX_ATTRIBUTES {
                return Err(Fault::new(
                    start,
                    format!("an element has over {MAX_ATTRIBUTES} attributes"),
                    NOT_AN_ARCHIVE,
                ));
            }
            if depth == MAX_DEPTH {
                let help = "look for elements above that are never closed";
                return Err(Fault::new(start, format!("elements are nested more than {MAX_DEPTH} deep"), help));
            }
            depth += usize::from(!tag[..length].ends_with("/>"));
            length
        };
        elements += 1;
        if elements > MAX_ELEMENTS {
            let help = "split the archive, or drop some of its solution groups";
            return Err(Fault::new(start, format!("the file has more than {MAX_ELEMENTS} elements"), help));
        }
        position = start + length;
    }
    Ok(())
}

/// The length of the comment, character data or processing instruction with which `text` starts, if it does.
fn opaque_length(text: &str) -> Option<usize> {
    let delimiters = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
    let (open, close) = delimiters.into_iter().find(|(open, _)| text.starts_with(open))?;
    Some(text[open.len()..].find(close).map_or(text.len(), |inside| open.len() + inside + close.len()))
}

/// The length of a start tag, and its number of attributes.
fn measure_tag(tag: &str) -> (usize, usize) {
    let (mut quote, mut attributes) = (None, 0);
    for (position, byte) in tag.bytes().enumerate().skip(1) {
        match (quote, byte) {
            (_, b'<') => return (position, attributes),
            (None, b'>') => return (position + 1, attributes),
            (None, b'"' | b'\'') => (quote, attributes) = (Some(byte), attributes + 1),
            (Some(open), _) if open == byte => quote = None,
            _ => (),
        }
    }
    (tag.len(), attributes)
}

/// Allows entities of plain text only, so that their expansion has a simple bound. Returns the declaration's length.
fn check_doctype(text: &str, start: usize) -> Result<usize, Fault> {
    let refuse =
        |message: String| Err(Fault::new(start, message, "remove the DOCTYPE, and write its entities out in full"));
    let (mut rest, mut in_subset, mut longest) = (&text[start..], false, 0);
    while let Some(next) = rest.chars().next() {
        if text.len() - rest.len() - start > MAX_DOCTYPE_BYTES {
            return refuse(format!("the DOCTYPE is longer than {MAX_DOCTYPE_BYTES} bytes"));
        }
        let skipped = opaque_length(rest).unwrap_or(next.len_utf8());
        rest = &rest[skipped..];
        match next {
            '[' | ']' => in_subset = next == '[',
            '>' if !in_subset => break,
            '"' | '\'' => {
                let (literal, after) = rest.split_once(next).unwrap_or((rest, ""));
                if in_subset && (literal.contains('<') || entity_references(literal) > 0) {
                    return refuse("an entity in the DOCTYPE holds elements or other entities".to_owned());
                }
                (rest, longest) = (after, if in_subset { longest.max(literal.len()) } else { longest });
            }
            _ => (),
        }
    }
    if longest > 0 && entity_references(rest).saturating_mul(longest) > MAX_ENTITY_EXPANSION {
        return refuse(format!("entities could expand to more than {MAX_ENTITY_EXPANSION} bytes"));
    }
    Ok(text.len() - rest.len() - start)
}

/// Counts the references to entities that XML does not define itself.
fn entity_references(text: &str) -> usize {
    let built_in = ["#", "amp;", "lt;", "gt;", "quot;", "apos;"];
    text.split('&').skip(1).filter(|after| !built_in.iter().any(|name| after.starts_with(name))).count()
}
