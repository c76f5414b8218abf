//! Ids as file names.

use std::collections::HashSet;

/// Well below the 255 bytes that file systems allow.
const MOST_BYTES: usize = 120;

/// Makes file names for one folder. They hold no path, differ even where case is ignored, and are legal on Windows.
///
/// ```
/// let mut names = khe_report::FileNames::default();
/// assert_eq!(names.stem("../Иванов"), "%2E.%2FИванов");
/// assert_eq!([names.stem("7a"), names.stem("7A"), names.stem("con")], ["7a", "7A~2", "%63on"]);
/// ```
#[derive(Debug, Default)]
pub struct FileNames {
    taken: HashSet<String>,
}

impl FileNames {
    /// A name without an extension. Letters and digits of any script stay, and what could do harm is percent-encoded.
    pub fn stem(&mut self, id: &str) -> String {
        let mut stem = String::new();
        for (position, letter) in id.char_indices() {
            let is_inner = position > 0 && position + letter.len_utf8() < id.len();
            let is_mark =
                !letter.is_ascii() && !letter.is_whitespace() && !letter.is_control() && !is_invisible(letter);
            let is_plain = letter.is_alphanumeric() || is_mark || letter == '_' || (is_inner && "-. ".contains(letter));
            if stem.len() >= MOST_BYTES {
                break;
            } else if is_plain && !(position == 0 && is_device(id)) {
                stem.push(letter);
            } else {
                stem.extend(letter.to_string().bytes().map(|byte| format!("%{byte:02X}")));
            }
        }
        let stem = Some(stem.trim_end_matches(['.', ' '])).filter(|stem| !stem.is_empty()).unwrap_or("_");
        let numbered = (1..).map(|number| if number == 1 { stem.to_owned() } else { format!("{stem}~{number}") });
        numbered.into_iter().find(|name| self.taken.insert(name.to_lowercase())).expect("the numbers do not run out")
    }
}

/// Those that reorder or hide the text around them.
fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}')
}

fn is_device(id: &str) -> bool {
    let first = id.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_port = |port| first.strip_prefix(port).is_some_and(|rest| rest.len() == 1 && rest.parse::<u8>().is_ok());
    ["con", "prn", "aux", "nul"].contains(&first.as_str()) || is_port("com") || is_port("lpt")
}
