//! Changing the problem, and solving it again.

use std::sync::Arc;
use std::time::Duration;

use super::job::Job;
use super::message::{Tone, sentence};
use super::moves::{MoveHistory, same_figures};
use super::plan_changes::EarlierPlan;
use super::revision::{Revised, Revising, Revision, Sequel};
use super::state::{Session, WhatIf, best_of};
use super::watch::Outside;
use super::work::{TO_THE_END, Work};
use crate::analysis::Solved;
use crate::base::lang::{Phrase, label, say};
use crate::base::progress::Progress;
use crate::explain::{Narrator, joined};
use crate::formats::toml::Edit;
use crate::model::Tableau;
use crate::stepper::{CannotStep, Solver, Timeline};
use crate::tui::cursor::Follow;

impl Session {
    pub(crate) fn edit(&mut self, edit: &Edit) -> Result<(), Phrase> {
        self.revise(Revision::of_edit(String::new(), edit.clone()))
    }

    pub(crate) fn undo(&mut self) {
        if !self.file.document.can_undo() {
            return self.remark(label!(screen_nothing_to_undo));
        }
        let undo = Revision::new(say!(self.lang(), screen_undone), |document| {
            document.undo().map(|()| Vec::new())
        });
        self.revise_or_refuse(undo.naming_figures());
    }

    pub(crate) fn redo(&mut self) {
        if !self.file.document.can_redo() {
            return self.remark(label!(screen_nothing_to_redo));
        }
        let redo = Revision::new(say!(self.lang(), screen_redone), |document| {
            document.redo().map(|()| Vec::new())
        });
        self.revise_or_refuse(redo.naming_figures());
    }

    /// Shows the file as somebody else has saved it. What was on screen stays one undo away.
    pub(crate) fn reload(&mut self, outside: Outside) {
        let fingerprint = outside.fingerprint;
        let reload = Revision::new(say!(self.lang(), screen_reloaded), move |document| {
            document.replace_with(&outside.document)
        });
        let reload = reload.then(move |session| session.file.mark_saved(fingerprint));
        self.revise_or_refuse(reload.naming_figures());
    }

    pub(crate) fn revise_or_refuse(&mut self, revision: Revision) {
        let outcome = self.revise(revision);
        self.report(outcome);
    }

    /// Changes the document, solves the problem again, keeps the place, and says how the best total moved.
    ///
    /// A problem without steps may be large, so there this only begins the work, and a refusal is shown later.
    pub(crate) fn revise(&mut self, revision: Revision) -> Result<(), Phrase> {
        self.finish_revision();
        let Revision { change, sequel } = revision;
        let document = self.file.document.clone();
        let voice = self.settings.voice;
        if !self.has_steps() {
            let job = Job::spawn(move |progress| Ok(change.work_out(document, voice, progress)?));
            self.work = Some(Work::Revise(Revising { job, sequel }));
        } else if let Ok(revised) = change.work_out(document, voice, &Progress::default()) {
            self.adopt(revised?, sequel);
        }
        Ok(())
    }

    pub(crate) fn is_revising(&self) -> bool {
        matches!(self.work, Some(Work::Revise(_)))
    }

    /// Waits for the revision under way, if there is one.
    pub(crate) fn finish_revision(&mut self) {
        while let Some(work @ Work::Revise(_)) = &self.work {
            std::thread::sleep(work.rest());
            self.carry_on();
        }
    }

    pub(super) fn look_at_revision(&mut self, revising: Revising) {
        match revising.job.wait(Duration::ZERO) {
            None => self.work = Some(Work::Revise(revising)),
            Some(Ok(Ok(revised))) => self.adopt(revised, revising.sequel),
            Some(Ok(Err(cause))) => self.report(Err(cause)),
            Some(Err(_)) => self.remark(label!(screen_revision_interrupted)),
        }
    }

    fn adopt(&mut self, revised: Revised, sequel: Sequel) {
        let lang = self.lang();
        let before = self
            .solved
            .clone()
            .unwrap_or_else(|| best_of(&self.tableau));
        self.earlier_plan = EarlierPlan::new(&before, &revised.best);
        let mut report = vec![
            sequel.what,
            revised.figures,
            self.change_of_time(&before, &revised.best),
            self.change_of_total(&before, &revised.best),
        ];
        let (solver, change_of_rule) = self.solver_for(&revised.best.tableau);
        report.extend(change_of_rule);
        let notices = revised.notices.iter();
        report.extend(notices.map(|notice| sentence(&notice.brief(lang))));
        self.tell(Tone::Good, joined(report));

        let old_document = std::mem::replace(&mut self.file.document, revised.document);
        self.name_memory
            .carry_over(&self.tableau, &revised.best.tableau);
        self.tableau = revised.best.tableau.clone();
        let engines_plan = revised.best.optimum.plan.clone();
        match solver {
            Ok(solver) => self.go_over_to(solver),
            Err(cause) => self.stand_on(revised.best, cause),
        }
        // Where optima tie, the steps may lead to another than the engine's, and the words must fit the screen.
        self.owes_shipments = matches!(self.work, Some(Work::Seek(TO_THE_END)));
        if !self.owes_shipments {
            self.report_shipments(&engines_plan);
        }
        (sequel.then)(self);
        self.protect();
        if !self.has_steps() {
            // Freeing so much memory takes longer than a key may wait.
            std::thread::spawn(move || drop((old_document, before)));
        }
    }

    /// Brings the recovery copy in line with the document. Keys do not wait for that of a problem without steps.
    fn protect(&mut self) {
        self.file.order_recovery_copy();
        if self.has_steps() {
            self.file.recovery.catch_up();
            self.report_lost_copy();
        } else {
            self.file.recovery.catch_up_behind();
        }
    }

    /// Adds to the message that the last recovery copy could not be written. Returns whether that is so.
    pub(crate) fn report_lost_copy(&mut self) -> bool {
        let Some(error) = self.file.recovery.take_failure() else {
            return false;
        };
        let earlier = self.message.take().map(|message| message.text);
        let warning = say!(self.lang(), screen_no_recovery_copy, error);
        self.tell(Tone::Plain, joined(earlier.into_iter().chain([warning])));
        true
    }

    /// If the starting rule, or the price that is 0, no longer applies, the default takes its place, and a sentence says why.
    fn solver_for(
        &mut self,
        tableau: &Arc<Tableau>,
    ) -> (Result<Solver, CannotStep>, Option<String>) {
        self.settings
            .yield_to_file(&self.tableau.problem().method, &tableau.problem().method);
        let cause = match self.settings.solver(tableau) {
            Err(cause) if !cause.stops_every_method() => cause,
            solver => return (solver, None),
        };
        self.settings.fit_method_to(tableau);
        self.moves.forget();
        let why = Narrator::new(tableau, self.settings.voice).cannot_step(&cause);
        (self.settings.solver(tableau), Some(sentence(&why)))
    }

    /// Shows the engine's answer, since `cause` leaves no steps.
    fn stand_on(&mut self, best: Solved, cause: CannotStep) {
        self.timeline = Err(cause);
        self.solved = Some(best);
        self.practice = None;
        self.work = None;
        // The ranges of a large problem take too long to be worked out again unasked.
        self.what_if = WhatIf::Off;
        self.follow = Follow::Cursor;
        self.stand_still();
        self.keep_cursor_inside();
    }

    /// Goes over to `solver` with the user's own moves, and makes for the step that matches the present one.
    fn go_over_to(&mut self, solver: Solver) {
        let practising = self.practice.is_some();
        let old = match &self.timeline {
            Ok(old) if !practising || asks_the_same(old.solver(), &solver) => old,
            _ => return self.begin_afresh(solver),
        };
        let start_length = solver.start_length();
        let at_optimum = old.next().is_none() || matches!(self.work, Some(Work::Seek(TO_THE_END)));
        let taken = match old.taken().checked_sub(old.start_length()) {
            _ if practising => old.taken(),
            _ if at_optimum => TO_THE_END,
            Some(pivots) => start_length + pivots,
            None => old.taken().min(start_length),
        };
        let (timeline, dropped) = self.moves.carry(old, solver, self.file.version());
        self.timeline = Ok(timeline);
        self.report_dropped(&dropped);
        if practising {
            // The open question is about this very position, so nothing may be drawn on the way to it.
            return self.jump_to(taken);
        }
        self.work = Some(Work::Seek(taken));
        self.follow = Follow::Cursor;
        self.arrive();
    }

    fn begin_afresh(&mut self, solver: Solver) {
        let practising = self.practice.is_some();
        self.moves = MoveHistory::new(self.file.version());
        self.timeline = Ok(Timeline::new(solver));
        self.rewind();
        if practising {
            self.begin_practice();
        }
    }

    /// Empty unless the figures are times, and there is a plan.
    fn change_of_time(&self, before: &Solved, edited: &Solved) -> String {
        let [before, after] = [before, edited].map(|solved| {
            let narrator = Narrator::new(&solved.tableau, self.settings.voice);
            narrator.longest(solved)
        });
        match (before, after) {
            (_, None) => String::new(),
            (Some(before), Some(after)) if before != after => {
                say!(self.lang(), screen_time_moved, before, after)
            }
            (_, Some(after)) => say!(self.lang(), screen_time_is, after),
        }
    }

    fn change_of_total(&self, before: &Solved, edited: &Solved) -> String {
        // On screen the same total may have gained or lost decimals.
        let bare = |solved: &Solved| Some(solved.tableau.show_total(solved.best()?));
        let is_same = bare(before) == bare(edited);
        let before = self.best_total(before);
        let after = self.best_total(edited);
        if is_same {
            say!(self.lang(), screen_total_same, after)
        } else {
            say!(self.lang(), screen_total_moved, before, after)
        }
    }

    fn best_total(&self, solved: &Solved) -> String {
        let narrator = Narrator::new(&solved.tableau, self.settings.voice).on_screen();
        match solved.best() {
            Some(total) => narrator.total(total).to_string(),
            None => say!(self.lang(), screen_no_plan),
        }
    }
}

/// Whether a practice round can go on under the `new` solver.
fn asks_the_same(old: &Solver, new: &Solver) -> bool {
    same_figures(old.tableau(), new.tableau()) && old.method() == new.method()
}
