//! The worked solution as a LaTeX document for pdflatex.
//!
//! A table or a tableau shrinks to fit the page, but only so far. Beyond that it is cut into parts.

mod escape;
mod picture;
mod tabular;

use self::escape::Escaper;
use self::picture::picture;
use self::tabular::tabulars;
use super::drawing;
use super::exponent::with_exponents;
use super::markup::Markup;
use super::shape::{Extent, Ink};
use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::base::text::clipped;
use crate::explain::Scene;
use crate::report::Table;

const PREAMBLE: &str = include_str!("preamble.tex");

/// What fits the preamble's page, 472 by 573 points, when text of 10 points is shrunk to 6.
const ROOM: Extent = Extent {
    width: 786,
    height: 955,
};
/// A paragraph of up to this many bytes fits on the page of its tableau. A longer one may run over pages.
const SHORT_PARAGRAPH: usize = 600;
const LONGEST_TITLE: usize = 400;

#[derive(Default)]
pub(super) struct Latex {
    escaper: Escaper,
}

impl Markup for Latex {
    fn begin(&mut self, title: &str, _: Lang) -> String {
        let mut out = PREAMBLE.to_owned();
        for ink in Ink::ALL {
            out += &format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", ink.name(), ink.hex());
        }
        let title = self.escaper.in_known_letters(title);
        let title = self.escaper.escaped(&clipped(&title, LONGEST_TITLE));
        out + &format!("\\begin{{document}}\n{{\\LARGE\\bfseries {title}\\par}}\n")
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

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String {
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
        out + "\\nopagebreak\n" + &self.paragraphs(texts)
    }

    fn table(&mut self, table: &Table) -> String {
        tabulars(table, ROOM.width, &mut self.escaper)
    }

    fn end(&mut self) -> String {
        "\n\\end{document}\n".to_owned()
    }

    fn legend(&self, method: &str, lang: Lang) -> String {
        say!(lang, worked_legend_drawn, method)
    }

    fn notice(&self) -> Option<Phrase> {
        self.escaper
            .transliterated
            .then(|| phrase!(worked_transliterated))
    }
}
