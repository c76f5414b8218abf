//! Which resources are places. XHSTT does not say, so the names of their types must.

use khe_platform::phrases::list;
use khe_platform::{Instance, ResourceId, ResourceType, ResourceTypeId};

use super::text::{escape, line};
use crate::dates::TermError;

/// Words for a room in several languages. A word that ends in one of the first four is one too.
const ROOMS: [&str; 24] = [
    "room",
    "raum",
    "lokaal",
    "huone",
    "räume",
    "zimmer",
    "lab",
    "laboratory",
    "gym",
    "hall",
    "location",
    "venue",
    "place",
    "salle",
    "sala",
    "aula",
    "aule",
    "lokalen",
    "lokale",
    "lokal",
    "rom",
    "sal",
    "αίθουσα",
    "кабинет",
];

/// The types that are `named`, or with none named, those that are called rooms.
pub(super) fn types(instance: &Instance, named: &[String]) -> Result<Vec<ResourceTypeId>, TermError> {
    let types = || instance.resource_types().entries();
    if named.is_empty() {
        return Ok(types().filter(|(_, it)| is_room(&it.id) || is_room(&it.name)).map(|(id, _)| id).collect());
    }
    let find = |name: &String| {
        let is_named = |it: &ResourceType| [&it.id, &it.name].iter().any(|it| it.eq_ignore_ascii_case(name.trim()));
        types().find(|(_, it)| is_named(it)).map(|(id, _)| id).ok_or_else(|| {
            let known = list(&Vec::from_iter(types()), |(_, it)| format!("{:?}", it.id));
            TermError(format!("{:?} has no resource type {name:?}\n  help: it has {known}", instance.id()))
        })
    };
    named.iter().map(find).collect()
}

fn is_room(name: &str) -> bool {
    let name = name.to_lowercase();
    // The last word says what a thing is: a lab technician is no place.
    let word = name.rsplit(|letter: char| !letter.is_alphabetic()).find(|word| !word.is_empty()).unwrap_or_default();
    let forms = [word, word.strip_suffix('s').unwrap_or(word)];
    forms.iter().any(|form| ROOMS.contains(form) || ROOMS[..4].iter().any(|room| form.ends_with(room)))
}

/// The `LOCATION` line of an entry, or nothing if it has no room.
pub(super) fn location(instance: &Instance, types: &[ResourceTypeId], held: &[ResourceId]) -> String {
    let rooms = held.iter().map(|&it| &instance.resources()[it]).filter(|it| types.contains(&it.resource_type));
    let names: Vec<_> = rooms.map(|room| room.label()).collect();
    if names.is_empty() { String::new() } else { line("LOCATION", &escape(&names.join(", "))) }
}
