//! The version of FET that a file is for, and its mode.

use crate::error::Result;
use crate::fet::xml::Element;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::fet) enum Mode {
    Official,
    HalfDays,
    Terms,
    /// Days stand for teachers and hours for blocks.
    Blocks,
}

pub(in crate::fet) struct Version {
    /// The major and the minor number.
    pub(in crate::fet) number: (u32, u32),
    pub(in crate::fet) mode: Mode,
    /// The letters after the number, which told the mode in version 5.
    suffix: String,
}

impl Version {
    pub(super) fn read(root: Element<'_>) -> Result<Self> {
        if !root.tag().eq_ignore_ascii_case("fet") {
            let message = format!("the root element is <{}>, not <fet>", root.tag());
            return Err(root.error(message, "check that this is a file that FET saved"));
        }
        let written = root.attribute("version").unwrap_or("6").trim();
        let (digits, rest) = written.split_once('-').unwrap_or((written, ""));
        let mut parts = digits.split('.').map(|part| part.parse::<u32>().ok());
        let Some(major) = parts.next().flatten() else {
            return Err(root.error("the version of FET is no number", "write one such as version=\"6.8.5\""));
        };
        if major < 5 {
            let message = format!("the file is for FET {major}, whose rules have no weights in percent");
            return Err(root.error(message, "versions 5 to 7 are read: open it in FET 5 and save it again"));
        }
        if major > 7 {
            root.warn(format!("the file is for FET {major}, and is read as one for FET 7"));
        }
        let letters = rest.chars().take_while(char::is_ascii_alphabetic);
        let suffix = if major == 5 { letters.collect() } else { String::new() };
        let mode = match root.optional("Mode")? {
            Some(mode) => Self::named_mode(mode)?,
            None if ["ma", "algeria", "morocco"].contains(&suffix.as_str()) => Mode::HalfDays,
            None if suffix == "mathmake" => Mode::Terms,
            None if suffix == "bp" => Mode::Blocks,
            None => Mode::Official,
        };
        Ok(Self { number: (major, parts.next().flatten().unwrap_or(0)), mode, suffix })
    }

    fn named_mode(mode: Element<'_>) -> Result<Mode> {
        match mode.value()?.text {
            "Official" => Ok(Mode::Official),
            "Block_Planning" => Ok(Mode::Blocks),
            "Mornings_Afternoons" => Ok(Mode::HalfDays),
            "Terms" => Ok(Mode::Terms),
            _ => Err(mode.error(
                format!("the mode {} is not known", mode.value()?),
                "write Official, Mornings_Afternoons, Terms or Block_Planning",
            )),
        }
    }

    /// Whether some rules on days mean real days, without saying so.
    pub(in crate::fet) fn has_old_half_days(&self) -> bool {
        self.mode == Mode::HalfDays && self.number.0 == 5 && !self.suffix.is_empty()
    }

    /// Whether a teacher works only one half of a day unless the file says otherwise.
    pub(super) fn has_exclusive_teachers(&self) -> bool {
        self.suffix == "morocco"
    }
}
