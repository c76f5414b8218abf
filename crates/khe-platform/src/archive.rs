//! Instances and their solutions, as one file holds them.

use crate::{Instance, Metadata, Timetable};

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

/// A solution in an archive.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StoredSolution {
    /// By convention, the solver's parameters.
    pub description: Option<String>,
    /// Wall-clock seconds.
    pub running_time: Option<f64>,
    /// The meets.
    pub timetable: Timetable,
}
