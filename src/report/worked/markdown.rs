//! The worked solution as Markdown, with the pipe tables that GitHub and pandoc read.

use super::Markup;
use crate::base::lang::{Lang, say};
use crate::explain::{CellView, LineView, Mark, Scene};
use crate::model::{Corner, Side, Sign};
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

fn row(cells: impl IntoIterator<Item = String>) -> String {
    format!(
        "| {} |\n",
        cells.into_iter().collect::<Vec<_>>().join(" | ")
    )
}

fn cell_text(view: &CellView) -> String {
    let sign = view
        .sign
        .map(|sign| if sign == Sign::Plus { "⊕" } else { "⊖" }.to_owned());
    let mark = view.mark.map(|mark| match mark {
        Mark::Next => "\\*",
        Mark::Tied => "≈",
        Mark::Leaving => "✗",
        Mark::Admissible => "○",
    });
    let amount = view.amount.map(|amount| format!("**\\[{amount}\\]**"));
    let cost = if view.crossed && view.amount.is_none() {
        format!("~~{}~~", view.cost)
    } else {
        view.cost.to_string()
    };
    let parts = [
        sign,
        mark.map(str::to_owned),
        amount,
        Some(cost),
        view.note.as_ref().map(|note| format!("({note})")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn line_name(view: &LineView) -> String {
    let name = escaped(view.name.trim());
    let name = if view.crossed && !name.is_empty() {
        format!("~~{name}~~")
    } else {
        name
    };
    name + if view.labelled { " •" } else { "" } + if view.covered { " ═" } else { "" }
}

fn margin(view: &LineView) -> String {
    view.margin.map_or_else(String::new, |margin| {
        if view.picked {
            format!("**{margin}**")
        } else {
            margin.to_string()
        }
    })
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
        let size = scene.narrator.tableau.size();
        let lines = size.per_line(|line| scene.line(line));
        let beside = scene.margin_title(Side::Row);
        let padding = || std::iter::repeat_n(String::new(), 1 + usize::from(beside.is_some()));
        let under = |title: &str, text: &dyn Fn(&LineView) -> String| {
            row(std::iter::once(title.to_owned())
                .chain(lines.cols.iter().map(text))
                .chain(padding()))
        };
        let mut out = format!("\n### {caption}\n\n");
        let headings = lines
            .cols
            .iter()
            .map(line_name)
            .chain([scene.amount_title(Side::Row).to_owned()])
            .chain(beside.clone());
        out += &row(std::iter::once(String::new()).chain(headings));
        out += &format!("|:--|{}\n", "--:|".repeat(size.cols + padding().count()));
        for (line, view) in size.lines_of(Side::Row).zip(&lines.rows) {
            let cells = size.cells_of(line).map(|cell| cell_text(&scene.cell(cell)));
            let margins = std::iter::once(view.amount.to_string())
                .chain(beside.as_ref().map(|_| margin(view)));
            out += &row(std::iter::once(line_name(view)).chain(cells).chain(margins));
        }
        out += &under(scene.amount_title(Side::Col), &|view| {
            view.amount.to_string()
        });
        out.extend(
            scene
                .margin_title(Side::Col)
                .map(|title| under(&title, &margin)),
        );
        if let Some(trail) = scene.trail() {
            let corner = |Corner { cell, sign }| {
                format!("{}({}, {})", sign.symbol(), cell.row + 1, cell.col + 1)
            };
            let lang = scene.narrator.lang;
            let kind = if trail.is_closed() {
                lang.pick("Loop", "Ciclo")
            } else {
                lang.pick("Path", "Camino")
            };
            out += &format!(
                "\n{kind}: {}\n",
                trail.corners().map(corner).collect::<Vec<_>>().join(" ")
            );
        }
        out + &self.paragraphs(texts)
    }

    fn table(&mut self, table: &Table) -> String {
        let mut rows = table
            .rows()
            .iter()
            .map(|cells| row(cells.iter().map(|text| escaped(text))));
        let heading = rows.next().unwrap_or_default();
        let rule = (0..table.rows()[0].len()).map(|column| {
            if table.is_left_aligned(column) {
                ":--|"
            } else {
                "--:|"
            }
        });
        format!(
            "\n{heading}|{}\n{}",
            rule.collect::<String>(),
            rows.collect::<String>()
        )
    }

    fn end(&mut self) -> String {
        String::new()
    }

    fn legend(&self, lang: Lang) -> String {
        say!(
            lang,
            "A cell reads [amount] cost (index or working). * is the next choice, ≈ ties with it, ⊕ and ⊖ are the \
             corners of a loop or a path, ✗ leaves, and ═ marks a covering line.",
            "Cada casilla se lee [cantidad] coste (índice o cálculo). * es la próxima elección, ≈ empata con ella, ⊕ y ⊖ \
             son las esquinas de un ciclo o camino, ✗ sale, y ═ marca una línea que cubre."
        )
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
