use std::collections::BTreeMap;

use insta::assert_snapshot;
use khe_import::Source;
use khe_platform::check::evaluate;
use khe_platform::{EventId, Id, Instance, Solution};
use khe_testkit::{check_curtois_qu, random_roster};

use crate::Sample;

pub(crate) fn maple() -> Sample {
    Sample::new(&["maple.txt"], |files| khe_import::cq14(files[0]))
}

#[test]
fn random_rosters_score_as_under_the_native_rules() {
    // A horizon that ends on a Saturday has half a weekend.
    let mut cut = maple().with("\n14\n", "\n13\n").with("5,2,2,1", "3,4,3,0");
    cut.files[0].1 = cut.files[0].1.lines().filter(|line| !line.starts_with("13,")).collect::<Vec<_>>().join("\n");
    for sample in [maple(), cut] {
        let (ward, rosters) = (sample.import().unwrap().instances.remove(0), 300);
        let mut breaches = BTreeMap::<String, usize>::new();
        for seed in 0..rosters {
            for (_, rule) in check_curtois_qu(&sample.files[0].1, &random_roster(&ward, seed as u64)).unwrap() {
                *breaches.entry(rule).or_default() += 1;
            }
        }
        let is_sometimes = |&count: &usize| count < rosters * ward.resources().len();
        assert!(breaches.len() == 10 && breaches.values().all(is_sometimes), "{breaches:?}");
    }
}

#[test]
fn the_monitors_agree_with_the_checker_over_many_weeks() {
    let mut long = maple().with("\n14\n", "\n150\n");
    let shifts = (14..150).flat_map(|day| ["Early", "Late", "Night"].map(|shift| format!("{day},{shift},2,100,1\n")));
    long.files[0].1.extend(shifts);
    let ward = long.with("Late=14", "Late=40").import().unwrap().instances.remove(0);
    for roster in (0..20).map(|seed| random_roster(&ward, seed)) {
        assert_eq!(Solution::from_timetable(&roster).cost(), evaluate(&roster).cost());
    }
}

#[test]
fn nurses_with_the_same_limits_share_a_constraint() {
    let ward = maple().import().unwrap().instances.remove(0);
    let line = |it: &khe_platform::Constraint| {
        let points = ward.points(&it.rule).len();
        format!("{} ({}): {} at {points}", it.id, it.name, it.rule.type_name())
    };
    assert_snapshot!(ward.constraints().iter().map(line).collect::<Vec<_>>().join("\n"));
}

fn uniform_ward(days: usize, nurses: usize, required: usize) -> Result<Instance, khe_import::ImportError> {
    let mut text = format!("SECTION_HORIZON\n{days}\nSECTION_SHIFTS\nD,480,\nSECTION_STAFF\n");
    text.extend((0..nurses).map(|nurse| format!("{nurse},D={},9600,0,5,1,1,9\n", nurse.min(1))));
    text += "SECTION_COVER\n";
    text.extend((0..days).map(|day| format!("{day},D,{required},100,1\n")));
    Ok(khe_import::cq14(Source::new("ward", &text))?.instances.remove(0))
}

#[test]
fn a_shift_has_a_place_for_every_nurse_allowed_on_it_unless_the_ward_is_large() {
    let places = |days, nurses, required| uniform_ward(days, nurses, required).unwrap().slots(EventId::new(0)).len();
    assert_eq!([places(250, 201, 3), places(251, 201, 3), places(7, 2, 3)], [200, 11, 3]);
    assert_eq!(uniform_ward(7, 501, 1).unwrap_err().message, "there are more nurses than the limit of 500");
}

#[test]
fn a_small_file_that_would_make_a_huge_ward_is_refused() {
    let refusal = |required: usize| {
        let mut text = "SECTION_HORIZON\n700\nSECTION_SHIFTS\n".to_owned();
        text.extend((0..20).map(|shift| format!("{shift},480,\n")));
        text += "SECTION_STAFF\n";
        let limits = |nurse| (0..20).map(|shift| format!("{shift}={nurse}|")).collect::<String>();
        text.extend((0..400).map(|nurse| format!("{nurse},{},9600,0,5,1,1,9\n", limits(nurse))));
        text += "SECTION_COVER\n";
        text.extend((0..14_000).map(|line| format!("{},{},{required},100,1\n", line / 20, line % 20)));
        khe_import::cq14(Source::new("ward", &text)).map(|_| ()).unwrap_err().message
    };
    assert_eq!(refusal(100), "the ward would have 2870000 tasks, over the limit of 2000000");
    assert!(refusal(0).ends_with("than the limit of 5000000"));
}

#[test]
fn faults_are_named_with_their_lines() {
    let refusals = maple().refusals(&[
        ("# Maple", "Maple"),
        ("SECTION_STAFF", "SECTION_NURSES"),
        ("SECTION_DAYS_OFF", "SECTION_STAFF"),
        ("\n14\n", "\n"),
        ("\n14\n", "\n0\n"),
        ("\n14\n", "\n14\n15\n"),
        ("\n14\n", "\n99999999999999999999\n"),
        ("Early,480,", "Early,8h,"),
        ("Early|Late", "Early,Late"),
        ("Early|Late", "early|Late"),
        ("Ben,Early=14", "Ada,Early=14"),
        ("Ben,Early=14", ",Early=14"),
        ("Late=14", "Early=3"),
        ("Late=14", "Late"),
        ("4800,3840", "3840,4800"),
        ("5,2,2,1", "5,2,2"),
        ("Ada,2,3", "Ada,2,14"),
        ("Ben,0,Early,2", "Bob,0,Early,2"),
        ("Ben,0,Early,2", "Ben,0,Early,-2"),
        ("0,Late,2,100", "0,Late,2,1001"),
        ("0,Late,2,100", "0,Early,2,100"),
        ("13,Night,1,100,1", ""),
    ]);
    assert_snapshot!(refusals);
}
