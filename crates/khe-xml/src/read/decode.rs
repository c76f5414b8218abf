//! From bytes, however an editor saved them, to text that a strict XML parser takes. Lines and columns do not move.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Source;
use super::fault::{Fault, Locator};
use crate::{MAX_FILE_BYTES, ReadError};

const SAVE_AS_UTF_8: &str = "save the file as UTF-8; an XML file may instead name its encoding in its declaration";

/// The text of a file, as [`read`](crate::read) sees it: in any common encoding, with lines that end in `\n`.
///
/// # Errors
/// If it is too large, compressed, or not valid in its encoding.
pub fn decode<'a>(source: &Source<'a>) -> Result<Cow<'a, str>, ReadError> {
    let fail_after = |text: &str, message: String, help: &str| {
        Locator::new(&source.name, text).locate(Fault::new(text.len(), message, help))
    };
    let (encoding, bytes) = detect(source.bytes).map_err(|(message, help)| fail_after("", message, &help))?;
    if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        return Ok(tidy(text));
    }
    if encoding == UTF_8 && bytes.len() == source.bytes.len() && looks_western(bytes) {
        return Ok(tidy(WINDOWS_1252.decode_without_bom_handling(bytes).0));
    }
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut valid = String::with_capacity(bytes.len() * 3 + 16);
    Err(match decoder.decode_to_string_without_replacement(bytes, &mut valid, false).0 {
        DecoderResult::InputEmpty => {
            fail_after(&valid, "the file ends in the middle of a character".to_owned(), super::syntax::CUT_OFF)
        }
        _ => fail_after(&valid, format!("the text here is not valid {}", encoding.name()), SAVE_AS_UTF_8),
    })
}

/// The encoding, and the bytes after any byte-order mark; or a message and its help.
fn detect(bytes: &[u8]) -> Result<(&'static Encoding, &[u8]), (String, String)> {
    if bytes.len() > MAX_FILE_BYTES {
        let help = "split the archive, or drop some of its solution groups";
        return Err((format!("the file is larger than the limit of {MAX_FILE_BYTES} bytes"), help.to_owned()));
    }
    let refuse = |message: &str, help: &str| Err((message.to_owned(), help.to_owned()));
    match bytes {
        [0x1F, 0x8B, ..] | [b'P', b'K', 3, 4, ..] => refuse("the file is compressed", "unpack it first"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse("the file is in UTF-32", "save it as UTF-8"),
        [0xEF, 0xBB, 0xBF, rest @ ..] => Ok((UTF_8, rest)),
        [0xFF, 0xFE, rest @ ..] => Ok((UTF_16LE, rest)),
        [0xFE, 0xFF, rest @ ..] => Ok((UTF_16BE, rest)),
        [1..0x80, 0, ..] => Ok((UTF_16LE, bytes)),
        [0, 1..0x80, ..] => Ok((UTF_16BE, bytes)),
        _ => match declared_encoding(bytes) {
            None => Ok((UTF_8, bytes)),
            Some(label) => match Encoding::for_label_no_replacement(label.replace("latin-1", "latin1").as_bytes()) {
                // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
                Some(encoding) => Ok((encoding.output_encoding(), bytes)),
                None => refuse(&format!("the file declares the encoding {label:?}, which is unknown"), SAVE_AS_UTF_8),
            },
        },
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    let declaration = &head[declaration_span(&head)?];
    Some(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?.to_owned())
}

/// Where the XML declaration is, if only white space and comments come before it.
fn declaration_span(text: &str) -> Option<std::ops::Range<usize>> {
    let mut rest = text.trim_ascii_start();
    while let Some(comment) = rest.strip_prefix("<!--") {
        rest = comment.split_once("-->")?.1.trim_ascii_start();
    }
    let start = text.len() - rest.len();
    rest.strip_prefix("<?xml").filter(|after| after.starts_with(char::is_whitespace))?;
    Some(start..start + rest.find("?>")? + 2)
}

/// Whether bytes that are not UTF-8 can be taken for Windows-1252. Western text has accented letters here and there,
/// whereas other code pages give whole words of high bytes, and damaged UTF-8 has some valid sequences.
fn looks_western(bytes: &[u8]) -> bool {
    bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
        && bytes.split(u8::is_ascii).all(|high_bytes| high_bytes.len() < 4)
}

fn tidy(mut text: Cow<'_, str>) -> Cow<'_, str> {
    if text.starts_with('\u{FEFF}') || text.ends_with(['\0', '\u{1A}']) {
        text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\0', '\u{1A}']).to_owned().into();
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if let Some(span) = declaration_span(&text).filter(|span| span.start > 0) {
        let blank: String = text[span.clone()].chars().map(|it| if it == '\n' { it } else { ' ' }).collect();
        text.to_mut().replace_range(span, &blank);
    }
    text
}
