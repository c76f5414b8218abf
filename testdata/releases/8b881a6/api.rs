// Written by `cargo xtask api`. If a line no longer compiles, mend the library, not the line.

// A method of this wrapper has the signature of the method that it calls, elided lifetimes included.
struct Wrapper<T>(T);
const _: () = { fn run() -> std::process::ExitCode { khe_cli::run() } };
const _: () = { fn fields(it: &khe_import::ImportError) { match it { khe_import::ImportError { file, line, message, help, .. } => { let _: *const String = file; let _: *const Option<usize> = line; let _: *const String = message; let _: *const Option<String> = help; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_import::ImportError {} };
const _: () = { fn fields<'a>(it: &khe_import::Source<'a>) { match it { khe_import::Source { .. } => { } } } };
impl<'a> Wrapper<khe_import::Source<'a>> {
    fn new(a0: &'a str, a1: &'a str) -> khe_import::Source<'a> { <khe_import::Source<'a>>::new(a0, a1) }
}
const _: () = { trait Has<'a>: Sized + Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_import::Source<'a> {} };
const _: () = { fn cq14(a0: khe_import::Source<'_>) -> std::result::Result<khe_platform::Archive, khe_import::ImportError> { khe_import::cq14(a0) } };
const _: () = { fn inrc1(a0: khe_import::Source<'_>, a1: &[khe_import::Source<'_>]) -> std::result::Result<khe_platform::Archive, khe_import::ImportError> { khe_import::inrc1(a0, a1) } };
const _: () = { fn inrc2(a0: khe_import::Source<'_>, a1: khe_import::Source<'_>, a2: &[khe_import::Source<'_>], a3: &[khe_import::Source<'_>]) -> std::result::Result<khe_platform::Archive, khe_import::ImportError> { khe_import::inrc2(a0, a1, a2, a3) } };
use khe_import::limits as _;
const _: usize = khe_import::limits::MAX_DAYS;
const _: usize = khe_import::limits::MAX_EXACT_TASKS;
const _: usize = khe_import::limits::MAX_FILE_BYTES;
const _: usize = khe_import::limits::MAX_ID_BYTES;
const _: usize = khe_import::limits::MAX_NURSES;
const _: usize = khe_import::limits::MAX_PATTERNS;
const _: usize = khe_import::limits::MAX_REFERENCES;
const _: usize = khe_import::limits::MAX_SHIFT_TYPES;
const _: usize = khe_import::limits::MAX_TASKS;
const _: () = { fn fields(it: &khe_platform::Adjustment) { match it { khe_platform::Adjustment { multiplier, minimum, free_groups, .. } => { let _: *const u32 = multiplier; let _: *const Option<u32> = minimum; let _: *const Vec<u32> = free_groups; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Adjustment {} };
const _: () = { fn fields(it: &khe_platform::Archive) { match it { khe_platform::Archive { model, id, metadata, instances, groups, .. } => { let _: *const khe_platform::Model = model; let _: *const Option<String> = id; let _: *const Option<khe_platform::Metadata> = metadata; let _: *const Vec<khe_platform::Instance> = instances; let _: *const Vec<khe_platform::SolutionGroup> = groups; } } } };
impl Wrapper<khe_platform::Archive> {
    fn new(a0: (impl std::iter::IntoIterator<Item = khe_platform::Instance>)) -> khe_platform::Archive { <khe_platform::Archive>::new(a0) }
    fn instance(&self, a1: &str) -> Option<&khe_platform::Instance> { <khe_platform::Archive>::instance(&self.0, a1) }
    fn group(&self, a1: &str) -> Option<&khe_platform::SolutionGroup> { <khe_platform::Archive>::group(&self.0, a1) }
    fn retain_instances(&mut self, a1: (impl FnMut(&str) -> bool)) { <khe_platform::Archive>::retain_instances(&mut self.0, a1) }
    fn retain_groups(&mut self, a1: (impl FnMut(&str) -> bool)) { <khe_platform::Archive>::retain_groups(&mut self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Archive {} };
const _: () = { fn fields(it: &khe_platform::Availability) { match it { khe_platform::Availability { resource, max_busy_times, busy_caps, max_workload, workload_caps, .. } => { let _: *const khe_platform::ResourceId = resource; let _: *const Option<u32> = max_busy_times; let _: *const Vec<khe_platform::Cap> = busy_caps; let _: *const Option<u32> = max_workload; let _: *const Vec<khe_platform::Cap> = workload_caps; } } } };
impl Wrapper<khe_platform::Availability> {
    fn new(a0: &khe_platform::Instance, a1: khe_platform::ResourceId) -> khe_platform::Availability { <khe_platform::Availability>::new(a0, a1) }
    fn spare_times(&self, a1: &khe_platform::Solution) -> Option<i64> { <khe_platform::Availability>::spare_times(&self.0, a1) }
    fn spare_workload(&self, a1: &khe_platform::Solution) -> Option<f64> { <khe_platform::Availability>::spare_workload(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Availability {} };
const _: () = { fn fields(it: &khe_platform::BestPaths) { match it { khe_platform::BestPaths { .. } => { } } } };
impl Wrapper<khe_platform::BestPaths> {
    fn new(a0: usize) -> khe_platform::BestPaths { <khe_platform::BestPaths>::new(a0) }
    fn offer(&mut self, a1: &mut khe_platform::Solution, a2: &khe_platform::Mark) { <khe_platform::BestPaths>::offer(&mut self.0, a1, a2) }
    fn paths(&self) -> &[khe_platform::Path] { <khe_platform::BestPaths>::paths(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::BestPaths {} };
const _: () = { fn fields(it: &khe_platform::BuildError) { match it { khe_platform::BuildError { entity, message, help, .. } => { let _: *const khe_platform::Entity = entity; let _: *const String = message; let _: *const String = help; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::BuildError {} };
const _: () = { fn fields(it: &khe_platform::BuildErrors) { match it { khe_platform::BuildErrors { errors, .. } => { let _: *const Vec<khe_platform::BuildError> = errors; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::BuildErrors {} };
const _: () = { fn fields(it: &khe_platform::Cap) { match it { khe_platform::Cap { times, limit, origin, .. } => { let _: *const khe_platform::TimeSet = times; let _: *const u32 = limit; let _: *const Option<khe_platform::ConstraintId> = origin; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Cap {} };
const _: () = { fn fields(it: &khe_platform::Change) { match it { khe_platform::Change { monitor, before, after, .. } => { let _: *const khe_platform::MonitorId = monitor; let _: *const khe_platform::Cost = before; let _: *const khe_platform::Cost = after; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Change {} };
const _: () = { fn fields(it: &khe_platform::Constraint) { match it { khe_platform::Constraint { id, name, required, weight, cost_function, rule, .. } => { let _: *const String = id; let _: *const String = name; let _: *const bool = required; let _: *const u32 = weight; let _: *const khe_platform::CostFunction = cost_function; let _: *const khe_platform::Rule = rule; } } } };
impl Wrapper<khe_platform::Constraint> {
    fn hard(a0: (impl Into<String>), a1: khe_platform::Rule) -> khe_platform::Constraint { <khe_platform::Constraint>::hard(a0, a1) }
    fn soft(a0: (impl Into<String>), a1: u32, a2: khe_platform::Rule) -> khe_platform::Constraint { <khe_platform::Constraint>::soft(a0, a1, a2) }
    fn unit_cost(&self) -> khe_platform::Cost { <khe_platform::Constraint>::unit_cost(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Constraint {} };
const _: () = { fn fields(it: &khe_platform::ConstraintId) { match it { khe_platform::ConstraintId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + khe_platform::Id + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ConstraintId {} };
const _: () = { fn fields(it: &khe_platform::Cost) { match it { khe_platform::Cost { hard, soft } => { let _: *const i64 = hard; let _: *const i64 = soft; } } } };
impl Wrapper<khe_platform::Cost> {
    const ZERO: khe_platform::Cost = <khe_platform::Cost>::ZERO;
    const fn new(a0: i64, a1: i64) -> khe_platform::Cost { <khe_platform::Cost>::new(a0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::iter::Sum + std::ops::Add<Output = khe_platform::Cost> + std::ops::AddAssign + std::ops::Mul<i64, Output = khe_platform::Cost> + std::ops::Sub<Output = khe_platform::Cost> + std::ops::SubAssign + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Cost {} };
const _: () = { assert!(khe_platform::CostFunction::Linear as i128 == 0); assert!(khe_platform::CostFunction::Quadratic as i128 == 1); assert!(khe_platform::CostFunction::Step as i128 == 2); assert!(khe_platform::CostFunction::SumSquares as i128 == 3); assert!(khe_platform::CostFunction::SumSteps as i128 == 4); };
const _: () = { fn fields(it: &khe_platform::CostFunction) { match it {
    khe_platform::CostFunction::Linear => { }
    khe_platform::CostFunction::Quadratic => { }
    khe_platform::CostFunction::Step => { }
    khe_platform::CostFunction::SumSquares => { }
    khe_platform::CostFunction::SumSteps => { }
    _ => {}
} } };
impl Wrapper<khe_platform::CostFunction> {
    fn apply(self, a1: i64) -> i64 { <khe_platform::CostFunction>::apply(self.0, a1) }
    fn is_per_part(self) -> bool { <khe_platform::CostFunction>::is_per_part(self.0) }
}
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::CostFunction {} };
const _: () = { fn fields(it: &khe_platform::Demand) { match it {
    khe_platform::Demand::Task { task, offset } => { let _: *const khe_platform::TaskId = task; let _: *const u32 = offset; }
    khe_platform::Demand::Workload { resource, times, origin } => { let _: *const khe_platform::ResourceId = resource; let _: *const khe_platform::TimeSet = times; let _: *const Option<khe_platform::MonitorId> = origin; }
} } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Demand {} };
const _: () = { fn fields(it: &khe_platform::DemandId) { match it { khe_platform::DemandId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + khe_platform::Id + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::DemandId {} };
const _: () = { fn fields(it: &khe_platform::Entity) { match it {
    khe_platform::Entity::Instance => { }
    khe_platform::Entity::TimeGroup(_0) => { let _: *const khe_platform::TimeGroupId = _0; }
    khe_platform::Entity::Time(_0) => { let _: *const khe_platform::TimeId = _0; }
    khe_platform::Entity::ResourceType(_0) => { let _: *const khe_platform::ResourceTypeId = _0; }
    khe_platform::Entity::ResourceGroup(_0) => { let _: *const khe_platform::ResourceGroupId = _0; }
    khe_platform::Entity::Resource(_0) => { let _: *const khe_platform::ResourceId = _0; }
    khe_platform::Entity::EventGroup(_0) => { let _: *const khe_platform::EventGroupId = _0; }
    khe_platform::Entity::Event(_0) => { let _: *const khe_platform::EventId = _0; }
    khe_platform::Entity::Constraint(_0) => { let _: *const khe_platform::ConstraintId = _0; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Entity {} };
const _: () = { fn fields(it: &khe_platform::Event) { match it { khe_platform::Event { id, name, duration, color, workload, course, time, resources, resource_groups, groups, .. } => { let _: *const String = id; let _: *const String = name; let _: *const u32 = duration; let _: *const Option<String> = color; let _: *const Option<u32> = workload; let _: *const Option<khe_platform::EventGroupId> = course; let _: *const Option<khe_platform::TimeId> = time; let _: *const Vec<khe_platform::EventResource> = resources; let _: *const Vec<khe_platform::ResourceGroupId> = resource_groups; let _: *const Vec<khe_platform::EventGroupId> = groups; } } } };
impl Wrapper<khe_platform::Event> {
    fn new(a0: (impl Into<String>), a1: u32) -> khe_platform::Event { <khe_platform::Event>::new(a0, a1) }
    fn label(&self) -> &str { <khe_platform::Event>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Event {} };
const _: () = { fn fields(it: &khe_platform::EventGroup) { match it { khe_platform::EventGroup { id, name, kind, .. } => { let _: *const String = id; let _: *const String = name; let _: *const khe_platform::EventGroupKind = kind; } } } };
impl Wrapper<khe_platform::EventGroup> {
    fn new(a0: (impl Into<String>), a1: khe_platform::EventGroupKind) -> khe_platform::EventGroup { <khe_platform::EventGroup>::new(a0, a1) }
    fn label(&self) -> &str { <khe_platform::EventGroup>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventGroup {} };
const _: () = { fn fields(it: &khe_platform::EventGroupId) { match it { khe_platform::EventGroupId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + khe_platform::Id + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventGroupId {} };
const _: () = { assert!(khe_platform::EventGroupKind::Course as i128 == 0); assert!(khe_platform::EventGroupKind::Other as i128 == 1); };
const _: () = { fn fields(it: &khe_platform::EventGroupKind) { match it {
    khe_platform::EventGroupKind::Course => { }
    khe_platform::EventGroupKind::Other => { }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventGroupKind {} };
const _: () = { fn fields(it: &khe_platform::EventId) { match it { khe_platform::EventId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + khe_platform::Id + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventId {} };
const _: () = { fn fields(it: &khe_platform::EventPair) { match it { khe_platform::EventPair { first, second, min_separation, max_separation } => { let _: *const khe_platform::EventId = first; let _: *const khe_platform::EventId = second; let _: *const Option<u32> = min_separation; let _: *const Option<u32> = max_separation; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventPair {} };
const _: () = { fn fields(it: &khe_platform::EventResource) { match it { khe_platform::EventResource { resource, role, resource_type, workload, .. } => { let _: *const Option<khe_platform::ResourceId> = resource; let _: *const Option<String> = role; let _: *const Option<khe_platform::ResourceTypeId> = resource_type; let _: *const Option<u32> = workload; } } } };
impl Wrapper<khe_platform::EventResource> {
    fn preassigned(a0: khe_platform::ResourceId) -> khe_platform::EventResource { <khe_platform::EventResource>::preassigned(a0) }
    fn open(a0: (impl Into<String>), a1: khe_platform::ResourceTypeId) -> khe_platform::EventResource { <khe_platform::EventResource>::open(a0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::EventResource {} };
const _: () = { fn same(it: khe_platform::Events) -> khe_platform::Selection<khe_platform::EventGroupId, khe_platform::EventId> { it } };
const _: () = { fn fields(it: &khe_platform::Frame) { match it { khe_platform::Frame { .. } => { } } } };
impl Wrapper<khe_platform::Frame> {
    fn new(a0: Vec<khe_platform::TimeSet>) -> khe_platform::Frame { <khe_platform::Frame>::new(a0) }
    fn of_groups(a0: &khe_platform::Instance, a1: &[khe_platform::TimeGroupId]) -> khe_platform::Frame { <khe_platform::Frame>::of_groups(a0, a1) }
    fn singletons(a0: &khe_platform::Instance) -> khe_platform::Frame { <khe_platform::Frame>::singletons(a0) }
    fn common(a0: &khe_platform::Instance) -> Option<khe_platform::Frame> { <khe_platform::Frame>::common(a0) }
    fn groups(&self) -> &[khe_platform::TimeSet] { <khe_platform::Frame>::groups(&self.0) }
    fn index_of(&self, a1: khe_platform::TimeId) -> Option<usize> { <khe_platform::Frame>::index_of(&self.0, a1) }
    fn is_disjoint(&self) -> bool { <khe_platform::Frame>::is_disjoint(&self.0) }
    fn covers(&self, a1: usize) -> bool { <khe_platform::Frame>::covers(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Frame {} };
const _: () = { fn fields(it: &khe_platform::HallSet) { match it { khe_platform::HallSet { demands, supplies, .. } => { let _: *const Vec<khe_platform::DemandId> = demands; let _: *const Vec<khe_platform::Tixel> = supplies; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::HallSet {} };
const _: () = { fn fields(it: &khe_platform::History) { match it { khe_platform::History { before, after, values } => { let _: *const u32 = before; let _: *const u32 = after; let _: *const Vec<(khe_platform::ResourceId, u32)> = values; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::History {} };
const _: () = { struct Own<Any>(Any); impl<Any> khe_platform::Id for Own<Any> where Self: Copy + Ord + std::hash::Hash + std::fmt::Debug + 'static {
    fn new(a0: usize) -> Self { loop {} }
    fn index(self) -> usize { loop {} }
} };
const _: () = { struct Own<Any>(Any); impl<Any: khe_platform::Id> Own<Any> {
    fn new(a0: usize) -> Any { <Any as khe_platform::Id>::new(a0) }
    fn index(self) -> usize { <Any as khe_platform::Id>::index(self.0) }
} };
const _: () = { trait Has: Copy + Ord + std::hash::Hash + std::fmt::Debug + 'static {} impl<Any: khe_platform::Id> Has for Any {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::MeetBoundId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::MeetId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::MonitorGroupId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::MonitorId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::NodeId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::PartitionId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::ResourceGroupId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::ResourceId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::ResourceTypeId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::TaskBoundId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::TaskId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::TimeGroupId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::TimeId {} };
const _: () = { trait Has: Sized + khe_platform::Id {} impl Has for khe_platform::ZoneId {} };
const _: () = { fn fields<I>(it: &khe_platform::IdSet<I>) { match it { khe_platform::IdSet { .. } => { } } } };
impl<I: khe_platform::Id> Wrapper<khe_platform::IdSet<I>> {
    fn below(a0: usize) -> khe_platform::IdSet<I> { <khe_platform::IdSet<I>>::below(a0) }
    fn contains(&self, a1: I) -> bool { <khe_platform::IdSet<I>>::contains(&self.0, a1) }
    fn insert(&mut self, a1: I) { <khe_platform::IdSet<I>>::insert(&mut self.0, a1) }
    fn remove(&mut self, a1: I) { <khe_platform::IdSet<I>>::remove(&mut self.0, a1) }
    fn len(&self) -> usize { <khe_platform::IdSet<I>>::len(&self.0) }
    fn is_empty(&self) -> bool { <khe_platform::IdSet<I>>::is_empty(&self.0) }
    fn iter(&self) -> (impl Iterator<Item = I> + Clone + '_) { <khe_platform::IdSet<I>>::iter(&self.0) }
    fn nth(&self, a1: usize) -> Option<I> { <khe_platform::IdSet<I>>::nth(&self.0, a1) }
    fn intersect(&mut self, a1: &khe_platform::IdSet<I>) { <khe_platform::IdSet<I>>::intersect(&mut self.0, a1) }
    fn intersect_shifted(&mut self, a1: &khe_platform::IdSet<I>, a2: u32) { <khe_platform::IdSet<I>>::intersect_shifted(&mut self.0, a1, a2) }
    fn subtract(&mut self, a1: &khe_platform::IdSet<I>) { <khe_platform::IdSet<I>>::subtract(&mut self.0, a1) }
    fn subtract_shifted(&mut self, a1: &khe_platform::IdSet<I>, a2: u32) { <khe_platform::IdSet<I>>::subtract_shifted(&mut self.0, a1, a2) }
    fn unite(&mut self, a1: &khe_platform::IdSet<I>) { <khe_platform::IdSet<I>>::unite(&mut self.0, a1) }
    fn is_subset(&self, a1: &khe_platform::IdSet<I>) -> bool { <khe_platform::IdSet<I>>::is_subset(&self.0, a1) }
    fn is_disjoint(&self, a1: &khe_platform::IdSet<I>) -> bool { <khe_platform::IdSet<I>>::is_disjoint(&self.0, a1) }
}
const _: () = { trait Has<I: khe_platform::Id>: Sized + Eq + PartialEq + std::fmt::Debug + std::iter::Extend<I> + std::iter::FromIterator<I> {} impl<I: khe_platform::Id> Has<I> for khe_platform::IdSet<I> {} };
const _: () = { trait Has<I>: Sized + Clone + Default + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<I> Has<I> for khe_platform::IdSet<I> {} };
const _: () = { fn fields<I, T>(it: &khe_platform::IdVec<I, T>) { match it { khe_platform::IdVec { .. } => { } } } };
impl<I: khe_platform::Id, T> Wrapper<khe_platform::IdVec<I, T>> {
    fn filled(a0: T, a1: usize) -> khe_platform::IdVec<I, T> where T: Clone { <khe_platform::IdVec<I, T>>::filled(a0, a1) }
    fn push(&mut self, a1: T) -> I { <khe_platform::IdVec<I, T>>::push(&mut self.0, a1) }
    fn ids(&self) -> (impl std::iter::DoubleEndedIterator<Item = I> + std::iter::ExactSizeIterator + Clone + use<I, T>) { <khe_platform::IdVec<I, T>>::ids(&self.0) }
    fn entries(&self) -> (impl std::iter::DoubleEndedIterator<Item = (I, &T)> + std::iter::ExactSizeIterator + Clone) { <khe_platform::IdVec<I, T>>::entries(&self.0) }
    fn has(&self, a1: I) -> bool { <khe_platform::IdVec<I, T>>::has(&self.0, a1) }
}
const _: () = { trait Has<I, T>: Sized + Default + std::iter::FromIterator<T> + std::ops::Deref<Target = [T]> + std::ops::DerefMut {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { trait Has<I, T>: Sized + Send where T: Send {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> where T: Send {} };
const _: () = { trait Has<I, T>: Sized + Sync where T: Sync {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> where T: Sync {} };
const _: () = { trait Has<I, T>: Sized + Unpin where T: Unpin {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> where T: Unpin {} };
const _: () = { trait Has<I, T>: Sized + std::panic::RefUnwindSafe where T: std::panic::RefUnwindSafe {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> where T: std::panic::RefUnwindSafe {} };
const _: () = { trait Has<I, T>: Sized + std::panic::UnwindSafe where T: std::panic::UnwindSafe {} impl<I, T> Has<I, T> for khe_platform::IdVec<I, T> where T: std::panic::UnwindSafe {} };
const _: () = { trait Has<I: Clone, T: Clone>: Sized + Clone {} impl<I: Clone, T: Clone> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { trait Has<I: Eq, T: Eq>: Sized + Eq {} impl<I: Eq, T: Eq> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { trait Has<I: PartialEq, T: PartialEq>: Sized + PartialEq {} impl<I: PartialEq, T: PartialEq> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { trait Has<I: khe_platform::Id, T>: Sized + std::ops::Index<I, Output = T> + std::ops::IndexMut<I> {} impl<I: khe_platform::Id, T> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { trait Has<I: std::fmt::Debug, T: std::fmt::Debug>: Sized + std::fmt::Debug {} impl<I: std::fmt::Debug, T: std::fmt::Debug> Has<I, T> for khe_platform::IdVec<I, T> {} };
const _: () = { fn fields(it: &khe_platform::Instance) { match it { khe_platform::Instance { .. } => { } } } };
impl Wrapper<khe_platform::Instance> {
    fn id(&self) -> &str { <khe_platform::Instance>::id(&self.0) }
    fn metadata(&self) -> &khe_platform::Metadata { <khe_platform::Instance>::metadata(&self.0) }
    fn times(&self) -> &khe_platform::IdVec<khe_platform::TimeId, khe_platform::Time> { <khe_platform::Instance>::times(&self.0) }
    fn time_groups(&self) -> &khe_platform::IdVec<khe_platform::TimeGroupId, khe_platform::TimeGroup> { <khe_platform::Instance>::time_groups(&self.0) }
    fn resource_types(&self) -> &khe_platform::IdVec<khe_platform::ResourceTypeId, khe_platform::ResourceType> { <khe_platform::Instance>::resource_types(&self.0) }
    fn resource_groups(&self) -> &khe_platform::IdVec<khe_platform::ResourceGroupId, khe_platform::ResourceGroup> { <khe_platform::Instance>::resource_groups(&self.0) }
    fn resources(&self) -> &khe_platform::IdVec<khe_platform::ResourceId, khe_platform::Resource> { <khe_platform::Instance>::resources(&self.0) }
    fn event_groups(&self) -> &khe_platform::IdVec<khe_platform::EventGroupId, khe_platform::EventGroup> { <khe_platform::Instance>::event_groups(&self.0) }
    fn events(&self) -> &khe_platform::IdVec<khe_platform::EventId, khe_platform::Event> { <khe_platform::Instance>::events(&self.0) }
    fn constraints(&self) -> &khe_platform::IdVec<khe_platform::ConstraintId, khe_platform::Constraint> { <khe_platform::Instance>::constraints(&self.0) }
    fn times_in(&self, a1: khe_platform::TimeGroupId) -> &[khe_platform::TimeId] { <khe_platform::Instance>::times_in(&self.0, a1) }
    fn resources_in(&self, a1: khe_platform::ResourceGroupId) -> &[khe_platform::ResourceId] { <khe_platform::Instance>::resources_in(&self.0, a1) }
    fn resources_of_type(&self, a1: khe_platform::ResourceTypeId) -> &[khe_platform::ResourceId] { <khe_platform::Instance>::resources_of_type(&self.0, a1) }
    fn events_in(&self, a1: khe_platform::EventGroupId) -> &[khe_platform::EventId] { <khe_platform::Instance>::events_in(&self.0, a1) }
    fn slots(&self, a1: khe_platform::EventId) -> &[khe_platform::Slot] { <khe_platform::Instance>::slots(&self.0, a1) }
    fn has_open_slots(&self, a1: khe_platform::ResourceTypeId) -> bool { <khe_platform::Instance>::has_open_slots(&self.0, a1) }
    fn is_roster(&self) -> bool { <khe_platform::Instance>::is_roster(&self.0) }
    fn slot_with_role(&self, a1: khe_platform::EventId, a2: &str) -> Option<usize> { <khe_platform::Instance>::slot_with_role(&self.0, a1, a2) }
    fn selected_times<'a>(&'a self, a1: &'a khe_platform::Times) -> (impl Iterator<Item = khe_platform::TimeId> + 'a) { <khe_platform::Instance>::selected_times(&self.0, a1) }
    fn selected_resources<'a>(&'a self, a1: &'a khe_platform::Resources) -> (impl Iterator<Item = khe_platform::ResourceId> + 'a) { <khe_platform::Instance>::selected_resources(&self.0, a1) }
    fn selected_events<'a>(&'a self, a1: &'a khe_platform::Events) -> (impl Iterator<Item = khe_platform::EventId> + 'a) { <khe_platform::Instance>::selected_events(&self.0, a1) }
    fn repeat_offsets(&self, a1: &khe_platform::Rule) -> Vec<u32> { <khe_platform::Instance>::repeat_offsets(&self.0, a1) }
    fn points(&self, a1: &khe_platform::Rule) -> Vec<khe_platform::Point> { <khe_platform::Instance>::points(&self.0, a1) }
    fn workload_scale(&self) -> i128 { <khe_platform::Instance>::workload_scale(&self.0) }
    fn to_builder(&self) -> khe_platform::InstanceBuilder { <khe_platform::Instance>::to_builder(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Instance {} };
const _: () = { fn fields(it: &khe_platform::InstanceBuilder) { match it { khe_platform::InstanceBuilder { id, metadata, time_groups, times, resource_types, resource_groups, resources, event_groups, events, constraints, .. } => { let _: *const String = id; let _: *const khe_platform::Metadata = metadata; let _: *const khe_platform::IdVec<khe_platform::TimeGroupId, khe_platform::TimeGroup> = time_groups; let _: *const khe_platform::IdVec<khe_platform::TimeId, khe_platform::Time> = times; let _: *const khe_platform::IdVec<khe_platform::ResourceTypeId, khe_platform::ResourceType> = resource_types; let _: *const khe_platform::IdVec<khe_platform::ResourceGroupId, khe_platform::ResourceGroup> = resource_groups; let _: *const khe_platform::IdVec<khe_platform::ResourceId, khe_platform::Resource> = resources; let _: *const khe_platform::IdVec<khe_platform::EventGroupId, khe_platform::EventGroup> = event_groups; let _: *const khe_platform::IdVec<khe_platform::EventId, khe_platform::Event> = events; let _: *const khe_platform::IdVec<khe_platform::ConstraintId, khe_platform::Constraint> = constraints; } } } };
impl Wrapper<khe_platform::InstanceBuilder> {
    fn new(a0: (impl Into<String>)) -> khe_platform::InstanceBuilder { <khe_platform::InstanceBuilder>::new(a0) }
    fn build(self) -> std::result::Result<khe_platform::Instance, khe_platform::BuildErrors> { <khe_platform::InstanceBuilder>::build(self.0) }
}
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::InstanceBuilder {} };
const _: () = { fn fields(it: &khe_platform::InvalidSolution) { match it { khe_platform::InvalidSolution { instance_id, message, help, file, line, column, content, .. } => { let _: *const String = instance_id; let _: *const String = message; let _: *const String = help; let _: *const String = file; let _: *const usize = line; let _: *const usize = column; let _: *const khe_platform::RawElement = content; } } } };
impl Wrapper<khe_platform::InvalidSolution> {
    fn new(a0: (impl Into<String>), a1: (impl Into<String>), a2: khe_platform::RawElement) -> khe_platform::InvalidSolution { <khe_platform::InvalidSolution>::new(a0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Default + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::InvalidSolution {} };
const _: () = { fn fields(it: &khe_platform::Layer) { match it { khe_platform::Layer { parent, nodes, resources } => { let _: *const khe_platform::NodeId = parent; let _: *const Vec<khe_platform::NodeId> = nodes; let _: *const Vec<khe_platform::ResourceId> = resources; } } } };
impl Wrapper<khe_platform::Layer> {
    fn of_resource(a0: &khe_platform::LayerTree, a1: &khe_platform::Solution, a2: khe_platform::NodeId, a3: khe_platform::ResourceId) -> khe_platform::Layer { <khe_platform::Layer>::of_resource(a0, a1, a2, a3) }
    fn meets(&self, a1: &khe_platform::LayerTree, a2: &khe_platform::Solution) -> Vec<khe_platform::MeetId> { <khe_platform::Layer>::meets(&self.0, a1, a2) }
    fn duration(&self, a1: &khe_platform::LayerTree, a2: &khe_platform::Solution) -> u32 { <khe_platform::Layer>::duration(&self.0, a1, a2) }
    fn difficulty(&self, a1: &khe_platform::LayerTree, a2: &khe_platform::Solution) -> u32 { <khe_platform::Layer>::difficulty(&self.0, a1, a2) }
    fn demand(&self, a1: &khe_platform::LayerTree, a2: &khe_platform::Solution) -> usize { <khe_platform::Layer>::demand(&self.0, a1, a2) }
    fn is_subset(&self, a1: &khe_platform::Layer) -> bool { <khe_platform::Layer>::is_subset(&self.0, a1) }
    fn align(&mut self, a1: &mut khe_platform::Layer, a2: (impl Fn(khe_platform::NodeId, khe_platform::NodeId) -> bool)) -> usize { <khe_platform::Layer>::align(&mut self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Layer {} };
const _: () = { fn fields(it: &khe_platform::LayerTree) { match it { khe_platform::LayerTree { .. } => { } } } };
impl Wrapper<khe_platform::LayerTree> {
    fn merge_nodes(&mut self, a1: khe_platform::NodeId, a2: khe_platform::NodeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::LayerTree>::merge_nodes(&mut self.0, a1, a2) }
    fn move_node(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId, a3: khe_platform::NodeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::LayerTree>::move_node(&mut self.0, a1, a2, a3) }
    fn bypass(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) { <khe_platform::LayerTree>::bypass(&mut self.0, a1, a2) }
    fn flatten(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) { <khe_platform::LayerTree>::flatten(&mut self.0, a1, a2) }
    fn add_spare_meet(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId, a3: u32) -> std::result::Result<khe_platform::MeetId, khe_platform::Refusal> { <khe_platform::LayerTree>::add_spare_meet(&mut self.0, a1, a2, a3) }
    fn add_vizier(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) -> khe_platform::NodeId { <khe_platform::LayerTree>::add_vizier(&mut self.0, a1, a2) }
    fn remove_vizier(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::LayerTree>::remove_vizier(&mut self.0, a1, a2) }
    fn split_node_meets(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId, a3: bool) { <khe_platform::LayerTree>::split_node_meets(&mut self.0, a1, a2, a3) }
    fn merge_node_meets(&self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) { <khe_platform::LayerTree>::merge_node_meets(&self.0, a1, a2) }
    fn swap_nodes(&self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId, a3: khe_platform::NodeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::LayerTree>::swap_nodes(&self.0, a1, a2, a3) }
    fn assign_like(&self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId, a3: khe_platform::NodeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::LayerTree>::assign_like(&self.0, a1, a2, a3) }
    fn unassign_node(&self, a1: &mut khe_platform::Solution, a2: khe_platform::NodeId) { <khe_platform::LayerTree>::unassign_node(&self.0, a1, a2) }
}
impl Wrapper<khe_platform::LayerTree> {
    const ROOT: khe_platform::NodeId = <khe_platform::LayerTree>::ROOT;
    fn new(a0: &khe_platform::Instance) -> khe_platform::LayerTree { <khe_platform::LayerTree>::new(a0) }
    fn with_breaks(a0: &khe_platform::Instance, a1: (impl Fn(khe_platform::TimeId) -> bool)) -> khe_platform::LayerTree { <khe_platform::LayerTree>::with_breaks(a0, a1) }
    fn add_node(&mut self, a1: khe_platform::NodeId, a2: &[khe_platform::EventId]) -> khe_platform::NodeId { <khe_platform::LayerTree>::add_node(&mut self.0, a1, a2) }
    fn add_preference(&mut self, a1: khe_platform::MeetBoundId) { <khe_platform::LayerTree>::add_preference(&mut self.0, a1) }
    fn capacity(&self) -> usize { <khe_platform::LayerTree>::capacity(&self.0) }
    fn parent(&self, a1: khe_platform::NodeId) -> Option<khe_platform::NodeId> { <khe_platform::LayerTree>::parent(&self.0, a1) }
    fn children(&self, a1: khe_platform::NodeId) -> &[khe_platform::NodeId] { <khe_platform::LayerTree>::children(&self.0, a1) }
    fn subtree(&self, a1: khe_platform::NodeId) -> Vec<khe_platform::NodeId> { <khe_platform::LayerTree>::subtree(&self.0, a1) }
    fn lies_within(&self, a1: khe_platform::NodeId, a2: khe_platform::NodeId) -> bool { <khe_platform::LayerTree>::lies_within(&self.0, a1, a2) }
    fn events(&self, a1: khe_platform::NodeId) -> &[khe_platform::EventId] { <khe_platform::LayerTree>::events(&self.0, a1) }
    fn node_of(&self, a1: &khe_platform::Solution, a2: khe_platform::MeetId) -> Option<khe_platform::NodeId> { <khe_platform::LayerTree>::node_of(&self.0, a1, a2) }
    fn meets(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> Vec<khe_platform::MeetId> { <khe_platform::LayerTree>::meets(&self.0, a1, a2) }
    fn durations(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> Vec<u32> { <khe_platform::LayerTree>::durations(&self.0, a1, a2) }
    fn spans(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> Vec<khe_platform::Span> { <khe_platform::LayerTree>::spans(&self.0, a1, a2) }
    fn duration(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> u32 { <khe_platform::LayerTree>::duration(&self.0, a1, a2) }
    fn meets_within(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> Vec<khe_platform::MeetId> { <khe_platform::LayerTree>::meets_within(&self.0, a1, a2) }
    fn resources(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> khe_platform::ResourceSet { <khe_platform::LayerTree>::resources(&self.0, a1, a2) }
    fn are_regular(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId, a3: khe_platform::NodeId) -> bool { <khe_platform::LayerTree>::are_regular(&self.0, a1, a2, a3) }
}
impl Wrapper<khe_platform::LayerTree> {
    fn zones(&self) -> &khe_platform::Zones { <khe_platform::LayerTree>::zones(&self.0) }
    fn set_zones(&mut self, a1: khe_platform::Zones) { <khe_platform::LayerTree>::set_zones(&mut self.0, a1) }
    fn irregularity(&self, a1: &khe_platform::Solution, a2: khe_platform::NodeId) -> usize { <khe_platform::LayerTree>::irregularity(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::LayerTree {} };
const _: () = { fn fields(it: &khe_platform::Limits) { match it { khe_platform::Limits { min, max } => { let _: *const u32 = min; let _: *const u32 = max; } } } };
impl Wrapper<khe_platform::Limits> {
    const fn new(a0: u32, a1: u32) -> khe_platform::Limits { <khe_platform::Limits>::new(a0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Limits {} };
const _: () = { fn fields(it: &khe_platform::Mark) { match it { khe_platform::Mark { .. } => { } } } };
const _: () = { trait Has: Sized + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Mark {} };
const _: () = { assert!(khe_platform::MatchingKind::Initial as i128 == 0); assert!(khe_platform::MatchingKind::Times as i128 == 1); assert!(khe_platform::MatchingKind::Resources as i128 == 2); assert!(khe_platform::MatchingKind::Solve as i128 == 3); };
const _: () = { fn fields(it: &khe_platform::MatchingKind) { match it {
    khe_platform::MatchingKind::Initial => { }
    khe_platform::MatchingKind::Times => { }
    khe_platform::MatchingKind::Resources => { }
    khe_platform::MatchingKind::Solve => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MatchingKind {} };
const _: () = { assert!(khe_platform::MatchingScope::Assignable as i128 == 0); assert!(khe_platform::MatchingScope::All as i128 == 1); };
const _: () = { fn fields(it: &khe_platform::MatchingScope) { match it {
    khe_platform::MatchingScope::Assignable => { }
    khe_platform::MatchingScope::All => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MatchingScope {} };
const _: () = { fn fields(it: &khe_platform::MatchingSetup) { match it { khe_platform::MatchingSetup { kind, scope, weight, workloads, soft_demand, .. } => { let _: *const khe_platform::MatchingKind = kind; let _: *const khe_platform::MatchingScope = scope; let _: *const khe_platform::Cost = weight; let _: *const bool = workloads; let _: *const bool = soft_demand; } } } };
impl Wrapper<khe_platform::MatchingSetup> {
    fn least_weight(a0: &khe_platform::Instance) -> khe_platform::Cost { <khe_platform::MatchingSetup>::least_weight(a0) }
}
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MatchingSetup {} };
const _: () = { fn fields(it: &khe_platform::Meet) { match it { khe_platform::Meet { .. } => { } } } };
impl Wrapper<khe_platform::Meet> {
    fn target(&self) -> khe_platform::MeetTarget { <khe_platform::Meet>::target(&self.0) }
}
impl Wrapper<khe_platform::Meet> {
    fn event(&self) -> Option<khe_platform::EventId> { <khe_platform::Meet>::event(&self.0) }
    fn duration(&self) -> u32 { <khe_platform::Meet>::duration(&self.0) }
    fn time(&self) -> Option<khe_platform::TimeId> { <khe_platform::Meet>::time(&self.0) }
    fn tasks(&self) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::TaskId> + Clone + use<>) { <khe_platform::Meet>::tasks(&self.0) }
    fn task(&self, a1: usize) -> khe_platform::TaskId { <khe_platform::Meet>::task(&self.0, a1) }
    fn leader(&self) -> Option<(khe_platform::MeetId, u32)> { <khe_platform::Meet>::leader(&self.0) }
    fn followers(&self) -> &[(khe_platform::MeetId, u32)] { <khe_platform::Meet>::followers(&self.0) }
    fn is_fixed(&self) -> bool { <khe_platform::Meet>::is_fixed(&self.0) }
    fn is_split_fixed(&self) -> bool { <khe_platform::Meet>::is_split_fixed(&self.0) }
    fn is_preassigned(&self) -> bool { <khe_platform::Meet>::is_preassigned(&self.0) }
    fn domain(&self) -> &khe_platform::TimeSet { <khe_platform::Meet>::domain(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Meet {} };
const _: () = { fn fields(it: &khe_platform::MeetBound) { match it { khe_platform::MeetBound { .. } => { } } } };
impl Wrapper<khe_platform::MeetBound> {
    fn starting_within(a0: khe_platform::TimeSet) -> khe_platform::MeetBound { <khe_platform::MeetBound>::starting_within(a0) }
    fn running_within(a0: khe_platform::TimeSet) -> khe_platform::MeetBound { <khe_platform::MeetBound>::running_within(a0) }
    fn with_duration(self, a1: u32, a2: khe_platform::TimeSet) -> khe_platform::MeetBound { <khe_platform::MeetBound>::with_duration(self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MeetBound {} };
const _: () = { fn fields(it: &khe_platform::MeetBoundId) { match it { khe_platform::MeetBoundId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MeetBoundId {} };
const _: () = { fn fields(it: &khe_platform::MeetId) { match it { khe_platform::MeetId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MeetId {} };
const _: () = { fn fields(it: &khe_platform::MeetTarget) { match it {
    khe_platform::MeetTarget::None => { }
    khe_platform::MeetTarget::Time(_0) => { let _: *const khe_platform::TimeId = _0; }
    khe_platform::MeetTarget::Meet(_0, _1) => { let _: *const khe_platform::MeetId = _0; let _: *const u32 = _1; }
} } };
impl Wrapper<khe_platform::MeetTarget> {
    fn plus(self, a1: u32) -> khe_platform::MeetTarget { <khe_platform::MeetTarget>::plus(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MeetTarget {} };
const _: () = { fn fields(it: &khe_platform::Member) { match it {
    khe_platform::Member::Monitor(_0) => { let _: *const khe_platform::MonitorId = _0; }
    khe_platform::Member::Group(_0) => { let _: *const khe_platform::MonitorGroupId = _0; }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Member {} };
const _: () = { fn fields(it: &khe_platform::Metadata) { match it { khe_platform::Metadata { name, contributor, date, country, description, publication, remarks, .. } => { let _: *const String = name; let _: *const String = contributor; let _: *const String = date; let _: *const String = country; let _: *const String = description; let _: *const Option<String> = publication; let _: *const Option<String> = remarks; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Metadata {} };
const _: () = { assert!(khe_platform::Model::Xhstt as i128 == 0); assert!(khe_platform::Model::Xestt as i128 == 1); };
const _: () = { fn fields(it: &khe_platform::Model) { match it {
    khe_platform::Model::Xhstt => { }
    khe_platform::Model::Xestt => { }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Model {} };
const _: () = { fn fields(it: &khe_platform::MonitorGroupId) { match it { khe_platform::MonitorGroupId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MonitorGroupId {} };
const _: () = { fn fields(it: &khe_platform::MonitorId) { match it { khe_platform::MonitorId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::MonitorId {} };
const _: () = { fn fields(it: &khe_platform::NodeId) { match it { khe_platform::NodeId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::NodeId {} };
const _: () = { fn fields(it: &khe_platform::Occupancy) { match it {
    khe_platform::Occupancy::Free => { }
    khe_platform::Occupancy::One(_0) => { let _: *const khe_platform::MeetId = _0; }
    khe_platform::Occupancy::Clash(_0) => { let _: *const u32 = _0; }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Occupancy {} };
const _: () = { fn fields(it: &khe_platform::PartitionId) { match it { khe_platform::PartitionId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::PartitionId {} };
const _: () = { fn fields(it: &khe_platform::Partitions) { match it { khe_platform::Partitions { .. } => { } } } };
impl Wrapper<khe_platform::Partitions> {
    fn infer(a0: &khe_platform::Instance) -> khe_platform::Partitions { <khe_platform::Partitions>::infer(a0) }
    fn infer_for(a0: &khe_platform::Instance, a1: (impl Fn(khe_platform::ResourceTypeId) -> bool)) -> khe_platform::Partitions { <khe_platform::Partitions>::infer_for(a0, a1) }
    fn independent(a0: &khe_platform::Instance) -> khe_platform::Partitions { <khe_platform::Partitions>::independent(a0) }
    fn ids(&self) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::PartitionId> + Clone + use<>) { <khe_platform::Partitions>::ids(&self.0) }
    fn of_type(&self, a1: khe_platform::ResourceTypeId) -> (impl Iterator<Item = khe_platform::PartitionId>) { <khe_platform::Partitions>::of_type(&self.0, a1) }
    fn of(&self, a1: khe_platform::ResourceId) -> khe_platform::PartitionId { <khe_platform::Partitions>::of(&self.0, a1) }
    fn members(&self, a1: khe_platform::PartitionId) -> &khe_platform::ResourceSet { <khe_platform::Partitions>::members(&self.0, a1) }
    fn holding(&self, a1: &khe_platform::ResourceSet) -> Option<khe_platform::PartitionId> { <khe_platform::Partitions>::holding(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Partitions {} };
const _: () = { fn fields(it: &khe_platform::Path) { match it { khe_platform::Path { .. } => { } } } };
impl Wrapper<khe_platform::Path> {
    fn cost(&self) -> khe_platform::Cost { <khe_platform::Path>::cost(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Path {} };
const _: () = { fn fields(it: &khe_platform::Placement) { match it { khe_platform::Placement { event, duration, time, resources } => { let _: *const khe_platform::EventId = event; let _: *const u32 = duration; let _: *const Option<khe_platform::TimeId> = time; let _: *const Vec<Option<khe_platform::ResourceId>> = resources; } } } };
const _: () = { trait Has: Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Placement {} };
const _: () = { fn fields(it: &khe_platform::Point) { match it {
    khe_platform::Point::Event(_0) => { let _: *const khe_platform::EventId = _0; }
    khe_platform::Point::Slot(_0, _1) => { let _: *const khe_platform::EventId = _0; let _: *const usize = _1; }
    khe_platform::Point::EventGroup(_0) => { let _: *const khe_platform::EventGroupId = _0; }
    khe_platform::Point::Pair(_0) => { let _: *const usize = _0; }
    khe_platform::Point::Resource(_0, _1) => { let _: *const khe_platform::ResourceId = _0; let _: *const u32 = _1; }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Point {} };
const _: () = { assert!(khe_platform::Polarity::Positive as i128 == 0); assert!(khe_platform::Polarity::Negative as i128 == 1); };
const _: () = { fn fields(it: &khe_platform::Polarity) { match it {
    khe_platform::Polarity::Positive => { }
    khe_platform::Polarity::Negative => { }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Polarity {} };
const _: () = { fn fields(it: &khe_platform::Price) { match it { khe_platform::Price { penalty, effort, .. } => { let _: *const f32 = penalty; let _: *const f32 = effort; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Price {} };
const _: () = { fn fields(it: &khe_platform::RawElement) { match it { khe_platform::RawElement { name, attributes, text, children } => { let _: *const String = name; let _: *const Vec<(String, String)> = attributes; let _: *const String = text; let _: *const Vec<khe_platform::RawElement> = children; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::RawElement {} };
const _: () = { assert!(khe_platform::Refusal::Gone as i128 == 0); assert!(khe_platform::Refusal::Fixed as i128 == 1); assert!(khe_platform::Refusal::Preassigned as i128 == 2); assert!(khe_platform::Refusal::OutsideDomain as i128 == 3); assert!(khe_platform::Refusal::DoesNotFit as i128 == 4); assert!(khe_platform::Refusal::Cycle as i128 == 5); assert!(khe_platform::Refusal::Mismatch as i128 == 6); assert!(khe_platform::Refusal::InUse as i128 == 7); assert!(khe_platform::Refusal::WrongState as i128 == 8); assert!(khe_platform::Refusal::NoCutoff as i128 == 9); assert!(khe_platform::Refusal::NoAdjustment as i128 == 10); };
const _: () = { fn fields(it: &khe_platform::Refusal) { match it {
    khe_platform::Refusal::Gone => { }
    khe_platform::Refusal::Fixed => { }
    khe_platform::Refusal::Preassigned => { }
    khe_platform::Refusal::OutsideDomain => { }
    khe_platform::Refusal::DoesNotFit => { }
    khe_platform::Refusal::Cycle => { }
    khe_platform::Refusal::Mismatch => { }
    khe_platform::Refusal::InUse => { }
    khe_platform::Refusal::WrongState => { }
    khe_platform::Refusal::NoCutoff => { }
    khe_platform::Refusal::NoAdjustment => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Refusal {} };
const _: () = { fn fields(it: &khe_platform::Report) { match it { khe_platform::Report { cost, resources, events, event_groups } => { let _: *const khe_platform::Cost = cost; let _: *const Vec<khe_platform::ReportEntry> = resources; let _: *const Vec<khe_platform::ReportEntry> = events; let _: *const Vec<khe_platform::ReportEntry> = event_groups; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Report {} };
const _: () = { fn fields(it: &khe_platform::ReportEntry) { match it { khe_platform::ReportEntry { id, costs } => { let _: *const String = id; let _: *const Vec<khe_platform::ReportedCost> = costs; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ReportEntry {} };
const _: () = { fn fields(it: &khe_platform::ReportedCost) { match it { khe_platform::ReportedCost { constraint, cost, description } => { let _: *const String = constraint; let _: *const i64 = cost; let _: *const Option<String> = description; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ReportedCost {} };
const _: () = { fn fields(it: &khe_platform::Resource) { match it { khe_platform::Resource { id, name, resource_type, groups, .. } => { let _: *const String = id; let _: *const String = name; let _: *const khe_platform::ResourceTypeId = resource_type; let _: *const Vec<khe_platform::ResourceGroupId> = groups; } } } };
impl Wrapper<khe_platform::Resource> {
    fn new(a0: (impl Into<String>), a1: khe_platform::ResourceTypeId) -> khe_platform::Resource { <khe_platform::Resource>::new(a0, a1) }
    fn label(&self) -> &str { <khe_platform::Resource>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Resource {} };
const _: () = { fn fields(it: &khe_platform::ResourceGroup) { match it { khe_platform::ResourceGroup { id, name, resource_type, .. } => { let _: *const String = id; let _: *const String = name; let _: *const khe_platform::ResourceTypeId = resource_type; } } } };
impl Wrapper<khe_platform::ResourceGroup> {
    fn new(a0: (impl Into<String>), a1: khe_platform::ResourceTypeId) -> khe_platform::ResourceGroup { <khe_platform::ResourceGroup>::new(a0, a1) }
    fn label(&self) -> &str { <khe_platform::ResourceGroup>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ResourceGroup {} };
const _: () = { fn fields(it: &khe_platform::ResourceGroupId) { match it { khe_platform::ResourceGroupId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ResourceGroupId {} };
const _: () = { fn fields(it: &khe_platform::ResourceId) { match it { khe_platform::ResourceId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ResourceId {} };
const _: () = { fn same(it: khe_platform::ResourceSet) -> khe_platform::IdSet<khe_platform::ResourceId> { it } };
const _: () = { fn fields(it: &khe_platform::ResourceType) { match it { khe_platform::ResourceType { id, name, .. } => { let _: *const String = id; let _: *const String = name; } } } };
impl Wrapper<khe_platform::ResourceType> {
    fn new(a0: (impl Into<String>)) -> khe_platform::ResourceType { <khe_platform::ResourceType>::new(a0) }
    fn label(&self) -> &str { <khe_platform::ResourceType>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ResourceType {} };
const _: () = { fn fields(it: &khe_platform::ResourceTypeId) { match it { khe_platform::ResourceTypeId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ResourceTypeId {} };
const _: () = { fn same(it: khe_platform::Resources) -> khe_platform::Selection<khe_platform::ResourceGroupId, khe_platform::ResourceId> { it } };
const _: () = { fn fields(it: &khe_platform::Rule) { match it {
    khe_platform::Rule::AssignResource { events, role } => { let _: *const khe_platform::Events = events; let _: *const String = role; }
    khe_platform::Rule::AssignTime { events } => { let _: *const khe_platform::Events = events; }
    khe_platform::Rule::SplitEvents { events, duration, amount } => { let _: *const khe_platform::Events = events; let _: *const khe_platform::Limits = duration; let _: *const khe_platform::Limits = amount; }
    khe_platform::Rule::DistributeSplitEvents { events, duration, limits } => { let _: *const khe_platform::Events = events; let _: *const u32 = duration; let _: *const khe_platform::Limits = limits; }
    khe_platform::Rule::PreferResources { events, preferred, role } => { let _: *const khe_platform::Events = events; let _: *const khe_platform::Resources = preferred; let _: *const String = role; }
    khe_platform::Rule::PreferTimes { events, preferred, duration } => { let _: *const khe_platform::Events = events; let _: *const khe_platform::Times = preferred; let _: *const Option<u32> = duration; }
    khe_platform::Rule::AvoidSplitAssignments { groups, role } => { let _: *const Vec<khe_platform::EventGroupId> = groups; let _: *const String = role; }
    khe_platform::Rule::SpreadEvents { groups, time_groups } => { let _: *const Vec<khe_platform::EventGroupId> = groups; let _: *const Vec<(khe_platform::TimeGroupId, khe_platform::Limits)> = time_groups; }
    khe_platform::Rule::LinkEvents { groups } => { let _: *const Vec<khe_platform::EventGroupId> = groups; }
    khe_platform::Rule::OrderEvents { pairs } => { let _: *const Vec<khe_platform::EventPair> = pairs; }
    khe_platform::Rule::AvoidClashes { resources } => { let _: *const khe_platform::Resources = resources; }
    khe_platform::Rule::AvoidUnavailableTimes { resources, times } => { let _: *const khe_platform::Resources = resources; let _: *const khe_platform::Times = times; }
    khe_platform::Rule::LimitIdleTimes { resources, time_groups, limits } => { let _: *const khe_platform::Resources = resources; let _: *const Vec<khe_platform::TimeGroupId> = time_groups; let _: *const khe_platform::Limits = limits; }
    khe_platform::Rule::ClusterBusyTimes { resources, history, repeat, time_groups, limits, allow_zero } => { let _: *const khe_platform::Resources = resources; let _: *const Option<khe_platform::History> = history; let _: *const Option<khe_platform::TimeGroupId> = repeat; let _: *const Vec<(khe_platform::TimeGroupId, khe_platform::Polarity)> = time_groups; let _: *const khe_platform::Limits = limits; let _: *const bool = allow_zero; }
    khe_platform::Rule::LimitBusyTimes { resources, repeat, time_groups, limits, allow_zero } => { let _: *const khe_platform::Resources = resources; let _: *const Option<khe_platform::TimeGroupId> = repeat; let _: *const Vec<khe_platform::TimeGroupId> = time_groups; let _: *const khe_platform::Limits = limits; let _: *const bool = allow_zero; }
    khe_platform::Rule::LimitWorkload { resources, repeat, time_groups, limits, allow_zero } => { let _: *const khe_platform::Resources = resources; let _: *const Option<khe_platform::TimeGroupId> = repeat; let _: *const Vec<khe_platform::TimeGroupId> = time_groups; let _: *const khe_platform::Limits = limits; let _: *const bool = allow_zero; }
    khe_platform::Rule::LimitActiveIntervals { resources, history, repeat, time_groups, limits } => { let _: *const khe_platform::Resources = resources; let _: *const Option<khe_platform::History> = history; let _: *const Option<khe_platform::TimeGroupId> = repeat; let _: *const Vec<(khe_platform::TimeGroupId, khe_platform::Polarity)> = time_groups; let _: *const khe_platform::Limits = limits; }
    khe_platform::Rule::LimitResources { events, counted, min, max, roles } => { let _: *const khe_platform::Events = events; let _: *const khe_platform::Resources = counted; let _: *const Option<u32> = min; let _: *const Option<u32> = max; let _: *const Vec<String> = roles; }
} } };
impl Wrapper<khe_platform::Rule> {
    fn type_name(&self) -> &'static str { <khe_platform::Rule>::type_name(&self.0) }
    fn resources(&self) -> Option<&khe_platform::Resources> { <khe_platform::Rule>::resources(&self.0) }
    fn events(&self) -> Option<&khe_platform::Events> { <khe_platform::Rule>::events(&self.0) }
    fn repeat(&self) -> Option<khe_platform::TimeGroupId> { <khe_platform::Rule>::repeat(&self.0) }
    fn history(&self) -> Option<&khe_platform::History> { <khe_platform::Rule>::history(&self.0) }
    fn time_groups(&self) -> Vec<khe_platform::TimeGroupId> { <khe_platform::Rule>::time_groups(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Rule {} };
const _: () = { fn fields<Group, Item>(it: &khe_platform::Selection<Group, Item>) { match it { khe_platform::Selection { groups, items } => { let _: *const Vec<Group> = groups; let _: *const Vec<Item> = items; } } } };
impl<Group, Item> Wrapper<khe_platform::Selection<Group, Item>> {
    fn of_groups(a0: (impl std::iter::IntoIterator<Item = Group>)) -> khe_platform::Selection<Group, Item> { <khe_platform::Selection<Group, Item>>::of_groups(a0) }
    fn of(a0: (impl std::iter::IntoIterator<Item = Item>)) -> khe_platform::Selection<Group, Item> { <khe_platform::Selection<Group, Item>>::of(a0) }
}
const _: () = { trait Has<Group, Item>: Sized + Default {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> {} };
const _: () = { trait Has<Group, Item>: Sized + Send where Group: Send, Item: Send {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> where Group: Send, Item: Send {} };
const _: () = { trait Has<Group, Item>: Sized + Sync where Group: Sync, Item: Sync {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> where Group: Sync, Item: Sync {} };
const _: () = { trait Has<Group, Item>: Sized + Unpin where Group: Unpin, Item: Unpin {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> where Group: Unpin, Item: Unpin {} };
const _: () = { trait Has<Group, Item>: Sized + std::panic::RefUnwindSafe where Group: std::panic::RefUnwindSafe, Item: std::panic::RefUnwindSafe {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> where Group: std::panic::RefUnwindSafe, Item: std::panic::RefUnwindSafe {} };
const _: () = { trait Has<Group, Item>: Sized + std::panic::UnwindSafe where Group: std::panic::UnwindSafe, Item: std::panic::UnwindSafe {} impl<Group, Item> Has<Group, Item> for khe_platform::Selection<Group, Item> where Group: std::panic::UnwindSafe, Item: std::panic::UnwindSafe {} };
const _: () = { trait Has<Group: Clone, Item: Clone>: Sized + Clone {} impl<Group: Clone, Item: Clone> Has<Group, Item> for khe_platform::Selection<Group, Item> {} };
const _: () = { trait Has<Group: Eq, Item: Eq>: Sized + Eq {} impl<Group: Eq, Item: Eq> Has<Group, Item> for khe_platform::Selection<Group, Item> {} };
const _: () = { trait Has<Group: PartialEq, Item: PartialEq>: Sized + PartialEq {} impl<Group: PartialEq, Item: PartialEq> Has<Group, Item> for khe_platform::Selection<Group, Item> {} };
const _: () = { trait Has<Group: std::fmt::Debug, Item: std::fmt::Debug>: Sized + std::fmt::Debug {} impl<Group: std::fmt::Debug, Item: std::fmt::Debug> Has<Group, Item> for khe_platform::Selection<Group, Item> {} };
const _: () = { fn fields(it: &khe_platform::Similarity) { match it { khe_platform::Similarity { .. } => { } } } };
impl Wrapper<khe_platform::Similarity> {
    fn new(a0: &khe_platform::Instance) -> khe_platform::Similarity { <khe_platform::Similarity>::new(a0) }
    fn events(&self, a1: khe_platform::EventId, a2: khe_platform::EventId) -> bool { <khe_platform::Similarity>::events(&self.0, a1, a2) }
    fn resources(&self, a1: khe_platform::ResourceId, a2: khe_platform::ResourceId) -> bool { <khe_platform::Similarity>::resources(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Similarity {} };
const _: () = { fn fields(it: &khe_platform::Slot) { match it { khe_platform::Slot { preassigned, role, resource_type, workload, .. } => { let _: *const Option<khe_platform::ResourceId> = preassigned; let _: *const Option<String> = role; let _: *const khe_platform::ResourceTypeId = resource_type; let _: *const u32 = workload; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Slot {} };
const _: () = { fn fields(it: &khe_platform::Solution) { match it { khe_platform::Solution { .. } => { } } } };
impl Wrapper<khe_platform::Solution> {
    fn matched_tixel(&mut self, a1: khe_platform::DemandId) -> Option<khe_platform::Tixel> { <khe_platform::Solution>::matched_tixel(&mut self.0, a1) }
    fn competitors(&mut self, a1: khe_platform::DemandId) -> Vec<khe_platform::DemandId> { <khe_platform::Solution>::competitors(&mut self.0, a1) }
    fn nearest_competitors(&mut self, a1: khe_platform::DemandId, a2: usize) -> Vec<khe_platform::DemandId> { <khe_platform::Solution>::nearest_competitors(&mut self.0, a1, a2) }
    fn hall_sets(&mut self) -> Vec<khe_platform::HallSet> { <khe_platform::Solution>::hall_sets(&mut self.0) }
}
impl Wrapper<khe_platform::Solution> {
    fn begin_evenness(&mut self, a1: &khe_platform::Partitions, a2: khe_platform::Cost) { <khe_platform::Solution>::begin_evenness(&mut self.0, a1, a2) }
    fn end_evenness(&mut self) { <khe_platform::Solution>::end_evenness(&mut self.0) }
    fn set_evenness_limit(&mut self, a1: khe_platform::PartitionId, a2: khe_platform::TimeId, a3: u32) { <khe_platform::Solution>::set_evenness_limit(&mut self.0, a1, a2, a3) }
    fn evenness_cost(&mut self) -> khe_platform::Cost { <khe_platform::Solution>::evenness_cost(&mut self.0) }
    fn evenness_defects(&mut self) -> Vec<khe_platform::Unevenness> { <khe_platform::Solution>::evenness_defects(&mut self.0) }
}
impl Wrapper<khe_platform::Solution> {
    fn workload_requirements(&self, a1: khe_platform::ResourceId) -> &[khe_platform::WorkloadRequirement] { <khe_platform::Solution>::workload_requirements(&self.0, a1) }
    fn set_workload_requirements(&mut self, a1: khe_platform::ResourceId, a2: Vec<khe_platform::WorkloadRequirement>) { <khe_platform::Solution>::set_workload_requirements(&mut self.0, a1, a2) }
    fn workload_demand_count(&self, a1: khe_platform::ResourceId) -> usize { <khe_platform::Solution>::workload_demand_count(&self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn begin_matching(&mut self, a1: khe_platform::MatchingSetup) { <khe_platform::Solution>::begin_matching(&mut self.0, a1) }
    fn end_matching(&mut self) { <khe_platform::Solution>::end_matching(&mut self.0) }
    fn matching_setup(&self) -> Option<khe_platform::MatchingSetup> { <khe_platform::Solution>::matching_setup(&self.0) }
    fn has_matching(&self) -> bool { <khe_platform::Solution>::has_matching(&self.0) }
    fn set_matching_weight(&mut self, a1: khe_platform::Cost) { <khe_platform::Solution>::set_matching_weight(&mut self.0, a1) }
    fn set_demand_attached(&mut self, a1: khe_platform::TaskId, a2: bool) { <khe_platform::Solution>::set_demand_attached(&mut self.0, a1, a2) }
    fn unmatched_demand(&mut self) -> usize { <khe_platform::Solution>::unmatched_demand(&mut self.0) }
    fn demand_defects(&mut self) -> &[khe_platform::DemandId] { <khe_platform::Solution>::demand_defects(&mut self.0) }
    fn new_demand_defects(&mut self, a1: &khe_platform::Mark) -> Vec<khe_platform::DemandId> { <khe_platform::Solution>::new_demand_defects(&mut self.0, a1) }
    fn is_unmatched(&mut self, a1: khe_platform::DemandId) -> bool { <khe_platform::Solution>::is_unmatched(&mut self.0, a1) }
    fn demand_cost(&mut self) -> khe_platform::Cost { <khe_platform::Solution>::demand_cost(&mut self.0) }
    fn guided_cost(&mut self) -> khe_platform::Cost { <khe_platform::Solution>::guided_cost(&mut self.0) }
    fn demand(&self, a1: khe_platform::DemandId) -> &khe_platform::Demand { <khe_platform::Solution>::demand(&self.0, a1) }
    fn demands_of(&mut self, a1: khe_platform::TaskId) -> Vec<khe_platform::DemandId> { <khe_platform::Solution>::demands_of(&mut self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn new_meet_bound(&mut self, a1: khe_platform::MeetBound) -> khe_platform::MeetBoundId { <khe_platform::Solution>::new_meet_bound(&mut self.0, a1) }
    fn add_meet_bound(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetBoundId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::add_meet_bound(&mut self.0, a1, a2) }
    fn remove_meet_bound(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetBoundId) { <khe_platform::Solution>::remove_meet_bound(&mut self.0, a1, a2) }
    fn meet_bounds(&self, a1: khe_platform::MeetId) -> &[khe_platform::MeetBoundId] { <khe_platform::Solution>::meet_bounds(&self.0, a1) }
    fn bounds_allow(&self, a1: khe_platform::MeetId, a2: u32, a3: khe_platform::TimeId) -> bool { <khe_platform::Solution>::bounds_allow(&self.0, a1, a2, a3) }
    fn new_task_bound(&mut self, a1: khe_platform::ResourceSet) -> khe_platform::TaskBoundId { <khe_platform::Solution>::new_task_bound(&mut self.0, a1) }
    fn add_task_bound(&mut self, a1: khe_platform::TaskId, a2: khe_platform::TaskBoundId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::add_task_bound(&mut self.0, a1, a2) }
    fn remove_task_bound(&mut self, a1: khe_platform::TaskId, a2: khe_platform::TaskBoundId) { <khe_platform::Solution>::remove_task_bound(&mut self.0, a1, a2) }
    fn task_bounds(&self, a1: khe_platform::TaskId) -> &[khe_platform::TaskBoundId] { <khe_platform::Solution>::task_bounds(&self.0, a1) }
    fn task_allows(&self, a1: khe_platform::TaskId, a2: khe_platform::ResourceId) -> bool { <khe_platform::Solution>::task_allows(&self.0, a1, a2) }
    fn task_domain(&self, a1: khe_platform::TaskId) -> khe_platform::ResourceSet { <khe_platform::Solution>::task_domain(&self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn mark(&mut self) -> khe_platform::Mark { <khe_platform::Solution>::mark(&mut self.0) }
    fn undo(&mut self, a1: khe_platform::Mark) { <khe_platform::Solution>::undo(&mut self.0, a1) }
    fn rewind(&mut self, a1: &khe_platform::Mark) { <khe_platform::Solution>::rewind(&mut self.0, a1) }
    fn keep(&mut self, a1: khe_platform::Mark) { <khe_platform::Solution>::keep(&mut self.0, a1) }
    fn changed_since(&self, a1: &khe_platform::Mark) -> bool { <khe_platform::Solution>::changed_since(&self.0, a1) }
    fn events_changed_since(&self, a1: &khe_platform::Mark) -> (impl Iterator<Item = khe_platform::EventId>) { <khe_platform::Solution>::events_changed_since(&self.0, a1) }
    fn cost_at(&self, a1: &khe_platform::Mark) -> khe_platform::Cost { <khe_platform::Solution>::cost_at(&self.0, a1) }
    fn path(&mut self, a1: &khe_platform::Mark) -> khe_platform::Path { <khe_platform::Solution>::path(&mut self.0, a1) }
    fn redo(&mut self, a1: &khe_platform::Path) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::redo(&mut self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn move_meet(&mut self, a1: khe_platform::MeetId, a2: khe_platform::TimeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::move_meet(&mut self.0, a1, a2) }
    fn unassign_meet(&mut self, a1: khe_platform::MeetId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::unassign_meet(&mut self.0, a1) }
    fn assign_meet(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetId, a3: u32) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::assign_meet(&mut self.0, a1, a2, a3) }
    fn set_meet_target(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetTarget) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::set_meet_target(&mut self.0, a1, a2) }
    fn swap_meets(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::swap_meets(&mut self.0, a1, a2) }
    fn block_swap_meets(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::block_swap_meets(&mut self.0, a1, a2) }
    fn fix_meet(&mut self, a1: khe_platform::MeetId, a2: bool) { <khe_platform::Solution>::fix_meet(&mut self.0, a1, a2) }
    fn meet_root(&self, a1: khe_platform::MeetId) -> (khe_platform::MeetId, u32) { <khe_platform::Solution>::meet_root(&self.0, a1) }
    fn meet_mover(&self, a1: khe_platform::MeetId) -> (khe_platform::MeetId, u32) { <khe_platform::Solution>::meet_mover(&self.0, a1) }
    fn add_meet(&mut self, a1: u32) -> std::result::Result<khe_platform::MeetId, khe_platform::Refusal> { <khe_platform::Solution>::add_meet(&mut self.0, a1) }
    fn remove_meet(&mut self, a1: khe_platform::MeetId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::remove_meet(&mut self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn monitors(&self) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::MonitorId> + Clone + use<>) { <khe_platform::Solution>::monitors(&self.0) }
    fn monitors_of(&self, a1: khe_platform::ConstraintId) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::MonitorId> + Clone + use<>) { <khe_platform::Solution>::monitors_of(&self.0, a1) }
    fn slot_monitors(&self, a1: khe_platform::EventId, a2: usize) -> (impl Iterator<Item = khe_platform::MonitorId>) { <khe_platform::Solution>::slot_monitors(&self.0, a1, a2) }
    fn monitor_slots(&self, a1: khe_platform::MonitorId) -> (impl Iterator<Item = (khe_platform::EventId, usize)>) { <khe_platform::Solution>::monitor_slots(&self.0, a1) }
    fn monitor_resources(&self, a1: khe_platform::MonitorId) -> Option<&khe_platform::ResourceSet> { <khe_platform::Solution>::monitor_resources(&self.0, a1) }
    fn maxima_reached(&self, a1: khe_platform::ResourceId, a2: khe_platform::TimeId) -> usize { <khe_platform::Solution>::maxima_reached(&self.0, a1, a2) }
    fn monitor_constraint(&self, a1: khe_platform::MonitorId) -> khe_platform::ConstraintId { <khe_platform::Solution>::monitor_constraint(&self.0, a1) }
    fn monitor_point(&self, a1: khe_platform::MonitorId) -> khe_platform::Point { <khe_platform::Solution>::monitor_point(&self.0, a1) }
    fn monitor_weight(&self, a1: khe_platform::MonitorId) -> khe_platform::Cost { <khe_platform::Solution>::monitor_weight(&self.0, a1) }
    fn monitor_cost(&mut self, a1: khe_platform::MonitorId) -> khe_platform::Cost { <khe_platform::Solution>::monitor_cost(&mut self.0, a1) }
    fn monitor_lower_bound(&self, a1: khe_platform::MonitorId) -> khe_platform::Cost { <khe_platform::Solution>::monitor_lower_bound(&self.0, a1) }
    fn spread_rise(&self, a1: khe_platform::MonitorId, a2: Option<khe_platform::TimeId>, a3: khe_platform::TimeId) -> i32 { <khe_platform::Solution>::spread_rise(&self.0, a1, a2, a3) }
    fn defects(&mut self) -> (impl Iterator<Item = khe_platform::MonitorId>) { <khe_platform::Solution>::defects(&mut self.0) }
    fn is_attached(&self, a1: khe_platform::MonitorId) -> bool { <khe_platform::Solution>::is_attached(&self.0, a1) }
    fn set_attached(&mut self, a1: khe_platform::MonitorId, a2: bool) { <khe_platform::Solution>::set_attached(&mut self.0, a1, a2) }
    fn set_cutoff(&mut self, a1: khe_platform::MonitorId, a2: Option<u32>) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::set_cutoff(&mut self.0, a1, a2) }
    fn set_cutoff_time(&mut self, a1: khe_platform::MonitorId, a2: khe_platform::TimeId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::set_cutoff_time(&mut self.0, a1, a2) }
    fn adjustment(&self, a1: khe_platform::MonitorId) -> &khe_platform::Adjustment { <khe_platform::Solution>::adjustment(&self.0, a1) }
    fn adjust(&mut self, a1: khe_platform::MonitorId, a2: (impl FnOnce(&mut khe_platform::Adjustment))) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::adjust(&mut self.0, a1, a2) }
    fn restore_official_cost(&mut self) { <khe_platform::Solution>::restore_official_cost(&mut self.0) }
    fn trace(&mut self, a1: &khe_platform::Mark) -> Vec<khe_platform::Change> { <khe_platform::Solution>::trace(&mut self.0, a1) }
    fn priced_change(&mut self, a1: &khe_platform::Mark, a2: &khe_platform::IdVec<khe_platform::MonitorId, khe_platform::Price>, a3: f64) -> Option<f64> { <khe_platform::Solution>::priced_change(&mut self.0, a1, a2, a3) }
    fn add_monitor_group(&mut self) -> khe_platform::MonitorGroupId { <khe_platform::Solution>::add_monitor_group(&mut self.0) }
    fn add_to_group(&mut self, a1: khe_platform::MonitorGroupId, a2: khe_platform::Member) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::add_to_group(&mut self.0, a1, a2) }
    fn remove_from_group(&mut self, a1: khe_platform::MonitorGroupId, a2: khe_platform::Member) { <khe_platform::Solution>::remove_from_group(&mut self.0, a1, a2) }
    fn group_members(&self, a1: khe_platform::MonitorGroupId) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::Member>) { <khe_platform::Solution>::group_members(&self.0, a1) }
    fn groups_of(&self, a1: khe_platform::Member) -> &[khe_platform::MonitorGroupId] { <khe_platform::Solution>::groups_of(&self.0, a1) }
    fn group_cost(&mut self, a1: khe_platform::MonitorGroupId) -> khe_platform::Cost { <khe_platform::Solution>::group_cost(&mut self.0, a1) }
    fn group_defects(&mut self, a1: khe_platform::MonitorGroupId) -> (impl std::iter::ExactSizeIterator<Item = khe_platform::Member>) { <khe_platform::Solution>::group_defects(&mut self.0, a1) }
    fn group_lower_bound(&self, a1: khe_platform::MonitorGroupId) -> khe_platform::Cost { <khe_platform::Solution>::group_lower_bound(&self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn occupancy(&self, a1: khe_platform::ResourceId, a2: khe_platform::TimeId) -> khe_platform::Occupancy { <khe_platform::Solution>::occupancy(&self.0, a1, a2) }
    fn tasks_at(&self, a1: khe_platform::ResourceId, a2: khe_platform::TimeId) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_platform::Solution>::tasks_at(&self.0, a1, a2) }
    fn is_free(&self, a1: khe_platform::ResourceId, a2: khe_platform::TimeId, a3: u32) -> bool { <khe_platform::Solution>::is_free(&self.0, a1, a2, a3) }
    fn busy_times(&self, a1: khe_platform::ResourceId) -> khe_platform::TimeSet { <khe_platform::Solution>::busy_times(&self.0, a1) }
    fn keep_free_starts(&self, a1: &mut khe_platform::TimeSet, a2: khe_platform::ResourceId, a3: u32) { <khe_platform::Solution>::keep_free_starts(&self.0, a1, a2, a3) }
    fn first_twin(&self, a1: khe_platform::ResourceId) -> khe_platform::ResourceId { <khe_platform::Solution>::first_twin(&self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn split_meet(&mut self, a1: khe_platform::MeetId, a2: u32) -> std::result::Result<khe_platform::MeetId, khe_platform::Refusal> { <khe_platform::Solution>::split_meet(&mut self.0, a1, a2) }
    fn merge_meets(&mut self, a1: khe_platform::MeetId, a2: khe_platform::MeetId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::merge_meets(&mut self.0, a1, a2) }
    fn fix_split(&mut self, a1: khe_platform::MeetId, a2: bool) { <khe_platform::Solution>::fix_split(&mut self.0, a1, a2) }
}
impl Wrapper<khe_platform::Solution> {
    fn move_task(&mut self, a1: khe_platform::TaskId, a2: khe_platform::ResourceId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::move_task(&mut self.0, a1, a2) }
    fn unassign_task(&mut self, a1: khe_platform::TaskId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::unassign_task(&mut self.0, a1) }
    fn assign_task(&mut self, a1: khe_platform::TaskId, a2: khe_platform::TaskId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::assign_task(&mut self.0, a1, a2) }
    fn set_task_target(&mut self, a1: khe_platform::TaskId, a2: khe_platform::TaskTarget) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::set_task_target(&mut self.0, a1, a2) }
    fn swap_tasks(&mut self, a1: khe_platform::TaskId, a2: khe_platform::TaskId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::swap_tasks(&mut self.0, a1, a2) }
    fn fix_task(&mut self, a1: khe_platform::TaskId, a2: bool) { <khe_platform::Solution>::fix_task(&mut self.0, a1, a2) }
    fn task_root(&self, a1: khe_platform::TaskId) -> khe_platform::TaskId { <khe_platform::Solution>::task_root(&self.0, a1) }
    fn task_mover(&self, a1: khe_platform::TaskId) -> khe_platform::TaskId { <khe_platform::Solution>::task_mover(&self.0, a1) }
    fn add_task(&mut self, a1: khe_platform::ResourceTypeId) -> khe_platform::TaskId { <khe_platform::Solution>::add_task(&mut self.0, a1) }
    fn remove_task(&mut self, a1: khe_platform::TaskId) -> std::result::Result<(), khe_platform::Refusal> { <khe_platform::Solution>::remove_task(&mut self.0, a1) }
}
impl Wrapper<khe_platform::Solution> {
    fn new(a0: &khe_platform::Instance) -> khe_platform::Solution { <khe_platform::Solution>::new(a0) }
    fn from_timetable(a0: &khe_platform::Timetable) -> khe_platform::Solution { <khe_platform::Solution>::from_timetable(a0) }
    fn timetable(&self) -> khe_platform::Timetable { <khe_platform::Solution>::timetable(&self.0) }
    fn instance(&self) -> &khe_platform::Instance { <khe_platform::Solution>::instance(&self.0) }
    fn cost(&mut self) -> khe_platform::Cost { <khe_platform::Solution>::cost(&mut self.0) }
    fn meet(&self, a1: khe_platform::MeetId) -> &khe_platform::Meet { <khe_platform::Solution>::meet(&self.0, a1) }
    fn task(&self, a1: khe_platform::TaskId) -> &khe_platform::Task { <khe_platform::Solution>::task(&self.0, a1) }
    fn meets(&self) -> (impl Iterator<Item = khe_platform::MeetId>) { <khe_platform::Solution>::meets(&self.0) }
    fn tasks(&self) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_platform::Solution>::tasks(&self.0) }
    fn meets_of(&self, a1: khe_platform::EventId) -> (impl Iterator<Item = khe_platform::MeetId> + Clone) { <khe_platform::Solution>::meets_of(&self.0, a1) }
    fn tasks_of(&self, a1: khe_platform::ResourceId) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_platform::Solution>::tasks_of(&self.0, a1) }
    fn tasks_assigned_to(&self, a1: khe_platform::ResourceId) -> &[khe_platform::TaskId] { <khe_platform::Solution>::tasks_assigned_to(&self.0, a1) }
    fn meet_capacity(&self) -> usize { <khe_platform::Solution>::meet_capacity(&self.0) }
    fn task_capacity(&self) -> usize { <khe_platform::Solution>::task_capacity(&self.0) }
}
impl Wrapper<khe_platform::Solution> {
    fn task_workload(&self, a1: khe_platform::TaskId) -> f64 { <khe_platform::Solution>::task_workload(&self.0, a1) }
    fn resource_duration(&self, a1: khe_platform::ResourceId) -> u32 { <khe_platform::Solution>::resource_duration(&self.0, a1) }
    fn resource_workload(&self, a1: khe_platform::ResourceId) -> f64 { <khe_platform::Solution>::resource_workload(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Solution {} };
const _: () = { fn fields(it: &khe_platform::SolutionGroup) { match it { khe_platform::SolutionGroup { id, metadata, solutions, .. } => { let _: *const String = id; let _: *const khe_platform::Metadata = metadata; let _: *const Vec<khe_platform::StoredSolution> = solutions; } } } };
impl Wrapper<khe_platform::SolutionGroup> {
    fn new(a0: (impl Into<String>)) -> khe_platform::SolutionGroup { <khe_platform::SolutionGroup>::new(a0) }
}
const _: () = { trait Has: Sized + Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::SolutionGroup {} };
const _: () = { fn fields(it: &khe_platform::Span) { match it { khe_platform::Span { start, duration } => { let _: *const khe_platform::MeetTarget = start; let _: *const u32 = duration; } } } };
impl Wrapper<khe_platform::Span> {
    fn of(a0: &khe_platform::Solution, a1: khe_platform::MeetId) -> khe_platform::Span { <khe_platform::Span>::of(a0, a1) }
    fn overlaps(self, a1: khe_platform::Span) -> bool { <khe_platform::Span>::overlaps(self.0, a1) }
    fn starts(self, a1: u32) -> (impl Iterator<Item = khe_platform::MeetTarget> + Clone) { <khe_platform::Span>::starts(self.0, a1) }
    fn offset_of(self, a1: khe_platform::MeetTarget) -> Option<u32> { <khe_platform::Span>::offset_of(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Span {} };
const _: () = { fn fields(it: &khe_platform::StoredSolution) { match it { khe_platform::StoredSolution { description, running_time, report, .. } => { let _: *const Option<String> = description; let _: *const Option<f64> = running_time; let _: *const Option<khe_platform::Report> = report; } } } };
impl Wrapper<khe_platform::StoredSolution> {
    fn new(a0: khe_platform::Timetable) -> khe_platform::StoredSolution { <khe_platform::StoredSolution>::new(a0) }
    fn invalid(a0: khe_platform::InvalidSolution) -> khe_platform::StoredSolution { <khe_platform::StoredSolution>::invalid(a0) }
    fn timetable(&self) -> std::result::Result<&khe_platform::Timetable, &khe_platform::InvalidSolution> { <khe_platform::StoredSolution>::timetable(&self.0) }
    fn instance_id(&self) -> &str { <khe_platform::StoredSolution>::instance_id(&self.0) }
}
const _: () = { trait Has: Sized + Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::StoredSolution {} };
const _: () = { fn fields(it: &khe_platform::Task) { match it { khe_platform::Task { .. } => { } } } };
impl Wrapper<khe_platform::Task> {
    fn meet(&self) -> Option<khe_platform::MeetId> { <khe_platform::Task>::meet(&self.0) }
    fn slot(&self) -> usize { <khe_platform::Task>::slot(&self.0) }
    fn resource_type(&self) -> khe_platform::ResourceTypeId { <khe_platform::Task>::resource_type(&self.0) }
    fn resource(&self) -> Option<khe_platform::ResourceId> { <khe_platform::Task>::resource(&self.0) }
    fn leader(&self) -> Option<khe_platform::TaskId> { <khe_platform::Task>::leader(&self.0) }
    fn followers(&self) -> &[khe_platform::TaskId] { <khe_platform::Task>::followers(&self.0) }
    fn is_preassigned(&self) -> bool { <khe_platform::Task>::is_preassigned(&self.0) }
    fn is_fixed(&self) -> bool { <khe_platform::Task>::is_fixed(&self.0) }
}
impl Wrapper<khe_platform::Task> {
    fn target(&self) -> khe_platform::TaskTarget { <khe_platform::Task>::target(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Task {} };
const _: () = { fn fields(it: &khe_platform::TaskBoundId) { match it { khe_platform::TaskBoundId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TaskBoundId {} };
const _: () = { fn fields(it: &khe_platform::TaskId) { match it { khe_platform::TaskId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TaskId {} };
const _: () = { fn fields(it: &khe_platform::TaskTarget) { match it {
    khe_platform::TaskTarget::None => { }
    khe_platform::TaskTarget::Resource(_0) => { let _: *const khe_platform::ResourceId = _0; }
    khe_platform::TaskTarget::Task(_0) => { let _: *const khe_platform::TaskId = _0; }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TaskTarget {} };
const _: () = { fn fields(it: &khe_platform::Time) { match it { khe_platform::Time { id, name, week, day, groups, .. } => { let _: *const String = id; let _: *const String = name; let _: *const Option<khe_platform::TimeGroupId> = week; let _: *const Option<khe_platform::TimeGroupId> = day; let _: *const Vec<khe_platform::TimeGroupId> = groups; } } } };
impl Wrapper<khe_platform::Time> {
    fn new(a0: (impl Into<String>)) -> khe_platform::Time { <khe_platform::Time>::new(a0) }
    fn label(&self) -> &str { <khe_platform::Time>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Time {} };
const _: () = { fn fields(it: &khe_platform::TimeGroup) { match it { khe_platform::TimeGroup { id, name, kind, .. } => { let _: *const String = id; let _: *const String = name; let _: *const khe_platform::TimeGroupKind = kind; } } } };
impl Wrapper<khe_platform::TimeGroup> {
    fn new(a0: (impl Into<String>), a1: khe_platform::TimeGroupKind) -> khe_platform::TimeGroup { <khe_platform::TimeGroup>::new(a0, a1) }
    fn label(&self) -> &str { <khe_platform::TimeGroup>::label(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TimeGroup {} };
const _: () = { fn fields(it: &khe_platform::TimeGroupId) { match it { khe_platform::TimeGroupId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TimeGroupId {} };
const _: () = { assert!(khe_platform::TimeGroupKind::Week as i128 == 0); assert!(khe_platform::TimeGroupKind::Day as i128 == 1); assert!(khe_platform::TimeGroupKind::Other as i128 == 2); };
const _: () = { fn fields(it: &khe_platform::TimeGroupKind) { match it {
    khe_platform::TimeGroupKind::Week => { }
    khe_platform::TimeGroupKind::Day => { }
    khe_platform::TimeGroupKind::Other => { }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TimeGroupKind {} };
const _: () = { fn fields(it: &khe_platform::TimeId) { match it { khe_platform::TimeId { .. } => { } } } };
impl Wrapper<khe_platform::TimeId> {
    fn plus(self, a1: u32) -> khe_platform::TimeId { <khe_platform::TimeId>::plus(self.0, a1) }
    fn minus(self, a1: u32) -> Option<khe_platform::TimeId> { <khe_platform::TimeId>::minus(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TimeId {} };
const _: () = { fn same(it: khe_platform::TimeSet) -> khe_platform::IdSet<khe_platform::TimeId> { it } };
const _: () = { fn same(it: khe_platform::Times) -> khe_platform::Selection<khe_platform::TimeGroupId, khe_platform::TimeId> { it } };
const _: () = { fn fields(it: &khe_platform::Timetable) { match it { khe_platform::Timetable { .. } => { } } } };
impl Wrapper<khe_platform::Timetable> {
    fn new(a0: &khe_platform::Instance, a1: Vec<khe_platform::Placement>) -> std::result::Result<khe_platform::Timetable, khe_platform::TimetableError> { <khe_platform::Timetable>::new(a0, a1) }
    fn instance(&self) -> &khe_platform::Instance { <khe_platform::Timetable>::instance(&self.0) }
    fn placements(&self) -> &[khe_platform::Placement] { <khe_platform::Timetable>::placements(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Timetable {} };
const _: () = { fn fields(it: &khe_platform::TimetableError) { match it { khe_platform::TimetableError { placement, message, .. } => { let _: *const usize = placement; let _: *const String = message; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::TimetableError {} };
const _: () = { fn fields(it: &khe_platform::Tixel) { match it { khe_platform::Tixel { resource, at, .. } => { let _: *const khe_platform::ResourceId = resource; let _: *const khe_platform::MeetTarget = at; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Tixel {} };
const _: () = { fn fields(it: &khe_platform::Unevenness) { match it { khe_platform::Unevenness { partition, time, count, limit, .. } => { let _: *const khe_platform::PartitionId = partition; let _: *const khe_platform::TimeId = time; let _: *const u32 = count; let _: *const u32 = limit; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Unevenness {} };
const _: () = { fn fields(it: &khe_platform::WorkloadRequirement) { match it { khe_platform::WorkloadRequirement { times, most, origin, .. } => { let _: *const khe_platform::TimeSet = times; let _: *const u32 = most; let _: *const Option<khe_platform::MonitorId> = origin; } } } };
impl Wrapper<khe_platform::WorkloadRequirement> {
    fn new(a0: khe_platform::TimeSet, a1: u32) -> khe_platform::WorkloadRequirement { <khe_platform::WorkloadRequirement>::new(a0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::WorkloadRequirement {} };
const _: () = { fn fields(it: &khe_platform::ZoneId) { match it { khe_platform::ZoneId { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::ZoneId {} };
const _: () = { fn fields(it: &khe_platform::Zones) { match it { khe_platform::Zones { .. } => { } } } };
impl Wrapper<khe_platform::Zones> {
    fn is_empty(&self) -> bool { <khe_platform::Zones>::is_empty(&self.0) }
    fn times(&self) -> &khe_platform::IdVec<khe_platform::ZoneId, khe_platform::TimeSet> { <khe_platform::Zones>::times(&self.0) }
    fn at(&self, a1: khe_platform::TimeId) -> Option<khe_platform::ZoneId> { <khe_platform::Zones>::at(&self.0, a1) }
    fn same(&self, a1: khe_platform::TimeId, a2: khe_platform::TimeId, a3: u32) -> bool { <khe_platform::Zones>::same(&self.0, a1, a2, a3) }
    fn add(&mut self) -> khe_platform::ZoneId { <khe_platform::Zones>::add(&mut self.0) }
    fn put(&mut self, a1: khe_platform::TimeId, a2: khe_platform::ZoneId) { <khe_platform::Zones>::put(&mut self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::Zones {} };
use khe_platform::check as _;
const _: () = { fn fields(it: &khe_platform::check::Evaluation) { match it { khe_platform::check::Evaluation { .. } => { } } } };
impl Wrapper<khe_platform::check::Evaluation> {
    fn cost(&self) -> khe_platform::Cost { <khe_platform::check::Evaluation>::cost(&self.0) }
    fn violations(&self) -> &[khe_platform::check::Violation] { <khe_platform::check::Evaluation>::violations(&self.0) }
    fn by_constraint(&self) -> (impl Iterator<Item = (khe_platform::ConstraintId, khe_platform::Cost)> + '_) { <khe_platform::check::Evaluation>::by_constraint(&self.0) }
    fn report(&self) -> khe_platform::Report { <khe_platform::check::Evaluation>::report(&self.0) }
}
const _: () = { trait Has: Sized + Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::check::Evaluation {} };
const _: () = { fn fields(it: &khe_platform::check::Violation) { match it { khe_platform::check::Violation { constraint, point, cost, .. } => { let _: *const khe_platform::ConstraintId = constraint; let _: *const khe_platform::Point = point; let _: *const khe_platform::Cost = cost; } } } };
impl Wrapper<khe_platform::check::Violation> {
    fn describe(&self, a1: &khe_platform::Instance) -> String { <khe_platform::check::Violation>::describe(&self.0, a1) }
    fn time(&self, a1: &khe_platform::Instance) -> Option<khe_platform::TimeId> { <khe_platform::check::Violation>::time(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_platform::check::Violation {} };
const _: () = { fn evaluate(a0: &khe_platform::Timetable) -> khe_platform::check::Evaluation { khe_platform::check::evaluate(a0) } };
use khe_platform::limits as _;
const _: u32 = khe_platform::limits::MAX_AMOUNT;
const _: u64 = khe_platform::limits::MAX_DEMAND;
const _: u32 = khe_platform::limits::MAX_DURATION;
const _: u64 = khe_platform::limits::MAX_EXPANSION;
const _: u64 = khe_platform::limits::MAX_POINTS;
const _: usize = khe_platform::limits::MAX_TIMES;
const _: u64 = khe_platform::limits::MAX_TIMETABLE_CELLS;
const _: u32 = khe_platform::limits::MAX_WEIGHT;
const _: () = { fn fields(it: &khe_report::Change) { match it { khe_report::Change { event, before, after, .. } => { let _: *const khe_platform::EventId = event; let _: *const Option<khe_platform::Placement> = before; let _: *const Option<khe_platform::Placement> = after; } } } };
impl Wrapper<khe_report::Change> {
    fn affected(&self, a1: &khe_platform::Instance) -> Vec<khe_platform::ResourceId> { <khe_report::Change>::affected(&self.0, a1) }
    fn describe(&self, a1: &khe_platform::Instance, a2: Option<khe_platform::ResourceId>) -> String { <khe_report::Change>::describe(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_report::Change {} };
const _: () = { fn fields<'a>(it: &khe_report::Chapter<'a>) { match it { khe_report::Chapter { group, timetable, rivals, history, .. } => { let _: *const &'a str = group; let _: *const &'a khe_platform::Timetable = timetable; let _: *const Vec<(&'a str, &'a khe_platform::Timetable)> = rivals; let _: *const &'a [(f64, khe_platform::Cost)] = history; } } } };
impl<'a> Wrapper<khe_report::Chapter<'a>> {
    fn new(a0: &'a str, a1: &'a khe_platform::Timetable) -> khe_report::Chapter<'a> { <khe_report::Chapter<'a>>::new(a0, a1) }
}
const _: () = { trait Has<'a>: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_report::Chapter<'a> {} };
const _: () = { fn fields(it: &khe_report::Date) { match it { khe_report::Date { .. } => { } } } };
impl Wrapper<khe_report::Date> {
    fn monday_after(a0: std::time::SystemTime) -> khe_report::Date { <khe_report::Date>::monday_after(a0) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = khe_report::TermError> {} impl Has for khe_report::Date {} };
const _: () = { fn fields(it: &khe_report::FileNames) { match it { khe_report::FileNames { .. } => { } } } };
impl Wrapper<khe_report::FileNames> {
    fn stem(&mut self, a1: &str) -> String { <khe_report::FileNames>::stem(&mut self.0, a1) }
}
const _: () = { trait Has: Sized + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_report::FileNames {} };
const _: () = { fn fields(it: &khe_report::Period) { match it { khe_report::Period { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = khe_report::TermError> {} impl Has for khe_report::Period {} };
const _: () = { fn fields(it: &khe_report::Term) { match it { khe_report::Term { first, last, periods, weekdays, .. } => { let _: *const khe_report::Date = first; let _: *const Option<khe_report::Date> = last; let _: *const Vec<khe_report::Period> = periods; let _: *const Option<khe_report::Weekdays> = weekdays; } } } };
impl Wrapper<khe_report::Term> {
    fn new(a0: khe_report::Date) -> khe_report::Term { <khe_report::Term>::new(a0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_report::Term {} };
const _: () = { fn fields(it: &khe_report::TermError) { match it { khe_report::TermError { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_report::TermError {} };
const _: () = { fn fields(it: &khe_report::Weekdays) { match it { khe_report::Weekdays { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = khe_report::TermError> {} impl Has for khe_report::Weekdays {} };
const _: () = { fn calendars(a0: &khe_platform::Timetable, a1: &khe_report::Term, a2: std::time::SystemTime) -> std::result::Result<Vec<(khe_platform::ResourceId, String)>, khe_report::TermError> { khe_report::calendars(a0, a1, a2) } };
const _: () = { fn csv(a0: &[&khe_platform::Timetable]) -> String { khe_report::csv(a0) } };
const _: () = { fn diff(a0: &khe_platform::Timetable, a1: &khe_platform::Timetable) -> Vec<khe_report::Change> { khe_report::diff(a0, a1) } };
const _: () = { fn html(a0: &[khe_report::Chapter<'_>]) -> String { khe_report::html(a0) } };
const _: () = { fn fields(it: &khe_solvers::Budget) { match it { khe_solvers::Budget { .. } => { } } } };
impl Wrapper<khe_solvers::Budget> {
    fn unlimited() -> khe_solvers::Budget { <khe_solvers::Budget>::unlimited() }
    fn time(a0: std::time::Duration) -> khe_solvers::Budget { <khe_solvers::Budget>::time(a0) }
    fn work(a0: u64) -> khe_solvers::Budget { <khe_solvers::Budget>::work(a0) }
    fn with_time(self, a1: std::time::Duration) -> khe_solvers::Budget { <khe_solvers::Budget>::with_time(self.0, a1) }
    fn with_work(self, a1: u64) -> khe_solvers::Budget { <khe_solvers::Budget>::with_work(self.0, a1) }
    fn with_stop(self, a1: std::sync::Arc<std::sync::atomic::AtomicBool>) -> khe_solvers::Budget { <khe_solvers::Budget>::with_stop(self.0, a1) }
    fn is_interrupted(&self) -> bool { <khe_solvers::Budget>::is_interrupted(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Budget {} };
const _: () = { fn fields(it: &khe_solvers::Context) { match it { khe_solvers::Context { .. } => { } } } };
impl Wrapper<khe_solvers::Context> {
    fn new(a0: khe_solvers::Budget, a1: u64, a2: usize) -> khe_solvers::Context { <khe_solvers::Context>::new(a0, a1, a2) }
    fn unlimited() -> khe_solvers::Context { <khe_solvers::Context>::unlimited() }
    fn diversifier(&self) -> usize { <khe_solvers::Context>::diversifier(&self.0) }
    fn random_below(&mut self, a1: usize) -> usize { <khe_solvers::Context>::random_below(&mut self.0, a1) }
    fn work(&self) -> u64 { <khe_solvers::Context>::work(&self.0) }
    fn time_chains(&self) -> &khe_solvers::ejection::Statistics { <khe_solvers::Context>::time_chains(&self.0) }
    fn resource_chains(&self) -> &khe_solvers::ejection::Statistics { <khe_solvers::Context>::resource_chains(&self.0) }
    fn spend(&mut self, a1: u64) { <khe_solvers::Context>::spend(&mut self.0, a1) }
    fn is_over(&mut self) -> bool { <khe_solvers::Context>::is_over(&mut self.0) }
    fn poll(&mut self, a1: u64) -> bool { <khe_solvers::Context>::poll(&mut self.0, a1) }
    fn within<T>(&mut self, a1: Option<std::time::Duration>, a2: (impl FnOnce(&mut khe_solvers::Context) -> T)) -> T { <khe_solvers::Context>::within::<T>(&mut self.0, a1, a2) }
    fn share<T>(&mut self, a1: f64, a2: (impl FnOnce(&mut khe_solvers::Context) -> T)) -> T { <khe_solvers::Context>::share::<T>(&mut self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug {} impl Has for khe_solvers::Context {} };
const _: () = { fn fields<'a>(it: &khe_solvers::Key<'a>) { match it { khe_solvers::Key { .. } => { } } } };
impl<'a> Wrapper<khe_solvers::Key<'a>> {
    fn new<V: khe_solvers::Value>(a0: &'static str, a1: &'a mut V, a2: &'static str) -> khe_solvers::Key<'a> { <khe_solvers::Key<'a>>::new::<V>(a0, a1, a2) }
    fn name(&self) -> &'static str { <khe_solvers::Key<'a>>::name(&self.0) }
    fn value(&self) -> String { <khe_solvers::Key<'a>>::value(&self.0) }
    fn help(&self) -> &'static str { <khe_solvers::Key<'a>>::help(&self.0) }
}
const _: () = { trait Has<'a>: Sized + Unpin {} impl<'a> Has<'a> for khe_solvers::Key<'a> {} };
const _: () = { fn fields(it: &khe_solvers::Options) { match it { khe_solvers::Options { solver, seed, threads, runs, keep, diversifier, no_diversify, start_limit, only_runs, replan, khe, .. } => { let _: *const khe_solvers::Solver = solver; let _: *const u64 = seed; let _: *const usize = threads; let _: *const Option<usize> = runs; let _: *const usize = keep; let _: *const usize = diversifier; let _: *const bool = no_diversify; let _: *const Option<std::time::Duration> = start_limit; let _: *const Option<Vec<usize>> = only_runs; let _: *const Option<khe_solvers::Replan> = replan; let _: *const khe_solvers::general::KheOptions = khe; } } } };
impl Wrapper<khe_solvers::Options> {
    fn run_count(&self) -> usize { <khe_solvers::Options>::run_count(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + khe_solvers::Settings + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Options {} };
const _: () = { fn fields<'a>(it: &khe_solvers::Progress<'a>) { match it { khe_solvers::Progress { .. } => { } } } };
impl Wrapper<khe_solvers::Progress<'_>> {
    fn best_cost(&self) -> khe_platform::Cost { <khe_solvers::Progress<'_>>::best_cost(&self.0) }
    fn fraction(&self) -> f64 { <khe_solvers::Progress<'_>>::fraction(&self.0) }
    fn best_timetable(&self) -> khe_platform::Timetable { <khe_solvers::Progress<'_>>::best_timetable(&self.0) }
}
const _: () = { trait Has<'a>: Sized + Unpin {} impl<'a> Has<'a> for khe_solvers::Progress<'a> {} };
const _: () = { fn fields(it: &khe_solvers::Replan) { match it { khe_solvers::Replan { start, pinned_events, pinned_resources, change_penalty, .. } => { let _: *const khe_platform::Timetable = start; let _: *const Vec<khe_platform::EventId> = pinned_events; let _: *const Vec<khe_platform::ResourceId> = pinned_resources; let _: *const u32 = change_penalty; } } } };
impl Wrapper<khe_solvers::Replan> {
    fn new(a0: khe_platform::Timetable) -> khe_solvers::Replan { <khe_solvers::Replan>::new(a0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Replan {} };
const _: () = { fn fields(it: &khe_solvers::Run) { match it { khe_solvers::Run { index, timetable, cost, changes, time, .. } => { let _: *const usize = index; let _: *const khe_platform::Timetable = timetable; let _: *const khe_platform::Cost = cost; let _: *const usize = changes; let _: *const std::time::Duration = time; } } } };
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Run {} };
const _: () = { fn fields(it: &khe_solvers::Runs) { match it { khe_solvers::Runs { best, first, lower_bound, is_too_large, time_chains, resource_chains, .. } => { let _: *const Vec<khe_solvers::Run> = best; let _: *const khe_solvers::Run = first; let _: *const khe_platform::Cost = lower_bound; let _: *const bool = is_too_large; let _: *const khe_solvers::ejection::Statistics = time_chains; let _: *const khe_solvers::ejection::Statistics = resource_chains; } } } };
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Runs {} };
const _: () = { fn fields(it: &khe_solvers::SettingError) { match it {
    khe_solvers::SettingError::UnknownKey { key, nearest } => { let _: *const String = key; let _: *const &'static str = nearest; }
    khe_solvers::SettingError::BadValue { key, value, reason } => { let _: *const String = key; let _: *const String = value; let _: *const String = reason; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::SettingError {} };
const _: () = { struct Own<Any>(Any); impl<Any> khe_solvers::Settings for Own<Any> where Self:  {
    fn keys(&mut self) -> Vec<khe_solvers::Key<'_>> { loop {} }
} };
const _: () = { struct Own<Any>(Any); impl<Any: khe_solvers::Settings> Own<Any> {
    fn keys(&mut self) -> Vec<khe_solvers::Key<'_>> { <Any as khe_solvers::Settings>::keys(&mut self.0) }
    fn set(&mut self, a1: &str, a2: &str) -> std::result::Result<(), khe_solvers::SettingError> { <Any as khe_solvers::Settings>::set(&mut self.0, a1, a2) }
} };
const _: () = { trait Has:  {} impl<Any: khe_solvers::Settings> Has for Any {} };
const _: Option<&dyn khe_solvers::Settings> = None;
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::dynamic::DynamicOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::ejection::EjectionOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::ejection::WardOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::general::GeneralOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::general::KheOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::resource::GroupingOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::resource::ReassignOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::resource::RematchOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::resource::ResourceOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::resource::SweepOptions {} };
const _: () = { trait Has: Sized + khe_solvers::Settings {} impl Has for khe_solvers::time::TimeOptions {} };
const _: () = { assert!(khe_solvers::Solver::Auto as i128 == 0); assert!(khe_solvers::Solver::Khe as i128 == 1); assert!(khe_solvers::Solver::Backtrack as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::Solver) { match it {
    khe_solvers::Solver::Auto => { }
    khe_solvers::Solver::Khe => { }
    khe_solvers::Solver::Backtrack => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::Solver {} };
const _: () = { struct Own<Any>(Any); impl<Any> khe_solvers::Value for Own<Any> where Self: Sized {
    fn parse(a0: &str) -> std::result::Result<Self, String> { loop {} }
    fn show(&self) -> String { loop {} }
} };
const _: () = { struct Own<Any>(Any); impl<Any: khe_solvers::Value> Own<Any> {
    fn parse(a0: &str) -> std::result::Result<Any, String> { <Any as khe_solvers::Value>::parse(a0) }
    fn show(&self) -> String { <Any as khe_solvers::Value>::show(&self.0) }
} };
const _: () = { trait Has: Sized {} impl<Any: khe_solvers::Value> Has for Any {} };
const _: () = { trait Has<V: khe_solvers::Value>: Sized + khe_solvers::Value {} impl<V: khe_solvers::Value> Has<V> for Option<V> {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for String {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for bool {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::dynamic::Cache {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::dynamic::DaySelection {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::dynamic::Dominance {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::ejection::KempeUse {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::ejection::Schedules {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::Constructor {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::Multiplier {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::PairSelection {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::ReassignGrouping {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::ReassignMethod {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::ReassignSelection {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::RematchSelection {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::resource::ResourceCount {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::time::LayerRepair {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for khe_solvers::time::Recipe {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for std::time::Duration {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for u32 {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for u64 {} };
const _: () = { trait Has: Sized + khe_solvers::Value {} impl Has for usize {} };
use khe_solvers::backtrack as _;
const _: () = { fn fields(it: &khe_solvers::backtrack::Outcome) { match it { khe_solvers::backtrack::Outcome { verdict, timetable, is_too_large, .. } => { let _: *const khe_solvers::backtrack::Verdict = verdict; let _: *const khe_platform::Timetable = timetable; let _: *const bool = is_too_large; } } } };
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::backtrack::Outcome {} };
const _: () = { assert!(khe_solvers::backtrack::Verdict::Feasible as i128 == 0); assert!(khe_solvers::backtrack::Verdict::Infeasible as i128 == 1); assert!(khe_solvers::backtrack::Verdict::Unknown as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::backtrack::Verdict) { match it {
    khe_solvers::backtrack::Verdict::Feasible => { }
    khe_solvers::backtrack::Verdict::Infeasible => { }
    khe_solvers::backtrack::Verdict::Unknown => { }
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::backtrack::Verdict {} };
const _: () = { fn search(a0: &khe_platform::Instance, a1: &khe_solvers::Options, a2: khe_solvers::Budget) -> khe_solvers::backtrack::Outcome { khe_solvers::backtrack::search(a0, a1, a2) } };
const _: () = { fn choose<T: Copy>(a0: &str, a1: &[(&str, T)]) -> std::result::Result<T, String> { khe_solvers::choose::<T>(a0, a1) } };
use khe_solvers::diagnosis as _;
const _: () = { fn fields(it: &khe_solvers::diagnosis::Diagnosis) { match it { khe_solvers::diagnosis::Diagnosis { verdict, findings, warnings, timetable, .. } => { let _: *const khe_solvers::backtrack::Verdict = verdict; let _: *const Vec<khe_solvers::diagnosis::Finding> = findings; let _: *const Vec<khe_solvers::diagnosis::Finding> = warnings; let _: *const Option<khe_platform::Timetable> = timetable; } } } };
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::diagnosis::Diagnosis {} };
const _: () = { fn fields(it: &khe_solvers::diagnosis::Finding) { match it { khe_solvers::diagnosis::Finding { message, resources, events, constraints, .. } => { let _: *const String = message; let _: *const Vec<khe_platform::ResourceId> = resources; let _: *const Vec<khe_platform::EventId> = events; let _: *const Vec<khe_platform::ConstraintId> = constraints; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::diagnosis::Finding {} };
const _: () = { assert!(khe_solvers::diagnosis::Verdict::Feasible as i128 == 0); assert!(khe_solvers::diagnosis::Verdict::Infeasible as i128 == 1); assert!(khe_solvers::diagnosis::Verdict::Unknown as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::diagnosis::Verdict) { match it {
    khe_solvers::diagnosis::Verdict::Feasible => { }
    khe_solvers::diagnosis::Verdict::Infeasible => { }
    khe_solvers::diagnosis::Verdict::Unknown => { }
} } };
const _: () = { fn diagnose(a0: &khe_platform::Instance, a1: &khe_solvers::Options, a2: khe_solvers::Budget) -> khe_solvers::diagnosis::Diagnosis { khe_solvers::diagnosis::diagnose(a0, a1, a2) } };
const _: () = { fn lower_bound(a0: &khe_platform::Instance, a1: khe_solvers::Budget) -> khe_platform::Cost { khe_solvers::diagnosis::lower_bound(a0, a1) } };
const _: () = { fn quick_findings(a0: &khe_platform::Instance, a1: khe_solvers::Budget) -> Vec<khe_solvers::diagnosis::Finding> { khe_solvers::diagnosis::quick_findings(a0, a1) } };
use khe_solvers::dynamic as _;
const _: () = { fn fields(it: &khe_solvers::dynamic::Cache) { match it {
    khe_solvers::dynamic::Cache::Off => { }
    khe_solvers::dynamic::Cache::Same => { }
    khe_solvers::dynamic::Cache::With(_0) => { let _: *const khe_solvers::dynamic::Dominance = _0; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::Cache {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::DaySelection) { match it {
    khe_solvers::dynamic::DaySelection::All => { }
    khe_solvers::dynamic::DaySelection::Blocks(_0) => { let _: *const std::num::NonZero<usize> = _0; }
    khe_solvers::dynamic::DaySelection::Random(_0) => { let _: *const std::num::NonZero<usize> = _0; }
    khe_solvers::dynamic::DaySelection::Listed(_0) => { let _: *const Vec<Vec<std::ops::RangeInclusive<usize>>> = _0; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::DaySelection {} };
const _: () = { assert!(khe_solvers::dynamic::Dominance::None as i128 == 0); assert!(khe_solvers::dynamic::Dominance::Weak as i128 == 1); assert!(khe_solvers::dynamic::Dominance::Medium as i128 == 2); assert!(khe_solvers::dynamic::Dominance::Strong as i128 == 3); assert!(khe_solvers::dynamic::Dominance::Trie as i128 == 4); assert!(khe_solvers::dynamic::Dominance::StrongWithTradeoff as i128 == 5); assert!(khe_solvers::dynamic::Dominance::TrieWithTradeoff as i128 == 6); };
const _: () = { fn fields(it: &khe_solvers::dynamic::Dominance) { match it {
    khe_solvers::dynamic::Dominance::None => { }
    khe_solvers::dynamic::Dominance::Weak => { }
    khe_solvers::dynamic::Dominance::Medium => { }
    khe_solvers::dynamic::Dominance::Strong => { }
    khe_solvers::dynamic::Dominance::Trie => { }
    khe_solvers::dynamic::Dominance::StrongWithTradeoff => { }
    khe_solvers::dynamic::Dominance::TrieWithTradeoff => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::Dominance {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::DynamicOptions) { match it { khe_solvers::dynamic::DynamicOptions { off, time_limit, solve_limit, pruning, resource_count, days, .. } => { let _: *const bool = off; let _: *const Option<std::time::Duration> = time_limit; let _: *const Option<usize> = solve_limit; let _: *const khe_solvers::dynamic::Pruning = pruning; let _: *const usize = resource_count; let _: *const khe_solvers::dynamic::DaySelection = days; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::DynamicOptions {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::DynamicSolver) { match it { khe_solvers::dynamic::DynamicSolver { .. } => { } } } };
impl Wrapper<khe_solvers::dynamic::DynamicSolver> {
    fn timetables(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: khe_platform::ResourceId, a4: &khe_solvers::dynamic::TimetableLimits, a5: &khe_solvers::dynamic::Pruning) -> Option<Vec<khe_solvers::dynamic::NurseTimetable>> { <khe_solvers::dynamic::DynamicSolver>::timetables(&self.0, a1, a2, a3, a4, a5) }
}
impl Wrapper<khe_solvers::dynamic::DynamicSolver> {
    fn new(a0: &khe_platform::Solution, a1: &mut khe_solvers::Context) -> Option<khe_solvers::dynamic::DynamicSolver> { <khe_solvers::dynamic::DynamicSolver>::new(a0, a1) }
    fn day_count(&self) -> usize { <khe_solvers::dynamic::DynamicSolver>::day_count(&self.0) }
    fn reassign(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: &[khe_platform::ResourceId], a4: (impl std::iter::IntoIterator<Item = usize>), a5: &khe_solvers::dynamic::Pruning) -> khe_solvers::dynamic::Outcome { <khe_solvers::dynamic::DynamicSolver>::reassign(&self.0, a1, a2, a3, a4, a5) }
}
const _: () = { trait Has: Sized + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::DynamicSolver {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::NurseTimetable) { match it { khe_solvers::dynamic::NurseTimetable { nurse, assignments, cost, tasks, .. } => { let _: *const khe_platform::ResourceId = nurse; let _: *const usize = assignments; let _: *const khe_platform::Cost = cost; let _: *const Vec<khe_platform::TaskId> = tasks; } } } };
impl Wrapper<khe_solvers::dynamic::NurseTimetable> {
    fn best(a0: &[khe_solvers::dynamic::NurseTimetable], a1: khe_platform::Cost) -> Option<&khe_solvers::dynamic::NurseTimetable> { <khe_solvers::dynamic::NurseTimetable>::best(a0, a1) }
    fn adopt(&self, a1: &mut khe_platform::Solution) -> std::result::Result<(), khe_platform::Refusal> { <khe_solvers::dynamic::NurseTimetable>::adopt(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::NurseTimetable {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::Outcome) { match it { khe_solvers::dynamic::Outcome { gain, is_complete, table_sizes, .. } => { let _: *const khe_platform::Cost = gain; let _: *const bool = is_complete; let _: *const Vec<usize> = table_sizes; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::Outcome {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::Pruning) { match it { khe_solvers::dynamic::Pruning { dominance, cache, solution_limit, table_limit, .. } => { let _: *const khe_solvers::dynamic::Dominance = dominance; let _: *const khe_solvers::dynamic::Cache = cache; let _: *const usize = solution_limit; let _: *const Option<usize> = table_limit; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::Pruning {} };
const _: () = { fn fields(it: &khe_solvers::dynamic::TimetableLimits) { match it { khe_solvers::dynamic::TimetableLimits { assignments, cost, .. } => { let _: *const std::ops::RangeInclusive<usize> = assignments; let _: *const khe_platform::Cost = cost; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::dynamic::TimetableLimits {} };
const _: () = { fn repair_dynamically(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::dynamic::DynamicOptions) -> bool { khe_solvers::dynamic::repair_dynamically(a0, a1, a2, a3) } };
use khe_solvers::ejection as _;
const _: () = { fn fields<'a>(it: &khe_solvers::ejection::Chain<'a>) { match it { khe_solvers::ejection::Chain { .. } => { } } } };
impl Wrapper<khe_solvers::ejection::Chain<'_>> {
    fn built_in_repairs(&mut self, a1: khe_solvers::ejection::Defect) -> khe_solvers::ejection::Flow { <khe_solvers::ejection::Chain<'_>>::built_in_repairs(&mut self.0, a1) }
}
impl<'a> Wrapper<khe_solvers::ejection::Chain<'a>> {
    fn solution(&self) -> &khe_platform::Solution { <khe_solvers::ejection::Chain<'a>>::solution(&self.0) }
    fn length(&self) -> usize { <khe_solvers::ejection::Chain<'a>>::length(&self.0) }
    fn may_move_meets(&self) -> bool { <khe_solvers::ejection::Chain<'a>>::may_move_meets(&self.0) }
    fn may_move_tasks(&self) -> bool { <khe_solvers::ejection::Chain<'a>>::may_move_tasks(&self.0) }
    fn shuffle<T>(&mut self, a1: &mut [T]) { <khe_solvers::ejection::Chain<'a>>::shuffle::<T>(&mut self.0, a1) }
    fn repair(&mut self, a1: &'static str, a2: (impl FnOnce(&mut khe_platform::Solution) -> bool)) -> khe_solvers::ejection::Flow { <khe_solvers::ejection::Chain<'a>>::repair(&mut self.0, a1, a2) }
    fn tree_repair(&mut self, a1: &'static str, a2: usize, a3: (impl FnOnce(&mut khe_platform::Solution) -> bool)) -> khe_solvers::ejection::Flow { <khe_solvers::ejection::Chain<'a>>::tree_repair(&mut self.0, a1, a2, a3) }
}
impl<'a> Wrapper<khe_solvers::ejection::Chain<'a>> {
    fn move_meet(&mut self, a1: khe_platform::MeetId, a2: (impl Fn(khe_platform::TimeId) -> bool)) -> khe_solvers::ejection::Flow { <khe_solvers::ejection::Chain<'a>>::move_meet(&mut self.0, a1, a2) }
}
impl Wrapper<khe_solvers::ejection::Chain<'_>> {
    fn move_task(&mut self, a1: khe_platform::TaskId, a2: (impl Fn(khe_platform::ResourceId) -> bool)) -> khe_solvers::ejection::Flow { <khe_solvers::ejection::Chain<'_>>::move_task(&mut self.0, a1, a2) }
}
const _: () = { trait Has<'a>: Sized + Unpin {} impl<'a> Has<'a> for khe_solvers::ejection::Chain<'a> {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Count) { match it { khe_solvers::ejection::Count { total, successful, .. } => { let _: *const u64 = total; let _: *const u64 = successful; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::Count {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Defect) { match it {
    khe_solvers::ejection::Defect::Monitor(_0) => { let _: *const khe_platform::MonitorId = _0; }
    khe_solvers::ejection::Defect::Demand(_0) => { let _: *const khe_platform::DemandId = _0; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::Defect {} };
const _: () = { assert!(khe_solvers::ejection::DefectKind::Demand as i128 == 0); assert!(khe_solvers::ejection::DefectKind::SplitEvents as i128 == 1); assert!(khe_solvers::ejection::DefectKind::DistributeSplitEvents as i128 == 2); assert!(khe_solvers::ejection::DefectKind::AssignTime as i128 == 3); assert!(khe_solvers::ejection::DefectKind::PreferTimes as i128 == 4); assert!(khe_solvers::ejection::DefectKind::SpreadEvents as i128 == 5); assert!(khe_solvers::ejection::DefectKind::LinkEvents as i128 == 6); assert!(khe_solvers::ejection::DefectKind::OrderEvents as i128 == 7); assert!(khe_solvers::ejection::DefectKind::AssignResource as i128 == 8); assert!(khe_solvers::ejection::DefectKind::PreferResources as i128 == 9); assert!(khe_solvers::ejection::DefectKind::AvoidSplitAssignments as i128 == 10); assert!(khe_solvers::ejection::DefectKind::LimitResources as i128 == 11); assert!(khe_solvers::ejection::DefectKind::AvoidClashes as i128 == 12); assert!(khe_solvers::ejection::DefectKind::AvoidUnavailableTimes as i128 == 13); assert!(khe_solvers::ejection::DefectKind::LimitIdleTimes as i128 == 14); assert!(khe_solvers::ejection::DefectKind::ClusterBusyTimes as i128 == 15); assert!(khe_solvers::ejection::DefectKind::LimitBusyTimes as i128 == 16); assert!(khe_solvers::ejection::DefectKind::LimitWorkload as i128 == 17); assert!(khe_solvers::ejection::DefectKind::LimitActiveIntervals as i128 == 18); };
const _: () = { fn fields(it: &khe_solvers::ejection::DefectKind) { match it {
    khe_solvers::ejection::DefectKind::Demand => { }
    khe_solvers::ejection::DefectKind::SplitEvents => { }
    khe_solvers::ejection::DefectKind::DistributeSplitEvents => { }
    khe_solvers::ejection::DefectKind::AssignTime => { }
    khe_solvers::ejection::DefectKind::PreferTimes => { }
    khe_solvers::ejection::DefectKind::SpreadEvents => { }
    khe_solvers::ejection::DefectKind::LinkEvents => { }
    khe_solvers::ejection::DefectKind::OrderEvents => { }
    khe_solvers::ejection::DefectKind::AssignResource => { }
    khe_solvers::ejection::DefectKind::PreferResources => { }
    khe_solvers::ejection::DefectKind::AvoidSplitAssignments => { }
    khe_solvers::ejection::DefectKind::LimitResources => { }
    khe_solvers::ejection::DefectKind::AvoidClashes => { }
    khe_solvers::ejection::DefectKind::AvoidUnavailableTimes => { }
    khe_solvers::ejection::DefectKind::LimitIdleTimes => { }
    khe_solvers::ejection::DefectKind::ClusterBusyTimes => { }
    khe_solvers::ejection::DefectKind::LimitBusyTimes => { }
    khe_solvers::ejection::DefectKind::LimitWorkload => { }
    khe_solvers::ejection::DefectKind::LimitActiveIntervals => { }
    _ => {}
} } };
impl Wrapper<khe_solvers::ejection::DefectKind> {
    const ALL: &[khe_solvers::ejection::DefectKind] = <khe_solvers::ejection::DefectKind>::ALL;
    fn of(a0: &khe_platform::Rule) -> khe_solvers::ejection::DefectKind { <khe_solvers::ejection::DefectKind>::of(a0) }
    fn name(self) -> &'static str { <khe_solvers::ejection::DefectKind>::name(self.0) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::DefectKind {} };
const _: () = { fn fields(it: &khe_solvers::ejection::EjectionOptions) { match it { khe_solvers::ejection::EjectionOptions { off, schedules, max_augments, max_repairs, max_beam, hard_tries, limit_defects, fresh_visits, no_promote_defects, sort_repairs, kempe_moves, no_ejecting_moves, split_moves, fuzzy_moves, nodes_before_meets, vizier_node, layer_repair_long, repair_times, ward, .. } => { let _: *const bool = off; let _: *const khe_solvers::ejection::Schedules = schedules; let _: *const usize = max_augments; let _: *const Option<usize> = max_repairs; let _: *const usize = max_beam; let _: *const usize = hard_tries; let _: *const Option<usize> = limit_defects; let _: *const bool = fresh_visits; let _: *const bool = no_promote_defects; let _: *const bool = sort_repairs; let _: *const khe_solvers::ejection::KempeUse = kempe_moves; let _: *const bool = no_ejecting_moves; let _: *const bool = split_moves; let _: *const bool = fuzzy_moves; let _: *const bool = nodes_before_meets; let _: *const bool = vizier_node; let _: *const bool = layer_repair_long; let _: *const bool = repair_times; let _: *const khe_solvers::ejection::WardOptions = ward; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::EjectionOptions {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Ejector) { match it { khe_solvers::ejection::Ejector { .. } => { } } } };
impl Wrapper<khe_solvers::ejection::Ejector> {
    fn new(a0: khe_solvers::ejection::EjectionOptions) -> khe_solvers::ejection::Ejector { <khe_solvers::ejection::Ejector>::new(a0) }
    fn set_augment(&mut self, a1: khe_solvers::ejection::DefectKind, a2: (impl Fn(&mut khe_solvers::ejection::Chain<'_>, khe_solvers::ejection::Defect) -> khe_solvers::ejection::Flow + Send + Sync + 'static)) { <khe_solvers::ejection::Ejector>::set_augment(&mut self.0, a1, a2) }
    fn add_limit(&mut self, a1: (impl std::iter::IntoIterator<Item = khe_platform::MonitorId>), a2: Option<khe_platform::Cost>) { <khe_solvers::ejection::Ejector>::add_limit(&mut self.0, a1, a2) }
    fn repair_times(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: &khe_solvers::ejection::TimeScope<'_>) -> bool { <khe_solvers::ejection::Ejector>::repair_times(&self.0, a1, a2, a3) }
    fn repair_resources(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: &khe_solvers::ejection::ResourceScope) -> bool { <khe_solvers::ejection::Ejector>::repair_resources(&self.0, a1, a2, a3) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin {} impl Has for khe_solvers::ejection::Ejector {} };
const _: () = { fn same(it: khe_solvers::ejection::Flow) -> std::ops::ControlFlow<khe_solvers::ejection::Stop> { it } };
const _: () = { fn same(it: khe_solvers::ejection::Histogram) -> std::collections::BTreeMap<usize, u64> { it } };
const _: () = { assert!(khe_solvers::ejection::KempeUse::Always as i128 == 0); assert!(khe_solvers::ejection::KempeUse::Never as i128 == 1); assert!(khe_solvers::ejection::KempeUse::LargeLayers as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::ejection::KempeUse) { match it {
    khe_solvers::ejection::KempeUse::Always => { }
    khe_solvers::ejection::KempeUse::Never => { }
    khe_solvers::ejection::KempeUse::LargeLayers => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::KempeUse {} };
const _: () = { fn fields(it: &khe_solvers::ejection::ResourceScope) { match it { khe_solvers::ejection::ResourceScope { resource_type, invariant, .. } => { let _: *const Option<khe_platform::ResourceTypeId> = resource_type; let _: *const bool = invariant; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::ResourceScope {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Schedules) { match it { khe_solvers::ejection::Schedules { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::Schedules {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Statistics) { match it { khe_solvers::ejection::Statistics { repairs_per_improvement, augments_per_improvement, meets_per_kempe_move, phases_per_kempe_move, .. } => { let _: *const khe_solvers::ejection::Histogram = repairs_per_improvement; let _: *const khe_solvers::ejection::Histogram = augments_per_improvement; let _: *const khe_solvers::ejection::Histogram = meets_per_kempe_move; let _: *const khe_solvers::ejection::Histogram = phases_per_kempe_move; } } } };
impl Wrapper<khe_solvers::ejection::Statistics> {
    fn augments(&self) -> (impl Iterator<Item = (khe_solvers::ejection::DefectKind, khe_solvers::ejection::Count)>) { <khe_solvers::ejection::Statistics>::augments(&self.0) }
    fn repairs(&self) -> (impl Iterator<Item = (khe_solvers::ejection::DefectKind, &'static str, khe_solvers::ejection::Count)>) { <khe_solvers::ejection::Statistics>::repairs(&self.0) }
    fn absorb(&mut self, a1: &khe_solvers::ejection::Statistics) { <khe_solvers::ejection::Statistics>::absorb(&mut self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::Statistics {} };
const _: () = { fn fields(it: &khe_solvers::ejection::Stop) { match it { khe_solvers::ejection::Stop { .. } => { } } } };
const _: () = { trait Has: Sized + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::Stop {} };
const _: () = { fn fields<'a>(it: &khe_solvers::ejection::TimeScope<'a>) { match it { khe_solvers::ejection::TimeScope { tree, node, layers, preserve_regularity, .. } => { let _: *const Option<&'a khe_platform::LayerTree> = tree; let _: *const Option<khe_platform::NodeId> = node; let _: *const &'a [khe_platform::Layer] = layers; let _: *const bool = preserve_regularity; } } } };
const _: () = { trait Has<'a>: Sized + Clone + Copy + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_solvers::ejection::TimeScope<'a> {} };
const _: () = { fn fields(it: &khe_solvers::ejection::WardOptions) { match it { khe_solvers::ejection::WardOptions { widening_off, widening_max, full_widening_on, reversing_off, balancing_off, balancing_max, task_seq_swaps_off, optimal_on, optimal_width, no_limit_busy_sequences, group_limit_resources_off, cheapest_first_off, sample_max, .. } => { let _: *const bool = widening_off; let _: *const usize = widening_max; let _: *const bool = full_widening_on; let _: *const bool = reversing_off; let _: *const bool = balancing_off; let _: *const usize = balancing_max; let _: *const bool = task_seq_swaps_off; let _: *const bool = optimal_on; let _: *const usize = optimal_width; let _: *const bool = no_limit_busy_sequences; let _: *const bool = group_limit_resources_off; let _: *const bool = cheapest_first_off; let _: *const Option<usize> = sample_max; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::ejection::WardOptions {} };
const _: () = { fn repair_resources(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::ejection::EjectionOptions, a3: &khe_solvers::ejection::ResourceScope) -> bool { khe_solvers::ejection::repair_resources(a0, a1, a2, a3) } };
const _: () = { fn repair_times(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::ejection::EjectionOptions, a3: &khe_solvers::ejection::TimeScope<'_>) -> bool { khe_solvers::ejection::repair_times(a0, a1, a2, a3) } };
use khe_solvers::general as _;
const _: () = { fn fields(it: &khe_solvers::general::Adjusted) { match it { khe_solvers::general::Adjusted { .. } => { } } } };
impl Wrapper<khe_solvers::general::Adjusted> {
    fn adjust(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::MonitorId, a3: (impl FnOnce(&mut khe_platform::Adjustment))) { <khe_solvers::general::Adjusted>::adjust(&mut self.0, a1, a2, a3) }
    fn restore(self, a1: &mut khe_platform::Solution) { <khe_solvers::general::Adjusted>::restore(self.0, a1) }
}
const _: () = { trait Has: Sized + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::general::Adjusted {} };
const _: () = { fn fields(it: &khe_solvers::general::Backoff) { match it { khe_solvers::general::Backoff { .. } => { } } } };
impl Wrapper<khe_solvers::general::Backoff> {
    fn offer(&mut self, a1: (impl FnOnce() -> bool)) -> Option<bool> { <khe_solvers::general::Backoff>::offer(&mut self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::general::Backoff {} };
const _: () = { fn fields(it: &khe_solvers::general::Detached) { match it { khe_solvers::general::Detached { .. } => { } } } };
impl Wrapper<khe_solvers::general::Detached> {
    fn attach(self, a1: &mut khe_platform::Solution) { <khe_solvers::general::Detached>::attach(self.0, a1) }
}
const _: () = { trait Has: Sized + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::general::Detached {} };
const _: () = { fn fields(it: &khe_solvers::general::GeneralOptions) { match it { khe_solvers::general::GeneralOptions { time_limit, hard_constraints_only, time_assignment_only, unassignment_off, resource_type_partitions, .. } => { let _: *const Option<std::time::Duration> = time_limit; let _: *const bool = hard_constraints_only; let _: *const bool = time_assignment_only; let _: *const bool = unassignment_off; let _: *const bool = resource_type_partitions; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::general::GeneralOptions {} };
const _: () = { fn fields(it: &khe_solvers::general::KheOptions) { match it { khe_solvers::general::KheOptions { general, time, resource, ejection, .. } => { let _: *const khe_solvers::general::GeneralOptions = general; let _: *const khe_solvers::time::TimeOptions = time; let _: *const khe_solvers::resource::ResourceOptions = resource; let _: *const khe_solvers::ejection::EjectionOptions = ejection; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::general::KheOptions {} };
const _: () = { fn detach_low_cost_monitors(a0: &mut khe_platform::Solution, a1: khe_platform::Cost) -> khe_solvers::general::Detached { khe_solvers::general::detach_low_cost_monitors(a0, a1) } };
const _: () = { fn fill_times(a0: &mut khe_platform::Solution) { khe_solvers::general::fill_times(a0) } };
const _: () = { fn general_solve(a0: &khe_platform::Instance, a1: &mut khe_solvers::Context, a2: &khe_solvers::general::KheOptions) -> khe_platform::Timetable { khe_solvers::general::general_solve(a0, a1, a2) } };
const _: () = { fn multiply_cluster_costs(a0: &mut khe_platform::Solution, a1: u32, a2: (impl Fn(&khe_platform::Constraint) -> bool)) -> khe_solvers::general::Adjusted { khe_solvers::general::multiply_cluster_costs(a0, a1, a2) } };
const _: () = { fn partition_resource_types(a0: &khe_platform::Instance) -> khe_platform::Instance { khe_solvers::general::partition_resource_types(a0) } };
const _: () = { fn propagate_unavailable_times(a0: &mut khe_platform::Solution) -> khe_solvers::general::Adjusted { khe_solvers::general::propagate_unavailable_times(a0) } };
use khe_solvers::moves as _;
const _: () = { fn fields(it: &khe_solvers::moves::Blocked) { match it {
    khe_solvers::moves::Blocked::Pointless => { }
    khe_solvers::moves::Blocked::Refused(_0) => { let _: *const khe_platform::Refusal = _0; }
    khe_solvers::moves::Blocked::Unavailable => { }
    khe_solvers::moves::Blocked::InTheWay => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::convert::From<khe_platform::Refusal> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::moves::Blocked {} };
const _: () = { fn fields(it: &khe_solvers::moves::MeetMoves) { match it { khe_solvers::moves::MeetMoves { .. } => { } } } };
impl Wrapper<khe_solvers::moves::MeetMoves> {
    fn new(a0: &khe_platform::Solution) -> khe_solvers::moves::MeetMoves { <khe_solvers::moves::MeetMoves>::new(a0) }
}
impl Wrapper<khe_solvers::moves::MeetMoves> {
    fn kempe(&self, a1: &mut khe_platform::Solution, a2: khe_platform::MeetId, a3: khe_platform::MeetTarget) -> std::result::Result<khe_solvers::moves::Moved, khe_solvers::moves::Blocked> { <khe_solvers::moves::MeetMoves>::kempe(&self.0, a1, a2, a3) }
}
impl Wrapper<khe_solvers::moves::MeetMoves> {
    fn make(&self, a1: khe_solvers::moves::MoveKind, a2: &mut khe_platform::Solution, a3: khe_platform::MeetId, a4: khe_platform::MeetTarget) -> std::result::Result<khe_solvers::moves::Moved, khe_solvers::moves::Blocked> { <khe_solvers::moves::MeetMoves>::make(&self.0, a1, a2, a3, a4) }
    fn ejecting(&self, a1: &mut khe_platform::Solution, a2: khe_platform::MeetId, a3: khe_platform::MeetTarget) -> std::result::Result<khe_solvers::moves::Moved, khe_solvers::moves::Blocked> { <khe_solvers::moves::MeetMoves>::ejecting(&self.0, a1, a2, a3) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::moves::MeetMoves {} };
const _: () = { assert!(khe_solvers::moves::MoveKind::Basic as i128 == 0); assert!(khe_solvers::moves::MoveKind::Checked as i128 == 1); assert!(khe_solvers::moves::MoveKind::Ejecting as i128 == 2); assert!(khe_solvers::moves::MoveKind::Kempe as i128 == 3); };
const _: () = { fn fields(it: &khe_solvers::moves::MoveKind) { match it {
    khe_solvers::moves::MoveKind::Basic => { }
    khe_solvers::moves::MoveKind::Checked => { }
    khe_solvers::moves::MoveKind::Ejecting => { }
    khe_solvers::moves::MoveKind::Kempe => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::moves::MoveKind {} };
const _: () = { fn fields(it: &khe_solvers::moves::Moved) { match it { khe_solvers::moves::Moved { phases, .. } => { let _: *const u32 = phases; } } } };
impl Wrapper<khe_solvers::moves::Moved> {
    fn meets(&self) -> &[khe_platform::MeetId] { <khe_solvers::moves::Moved>::meets(&self.0) }
    fn demand(&self, a1: &khe_platform::Solution) -> u64 { <khe_solvers::moves::Moved>::demand(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::moves::Moved {} };
use khe_solvers::resource as _;
const _: () = { fn fields(it: &khe_solvers::resource::Balance) { match it { khe_solvers::resource::Balance { supply, demands, .. } => { let _: *const u64 = supply; let _: *const Vec<(khe_platform::Cost, u64)> = demands; } } } };
impl Wrapper<khe_solvers::resource::Balance> {
    fn new(a0: &khe_platform::Solution, a1: khe_solvers::resource::Tasking) -> khe_solvers::resource::Balance { <khe_solvers::resource::Balance>::new(a0, a1) }
    fn demand(&self) -> u64 { <khe_solvers::resource::Balance>::demand(&self.0) }
    fn marginal_cost(&self) -> khe_platform::Cost { <khe_solvers::resource::Balance>::marginal_cost(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Balance {} };
const _: () = { fn fields(it: &khe_solvers::resource::ClassTask) { match it { khe_solvers::resource::ClassTask { task, assigned_cost, unassigned_cost, .. } => { let _: *const khe_platform::TaskId = task; let _: *const khe_platform::Cost = assigned_cost; let _: *const khe_platform::Cost = unassigned_cost; } } } };
impl Wrapper<khe_solvers::resource::ClassTask> {
    fn rise(&self) -> khe_platform::Cost { <khe_solvers::resource::ClassTask>::rise(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ClassTask {} };
const _: () = { fn fields(it: &khe_solvers::resource::ClusterBalance) { match it { khe_solvers::resource::ClusterBalance { groups, monitors, supply, demand, .. } => { let _: *const Vec<Vec<khe_platform::TimeId>> = groups; let _: *const Vec<khe_platform::MonitorId> = monitors; let _: *const u64 = supply; let _: *const u64 = demand; } } } };
impl Wrapper<khe_solvers::resource::ClusterBalance> {
    fn all(a0: &khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context) -> Vec<khe_solvers::resource::ClusterBalance> { <khe_solvers::resource::ClusterBalance>::all(a0, a1, a2) }
    fn is_tight(&self) -> bool { <khe_solvers::resource::ClusterBalance>::is_tight(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ClusterBalance {} };
const _: () = { assert!(khe_solvers::resource::Constructor::Auto as i128 == 0); assert!(khe_solvers::resource::Constructor::None as i128 == 1); assert!(khe_solvers::resource::Constructor::MostConstrained as i128 == 2); assert!(khe_solvers::resource::Constructor::Packing as i128 == 3); assert!(khe_solvers::resource::Constructor::TimeSweep as i128 == 4); assert!(khe_solvers::resource::Constructor::RequestedOnly as i128 == 5); };
const _: () = { fn fields(it: &khe_solvers::resource::Constructor) { match it {
    khe_solvers::resource::Constructor::Auto => { }
    khe_solvers::resource::Constructor::None => { }
    khe_solvers::resource::Constructor::MostConstrained => { }
    khe_solvers::resource::Constructor::Packing => { }
    khe_solvers::resource::Constructor::TimeSweep => { }
    khe_solvers::resource::Constructor::RequestedOnly => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Constructor {} };
const _: () = { fn fields(it: &khe_solvers::resource::DailySchedule) { match it { khe_solvers::resource::DailySchedule { .. } => { } } } };
impl Wrapper<khe_solvers::resource::DailySchedule> {
    fn of_tasks(a0: &khe_platform::Solution, a1: &khe_platform::Frame, a2: &[khe_platform::TaskId]) -> khe_solvers::resource::DailySchedule { <khe_solvers::resource::DailySchedule>::of_tasks(a0, a1, a2) }
    fn of_times(a0: &khe_platform::Frame, a1: (impl std::iter::IntoIterator<Item = khe_platform::TimeId>)) -> khe_solvers::resource::DailySchedule { <khe_solvers::resource::DailySchedule>::of_times(a0, a1) }
    fn free(a0: khe_solvers::resource::Days) -> khe_solvers::resource::DailySchedule { <khe_solvers::resource::DailySchedule>::free(a0) }
    fn days(&self) -> khe_solvers::resource::Days { <khe_solvers::resource::DailySchedule>::days(&self.0) }
    fn has_overlap(&self) -> bool { <khe_solvers::resource::DailySchedule>::has_overlap(&self.0) }
    fn time(&self, a1: usize) -> Option<khe_platform::TimeId> { <khe_solvers::resource::DailySchedule>::time(&self.0, a1) }
    fn task(&self, a1: usize) -> Option<khe_platform::TaskId> { <khe_solvers::resource::DailySchedule>::task(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::DailySchedule {} };
const _: () = { fn fields(it: &khe_solvers::resource::Days) { match it { khe_solvers::resource::Days { start, end } => { let _: *const usize = start; let _: *const usize = end; } } } };
impl Wrapper<khe_solvers::resource::Days> {
    fn new(a0: std::ops::Range<usize>) -> khe_solvers::resource::Days { <khe_solvers::resource::Days>::new(a0) }
    fn single(a0: usize) -> khe_solvers::resource::Days { <khe_solvers::resource::Days>::single(a0) }
    fn of_times(a0: &khe_platform::Frame, a1: (impl std::iter::IntoIterator<Item = khe_platform::TimeId>)) -> khe_solvers::resource::Days { <khe_solvers::resource::Days>::of_times(a0, a1) }
    fn len(self) -> usize { <khe_solvers::resource::Days>::len(self.0) }
    fn is_empty(self) -> bool { <khe_solvers::resource::Days>::is_empty(self.0) }
    fn iter(self) -> std::ops::Range<usize> { <khe_solvers::resource::Days>::iter(self.0) }
    fn overlaps(self, a1: khe_solvers::resource::Days) -> bool { <khe_solvers::resource::Days>::overlaps(self.0, a1) }
    fn contains(self, a1: khe_solvers::resource::Days) -> bool { <khe_solvers::resource::Days>::contains(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Days {} };
const _: () = { fn fields<'a>(it: &khe_solvers::resource::Exchange<'a>) { match it { khe_solvers::resource::Exchange { .. } => { } } } };
impl<'a> Wrapper<khe_solvers::resource::Exchange<'a>> {
    fn reach(&self) -> [usize; 2] { <khe_solvers::resource::Exchange<'a>>::reach(&self.0) }
    fn days(&self, a1: [usize; 2]) -> khe_solvers::resource::Days { <khe_solvers::resource::Exchange<'a>>::days(&self.0, a1) }
    fn widened(&self, a1: [usize; 2]) -> khe_solvers::resource::Transfer<'a> { <khe_solvers::resource::Exchange<'a>>::widened(&self.0, a1) }
    fn optimal(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context) -> khe_solvers::resource::Transfer<'a> { <khe_solvers::resource::Exchange<'a>>::optimal(&self.0, a1, a2) }
}
const _: () = { trait Has<'a>: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_solvers::resource::Exchange<'a> {} };
const _: () = { assert!(khe_solvers::resource::ExchangeKind::Move as i128 == 0); assert!(khe_solvers::resource::ExchangeKind::ForcedMove as i128 == 1); assert!(khe_solvers::resource::ExchangeKind::Swap as i128 == 2); assert!(khe_solvers::resource::ExchangeKind::ExactSwap as i128 == 3); assert!(khe_solvers::resource::ExchangeKind::MoveOrSwap as i128 == 4); };
const _: () = { fn fields(it: &khe_solvers::resource::ExchangeKind) { match it {
    khe_solvers::resource::ExchangeKind::Move => { }
    khe_solvers::resource::ExchangeKind::ForcedMove => { }
    khe_solvers::resource::ExchangeKind::Swap => { }
    khe_solvers::resource::ExchangeKind::ExactSwap => { }
    khe_solvers::resource::ExchangeKind::MoveOrSwap => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ExchangeKind {} };
const _: () = { fn fields(it: &khe_solvers::resource::Grouping) { match it { khe_solvers::resource::Grouping { .. } => { } } } };
impl Wrapper<khe_solvers::resource::Grouping> {
    fn is_empty(&self) -> bool { <khe_solvers::resource::Grouping>::is_empty(&self.0) }
    fn ungroup(self, a1: &mut khe_platform::Solution) { <khe_solvers::resource::Grouping>::ungroup(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Grouping {} };
const _: () = { fn fields(it: &khe_solvers::resource::GroupingOptions) { match it { khe_solvers::resource::GroupingOptions { off, max_days, combinatorial_off, profile_off, .. } => { let _: *const bool = off; let _: *const usize = max_days; let _: *const bool = combinatorial_off; let _: *const bool = profile_off; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::GroupingOptions {} };
const _: () = { fn fields(it: &khe_solvers::resource::MatcherOptions) { match it { khe_solvers::resource::MatcherOptions { edge_adjust_off, ejection_off, .. } => { let _: *const [bool; 4] = edge_adjust_off; let _: *const bool = ejection_off; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::MatcherOptions {} };
const _: () = { fn fields(it: &khe_solvers::resource::Multiplier) { match it { khe_solvers::resource::Multiplier { factor, text, .. } => { let _: *const u32 = factor; let _: *const String = text; } } } };
impl Wrapper<khe_solvers::resource::Multiplier> {
    fn new(a0: u32, a1: (impl Into<String>)) -> khe_solvers::resource::Multiplier { <khe_solvers::resource::Multiplier>::new(a0, a1) }
}
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Multiplier {} };
const _: () = { fn fields(it: &khe_solvers::resource::PairRepair) { match it { khe_solvers::resource::PairRepair { .. } => { } } } };
impl Wrapper<khe_solvers::resource::PairRepair> {
    fn new(a0: &khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: bool) -> khe_solvers::resource::PairRepair { <khe_solvers::resource::PairRepair>::new(a0, a1, a2) }
    fn statistics(&self) -> khe_solvers::resource::PairStatistics { <khe_solvers::resource::PairRepair>::statistics(&self.0) }
    fn reassign(&mut self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: [khe_platform::ResourceId; 2], a4: bool) -> bool { <khe_solvers::resource::PairRepair>::reassign(&mut self.0, a1, a2, a3, a4) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::PairRepair {} };
const _: () = { assert!(khe_solvers::resource::PairSelection::None as i128 == 0); assert!(khe_solvers::resource::PairSelection::Splits as i128 == 1); assert!(khe_solvers::resource::PairSelection::Partitions as i128 == 2); assert!(khe_solvers::resource::PairSelection::All as i128 == 3); };
const _: () = { fn fields(it: &khe_solvers::resource::PairSelection) { match it {
    khe_solvers::resource::PairSelection::None => { }
    khe_solvers::resource::PairSelection::Splits => { }
    khe_solvers::resource::PairSelection::Partitions => { }
    khe_solvers::resource::PairSelection::All => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::PairSelection {} };
const _: () = { fn fields(it: &khe_solvers::resource::PairStatistics) { match it { khe_solvers::resource::PairStatistics { calls, successes, truncations, .. } => { let _: *const u64 = calls; let _: *const u64 = successes; let _: *const u64 = truncations; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::PairStatistics {} };
const _: () = { assert!(khe_solvers::resource::ReassignGrouping::Minimal as i128 == 0); assert!(khe_solvers::resource::ReassignGrouping::Runs as i128 == 1); assert!(khe_solvers::resource::ReassignGrouping::Maximal as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::resource::ReassignGrouping) { match it {
    khe_solvers::resource::ReassignGrouping::Minimal => { }
    khe_solvers::resource::ReassignGrouping::Runs => { }
    khe_solvers::resource::ReassignGrouping::Maximal => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ReassignGrouping {} };
const _: () = { assert!(khe_solvers::resource::ReassignMethod::Exhaustive as i128 == 0); assert!(khe_solvers::resource::ReassignMethod::Matching as i128 == 1); };
const _: () = { fn fields(it: &khe_solvers::resource::ReassignMethod) { match it {
    khe_solvers::resource::ReassignMethod::Exhaustive => { }
    khe_solvers::resource::ReassignMethod::Matching => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ReassignMethod {} };
const _: () = { fn fields(it: &khe_solvers::resource::ReassignOptions) { match it { khe_solvers::resource::ReassignOptions { select, resources, null, parts, start, increment, grouping, ignore_partial, method, max_assignments, .. } => { let _: *const khe_solvers::resource::ReassignSelection = select; let _: *const khe_solvers::resource::ResourceCount = resources; let _: *const bool = null; let _: *const usize = parts; let _: *const usize = start; let _: *const Option<usize> = increment; let _: *const khe_solvers::resource::ReassignGrouping = grouping; let _: *const bool = ignore_partial; let _: *const khe_solvers::resource::ReassignMethod = method; let _: *const usize = max_assignments; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ReassignOptions {} };
const _: () = { assert!(khe_solvers::resource::ReassignSelection::None as i128 == 0); assert!(khe_solvers::resource::ReassignSelection::All as i128 == 1); assert!(khe_solvers::resource::ReassignSelection::Adjacent as i128 == 2); assert!(khe_solvers::resource::ReassignSelection::Defective as i128 == 3); };
const _: () = { fn fields(it: &khe_solvers::resource::ReassignSelection) { match it {
    khe_solvers::resource::ReassignSelection::None => { }
    khe_solvers::resource::ReassignSelection::All => { }
    khe_solvers::resource::ReassignSelection::Adjacent => { }
    khe_solvers::resource::ReassignSelection::Defective => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ReassignSelection {} };
const _: () = { fn fields(it: &khe_solvers::resource::RematchOptions) { match it { khe_solvers::resource::RematchOptions { matcher, off, select, max_groups, .. } => { let _: *const khe_solvers::resource::MatcherOptions = matcher; let _: *const bool = off; let _: *const khe_solvers::resource::RematchSelection = select; let _: *const usize = max_groups; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::RematchOptions {} };
const _: () = { assert!(khe_solvers::resource::RematchSelection::Auto as i128 == 0); assert!(khe_solvers::resource::RematchSelection::None as i128 == 1); assert!(khe_solvers::resource::RematchSelection::DefectiveTasks as i128 == 2); assert!(khe_solvers::resource::RematchSelection::Frame as i128 == 3); assert!(khe_solvers::resource::RematchSelection::Intervals as i128 == 4); };
const _: () = { fn fields(it: &khe_solvers::resource::RematchSelection) { match it {
    khe_solvers::resource::RematchSelection::Auto => { }
    khe_solvers::resource::RematchSelection::None => { }
    khe_solvers::resource::RematchSelection::DefectiveTasks => { }
    khe_solvers::resource::RematchSelection::Frame => { }
    khe_solvers::resource::RematchSelection::Intervals => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::RematchSelection {} };
const _: () = { fn fields(it: &khe_solvers::resource::ResourceCount) { match it {
    khe_solvers::resource::ResourceCount::Some(_0) => { let _: *const usize = _0; }
    khe_solvers::resource::ResourceCount::All => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ResourceCount {} };
const _: () = { fn fields(it: &khe_solvers::resource::ResourceMatcher) { match it { khe_solvers::resource::ResourceMatcher { .. } => { } } } };
impl Wrapper<khe_solvers::resource::ResourceMatcher> {
    fn new(a0: &khe_platform::Solution, a1: &khe_platform::ResourceSet, a2: &khe_solvers::resource::MatcherOptions, a3: &khe_solvers::ejection::EjectionOptions) -> Option<khe_solvers::resource::ResourceMatcher> { <khe_solvers::resource::ResourceMatcher>::new(a0, a1, a2, a3) }
    fn solve(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: &khe_platform::TimeSet) -> bool { <khe_solvers::resource::ResourceMatcher>::solve(&self.0, a1, a2, a3) }
    fn solve_looking_ahead(&self, a1: &mut khe_platform::Solution, a2: &mut khe_solvers::Context, a3: &khe_platform::TimeSet, a4: &[khe_platform::TimeSet]) -> bool { <khe_solvers::resource::ResourceMatcher>::solve_looking_ahead(&self.0, a1, a2, a3, a4) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin {} impl Has for khe_solvers::resource::ResourceMatcher {} };
const _: () = { fn fields(it: &khe_solvers::resource::ResourceOptions) { match it { khe_solvers::resource::ResourceOptions { matching_off, monitor_evenness, task_tree, constructor, multiplier, cluster_minimum, propagate_unavailable_times_off, grouping, requested_off, requested_nonforced, sweep, rematch, repair_rematch_off, group_by_resource, repair_off, stage_repair_off, ejection_off, pair_off, pair_select, repair_time_limit, max_unassign, reassign, dynamic, .. } => { let _: *const bool = matching_off; let _: *const bool = monitor_evenness; let _: *const khe_solvers::resource::TaskTreeOptions = task_tree; let _: *const khe_solvers::resource::Constructor = constructor; let _: *const Option<khe_solvers::resource::Multiplier> = multiplier; let _: *const bool = cluster_minimum; let _: *const bool = propagate_unavailable_times_off; let _: *const khe_solvers::resource::GroupingOptions = grouping; let _: *const bool = requested_off; let _: *const bool = requested_nonforced; let _: *const khe_solvers::resource::SweepOptions = sweep; let _: *const khe_solvers::resource::RematchOptions = rematch; let _: *const bool = repair_rematch_off; let _: *const bool = group_by_resource; let _: *const bool = repair_off; let _: *const [bool; 3] = stage_repair_off; let _: *const bool = ejection_off; let _: *const bool = pair_off; let _: *const khe_solvers::resource::PairSelection = pair_select; let _: *const Option<std::time::Duration> = repair_time_limit; let _: *const usize = max_unassign; let _: *const [khe_solvers::resource::ReassignOptions; 3] = reassign; let _: *const khe_solvers::dynamic::DynamicOptions = dynamic; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::ResourceOptions {} };
const _: () = { fn fields(it: &khe_solvers::resource::RunLimit) { match it { khe_solvers::resource::RunLimit { history, limits, .. } => { let _: *const u32 = history; let _: *const khe_platform::Limits = limits; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::RunLimit {} };
const _: () = { fn fields(it: &khe_solvers::resource::RunLimits) { match it { khe_solvers::resource::RunLimits { .. } => { } } } };
impl Wrapper<khe_solvers::resource::RunLimits> {
    fn new(a0: &khe_platform::Instance, a1: &khe_platform::Frame) -> khe_solvers::resource::RunLimits { <khe_solvers::resource::RunLimits>::new(a0, a1) }
    fn free_days(&self, a1: khe_platform::ResourceId) -> khe_solvers::resource::RunLimit { <khe_solvers::resource::RunLimits>::free_days(&self.0, a1) }
    fn busy_days(&self, a1: khe_platform::ResourceId) -> khe_solvers::resource::RunLimit { <khe_solvers::resource::RunLimits>::busy_days(&self.0, a1) }
    fn shift(&self, a1: khe_platform::ResourceId, a2: usize) -> khe_solvers::resource::RunLimit { <khe_solvers::resource::RunLimits>::shift(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::RunLimits {} };
const _: () = { fn fields(it: &khe_solvers::resource::SweepOptions) { match it { khe_solvers::resource::SweepOptions { matcher, daily_time_limit, lookahead, preserve_existing_off, cutoff_off, redo_off, rematch_off, rematch_max_groups, two_phase, .. } => { let _: *const khe_solvers::resource::MatcherOptions = matcher; let _: *const Option<std::time::Duration> = daily_time_limit; let _: *const usize = lookahead; let _: *const bool = preserve_existing_off; let _: *const bool = cutoff_off; let _: *const bool = redo_off; let _: *const bool = rematch_off; let _: *const usize = rematch_max_groups; let _: *const bool = two_phase; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::SweepOptions {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskBounds) { match it { khe_solvers::resource::TaskBounds { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskBounds> {
    fn register(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::ResourceSet) -> khe_platform::TaskBoundId { <khe_solvers::resource::TaskBounds>::register(&mut self.0, a1, a2) }
    fn remove(self, a1: &mut khe_platform::Solution) { <khe_solvers::resource::TaskBounds>::remove(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskBounds {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskClass) { match it { khe_solvers::resource::TaskClass { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskClass> {
    fn tasks(&self) -> &[khe_solvers::resource::ClassTask] { <khe_solvers::resource::TaskClass>::tasks(&self.0) }
    fn domain(&self) -> &khe_platform::ResourceSet { <khe_solvers::resource::TaskClass>::domain(&self.0) }
    fn times(&self) -> &khe_platform::TimeSet { <khe_solvers::resource::TaskClass>::times(&self.0) }
    fn duration(&self) -> u32 { <khe_solvers::resource::TaskClass>::duration(&self.0) }
    fn workload(&self) -> f64 { <khe_solvers::resource::TaskClass>::workload(&self.0) }
    fn unassigned(&self, a1: &khe_platform::Solution) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_solvers::resource::TaskClass>::unassigned(&self.0, a1) }
    fn assign(&self, a1: &mut khe_platform::Solution, a2: khe_platform::ResourceId) -> Option<khe_platform::TaskId> { <khe_solvers::resource::TaskClass>::assign(&self.0, a1, a2) }
    fn unassign(&self, a1: &mut khe_platform::Solution, a2: khe_platform::ResourceId) -> Option<khe_platform::TaskId> { <khe_solvers::resource::TaskClass>::unassign(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskClass {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskClasses) { match it { khe_solvers::resource::TaskClasses { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskClasses> {
    fn new(a0: &khe_platform::Solution, a1: &[khe_platform::TaskId]) -> khe_solvers::resource::TaskClasses { <khe_solvers::resource::TaskClasses>::new(a0, a1) }
    fn classes(&self) -> &[khe_solvers::resource::TaskClass] { <khe_solvers::resource::TaskClasses>::classes(&self.0) }
    fn position_of(&self, a1: khe_platform::TaskId) -> Option<usize> { <khe_solvers::resource::TaskClasses>::position_of(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskClasses {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskFinder) { match it { khe_solvers::resource::TaskFinder { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskFinder> {
    fn set_of(&self, a1: (impl std::iter::IntoIterator<Item = khe_platform::TaskId>)) -> khe_solvers::resource::TaskSet { <khe_solvers::resource::TaskFinder>::set_of(&self.0, a1) }
    fn tasks_in(&self, a1: &khe_platform::Solution, a2: Option<khe_platform::ResourceId>, a3: khe_solvers::resource::Days, a4: khe_solvers::resource::TaskSearch) -> khe_solvers::resource::TaskSet { <khe_solvers::resource::TaskFinder>::tasks_in(&self.0, a1, a2, a3, a4) }
    fn runs_in(&self, a1: &khe_platform::Solution, a2: Option<khe_platform::ResourceId>, a3: khe_solvers::resource::Days, a4: khe_solvers::resource::TaskSearch) -> Vec<khe_solvers::resource::TaskSet> { <khe_solvers::resource::TaskFinder>::runs_in(&self.0, a1, a2, a3, a4) }
    fn movable_runs(&self, a1: &khe_platform::Solution, a2: Option<khe_platform::ResourceId>, a3: Option<khe_platform::ResourceId>, a4: khe_solvers::resource::Days) -> Vec<khe_solvers::resource::TaskSet> { <khe_solvers::resource::TaskFinder>::movable_runs(&self.0, a1, a2, a3, a4) }
    fn initial(&self, a1: &khe_solvers::resource::TaskSet, a2: usize) -> Option<khe_solvers::resource::TaskSet> { <khe_solvers::resource::TaskFinder>::initial(&self.0, a1, a2) }
    fn terminal(&self, a1: &khe_solvers::resource::TaskSet, a2: usize) -> Option<khe_solvers::resource::TaskSet> { <khe_solvers::resource::TaskFinder>::terminal(&self.0, a1, a2) }
}
impl Wrapper<khe_solvers::resource::TaskFinder> {
    fn new(a0: &khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &khe_platform::Frame) -> khe_solvers::resource::TaskFinder { <khe_solvers::resource::TaskFinder>::new(a0, a1, a2) }
    fn frame(&self) -> &khe_platform::Frame { <khe_solvers::resource::TaskFinder>::frame(&self.0) }
    fn all_days(&self) -> khe_solvers::resource::Days { <khe_solvers::resource::TaskFinder>::all_days(&self.0) }
    fn days(&self, a1: khe_platform::TaskId) -> khe_solvers::resource::Days { <khe_solvers::resource::TaskFinder>::days(&self.0, a1) }
    fn needs_assignment(&self, a1: &khe_platform::Solution, a2: khe_platform::TaskId) -> bool { <khe_solvers::resource::TaskFinder>::needs_assignment(&self.0, a1, a2) }
    fn is_effectively_free(&self, a1: &khe_platform::Solution, a2: Option<khe_platform::ResourceId>, a3: khe_solvers::resource::Days) -> bool { <khe_solvers::resource::TaskFinder>::is_effectively_free(&self.0, a1, a2, a3) }
    fn release(&self, a1: &mut khe_platform::Solution, a2: khe_platform::TaskId) -> std::result::Result<(), khe_platform::Refusal> { <khe_solvers::resource::TaskFinder>::release(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskFinder {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskGroup) { match it { khe_solvers::resource::TaskGroup { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskGroup> {
    fn divide(a0: &khe_platform::Solution, a1: &[khe_platform::TaskId]) -> Vec<khe_solvers::resource::TaskGroup> { <khe_solvers::resource::TaskGroup>::divide(a0, a1) }
    fn tasks(&self) -> &[khe_platform::TaskId] { <khe_solvers::resource::TaskGroup>::tasks(&self.0) }
    fn domain(&self) -> &khe_platform::ResourceSet { <khe_solvers::resource::TaskGroup>::domain(&self.0) }
    fn times(&self) -> &khe_platform::TimeSet { <khe_solvers::resource::TaskGroup>::times(&self.0) }
    fn duration(&self) -> u32 { <khe_solvers::resource::TaskGroup>::duration(&self.0) }
    fn workload(&self) -> f64 { <khe_solvers::resource::TaskGroup>::workload(&self.0) }
    fn unassigned(&self, a1: &khe_platform::Solution) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_solvers::resource::TaskGroup>::unassigned(&self.0, a1) }
    fn assign(&mut self, a1: &mut khe_platform::Solution, a2: khe_platform::ResourceId) -> Option<khe_platform::TaskId> { <khe_solvers::resource::TaskGroup>::assign(&mut self.0, a1, a2) }
    fn unassign(&self, a1: &mut khe_platform::Solution, a2: khe_platform::ResourceId) -> Option<khe_platform::TaskId> { <khe_solvers::resource::TaskGroup>::unassign(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskGroup {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskGrouper) { match it { khe_solvers::resource::TaskGrouper { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskGrouper> {
    fn add(&mut self, a1: &khe_platform::Solution, a2: khe_platform::TaskId) -> bool { <khe_solvers::resource::TaskGrouper>::add(&mut self.0, a1, a2) }
    fn leaders(&self) -> (impl Iterator<Item = khe_platform::TaskId>) { <khe_solvers::resource::TaskGrouper>::leaders(&self.0) }
    fn group(&self, a1: &mut khe_platform::Solution) -> std::result::Result<(), khe_platform::Refusal> { <khe_solvers::resource::TaskGrouper>::group(&self.0, a1) }
    fn ungroup(&self, a1: &mut khe_platform::Solution) -> std::result::Result<(), khe_platform::Refusal> { <khe_solvers::resource::TaskGrouper>::ungroup(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskGrouper {} };
const _: () = { assert!(khe_solvers::resource::TaskMove::Unchecked as i128 == 0); assert!(khe_solvers::resource::TaskMove::Checked as i128 == 1); assert!(khe_solvers::resource::TaskMove::Ejecting as i128 == 2); assert!(khe_solvers::resource::TaskMove::Kempe as i128 == 3); };
const _: () = { fn fields(it: &khe_solvers::resource::TaskMove) { match it {
    khe_solvers::resource::TaskMove::Unchecked => { }
    khe_solvers::resource::TaskMove::Checked => { }
    khe_solvers::resource::TaskMove::Ejecting => { }
    khe_solvers::resource::TaskMove::Kempe => { }
    _ => {}
} } };
impl Wrapper<khe_solvers::resource::TaskMove> {
    fn make(self, a1: &mut khe_platform::Solution, a2: &[khe_platform::TaskId], a3: khe_platform::ResourceId) -> bool { <khe_solvers::resource::TaskMove>::make(self.0, a1, a2, a3) }
    fn make_in(self, a1: &mut khe_platform::Solution, a2: &[khe_platform::TaskId], a3: khe_platform::ResourceId, a4: &khe_platform::Frame) -> bool { <khe_solvers::resource::TaskMove>::make_in(self.0, a1, a2, a3, a4) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskMove {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskSearch) { match it { khe_solvers::resource::TaskSearch { ignore_preassigned, ignore_partial, separate_needs, .. } => { let _: *const bool = ignore_preassigned; let _: *const bool = ignore_partial; let _: *const bool = separate_needs; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskSearch {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskSet) { match it { khe_solvers::resource::TaskSet { .. } => { } } } };
impl Wrapper<khe_solvers::resource::TaskSet> {
    fn tasks(&self) -> &[khe_platform::TaskId] { <khe_solvers::resource::TaskSet>::tasks(&self.0) }
    fn days(&self) -> khe_solvers::resource::Days { <khe_solvers::resource::TaskSet>::days(&self.0) }
}
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskSet {} };
const _: () = { fn fields(it: &khe_solvers::resource::TaskTreeOptions) { match it { khe_solvers::resource::TaskTreeOptions { invariant, prefer_hard_off, prefer_soft, split_hard_off, split_soft_off, limit_busy_hard_off, limit_busy_soft_off, .. } => { let _: *const bool = invariant; let _: *const bool = prefer_hard_off; let _: *const bool = prefer_soft; let _: *const bool = split_hard_off; let _: *const bool = split_soft_off; let _: *const bool = limit_busy_hard_off; let _: *const bool = limit_busy_soft_off; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::TaskTreeOptions {} };
const _: () = { fn fields(it: &khe_solvers::resource::Tasking) { match it { khe_solvers::resource::Tasking { .. } => { } } } };
impl Wrapper<khe_solvers::resource::Tasking> {
    fn new(a0: khe_platform::ResourceTypeId) -> khe_solvers::resource::Tasking { <khe_solvers::resource::Tasking>::new(a0) }
    fn all(a0: &khe_platform::Solution) -> Vec<khe_solvers::resource::Tasking> { <khe_solvers::resource::Tasking>::all(a0) }
    fn resource_type(self) -> khe_platform::ResourceTypeId { <khe_solvers::resource::Tasking>::resource_type(self.0) }
    fn tasks(self, a1: &khe_platform::Solution) -> Vec<khe_platform::TaskId> { <khe_solvers::resource::Tasking>::tasks(self.0, a1) }
    fn unassigned(self, a1: &khe_platform::Solution) -> Vec<khe_platform::TaskId> { <khe_solvers::resource::Tasking>::unassigned(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::resource::Tasking {} };
const _: () = { fn fields<'a>(it: &khe_solvers::resource::Transfer<'a>) { match it { khe_solvers::resource::Transfer { .. } => { } } } };
impl<'a> Wrapper<khe_solvers::resource::Transfer<'a>> {
    fn moves(&self) -> &[(khe_platform::TaskId, Option<khe_platform::ResourceId>)] { <khe_solvers::resource::Transfer<'a>>::moves(&self.0) }
    fn days(&self) -> khe_solvers::resource::Days { <khe_solvers::resource::Transfer<'a>>::days(&self.0) }
    fn gains(&self) -> [isize; 2] { <khe_solvers::resource::Transfer<'a>>::gains(&self.0) }
    fn make(&self, a1: &mut khe_platform::Solution) -> bool { <khe_solvers::resource::Transfer<'a>>::make(&self.0, a1) }
}
const _: () = { trait Has<'a>: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_solvers::resource::Transfer<'a> {} };
const _: () = { fn fields<'a>(it: &khe_solvers::resource::WidenedTaskSet<'a>) { match it { khe_solvers::resource::WidenedTaskSet { .. } => { } } } };
impl<'a> Wrapper<khe_solvers::resource::WidenedTaskSet<'a>> {
    fn new(a0: &'a khe_solvers::resource::TaskFinder, a1: &khe_platform::Solution, a2: khe_solvers::resource::TaskSet, a3: [usize; 2]) -> Option<khe_solvers::resource::WidenedTaskSet<'a>> { <khe_solvers::resource::WidenedTaskSet<'a>>::new(a0, a1, a2, a3) }
    fn flexible(a0: &'a khe_solvers::resource::TaskFinder, a1: &khe_platform::Solution, a2: khe_solvers::resource::TaskSet, a3: usize) -> Option<khe_solvers::resource::WidenedTaskSet<'a>> { <khe_solvers::resource::WidenedTaskSet<'a>>::flexible(a0, a1, a2, a3) }
    fn holder(&self) -> Option<khe_platform::ResourceId> { <khe_solvers::resource::WidenedTaskSet<'a>>::holder(&self.0) }
    fn core(&self) -> &khe_solvers::resource::TaskSet { <khe_solvers::resource::WidenedTaskSet<'a>>::core(&self.0) }
    fn days(&self) -> khe_solvers::resource::Days { <khe_solvers::resource::WidenedTaskSet<'a>>::days(&self.0) }
    fn exchange(&self, a1: &khe_platform::Solution, a2: Option<khe_platform::ResourceId>, a3: khe_solvers::resource::ExchangeKind) -> Option<khe_solvers::resource::Exchange<'a>> { <khe_solvers::resource::WidenedTaskSet<'a>>::exchange(&self.0, a1, a2, a3) }
}
const _: () = { trait Has<'a>: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_solvers::resource::WidenedTaskSet<'a> {} };
const _: () = { fn allow_split_assignments(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: bool) -> bool { khe_solvers::resource::allow_split_assignments(a0, a1, a2) } };
const _: () = { fn assign_anyhow(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::ResourceOptions, a4: &khe_solvers::ejection::EjectionOptions) { khe_solvers::resource::assign_anyhow(a0, a1, a2, a3, a4) } };
const _: () = { fn assign_most_constrained_first(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context) -> bool { khe_solvers::resource::assign_most_constrained_first(a0, a1, a2) } };
const _: () = { fn assign_requested(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: bool) -> bool { khe_solvers::resource::assign_requested(a0, a1, a2, a3) } };
const _: () = { fn assign_resources(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::resource::ResourceOptions, a3: &khe_solvers::ejection::EjectionOptions) { khe_solvers::resource::assign_resources(a0, a1, a2, a3) } };
const _: () = { fn assign_split(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::ResourceOptions, a4: &khe_solvers::ejection::EjectionOptions) { khe_solvers::resource::assign_split(a0, a1, a2, a3, a4) } };
const _: () = { fn assign_whole(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::ResourceOptions, a4: &khe_solvers::ejection::EjectionOptions) { khe_solvers::resource::assign_whole(a0, a1, a2, a3, a4) } };
const _: () = { fn atomically(a0: &mut khe_platform::Solution, a1: bool, a2: (impl FnOnce(&mut khe_platform::Solution) -> bool)) -> bool { khe_solvers::resource::atomically(a0, a1, a2) } };
const _: () = { fn build_task_tree(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::resource::TaskTreeOptions) -> khe_solvers::resource::TaskBounds { khe_solvers::resource::build_task_tree(a0, a1, a2) } };
const _: () = { fn classify_by_workload(a0: &khe_platform::Instance, a1: &khe_platform::ResourceSet) -> Option<(khe_platform::ResourceSet, khe_platform::ResourceSet)> { khe_solvers::resource::classify_by_workload(a0, a1) } };
const _: () = { fn clear_task_tree(a0: &mut khe_platform::Solution) { khe_solvers::resource::clear_task_tree(a0) } };
const _: () = { fn enlarge_domains(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: bool) { khe_solvers::resource::enlarge_domains(a0, a1, a2) } };
const _: () = { fn fill_resources(a0: &mut khe_platform::Solution) { khe_solvers::resource::fill_resources(a0) } };
const _: () = { fn find_split_assignments(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context) -> bool { khe_solvers::resource::find_split_assignments(a0, a1, a2) } };
const _: () = { fn group_by_constraints(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::GroupingOptions) -> khe_solvers::resource::Grouping { khe_solvers::resource::group_by_constraints(a0, a1, a2, a3) } };
const _: () = { fn group_by_resource(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking) -> khe_solvers::resource::Grouping { khe_solvers::resource::group_by_resource(a0, a1) } };
const _: () = { fn pack_resources(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context) -> bool { khe_solvers::resource::pack_resources(a0, a1, a2) } };
const _: () = { fn prepare_resources(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::resource::ResourceOptions) { khe_solvers::resource::prepare_resources(a0, a1, a2) } };
const _: () = { fn raise_cluster_minimums(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context) -> khe_solvers::general::Adjusted { khe_solvers::resource::raise_cluster_minimums(a0, a1, a2) } };
const _: () = { fn reassign(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: &khe_solvers::resource::TaskFinder, a3: &[Option<khe_platform::ResourceId>], a4: khe_solvers::resource::Days, a5: &khe_solvers::resource::ReassignOptions, a6: bool) -> bool { khe_solvers::resource::reassign(a0, a1, a2, a3, a4, a5, a6) } };
const _: () = { fn rematch(a0: &mut khe_platform::Solution, a1: &khe_platform::ResourceSet, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::RematchOptions, a4: &khe_solvers::ejection::EjectionOptions, a5: bool) -> bool { khe_solvers::resource::rematch(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn repair_by_reassignment(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::ReassignOptions, a4: bool) -> bool { khe_solvers::resource::repair_by_reassignment(a0, a1, a2, a3, a4) } };
const _: () = { fn repair_pairs(a0: &mut khe_platform::Solution, a1: khe_solvers::resource::Tasking, a2: &mut khe_solvers::Context, a3: khe_solvers::resource::PairSelection, a4: bool) -> khe_solvers::resource::PairStatistics { khe_solvers::resource::repair_pairs(a0, a1, a2, a3, a4) } };
const _: () = { fn tighten_to_partitions(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context) -> khe_solvers::resource::TaskBounds { khe_solvers::resource::tighten_to_partitions(a0, a1) } };
const _: () = { fn time_sweep(a0: &mut khe_platform::Solution, a1: &khe_platform::ResourceSet, a2: &mut khe_solvers::Context, a3: &khe_solvers::resource::SweepOptions, a4: &khe_solvers::ejection::EjectionOptions) -> bool { khe_solvers::resource::time_sweep(a0, a1, a2, a3, a4) } };
const _: () = { fn try_task_unassignments(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context, a2: usize) -> bool { khe_solvers::resource::try_task_unassignments(a0, a1, a2) } };
const _: () = { fn ward_days(a0: &khe_platform::Instance) -> Option<khe_platform::Frame> { khe_solvers::resource::ward_days(a0) } };
const _: () = { fn solve(a0: &khe_platform::Instance, a1: &khe_solvers::Options, a2: khe_solvers::Budget) -> khe_platform::Solution { khe_solvers::solve(a0, a1, a2) } };
const _: () = { fn solve_runs(a0: &khe_platform::Instance, a1: &khe_solvers::Options, a2: khe_solvers::Budget, a3: &(dyn Fn(&khe_solvers::Progress<'_>) + Sync)) -> khe_solvers::Runs { khe_solvers::solve_runs(a0, a1, a2, a3) } };
const _: () = { fn solve_with_progress(a0: &khe_platform::Instance, a1: &khe_solvers::Options, a2: khe_solvers::Budget, a3: &(dyn Fn(&khe_solvers::Progress<'_>) + Sync)) -> khe_platform::Solution { khe_solvers::solve_with_progress(a0, a1, a2, a3) } };
const _: () = { fn structured_solution(a0: &khe_platform::Timetable) -> khe_platform::Solution { khe_solvers::structured_solution(a0) } };
use khe_solvers::time as _;
const _: () = { fn fields(it: &khe_solvers::time::ClusterOptions) { match it { khe_solvers::time::ClusterOptions { least_cluster_weight, least_idle_weight, slack_percent, .. } => { let _: *const khe_platform::Cost = least_cluster_weight; let _: *const khe_platform::Cost = least_idle_weight; let _: *const u32 = slack_percent; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::ClusterOptions {} };
const _: () = { fn fields(it: &khe_solvers::time::Fuzziness) { match it { khe_solvers::time::Fuzziness { width, depth, most_meets, .. } => { let _: *const u32 = width; let _: *const u32 = depth; let _: *const usize = most_meets; } } } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::Fuzziness {} };
const _: () = { assert!(khe_solvers::time::Item::CoordinateLayers as i128 == 0); assert!(khe_solvers::time::Item::BuildRunarounds as i128 == 1); assert!(khe_solvers::time::Item::AssignRunarounds as i128 == 2); assert!(khe_solvers::time::Item::AssignForced as i128 == 3); assert!(khe_solvers::time::Item::AssignLayered as i128 == 4); assert!(khe_solvers::time::Item::EjectionChains as i128 == 5); assert!(khe_solvers::time::Item::Flatten as i128 == 6); assert!(khe_solvers::time::Item::DeleteZones as i128 == 7); assert!(khe_solvers::time::Item::NodeMatching as i128 == 8); assert!(khe_solvers::time::Item::TreeSearch as i128 == 9); };
const _: () = { fn fields(it: &khe_solvers::time::Item) { match it {
    khe_solvers::time::Item::CoordinateLayers => { }
    khe_solvers::time::Item::BuildRunarounds => { }
    khe_solvers::time::Item::AssignRunarounds => { }
    khe_solvers::time::Item::AssignForced => { }
    khe_solvers::time::Item::AssignLayered => { }
    khe_solvers::time::Item::EjectionChains => { }
    khe_solvers::time::Item::Flatten => { }
    khe_solvers::time::Item::DeleteZones => { }
    khe_solvers::time::Item::NodeMatching => { }
    khe_solvers::time::Item::TreeSearch => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::Item {} };
const _: () = { assert!(khe_solvers::time::LayerRepair::None as i128 == 0); assert!(khe_solvers::time::LayerRepair::All as i128 == 1); assert!(khe_solvers::time::LayerRepair::Backoff as i128 == 2); };
const _: () = { fn fields(it: &khe_solvers::time::LayerRepair) { match it {
    khe_solvers::time::LayerRepair::None => { }
    khe_solvers::time::LayerRepair::All => { }
    khe_solvers::time::LayerRepair::Backoff => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::LayerRepair {} };
const _: () = { fn fields(it: &khe_solvers::time::MeetBounds) { match it { khe_solvers::time::MeetBounds { .. } => { } } } };
impl Wrapper<khe_solvers::time::MeetBounds> {
    fn remove(self, a1: &mut khe_platform::Solution) { <khe_solvers::time::MeetBounds>::remove(self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::MeetBounds {} };
const _: () = { fn fields(it: &khe_solvers::time::Recipe) { match it {
    khe_solvers::time::Recipe::Item(_0) => { let _: *const khe_solvers::time::Item = _0; }
    khe_solvers::time::Recipe::Wrapped(_0, _1) => { let _: *const khe_solvers::time::Wrapper = _0; let _: *const Box<khe_solvers::time::Recipe> = _1; }
    khe_solvers::time::Recipe::Steps(_0) => { let _: *const Vec<(u32, khe_solvers::time::Recipe)> = _0; }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = khe_solvers::time::RecipeError> {} impl Has for khe_solvers::time::Recipe {} };
const _: () = { fn fields(it: &khe_solvers::time::RecipeError) { match it { khe_solvers::time::RecipeError { .. } => { } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::RecipeError {} };
const _: () = { fn fields(it: &khe_solvers::time::SplitAnalyser) { match it { khe_solvers::time::SplitAnalyser { .. } => { } } } };
impl Wrapper<khe_solvers::time::SplitAnalyser> {
    fn new(a0: &khe_platform::Instance) -> khe_solvers::time::SplitAnalyser { <khe_solvers::time::SplitAnalyser>::new(a0) }
    fn analyse(&self, a1: &khe_platform::Solution, a2: khe_platform::EventId) -> khe_solvers::time::SplitSuggestions { <khe_solvers::time::SplitAnalyser>::analyse(&self.0, a1, a2) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::SplitAnalyser {} };
const _: () = { fn fields(it: &khe_solvers::time::SplitSuggestions) { match it { khe_solvers::time::SplitSuggestions { splits, merges, .. } => { let _: *const std::collections::BTreeSet<(u32, u32)> = splits; let _: *const std::collections::BTreeSet<(u32, u32)> = merges; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::SplitSuggestions {} };
const _: () = { fn fields(it: &khe_solvers::time::TimeEquivalence) { match it { khe_solvers::time::TimeEquivalence { .. } => { } } } };
impl Wrapper<khe_solvers::time::TimeEquivalence> {
    fn new(a0: &khe_platform::Solution) -> khe_solvers::time::TimeEquivalence { <khe_solvers::time::TimeEquivalence>::new(a0) }
    fn event_classes(&self) -> &[Vec<khe_platform::EventId>] { <khe_solvers::time::TimeEquivalence>::event_classes(&self.0) }
    fn class_of_event(&self, a1: khe_platform::EventId) -> usize { <khe_solvers::time::TimeEquivalence>::class_of_event(&self.0, a1) }
    fn resource_classes(&self) -> &[Vec<khe_platform::ResourceId>] { <khe_solvers::time::TimeEquivalence>::resource_classes(&self.0) }
    fn class_of_resource(&self, a1: khe_platform::ResourceId) -> usize { <khe_solvers::time::TimeEquivalence>::class_of_resource(&self.0, a1) }
}
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::TimeEquivalence {} };
const _: () = { fn fields(it: &khe_solvers::time::TimeOptions) { match it { khe_solvers::time::TimeOptions { recipe, time_limit, no_node_regularity, layer_swap, layer_repair, layer_repair_regular, layer_time_limit, cluster_meet_domains, cluster, tighten_domains_off, node_repair_off, node_repair_time_limit, matching_off, .. } => { let _: *const khe_solvers::time::Recipe = recipe; let _: *const Option<std::time::Duration> = time_limit; let _: *const bool = no_node_regularity; let _: *const bool = layer_swap; let _: *const khe_solvers::time::LayerRepair = layer_repair; let _: *const bool = layer_repair_regular; let _: *const Option<std::time::Duration> = layer_time_limit; let _: *const bool = cluster_meet_domains; let _: *const khe_solvers::time::ClusterOptions = cluster; let _: *const bool = tighten_domains_off; let _: *const bool = node_repair_off; let _: *const Option<std::time::Duration> = node_repair_time_limit; let _: *const bool = matching_off; } } } };
const _: () = { trait Has: Sized + Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::TimeOptions {} };
const _: () = { assert!(khe_solvers::time::Wrapper::UnlessPreassigned as i128 == 0); assert!(khe_solvers::time::Wrapper::TightenToPartitions as i128 == 1); assert!(khe_solvers::time::Wrapper::ClusterDomains as i128 == 2); assert!(khe_solvers::time::Wrapper::Matching as i128 == 3); };
const _: () = { fn fields(it: &khe_solvers::time::Wrapper) { match it {
    khe_solvers::time::Wrapper::UnlessPreassigned => { }
    khe_solvers::time::Wrapper::TightenToPartitions => { }
    khe_solvers::time::Wrapper::ClusterDomains => { }
    khe_solvers::time::Wrapper::Matching => { }
    _ => {}
} } };
const _: () = { trait Has: Sized + Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_solvers::time::Wrapper {} };
const _: () = { fn all_assigned(a0: &khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &[khe_platform::NodeId]) -> bool { khe_solvers::time::all_assigned(a0, a1, a2) } };
const _: () = { fn assign_forced_times(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree) { khe_solvers::time::assign_forced_times(a0, a1) } };
const _: () = { fn assign_in_parallel(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &khe_platform::Layer, a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::assign_in_parallel(a0, a1, a2, a3) } };
const _: () = { fn assign_layered(a0: &mut khe_platform::Solution, a1: &mut khe_platform::LayerTree, a2: khe_platform::NodeId, a3: &mut khe_solvers::Context, a4: &khe_solvers::time::TimeOptions, a5: &khe_solvers::ejection::EjectionOptions) { khe_solvers::time::assign_layered(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn assign_recursively(a0: &khe_platform::LayerTree, a1: khe_platform::NodeId, a2: (impl FnMut(khe_platform::NodeId) -> bool)) -> bool { khe_solvers::time::assign_recursively(a0, a1, a2) } };
const _: () = { fn assign_runaround(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: khe_platform::NodeId, a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::assign_runaround(a0, a1, a2, a3) } };
const _: () = { fn assign_times(a0: &mut khe_platform::Solution, a1: &mut khe_platform::LayerTree, a2: &mut khe_solvers::Context, a3: &khe_solvers::time::TimeOptions, a4: &khe_solvers::ejection::EjectionOptions) { khe_solvers::time::assign_times(a0, a1, a2, a3, a4) } };
const _: () = { fn bound_unavailable_times(a0: &mut khe_platform::Solution, a1: khe_platform::Cost) -> khe_solvers::time::MeetBounds { khe_solvers::time::bound_unavailable_times(a0, a1) } };
const _: () = { fn build_layer_tree(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context) -> khe_platform::LayerTree { khe_solvers::time::build_layer_tree(a0, a1) } };
const _: () = { fn build_runarounds(a0: &mut khe_platform::Solution, a1: &mut khe_platform::LayerTree, a2: khe_platform::NodeId, a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::build_runarounds(a0, a1, a2, a3) } };
const _: () = { fn cluster_meet_domains(a0: &mut khe_platform::Solution, a1: &khe_solvers::time::ClusterOptions, a2: &mut khe_solvers::Context) -> khe_solvers::time::MeetBounds { khe_solvers::time::cluster_meet_domains(a0, a1, a2) } };
const _: () = { fn coordinate_layers(a0: &mut khe_platform::Solution, a1: &mut khe_platform::LayerTree, a2: khe_platform::NodeId, a3: bool, a4: &mut khe_solvers::Context) -> bool { khe_solvers::time::coordinate_layers(a0, a1, a2, a3, a4) } };
const _: () = { fn elm_assign_layer(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &khe_platform::Layer, a3: Option<&khe_platform::Frame>, a4: &mut khe_solvers::Context) -> bool { khe_solvers::time::elm_assign_layer(a0, a1, a2, a3, a4) } };
const _: () = { fn extend_zones(a0: &khe_platform::Solution, a1: &mut khe_platform::LayerTree) { khe_solvers::time::extend_zones(a0, a1) } };
const _: () = { fn fuzzy_meet_move(a0: &mut khe_platform::Solution, a1: &khe_solvers::moves::MeetMoves, a2: khe_platform::MeetId, a3: khe_platform::MeetTarget, a4: khe_solvers::time::Fuzziness, a5: &mut khe_solvers::Context) -> bool { khe_solvers::time::fuzzy_meet_move(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn install_zones(a0: &khe_platform::Solution, a1: &mut khe_platform::LayerTree, a2: &khe_platform::Layer) { khe_solvers::time::install_zones(a0, a1, a2) } };
const _: () = { fn layers(a0: &khe_platform::Solution, a1: &khe_platform::LayerTree, a2: khe_platform::NodeId) -> Vec<khe_platform::Layer> { khe_solvers::time::layers(a0, a1, a2) } };
const _: () = { fn merge_adjacent_meets(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context) -> bool { khe_solvers::time::merge_adjacent_meets(a0, a1) } };
const _: () = { fn minimum_runaround_duration(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: khe_platform::NodeId, a3: &mut khe_solvers::Context) -> Option<u32> { khe_solvers::time::minimum_runaround_duration(a0, a1, a2, a3) } };
const _: () = { fn reassign_meets(a0: &mut khe_platform::Solution, a1: &khe_solvers::moves::MeetMoves, a2: &[khe_platform::MeetId], a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::reassign_meets(a0, a1, a2, a3) } };
const _: () = { fn reassign_resource_times(a0: &mut khe_platform::Solution, a1: khe_platform::ResourceId, a2: &mut khe_solvers::Context) -> bool { khe_solvers::time::reassign_resource_times(a0, a1, a2) } };
const _: () = { fn reduce_layers(a0: &mut Vec<khe_platform::Layer>) { khe_solvers::time::reduce_layers(a0) } };
const _: () = { fn repair_by_node_matching(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &[khe_platform::NodeId], a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::repair_by_node_matching(a0, a1, a2, a3) } };
const _: () = { fn repair_by_tree_search(a0: &mut khe_platform::Solution, a1: Option<khe_platform::ResourceTypeId>, a2: bool, a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::repair_by_tree_search(a0, a1, a2, a3) } };
const _: () = { fn simple_assign(a0: &mut khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &[khe_platform::NodeId], a3: &mut khe_solvers::Context) -> bool { khe_solvers::time::simple_assign(a0, a1, a2, a3) } };
const _: () = { fn sort_layers(a0: &khe_platform::Solution, a1: &khe_platform::LayerTree, a2: &mut [khe_platform::Layer]) { khe_solvers::time::sort_layers(a0, a1, a2) } };
const _: () = { fn try_meet_unassignments(a0: &mut khe_platform::Solution, a1: &mut khe_solvers::Context) -> bool { khe_solvers::time::try_meet_unassignments(a0, a1) } };
const _: usize = khe_xml::MAX_ATTRIBUTES;
const _: usize = khe_xml::MAX_DEPTH;
const _: usize = khe_xml::MAX_DOCTYPE_BYTES;
const _: usize = khe_xml::MAX_ELEMENTS;
const _: usize = khe_xml::MAX_ENTITY_EXPANSION;
const _: usize = khe_xml::MAX_ERRORS;
const _: usize = khe_xml::MAX_FILE_BYTES;
const _: usize = khe_xml::MAX_SOLUTION_PARTS;
const _: () = { fn fields(it: &khe_xml::ReadError) { match it { khe_xml::ReadError { file, line, column, message, help, .. } => { let _: *const String = file; let _: *const usize = line; let _: *const usize = column; let _: *const String = message; let _: *const String = help; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_xml::ReadError {} };
const _: () = { fn fields(it: &khe_xml::ReadErrors) { match it { khe_xml::ReadErrors { errors, omitted, .. } => { let _: *const Vec<khe_xml::ReadError> = errors; let _: *const usize = omitted; } } } };
const _: () = { trait Has: Sized + Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_xml::ReadErrors {} };
const _: () = { fn fields(it: &khe_xml::Salvage) { match it { khe_xml::Salvage { timetable, losses, .. } => { let _: *const khe_platform::Timetable = timetable; let _: *const Vec<String> = losses; } } } };
const _: () = { trait Has: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl Has for khe_xml::Salvage {} };
const _: () = { fn fields<'a>(it: &khe_xml::Source<'a>) { match it { khe_xml::Source { .. } => { } } } };
impl<'a> Wrapper<khe_xml::Source<'a>> {
    fn new(a0: (impl Into<String>), a1: &'a [u8]) -> khe_xml::Source<'a> { <khe_xml::Source<'a>>::new(a0, a1) }
}
const _: () = { trait Has<'a>: Sized + Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {} impl<'a> Has<'a> for khe_xml::Source<'a> {} };
const _: () = { fn decode<'a>(a0: &khe_xml::Source<'a>) -> std::result::Result<std::borrow::Cow<'a, str>, khe_xml::ReadError> { khe_xml::decode(a0) } };
const _: () = { fn read(a0: &[u8]) -> std::result::Result<khe_platform::Archive, khe_xml::ReadErrors> { khe_xml::read(a0) } };
const _: () = { fn read_all(a0: &[khe_xml::Source<'_>]) -> std::result::Result<khe_platform::Archive, khe_xml::ReadErrors> { khe_xml::read_all(a0) } };
const _: () = { fn read_each(a0: &[khe_xml::Source<'_>]) -> std::result::Result<Vec<khe_platform::Archive>, khe_xml::ReadErrors> { khe_xml::read_each(a0) } };
const _: () = { fn salvage(a0: &khe_platform::Instance, a1: &khe_platform::InvalidSolution) -> khe_xml::Salvage { khe_xml::salvage(a0, a1) } };
const _: () = { fn write(a0: &khe_platform::Archive) -> String { khe_xml::write(a0) } };
