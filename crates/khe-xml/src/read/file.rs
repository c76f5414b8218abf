//! One parsed file. Its instances are read first and its solutions later, since they may solve another file's.

use std::collections::HashMap;

use khe_platform::{Archive, SolutionGroup};

use super::fault::Locator;
use super::instance::{self, Known};
use super::reader::{Element, Reader, attribute, child, children, tag};
use super::solution;
use crate::vocabulary::{Dialect, EXTENDED_VERSION};
use crate::{MAX_SOLUTION_PARTS, ReadErrors};

/// Instances by id.
pub(super) type Catalogue<'k> = HashMap<&'k str, &'k Known<'k>>;

pub(super) struct File<'a> {
    pub(super) name: &'a str,
    text: &'a str,
    pub(super) reader: Reader,
    /// Only the model, id and metadata.
    header: Archive,
    pub(super) instances: Vec<Known<'a>>,
    groups: Vec<(SolutionGroup, Element<'a>)>,
}

impl<'a> File<'a> {
    pub(super) fn read_instances(name: &'a str, root: Element<'a>) -> Self {
        let dialect = Dialect::ALL.into_iter().find(|dialect| dialect.root_tag() == tag(root));
        let reader = Reader::new(dialect.unwrap_or(Dialect::Xhstt));
        let mut header = Archive::default();
        header.model = reader.dialect.model();
        let is_extended = dialect == Some(Dialect::Extended);
        let (instances, groups) = if is_extended && !has_known_version(&reader, root) {
            (Vec::new(), Vec::new())
        } else if dialect.is_some() {
            let version: &[&str] = if is_extended { &["@Version"] } else { &[] };
            reader.expect(root, &[version, &["?@Id", "?MetaData", "?Instances", "?SolutionGroups"]].concat());
            header.id = attribute(root, "Id").map(str::to_owned);
            header.metadata = reader.metadata(root);
            (reader.items(root, "Instances", "*Instance"), reader.items(root, "SolutionGroups", "*SolutionGroup"))
        } else if tag(root) == "SolutionGroup" {
            (Vec::new(), vec![root])
        } else {
            refuse_root(&reader, root);
            (Vec::new(), Vec::new())
        };
        refuse_repeated_ids(&reader, &instances);
        refuse_repeated_ids(&reader, &groups);
        let instances = instances.into_iter().filter_map(|element| instance::read(&reader, element)).collect();
        let groups = groups.into_iter().map(|element| (empty_group(&reader, element), element)).collect();
        Self { name, text: root.document().input_text(), reader, header, instances, groups }
    }

    pub(super) fn report_faults(&self, errors: &mut ReadErrors) {
        self.reader.faults.take().report(&mut Locator::new(self.name, self.text), errors);
    }

    pub(super) fn check_solution_sizes<'k>(&'k self, others: &Catalogue<'k>) {
        let own = catalogue(std::slice::from_ref(self));
        let mut parts = 0_usize;
        for solution in self.groups.iter().flat_map(|&(_, group)| children(group, "Solution")) {
            let id = attribute(solution, "Reference").unwrap_or_default();
            let Some(known) = own.get(id).or_else(|| others.get(id)) else { continue };
            let meets = child(solution, "Events").map_or(0, |list| children(list, "Event").count());
            parts = parts.saturating_add(known.parts).saturating_add(meets.saturating_mul(known.parts_per_meet));
            if parts > MAX_SOLUTION_PARTS {
                let message = format!("the solutions up to here could hold over {MAX_SOLUTION_PARTS} meets and tasks");
                return self.reader.fail(solution, message, "split the archive, or drop some of its solutions");
            }
        }
    }

    /// A solution solves this file's instance of that id, or failing that the one in `others`.
    pub(super) fn read_solutions<'k>(&'k self, others: &Catalogue<'k>) -> Archive {
        let own = catalogue(std::slice::from_ref(self));
        let mut locator = Locator::new(self.name, self.text);
        let mut archive = self.header.clone();
        archive.instances = self.instances.iter().map(|known| known.instance.clone()).collect();
        for (group, element) in &self.groups {
            let mut group = group.clone();
            for element in children(*element, "Solution") {
                let find = |id: &str| {
                    let found = own.get(id).or_else(|| others.get(id)).copied();
                    if found.is_none() {
                        self.reader.undefined(element, "instance", id, others.keys().copied());
                    }
                    found
                };
                group.solutions.push(solution::read(&self.reader, &mut locator, element, find));
            }
            archive.groups.push(group);
        }
        archive
    }
}

/// The first instance with each id.
pub(super) fn catalogue<'k>(files: &'k [File<'k>]) -> Catalogue<'k> {
    files.iter().flat_map(|file| &file.instances).rev().map(|known| (known.instance.id(), known)).collect()
}

fn empty_group(reader: &Reader, element: Element<'_>) -> SolutionGroup {
    reader.expect(element, &["@Id", "?MetaData", "*Solution"]);
    let mut group = SolutionGroup::new(attribute(element, "Id").unwrap_or_default());
    group.metadata = reader.metadata(element).unwrap_or_default();
    group
}

/// Refuses a version that this reader does not know, since the rest of such a file could mean anything.
fn has_known_version(reader: &Reader, root: Element<'_>) -> bool {
    let Some(text) = attribute(root, "Version") else {
        reader.fail(root, "the archive has no Version attribute", format!("add Version=\"{EXTENDED_VERSION}\""));
        return false;
    };
    let Some(version) = reader.parse_number(root, "Version", text, 1..=u32::MAX) else { return false };
    if version > EXTENDED_VERSION {
        let message = format!("the archive has Version {version}, and this khe reads up to {EXTENDED_VERSION}");
        reader.fail(root, message, "use a newer khe");
    }
    version <= EXTENDED_VERSION
}

fn refuse_root(reader: &Reader, root: Element<'_>) {
    let roots = [&Dialect::ALL.map(Dialect::root_tag)[..], &["SolutionGroup"]].concat();
    let help = match (tag(root), reader.nearest(root, tag(root), roots.iter().copied())) {
        ("Instance", _) => format!("put it inside <{}> and <Instances>", roots[0]),
        ("Solution", _) => "put it inside <SolutionGroup Id=\"...\">".to_owned(),
        ("Instances" | "SolutionGroups", _) => format!("put it inside <{}>", roots[0]),
        (_, Some(meant)) => format!("did you mean <{meant}>?"),
        _ => format!("expected <{}>", roots.join(">, <")),
    };
    reader.fail(root, format!("the root element is <{}>, so this is no XHSTT or XESTT archive", tag(root)), help);
}

fn refuse_repeated_ids(reader: &Reader, elements: &[Element<'_>]) {
    let mut firsts = HashMap::new();
    for &element in elements {
        let Some(id) = attribute(element, "Id") else { continue };
        let first = *firsts.entry(id).or_insert(element);
        if first != element {
            reader.defined_twice(element, first);
        }
    }
}
