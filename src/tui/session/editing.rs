//! Changing the problem, and solving it again.

use super::changes::changed_figures;
use super::message::{Tone, sentence};
use super::moves::{MoveHistory, same_figures};
use super::state::Session;
use super::work::{TO_THE_END, Work};
use crate::base::lang::{Phrase, grouped, label, say};
use crate::engine;
use crate::explain::Narrator;
use crate::formats::Diagnostic;
use crate::formats::toml::Edit;
use crate::model::Tableau;
use crate::stepper::{MAX_STEPPED_CELLS, Solver, Timeline};
use crate::tui::cursor::Follow;

pub(crate) fn too_large() -> Phrase {
    Phrase::new(|lang| {
        say!(
            lang,
            screen_too_large,
            limit = grouped(lang, MAX_STEPPED_CELLS)
        )
    })
}

impl Session {
    pub(crate) fn edit(&mut self, edit: &Edit) -> Result<(), Phrase> {
        let outcome = self.file.document.apply(edit);
        self.edited(String::new(), outcome)
    }

    pub(crate) fn undo(&mut self) {
        if self.file.document.undo() {
            self.replaced(say!(self.lang(), screen_undone), Ok(Vec::new()));
        } else {
            self.remark(label!(screen_nothing_to_undo));
        }
    }

    pub(crate) fn redo(&mut self) {
        if self.file.document.redo() {
            self.replaced(say!(self.lang(), screen_redone), Ok(Vec::new()));
        } else {
            self.remark(label!(screen_nothing_to_redo));
        }
    }

    /// Like [`Session::edited`], where the user cannot know which figures changed. It names them, and shows a
    /// refusal itself.
    pub(crate) fn replaced(&mut self, what: String, outcome: Result<Vec<Diagnostic>, Diagnostic>) {
        let tableau = Tableau::new(self.file.document.problem().clone());
        let changes = changed_figures(
            self.problem(),
            &Narrator::new(&tableau, self.settings.voice),
        );
        let what = format!("{what} {changes}").trim_end().to_owned();
        let outcome = self.edited(what, outcome);
        self.report(outcome);
    }

    /// Takes the `outcome` of a change to the document: solves the problem again, keeps the place, and says
    /// `what` happened and how the best total moved.
    pub(crate) fn edited(
        &mut self,
        what: String,
        outcome: Result<Vec<Diagnostic>, Diagnostic>,
    ) -> Result<(), Phrase> {
        let notices = outcome.map_err(|fault| fault.message)?;
        if self.file.document.problem().size().area() > MAX_STEPPED_CELLS {
            self.file.document.undo();
            return Err(too_large());
        }
        let lang = self.lang();
        let (solver, change_of_rule) = self.solver_for_document()?;
        let mut report = vec![what, self.change_of_total(solver.tableau())];
        report.extend(change_of_rule);
        report.extend(notices.iter().map(|notice| sentence(&notice.brief(lang))));
        if let Err(error) = self.file.protect() {
            report.push(say!(lang, screen_no_recovery_copy, error));
        }
        self.tell(Tone::Good, report.join(" ").trim_start().to_owned());

        let is_same =
            same_figures(self.tableau(), solver.tableau()) && solver.method() == self.method();
        if self.practice.is_some() && !is_same {
            self.moves = MoveHistory::new(self.file.version());
            self.timeline = Timeline::new(solver);
            self.rewind();
            self.begin_practice();
        } else {
            self.keep_place_in(solver);
        }
        Ok(())
    }

    /// If the starting rule, or the price that is 0, no longer applies, the default takes its place, and a sentence says why.
    fn solver_for_document(&mut self) -> Result<(Solver, Option<String>), Phrase> {
        let problem = self.file.document.problem();
        let shown = self.timeline.solver().tableau().problem();
        self.settings.yield_to_file(&shown.method, &problem.method);
        let cause = match self.settings.solver(problem) {
            Ok(solver) => return Ok((solver, None)),
            Err(cause) => cause,
        };
        self.settings.fit_method_to(problem);
        self.moves.forget();
        let solver = self.settings.solver(problem).map_err(|_| too_large())?;
        Ok((solver, Some(sentence(&cause))))
    }

    /// Goes over to `solver` with the user's own moves, and makes for the step that matches the present one.
    fn keep_place_in(&mut self, solver: Solver) {
        let (timeline, dropped) = self
            .moves
            .carry(&self.timeline, solver, self.file.version());
        let old = std::mem::replace(&mut self.timeline, timeline);
        self.report_dropped(&dropped);
        if self.practice.is_some() {
            // The open question is about this very position, so nothing may be drawn on the way to it.
            return self.jump_to(old.taken());
        }
        let start_length = self.timeline.solver().start_length();
        let at_optimum = old.next().is_none() || matches!(self.work, Some(Work::Seek(TO_THE_END)));
        let taken = match old.taken().checked_sub(old.solver().start_length()) {
            _ if at_optimum => TO_THE_END,
            Some(pivots) => start_length + pivots,
            None => old.taken().min(start_length),
        };
        self.work = Some(Work::Seek(taken));
        self.follow = Follow::Cursor;
        self.arrive();
    }

    fn change_of_total(&self, edited: &Tableau) -> String {
        let before = self.best_total(self.tableau());
        let after = self.best_total(edited);
        if before == after {
            say!(self.lang(), screen_total_same, after)
        } else {
            say!(self.lang(), screen_total_moved, before, after)
        }
    }

    fn best_total(&self, tableau: &Tableau) -> String {
        let total = tableau.total(&engine::solve(tableau).plan);
        if total.holds_m() {
            say!(self.lang(), screen_no_plan)
        } else {
            Narrator::new(tableau, self.settings.voice)
                .on_screen()
                .total(total)
                .to_string()
        }
    }
}
