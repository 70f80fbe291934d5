//! The worked solution as Markdown, with the pipe tables that GitHub and pandoc read.

use super::marks::{amount_in, mark_word};
use super::markup::Markup;
use crate::base::lang::{Lang, say};
use crate::explain::{CellView, LineView, Scene, SumList, Zero};
use crate::model::{Corner, Loop, Side, Sides, Sign};
use crate::report::Table;

pub(super) struct Markdown;

/// `text` with nothing left that Markdown would take for markup, a link or a formula.
fn escaped(text: &str) -> String {
    let mut out = String::new();
    let starts_a_list = text
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .starts_with(['.', ')', '-', '+', '=']);
    let mut in_lead = starts_a_list && text.contains(' ');
    for (at, c) in text.char_indices() {
        let begins_link =
            c == ':' && text[at..].starts_with("://") || c == '.' && text[..at].ends_with("www");
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            _ if "\\`*_[]|~#$@^{}".contains(c) || begins_link || in_lead && !c.is_ascii_digit() => {
                out.extend(['\\', c])
            }
            _ => out.push(c),
        }
        in_lead &= c.is_ascii_digit();
    }
    out
}

fn row(cells: &[String]) -> String {
    format!("| {} |\n", cells.join(" | "))
}

/// The row under a table's heading.
fn alignment_row(table: &Table) -> String {
    let mut out = "|".to_owned();
    for column in 0..table.rows()[0].len() {
        out += if table.is_left_aligned(column) {
            ":--|"
        } else {
            "--:|"
        };
    }
    out + "\n"
}

/// "20 **(10)** ⊖ *leaves*", or "7 [-4] ⊕ *enters*".
fn cell_text(scene: &Scene<'_>, view: &CellView) -> String {
    let mut parts = figures(scene, view);
    parts.extend(view.limits.clone());
    parts.extend(view.sign.map(|sign| match sign {
        Sign::Plus => "⊕".to_owned(),
        Sign::Minus => "⊖".to_owned(),
    }));
    parts.extend(mark_word(scene, view).map(|word| format!("*{word}*")));
    parts.join(" ")
}

fn figures(scene: &Scene<'_>, view: &CellView) -> Vec<String> {
    let cost = view.cost;
    let amount = amount_in(scene, view);
    let mut figures = vec![match amount {
        Some(amount) => match view.held_symbol() {
            Some(symbol) => format!("{cost} {amount}{symbol}"),
            None => format!("{cost} **({amount})**"),
        },
        None if view.zero == Some(Zero::Chosen) => format!("**\\[{cost}\\]**"),
        None if view.crossed => format!("~~{cost}~~"),
        None if view.ignored => format!("_{cost}_"),
        None => cost.to_string(),
    }];
    figures.extend(view.note.as_ref().map(|note| format!("\\[{note}\\]")));
    figures
}

fn line_name(view: &LineView) -> String {
    let mut name = escaped(view.name.trim());
    if view.crossed && !name.is_empty() {
        name = format!("~~{name}~~");
    }
    if view.ignored {
        name = format!("({name})");
    }
    if view.labelled {
        name += " •";
    }
    if view.covered {
        name += " ═";
    }
    name
}

fn margin(view: &LineView) -> String {
    match view.margin {
        Some(margin) if view.picked => format!("**{margin}**"),
        Some(margin) => margin.to_string(),
        None => String::new(),
    }
}

/// The cells, with the amounts and the margins beside and under them.
fn tableau_table(scene: &Scene<'_>) -> String {
    let size = scene.size();
    let lines = size.per_line(|line| scene.line(line));
    let beside = margins(scene, Side::Row, &lines.rows);

    let mut heading = vec![String::new()];
    heading.extend(lines.cols.iter().map(line_name));
    heading.extend(beside.iter().map(|margin| margin[0].clone()));
    let mut out = row(&heading);
    out += &format!("|{}\n", ":--|".repeat(heading.len()));

    for (line, view) in size.lines_of(Side::Row).zip(&lines.rows) {
        let mut texts = vec![line_name(view)];
        texts.extend(
            size.cells_of(line)
                .map(|cell| cell_text(scene, &scene.cell(cell))),
        );
        texts.extend(beside.iter().map(|margin| margin[line.index + 1].clone()));
        out += &row(&texts);
    }
    for mut texts in margins(scene, Side::Col, &lines.cols) {
        texts.resize(heading.len(), String::new());
        out += &row(&texts);
    }
    out
}

/// The amounts of a side and its penalties or prices, as far as it has them: a title, then a figure for each line.
fn margins(scene: &Scene<'_>, side: Side, lines: &[LineView]) -> Vec<Vec<String>> {
    let mut margins = Vec::new();
    if !scene.is_matrix() {
        let mut texts = vec![scene.amount_title(side).to_owned()];
        texts.extend(lines.iter().map(|view| view.amount.to_string()));
        margins.push(texts);
    }
    if let Some(title) = scene.margin_title(side) {
        let mut texts = vec![title];
        texts.extend(lines.iter().map(margin));
        margins.push(texts);
    }
    margins
}

/// A table cannot draw a loop or a path, so its corners are listed in their order.
fn trail_text(trail: &Loop, lang: Lang) -> String {
    let mut corners = Vec::new();
    for Corner { cell, sign } in trail.corners() {
        corners.push(format!(
            "{}({}, {})",
            sign.symbol(),
            cell.row + 1,
            cell.col + 1
        ));
    }
    let corners = corners.join(" ");
    if trail.is_closed() {
        say!(lang, worked_loop, corners)
    } else {
        say!(lang, worked_path, corners)
    }
}

fn sum_list(list: &SumList) -> String {
    let heading = [escaped(&list.cell_title), escaped(&list.sum_title)];
    let mut out = format!("\n{}|:--|:--|\n", row(&heading));
    for sum in &list.sums {
        let bold = if sum.improves { "**" } else { "" };
        let equation = format!("{} = {bold}{}{bold}", sum.terms, sum.result);
        out += &row(&[escaped(&sum.route), equation]);
    }
    out
}

impl Markup for Markdown {
    fn begin(&mut self, _: &str, _: Lang) -> String {
        String::new()
    }

    /// Markdown has no pages, but whatever prints it through HTML obeys this.
    fn new_page(&mut self) -> String {
        "\n<div style=\"page-break-after: always\"></div>\n\n".to_owned()
    }

    fn title(&mut self, text: &str) -> String {
        format!("# {}\n", escaped(text))
    }

    fn heading(&mut self, text: &str) -> String {
        format!("\n## {text}\n")
    }

    fn paragraph(&mut self, text: &str) -> String {
        format!("\n{}\n", escaped(text.trim_start()))
    }

    fn list(&mut self, items: &[String]) -> String {
        let mut out = "\n".to_owned();
        for item in items {
            out += &format!("- {}\n", escaped(item));
        }
        out
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, below: &str) -> String {
        let mut out = format!("\n### {caption}\n\n{}", tableau_table(scene));
        if let Some(trail) = scene.trail() {
            out += &format!("\n{}\n", trail_text(trail, scene.narrator.lang));
        }
        out + below
    }

    fn sums(&mut self, lists: &[SumList]) -> String {
        lists.iter().map(sum_list).collect()
    }

    fn table(&mut self, table: &Table, _: Sides<usize>) -> String {
        let mut out = "\n".to_owned();
        for (number, texts) in table.rows().iter().enumerate() {
            let cells: Vec<String> = texts.iter().map(|text| escaped(text)).collect();
            out += &row(&cells);
            if number == 0 {
                out += &alignment_row(table);
            }
        }
        out
    }

    fn end(&mut self) -> String {
        String::new()
    }

    fn legend_key(&self) -> &'static str {
        "markdown"
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_stay_text() {
        assert_eq!(
            super::escaped("1. <b>|*a*_ [x](http://e.org)"),
            "1\\. &lt;b&gt;\\|\\*a\\*\\_ \\[x\\](http\\://e.org)"
        );
        assert_eq!(super::escaped("-2.5"), "-2.5");
    }
}
