//! Activities: the lessons to be timetabled.

use khe_platform::{EventId, ResourceId};

use super::School;
use super::register::label;
use crate::encoding::sorted;
use crate::error::Result;
use crate::fet::xml::Element;
use crate::limits::{MAX_FET_ACTIVITIES, MAX_FET_REFERENCES};

/// More students sets than this are not named in an activity's name.
const MOST_NAMED: usize = 3;

pub(in crate::fet) struct Activity {
    /// Its `Id` in the file.
    pub(in crate::fet) number: u32,
    /// The number of the first activity of the split activity that it is part of, or else its own.
    pub(in crate::fet) first_number: u32,
    pub(in crate::fet) duration: usize,
    pub(in crate::fet) subject: usize,
    pub(in crate::fet) tags: Vec<usize>,
    pub(in crate::fet) teachers: Vec<ResourceId>,
    /// The sets that it names.
    pub(in crate::fet) students: Vec<usize>,
    pub(in crate::fet) subgroups: Vec<ResourceId>,
    /// How many seats it needs.
    pub(in crate::fet) size: u32,
    /// Its subject and its students, as in "Art 7A".
    pub(in crate::fet) course: String,
}

impl Activity {
    pub(in crate::fet) fn id(&self) -> String {
        format!("Activity_{}", self.number)
    }

    pub(in crate::fet) fn label(&self) -> String {
        label(&format!("{} #{}", self.course, self.number))
    }

    pub(in crate::fet) fn people(&self) -> impl Iterator<Item = ResourceId> {
        self.teachers.iter().chain(&self.subgroups).copied()
    }

    pub(in crate::fet) fn is_attended_by(&self, person: ResourceId) -> bool {
        self.teachers.contains(&person) || self.subgroups.binary_search(&person).is_ok()
    }
}

impl<'a> School<'a> {
    pub(super) fn read_activities(&mut self) -> Result<()> {
        let mut attendances = 0;
        for element in self.root.items("Activities_List", "Activity") {
            let id = element.child("Id")?;
            let activity = if element.is_active()? { Some(self.activity(element, id.number()?)?) } else { None };
            attendances += activity.as_ref().map_or(0, |it| it.people().count() * it.duration);
            let event = activity.map(|activity| self.activities.push(activity));
            if self.numbers.insert(id.number()?, event).is_some() {
                return Err(id.error(format!("activity {} is defined twice", id.number()?), "give each its own id"));
            }
            if self.numbers.len() > MAX_FET_ACTIVITIES {
                return Err(id.error("there are too many activities", format!("the limit is {MAX_FET_ACTIVITIES}")));
            }
            if attendances > MAX_FET_REFERENCES / 10 {
                let help = format!("the limit is {}, summed over teachers and subgroups", MAX_FET_REFERENCES / 10);
                return Err(id.error("the activities take too many hours", help));
            }
        }
        for (event, activity) in self.activities.entries() {
            activity.people().for_each(|person| self.members[person].activities.push(event));
        }
        Ok(())
    }

    fn activity(&self, element: Element<'a>, number: u32) -> Result<Activity> {
        let named = |tag| element.all(tag).filter(|name| !name.text().is_ok_and(str::is_empty));
        let teachers =
            named("Teacher").map(|name| Ok(self.teachers.get(name)?.resource)).collect::<Result<Vec<_>>>()?;
        let students = sorted(named("Students").map(|name| self.students.find(name)).collect::<Result<Vec<_>>>()?);
        let tags = named("Activity_Tag").map(|name| self.tags.find(name)).collect::<Result<Vec<_>>>()?;
        let subject = self.subjects.find(element.child("Subject")?)?;
        let (written, hours) = (element.child("Duration")?, self.week.hours.len());
        let duration = written.number()? as usize;
        if !(1..=hours).contains(&duration) {
            let message = format!("activity {number} lasts {duration} hours");
            return Err(
                written.error(message, format!("an activity lasts 1 to {hours} hours, since it is within a day"))
            );
        }
        let seats = students.iter().fold(0, |sum: u32, &set| sum.saturating_add(self.students[set].size));
        let sets = Vec::from_iter(students.iter().take(MOST_NAMED).map(|&set| self.students.name(set))).join("+");
        let more = if students.len() > MOST_NAMED { "+…" } else { "" };
        Ok(Activity {
            number,
            first_number: element.optional_number("Activity_Group_Id")?.filter(|&it| it > 0).unwrap_or(number),
            duration,
            subject,
            tags: sorted(tags),
            teachers: sorted(teachers),
            subgroups: sorted(students.iter().flat_map(|&set| self.students[set].subgroups.iter().copied())),
            students,
            size: element.optional_number("Number_of_Students")?.unwrap_or(seats),
            course: label(&format!("{} {sets}{more}", self.subjects.name(subject))),
        })
    }

    /// The activity whose id an element holds, unless it is switched off.
    pub(in crate::fet) fn find_activity(&self, id: Element<'_>) -> Result<Option<EventId>> {
        let number = id.number()?;
        self.numbers.get(&number).copied().ok_or_else(|| {
            id.error(format!("activity {number} is not defined"), "correct the id, or remove it from the rule")
        })
    }

    /// Whether someone attends all of some activities, so that they never overlap.
    pub(in crate::fet) fn all_share_someone(&self, activities: &[EventId]) -> bool {
        let attends_all = |person| activities.iter().all(|&it| self.activities[it].is_attended_by(person));
        activities.first().is_none_or(|&first| self.activities[first].people().any(attends_all))
    }
}
