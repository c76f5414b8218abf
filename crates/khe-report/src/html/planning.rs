//! All the resources of a type against all the times.

use maud::{Markup, html};

use super::view::{Block, View};

pub(super) fn planning(view: &View) -> Markup {
    let instance = view.instance;
    html! {
        section id=(view.id("planning")) {
            h2 { "Planning" }
            @for (id, resource_type) in instance.resource_types().entries() {
                @if !instance.resources_of_type(id).is_empty() {
                    section.sheet data-group {
                        h3 { (resource_type.label()) }
                        div.scroll role="region" aria-label=(resource_type.label()) tabindex="0" {
                            table.plan style={ "--columns:" (instance.times().len()) } {
                                (heading(view))
                                tbody { @for &resource in instance.resources_of_type(id) { (row(view, resource)) } }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn heading(view: &View) -> Markup {
    html! {
        colgroup { col.names; }
        @for day in &view.days { colgroup.day span=(day.times.len()) {} }
        thead {
            tr { td rowspan="2" {} @for day in &view.days { th scope="colgroup" colspan=(day.times.len()) { (day.label) } } }
            tr { @for day in &view.days { @for period in 1..=day.times.len() { th scope="col" { (period) } } } }
        }
    }
}

fn row(view: &View, resource: khe_platform::ResourceId) -> Markup {
    let name = view.instance.resources()[resource].label();
    html! {
        tr data-name=(name) {
            th scope="row" { a href={ "#" (view.place_id(Some(resource), None)) } { (name) } }
            @for day in &view.days { @for block in view.blocks(Some(resource), &day.times) { (cell(view, &block)) } }
        }
    }
}

fn cell(view: &View, block: &Block) -> Markup {
    let events = || block.meets.iter().map(|&meet| view.meets[meet].event);
    let names = events().map(|event| view.instance.events()[event].label()).collect::<Vec<_>>().join(", ");
    html! {
        td class=[block.class()] colspan=[Some(block.times.len()).filter(|&span| span > 1)]
            style=[events().next().map(|event| view.colour(event))] title=[Some(&names).filter(|it| it.len() > 6)] {
            (block.signs()) (names)
        }
    }
}
