//! Instances and their solutions, as one file holds them.

use std::collections::HashSet;
use std::fmt;

use crate::{Instance, Metadata, Report, Timetable};

/// The two file formats. XESTT is XHSTT with more kinds of constraint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Model {
    /// High school timetabling.
    #[default]
    Xhstt,
    /// Employee scheduling.
    Xestt,
}

/// Some instances, and groups of solutions to them.
///
/// ```
/// use khe_platform::*;
///
/// let instance = InstanceBuilder::new("empty").build()?;
/// let mut group = SolutionGroup::new("mine");
/// group.solutions.push(StoredSolution::new(Timetable::new(&instance, Vec::new())?));
/// let mut archive = Archive::new([instance]);
/// archive.groups.push(group);
///
/// archive.retain_instances(|id| id != "empty");
/// assert!(archive.instances.is_empty() && archive.groups[0].solutions.is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Archive {
    /// The format that it came in.
    pub model: Model,
    /// Its id.
    pub id: Option<String>,
    /// Its name and origin.
    pub metadata: Option<Metadata>,
    /// Its instances.
    pub instances: Vec<Instance>,
    /// Its solution groups.
    pub groups: Vec<SolutionGroup>,
}

impl Archive {
    /// An archive of these instances, with no solutions.
    pub fn new(instances: impl IntoIterator<Item = Instance>) -> Self {
        Self { instances: instances.into_iter().collect(), ..Self::default() }
    }

    /// The instance with this id.
    pub fn instance(&self, id: &str) -> Option<&Instance> {
        self.instances.iter().find(|instance| instance.id() == id)
    }

    /// The solution group with this id.
    pub fn group(&self, id: &str) -> Option<&SolutionGroup> {
        self.groups.iter().find(|group| group.id == id)
    }

    /// Keeps the instances whose ids pass the test, and the solutions to them. A group left empty stays.
    ///
    /// The test also decides on the solutions to instances that the archive lacks.
    pub fn retain_instances(&mut self, mut keep: impl FnMut(&str) -> bool) {
        let held: HashSet<String> = self.instances.iter().map(|instance| instance.id().to_owned()).collect();
        self.instances.retain(|instance| keep(instance.id()));
        let kept: HashSet<&str> = self.instances.iter().map(Instance::id).collect();
        for group in &mut self.groups {
            group.solutions.retain(|solution| {
                let id = solution.instance_id();
                if held.contains(id) { kept.contains(id) } else { keep(id) }
            });
        }
    }

    /// Keeps the solution groups whose ids pass the test.
    pub fn retain_groups(&mut self, mut keep: impl FnMut(&str) -> bool) {
        self.groups.retain(|group| keep(&group.id));
    }
}

/// Solutions from one source: any number to each instance.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SolutionGroup {
    /// Its id, unique in the archive.
    pub id: String,
    /// Its origin.
    pub metadata: Metadata,
    /// Its solutions.
    pub solutions: Vec<StoredSolution>,
}

impl SolutionGroup {
    /// A group with no solutions and empty metadata.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), ..Self::default() }
    }
}

/// A solution in an archive, valid or not.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StoredSolution {
    /// By convention, the solver's parameters.
    pub description: Option<String>,
    /// Wall-clock seconds, by convention to one decimal.
    pub running_time: Option<f64>,
    /// The costs that were stored with it. They may be stale: [`evaluate`](crate::check::evaluate) gives the true ones.
    pub report: Option<Report>,
    meets: Result<Timetable, Box<InvalidSolution>>,
}

impl StoredSolution {
    /// A valid solution, with nothing optional set.
    pub fn new(timetable: Timetable) -> Self {
        Self { description: None, running_time: None, report: None, meets: Ok(timetable) }
    }

    /// A solution that could not be read. It is written back from its [`content`](InvalidSolution::content) alone.
    pub fn invalid(invalid: InvalidSolution) -> Self {
        Self { description: None, running_time: None, report: None, meets: Err(Box::new(invalid)) }
    }

    /// Its meets.
    ///
    /// # Errors
    /// If it is invalid.
    pub fn timetable(&self) -> Result<&Timetable, &InvalidSolution> {
        self.meets.as_ref().map_err(Box::as_ref)
    }

    /// The id of the instance that it solves, or claims to.
    pub fn instance_id(&self) -> &str {
        match &self.meets {
            Ok(timetable) => timetable.instance().id(),
            Err(invalid) => &invalid.instance_id,
        }
    }
}

/// A solution that a file holds, and the first thing wrong with it.
///
/// Two are equal when their content is, wherever they were found.
#[derive(Clone, Debug, Default, thiserror::Error)]
#[non_exhaustive]
pub struct InvalidSolution {
    /// The instance that it names, which the archive may lack.
    pub instance_id: String,
    /// What is wrong.
    pub message: String,
    /// What to try; may be empty.
    pub help: String,
    /// The name of the file; may be empty.
    pub file: String,
    /// The line of the fault, from 1.
    pub line: usize,
    /// Its column in characters, from 1.
    pub column: usize,
    /// The solution as the file has it.
    pub content: RawElement,
}

impl InvalidSolution {
    /// One with no position and no help yet.
    pub fn new(instance_id: impl Into<String>, message: impl Into<String>, content: RawElement) -> Self {
        Self { instance_id: instance_id.into(), message: message.into(), content, ..Self::default() }
    }
}

impl PartialEq for InvalidSolution {
    fn eq(&self, other: &Self) -> bool {
        self.instance_id == other.instance_id && self.content == other.content
    }
}

impl fmt::Display for InvalidSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = if self.file.is_empty() { "" } else { ":" };
        write!(f, "{}{separator}{}:{}: {}", self.file, self.line, self.column, self.message)?;
        if self.help.is_empty() { Ok(()) } else { write!(f, "\n  help: {}", self.help) }
    }
}

/// A part of a file that is kept without being understood.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RawElement {
    /// Its tag.
    pub name: String,
    /// Its attributes, as names and values.
    pub attributes: Vec<(String, String)>,
    /// The text directly inside it.
    pub text: String,
    /// The elements directly inside it.
    pub children: Vec<RawElement>,
}
