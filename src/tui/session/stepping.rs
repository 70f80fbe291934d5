//! Moving along the timeline: by a key, by the clock, or as work that takes a while.

use std::sync::Arc;
use std::time::Instant;

use super::job::Job;
use super::message::{Tone, sentences};
use super::open_file::{OpenFile, Source};
use super::settings::Settings;
use super::state::{Session, WhatIf};
use super::work::{Finished, SLICE, TO_THE_END, Work};
use crate::analysis::{Sensitivity, Solved};
use crate::base::lang::{label, listed, say};
use crate::engine;
use crate::explain::Narrator;
use crate::start::StartRule;
use crate::stepper::{Halt, Timeline, UserMove};
use crate::tui::cursor::Follow;

/// So many cells may be scanned unasked, to learn how many steps there are: a few milliseconds' worth.
const LOOK_AHEAD: usize = 1_000_000;
/// What a step costs apart from its scan, counted in cells.
const STEP_OVERHEAD: usize = 200;
const MOST_STEPS_NAMED: usize = 4;

impl Session {
    /// Fails, with the reason, if another method could step through the problem but this one cannot.
    pub(crate) fn open(source: Source, settings: Settings) -> Result<Session, String> {
        let (file, remarks) = OpenFile::new(source, &settings)?;
        Session::begin(file, &remarks, settings)
    }

    fn begin(file: OpenFile, remarks: &[String], settings: Settings) -> Result<Session, String> {
        let tableau = Arc::new(engine::tableau_of(file.document.problem().clone()));
        let timeline = settings.solver(&tableau).map(Timeline::new);
        if let Err(cause) = &timeline
            && !cause.stops_every_method()
        {
            return Err(Narrator::new(&tableau, settings.voice).cannot_step(cause));
        }
        let mut session = Session::new(file, tableau, timeline, settings);
        session.rewind();
        if std::mem::take(&mut session.settings.practice) {
            session.begin_practice();
        }
        if !remarks.is_empty() {
            session.tell(Tone::Plain, sentences(remarks));
        }
        if std::mem::take(&mut session.settings.play) {
            session.toggle_play();
        }
        Ok(session)
    }

    /// Opens another problem in place of this one. The settings, the demo's pace and practice go on.
    pub(crate) fn switch_to(&mut self, source: Source) -> Result<(), String> {
        let mut settings = self.settings.clone();
        settings.practice = self.practice.is_some() && !matches!(source, Source::New(_));
        let (file, remarks) = OpenFile::new(source, &settings)?;
        settings.carry_method_to(file.document.problem());
        let mut opened = Session::begin(file, &remarks, settings)?;
        opened.demo = self.demo;
        opened.demo.pause();
        self.file.recovery.discard();
        *self = opened;
        Ok(())
    }

    pub(crate) fn step(&mut self) {
        self.seek(self.taken() + 1);
    }

    pub(crate) fn step_back(&mut self) {
        self.seek(self.taken().saturating_sub(1));
    }

    pub(crate) fn seek_end(&mut self) {
        self.seek(TO_THE_END);
    }

    /// How many steps build the start.
    pub(crate) fn start_length(&self) -> usize {
        self.timeline()
            .map_or(0, |timeline| timeline.start_length())
    }

    pub(crate) fn next_phase(&mut self) {
        let start_length = self.start_length();
        let is_starting = self.taken() < start_length;
        self.seek(if is_starting {
            start_length
        } else {
            TO_THE_END
        });
    }

    pub(crate) fn previous_phase(&mut self) {
        let start_length = self.start_length();
        let has_improved = self.taken() > start_length;
        self.seek(if has_improved { start_length } else { 0 });
    }

    /// Sets out for the position after `taken` steps. [`Session::carry_on`] gets there.
    pub(crate) fn seek(&mut self, taken: usize) {
        self.practice = None;
        self.follow = Follow::Action;
        self.work = Some(Work::Seek(taken));
    }

    /// Goes to the position after `taken` steps at once, however long that takes.
    pub(crate) fn jump_to(&mut self, taken: usize) {
        if let Ok(timeline) = &mut self.timeline {
            timeline.seek(taken);
        }
        self.arrive();
    }

    /// Stands at the beginning of a fresh timeline. A given plan is there already, so it begins in Phase C.
    pub(super) fn rewind(&mut self) {
        self.practice = None;
        self.follow = Follow::Action;
        match self.method().start() {
            Some(StartRule::Given) => self.jump_to(self.start_length()),
            _ => self.jump_to(0),
        }
    }

    /// Brings all that hangs on the position in line with it.
    pub(super) fn arrive(&mut self) {
        if let Ok(timeline) = &mut self.timeline {
            look_ahead(timeline);
            let lapsed = timeline.take_lapsed();
            let ending = timeline.ending().cloned();
            self.report_dropped(&lapsed);
            self.solved = match ending {
                Some(Ok(optimum)) => Some(Solved::new(self.tableau().clone(), optimum)),
                Some(Err(broken)) => {
                    self.refuse(&self.narrator().broken(&broken));
                    None
                }
                None => None,
            };
        }
        if self.sensitivity().is_some() {
            self.what_if = WhatIf::Wanted;
        }
        self.walk = None;
        self.keep_cursor_inside();
    }

    /// Adds to the message that these moves of the user's were dropped.
    pub(super) fn report_dropped(&mut self, moves: &[UserMove]) {
        if moves.is_empty() {
            return;
        }
        let numbers = moves.iter().map(|made| made.step_number().to_string());
        let steps = listed(self.lang(), numbers, MOST_STEPS_NAMED);
        let report = say!(
            self.lang(),
            screen_moves_dropped,
            steps,
            count = moves.len()
        );
        match self.message.take() {
            Some(earlier) => self.tell(Tone::Plain, format!("{} {report}", earlier.text)),
            None => self.tell(Tone::Plain, report),
        }
    }

    /// Does one slice of the work in hand. Returns what has just been finished, if a dialog is to show it.
    pub(crate) fn carry_on(&mut self) -> Option<Finished> {
        let mut finished = None;
        match self.work.take() {
            Some(Work::Seek(taken)) => self.step_towards(taken),
            Some(Work::Compare(job)) => {
                finished = self.wait_for(job, Work::Compare).map(Finished::Comparison);
            }
            Some(Work::Match(job)) => {
                let diagnosis = self.wait_for(job, Work::Match).flatten();
                finished = diagnosis.map(Box::new).map(Finished::Diagnosis);
            }
            Some(Work::Revise(revising)) => self.look_at_revision(revising),
            Some(Work::Ranges(job)) => self.wait_for_ranges(job),
            None => {}
        }
        if self.work.is_none() {
            self.report_shipments_if_owed();
            self.begin_ranges_if_wanted();
        }
        finished
    }

    fn step_towards(&mut self, taken: usize) {
        let Ok(timeline) = &mut self.timeline else {
            return;
        };
        if taken < timeline.taken() {
            // Those steps are known, so going back is done in one go.
            timeline.seek(taken);
        }
        let began = Instant::now();
        while timeline.taken() < taken && timeline.forward() {
            if began.elapsed() >= SLICE {
                break;
            }
        }
        if timeline.taken() < taken && timeline.next().is_some() {
            self.work = Some(Work::Seek(taken));
        }
        self.arrive();
    }

    /// If `job` is still running, `as_work` makes it the work in hand again.
    fn wait_for<T: Send + 'static>(
        &mut self,
        job: Job<T>,
        as_work: fn(Job<T>) -> Work,
    ) -> Option<T> {
        match job.wait(SLICE) {
            None => self.work = Some(as_work(job)),
            Some(Ok(result)) => return Some(result),
            Some(Err(Halt::Broken(broken))) => self.refuse(&self.narrator().broken(&broken)),
            Some(Err(Halt::Cancelled(_))) => {}
        }
        None
    }

    fn begin_ranges_if_wanted(&mut self) {
        if let WhatIf::Wanted = self.what_if
            && let Some(solved) = &self.solved
            && Sensitivity::applies_to(solved)
        {
            let solved = solved.clone();
            let job = Job::spawn(move |progress| Ok(Sensitivity::new(&solved, progress)?));
            self.wait_for_ranges(job);
        }
    }

    fn wait_for_ranges(&mut self, job: Job<Sensitivity>) {
        match job.wait(SLICE) {
            None => self.work = Some(Work::Ranges(job)),
            Some(Ok(found)) => self.what_if = WhatIf::Ready(Box::new(found)),
            Some(Err(_)) => self.what_if = WhatIf::Off,
        }
    }

    pub(crate) fn drop_work(&mut self) {
        self.work = None;
    }

    /// Drops the work at the user's wish, so that it does not start again.
    pub(crate) fn interrupt(&mut self) {
        self.remark(if self.is_revising() {
            label!(screen_revision_interrupted)
        } else {
            label!(screen_interrupted)
        });
        self.drop_work();
        if let WhatIf::Wanted = self.what_if {
            self.what_if = WhatIf::Off;
        }
    }

    /// Pauses the demo, and ends a walk round a loop.
    pub(crate) fn stand_still(&mut self) {
        self.walk = None;
        self.demo.pause();
    }

    pub(crate) fn toggle_play(&mut self) {
        if self.demo.is_playing() {
            return self.demo.pause();
        }
        if !self.has_steps() {
            return self.say_it_needs_steps();
        }
        if self.next_step().is_none() {
            self.seek(0);
        }
        self.demo.play_from(Instant::now());
    }

    /// A positive `by` is faster.
    pub(crate) fn change_pace(&mut self, by: isize) {
        self.demo.change_pace(by);
        if self.demo.is_playing() {
            self.demo.play_from(Instant::now());
        } else {
            let seconds = self.demo.interval().as_secs_f64();
            self.tell(Tone::Plain, say!(self.lang(), screen_pace, seconds));
        }
    }

    /// Takes the demo's next step, and sets the time for the one after.
    pub(crate) fn play_step(&mut self, now: Instant) {
        self.message = None;
        self.step();
        self.carry_on();
        match self.next_step() {
            Some(_) => self.demo.play_from(now),
            None => self.demo.pause(),
        }
    }
}

fn look_ahead(timeline: &mut Timeline) {
    let per_step = timeline.solver().tableau().size().area() + STEP_OVERHEAD;
    if timeline.solver().least_start_length() * per_step >= LOOK_AHEAD {
        return;
    }
    for _ in 0..LOOK_AHEAD / per_step {
        if !timeline.extend() {
            break;
        }
    }
}
