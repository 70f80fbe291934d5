//! The worked solution: every tableau with its marks and sentences, then the verdict.
//!
//! This file decides what the document says. Each format only decides how that is written.

mod drawing;
mod exponent;
mod html;
mod latex;
mod markdown;
mod question;
mod shape;

use std::io::{self, Write};

use super::Table;
use super::plan::plan_table;
use crate::analysis::Solved;
use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::explain::{Narrator, Reveal, Scene, Voice};
use crate::model::{Sides, Tableau};
use crate::stepper::{Phase, Timeline};

/// Sources, or destinations. At this size a solution already has hundreds of tableaux of 2,500 cells.
const MAX_LINES: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorkedFormat {
    Markdown,
    Latex,
    Html,
}

/// The parts of a document. All text is plain: each format escapes it.
trait Markup {
    fn begin(&mut self, title: &str, lang: Lang) -> String;
    fn heading(&mut self, text: &str) -> String;
    fn paragraph(&mut self, text: &str) -> String;
    fn paragraphs(&mut self, texts: &[String]) -> String {
        texts.iter().map(|text| self.paragraph(text)).collect()
    }
    /// A tableau under its caption, and the paragraphs that belong to it.
    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String;
    fn table(&mut self, table: &Table) -> String;
    fn end(&mut self) -> String;
    /// How to read a cell.
    fn legend(&self, lang: Lang) -> String;
    /// What the format could not carry.
    fn notice(&self) -> Option<Phrase> {
        None
    }
}

/// Refuses a problem that is too large for a page.
pub(crate) fn check_size(tableau: &Tableau) -> Result<(), Phrase> {
    let Sides { rows, cols } = tableau.problem().size();
    if rows.max(cols) > MAX_LINES {
        return Err(phrase!(
            "{rows}×{cols} is past the limit of {MAX_LINES}×{MAX_LINES} for a worked solution; \
             `cartage solve --steps` lists the steps",
            "{rows}×{cols} supera el límite de {MAX_LINES}×{MAX_LINES} para una solución desarrollada; \
             `cartage solve --steps` enumera los pasos"
        ));
    }
    Ok(())
}

/// Writes the problem and, if `with_solution`, the path of `timeline`, own moves included, on to the optimum.
/// Returns a notice, if there is one.
pub(crate) fn write(
    out: &mut dyn Write,
    timeline: &Timeline,
    format: WorkedFormat,
    with_solution: bool,
    voice: Voice,
) -> io::Result<Option<Phrase>> {
    let markup: &mut dyn Markup = match format {
        WorkedFormat::Markdown => &mut markdown::Markdown,
        WorkedFormat::Latex => &mut latex::Latex::default(),
        WorkedFormat::Html => &mut html::Html,
    };
    let mut put = |text: String| {
        out.write_all(
            if voice.ascii {
                crate::base::ascii::folded(&text)
            } else {
                (&text).into()
            }
            .as_bytes(),
        )
    };
    let narrator = Narrator::new(timeline.solver().tableau(), voice);
    let untitled = || {
        say!(
            voice.lang,
            "A transportation problem",
            "Un problema de transporte"
        )
    };
    put(markup.begin(&narrator.title().unwrap_or_else(untitled), voice.lang))?;
    put(markup.paragraph(&question::task(&narrator)))?;
    put(markup.table(&question::table(&narrator)))?;
    if with_solution {
        write_solution(&mut put, markup, narrator, timeline.clone())?;
    }
    put(markup.end())?;
    Ok(markup.notice())
}

fn write_solution(
    put: &mut dyn FnMut(String) -> io::Result<()>,
    markup: &mut dyn Markup,
    narrator: Narrator<'_>,
    mut walker: Timeline,
) -> io::Result<()> {
    let (lang, method) = (narrator.lang, walker.solver().method());
    put(markup.heading(lang.pick("Phase A: balance", "Fase A: equilibrar")))?;
    put(markup.paragraph(&narrator.opening(walker.solver())))?;
    if narrator.is_hungarian(method) {
        for (caption, table) in question::reductions(&narrator, walker.solver()) {
            put(markup.paragraph(&caption) + &markup.table(&table))?;
        }
    }

    walker.seek(0);
    let mut phase = None;
    loop {
        let (solver, present) = (walker.solver(), walker.here().phase());
        if phase != Some(present) {
            put(markup.heading(match present {
                Phase::Start => lang.pick(
                    "Phase B: a starting plan",
                    "Fase B: solución inicial básica factible",
                ),
                Phase::Improve => lang.pick("Phase C: improve", "Fase C: mejorar"),
            }))?;
            if phase.replace(present).is_none() {
                put(markup.paragraph(&format!(
                    "{}. {}",
                    narrator.method(method),
                    markup.legend(lang)
                )))?;
            }
            put(markup.paragraph(&narrator.primer(method, present)))?;
        }
        let Some(step) = walker.next() else { break };
        let (number, scene) = (
            walker.taken() + 1,
            Scene::new(narrator, &walker, Reveal::Everything),
        );
        let tie = if step.broke_tie() {
            lang.pick(" (a tie)", " (empate)")
        } else {
            ""
        };
        let texts = [
            scene.working(),
            vec![narrator.whole_step(solver, step, number)],
        ]
        .concat();
        put(markup.tableau(
            &say!(lang, "Step {number}{tie}", "Paso {number}{tie}"),
            &scene,
            &texts,
        ))?;
        walker.forward();
    }

    let (solver, scene) = (
        walker.solver(),
        Scene::new(narrator, &walker, Reveal::Everything),
    );
    let Some(optimum) = walker.ending().cloned() else {
        return Ok(());
    };
    let optimum = optimum.map_err(io::Error::other)?;
    let solved = Solved::new(solver.tableau().clone(), optimum);
    let texts = [scene.working(), vec![narrator.conclusion(solver, &solved)]].concat();
    put(markup.tableau(
        lang.pick("The last tableau", "La tabla final"),
        &scene,
        &texts,
    ))?;
    if solved.best().is_some() {
        put(markup.heading(lang.pick("The plan", "El plan")))?;
        put(markup.table(&plan_table(&narrator, &solved.optimum.plan)))?;
    }
    Ok(())
}
