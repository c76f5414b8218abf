//! The invented school that `khe new school` writes.

use super::columns::{BELLS, CLASSES, DAYS, LESSONS, ROOMS, RULES, TEACHERS};
use crate::workbook::sheets::Content;

/// Class, Subject, Periods, Teacher, Split, Room, Block, Times, Fixed.
const LESSON_ROWS: &str = "
    7A | English | 5 | Abbott
    7A | Maths | 5 | Chen | | | | 1-5
    7A | Science | 4 | Farouk | 2+1+1 | Lab
    7A | History | 2 | Hughes
    7A | Geography | 2 | ?
    7A | Art | 2 | Lien | 2 | Studio
    7A | Music | 1 | Moreau | | Hall
    7A Red | Computing | 2 | Nowak | 2 | IT room
    7A Blue | Computing | 2 | Nowak | 2 | IT room
    7A Red | Design | 2 | Ortiz | 2 | Workshop
    7A Blue | Design | 2 | Ortiz | 2 | Workshop
    7B | English | 5 | Baker
    7B | Maths | 5 | Diallo | | | | 1-5
    7B | Science | 4 | Garcia | 2+1+1 | Lab
    7B | History | 2 | Hughes
    7B | Geography | 2 | ?
    7B | Art | 2 | Lien | 2 | Studio
    7B | Music | 1 | Moreau | | Hall
    7B | Computing | 2 | Nowak | 2 | IT room
    7B | Design | 2 | Ortiz | 2 | Workshop
    7A, 7B | French | 3 | Moreau | | Room 1 | Languages 7
    7A, 7B | German | 3 | Keller | | Room 2 | Languages 7
    7A Boys, 7B Boys | Sport | 2 | Patel | 2 | Gym / Field | Sport 7
    7A Girls, 7B Girls | Sport | 2 | Quinn | 2 | Gym / Field | Sport 7
    8A | English | 5 | Abbott
    8A | Maths | 5 | Chen / Diallo | | | | 1-5
    8A | Science | 4 | Farouk | 2+2 | Lab
    8A | History | 2 | ?
    8A | Geography | 2 | Ito
    8A | Art | 2 | Lien | 2 | Studio
    8A | Drama | 1 | Abbott, Moreau | | Hall
    8A | Computing | 2 | Nowak | | IT room
    8A | Design | 2 | Ortiz | 2 | Workshop
    8A | Sport | 2 | Patel | 2 | Gym / Field
    8B | English | 5 | Baker
    8B | Maths | 5 | Chen / Diallo | | | | 1-5
    8B | Science | 4 | Garcia | 2+2 | Lab
    8B | History | 2 | ?
    8B | Geography | 2 | Ito
    8B | Art | 2 | Lien | 2 | Studio
    8B | Drama | 1 | Baker, Moreau | | Hall
    8B | Computing | 2 | Nowak | | IT room
    8B | Design | 2 | Ortiz | 2 | Workshop
    8B | Sport | 2 | Quinn | 2 | Gym / Field
    8A, 8B | French | 3 | Moreau | | Room 3 | Languages 8
    8A, 8B | German | 3 | Keller | | Room 4 | Languages 8
    7A, 7B, 8A, 8B | Assembly | 1 | Hughes | | Hall | | | Mon 1
";

const DAY_ROWS: &str = "
    Mon | 7
    Tue | 7
    Wed | 5
    Thu | 7
    Fri | 6
";

/// Period, Start, End, Break after, Day.
const PERIOD_ROWS: &str = "
    1 | 08:30 | 09:15
    2 | 09:20 | 10:05 | yes
    3 | 10:25 | 11:10
    4 | 11:15 | 12:00 | yes
    5 | 12:50 | 13:35
    6 | 13:40 | 14:25
    7 | 14:30 | 15:15
    5 | 12:15 | 13:00 | | Wed
";

/// Teacher, Away, Prefers free, Max per day, Min per day, Max in a row, Max days, Max gaps, Max periods, Subjects.
const TEACHER_ROWS: &str = "
    Abbott | | Fri 5-6 | 4 | | 3 | | | | English, Drama
    Baker | Tue 1-2 | | 4 | | 3 | | | | English, Drama
    Chen | | | 4 | | | | 4 | 10 | Maths
    Diallo | | 7 | 4 | | | | 4 | 10 | Maths
    Farouk | | | | | 4 | | | | Science
    Garcia | Wed | | | | 4 | | | | Science
    Hughes | | | | | | | | 9 | History, Geography
    Ito | | Mon | | 2 | | 4 | | 10 | Geography, History
    Keller | Tue | | | | | | | | German
    Lien | Mon-Tue | | 4 | | | | | | Art
    Moreau | | | 5 | | | | | | French, Music, Drama
    Nowak | | | | | | 4 | | | Computing
    Ortiz | | Wed | | | | | | | Design
    Patel | | | | | | 2 | | | Sport
    Quinn | | | | | | 2 | | | Sport
";

/// Class, Size, Home room, Away, Max per day, Min per day, Groups.
const CLASS_ROWS: &str = "
    7A | 28 | Room 1 | | 7 | 5 | Boys, Girls; Red, Blue
    7B | 24 | Room 2 | | 7 | 5 | Boys, Girls
    8A | 24 | Room 3 | | 7 | 5
    8B | 22 | Room 4 | Thu 7 | 7 | 5
";

/// Room, Kind, Size, Building, Away.
const ROOM_ROWS: &str = "
    Room 1 | Classroom | 30 | Main
    Room 2 | Classroom | 30 | Main
    Room 3 | Classroom | 26 | Main
    Room 4 | Classroom | 26 | Main
    Lab 1 | Lab | 30 | Annex
    Lab 2 | Lab | 24 | Annex
    IT room | | 24 | Annex
    Workshop | | 24 | Annex
    Studio | | 30 | Main
    Hall | | 120 | Main | 5
    Gym | | 40
    Field | | | | 1
";

const RULE_ROWS: &str = "
    Classes have no gaps | high
    Classes start in the first period | high
    A subject once a day | high
    Prefers free | medium
    Teachers have few gaps | low
    A lesson keeps its room | low
    Even days | low
    Few changes of building | off
";

pub(crate) fn example() -> Vec<Content> {
    let sheets = [&LESSONS, &DAYS, &BELLS, &TEACHERS, &CLASSES, &ROOMS, &RULES];
    let rows = [LESSON_ROWS, DAY_ROWS, PERIOD_ROWS, TEACHER_ROWS, CLASS_ROWS, ROOM_ROWS, RULE_ROWS];
    sheets.into_iter().zip(rows).map(|(sheet, rows)| Content::of_lines(sheet, rows)).collect()
}
