//! The days of the week, numbered from 0 for Monday, and their names in some languages.

/// From Monday, in lower case and without accents. English comes first.
const LANGUAGES: [&str; 22] = [
    "monday tuesday wednesday thursday friday saturday sunday",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "lunes martes miercoles jueves viernes sabado domingo",
    "dilluns dimarts dimecres dijous divendres dissabte diumenge",
    "segunda terca quarta quinta sexta sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "luni marti miercuri joi vineri sambata duminica",
    "mandag tirsdag onsdag torsdag fredag lordag sondag",
    "mandag tisdag onsdag torsdag fredag lordag sondag",
    "maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai",
    "poniedzialek wtorek sroda czwartek piatek sobota niedziela",
    "pondeli utery streda ctvrtek patek sobota nedele",
    "hetfo kedd szerda csutortok pentek szombat vasarnap",
    "pazartesi sali carsamba persembe cuma cumartesi pazar",
    "senin selasa rabu kamis jumat sabtu minggu",
    "δευτερα τριτη τεταρτη πεμπτη παρασκευη σαββατο κυριακη",
    "понедельник вторник среда четверг пятница суббота воскресенье",
    "الاثنين الثلاثاء الاربعاء الخميس الجمعة السبت الاحد",
    "星期一 星期二 星期三 星期四 星期五 星期六 星期日",
    "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
];
/// Each letter, and then its forms with accents.
const ACCENTS: [&str; 16] = [
    "aáàâãåäăą",
    "cçč",
    "eéèêěę",
    "iíìı",
    "lł",
    "oóöøő",
    "rř",
    "sśşš",
    "tțţ",
    "uúü",
    "yý",
    "αά",
    "εέ",
    "ηή",
    "ιί",
    "اأإ",
];

/// The English name.
pub(crate) fn name(weekday: i64) -> String {
    let name = LANGUAGES[0].split(' ').nth(weekday as usize).unwrap_or_default();
    name[..1].to_uppercase() + &name[1..]
}

/// For an English name, or two letters or more of one.
pub(crate) fn in_english(word: &str) -> Option<i64> {
    in_language(LANGUAGES[0], &word.trim().to_lowercase())
}

/// The weekday that each name tells, if they all tell one, and the languages in which they do agree.
pub(crate) fn told_by<'a>(names: impl Iterator<Item = &'a str>) -> Option<Vec<i64>> {
    let names: Vec<String> = names.map(plain).collect();
    let read = |language: &str, name: &str| {
        unanimous(name.split(|letter: char| !letter.is_alphabetic()).filter_map(|word| in_language(language, word)))
    };
    let read_all = |language: &str| names.iter().map(|name| read(language, name)).collect::<Option<Vec<_>>>();
    // With so many languages, a word that every name shares may well start some weekday by chance.
    let varies = |weekdays: &Vec<i64>| weekdays.iter().any(|&weekday| weekday != weekdays[0]);
    read_all(LANGUAGES[0]).or_else(|| unanimous(LANGUAGES.into_iter().filter_map(read_all).filter(varies)))
}

fn in_language(language: &str, word: &str) -> Option<i64> {
    let days = || (0..).zip(language.split(' '));
    let whole = days().find(|&(_, day)| day == word).map(|(weekday, _)| weekday);
    let begun = days().filter(|(_, day)| word.chars().nth(1).is_some() && day.starts_with(word));
    whole.or_else(|| unanimous(begun.map(|(weekday, _)| weekday)))
}

fn unanimous<T: PartialEq>(mut answers: impl Iterator<Item = T>) -> Option<T> {
    answers.next().filter(|first| answers.all(|answer| answer == *first))
}

fn plain(name: &str) -> String {
    let base = |letter| ACCENTS.iter().find(|forms| forms.contains(letter)).and_then(|forms| forms.chars().next());
    name.to_lowercase().chars().map(|letter| base(letter).unwrap_or(letter)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_tell_weekdays_only_if_all_of_them_do() {
        let told = |names: &str| told_by(names.split(','));
        assert_eq!(told("Lundi,Mardi,Jeudi,Vendredi"), Some(vec![0, 1, 3, 4]));
        assert_eq!(told("Terça-feira,SÁBADO"), Some(vec![1, 5]));
        assert_eq!(told("ma,di,do"), Some(vec![0, 1, 3]));
        assert_eq!(told("week 1 Sun,Thurs_2,Mon B"), Some(vec![6, 3, 0]));
        assert_eq!(told("Cuma,Cumartesi,Pazar"), Some(vec![4, 5, 6]));
        assert_eq!(
            [told("Day 1,Day 2"), told("Mon,Extra"), told("Mon-Tue"), told("Sel 1,Sel 2")],
            [None, None, None, None]
        );
    }
}
