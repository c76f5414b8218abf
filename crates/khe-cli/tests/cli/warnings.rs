//! Every command that judges a timetable warns of the same slips.

use crate::sandbox::{Sandbox, case};

#[test]
fn check_solve_and_evaluate_each_warn_once_and_succeed() {
    let sandbox = Sandbox::new();
    sandbox.write("slips.xml", &case("limit-busy-times"));
    let lines = [
        "check slips.xml",
        "solve slips.xml -q --work-limit 1000 -o out.xml",
        "evaluate slips.xml slips.xml --json",
        "-r slips.xml no_print -s -s",
    ];
    for line in lines {
        let said = sandbox.run(line);
        assert_eq!(said.matches("warning: LimitBusyTimes: No constraint keeps Smith from").count(), 1, "{said}");
        assert!(said.ends_with("[exit 0]"), "{said}");
    }
}
