//! A solve that runs in the background.

use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crossbeam::channel::{self, Receiver, RecvTimeoutError};
use khe_platform::Instance;

use super::Options;
use super::method::{self, Method};
use super::runs::{Runs, make_runs};
use crate::control::{Board, Budget, Progress, Requests, or_resume_panic};

/// A solve on threads of its own, which a program can watch, ask to finish soon, and stop.
///
/// Watching changes no result. Dropping a session stops it, and waits for its threads to end.
///
/// ```
/// use std::time::Duration;
///
/// use khe_platform::*;
/// use khe_solvers::{Budget, Options, Session};
///
/// let mut school = InstanceBuilder::new("tiny");
/// school.times.push(Time::new("Mon1"));
/// let maths = school.events.push(Event::new("Maths", 1));
/// school.constraints.push(Constraint::hard("Times", Rule::AssignTime { events: Events::of([maths]) }));
///
/// let session = Session::start(&school.build()?, &Options::default(), Budget::time(Duration::from_secs(3600)));
/// while !session.wait_for(Duration::from_millis(100)) {
///     let Some(progress) = session.progress() else { continue };
///     println!("{} meets, at {}", progress.best_timetable().placements().len(), progress.best_cost());
///     if progress.best_cost().hard == 0 {
///         session.finish_within(Duration::from_secs(1));
///     }
/// }
/// assert_eq!(session.wait().best[0].cost, Cost::ZERO);
/// # Ok::<(), BuildErrors>(())
/// ```
#[derive(Debug)]
#[must_use = "dropping a session stops it"]
pub struct Session {
    board: Arc<Board>,
    requests: Arc<Requests>,
    /// Nothing is sent. The channel closes when the solve ends, even by a panic.
    running: Receiver<()>,
    thread: Option<JoinHandle<Runs>>,
}

impl Session {
    /// Starts what [`solve_runs`](crate::solve_runs) would do, and returns at once.
    pub fn start(instance: &Instance, options: &Options, budget: Budget) -> Self {
        Self::spawn(None, instance, options, budget)
    }

    /// The same, with a method of your own in place of the [solver](Options::solver). Like a solver, it gives way to a
    /// [replan](Options::replan).
    pub fn start_with(method: impl Method + 'static, instance: &Instance, options: &Options, budget: Budget) -> Self {
        Self::spawn(options.replan.is_none().then(|| Box::new(method) as _), instance, options, budget)
    }

    fn spawn(own: Option<Box<dyn Method>>, instance: &Instance, options: &Options, budget: Budget) -> Self {
        let (board, requests) = (Arc::new(Board::watched()), Arc::<Requests>::default());
        let (instance, options, budget) = (instance.clone(), options.clone(), budget.heeding(requests.clone()));
        let ((open, running), shared) = (channel::bounded(0), board.clone());
        let thread = thread::spawn(move || {
            let _open = open;
            make_runs(&*own.unwrap_or_else(|| method::chosen(&options)), &instance, &options, budget, shared)
        });
        Self { board, requests, running, thread: Some(thread) }
    }

    /// The best timetable so far, or `None` until there is one. It is cheap, and the search does not wait for it. While
    /// the solve runs it lags by about 0.1 s, or by more on a very large instance.
    pub fn progress(&self) -> Option<Progress<'static>> {
        self.board.progress()
    }

    /// Asks for the best that can be had in this much more time. Annealing and the Lagrangian method go through the
    /// rest of their schedules in it, which gives a far better timetable than [`stop`](Self::stop). Other methods go on
    /// until then. No further run is started, and only the first such request counts.
    pub fn finish_within(&self, time: Duration) {
        self.requests.finish_within(time);
    }

    /// Asks for a timetable that is worth keeping, and lets the solve go on. Half way through, the best timetable of
    /// annealing is still rough. One thread then spends this much time on finishing a copy of its search, and
    /// [`progress`](Self::progress) shows the result if it is the best. Other methods take no notice.
    ///
    /// What the solve returns is not changed under a work limit, and so may be worse than a preview.
    pub fn preview(&self, time: Duration) {
        self.board.ask_for_preview(time);
    }

    /// Ends the solve as soon as it can, with the best timetable so far.
    pub fn stop(&self) {
        self.requests.stop();
    }

    /// Waits until the solve has ended, but no longer than `timeout`. Says whether it has ended.
    pub fn wait_for(&self, timeout: Duration) -> bool {
        self.running.recv_timeout(timeout) == Err(RecvTimeoutError::Disconnected)
    }

    /// Waits until the solve has ended, and returns what it found.
    ///
    /// # Panics
    /// If the method did, or as [`solve_runs`](crate::solve_runs).
    pub fn wait(mut self) -> Runs {
        or_resume_panic(self.thread.take().expect("only this takes the thread").join())
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.stop();
        // A panic has been printed already, and nobody is waiting for the result.
        _ = self.thread.take().map(JoinHandle::join);
    }
}
