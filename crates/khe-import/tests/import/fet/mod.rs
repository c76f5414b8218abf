//! Schools from FET. `.ci/fet_rules.py` also holds each type of constraint against FET itself.

mod files;
mod locks;
mod rules;

use khe_import::fet::{self, Imported, Options};
use khe_import::{ImportError, Source};
use khe_platform::check::evaluate;
use khe_platform::{Instance, Timetable};

/// Four days of four hours. Ada teaches activities 1 to 3, of which 3 lasts two hours, and Bo teaches 4.
const SCHOOL: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<fet version="6.8.5">
<Days_List><Day><Name>D0</Name></Day><Day><Name>D1</Name></Day><Day><Name>D2</Name></Day><Day><Name>D3</Name></Day></Days_List>
<Hours_List><Hour><Name>H0</Name></Hour><Hour><Name>H1</Name></Hour><Hour><Name>H2</Name></Hour><Hour><Name>H3</Name></Hour></Hours_List>
<Subjects_List><Subject><Name>Art</Name></Subject><Subject><Name>Maths</Name></Subject></Subjects_List>
<Activity_Tags_List><Activity_Tag><Name>Wet</Name></Activity_Tag><Activity_Tag><Name>Dry</Name></Activity_Tag></Activity_Tags_List>
<Teachers_List><Teacher><Name>Ada</Name></Teacher><Teacher><Name>Bo</Name></Teacher></Teachers_List>
<Students_List>
<Year><Name>Y1</Name><Number_of_Students>20</Number_of_Students><Group><Name>A</Name></Group><Group><Name>B</Name></Group></Year>
<Year><Name>Y2</Name></Year>
</Students_List>
<Activities_List>
<Activity><Id>1</Id><Teacher>Ada</Teacher><Subject>Art</Subject><Activity_Tag>Wet</Activity_Tag><Students>Y1</Students><Duration>1</Duration></Activity>
<Activity><Id>2</Id><Teacher>Ada</Teacher><Subject>Art</Subject><Activity_Tag>Wet</Activity_Tag><Students>Y1</Students><Duration>1</Duration></Activity>
<Activity><Id>3</Id><Teacher>Ada</Teacher><Subject>Maths</Subject><Students>Y1</Students><Students>A</Students><Duration>2</Duration></Activity>
<Activity><Id>4</Id><Teacher>Bo</Teacher><Subject>Maths</Subject><Activity_Tag>Dry</Activity_Tag><Students>Y2</Students><Duration>1</Duration></Activity>
<Activity><Id>5</Id><Subject>Gone</Subject><Active>false</Active></Activity>
</Activities_List>
<Rooms_List>
<Room><Name>R1</Name></Room><Room><Name>R2</Name></Room><Room><Name>Tiny</Name><Capacity>5</Capacity></Room>
<Room><Name>V</Name><Virtual>true</Virtual><Set_of_Real_Rooms><Real_Room>R1</Real_Room></Set_of_Real_Rooms><Set_of_Real_Rooms><Real_Room>R2</Real_Room><Real_Room>Tiny</Real_Room></Set_of_Real_Rooms></Room>
</Rooms_List>
<Time_Constraints_List>
</Time_Constraints_List>
</fet>
"#;

/// The school with rules such as `BreakTimes 100 Break_Time=0.2; ...`, in which `0.2` is day 0 and hour 2.
fn school(rules: &str) -> String {
    let field = |field: &str| {
        let (tag, value) = field.split_once('=').unwrap();
        let slot = |(day, hour)| format!("<Day>D{day}</Day><Hour>H{hour}</Hour>");
        format!("<{tag}>{}</{tag}>", value.split_once('.').map_or(value.to_owned(), slot))
    };
    let rule = |rule: &str| {
        let mut words = rule.split_whitespace();
        let (name, weight) = (words.next()?, words.next()?);
        let fields = String::from_iter(words.map(field));
        Some(format!("<Constraint{name}><Weight_Percentage>{weight}</Weight_Percentage>{fields}</Constraint{name}>\n"))
    };
    let end = "</Time_Constraints_List>";
    SCHOOL.replace(end, &(String::from_iter(rules.split(';').filter_map(rule)) + end))
}

/// Removable locks for activities 1 and on, from places such as `0.2`, `0.2@R1` and `0.2@V+R1+R2`.
fn locks(places: &str) -> String {
    let lock = |(id, place): (u32, &str)| {
        let (start, rooms) = place.split_once('@').unwrap_or((place, ""));
        let ((day, hour), head) =
            (start.split_once('.').unwrap(), format!("100 Activity_Id={id} Permanently_Locked=false"));
        let room = format!(";ActivityPreferredRoom {head} Room={}", rooms.replace('+', " Real_Room="));
        format!(
            ";ActivityPreferredStartingTime {head} Day=D{day} Hour=H{hour}{}",
            if rooms.is_empty() { "" } else { &room }
        )
    };
    (1..).zip(places.split(' ')).map(lock).collect()
}

fn read(text: &str, set: fn(&mut Options)) -> Result<Imported, ImportError> {
    let mut options = Options::default();
    set(&mut options);
    fet::read(Source::new("school.fet", text), &options)
}

fn instance(text: &str) -> Instance {
    read(text, |_| ()).unwrap().archive.instances.remove(0)
}

fn timetable_of(imported: &Imported) -> Timetable {
    imported.archive.groups[0].solutions[0].timetable().unwrap().clone()
}

fn timetable(text: &str) -> Timetable {
    timetable_of(&read(text, |options| options.locks_as_solution = true).unwrap())
}

/// The soft cost of a timetable, unless it has a hard cost.
fn verdict(timetable: &Timetable) -> Option<i64> {
    let cost = evaluate(timetable).cost();
    (cost.hard == 0).then_some(cost.soft)
}

fn is_standard(instance: &Instance) -> bool {
    instance.constraints().iter().all(|constraint| constraint.extension().is_none())
}
