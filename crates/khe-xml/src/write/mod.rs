//! From an archive to text, in the order of children that strict readers need.

mod constraint;
mod instance;
mod references;
mod solution;
mod xml;

use khe_platform::{Archive, Metadata};

use self::xml::Xml;
use crate::vocabulary::{Dialect, EXTENDED_VERSION};

/// Writes an archive, to be saved as UTF-8. It is XESTT if the archive's model is, or if XHSTT cannot express it.
/// If a constraint has an [extension](khe_platform::Extension), the root is `ExtendedTimetableArchive`.
///
/// An archive that was read from a file reads back equal. One built in code comes back with its groups and
/// constraints sorted by type, its text trimmed, and U+FFFD for the control characters that XML lacks.
pub fn write(archive: &Archive) -> String {
    let constraints = archive.instances.iter().flat_map(|instance| instance.constraints().iter());
    let dialect = constraints.map(constraint::least_dialect).fold(Dialect::of_model(archive.model), Dialect::max);
    Xml::document(|xml| {
        xml.element(dialect.root_tag(), |xml| {
            if dialect == Dialect::Extended {
                xml.attribute("Version", &EXTENDED_VERSION.to_string());
            }
            if let Some(id) = &archive.id {
                xml.attribute("Id", id);
            }
            if let Some(about) = &archive.metadata {
                metadata(xml, about, Subject::Archive);
            }
            xml.optional_list("Instances", &archive.instances, |xml, it| instance::write(xml, it, dialect.model()));
            xml.optional_list("SolutionGroups", &archive.groups, solution::write_group);
        });
    })
}

/// What some metadata describes. Each has its own fields.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Archive,
    Instance,
    SolutionGroup,
}

fn metadata(xml: &mut Xml, metadata: &Metadata, subject: Subject) {
    xml.element("MetaData", |xml| {
        xml.optional("Name", (subject != Subject::SolutionGroup).then_some(&metadata.name));
        xml.leaf("Contributor", &metadata.contributor);
        xml.leaf("Date", &metadata.date);
        xml.optional("Country", (subject == Subject::Instance).then_some(&metadata.country));
        xml.leaf("Description", &metadata.description);
        xml.optional("Publication", metadata.publication.as_ref().filter(|_| subject == Subject::SolutionGroup));
        xml.optional("Remarks", metadata.remarks.as_ref());
    });
}
