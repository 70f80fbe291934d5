//! What `compare` prints, and the table that the screen shows under `c`.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{self, ConventionsJson, Exact};
use super::page::TextPage;
use super::study::{self, Margins};
use super::table::{Align, Table, bar};
use crate::analysis::{Comparison, RuleResult, Summary};
use crate::base::lang::say;
use crate::explain::{Narrator, Voice, conventions_line, rule_title};
use crate::model::{Number, Value};

/// The length of the bar of the widest gap.
const BAR_COLUMNS: usize = 8;

/// The iterations and the values: the columns of [`table`] that a narrow screen can best do without.
pub(crate) const SPARE_COLUMNS: &[usize] = &[5, 6];

pub(crate) struct ComparedFile {
    pub name: String,
    pub comparison: Comparison,
    pub notices: Vec<String>,
}

/// "The optimum is 435."
pub(crate) fn headline(comparison: &Comparison, narrator: &Narrator<'_>) -> String {
    if let Some(longest) = shortest_time(comparison) {
        return say!(narrator.lang, timed_compare_headline, longest);
    }
    match comparison.optimum.map(|optimum| narrator.total(optimum)) {
        Some(optimum) => say!(narrator.lang, report_optimum_is, optimum),
        None => say!(narrator.lang, report_no_plan),
    }
}

/// A row for each of `comparison.results`.
pub(crate) fn table(comparison: &Comparison, narrator: &Narrator<'_>) -> Table {
    use Align::{Bars, Left, Right};
    let lang = narrator.lang;
    let mut heading = vec![
        say!(lang, report_rule),
        say!(lang, report_start),
        say!(lang, report_gap),
        String::new(),
        say!(lang, report_pivots),
        say!(lang, report_iterations),
        say!(lang, report_values),
    ];
    if has_tie_ranges(comparison) {
        heading.push(say!(lang, report_by_ties));
    }
    let mut table = Table::new(&[Left, Right, Right, Bars, Right], heading);
    // Above 0, so that a gap can be divided by it.
    let mut widest_gap = f64::MIN_POSITIVE;
    for gap in comparison.results.iter().filter_map(gap_percent) {
        widest_gap = widest_gap.max(gap);
    }
    for result in &comparison.results {
        table.push(rule_row(narrator, result, widest_gap));
    }
    table
}

fn rule_row(narrator: &Narrator<'_>, result: &RuleResult, widest_gap: f64) -> [String; 8] {
    let gap = gap_percent(result);
    let start = match result.run.start_longest {
        Some(longest) => narrator.value(longest),
        None => narrator.total(result.run.start_total),
    };
    let by_ties = match tie_range(narrator, result) {
        Some([low, high]) if low == high => "=".to_owned(),
        Some([low, high]) => format!("{low}..{high}"),
        None => String::new(),
    };
    [
        rule_title(result.rule, narrator.lang).to_owned(),
        start.to_string(),
        gap.map_or("-".to_owned(), |gap| format!("{gap:.2}%")),
        bar(gap.unwrap_or(0.0) / widest_gap, BAR_COLUMNS),
        result.run.pivots.to_string(),
        (result.run.pivots + 1).to_string(),
        result.run.computed.to_string(),
        by_ties,
    ]
}

/// What the table's headings mean.
pub(crate) fn legend(comparison: &Comparison, voice: Voice) -> String {
    let legend = say!(voice.lang, report_compare_legend);
    if has_tie_ranges(comparison) {
        format!("{legend} {}", say!(voice.lang, report_by_ties_legend))
    } else {
        legend
    }
}

fn optimum(comparison: &Comparison) -> Option<Number> {
    Some(comparison.tableau.show_total(comparison.optimum?))
}

fn shortest_time(comparison: &Comparison) -> Option<Number> {
    let tableau = &comparison.tableau;
    Some(tableau.show_value(Value::from_cost(Some(tableau.horizon()?))))
}

fn gap_percent(result: &RuleResult) -> Option<f64> {
    result.gap_percent.map(|gap| gap.to_f64())
}

fn has_tie_ranges(comparison: &Comparison) -> bool {
    comparison
        .results
        .iter()
        .any(|result| result.tie_range.is_some())
}

/// The lowest and the highest start. With profits, the lowest is the worst.
fn tie_range(narrator: &Narrator<'_>, result: &RuleResult) -> Option<[Number; 2]> {
    let [best, worst] = result.tie_range?;
    let mut range = [narrator.total(best), narrator.total(worst)];
    if narrator.tableau.maximises() {
        range.reverse();
    }
    Some(range)
}

pub(crate) fn write_text(
    out: &mut dyn Write,
    files: &[ComparedFile],
    voice: Voice,
) -> io::Result<()> {
    let mut page = TextPage::new(out, voice);
    for file in files {
        let narrator = Narrator::new(&file.comparison.tableau, voice);
        let headline = headline(&file.comparison, &narrator);
        page.paragraph(&format!("{}: {headline}", file.name))?;
        if let Some(line) = conventions_line(file.comparison.conventions, voice.lang) {
            page.paragraph(&line)?;
        }
        page.table(&table(&file.comparison, &narrator))?;
        page.blank_line()?;
    }
    if let Some(first) = files.first() {
        page.paragraph(&legend(&first.comparison, voice))?;
    }
    // The means are about totals.
    let comparisons = files
        .iter()
        .map(|file| &file.comparison)
        .filter(|it| shortest_time(it).is_none());
    let with_plan = comparisons.clone().filter_map(optimum).count();
    if with_plan > 1 {
        let summary = Summary::of(comparisons);
        page.section(&say!(voice.lang, report_means_over, count = with_plan))?;
        page.table(&study::table(&summary, voice.lang, Margins::Hidden))?;
    }
    Ok(())
}

#[derive(Serialize)]
struct ComparedFileJson<'a> {
    file: &'a str,
    optimum: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    longest: Option<Exact>,
    conventions: ConventionsJson,
    methods: Vec<RuleResultJson>,
    notices: &'a [String],
}

#[derive(Serialize)]
struct RuleResultJson {
    method: &'static str,
    total: Exact,
    #[serde(skip_serializing_if = "Option::is_none")]
    longest: Option<Exact>,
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
    let mut answer = Vec::new();
    for file in files {
        let narrator = Narrator::new(&file.comparison.tableau, voice);
        let mut methods = Vec::new();
        for result in &file.comparison.results {
            methods.push(RuleResultJson {
                method: result.rule.name(),
                total: Exact(narrator.total(result.run.start_total)),
                longest: result.run.start_longest.map(|it| Exact(narrator.value(it))),
                gap_percent: result.gap_percent.map(Exact),
                pivots: result.run.pivots,
                computed: result.run.computed,
                tie_range: tie_range(&narrator, result).map(|range| range.map(Exact)),
            });
        }
        answer.push(ComparedFileJson {
            file: &file.name,
            optimum: optimum(&file.comparison).map(Exact),
            longest: shortest_time(&file.comparison).map(Exact),
            conventions: ConventionsJson(file.comparison.conventions),
            methods,
            notices: &file.notices,
        });
    }
    json::write(out, voice, &answer)
}
