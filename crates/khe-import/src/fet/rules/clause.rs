//! One constraint of a file, and the fields that many types share.

use khe_platform::{EventId, ResourceId};

use crate::error::{ImportError, Result};
use crate::fet::draft::{Span, Terms};
use crate::fet::school::{Kind, School, Unit, label, sorted};
use crate::fet::xml::Element;

/// Why a constraint is not encoded. One that is unsupported has added nothing to the instance.
pub(super) enum Refusal {
    Broken(ImportError),
    Unsupported(&'static str),
}

impl From<ImportError> for Refusal {
    fn from(error: ImportError) -> Self {
        Self::Broken(error)
    }
}

pub(super) type Outcome = std::result::Result<(), Refusal>;

/// Whom a rule binds, as the start of its type's name says.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    Teacher,
    Teachers,
    StudentsSet,
    Students,
    Nobody,
}

pub(super) struct Clause<'a> {
    pub(super) school: &'a School<'a>,
    pub(super) element: Element<'a>,
    /// As the file spells it, less `Constraint`.
    pub(super) type_name: &'a str,
    /// Its type's name in the table.
    pub(super) row_name: &'static str,
    pub(super) scope: Scope,
    /// `None` if it is hard.
    pub(super) weight: Option<u32>,
    pub(super) unit: Unit,
}

impl<'a> Clause<'a> {
    pub(super) fn is_hard(&self) -> bool {
        self.weight.is_none()
    }

    pub(super) fn terms(&self, name: impl Into<String>) -> Terms<'a> {
        Terms { weight: self.weight, ..Terms::hard(self.type_name, name) }
    }

    /// A limit. One too large to be stored is as far out of reach as the largest that can be.
    pub(super) fn number(&self, tag: &str) -> Result<usize> {
        Ok(self.element.child(tag)?.number()?.min(khe_platform::limits::MAX_AMOUNT) as usize)
    }

    /// The times of each day, half day or term that the rule counts in.
    pub(super) fn periods(&self) -> Vec<Span> {
        self.periods_of(self.unit)
    }

    pub(super) fn periods_of(&self, unit: Unit) -> Vec<Span> {
        self.school.week.periods(unit).into_iter().map(Span::from_iter).collect()
    }

    pub(super) fn noun(&self) -> &'static str {
        self.school.week.noun(self.unit)
    }

    pub(super) fn binds_teachers(&self) -> bool {
        matches!(self.scope, Scope::Teacher | Scope::Teachers)
    }

    /// The teachers or the subgroups that the rule binds, each on its own.
    pub(super) fn people(&self) -> Result<Vec<ResourceId>> {
        let school = self.school;
        Ok(match self.scope {
            Scope::Teacher => vec![school.teachers.get(self.element.child("Teacher")?)?.resource],
            Scope::StudentsSet => school.students.get(self.element.child("Students")?)?.subgroups.clone(),
            Scope::Teachers => school.members_of(Kind::Teacher).collect(),
            Scope::Students => school.members_of(Kind::Subgroup).collect(),
            Scope::Nobody => Vec::new(),
        })
    }

    /// Those of its people who have activities.
    pub(super) fn busy_people(&self) -> Result<Vec<ResourceId>> {
        let mut people = self.people()?;
        people.retain(|&person| !self.school.members[person].activities.is_empty());
        Ok(people)
    }

    /// The active ones among the activities that the rule lists.
    pub(super) fn activities(&self) -> Result<Vec<EventId>> {
        self.activities_in(self.element)
    }

    pub(super) fn activities_in(&self, list: Element<'_>) -> Result<Vec<EventId>> {
        self.listed_in(list).map(sorted)
    }

    /// The same in the order of the file.
    pub(super) fn listed_in(&self, list: Element<'_>) -> Result<Vec<EventId>> {
        let ids = list.counted("Number_of_Activities", "Activity_Id")?;
        let found = ids.into_iter().map(|id| self.school.find_activity(id)).collect::<Result<Vec<_>>>()?;
        Ok(found.into_iter().flatten().collect())
    }

    /// The activities in some fields, if all are active.
    pub(super) fn named(&self, tags: &[&str]) -> Result<Option<Vec<EventId>>> {
        let each = tags.iter().map(|tag| self.school.find_activity(self.element.child(tag)?));
        Ok(each.collect::<Result<Vec<_>>>()?.into_iter().collect())
    }

    /// The activities of a rule on one activity, or of one that chooses them by their teacher, subject and so on. The
    /// words say how they were chosen.
    pub(super) fn chosen(&self) -> Result<(Vec<EventId>, String)> {
        if !self.row_name.starts_with("Activities") && !self.row_name.starts_with("Subactivities") {
            return Ok((self.named(&["Activity_Id"])?.unwrap_or_default(), String::new()));
        }
        let (school, element) = (self.school, self.element);
        let teacher = school.teachers.find_optional(element, "Teacher")?;
        let students = school.students.find_optional(element, "Students")?;
        let subject = school.subjects.find_optional(element, "Subject")?;
        let tag = school.tags.find_optional(element, "Activity_Tag")?;
        let duration = element.optional_number("Duration")?;
        let is_by_component = self.row_name.starts_with("Subactivities");
        let component = is_by_component.then(|| element.child("Component_Number")?.number()).transpose()?;
        let matching = school.activities.entries().filter(|(_, it)| {
            teacher.is_none_or(|teacher| it.teachers.contains(&school.teachers[teacher].resource))
                && subject.is_none_or(|subject| it.subject == subject)
                && tag.is_none_or(|tag| it.tags.contains(&tag))
                && duration.is_none_or(|duration| it.duration == duration as usize)
                && component.is_none_or(|part| i64::from(it.number) - i64::from(it.first_number) + 1 == i64::from(part))
                && students.is_none_or(|set| school.students[set].subgroups.iter().any(|&one| it.is_attended_by(one)))
        });
        let activities = Vec::from_iter(matching.map(|(id, _)| id));
        if activities.is_empty() {
            element.warn(format!("<{}> matches no activity, which FET refuses", element.tag()));
        }
        let words = [
            component.map(|component| format!("part {component} of")),
            duration.map(|duration| format!("{duration}-hour")),
            Some(subject.map_or("activities", |subject| school.subjects.name(subject)).to_owned()),
            tag.map(|tag| format!("tagged {}", school.tags.name(tag))),
            students.map(|students| format!("for {}", school.students.name(students))),
            teacher.map(|teacher| format!("with {}", school.teachers.name(teacher))),
        ];
        Ok((activities, format!(": {}", label(&Vec::from_iter(words.into_iter().flatten()).join(" ")))))
    }

    /// The times in a list of days and hours, whose items are `tag`.
    pub(super) fn times(&self, tag: &str) -> Result<Span> {
        self.times_in(self.element, tag)
    }

    pub(super) fn times_in(&self, list: Element<'_>, tag: &str) -> Result<Span> {
        let slots = list.counted(&format!("Number_of_{tag}s"), tag)?;
        Ok(sorted(slots.into_iter().map(|slot| self.school.week.time(slot)).collect::<Result<Vec<_>>>()?))
    }

    /// The times of each of the rule's periods that are within its interval of hours, and words for that interval.
    pub(super) fn interval(&self) -> Result<(Vec<Span>, String)> {
        let week = &self.school.week;
        let start = week.hours.find(self.element.child("Interval_Start_Hour")?)?;
        let end = week.hours.find_optional(self.element, "Interval_End_Hour")?.unwrap_or(week.hours.len());
        if end <= start {
            let help = "the end is the first hour after the interval, or empty for the end of the day";
            return Err(self.element.error("the interval ends before it starts", help));
        }
        let mut periods = self.periods();
        periods.iter_mut().for_each(|times| times.retain(|&time| (start..end).contains(&week.split(time).1)));
        Ok((periods, format!("from {} to {}", week.hours.label(start), week.hours.label(end - 1))))
    }

    pub(super) fn tag(&self, field: &str) -> Result<usize> {
        self.school.tags.find(self.element.child(field)?)
    }

    /// A person's activities that have a tag.
    pub(super) fn tagged(&self, person: ResourceId, tag: usize) -> Vec<EventId> {
        let has_tag = |activity: &EventId| self.school.activities[*activity].tags.contains(&tag);
        self.school.members[person].activities.iter().copied().filter(has_tag).collect()
    }
}
