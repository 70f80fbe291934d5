//! The worked solution as a LaTeX document for pdflatex.
//!
//! A table or a tableau shrinks to fit the page, but only so far. Beyond that it is cut into parts.

mod escape;
mod picture;
mod sums;
mod tabular;

use self::escape::Escaper;
use self::picture::picture;
use self::sums::sum_lists;
use self::tabular::tabulars;
use super::drawing::{self, Extent, Ink};
use super::figures::with_exponents;
use super::markup::Markup;
use crate::base::lang::{Lang, Phrase, phrase};
use crate::base::text::clipped;
use crate::explain::{Scene, SumList};
use crate::model::Sides;
use crate::report::Table;

const PREAMBLE: &str = include_str!("preamble.tex");

/// What fits the preamble's page, 472 by 598 points, when text of 10 points is shrunk to 6.
const ROOM: Extent = Extent {
    width: 786,
    height: 996,
};
/// A paragraph of up to this many bytes fits on the page of its tableau. A longer one may run over pages.
const SHORT_PARAGRAPH: usize = 600;
const LONGEST_TITLE: usize = 400;

#[derive(Default)]
pub(super) struct Latex {
    escaper: Escaper,
}

impl Markup for Latex {
    fn begin(&mut self, _: &str, _: Lang) -> String {
        let mut out = PREAMBLE.to_owned();
        for ink in Ink::ALL {
            out += &format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", ink.name(), ink.hex());
        }
        out + "\\begin{document}\n"
    }

    fn new_page(&mut self) -> String {
        "\n\\clearpage\n".to_owned()
    }

    fn title(&mut self, text: &str) -> String {
        let title = self.escaper.in_known_letters(text);
        let title = self.escaper.escaped(&clipped(&title, LONGEST_TITLE));
        format!("{{\\LARGE\\bfseries {title}\\par}}\\medskip\n")
    }

    fn heading(&mut self, text: &str) -> String {
        format!("\n\\section*{{{}}}\n", self.escaper.escaped(text))
    }

    fn paragraph(&mut self, text: &str) -> String {
        let text = with_exponents(text);
        let source = self.escaper.escaped(&text);
        if text.len() <= SHORT_PARAGRAPH {
            return format!("\n{source}\n");
        }
        // TeX also limits the length of a line of source.
        let source = source.replace("; ", ";\n");
        format!("\n{{\\interlinepenalty=0 {source}\\par}}\n")
    }

    fn list(&mut self, items: &[String]) -> String {
        let mut out = "\n".to_owned();
        for item in items {
            out += &format!("\\Item{{{}}}\n", self.escaper.escaped(item));
        }
        out + "\\medskip\n"
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, below: &str) -> String {
        let parts = drawing::parts(scene, ROOM);
        // Parts of one extent are shrunk alike.
        let mut extent = parts[0].extent;
        for part in &parts {
            extent.width = extent.width.max(part.extent.width);
            extent.height = extent.height.max(part.extent.height);
        }
        let caption = self.escaper.escaped(caption);
        let mut out = String::new();
        for (number, part) in (1..).zip(&parts) {
            let counter = match parts.len() {
                1 => String::new(),
                count => format!(" \\textmd{{({number}/{count})}}"),
            };
            out += &format!("\n\\subsubsection*{{{caption}{counter}}}\n");
            out += &picture(part, extent, &mut self.escaper);
        }
        // After \filbreak, what follows moves to the next page unless it fits up to the next \filbreak.
        out + "\\nopagebreak\n" + below + "\\filbreak\n"
    }

    fn sums(&mut self, lists: &[SumList]) -> String {
        sum_lists(lists, &mut self.escaper)
    }

    fn table(&mut self, table: &Table, body: Sides<usize>) -> String {
        tabulars(table, body, ROOM.width, &mut self.escaper)
    }

    fn end(&mut self) -> String {
        "\n\\end{document}\n".to_owned()
    }

    fn legend_key(&self) -> &'static str {
        "drawn"
    }

    fn notice(&self) -> Option<Phrase> {
        self.escaper
            .transliterated
            .then(|| phrase!(worked_transliterated))
    }
}
