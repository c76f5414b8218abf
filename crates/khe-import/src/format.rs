//! Telling a file's format from its content. This is the one place that does.

use std::fmt;

use crate::Source;
use crate::error::Result;

/// A format that khe reads, or that is easily taken for one. It displays as "an INRC-II file".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// XHSTT or XESTT.
    Archive,
    /// A Curtois-Qu instance.
    Cq14,
    /// The same in XML, which is not read.
    Cq14Xml,
    /// An INRC-2010 instance.
    Inrc1,
    /// An INRC-2010 roster.
    Inrc1Roster,
    /// An INRC-2010 instance as text, which is not read.
    Inrc1Text,
    /// An INRC-II scenario, history, week or roster.
    Inrc2,
    /// The same in JSON, which is not read.
    Inrc2Json,
    /// The same in XML, which is not read.
    Inrc2Xml,
    /// A school for FET.
    Fet,
}

impl Format {
    /// The format that a text starts like. The rest of it may have faults.
    pub fn of(text: &str) -> Option<Self> {
        let text = text.trim_start_matches('\u{FEFF}').trim_start();
        let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
        if text.starts_with('{') {
            let keys = ["\"numberOfWeeks\"", "\"nurseHistory\"", "\"requirementOnMonday\"", "\"shiftOffRequests\""];
            return (has(&keys) || has(&["\"scenario\""]) && has(&["\"assignments\""])).then_some(Self::Inrc2Json);
        }
        if text.starts_with('<') {
            return match root(text)?.to_ascii_lowercase().as_str() {
                "highschooltimetablearchive"
                | "employeeschedulearchive"
                | "extendedtimetablearchive"
                | "solutiongroup" => Some(Self::Archive),
                // Curtois and Qu's XML has the same root as the competition's.
                "schedulingperiod" if !has(&["<ContractID"]) && has(&["<Duration>"]) => Some(Self::Cq14Xml),
                "schedulingperiod" if has(&["<MaxSeq ", "<MinSeq ", "<MinRestTime", "<TimeUnits"]) => {
                    Some(Self::Cq14Xml)
                }
                "schedulingperiod" => Some(Self::Inrc1),
                "solution" if has(&["<SchedulingPeriodID"]) => Some(Self::Inrc1Roster),
                "solution" if has(&["<Scenario"]) => Some(Self::Inrc2Xml),
                "scenario" | "history" | "weekdata" if has(&["Nurse", "<Requirement"]) => Some(Self::Inrc2Xml),
                "fet" => Some(Self::Fet),
                _ => None,
            };
        }
        let is_comment = |line: &str| line.is_empty() || line.starts_with('#') || line.starts_with("//");
        let first = text.lines().map(str::trim).find(|line| !is_comment(line))?;
        let word = first.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next()?;
        match word.to_ascii_uppercase().as_str() {
            word if word.starts_with("SECTION_") => Some(Self::Cq14),
            "SCHEDULING_PERIOD" => Some(Self::Inrc1Text),
            "SCENARIO" if first.contains('=') => Some(Self::Inrc2),
            "HISTORY" | "WEEK_DATA" | "SOLUTION" if first == word => Some(Self::Inrc2),
            _ => None,
        }
    }

    /// What to do with a file of this format.
    pub fn advice(self, file: &str) -> String {
        let is_plain = file.chars().all(|letter| letter.is_alphanumeric() || "/\\._-:".contains(letter));
        let file = if is_plain { file.to_owned() } else { format!("\"{file}\"") };
        let inrc2 = "`khe import inrc2 SCENARIO HISTORY WEEK... -o FILE`";
        match self {
            Self::Archive => "it needs no import: give it to `khe solve` or any other command".to_owned(),
            Self::Cq14 => format!("convert it with `khe import cq14 {file} -o FILE`"),
            Self::Inrc1 => format!("convert it with `khe import inrc1 {file} -o FILE`"),
            Self::Inrc1Roster => format!("convert it with `khe import inrc1 INSTANCE --solution {file} -o FILE`"),
            Self::Inrc2 => format!("convert it together with the others, with {inrc2}"),
            Self::Cq14Xml => "only the text spelling is read: give the .txt file to `khe import cq14`".to_owned(),
            Self::Inrc1Text => "only the XML spelling is read: give the .xml file to `khe import inrc1`".to_owned(),
            Self::Inrc2Json | Self::Inrc2Xml => {
                format!("only the text spelling is read: give the .txt files to {inrc2}")
            }
            Self::Fet => format!("convert it with `khe import fet {file} -o FILE`"),
        }
    }

    /// Refuses a file that is plainly not for this format's reader. The reader says which of its files it wants where.
    pub(crate) fn admit(self, source: Source<'_>) -> Result<()> {
        match Self::of(source.text()?) {
            Some(found) if found != self && (self, found) != (Self::Inrc1, Self::Inrc1Roster) => {
                Err(source.error(format!("this is {found}")).help(found.advice(source.name())))
            }
            _ => Ok(()),
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Archive => "an XHSTT or XESTT archive",
            Self::Cq14 => "a Curtois-Qu instance",
            Self::Cq14Xml => "a Curtois-Qu instance in XML",
            Self::Inrc1 => "an INRC-2010 instance",
            Self::Inrc1Roster => "an INRC-2010 roster",
            Self::Inrc1Text => "an INRC-2010 instance as text",
            Self::Inrc2 => "an INRC-II file",
            Self::Inrc2Json => "an INRC-II file in JSON",
            Self::Inrc2Xml => "an INRC-II file in XML",
            Self::Fet => "a FET file",
        })
    }
}

/// The name of the first element, without any prefix.
fn root(mut xml: &str) -> Option<&str> {
    loop {
        xml = xml.split_once('<')?.1;
        if let Some(comment) = xml.strip_prefix("!--") {
            xml = comment.split_once("-->")?.1;
        } else if !xml.starts_with(['!', '?']) {
            return xml
                .split(|letter: char| letter.is_whitespace() || "/>".contains(letter))
                .next()?
                .rsplit(':')
                .next();
        }
    }
}
