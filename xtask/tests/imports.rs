//! Imports between the folders of every crate run one way.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use syn::visit::{self, Visit};
use syn::{Item, UseTree};

/// A folder of khe-solvers imports only from those before it.
const SOLVER_LAYERS: [&str; 7] = ["control", "model", "kingston", "exact", "anneal", "lagrangian", "driver"];

/// The names that lead from a crate's root to a module or an item.
type Route = Vec<String>;

#[derive(Default)]
struct Module {
    is_folder: bool,
    /// The names that it defines.
    items: BTreeSet<String>,
    /// The names that it imports, and the modules whose names it imports with `*`.
    imports: BTreeMap<String, Route>,
    globs: Vec<Route>,
    /// Every path in its code, as written.
    paths: Vec<Route>,
}

impl Module {
    fn note_use(&mut self, mut route: Route, tree: &UseTree) {
        let (name, alias) = match tree {
            UseTree::Path(path) => {
                route.push(path.ident.to_string());
                return self.note_use(route, &path.tree);
            }
            UseTree::Group(group) => return group.items.iter().for_each(|tree| self.note_use(route.clone(), tree)),
            UseTree::Glob(_) => {
                self.paths.push(route.clone());
                return self.globs.push(route);
            }
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        route.extend((name != "self").then(|| name.to_string()));
        self.imports.insert(alias.unwrap_or_else(|| route[route.len() - 1].clone()), route.clone());
        self.paths.push(route);
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        let name = match item {
            // Modules that are written inline are tests.
            Item::Mod(_) => return,
            Item::Use(import) => return self.note_use(Vec::new(), &import.tree),
            Item::Const(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            Item::Fn(item) => Some(&item.sig.ident),
            Item::Struct(item) => Some(&item.ident),
            Item::Trait(item) => Some(&item.ident),
            Item::Type(item) => Some(&item.ident),
            _ => None,
        };
        self.items.extend(name.map(ToString::to_string));
        visit::visit_item(self, item);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

#[derive(Default)]
struct Crate(BTreeMap<Route, Module>);

impl Crate {
    fn read(&mut self, folder: &Path, route: &Route) {
        for path in entries(folder) {
            let (stem, mut route) = (path.file_stem().unwrap().to_str().unwrap(), route.clone());
            let is_folder = ["mod", "lib", "main"].contains(&stem);
            route.extend((!is_folder).then(|| stem.to_owned()));
            if path.is_dir() {
                self.read(&path, &route);
            } else if path.extension().is_some_and(|extension| extension == "rs") && stem != "tests" {
                let module = self.0.entry(route).or_default();
                module.is_folder = is_folder;
                module.visit_file(&syn::parse_file(&fs::read_to_string(&path).unwrap()).unwrap());
            }
        }
    }

    /// The module that defines what a path names, behind any re-exports. `None` if it is not of this crate.
    fn resolve(&self, from: &Route, path: &[String], depth: usize) -> Option<Route> {
        let (Some((name, rest)), Some(module)) = (path.split_first(), self.0.get(from)) else {
            return Some(from.clone());
        };
        let child = [from, &path[..1]].concat();
        let follow =
            |route: &[String], rest: &[String]| self.resolve(from, &[route, rest].concat(), depth.checked_sub(1)?);
        match name.as_str() {
            "crate" => self.resolve(&Vec::new(), rest, depth),
            "self" => self.resolve(from, rest, depth),
            "super" => self.resolve(&from[..from.len() - 1].to_vec(), rest, depth),
            // A macro may have defined an item that is not known here.
            _ if self.0.contains_key(&child) => self.resolve(&child, rest, depth).or(Some(child)),
            _ if module.items.contains(name) => Some(from.clone()),
            _ => match module.imports.get(name) {
                Some(route) => follow(route, rest),
                None => module.globs.iter().find_map(|glob| {
                    let source = follow(glob, &[]).filter(|source| source != from)?;
                    self.resolve(&source, path, depth.checked_sub(1)?)
                }),
            },
        }
    }

    /// Each import between two folders side by side, with a module that makes it. At the root, files count as folders.
    fn imports(&self) -> BTreeMap<(String, String), String> {
        let mut imports = BTreeMap::new();
        for (route, module) in &self.0 {
            for target in module.paths.iter().filter_map(|path| self.resolve(route, path, 8)) {
                let Some(level) = route.iter().zip(&target).position(|(one, other)| one != other) else { continue };
                let (from, to) = (&route[..=level], &target[..=level]);
                if level == 0 || (self.0[from].is_folder && self.0[to].is_folder) {
                    imports.insert((from.join("/"), to.join("/")), route.join("/"));
                }
            }
        }
        imports
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn imports_of(root: &Path) -> BTreeMap<(String, String), String> {
    let mut all = Crate::default();
    all.read(&root.join("src"), &Vec::new());
    all.imports()
}

/// The imports that lie on a circle, or lead from one circle to another.
fn circles(root: &Path) -> Vec<String> {
    let mut imports = imports_of(root);
    loop {
        let before = imports.len();
        let (sources, targets): (BTreeSet<_>, BTreeSet<_>) = imports.keys().cloned().unzip();
        imports.retain(|(from, to), _| targets.contains(from) && sources.contains(to));
        if imports.len() == before {
            return imports.iter().map(|((_, to), module)| format!("{module} imports {to}")).collect();
        }
    }
}

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

#[test]
fn no_crate_has_an_import_circle() {
    let roots = entries(&workspace().join("crates")).into_iter().chain([workspace().join("xtask")]);
    let found: BTreeMap<_, _> =
        roots.map(|root| (root.clone(), circles(&root))).filter(|it| !it.1.is_empty()).collect();
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_folders_of_the_solvers_import_in_their_order() {
    let layer = |folder: &str| SOLVER_LAYERS.iter().position(|&layer| layer == folder).expect(folder);
    let imports = imports_of(&workspace().join("crates/khe-solvers"));
    assert!(imports.contains_key(&("driver".to_owned(), "anneal".to_owned())));
    for ((from, to), module) in imports.iter().filter(|((from, _), _)| !from.contains('/')) {
        assert!(layer(to) < layer(from), "{module} imports {to}");
    }
}

#[test]
fn a_circle_is_seen_through_a_re_export() {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir_all(root.path().join("src/rooms")).unwrap();
    for (file, code) in [
        ("lib.rs", "mod rooms; mod times; pub use rooms::*;"),
        ("rooms/mod.rs", "mod lab; pub use lab::Lab;"),
        ("rooms/lab.rs", "pub struct Lab(super::super::times::Day);"),
        ("times.rs", "use crate::Lab; pub struct Day;"),
    ] {
        fs::write(root.path().join("src").join(file), code).unwrap();
    }
    assert_eq!(circles(root.path()), ["rooms/lab imports times", "times imports rooms"]);
}
