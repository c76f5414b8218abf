//! What is read is written back without loss.

use std::collections::BTreeMap;

use khe_platform::*;
use khe_testkit::{Dice, random_change, random_extended_instance, with_slips};
use khe_xml::write;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{SCHOOL, examples, read};

const WARD: &str = include_str!("ward.xml");

#[test]
fn a_file_with_every_optional_part_is_written_as_it_was() {
    assert_eq!(write(&read(WARD).unwrap()), WARD.replace("\r\n", "\n"));
}

#[test]
fn every_type_of_constraint_and_its_report_comes_back() {
    for mut archive in examples() {
        for solution in archive.groups.iter_mut().flat_map(|group| &mut group.solutions) {
            solution.report = Some(check::evaluate(solution.timetable().unwrap()).report());
        }
        assert_eq!(read(write(&archive)).unwrap(), archive);
    }
}

#[test]
fn random_instances_with_every_kind_of_rule_come_back() {
    for seed in 0..60 {
        let (instance, mut dice) = (random_extended_instance(seed), Dice::new(seed));
        let instance = if seed % 3 == 0 { with_slips(&instance, seed) } else { instance };
        let mut solution = Solution::new(&instance);
        for _ in 0..60 {
            let _ = random_change(&mut solution, &mut dice);
        }
        let mut archive = Archive::new([instance]);
        archive.groups.push(SolutionGroup::new("random"));
        archive.groups[0].solutions.push(StoredSolution::new(solution.timetable()));
        // The first reading sorts the groups and the constraints, so it is compared by its costs.
        let first = read(write(&archive)).unwrap();
        assert_eq!(costs(&first), costs(&archive), "seed {seed}");
        assert_eq!(read(write(&first)).unwrap(), first, "seed {seed}");
    }
}

/// The kind of each constraint, and what it costs in the archive's first solution, by id.
fn costs(archive: &Archive) -> BTreeMap<&str, (RuleKind, Option<Cost>)> {
    let timetable = archive.groups[0].solutions[0].timetable().unwrap();
    let costs: BTreeMap<_, _> = check::evaluate(timetable).by_constraint().collect();
    let constraints = timetable.instance().constraints().entries();
    constraints.map(|(id, constraint)| (constraint.id.as_str(), (constraint.kind(), costs.get(&id).copied()))).collect()
}

#[test]
fn the_root_is_xestt_when_the_content_needs_it() {
    let model_written = |builder: InstanceBuilder| read(write(&Archive::new(builder.build()))).unwrap().model;
    let ward = read(WARD).unwrap().instances[0].to_builder();
    for constraint in ward.constraints.iter() {
        let mut alone = ward.clone();
        alone.constraints = [constraint.clone()].into_iter().collect();
        assert_eq!(model_written(alone), Model::Xestt);
    }
    let mut plain = ward;
    plain.constraints = Default::default();
    assert_eq!(model_written(plain), Model::Xhstt);
}

#[test]
fn constraints_are_written_in_the_order_of_their_types() {
    let mut school = read(SCHOOL).unwrap().instances[0].to_builder();
    school.constraints.reverse();
    assert!(matches!(school.constraints.first().unwrap().rule, Rule::LimitIdleTimes { .. }));
    let text = write(&Archive::new(school.build()));
    assert!(text.find("<AvoidClashesConstraint").unwrap() < text.find("<LimitIdleTimesConstraint").unwrap());
}

#[test]
fn what_strict_readers_need_is_written_even_if_it_is_empty() {
    let text = write(&Archive::new(InstanceBuilder::new("bare").build()));
    for part in ["<Times/>", "<ResourceTypes/>", "<Events/>", "<Constraints/>", "<Country/>"] {
        assert!(text.contains(part), "{part} is missing from {text}");
    }
}

#[test]
fn characters_that_xml_lacks_are_replaced() {
    let archive = Archive::new(InstanceBuilder::new("a\0b\u{FFFF}").build());
    assert_eq!(read(write(&archive)).unwrap().instances[0].id(), "a\u{FFFD}b\u{FFFD}");
}

fn awkward_text() -> impl Strategy<Value = String> {
    let pieces =
        ["&", "<", ">", "\"", "'", "]]>", "<!--", "&amp;", "&#10;", "\r", "\n", "\t", " ", "é", "😀", "\u{85}", "x"];
    let pieces = prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..12);
    pieces.prop_map(|pieces| pieces.concat().trim_ascii().to_owned())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn text_stays_text(id in awkward_text(), name in awkward_text()) {
        let mut school = InstanceBuilder::new(&id);
        school.metadata.remarks = Some(name.clone());
        let event = school.events.push(Event::new(&id, 1));
        school.events[event].name = name;
        let mut archive = Archive::new(school.build());
        let mut group = SolutionGroup::new(id);
        group.solutions.push(StoredSolution::new(Timetable::new(&archive.instances[0], Vec::new()).unwrap()));
        archive.groups.push(group);
        prop_assert_eq!(read(write(&archive)), Ok(archive));
    }

    #[test]
    fn a_damaged_file_is_refused_or_comes_back(start in 0..WARD.len(), length in 0..60_usize, junk in awkward_text()) {
        let end = WARD.len().min(start + length);
        match read([&WARD[..start], &junk, &WARD[end..]].concat()) {
            Ok(archive) => prop_assert_eq!(read(write(&archive)), Ok(archive)),
            Err(found) => prop_assert!(!found.errors.is_empty()),
        }
    }
}
