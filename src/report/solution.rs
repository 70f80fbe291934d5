//! What `solve` found, and its answer as text.

use std::io::{self, Write};

use serde::Serialize;

use super::page::TextPage;
use super::plan::{plan_table, write_verdict};
use crate::analysis::Solved;
use crate::base::lang::say;
use crate::explain::{Narrator, Voice};
use crate::start::StartRule;
use crate::stepper::{Run, Solver};

pub(crate) struct SolveReport<'a> {
    pub solved: &'a Solved,
    /// `None` where the engine found the plan.
    pub walk: Option<MethodWalk<'a>>,
    pub notices: &'a [String],
    pub timing: Option<Timing>,
}

/// How a textbook method reached the plan.
pub(crate) struct MethodWalk<'a> {
    pub solver: &'a Solver,
    pub run: Run,
    /// The number of steps.
    pub length: usize,
    /// The steps are worked out again as they are written: with all their ties they may not fit in memory.
    pub lists_steps: bool,
}

/// In seconds.
#[derive(Clone, Copy, Serialize)]
pub(crate) struct Timing {
    pub read: f64,
    pub solve: f64,
}

impl SolveReport<'_> {
    /// The short answer that goes with a plan written to a file.
    pub(crate) fn write_verdict(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(&self.solved.tableau, voice);
        write_verdict(&mut TextPage::new(out, voice), &narrator, self.solved)
    }

    pub(crate) fn write_text(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        let narrator = Narrator::new(&self.solved.tableau, voice);
        let mut page = TextPage::new(out, voice);
        if let Some(walk) = &self.walk
            && walk.lists_steps
        {
            walk.write_steps(&mut page, &Narrator::of(walk.solver, voice))?;
        }
        write_verdict(&mut page, &narrator, self.solved)?;
        if let Some(walk) = &self.walk {
            walk.write_summary(&mut page, &narrator, self.solved)?;
        }
        if self.solved.best().is_some() {
            page.table(&plan_table(&narrator, &self.solved.optimum.plan))?;
        }
        let remarks = self.remarks(&narrator);
        if !remarks.is_empty() {
            page.blank_line()?;
        }
        for remark in remarks {
            page.paragraph(&remark)?;
        }
        Ok(())
    }

    fn remarks(&self, narrator: &Narrator<'_>) -> Vec<String> {
        let mut remarks = narrator.remarks(self.solved, usize::MAX);
        let rule = self.walk.as_ref().and_then(MethodWalk::start_rule);
        if self.solved.tableau.problem().plan.is_some() && rule != Some(StartRule::Given) {
            remarks.push(say!(narrator.lang, report_file_has_plan));
        }
        if let Some(timing) = self.timing {
            let read = format!("{:.4}", timing.read);
            let solve = format!("{:.4}", timing.solve);
            remarks.push(say!(narrator.lang, report_timing, read, solve));
        }
        remarks
    }
}

impl MethodWalk<'_> {
    /// `None` for a method that needs no start.
    pub(super) fn start_rule(&self) -> Option<StartRule> {
        self.solver.method().start()
    }

    fn write_steps(&self, page: &mut TextPage<'_>, narrator: &Narrator<'_>) -> io::Result<()> {
        page.paragraph(&narrator.opening(self.solver))?;
        page.blank_line()?;
        let digits = self.length.to_string().len();
        for (number, step) in (1..).zip(self.solver.steps()) {
            let step = step.map_err(io::Error::other)?;
            let text = narrator.whole_step(self.solver, &step);
            page.list_item(&format!("{number:>digits$}. "), &text)?;
        }
        page.blank_line()
    }

    fn write_summary(
        &self,
        page: &mut TextPage<'_>,
        narrator: &Narrator<'_>,
        solved: &Solved,
    ) -> io::Result<()> {
        if let Some(text) = narrator.given_plan(self.solver) {
            page.paragraph(&text)?;
        }
        if let Some(text) = narrator.given_gap(self.solver, solved) {
            page.paragraph(&text)?;
        }
        let names = narrator.convention_names(self.solver.method());
        if !names.is_empty() {
            page.paragraph(&say!(narrator.lang, convention_names, names))?;
        }
        page.paragraph(&narrator.run(self.solver.method(), self.run, self.length))
    }
}
