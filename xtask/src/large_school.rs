//! A school of any size, shaped like the largest of XHSTT-2014: single students, and rooms to assign.
//!
//! Any lesson may use any room of its kind, so lessons × rooms grows with the square of the size. A structure that
//! spells that product out shows up here.

use anyhow::Result;
use khe_platform::*;

const DAYS: usize = 10;
const PERIODS_A_DAY: usize = 5;
/// At size 1.
const CLASSES: usize = 30;
const STUDENTS_A_CLASS: usize = 24;
const TEACHERS_A_CLASS: usize = 3;
const COURSES_A_CLASS: usize = 10;
/// The last courses of each class draw their students from a band of classes.
const ELECTIVES: usize = 3;
const CLASSES_A_BAND: usize = 3;
const LESSONS_A_COURSE: usize = 4;
const ROLE: &str = "Room";

/// Some resources of one type, and their group.
struct Pool {
    group: ResourceGroupId,
    members: Vec<ResourceId>,
}

struct School {
    builder: InstanceBuilder,
    days: Vec<TimeGroupId>,
    room: ResourceTypeId,
    students: Pool,
    teachers: Pool,
    /// Classrooms and labs, each with the lessons that need one.
    rooms: [(Pool, EventGroupId); 2],
    courses: Vec<EventGroupId>,
}

pub(crate) fn generate(size: usize) -> Result<Instance> {
    let classes = CLASSES * size;
    let mut builder = InstanceBuilder::new(format!("generated-{size}x"));
    let days = (0..DAYS).map(|day| add_day(&mut builder, day)).collect();
    let [student, teacher, room] =
        ["Student", "Teacher", "Room"].map(|id| builder.resource_types.push(ResourceType::new(id)));
    let students = add_pool(&mut builder, "Student", student, classes * STUDENTS_A_CLASS);
    let teachers = add_pool(&mut builder, "Teacher", teacher, classes * TEACHERS_A_CLASS);
    let rooms = [("Classroom", classes * 3 / 2), ("Lab", classes / 2)].map(|(kind, count)| {
        let lessons = builder.event_groups.push(EventGroup::new(format!("In{kind}"), EventGroupKind::Other));
        (add_pool(&mut builder, kind, room, count), lessons)
    });
    let mut school = School { builder, days, room, students, teachers, rooms, courses: Vec::new() };
    for class in 0..classes {
        (0..COURSES_A_CLASS).for_each(|subject| school.add_course(class, subject));
    }
    school.add_event_constraints();
    school.add_resource_constraints();
    Ok(school.builder.build()?)
}

fn add_day(builder: &mut InstanceBuilder, number: usize) -> TimeGroupId {
    let day = builder.time_groups.push(TimeGroup::new(format!("Day{number}"), TimeGroupKind::Day));
    for period in 0..PERIODS_A_DAY {
        let mut time = Time::new(format!("Day{number}-{period}"));
        time.day = Some(day);
        builder.times.push(time);
    }
    day
}

fn add_pool(builder: &mut InstanceBuilder, kind: &str, resource_type: ResourceTypeId, count: usize) -> Pool {
    let group = builder.resource_groups.push(ResourceGroup::new(format!("{kind}s"), resource_type));
    let add = |number| {
        let mut resource = Resource::new(format!("{kind}{number}"), resource_type);
        resource.groups.push(group);
        builder.resources.push(resource)
    };
    Pool { group, members: (0..count).map(add).collect() }
}

impl School {
    fn add_course(&mut self, class: usize, subject: usize) {
        let id = format!("Class{class}-Subject{subject}");
        let course = self.builder.event_groups.push(EventGroup::new(&id, EventGroupKind::Course));
        self.courses.push(course);
        let teachers = &self.teachers.members;
        let teacher = teachers[(class * TEACHERS_A_CLASS + subject * 7) % teachers.len()];
        let attending: Vec<_> = self.students_of(class, subject).into_iter().chain([teacher]).collect();
        for lesson in 0..LESSONS_A_COURSE {
            let mut event = Event::new(format!("{id}-{lesson}"), 1);
            event.course = Some(course);
            event.groups.push(self.rooms[usize::from(subject < 2)].1);
            event.resources.extend(attending.iter().copied().map(EventResource::preassigned));
            event.resources.push(EventResource::open(ROLE, self.room));
            self.builder.events.push(event);
        }
    }

    /// Each elective deals a band's students out in another way, so that few students share a timetable.
    fn students_of(&self, class: usize, subject: usize) -> Vec<ResourceId> {
        let in_band = STUDENTS_A_CLASS * CLASSES_A_BAND;
        let band = &self.students.members[class / CLASSES_A_BAND * in_band..][..in_band];
        let elective = subject.checked_sub(COURSES_A_CLASS - ELECTIVES);
        let run = elective.map_or(STUDENTS_A_CLASS, |elective| 1 << elective);
        band.chunks(run).skip(class % CLASSES_A_BAND).step_by(CLASSES_A_BAND).flatten().copied().collect()
    }

    fn add_event_constraints(&mut self) {
        let lessons = || Events::of_groups(self.rooms.iter().map(|&(_, lessons)| lessons));
        let (role, groups) = (|| ROLE.to_owned(), || self.courses.clone());
        let time_groups = self.days.iter().map(|&day| (day, Limits::new(0, 1))).collect();
        let constraints = &mut self.builder.constraints;
        constraints.push(Constraint::hard("AssignTimes", Rule::AssignTime { events: lessons() }));
        constraints.push(Constraint::hard("AssignRooms", Rule::AssignResource { events: lessons(), role: role() }));
        constraints.push(Constraint::soft("OnceADay", 3, Rule::SpreadEvents { groups: groups(), time_groups }));
        constraints.push(Constraint::soft(
            "SameRoom",
            1,
            Rule::AvoidSplitAssignments { groups: groups(), role: role() },
        ));
        for (kind, (rooms, lessons)) in self.rooms.iter().enumerate() {
            let (events, preferred) = (Events::of_groups([*lessons]), Resources::of_groups([rooms.group]));
            let rule = Rule::PreferResources { events, preferred, role: role() };
            constraints.push(Constraint::hard(format!("RoomKind{kind}"), rule));
        }
    }

    fn add_resource_constraints(&mut self) {
        let people = [self.students.group, self.teachers.group];
        let everyone = people.into_iter().chain(self.rooms.iter().map(|(rooms, _)| rooms.group));
        let clashes = Rule::AvoidClashes { resources: Resources::of_groups(everyone) };
        let idle = Rule::LimitIdleTimes {
            resources: Resources::of_groups(people),
            time_groups: self.days.clone(),
            limits: Limits::new(0, 0),
        };
        let days_off = Rule::ClusterBusyTimes {
            resources: Resources::of_groups([self.teachers.group]),
            history: None,
            repeat: None,
            time_groups: self.days.iter().map(|&day| (day, Polarity::Positive)).collect(),
            limits: Limits::new(0, 8),
            allow_zero: false,
        };
        let constraints = &mut self.builder.constraints;
        constraints.push(Constraint::hard("NoClashes", clashes));
        constraints.push(Constraint::soft("NoGaps", 1, idle));
        constraints.push(Constraint::soft("DaysOff", 2, days_off));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_student_takes_each_subject_once() {
        let school = generate(2).unwrap();
        let mut lessons = IdVec::<ResourceId, usize>::filled(0, school.resources().len());
        for slot in school.events().ids().flat_map(|event| school.slots(event)) {
            slot.preassigned.into_iter().for_each(|resource| lessons[resource] += 1);
        }
        let mut students = lessons.iter().take(2 * CLASSES * STUDENTS_A_CLASS);
        assert!(students.all(|&count| count == COURSES_A_CLASS * LESSONS_A_COURSE));
    }
}
