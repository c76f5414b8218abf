//! The importers, on the project's own small wards and schools.

mod cq14;
mod fet;
mod inrc1;
mod inrc2;
mod robustness;
mod sheets;

use khe_import::{ImportError, Source};
use khe_platform::Archive;
use khe_platform::check::evaluate;

type Outcome = Result<Archive, ImportError>;

/// The name and the text of each file of a benchmark, and how to import them.
#[derive(Clone)]
struct Sample {
    files: Vec<(&'static str, String)>,
    importer: fn(&[Source<'_>]) -> Outcome,
}

impl Sample {
    fn new(names: &[&'static str], importer: fn(&[Source<'_>]) -> Outcome) -> Self {
        let read =
            |name| std::fs::read_to_string(format!("{}/../../testdata/wards/{name}", env!("CARGO_MANIFEST_DIR")));
        Self { files: names.iter().map(|&name| (name, read(name).unwrap())).collect(), importer }
    }

    /// Replaces the first `old` of the first file that has one.
    #[track_caller]
    fn with(&self, old: &str, new: &str) -> Self {
        let mut changed = self.clone();
        let (_, text) = changed.files.iter_mut().find(|(_, text)| text.contains(old)).expect(old);
        *text = text.replacen(old, new, 1);
        changed
    }

    fn import(&self) -> Outcome {
        (self.importer)(&self.files.iter().map(|(name, text)| Source::new(name, text)).collect::<Vec<_>>())
    }

    /// What each rule charges the first roster, as `Rule hard,soft`.
    fn costs(&self) -> String {
        let archive = self.import().unwrap();
        let evaluation = evaluate(archive.groups[0].solutions[0].timetable().unwrap());
        let mut rules = std::collections::BTreeMap::<_, khe_platform::Cost>::new();
        for (constraint, cost) in evaluation.by_constraint() {
            *rules.entry(archive.instances[0].constraints()[constraint].id.split('-').next().unwrap()).or_default() +=
                cost;
        }
        rules.iter().map(|(rule, cost)| format!("{rule} {},{}", cost.hard, cost.soft)).collect::<Vec<_>>().join("; ")
    }

    /// The error that each replacement causes.
    fn refusals(&self, changes: &[(&str, &str)]) -> String {
        let refusal = |&(old, new): &(&str, &str)| self.with(old, new).import().map(|_| ()).expect_err(new).to_string();
        changes.iter().map(refusal).collect::<Vec<_>>().join("\n")
    }
}
