//! Rows that run at the same times.

use std::collections::HashMap;

use khe_platform::phrases::counted;

use super::School;
use super::lessons::Lesson;
use crate::encoding::sorted;
use crate::workbook::school::columns::{BLOCK, LESSON_WEEK, LESSONS, PERIODS, SPLIT};
use crate::workbook::sheets::{Register, quoted};

impl School<'_> {
    pub(super) fn form_blocks(&mut self) {
        let mut names = Register::new("block", LESSONS.name);
        for (index, lesson) in self.lessons.iter_mut().enumerate() {
            let cell = lesson.row.get(&BLOCK);
            let Some(name) = cell.text() else { continue };
            let block = names.find_or_add(cell, &name);
            self.blocks.resize_with(names.len(), || (name.clone(), Vec::new()));
            self.blocks[block].1.push(index);
            lesson.block = Some(block);
        }
        for (name, members) in &mut self.blocks {
            if let [only] = members[..]
                && !self.faults.has_errors()
            {
                let cause = format!("no other row is in the block {}", quoted(name));
                self.lessons[only].row.get(&BLOCK).warn(cause, "give the rows that run together the same name");
            }
            let has_split = |&&it: &&usize| !self.lessons[it].row.get(&SPLIT).is_empty();
            let model = &self.lessons[*members.iter().find(has_split).unwrap_or(&members[0])];
            let alike = Vec::from_iter(members.iter().filter(|&&it| agrees(&self.lessons[it], model, name)));
            let (parts, split) = (model.parts.clone(), model.split.clone());
            for &index in alike {
                let lesson = &mut self.lessons[index];
                if lesson.row.get(&SPLIT).is_empty() && lesson.parts != parts {
                    (lesson.parts, lesson.split) = (parts.clone(), split.clone());
                }
            }
            members.sort_by_key(|&it| &self.lessons[it].id);
        }
    }

    /// It is an error if two rows of a block name the same teacher or room.
    pub(super) fn refuse_shared(&self, block: &[usize]) {
        let mut holders = HashMap::new();
        for lesson in sorted(block).into_iter().map(|&it| &self.lessons[it]) {
            let kinds =
                [("teacher", &lesson.teachers, &self.teachers.register), ("room", &lesson.rooms, &self.rooms.register)];
            for (noun, needs, names) in kinds {
                for need in needs.iter().filter(|need| need.choices.len() == 1) {
                    if let Some(first) = holders.insert((noun, need.choices[0]), lesson.row.number())
                        && first != lesson.row.number()
                    {
                        let cause = format!(
                            "{} is also in row {first}, which runs at the same times",
                            names.name(need.choices[0])
                        );
                        let mend =
                            format!("name another {noun} or another block, or make them one row with both classes");
                        self.faults.error(need.place.clone(), cause, mend);
                    }
                }
            }
        }
    }
}

/// A row with no `Split` takes that of its block.
fn agrees(lesson: &Lesson<'_>, model: &Lesson<'_>, block: &str) -> bool {
    let lengths = |lesson: &Lesson<'_>| {
        let mut parts = lesson.parts.clone();
        parts.sort_unstable();
        parts
    };
    let (column, own, other) = if lesson.periods() != model.periods() {
        (PERIODS, counted(lesson.periods(), "period"), model.periods().to_string())
    } else if !lesson.row.get(&SPLIT).is_empty() && lengths(lesson) != lengths(model) {
        (SPLIT, format!("the split {}", lesson.split_words()), model.split_words())
    } else if lesson.weeks != model.weeks {
        (LESSON_WEEK, "some weeks".to_owned(), "others".to_owned())
    } else {
        return true;
    };
    let cause =
        format!("this row has {own}, but row {} of the block {} has {other}", model.row.number(), quoted(block));
    lesson.row.get(&column).error(cause, "make them the same, since they run at the same times");
    false
}
