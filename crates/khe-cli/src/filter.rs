//! Choosing instances and solution groups by id.

use std::collections::BTreeSet;

use anyhow::{Result, anyhow};
use khe_platform::{Archive, Instance, StoredSolution};

use crate::formats::Reading;

const MOST_IDS_LISTED: usize = 10;

/// The options that every command which reads an archive takes.
#[derive(clap::Args, Default)]
#[command(next_help_heading = "Filters (repeat them, or separate ids with commas)")]
pub struct Filter {
    /// Only these instances
    #[arg(short = 'i', long = "instance", value_name = "ID")]
    only_instances: Vec<String>,
    /// All but these instances
    #[arg(short = 'x', long = "exclude-instance", value_name = "ID")]
    except_instances: Vec<String>,
    /// Only these solution groups
    #[arg(short = 'I', long = "only-group", value_name = "ID")]
    only_groups: Vec<String>,
    /// All but these solution groups
    #[arg(short = 'X', long = "exclude-group", value_name = "ID")]
    except_groups: Vec<String>,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

impl Filter {
    /// The ids under a short option such as `-i`.
    pub(crate) fn list(&mut self, option: &str) -> Option<&mut Vec<String>> {
        match option {
            "-i" => Some(&mut self.only_instances),
            "-x" => Some(&mut self.except_instances),
            "-I" => Some(&mut self.only_groups),
            "-X" => Some(&mut self.except_groups),
            _ => None,
        }
    }

    /// Those of these instances that are chosen.
    ///
    /// # Errors
    /// If an option names another.
    pub fn instances(&self, ids: &[&str]) -> Result<Vec<String>> {
        let known = ids.iter().copied().collect();
        let choice = Choice::new("instance", &self.only_instances, &self.except_instances, &known)?;
        Ok(ids.iter().filter(|id| choice.keeps(id)).map(|&id| id.to_owned()).collect())
    }

    /// Drops what is not chosen, and the solutions of the instances that it drops.
    ///
    /// # Errors
    /// If an id is in none of the archives.
    pub fn apply(&self, archives: &mut [Archive]) -> Result<()> {
        let all_groups = || archives.iter().flat_map(|archive| &archive.groups);
        let held = archives.iter().flat_map(|archive| &archive.instances).map(Instance::id);
        let solved = all_groups().flat_map(|group| &group.solutions).map(StoredSolution::instance_id);
        let instance_ids = held.chain(solved).collect();
        let group_ids = all_groups().map(|group| group.id.as_str()).collect();
        let instances = Choice::new("instance", &self.only_instances, &self.except_instances, &instance_ids)?;
        let groups = Choice::new("solution group", &self.only_groups, &self.except_groups, &group_ids)?;
        for archive in archives {
            archive.instances.retain(|instance| instances.keeps(instance.id()));
            archive.groups.retain_mut(|group| {
                let was_empty = group.solutions.is_empty();
                group.solutions.retain(|solution| instances.keeps(solution.instance_id()));
                groups.keeps(&group.id) && (was_empty || !group.solutions.is_empty())
            });
        }
        Ok(())
    }
}

struct Choice<'a> {
    only: Vec<&'a str>,
    except: Vec<&'a str>,
}

impl<'a> Choice<'a> {
    fn new(kind: &str, only: &'a [String], except: &'a [String], known: &BTreeSet<&str>) -> Result<Self> {
        Ok(Self { only: resolve(kind, only, known)?, except: resolve(kind, except, known)? })
    }

    fn keeps(&self, id: &str) -> bool {
        (self.only.is_empty() || self.only.contains(&id)) && !self.except.contains(&id)
    }
}

/// The known ids that values hold, or an error that suggests one.
fn resolve<'a>(kind: &str, values: &'a [String], known: &BTreeSet<&str>) -> Result<Vec<&'a str>> {
    split(values, |id| known.contains(id)).map_err(|id| unknown(kind, id, known))
}

/// Splits values at commas. Ids may hold commas too, so the longest known id is taken at each step. The error is the
/// first that is not known.
pub(crate) fn split(values: &[String], is_known: impl Fn(&str) -> bool) -> Result<Vec<&str>, &str> {
    let mut ids = Vec::new();
    for value in values {
        let mut rest = value.as_str();
        loop {
            let ends = std::iter::once(rest.len()).chain(rest.rmatch_indices(',').map(|(comma, _)| comma));
            let spellings = |end: usize| [(&rest[..end], end), (rest[..end].trim(), end)];
            let Some((id, end)) = ends.flat_map(spellings).find(|(id, _)| is_known(id)) else {
                return Err(rest.split(',').next().unwrap_or(rest).trim());
            };
            ids.push(id);
            rest = rest.get(end + 1..).unwrap_or("");
            if rest.is_empty() {
                break;
            }
        }
    }
    Ok(ids)
}

pub(crate) fn unknown(kind: &str, id: &str, known: &BTreeSet<&str>) -> anyhow::Error {
    let likeness = |other: &str| strsim::jaro_winkler(&id.to_lowercase(), &other.to_lowercase());
    let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let help = match nearest {
        None => format!("the input has no {kind}s"),
        Some(nearest) if likeness(nearest) > 0.75 => format!("did you mean {nearest:?}?"),
        Some(_) if known.len() > MOST_IDS_LISTED && kind.starts_with("event") => {
            "give its Id as the file has it, not its name".to_owned()
        }
        Some(_) if known.len() > MOST_IDS_LISTED => format!("`khe info` lists the {kind}s"),
        Some(_) => format!("the input has {}", known.iter().map(|id| format!("{id:?}")).collect::<Vec<_>>().join(", ")),
    };
    anyhow!("there is no {kind} {id:?}\n  help: {help}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(value: &str, expected: &[&str]) {
        let known = BTreeSet::from(["North", "South", "Lee, Kim", "Lee"]);
        assert_eq!(resolve("instance", &[value.to_owned()], &known).unwrap(), expected);
    }

    #[test]
    fn commas_separate_ids_unless_they_are_part_of_one() {
        check("North,South", &["North", "South"]);
        check("North, South,", &["North", "South"]);
        check("Lee, Kim", &["Lee, Kim"]);
        check("Lee,Lee, Kim,North", &["Lee", "Lee, Kim", "North"]);
    }
}
