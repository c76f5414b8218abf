//! The items of a library, and the paths by which another program reaches them.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use rustdoc_types::{Crate, Id, Item, ItemEnum};

/// The public path of each item, by the path at which it is defined.
pub(super) type Names = BTreeMap<Vec<String>, String>;

pub(super) struct Library {
    pub(super) docs: Crate,
    /// Every public path with its item, in alphabetical order. An item may have several.
    pub(super) paths: Vec<(String, Id)>,
}

impl Library {
    pub(super) fn new(docs: Crate) -> Result<Self> {
        let mut library = Self { docs, paths: Vec::new() };
        let (root, mut paths) = (library.item(library.docs.root)?, Vec::new());
        library.list(root, name(root), &mut paths)?;
        paths.sort();
        library.paths = paths;
        Ok(library)
    }

    pub(super) fn item(&self, id: Id) -> Result<&Item> {
        self.docs.index.get(&id).with_context(|| format!("rustdoc does not describe item {}", id.0))
    }

    /// Adds the paths of all that `module` holds, which is reached as `prefix`.
    fn list(&self, module: &Item, prefix: &str, paths: &mut Vec<(String, Id)>) -> Result<()> {
        let ItemEnum::Module(module) = &module.inner else { return Ok(()) };
        for &id in &module.items {
            let (mut item, mut path) = (self.item(id)?, prefix.to_owned());
            let segment = match &item.inner {
                ItemEnum::Use(export) => {
                    let target = export.id.and_then(|id| self.docs.index.get(&id));
                    item = target.with_context(|| format!("{prefix} re-exports the foreign {}", export.source))?;
                    (!export.is_glob).then_some(export.name.as_str())
                }
                _ => Some(name(item)),
            };
            if let Some(segment) = segment {
                path = format!("{prefix}::{segment}");
                paths.push((path.clone(), item.id));
            }
            self.list(item, &path, paths)?;
        }
        Ok(())
    }
}

pub(super) fn name(item: &Item) -> &str {
    item.name.as_deref().unwrap_or_default()
}

pub(super) fn public_names(libraries: &[Library]) -> Names {
    let mut names = Names::new();
    for library in libraries {
        for (path, id) in &library.paths {
            if let Some(summary) = library.docs.paths.get(id) {
                names.entry(summary.path.clone()).or_insert_with(|| path.clone());
            }
        }
    }
    names
}
