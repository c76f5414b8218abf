//! A row of a sheet, as the checkers of schools and wards read it.

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(crate) sheet: &'a str,
    pub(crate) number: usize,
    pub(crate) headings: &'a [String],
    pub(crate) cells: &'a [String],
}

impl<'a> Row<'a> {
    pub(crate) fn column(self, heading: &str) -> Option<usize> {
        self.headings.iter().position(|it| it == heading)
    }

    pub(crate) fn text(self, heading: &str) -> &'a str {
        self.column(heading).and_then(|it| self.cells.get(it)).map_or("", String::as_str)
    }

    pub(crate) fn cell(self, heading: &str) -> String {
        let (column, letter) = (self.column(heading).unwrap(), |index: usize| char::from(b'A' + index as u8));
        let first = String::from_iter((column / 26).checked_sub(1).map(letter));
        format!("{}!{first}{}{}", self.sheet, letter(column % 26), self.number)
    }
}
