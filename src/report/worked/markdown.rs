//! The worked solution as Markdown, with the pipe tables that GitHub and pandoc read.

use super::markup::Markup;
use crate::base::lang::{Lang, say};
use crate::explain::{CellView, LineView, Mark, Scene, Zero};
use crate::model::{Corner, Loop, Side, Sign};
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

fn cell_text(view: &CellView) -> String {
    let mut text = String::new();
    text += match view.sign {
        Some(Sign::Plus) => "⊕ ",
        Some(Sign::Minus) => "⊖ ",
        None => "",
    };
    text += match view.mark {
        Some(Mark::Next) => "\\* ",
        Some(Mark::Tied) => "≈ ",
        Some(Mark::Leaving) => "✗ ",
        Some(Mark::Admissible) => "○ ",
        None => "",
    };
    text += &match view.amount {
        Some(amount) => format!("**\\[{amount}\\]** {}", view.cost),
        None if view.zero == Some(Zero::Chosen) => format!("**{}**", escaped(&view.figure())),
        None if view.crossed => format!("~~{}~~", view.cost),
        None if view.ignored => format!("_{}_", view.cost),
        None => view.cost.to_string(),
    };
    if let Some(note) = &view.note {
        text += &format!(" ({note})");
    }
    text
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
    let row_margin = scene.margin_title(Side::Row);

    let mut heading = vec![String::new()];
    heading.extend(lines.cols.iter().map(line_name));
    if !scene.is_matrix() {
        heading.push(scene.amount_title(Side::Row).to_owned());
    }
    heading.extend(row_margin.clone());
    let mut out = row(&heading);
    out += &format!("|:--|{}\n", "--:|".repeat(heading.len() - 1));

    for (line, view) in size.lines_of(Side::Row).zip(&lines.rows) {
        let mut texts = vec![line_name(view)];
        texts.extend(size.cells_of(line).map(|cell| cell_text(&scene.cell(cell))));
        if !scene.is_matrix() {
            texts.push(view.amount.to_string());
        }
        if row_margin.is_some() {
            texts.push(margin(view));
        }
        out += &row(&texts);
    }

    if !scene.is_matrix() {
        let mut demands = vec![scene.amount_title(Side::Col).to_owned()];
        demands.extend(lines.cols.iter().map(|view| view.amount.to_string()));
        demands.resize(heading.len(), String::new());
        out += &row(&demands);
    }
    if let Some(title) = scene.margin_title(Side::Col) {
        let mut margins = vec![title];
        margins.extend(lines.cols.iter().map(margin));
        margins.resize(heading.len(), String::new());
        out += &row(&margins);
    }
    out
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

impl Markup for Markdown {
    fn begin(&mut self, title: &str, _: Lang) -> String {
        format!("# {}\n", escaped(title))
    }

    fn heading(&mut self, text: &str) -> String {
        format!("\n## {text}\n")
    }

    fn paragraph(&mut self, text: &str) -> String {
        format!("\n{}\n", escaped(text.trim_start()))
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String {
        let mut out = format!("\n### {caption}\n\n{}", tableau_table(scene));
        if let Some(trail) = scene.trail() {
            out += &format!("\n{}\n", trail_text(trail, scene.narrator.lang));
        }
        out + &self.paragraphs(texts)
    }

    fn table(&mut self, table: &Table) -> String {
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

    fn legend(&self, method: &str, lang: Lang) -> String {
        say!(lang, worked_legend_markdown, method)
    }

    fn matrix_legend(&self, lang: Lang) -> String {
        say!(lang, hungarian_legend_markdown)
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
