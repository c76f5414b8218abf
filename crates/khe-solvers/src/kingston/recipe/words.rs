//! The words of recipes.

use std::fmt;

use crate::control::{choices, nearest};

choices! {
    /// A solver that a recipe can name.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Item {
        /// `tcl`: [coordinate layers](crate::time::coordinate_layers).
        CoordinateLayers = "tcl",
        /// `tbr`: [build runarounds](crate::time::build_runarounds).
        BuildRunarounds = "tbr",
        /// `trt`: [assign](crate::time::assign_runaround) everything below the root's children.
        AssignRunarounds = "trt",
        /// `tpa`: [assign meets that have one possible time](crate::time::assign_forced_times).
        AssignForced = "tpa",
        /// `tnl`: [assign layer by layer](crate::time::assign_layered).
        AssignLayered = "tnl",
        /// `tec`: [repair times by ejection chains](crate::ejection::repair_times).
        EjectionChains = "tec",
        /// `tnf`: [flatten the tree](khe_platform::LayerTree::flatten).
        Flatten = "tnf",
        /// `tdz`: delete the zones.
        DeleteZones = "tdz",
        /// `tnm`: [repair by node matching](crate::time::repair_by_node_matching).
        NodeMatching = "tnm",
        /// `tts`: [repair by tree search](crate::time::repair_by_tree_search), for each resource that has a defect.
        TreeSearch = "tts",
        /// `empty`: do nothing.
        Empty = "empty",
        /// `ts`: run the recipe of that option.
        Times = "ts",
        /// `rs`: run the recipe of that option.
        Resources = "rs",
        /// `gpu`: [let monitors foresee days off](crate::general::propagate_unavailable_times).
        PropagateUnavailableTimes = "gpu",
        /// `red`: [enlarge the domains](crate::resource::enlarge_domains) of all tasks.
        EnlargeDomains = "red",
        /// `rrq`: [meet requests](crate::resource::assign_requested).
        AssignRequested = "rrq",
        /// `rmc`: [assign the most constrained task first](crate::resource::assign_most_constrained_first).
        MostConstrained = "rmc",
        /// `rpk`: [pack one resource after another](crate::resource::pack_resources).
        PackResources = "rpk",
        /// `rcx`: `rpk` for a type that has avoid split assignments constraints, and `rmc` for any other.
        PackOrMostConstrained = "rcx",
        /// `rfs`: for such a type, [find split assignments](crate::resource::find_split_assignments) and allow more.
        FindSplits = "rfs",
        /// `rts`: [match one day after another](crate::resource::time_sweep).
        TimeSweep = "rts",
        /// `rds`: roster the least flexible nurses in turn by dynamic programming, and sweep with the others.
        DynamicSequential = "rds",
        /// `rdv`: [repair by dynamic programming](crate::dynamic::repair_dynamically).
        DynamicRepair = "rdv",
        /// `rrm`: [repair by rematching](crate::resource::rematch).
        Rematch = "rrm",
        /// `rec`: [repair resources by ejection chains](crate::ejection::repair_resources).
        ResourceChains = "rec",
        /// `re2`: the same, with the schedule `2+`.
        ShortResourceChains = "re2",
        /// `rrs`: [repair pairs of resources](crate::resource::repair_pairs).
        RepairPairs = "rrs",
        /// `rrp`: [repair by reassignment](crate::resource::repair_by_reassignment).
        Reassign = "rrp",
    }
}

choices! {
    /// A change of setting that lasts while a solver runs.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Wrapper {
        /// `tnp`: the solver does not run at all if every event has a preassigned time.
        UnlessPreassigned = "tnp",
        /// `ttp`: the domains of tasks are tightened to partitions.
        TightenToPartitions = "ttp",
        /// `tmd`: the domains of meets are [clustered](crate::time::cluster_meet_domains).
        ClusterDomains = "tmd",
        /// `gti`: the global tixel matching is on.
        Matching = "gti",
        /// `do`: nothing changes.
        Do = "do",
        /// `skip`: the solver does not run.
        Skip = "skip",
        /// `gdl`: soft constraints [cost nothing](crate::general::detach_low_cost_monitors).
        DetachSoft = "gdl",
        /// `gts`: the global tixel matching is on, and unmatched demand costs nothing.
        CostlessMatching = "gts",
        /// `gem`: [unevenness](khe_platform::Solution::begin_evenness) has a cost.
        Evenness = "gem",
        /// `rt`: the solver runs once for each type of resource that has open tasks.
        EachType = "rt",
        /// `rem`: nothing changes, since the solvers index meets by time themselves.
        IndexMeets = "rem",
        /// `rin`: no repair may add to the unmatched demand.
        Invariant = "rin",
        /// `rwp`: in a ward with two workloads and little supply to spare, each nurse is held to one of them.
        PackWorkloads = "rwp",
        /// `rsm`: [`rs_multiplier`](crate::resource::ResourceOptions::multiplier) applies.
        Multiplier = "rsm",
        /// `rcm`: [minimums are raised](crate::resource::raise_cluster_minimums) where supply is tight.
        ClusterMinimums = "rcm",
        /// `rcg`: tasks are grouped [combinatorially](crate::resource::group_by_constraints).
        CombinatorialGrouping = "rcg",
        /// `rwg`: the tasks of weekends that should be worked whole are grouped.
        WeekendGrouping = "rwg",
        /// `rig`: the tasks of the shift whose least run is longest are grouped into runs.
        IntervalGrouping = "rig",
        /// `rgr`: tasks are [grouped by resource](crate::resource::group_by_resource).
        GroupByResource = "rgr",
        /// `rah`: the runs that history leaves too short are extended, and fixed.
        AssignByHistory = "rah",
    }
}

impl Item {
    /// Whether it gives resources to all the tasks that it can, as a first assignment.
    pub(crate) fn constructs_resources(self) -> bool {
        use Item::{DynamicSequential, MostConstrained, PackOrMostConstrained, PackResources, TimeSweep};
        matches!(self, MostConstrained | PackResources | PackOrMostConstrained | TimeSweep | DynamicSequential)
    }
}

/// The words of KHE that have no solver here, each with what it does there and the nearest word that has.
const UNBUILT: [(&str, &str, &str); 7] = [
    ("gtp", "makes early defects slightly dearer", "do"),
    ("rrd", "charges for spare tasks when supply is tight", "rcm"),
    ("rdt", "graphs the statistics of dynamic programming", "rdv"),
    ("rdw", "rosters the overloaded and the underloaded afresh", "rdv"),
    ("rrh", "swaps tasks for longer runs of one shift", "rrm"),
    ("rmu", "swaps spare tasks to the overloaded", "rec"),
    ("rgl", "passes short runs on from the overloaded", "rec"),
];

/// A word of either kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Word {
    /// It stands alone.
    Item(Item),
    /// A recipe follows it.
    Wrapper(Wrapper),
}

impl Word {
    fn all() -> impl Iterator<Item = Self> {
        Item::WORDS.iter().map(|it| Self::Item(it.1)).chain(Wrapper::WORDS.iter().map(|it| Self::Wrapper(it.1)))
    }

    /// The error names the nearest word.
    pub(super) fn find(text: &str) -> Result<Self, String> {
        Self::all().find(|word| word.text() == text).ok_or_else(|| {
            if let Some((_, purpose, nearest)) = UNBUILT.iter().find(|it| it.0 == text) {
                return format!("KHE's {text:?}, which {purpose}, is not built; the nearest is {nearest:?}");
            }
            match nearest(text, Self::all().map(Self::text)).filter(|_| !text.is_empty()) {
                Some(nearest) => format!("there is no solver {text:?}; did you mean {nearest:?}?"),
                None => "expected \"(\" or the name of a solver, such as tnl or rec".to_owned(),
            }
        })
    }

    fn text(self) -> &'static str {
        match self {
            Self::Item(item) => item.word(),
            Self::Wrapper(wrapper) => wrapper.word(),
        }
    }

    /// What stands before "recipe after it" in a message.
    pub(super) fn verb(self) -> &'static str {
        if matches!(self, Self::Item(_)) { "takes no" } else { "needs a" }
    }

    /// Whether it belongs to time assignment. KHE's names say so by their first letter.
    pub(crate) fn is_of_times(self) -> bool {
        self.text().starts_with('t')
    }

    /// Whether it belongs to resource assignment.
    pub(crate) fn is_of_resources(self) -> bool {
        self.text().starts_with('r')
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}
