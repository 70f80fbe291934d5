//! What `study` prints.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{self, ConventionsJson};
use super::page::TextPage;
use super::table::{Align, Table};
use crate::analysis::{CostKind, Estimate, RuleStudy, Study, Summary};
use crate::base::lang::{Lang, say};
use crate::explain::{Voice, conventions_line, rule_title};

/// Whether each mean is followed by half of its 95% interval.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Margins {
    Shown,
    Hidden,
}

/// A row for each rule. Each measure has two columns: its mean, and its margin.
pub(super) fn table(summary: &Summary, lang: Lang, margins: Margins) -> Table {
    use Align::{Left, Right};
    let heading = [
        say!(lang, report_rule),
        say!(lang, report_gap_percent),
        String::new(),
        say!(lang, report_optimal_percent),
        String::new(),
        say!(lang, report_pivots),
        String::new(),
        say!(lang, report_values),
        String::new(),
    ];
    let alignments = &[Left, Right, Left, Right, Left, Right, Left, Right, Left];
    let mut table = Table::new(alignments, heading);
    for rule in &summary.0 {
        let mut row = vec![rule_title(rule.rule, lang).to_owned()];
        row.extend(mean_and_margin(rule.gap_percent, 1, margins));
        row.extend(mean_and_margin(rule.optimal_percent, 1, margins));
        row.extend(mean_and_margin(rule.pivots, 2, margins));
        row.extend(mean_and_margin(rule.computed, 1, margins));
        table.push(row);
    }
    table
}

fn mean_and_margin(estimate: Estimate, decimals: usize, margins: Margins) -> [String; 2] {
    let mean = match estimate.mean() {
        Some(mean) => format!("{mean:.decimals$}"),
        None => "-".to_owned(),
    };
    let margin = match estimate.margin() {
        Some(margin) if margins == Margins::Shown => format!("±{margin:.decimals$}"),
        _ => String::new(),
    };
    [mean, margin]
}

pub(crate) fn write_text(
    out: &mut dyn Write,
    study: &Study,
    summary: &Summary,
    voice: Voice,
) -> io::Result<()> {
    let lang = voice.lang;
    let costs = match study.kind {
        CostKind::Uniform => say!(lang, report_uniform_costs, most = study.largest_figure()),
        CostKind::Geometric => say!(lang, report_geometric_costs, side = study.largest_figure()),
    };
    let mut page = TextPage::new(out, voice);
    page.paragraph(&say!(
        lang,
        report_study,
        count = study.count,
        rows = study.size.rows,
        columns = study.size.cols,
        seed = study.seed,
        costs,
        total = study.total_amount(),
    ))?;
    if let Some(line) = conventions_line(study.conventions, lang) {
        page.paragraph(&line)?;
    }
    page.table(&table(summary, lang, Margins::Shown))
}

#[derive(Serialize)]
struct StudyJson {
    size: [usize; 2],
    kind: &'static str,
    count: u64,
    seed: u64,
    conventions: ConventionsJson,
    methods: Vec<RuleRecord>,
}

/// One rule's results: an object in JSON, and a line in CSV.
#[derive(Serialize)]
struct RuleRecord {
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

impl RuleRecord {
    fn new(rule: &RuleStudy) -> Self {
        RuleRecord {
            method: rule.rule.name(),
            mean_gap_percent: rule.gap_percent.mean().map(to_four_decimals),
            optimal_percent: rule.optimal_percent.mean().map(to_four_decimals),
            mean_pivots: rule.pivots.mean().map(to_four_decimals),
            mean_computed: rule.computed.mean().map(to_four_decimals),
            mean_gap_margin: rule.gap_percent.margin().map(to_four_decimals),
            optimal_margin: rule.optimal_percent.margin().map(to_four_decimals),
            mean_pivots_margin: rule.pivots.margin().map(to_four_decimals),
            mean_computed_margin: rule.computed.margin().map(to_four_decimals),
        }
    }
}

fn to_four_decimals(figure: f64) -> f64 {
    (figure * 1e4).round() / 1e4
}

pub(crate) fn write_json(
    out: &mut dyn Write,
    study: &Study,
    summary: &Summary,
    voice: Voice,
) -> io::Result<()> {
    let answer = StudyJson {
        size: [study.size.rows, study.size.cols],
        kind: match study.kind {
            CostKind::Uniform => "uniform",
            CostKind::Geometric => "geometric",
        },
        count: study.count,
        seed: study.seed,
        conventions: ConventionsJson(study.conventions),
        methods: summary.0.iter().map(RuleRecord::new).collect(),
    };
    json::write(out, voice, &answer)
}

pub(crate) fn write_csv(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    // In memory first: the csv crate would hide that a failure was only a closed pipe.
    let mut writer = csv::Writer::from_writer(Vec::new());
    for rule in &summary.0 {
        writer.serialize(RuleRecord::new(rule))?;
    }
    writer.flush()?;
    out.write_all(writer.get_ref())
}
