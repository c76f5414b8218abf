//! What the checker says about the example of each type of constraint.

use khe_platform::check::evaluate;

#[test]
fn each_type_of_violation_is_priced_and_put_in_words() {
    let mut lines = Vec::new();
    for archive in crate::examples() {
        for solution in archive.groups.iter().flat_map(|group| &group.solutions) {
            let timetable = solution.timetable().unwrap();
            let instance = timetable.instance();
            for violation in evaluate(timetable).violations() {
                let kind = instance.constraints()[violation.constraint].kind();
                lines.push(format!("{kind:?} ({}): {}", violation.cost, violation.describe(instance)));
            }
        }
    }
    insta::assert_snapshot!(lines.join("\n"));
}
