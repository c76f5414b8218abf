//! Ids that are made from names.

use std::collections::HashMap;

use khe_platform::phrases::one_line;

use super::AUXILIARY;

/// Gives out ids. A school may give a teacher and a room the same name, and XESTT may not.
#[derive(Default)]
pub(crate) struct Ids {
    /// How many others have wanted each id.
    taken: HashMap<String, usize>,
}

impl Ids {
    /// The name itself if it is free, or else the name with its kind and, if need be, a number.
    pub(crate) fn claim(&mut self, name: &str, kind: &str) -> String {
        let name = one_line(name);
        let wanted =
            if name.is_empty() || name.starts_with(AUXILIARY) { one_line(&format!("{kind} {name}")) } else { name };
        let mut id = wanted.clone();
        while self.taken.contains_key(&id) {
            let others = self.taken.entry(wanted.clone()).or_default();
            *others += 1;
            id = if *others == 1 { format!("{wanted} ({kind})") } else { format!("{wanted} ({kind} {others})") };
        }
        self.taken.insert(id.clone(), 0);
        id
    }
}
