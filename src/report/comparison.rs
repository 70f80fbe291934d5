//! What `compare` prints, and the table that the screen shows under `c`.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{self, Exact};
use super::table::paragraph;
use super::{Table, bar, study};
use crate::analysis::{Comparison, RuleResult, Summary};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice, rule_title};

const BAR_COLUMNS: usize = 8;

pub(crate) struct ComparedFile {
    pub name: String,
    pub comparison: Comparison,
    pub notices: Vec<String>,
}

/// "The optimum is 435."
pub(crate) fn headline(comparison: &Comparison, voice: Voice) -> String {
    match comparison
        .optimum
        .map(|optimum| comparison.tableau.show_total(optimum))
    {
        Some(optimum) => say!(
            voice.lang,
            "The optimum is {optimum}.",
            "El óptimo es {optimum}."
        ),
        None => say!(voice.lang, "No plan exists.", "No existe ningún plan."),
    }
}

/// A row for each of `comparison.results`.
pub(crate) fn table(comparison: &Comparison, voice: Voice) -> Table {
    let (narrator, lang) = (Narrator::new(&comparison.tableau, voice), voice.lang);
    let any_range = comparison
        .results
        .iter()
        .any(|result| result.tie_range.is_some());
    let heading = [
        lang.pick("Rule", "Regla"),
        lang.pick("Start", "Inicio"),
        lang.pick("Gap", "Desvío"),
        "",
        lang.pick("Pivots", "Pivotes"),
        "Iter.",
        lang.pick("Values", "Valores"),
        if any_range {
            lang.pick("By ties", "Empates")
        } else {
            ""
        },
    ];
    let mut table = Table::new("lrrbr", heading);
    let gap = |result: &RuleResult| result.gap_percent.map(|gap| gap.to_f64());
    let widest = comparison
        .results
        .iter()
        .filter_map(gap)
        .fold(f64::MIN_POSITIVE, f64::max);
    for result in &comparison.results {
        let ties = match result.tie_range.map(|range| ordered(&narrator, range)) {
            Some([low, high]) if low.0 != high.0 => format!("{}..{}", low.0, high.0),
            Some(_) => "=".to_owned(),
            None => String::new(),
        };
        table.push([
            rule_title(result.rule, lang).to_owned(),
            narrator.total(result.run.start_total).to_string(),
            gap(result).map_or_else(|| "-".to_owned(), |gap| format!("{gap:.2}%")),
            gap(result).map_or_else(String::new, |gap| bar(gap / widest, BAR_COLUMNS)),
            result.run.pivots.to_string(),
            (result.run.pivots + 1).to_string(),
            result.run.computed.to_string(),
            ties,
        ]);
    }
    table
}

pub(crate) fn legend(comparison: &Comparison, voice: Voice) -> String {
    let values = say!(
        voice.lang,
        "Iter.: pivots + 1. Values: penalties and the like, worked out by hand for the start.",
        "Iter.: pivotes + 1. Valores: penalizaciones y demás, calculadas a mano para el inicio."
    );
    if comparison
        .results
        .iter()
        .all(|result| result.tie_range.is_none())
    {
        return values;
    }
    say!(
        voice.lang,
        "{values} By ties: the starts that a book with other tie rules can reach; = if no other.",
        "{values} Empates: los inicios a los que llega un libro con otros desempates; = si no hay otro."
    )
}

/// Lowest first, in the problem's own terms.
fn ordered(narrator: &Narrator<'_>, [best, worst]: [crate::model::Total; 2]) -> [Exact; 2] {
    if narrator.tableau.maximises() {
        [worst, best]
    } else {
        [best, worst]
    }
    .map(|total| Exact(narrator.total(total)))
}

pub(crate) fn write_text(
    out: &mut dyn Write,
    files: &[ComparedFile],
    voice: Voice,
) -> io::Result<()> {
    for ComparedFile {
        name, comparison, ..
    } in files
    {
        paragraph(
            out,
            voice,
            "",
            &format!("{name}: {}", headline(comparison, voice)),
        )?;
        table(comparison, voice).write(out, voice)?;
        writeln!(out)?;
    }
    if let Some(ComparedFile { comparison, .. }) = files.first() {
        paragraph(out, voice, "", &legend(comparison, voice))?;
    }
    let solved = files
        .iter()
        .filter(|file| file.comparison.optimum.is_some())
        .count();
    if solved > 1 {
        writeln!(out)?;
        let text = say!(
            voice.lang,
            "Means over the {solved} problems that have a plan:",
            "Medias de los {solved} problemas que tienen plan:"
        );
        paragraph(out, voice, "", &text)?;
        study::table(
            &Summary::of(files.iter().map(|file| &file.comparison)),
            voice,
            false,
        )
        .write(out, voice)?;
    }
    Ok(())
}

#[derive(Serialize)]
struct FileEntry<'a> {
    file: &'a str,
    optimum: Option<Exact>,
    methods: Vec<MethodEntry>,
    notices: &'a [String],
}

#[derive(Serialize)]
struct MethodEntry {
    method: &'static str,
    total: Exact,
    gap_percent: Option<Exact>,
    pivots: usize,
    computed: usize,
    tie_range: Option<[Exact; 2]>,
}

pub(crate) fn write_json(
    out: &mut dyn Write,
    files: &[ComparedFile],
    voice: Voice,
) -> io::Result<()> {
    let entries = files.iter().map(|file| {
        let comparison = &file.comparison;
        let narrator = Narrator::new(&comparison.tableau, voice);
        let method = |result: &RuleResult| MethodEntry {
            method: result.rule.name(),
            total: Exact(narrator.total(result.run.start_total)),
            gap_percent: result.gap_percent.map(Exact),
            pivots: result.run.pivots,
            computed: result.run.computed,
            tie_range: result.tie_range.map(|range| ordered(&narrator, range)),
        };
        let optimum = comparison
            .optimum
            .map(|optimum| Exact(narrator.total(optimum)));
        FileEntry {
            file: &file.name,
            notices: &file.notices,
            optimum,
            methods: comparison.results.iter().map(method).collect(),
        }
    });
    json::write(out, voice, &entries.collect::<Vec<_>>())
}
