//! The worked solution as a LaTeX document for pdflatex.

use super::Markup;
use super::drawing::{Anchor, Drawing, Ink, Shape, legend};
use crate::base::ascii::folded;
use crate::base::lang::{Lang, Phrase, phrase};
use crate::explain::Scene;
use crate::report::Table;

const PREAMBLE: &str = r"\documentclass[10pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=22mm]{geometry}
\usepackage{graphicx,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\raggedright
\interlinepenalty=10000
\renewcommand{\arraystretch}{1.25}
\tikzset{every node/.style={inner sep=0pt, text height=7pt, text depth=1pt}}
% A table keeps its size unless the page is too small for it.
\newsavebox{\tableaubox}
\newenvironment{tableau}{\begin{fitted}\begin{tikzpicture}[x=1pt, y=-1pt]}{\end{tikzpicture}\end{fitted}\nopagebreak}
\newenvironment{fitted}
  {\begin{lrbox}{\tableaubox}}
  {\end{lrbox}%
   \ifdim\wd\tableaubox>\linewidth\sbox{\tableaubox}{\resizebox{\linewidth}{!}{\usebox{\tableaubox}}}\fi
   \ifdim\ht\tableaubox>.8\textheight\sbox{\tableaubox}{\resizebox{!}{.8\textheight}{\usebox{\tableaubox}}}\fi
   \usebox{\tableaubox}\par}
";

const ROWS_PER_PAGE: usize = 36;

#[derive(Default)]
pub(super) struct Latex {
    /// A letter that pdflatex has no glyph for was written in Latin letters.
    transliterated: bool,
}

/// The letters beyond ASCII that LaTeX's T1 encoding is set up for.
fn is_in_t1(c: char) -> bool {
    matches!(
        c,
        '¡' | '¿' | 'ª' | 'º' | '£' | '€' | '°' | '\u{c0}'..='\u{17e}'
    ) && !"ĦħĸĿŀŉŦŧ".contains(c)
}

impl Latex {
    fn escaped(&mut self, text: &str) -> String {
        let mut out = String::new();
        let mut letters = text.chars().peekable();
        while let Some(c) = letters.next() {
            match c {
                '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
                // After `\\`, a bracket or a star would be read as an argument; the others form ligatures.
                '[' | ']' | '*' => out.extend(['{', c, '}']),
                '-' if letters
                    .peek()
                    .is_some_and(|next| next.is_ascii_digit() || *next == ' ')
                    && !out.ends_with(char::is_alphanumeric) =>
                {
                    out += "$-$"
                }
                '-' | ',' | '\'' if letters.peek() == Some(&c) => out.extend([c, '{', '}']),
                _ => match command(c) {
                    Some(command) => out += command,
                    None if c.is_ascii() || is_in_t1(c) => out.push(c),
                    None => {
                        self.transliterated = true;
                        out += &self.escaped(&folded(&c.to_string()));
                    }
                },
            }
        }
        out
    }

    fn tikz(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Box {
                corner: [x, y],
                size: [width, height],
                shade,
            } => {
                let fill =
                    shade.map_or_else(String::new, |ink| format!(", fill={}!12", ink.name()));
                format!("\\draw[gray{fill}] ({x},{y}) rectangle +({width},{height});\n")
            }
            Shape::Text {
                at: [x, y],
                anchor,
                text,
                ink,
                bold,
                small,
            } => {
                let anchor = match anchor {
                    Anchor::Start => "west",
                    Anchor::Middle => "center",
                    Anchor::End => "east",
                };
                let font = [
                    if *bold { "\\bfseries\\boldmath " } else { "" },
                    if *small { "\\footnotesize " } else { "" },
                ]
                .concat();
                // \boldmath leaves code to run after its group, which TikZ would take for part of the path.
                format!(
                    "\\node[anchor={anchor}, {}] at ({x},{y}) {{{{{font}{}}}}};\n",
                    ink.name(),
                    self.escaped(text)
                )
            }
            Shape::Stroke { through, ink } => {
                let points: Vec<String> =
                    through.iter().map(|[x, y]| format!("({x},{y})")).collect();
                format!("\\draw[{}, thick] {};\n", ink.name(), points.join(" -- "))
            }
            Shape::Sign { at: [x, y], gains } => format!(
                "\\draw[trail, fill=white] ({x},{y}) circle (5) +(-3,0) -- +(3,0){};\n",
                if *gains { " +(0,-3) -- +(0,3)" } else { "" }
            ),
        }
    }
}

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '"' => r"\textquotedbl{}",
        '`' => r"\textasciigrave{}",
        '→' => r"$\to$",
        'θ' => r"$\theta$",
        '×' => r"$\times$",
        '−' => "$-$",
        '≈' => r"$\approx$",
        '•' => r"\textbullet{}",
        '○' => r"$\circ$",
        '✓' => r"$\surd$",
        '…' => r"\dots{}",
        _ => return None,
    })
}

impl Markup for Latex {
    fn begin(&mut self, title: &str, _: Lang) -> String {
        let inks = Ink::ALL
            .map(|ink| format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", ink.name(), ink.hex()))
            .concat();
        format!(
            "{PREAMBLE}{inks}\\begin{{document}}\n{{\\LARGE\\bfseries {}\\par}}\n",
            self.escaped(title)
        )
    }

    fn heading(&mut self, text: &str) -> String {
        format!("\n\\section*{{{}}}\n", self.escaped(text))
    }

    fn paragraph(&mut self, text: &str) -> String {
        format!("\n{}\n", self.escaped(text))
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String {
        let shapes: String = Drawing::new(scene)
            .shapes
            .iter()
            .map(|shape| self.tikz(shape))
            .collect();
        let (caption, text) = (self.escaped(caption), self.paragraphs(texts));
        format!(
            "\n\\subsubsection*{{{caption}}}\n\\begin{{tableau}}\n{shapes}\\end{{tableau}}\n{text}"
        )
    }

    fn table(&mut self, table: &Table) -> String {
        let columns: String = (0..table.rows()[0].len())
            .map(|column| {
                if table.is_left_aligned(column) {
                    'l'
                } else {
                    'r'
                }
            })
            .collect();
        let line = |cells: &Vec<String>| {
            cells
                .iter()
                .map(|text| self.escaped(text))
                .collect::<Vec<_>>()
                .join(" & ")
                + " \\\\\n"
        };
        let lines: Vec<String> = table.rows().iter().map(line).collect();
        // longtable would need a second run of pdflatex to line its columns up.
        let part = |rows: &[String]| {
            format!(
                "\n\\begin{{fitted}}\\begin{{tabular}}[b]{{{columns}}}\n{}\\hline\n{}\\end{{tabular}}\\end{{fitted}}\n",
                lines[0],
                rows.concat()
            )
        };
        lines[1..].chunks(ROWS_PER_PAGE).map(part).collect()
    }

    fn end(&mut self) -> String {
        "\n\\end{document}\n".to_owned()
    }

    fn legend(&self, lang: Lang) -> String {
        legend(lang)
    }

    fn notice(&self) -> Option<Phrase> {
        self.transliterated.then(|| {
            phrase!(
                "pdflatex lacks some letters of the names, so they are written in Latin letters; HTML keeps them",
                "pdflatex no tiene algunas letras de los nombres, que van en letras latinas; HTML las conserva"
            )
        })
    }
}
