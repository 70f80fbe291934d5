//! What a worked solution says, and in which order. Each [`Markup`] only decides how that is written.

use std::io::{self, Write};

use super::markup::Markup;
use super::question;
use crate::analysis::Solved;
use crate::base::ascii::folded;
use crate::base::lang::say;
use crate::explain::{Narrator, Reveal, Scene};
use crate::report::Table;
use crate::report::plan::plan_table;
use crate::stepper::{Method, Phase, Solver, Step, Timeline};

/// A document under way. Each part goes out as soon as it is made, since there may be hundreds of tableaux.
pub(super) struct Document<'a> {
    pub out: &'a mut dyn Write,
    pub markup: &'a mut dyn Markup,
    pub narrator: Narrator<'a>,
}

impl Document<'_> {
    /// The title, the task and the figures as written.
    pub(super) fn begin_with_question(&mut self) -> io::Result<()> {
        let lang = self.narrator.lang;
        let title = self.narrator.title();
        let title = title.unwrap_or_else(|| say!(lang, worked_untitled));
        let source = self.markup.begin(&title, lang);
        self.put(&source)?;
        self.paragraph(&question::task(&self.narrator))?;
        self.table(&question::table(&self.narrator))
    }

    /// Names those in force, if any.
    pub(super) fn conventions(&mut self, method: Method) -> io::Result<()> {
        let text = self.narrator.conventions_in_words(method);
        if text.is_empty() {
            return Ok(());
        }
        self.paragraph(&text)
    }

    /// Every step of `timeline` from its beginning, and on to the optimum.
    pub(super) fn solution(&mut self, mut timeline: Timeline) -> io::Result<()> {
        let method = timeline.solver().method();
        timeline.seek(0);
        let mut phase = timeline.here().phase();
        if timeline.solver().hungarian().is_some() {
            self.heading(&self.narrator.method(method))?;
            self.paragraph(&self.markup.matrix_legend(self.narrator.lang))?;
        } else {
            self.balance(timeline.solver())?;
            self.phase_heading(phase)?;
            self.legend(method)?;
        }
        self.paragraph(&self.narrator.primer(method, phase))?;
        while let Some(step) = timeline.next() {
            self.step(&timeline, step)?;
            timeline.forward();
            if timeline.here().phase() != phase {
                phase = timeline.here().phase();
                self.phase_heading(phase)?;
                self.paragraph(&self.narrator.primer(method, phase))?;
            }
        }
        self.conclusion(&timeline)
    }

    pub(super) fn end(&mut self) -> io::Result<()> {
        let source = self.markup.end();
        self.put(&source)
    }

    fn balance(&mut self, solver: &Solver) -> io::Result<()> {
        self.heading(&say!(self.narrator.lang, worked_phase_a))?;
        self.paragraph(&self.narrator.opening(solver))?;
        if solver.regret().is_some() {
            self.table(&question::regrets(&self.narrator))?;
        }
        Ok(())
    }

    fn phase_heading(&mut self, phase: Phase) -> io::Result<()> {
        let text = match phase {
            Phase::Start => say!(self.narrator.lang, worked_phase_b),
            Phase::Improve => say!(self.narrator.lang, worked_phase_c),
        };
        self.heading(&text)
    }

    fn legend(&mut self, method: Method) -> io::Result<()> {
        let name = self.narrator.method(method);
        self.paragraph(&self.markup.legend(&name, self.narrator.lang))
    }

    fn step(&mut self, timeline: &Timeline, step: &Step) -> io::Result<()> {
        let number = timeline.taken() + 1;
        let caption = if step.broke_tie() {
            say!(self.narrator.lang, worked_step_with_tie, number)
        } else {
            say!(self.narrator.lang, worked_step, number)
        };
        let text = self.narrator.whole_step(timeline.solver(), step, number);
        self.tableau(&caption, timeline, text)
    }

    /// The last tableau with the verdict, and the plan if there is one.
    fn conclusion(&mut self, timeline: &Timeline) -> io::Result<()> {
        let lang = self.narrator.lang;
        let solver = timeline.solver();
        let Some(ending) = timeline.ending().cloned() else {
            return Ok(());
        };
        let optimum = ending.map_err(io::Error::other)?;
        let solved = Solved::new(solver.tableau().clone(), optimum);
        let text = self.narrator.conclusion(solver, &solved);
        self.tableau(&say!(lang, worked_last_tableau), timeline, text)?;
        if solved.best().is_some() {
            self.heading(&say!(lang, worked_plan))?;
            self.table(&plan_table(&self.narrator.as_typed(), &solved.optimum.plan))?;
        }
        Ok(())
    }

    /// The timeline's present tableau, its sums, and then `text`.
    fn tableau(&mut self, caption: &str, timeline: &Timeline, text: String) -> io::Result<()> {
        let scene = Scene::new(self.narrator, timeline, Reveal::Everything);
        let mut texts = scene.working();
        texts.push(text);
        let source = self.markup.tableau(caption, &scene, &texts);
        self.put(&source)
    }

    fn heading(&mut self, text: &str) -> io::Result<()> {
        let source = self.markup.heading(text);
        self.put(&source)
    }

    fn paragraph(&mut self, text: &str) -> io::Result<()> {
        let source = self.markup.paragraph(text);
        self.put(&source)
    }

    fn table(&mut self, table: &Table) -> io::Result<()> {
        let source = self.markup.table(table);
        self.put(&source)
    }

    fn put(&mut self, source: &str) -> io::Result<()> {
        if self.narrator.voice.ascii {
            self.out.write_all(folded(source).as_bytes())
        } else {
            self.out.write_all(source.as_bytes())
        }
    }
}
