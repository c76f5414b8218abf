//! `cargo xtask replan`: how little has to change when someone is newly absent.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result};
use khe_cli::filter::Filter;
use khe_cli::search::Search;
use khe_platform::{Constraint, ResourceId, Resources, Rule, TimeId, Times, Timetable};
use khe_solvers::diagnosis::quick_findings;
use khe_solvers::{Budget, Replan, solve_runs};

use crate::sheet::Sheet;
use crate::{corpus, tsv};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An archive with solutions, or a folder of them
    path: PathBuf,
    /// The id of the type of resource that is absent
    #[arg(long = "type", value_name = "ID", default_value = "Teacher")]
    resource_type: String,
    /// How many absences to try in each instance, each of one resource for its busiest day
    #[arg(long, value_name = "N", default_value_t = 5)]
    absences: usize,
    /// As for `khe solve`
    #[arg(long, value_name = "W", default_value_t = 10)]
    change_penalty: u32,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    filter: Filter,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let mut archives = corpus::archives(&args.path)?;
    args.filter.apply(&mut archives)?;
    let instances = || archives.iter().flat_map(|archive| archive.instances.iter().map(move |it| (archive, it)));
    let headings = ["instance", "resource", "periods lost", "cost", "changes"];
    let mut sheet = Sheet::start(&headings, instances().map(|it| it.1.id()), None)?;
    for (archive, instance) in instances() {
        let old =
            corpus::best_published(archive, instance).with_context(|| format!("{} has no solution", instance.id()))?;
        let is_of_type = |&it: &ResourceId| {
            instance.resource_types()[instance.resources()[it].resource_type].id == args.resource_type
        };
        let cases = instance.resources().ids().filter(is_of_type).filter_map(|it| Some((it, absence(old, it)?)));
        // An absence that is provably impossible to meet measures nothing.
        let possible =
            cases.filter(|(_, (start, _))| quick_findings(start.instance(), Budget::work(1_000_000)).is_empty());
        for (resource, (start, lost)) in possible.take(args.absences) {
            let (mut options, mut replan) = (args.search.options(1), Replan::new(start.clone()));
            replan.change_penalty = args.change_penalty;
            options.replan = Some(replan);
            let run = solve_runs(start.instance(), &options, args.search.budget(), &|_| ()).first;
            let ids = [instance.id(), &instance.resources()[resource].id].map(str::to_owned);
            sheet.row(&[&ids[..], &[lost.to_string(), tsv::cost_cell(run.cost), run.changes.to_string()]].concat())?;
        }
    }
    sheet.note(&format!("Seed 1, {}, change penalty {}.", args.search, args.change_penalty))
}

/// The timetable, as one of an instance in which the resource is away on its busiest day, and the periods it has then.
fn absence(old: &Timetable, resource: ResourceId) -> Option<(Timetable, u32)> {
    let (instance, mut loads) = (old.instance(), BTreeMap::new());
    let day_of = |time: TimeId| instance.times()[time].day;
    for meet in old.placements().iter().filter(|meet| meet.resources.contains(&Some(resource))) {
        meet.time.and_then(day_of).into_iter().for_each(|day| *loads.entry(day).or_insert(0) += meet.duration);
    }
    let (day, load) = loads.into_iter().max_by_key(|&(_, load)| load)?;
    let mut builder = instance.to_builder();
    let rule = Rule::AvoidUnavailableTimes { resources: Resources::of([resource]), times: Times::of_groups([day]) };
    builder.constraints.push(Constraint::hard("New absence", rule));
    Some((Timetable::new(&builder.build().ok()?, old.placements().to_vec()).ok()?, load))
}
