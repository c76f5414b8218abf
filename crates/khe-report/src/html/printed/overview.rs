//! Everybody in one grid: a school's master timetable, or a ward's roster.

use super::weeks::Lessons;
use super::{Page, Tone};
use crate::html::planning::lesson_names;
use crate::html::view::View;
use crate::roster::{Request, Roster};

const WEEK: usize = 7;

pub(super) fn master(lessons: &Lessons) -> Page {
    let view = lessons.view;
    let mut page = Page { title: "Master".to_owned(), heading_rows: 2, ..Page::default() };
    page.span(0..2, 0..1, Tone::Heading, Vec::new());
    let mut column = 1;
    for day in &view.days {
        page.column_starts.push(column);
        page.span(0..1, column..column + day.times.len(), Tone::Heading, vec![(day.label.to_owned(), true)]);
        for (number, &time) in (1_usize..).zip(&day.times) {
            let hours = view.clock.hours(time).map(|it| it.to_string().replace('–', "– ")).unwrap_or_default();
            page.put((1, column), Tone::Heading, &number.to_string(), &hours);
            column += 1;
        }
    }
    let mut row = 2;
    for section in lessons.sections().into_iter().filter(|it| it.is_planned) {
        page.row_starts.extend((row > 2).then_some(row));
        for &holder in &section.holders {
            page.put((row, 0), Tone::Heading, holder.label(view.instance), "");
            let mut column = 1;
            for block in view.days.iter().flat_map(|day| view.blocks(holder, &day.times)) {
                let company = if let &[meet] = block.meets { lessons.company(meet, holder) } else { String::new() };
                // There is room only for the first: a class's teacher, or a teacher's class.
                let first = company.split(" · ").next().unwrap_or_default().to_owned();
                let (next, lines) =
                    (column + block.times.len(), vec![(lesson_names(view, &block), true), (first, false)]);
                page.span(row..row + 1, column..next, lessons.tone(&block), lines);
                column = next;
            }
            row += 1;
        }
    }
    page
}

pub(super) fn roster(view: &View, roster: &Roster) -> Page {
    let (instance, last) = (view.instance, roster.days.len() + 1);
    let mut page = Page { title: "Roster".to_owned(), heading_rows: 1, ..Page::default() };
    let with_hours = |(shift, name): (usize, &String)| {
        Some(format!("{name} {}", view.usual_hours(instance.times().ids().filter(|&it| roster.shift(it) == shift))?))
    };
    page.remark = Vec::from_iter(roster.shifts.iter().enumerate().filter_map(with_hours)).join("    ");
    page.column_starts.extend((1..last).step_by(WEEK));
    let headings = ["Name"].into_iter().chain(roster.days.iter().map(|day| day.label)).chain(["Shifts"]);
    headings.enumerate().for_each(|(column, text)| page.put((0, column), Tone::Heading, text, ""));
    let mut row = 1;
    for (id, nurse) in instance.resources().entries().filter(|it| !it.1.is_auxiliary()) {
        page.put((row, 0), Tone::Heading, nurse.label(), "");
        for day in 0..roster.days.len() {
            let (worked, requests) = (roster.worked(id, day), roster.requests(id, day));
            let names = Vec::from_iter(worked.iter().map(|&time| roster.shift_name(time))).join(" + ");
            match worked.first() {
                _ if requests.iter().any(|it| it.is_required && !it.is_met) => {
                    page.put((row, day + 1), Tone::Bad, &names, "")
                }
                Some(&time) => page.put((row, day + 1), Tone::Lesson(roster.shift(time)), &names, ""),
                None if requests.iter().any(Request::is_leave) => page.put((row, day + 1), Tone::Away, "", "leave"),
                None => page.put((row, day + 1), Tone::Free, "", ""),
            }
        }
        let total: usize = (0..roster.days.len()).map(|day| roster.worked(id, day).len()).sum();
        page.put((row, last), Tone::Free, "", &total.to_string());
        row += 1;
    }
    page.put((row, 0), Tone::Heading, "Cover", "on duty / wanted");
    for (row, cover) in (row + 1..).zip(&roster.cover) {
        page.put((row, 0), Tone::Heading, &roster.shifts[cover.shift], cover.skill.as_deref().unwrap_or_default());
        for (column, day) in (1..).zip(&cover.days).filter_map(|(column, day)| Some((column, day.as_ref()?))) {
            let wanted = if cover.has_wants() { format!("/{}", day.wanted_text()) } else { String::new() };
            let is_met = (day.wanted.min..=day.wanted.max).contains(&day.count);
            page.put((row, column), if is_met { Tone::Free } else { Tone::Bad }, "", &format!("{}{wanted}", day.count));
        }
    }
    page
}
