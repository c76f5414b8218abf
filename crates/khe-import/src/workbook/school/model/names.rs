//! The teachers, the classes or the rooms, by name.

use std::ops::Index;

use crate::workbook::sheets::{Cell, Place, Register, Sheet, Tables, split_choices, split_list};

/// A listed name may have up to this many parts with a comma or ` / ` between them.
const MOST_PARTS: usize = 3;

pub(crate) struct Listed<T> {
    pub(crate) register: Register,
    pub(crate) items: Vec<T>,
    /// Whether its sheet has rows, so that any other name is an error.
    pub(super) is_closed: bool,
    /// Its sheet could not be read, so what that would have said is not missed.
    pub(super) is_faulty: bool,
}

impl<T> Index<usize> for Listed<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        &self.items[index]
    }
}

impl<T: Default> Listed<T> {
    pub(super) fn new(noun: &'static str, tables: &Tables<'_>, sheet: &Sheet) -> Self {
        let (is_closed, is_faulty) = (super::filled(tables, sheet).is_some(), tables.is_faulty(sheet));
        Self { register: Register::new(noun, sheet.name), items: Vec::new(), is_closed, is_faulty }
    }

    pub(super) fn define(&mut self, cell: Cell<'_>, item: T) {
        if cell.text().and_then(|name| self.register.define(cell, &name)).is_some() {
            self.items.push(item);
        }
    }

    /// Adds the name, unless a sheet lists them all.
    pub(super) fn mention(&mut self, cell: Cell<'_>, name: &str) -> Option<usize> {
        if self.is_closed {
            return self.register.find(cell, name);
        }
        let index = self.register.find_or_add(cell, name);
        self.items.resize_with(self.register.len(), T::default);
        Some(index)
    }

    pub(crate) fn name(&self, index: usize) -> &str {
        self.register.name(index)
    }

    pub(crate) fn place(&self, index: usize) -> &Place {
        self.register.place(index)
    }

    /// As [`Cell::choices`], but a listed name such as `Smith, J.` stays whole.
    pub(crate) fn choices(&self, cell: Cell<'_>) -> Vec<Vec<String>> {
        let mut parts = Vec::new();
        for item in split_list(&cell.text().unwrap_or_default()) {
            let choices = split_choices(&item).into_iter().enumerate();
            parts.extend(choices.map(|(index, part)| (if index == 0 { ", " } else { " / " }, part)));
        }
        let (mut all, mut rest) = (Vec::<Vec<String>>::new(), &parts[..]);
        while let [(separator, first), ..] = rest {
            let joined =
                |count| rest[1..count].iter().fold(first.clone(), |name, (between, part)| name + between + part);
            let is_listed = |&count: &usize| self.is_closed && self.register.get(&joined(count)).is_some();
            let count = (2..=rest.len().min(MOST_PARTS)).rfind(is_listed).unwrap_or(1);
            match all.last_mut() {
                Some(choices) if *separator == " / " => choices.push(joined(count)),
                _ => all.push(vec![joined(count)]),
            }
            rest = &rest[count..];
        }
        all
    }
}
