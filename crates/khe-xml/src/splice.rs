//! Takes solution groups out of the text of an archive, and puts others in. The rest of the text, with its comments and
//! its layout, stays as it is.

use std::ops::Range;

use khe_platform::{Archive, SolutionGroup};
use roxmltree::Node;

use crate::read::well_formed;
use crate::write;

const OPEN: &str = "<SolutionGroups>";
const CLOSE: &str = "</SolutionGroups>";

/// A group as the writer puts it in an archive, with the line break and the indent before it.
pub fn group_text(group: &SolutionGroup) -> String {
    let mut archive = Archive::default();
    archive.groups.push(group.clone());
    let text = write(&archive);
    let inner = text.split_once(OPEN).and_then(|(_, rest)| rest.rsplit_once(CLOSE));
    inner.expect("an archive with a group has a list of groups").0.trim_end().to_owned()
}

/// An archive without the groups whose text passes the test. `None` if it is not well-formed.
pub fn without_groups(archive: &str, is_dropped: impl Fn(&str) -> bool) -> Option<String> {
    let (mark, text) = split_byte_order_mark(archive);
    let document = well_formed(text)?;
    let groups = list_of_groups(document.root_element()).into_iter().flat_map(|list| list.children());
    let (mut kept, mut next) = (mark.to_owned(), 0);
    for range in groups.filter(Node::is_element).map(|group| group.range()) {
        if is_dropped(text.get(range.clone())?) {
            kept += text.get(next..range.start)?.trim_ascii_end();
            next = range.end;
        }
    }
    Some(kept + &text[next..])
}

/// An archive with more groups after its own. `None` if it is not well-formed.
pub fn with_groups(archive: &str, groups: &[SolutionGroup]) -> Option<String> {
    let (mark, text) = split_byte_order_mark(archive);
    let document = well_formed(text)?;
    let (root, added) = (document.root_element(), String::from_iter(groups.iter().map(group_text)));
    let (place, added) = match list_of_groups(root).map(|list| (list, end_of_content(text, list))) {
        Some((_, Some(end))) => (end, added),
        Some((list, None)) => (list.range(), format!("{OPEN}{added}\n  {CLOSE}")),
        None => (end_of_content(text, root)?, format!("\n  {OPEN}{added}\n  {CLOSE}")),
    };
    let added = if text.contains("\r\n") { added.replace('\n', "\r\n") } else { added };
    Some([mark, &text[..place.start], &added, &text[place.end..]].concat())
}

fn split_byte_order_mark(text: &str) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches('\u{FEFF}').len())
}

fn list_of_groups<'a>(root: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
    root.children().find(|child| child.tag_name().name() == "SolutionGroups")
}

/// The empty range before an element's end tag and the white space that leads to it. `None` if it has no end tag.
fn end_of_content(text: &str, element: Node<'_, '_>) -> Option<Range<usize>> {
    let end_tag = element.range().start + text.get(element.range())?.rfind("</")?;
    let end = text[..end_tag].trim_ascii_end().len();
    Some(end..end)
}
