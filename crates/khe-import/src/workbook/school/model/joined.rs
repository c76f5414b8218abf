//! Several names that were typed as one: `Ng or Roy`, `7A & 7B`, `Lab 1/Lab 2`.

use super::School;
use crate::workbook::sheets::{Cell, Register, quoted};

/// What people put between names, and what khe reads there.
const JOINTS: [(&str, &str); 6] =
    [(" or ", " / "), ("/", " / "), (" and ", ", "), ("&", ", "), ("+", ", "), (";", ", ")];
/// A longer text is not searched, since each joint in it is tried.
const LONGEST: usize = 200;

/// The text as khe reads it, if it is two or more known names.
fn respelled(text: &str, is_known: &dyn Fn(&str) -> bool) -> Option<String> {
    if text.len() > LONGEST {
        return None;
    }
    let lower = text.to_ascii_lowercase();
    let cuts = |(joint, meant): (&'static str, &'static str)| {
        lower.match_indices(joint).map(move |(at, _)| (at, at + joint.len(), meant))
    };
    let mut cuts = Vec::from_iter(JOINTS.into_iter().flat_map(cuts));
    cuts.sort_unstable();
    // A name may itself hold a joint, as 7/1 does. So each entry is a way to read the text up to some place.
    let mut starts = vec![(0, String::new())];
    let extend = |starts: &[(usize, String)], end: usize| {
        starts.iter().find_map(|(start, before)| {
            Some(text.get(*start..end)?.trim()).filter(|name| is_known(name)).map(|name| format!("{before}{name}"))
        })
    };
    for (end, next, meant) in cuts {
        let longer = extend(&starts, end);
        starts.extend(longer.map(|before| (next, before + meant)));
    }
    extend(&starts[1..], text.len())
}

/// Records an error, and says so, if an unknown name is several known ones.
pub(super) fn refuse(cell: Cell<'_>, name: &str, noun: &str, is_known: &dyn Fn(&str) -> bool) -> bool {
    let Some(meant) = respelled(name, is_known).filter(|_| !is_known(name)) else { return false };
    cell.error(format!("no {noun} is called {}", quoted(name)), mend(noun, &meant));
    true
}

fn mend(noun: &str, meant: &str) -> String {
    match meant.contains(" / ") {
        // khe never chooses a class.
        _ if noun == "class" => format!("write \"{}\" to teach them together", meant.replace(" / ", ", ")),
        true => format!("write \"{meant}\" for khe to choose one"),
        false => format!("write \"{meant}\" to have them all"),
    }
}

impl School<'_> {
    /// With no sheet that lists the names, such a text is a new name, which would be free to clash with its parts.
    pub(super) fn warn_of_joined_names(&self) {
        let lists: [(&str, &Register, bool); 3] = [
            ("class", &self.classes.register, self.classes.is_closed),
            ("teacher", &self.teachers.register, self.teachers.is_closed),
            ("room", &self.rooms.register, self.rooms.is_closed),
        ];
        for (noun, names, _) in lists.into_iter().filter(|it| !it.2) {
            for (index, name) in names.names().enumerate() {
                if let Some(meant) = respelled(name, &|part| names.get(part).is_some()) {
                    let cause = format!("{} is taken as one more {noun}", quoted(name));
                    self.faults.warn(names.place(index).clone(), cause, mend(noun, &meant));
                }
            }
        }
    }
}
