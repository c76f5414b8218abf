//! Runs FET's own program, to solve a school or to judge a timetable.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::summary::{Attempt, Judgement, Verdict};

const JUDGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../.ci/fet_judge.py");
/// Writing these would count against FET's time.
const UNWANTED_FILES: &str = "statistics xml dayshorizontal daysvertical timehorizontal timevertical subgroups groups \
                              years teachers teachersfreeperiods rooms subjects activitytags activities";

pub(super) fn generate(school: &Path, limit: Duration, seed: u64) -> Result<Attempt> {
    let folder = tempfile::tempdir()?;
    let (log, conflicts) = (folder.path().join("log"), folder.path().join("timetables/s/s_soft_conflicts.txt"));
    fs::copy(school, folder.path().join("s.fet"))?;
    let mut command = Command::new("fet-cl");
    command.current_dir(&folder).args(["--inputfile=s.fet", "--outputdir=.", "--language=en_US", "--htmllevel=0"]);
    command.args(UNWANTED_FILES.split_whitespace().map(|kind| format!("--writetimetables{kind}=false")));
    let seeds = [10, 11, 12, 20, 21, 22].into_iter().zip(1 + seed % (1 << 30)..);
    command.args(seeds.map(|(name, value)| format!("--randomseeds{name}={value}")));
    command.stdin(Stdio::null()).stdout(File::create(&log)?).stderr(Stdio::null());

    let started = Instant::now();
    let mut child = command.spawn().context("cannot run fet-cl\n  help: install FET, which is `fet` in Debian")?;
    // FET ignores its own time limit when it is stuck on a locked activity.
    while child.try_wait()?.is_none() {
        if started.elapsed() >= limit {
            child.kill()?;
            child.wait()?;
            return Ok(Attempt::failed(Verdict::Unsolved));
        }
        std::thread::sleep(Duration::from_millis(1));
    }
    let (seconds, said) = (started.elapsed().as_secs_f64(), fs::read(log)?);
    if !String::from_utf8_lossy(&said).trim_end().ends_with(" successful") {
        return Ok(Attempt::failed(Verdict::Refused));
    }
    let conflicts = fs::read_to_string(conflicts)?;
    let total = conflicts.lines().find_map(|line| line.strip_prefix("Total soft conflicts:"));
    Ok(Attempt::solved(seconds, total.context("FET states no soft total")?.replace(',', "").trim().parse()?))
}

pub(super) fn judge(school: &Path, solved: &Path) -> Result<Judgement> {
    let output = Command::new("python3").arg("-B").arg(JUDGE).args([school, solved]).output();
    let output = output.context("cannot run python3, which the judge needs")?;
    let [said, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    if let Some(total) = said.strip_prefix("accepted") {
        return Ok(Judgement::Accepted(total.trim().parse()?));
    }
    khe_cli::messages::warning(format_args!("{}: {}", school.display(), (said + errors).trim_end()));
    Ok(if output.status.success() { Judgement::Rejected } else { Judgement::NoVerdict })
}
