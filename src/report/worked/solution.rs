//! The whole solution: a tableau for every step, and then the plan.

use std::io;

use super::document::Document;
use super::question::regrets;
use crate::analysis::Solved;
use crate::base::lang::say;
use crate::explain::{Reveal, Scene, joined};
use crate::model::Sides;
use crate::report::plan::plan_table;
use crate::stepper::{Phase, Solver, Step, Timeline};

impl Document<'_> {
    /// Every step of `timeline` from its beginning, and on to the optimum.
    pub(super) fn solution(&mut self, mut timeline: Timeline) -> io::Result<()> {
        timeline.seek(0);
        let mut phase = timeline.here().phase();
        self.open_solution(timeline.solver(), phase)?;
        while let Some(step) = timeline.next() {
            self.step(&timeline, step)?;
            timeline.forward();
            if timeline.here().phase() != phase {
                phase = timeline.here().phase();
                self.open_phase(timeline.solver(), phase)?;
            }
        }
        self.conclusion(&timeline)
    }

    fn open_solution(&mut self, solver: &Solver, phase: Phase) -> io::Result<()> {
        let lang = self.narrator.lang;
        let method = solver.method();
        let conventions = self.narrator.conventions_in_words(method);
        if !conventions.is_empty() {
            self.paragraph(&conventions)?;
        }
        if solver.hungarian().is_none() {
            self.heading(&say!(lang, worked_phase_a))?;
            self.paragraph(&self.narrator.opening(solver))?;
            if solver.regret().is_some() {
                let regrets = regrets(&self.narrator);
                self.table(&regrets, regrets.size())?;
            }
            if solver.overdrawn_line().is_some() {
                return Ok(());
            }
            return self.open_phase(solver, phase);
        }
        self.heading(&self.narrator.method(method))?;
        self.paragraph(&self.narrator.primer(method, phase))?;
        let markup = self.markup.legend_key();
        self.paragraph(&say!(lang, worked_legend_matrix, markup))
    }

    /// The heading of `phase`, how it works, and how to read its tableaux.
    fn open_phase(&mut self, solver: &Solver, phase: Phase) -> io::Result<()> {
        let lang = self.narrator.lang;
        let method = solver.method();
        let markup = self.markup.legend_key();
        let figure = match solver.regret() {
            Some(_) => "regret",
            None => self.narrator.objective_key(),
        };
        let cell = say!(lang, worked_legend_cell, markup, figure);
        let (heading, legend) = match phase {
            Phase::Start => (
                say!(lang, worked_phase_b),
                joined([cell, say!(lang, worked_legend_start, markup)]),
            ),
            Phase::Improve if method.start().is_some() => (
                say!(lang, worked_phase_c),
                say!(lang, worked_legend_pivots, markup),
            ),
            Phase::Improve => (
                say!(lang, worked_phase_c),
                joined([cell, say!(lang, worked_legend_primal_dual, markup)]),
            ),
        };
        self.heading(&heading)?;
        if solver.is_timed() {
            self.paragraph(&match phase {
                Phase::Start => say!(lang, timed_primer_start),
                Phase::Improve => say!(lang, timed_primer),
            })?;
        }
        self.paragraph(&self.narrator.primer(method, phase))?;
        if solver.bounds().is_empty() {
            return self.paragraph(&legend);
        }
        let limits = match phase {
            Phase::Start => say!(lang, bounded_worked_legend, markup),
            Phase::Improve => say!(lang, bounded_worked_legend_pivots),
        };
        self.paragraph(&joined([legend, limits]))
    }

    fn step(&mut self, timeline: &Timeline, step: &Step) -> io::Result<()> {
        let number = timeline.taken() + 1;
        let caption = if step.broke_tie() {
            say!(self.narrator.lang, worked_step_with_tie, number)
        } else {
            say!(self.narrator.lang, worked_step, number)
        };
        let scene = Scene::new(self.narrator, timeline, Reveal::Everything);
        let text = self.narrator.whole_step(timeline.solver(), step);
        self.worked_tableau(&caption, &scene, &text)
    }

    /// The last tableau with the verdict, and the plan if there is one.
    fn conclusion(&mut self, timeline: &Timeline) -> io::Result<()> {
        let lang = self.narrator.lang;
        let solved = solved_by(timeline)?;
        let scene = Scene::new(self.narrator, timeline, Reveal::Everything);
        let text = self.narrator.conclusion(timeline.solver(), &solved);
        self.worked_tableau(&say!(lang, worked_last_tableau), &scene, &text)?;
        if solved.best().is_none() {
            return Ok(());
        }
        self.heading(&say!(lang, worked_plan))?;
        let table = plan_table(&self.narrator.as_typed(), &solved.optimum.plan);
        let above_total = Sides {
            rows: table.size().rows - 1,
            ..table.size()
        };
        self.table(&table, above_total)
    }
}

/// The answer of a timeline that has been walked to its end.
pub(super) fn solved_by(timeline: &Timeline) -> io::Result<Solved> {
    let ending = timeline.ending().ok_or(io::ErrorKind::UnexpectedEof)?;
    let optimum = ending.clone().map_err(io::Error::other)?;
    Ok(Solved::new(
        timeline.solver().last_tableau().clone(),
        optimum,
    ))
}
