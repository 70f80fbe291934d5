//! What `study` prints.

use std::io::{self, Write};

use serde::Serialize;

use super::table::paragraph;
use super::{Table, json};
use crate::analysis::{CostKind, Estimate, RuleStudy, Study, Summary};
use crate::base::lang::say;
use crate::explain::{Voice, rule_title};

/// Each mean is followed by its 95% interval if `intervals`.
pub(super) fn table(summary: &Summary, voice: Voice, intervals: bool) -> Table {
    let lang = voice.lang;
    let titles = [
        lang.pick("Gap %", "Desvío %"),
        lang.pick("Optimal %", "Óptimo %"),
        lang.pick("Pivots", "Pivotes"),
        lang.pick("Values", "Valores"),
    ];
    let heading = titles.into_iter().flat_map(|title| [title, ""]);
    let mut table = Table::new(
        "lrlrlrlrl",
        std::iter::once(lang.pick("Rule", "Regla")).chain(heading),
    );
    for row in &summary.0 {
        let figures = |(estimate, decimals): (Estimate, usize)| {
            let margin = estimate.margin().filter(|_| intervals);
            [
                estimate
                    .mean()
                    .map_or_else(|| "-".to_owned(), |mean| format!("{mean:.decimals$}")),
                margin.map_or_else(String::new, |margin| format!("±{margin:.decimals$}")),
            ]
        };
        let estimates = [
            (row.gap_percent, 1),
            (row.optimal_percent, 1),
            (row.pivots, 2),
            (row.computed, 1),
        ];
        table.push(
            std::iter::once(rule_title(row.rule, lang).to_owned())
                .chain(estimates.into_iter().flat_map(figures)),
        );
    }
    table
}

pub(crate) fn write_text(
    out: &mut dyn Write,
    study: &Study,
    summary: &Summary,
    voice: Voice,
) -> io::Result<()> {
    let (
        lang,
        Study {
            size, count, seed, ..
        },
        total,
    ) = (voice.lang, *study, study.total_amount());
    let costs = match study.kind {
        CostKind::Uniform => lang.pick("costs from 1 to 99", "costes de 1 a 99"),
        CostKind::Geometric => lang.pick(
            "distances on a square of side 100",
            "distancias en un cuadrado de lado 100",
        ),
    };
    let text = say!(
        lang,
        "{count} problems of {}×{}, seed {seed}: {costs}, supplies and demands each cut at random from {total}. \
         Means, with 95% intervals.",
        "{count} problemas de {}×{}, semilla {seed}: {costs}, ofertas y demandas repartidas al azar de {total}. \
         Medias, con intervalos del 95%.",
        size.rows,
        size.cols
    );
    paragraph(out, voice, "", &text)?;
    table(summary, voice, true).write(out, voice)
}

#[derive(Serialize)]
struct Entry {
    method: &'static str,
    mean_gap_percent: Option<f64>,
    optimal_percent: Option<f64>,
    mean_pivots: Option<f64>,
    mean_computed: Option<f64>,
    mean_gap_margin: Option<f64>,
    optimal_margin: Option<f64>,
    mean_pivots_margin: Option<f64>,
    mean_computed_margin: Option<f64>,
}

impl Entry {
    fn new(row: &RuleStudy) -> Self {
        let rounded = |figure: Option<f64>| figure.map(|figure| (figure * 1e4).round() / 1e4);
        Entry {
            method: row.rule.name(),
            mean_gap_percent: rounded(row.gap_percent.mean()),
            optimal_percent: rounded(row.optimal_percent.mean()),
            mean_pivots: rounded(row.pivots.mean()),
            mean_computed: rounded(row.computed.mean()),
            mean_gap_margin: rounded(row.gap_percent.margin()),
            optimal_margin: rounded(row.optimal_percent.margin()),
            mean_pivots_margin: rounded(row.pivots.margin()),
            mean_computed_margin: rounded(row.computed.margin()),
        }
    }
}

#[derive(Serialize)]
struct Answer {
    size: [usize; 2],
    kind: &'static str,
    count: u64,
    seed: u64,
    methods: Vec<Entry>,
}

pub(crate) fn write_json(
    out: &mut dyn Write,
    study: &Study,
    summary: &Summary,
    voice: Voice,
) -> io::Result<()> {
    let Study {
        size,
        kind,
        count,
        seed,
    } = *study;
    let kind = if kind == CostKind::Uniform {
        "uniform"
    } else {
        "geometric"
    };
    let methods = summary.0.iter().map(Entry::new).collect();
    json::write(
        out,
        voice,
        &Answer {
            size: [size.rows, size.cols],
            kind,
            count,
            seed,
            methods,
        },
    )
}

pub(crate) fn write_csv(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    summary
        .0
        .iter()
        .try_for_each(|row| writer.serialize(Entry::new(row)))?;
    out.write_all(
        &writer
            .into_inner()
            .map_err(csv::IntoInnerError::into_error)?,
    )
}
