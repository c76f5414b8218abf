//! `cargo xtask diagnose`: verdicts and lower bounds against published timetables, and against planted conflicts.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use khe_cli::filter::Filter;
use khe_cli::values;
use khe_platform::check::evaluate;
use khe_platform::{Constraint, Cost, Instance, Point, ResourceId, Resources, Rule, Times};
use khe_solvers::diagnosis::{Verdict, diagnose, lower_bound};
use khe_solvers::{Budget, Options};

use crate::sheet::Sheet;
use crate::{corpus, tsv};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive, or a folder of them
    path: PathBuf,
    /// For each check. A lower bound gets a tenth of it
    #[arg(long, value_name = "DURATION", value_parser = values::duration, default_value = "10s")]
    time_limit: Duration,
    /// Plant this conflict in each instance that has a place for it, and fail unless a finding names it
    #[arg(long, value_enum)]
    plant: Option<Plant>,
    #[command(flatten)]
    filter: Filter,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Plant {
    /// The preassigned resource with the median load has one free time too few
    Overload,
    /// The most wanted of the pools that slots must be filled from has too few free times
    Scarcity,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let mut archives = corpus::archives(&args.path)?;
    args.filter.apply(&mut archives)?;
    let instances = || archives.iter().flat_map(|archive| archive.instances.iter().map(move |it| (archive, it)));
    let headings = ["instance", "   verdict", "conflicts", "seconds", "lower bound", "published"];
    let (mut sheet, mut faults) = (Sheet::start(&headings, instances().map(|it| it.1.id()), None)?, Vec::new());
    for (archive, original) in instances() {
        let (instance, published) = match args.plant.map(|plant| planted(original, plant)) {
            None => (original.clone(), corpus::best_published(archive, original).map(|best| evaluate(best).cost())),
            Some(Some(instance)) => (instance, None),
            Some(None) => continue,
        };
        let started = Instant::now();
        let diagnosis = diagnose(&instance, &Options::default(), Budget::time(args.time_limit));
        let seconds = started.elapsed().as_secs_f64();
        let bound = lower_bound(&instance, Budget::time(args.time_limit / 10));
        let last = instance.constraints().ids().next_back();
        let is_named = diagnosis.findings.iter().any(|finding| finding.constraints.last().copied() == last);
        let is_disproved = |cost: Cost| bound > cost || (cost.hard == 0 && diagnosis.verdict == Verdict::Infeasible);
        if published.is_some_and(is_disproved) || (args.plant.is_some() && !is_named) {
            faults.push(instance.id().to_owned());
        }
        sheet.row(&[
            instance.id().to_owned(),
            format!("{:?}", diagnosis.verdict).to_lowercase(),
            diagnosis.findings.len().to_string(),
            format!("{seconds:.2}"),
            tsv::cost_cell(bound),
            published.map_or_else(|| "-".to_owned(), tsv::cost_cell),
        ])?;
    }
    ensure!(faults.is_empty(), "the diagnosis is wrong on {}", faults.join(", "));
    Ok(())
}

/// The conflict is a last constraint, which leaves some resources free only at the earliest times.
fn planted(instance: &Instance, plant: Plant) -> Option<Instance> {
    let (resources, load) = match plant {
        Plant::Overload => median_load(instance)?,
        Plant::Scarcity => busiest_pool(instance)?,
    };
    let times = Times::of(instance.times().ids().skip((load - 1) / resources.len()));
    let mut builder = instance.to_builder();
    let rule = Rule::AvoidUnavailableTimes { resources: Resources::of(resources), times };
    builder.constraints.push(Constraint::hard("Planted conflict", rule));
    builder.build().ok()
}

fn hard_points(instance: &Instance) -> impl Iterator<Item = (&Rule, Point)> {
    let rules = instance.constraints().iter().filter(|it| it.required && it.weight > 0).map(|it| &it.rule);
    rules.flat_map(|rule| instance.points(rule).into_iter().map(move |point| (rule, point)))
}

fn median_load(instance: &Instance) -> Option<(Vec<ResourceId>, usize)> {
    let mut loads = BTreeMap::new();
    for (rule, point) in hard_points(instance) {
        if let (Rule::AvoidClashes { .. }, Point::Resource(resource, _)) = (rule, point) {
            loads.insert(resource, 0);
        }
    }
    for (id, event) in instance.events().entries() {
        for resource in instance.slots(id).iter().filter_map(|slot| slot.preassigned) {
            loads.entry(resource).and_modify(|load| *load += event.duration as usize);
        }
    }
    let mut loads: Vec<_> =
        loads.into_iter().filter(|&(_, load)| load > 1).map(|(it, load)| (vec![it], load)).collect();
    loads.sort_by_key(|&(_, load)| load);
    loads.get(loads.len() / 2).cloned()
}

fn busiest_pool(instance: &Instance) -> Option<(Vec<ResourceId>, usize)> {
    let is_required = |(rule, point)| matches!(rule, &Rule::AssignResource { .. }).then_some(point);
    let (required, mut pools): (Vec<_>, BTreeMap<Vec<_>, usize>) =
        (hard_points(instance).filter_map(is_required).collect(), BTreeMap::new());
    for (rule, point) in hard_points(instance).filter(|(_, point)| required.contains(point)) {
        if let (Rule::PreferResources { preferred, .. }, Point::Slot(event, _)) = (rule, point) {
            let pool = instance.selected_resources(preferred).collect();
            *pools.entry(pool).or_default() += instance.events()[event].duration as usize;
        }
    }
    pools.into_iter().filter(|(pool, _)| (2..=8).contains(&pool.len())).max_by_key(|&(_, load)| load)
}
