//! The worked solution: every tableau with its marks and sentences, then the verdict.
//!
//! This file decides what the document says. Each format only decides how that is written.

mod drawing;
mod html;
mod latex;
mod markdown;

use std::io::{self, Write};

use super::Table;
use super::solution::plan_table;
use crate::analysis::Solved;
use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::explain::{Narrator, Reveal, Scene, Voice};
use crate::model::{Sides, Tableau};
use crate::stepper::{Phase, Timeline};

/// Sources, or destinations. Beyond this a tableau is unreadable on a page.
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
    /// A tableau under its caption, and the text that belongs to it.
    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, text: &str) -> String;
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

/// Writes the path of `timeline`, own moves included, on to the optimum. Returns a notice, if there is one.
pub(crate) fn write(
    out: &mut dyn Write,
    timeline: &Timeline,
    format: WorkedFormat,
    voice: Voice,
) -> io::Result<Option<Phrase>> {
    let markup: &mut dyn Markup = match format {
        WorkedFormat::Markdown => &mut markdown::Markdown,
        WorkedFormat::Latex => &mut latex::Latex::default(),
        WorkedFormat::Html => &mut html::Html,
    };
    let mut put = |text: String| {
        out.write_all(if voice.ascii { crate::base::ascii::folded(&text) } else { (&text).into() }.as_bytes())
    };
    let (solver, lang, mut walker) = (timeline.solver(), voice.lang, timeline.clone());
    let narrator = Narrator::new(solver.tableau(), voice);
    let title = narrator
        .title()
        .unwrap_or_else(|| say!(lang, "A transportation problem", "Un problema de transporte"));
    put(markup.begin(&title, lang))?;
    put(markup.paragraph(&format!("{}. {}", narrator.method(solver.method()), markup.legend(lang))))?;
    put(markup.heading(lang.pick("Phase A: balance", "Fase A: equilibrar")))?;
    put(markup.paragraph(&narrator.opening(solver)))?;

    walker.seek(0);
    let mut phase = None;
    loop {
        if phase.replace(walker.here().phase()) != phase {
            put(markup.heading(match walker.here().phase() {
                Phase::Start => {
                    lang.pick("Phase B: a starting plan", "Fase B: solución inicial básica factible")
                }
                Phase::Improve => lang.pick("Phase C: improve", "Fase C: mejorar"),
            }))?;
        }
        let (Some(step), number) = (walker.next(), walker.taken() + 1) else { break };
        let tie = if step.broke_tie() { lang.pick(" (a tie)", " (empate)") } else { "" };
        let (caption, text) = (
            say!(lang, "Step {number}{tie}", "Paso {number}{tie}"),
            narrator.whole_step(solver, step, number),
        );
        put(markup.tableau(&caption, &Scene::new(narrator, &walker, Reveal::Everything), &text))?;
        walker.forward();
    }

    if let Some(optimum) = walker.here().optimum(solver) {
        let solved = Solved::new(solver.tableau().clone(), optimum);
        let scene = Scene::new(narrator, &walker, Reveal::Everything);
        put(markup.tableau(
            lang.pick("The last tableau", "La tabla final"),
            &scene,
            &narrator.conclusion(solver, &solved),
        ))?;
        if solved.best().is_some() {
            put(markup.heading(lang.pick("The plan", "El plan")))?;
            put(markup.table(&plan_table(&narrator, &solved.optimum.plan)))?;
        }
    }
    put(markup.end())?;
    Ok(markup.notice())
}
