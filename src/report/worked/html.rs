//! The worked solution as one HTML file that needs nothing else and prints well.

use super::drawing::{self, Drawing};
use super::markup::Markup;
use super::shape::{Anchor, Extent, Font, Frame, Ink, Label, Ring, Spot};
use crate::base::lang::{Lang, say};
use crate::explain::Scene;
use crate::report::Table;

pub(super) struct Html;

const STYLE: &str = "\
body { font: 11pt/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 46em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.7em; margin-bottom: .3em }
h2 { font-size: 1.25em; border-bottom: 1px solid #bbb; margin-top: 1.6em; break-after: avoid }
h3 { font-size: 1em; margin: 1.3em 0 .3em }
section, tr { break-inside: avoid }
section p { margin: .3em 0 }
svg { display: block; max-width: 100%; height: auto; font-size: 10px }
svg text { fill: currentColor; dominant-baseline: central }
svg rect { fill: none; stroke: #888; stroke-width: .5 }
svg rect[class] { fill: currentColor; fill-opacity: .12 }
svg polyline { fill: none; stroke: currentColor; stroke-width: 1.2 }
svg circle { fill: #fff; stroke: currentColor }
.bold { font-weight: 600 }
.small { font-size: 8.5px }
table { border-collapse: collapse }
th, td { padding: .15em .8em; text-align: right; border-bottom: 1px solid #ddd }
.left { text-align: left }
@page { margin: 18mm }
@media print { body { margin: 0; max-width: none; font-size: 10pt } }
";

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

fn svg(drawing: &Drawing) -> String {
    let mut out = String::new();
    for frame in &drawing.frames {
        out += &svg_frame(frame, drawing.cell);
    }
    for stroke in &drawing.strokes {
        out += &svg_stroke(stroke);
    }
    for ring in &drawing.rings {
        out += &svg_ring(ring);
    }
    for label in &drawing.labels {
        out += &svg_label(label);
    }
    out
}

fn svg_frame(frame: &Frame, Extent { width, height }: Extent) -> String {
    let Spot { x, y } = frame.corner;
    let class = match frame.shade {
        Some(ink) => format!(" class=\"{}\"", ink.name()),
        None => String::new(),
    };
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"{class}/>\n")
}

fn svg_stroke(through: &[Spot]) -> String {
    let points: Vec<String> = through
        .iter()
        .map(|Spot { x, y }| format!("{x},{y}"))
        .collect();
    format!(
        "<polyline points=\"{}\" class=\"trail\"/>\n",
        points.join(" ")
    )
}

fn svg_ring(ring: &Ring) -> String {
    let Spot { x, y } = ring.centre;
    let sign = if ring.gains { "+" } else { "−" };
    format!(
        "<g class=\"trail bold\"><circle cx=\"{x}\" cy=\"{y}\" r=\"5\"/>\
         <text x=\"{x}\" y=\"{y}\" text-anchor=\"middle\">{sign}</text></g>\n"
    )
}

fn svg_label(label: &Label) -> String {
    let Spot { x, y } = label.at;
    let anchor = match label.anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    let ink = label.ink.name();
    let font = match label.font {
        Font::Regular => "",
        Font::Bold => " bold",
        Font::Small => " small",
        Font::SmallBold => " bold small",
    };
    let text = escaped(&label.text);
    format!(
        "<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" class=\"{ink}{font}\">{text}</text>\n"
    )
}

impl Markup for Html {
    fn begin(&mut self, title: &str, lang: Lang) -> String {
        let title = escaped(title);
        let code = lang.code();
        let inks: String = Ink::ALL
            .map(|ink| format!(".{} {{ color: #{} }}\n", ink.name(), ink.hex()))
            .concat();
        format!(
            "<!DOCTYPE html>\n<html lang=\"{code}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}{inks}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
        )
    }

    fn heading(&mut self, text: &str) -> String {
        format!("<h2>{}</h2>\n", escaped(text))
    }

    fn paragraph(&mut self, text: &str) -> String {
        format!("<p>{}</p>\n", escaped(text))
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String {
        let drawing = drawing::whole(scene);
        let Extent { width, height } = drawing.extent;
        let caption = escaped(caption);
        let shapes = svg(&drawing);
        let text = self.paragraphs(texts);
        format!(
            "<section>\n<h3>{caption}</h3>\n<svg viewBox=\"0 0 {width} {height}\" width=\"{width}pt\" aria-label=\"{caption}\">\n\
             {shapes}</svg>\n{text}</section>\n"
        )
    }

    fn table(&mut self, table: &Table) -> String {
        let mut out = "<table>\n".to_owned();
        for (number, row) in table.rows().iter().enumerate() {
            let tag = if number == 0 { "th" } else { "td" };
            out += "<tr>";
            for (column, text) in row.iter().enumerate() {
                let class = if table.is_left_aligned(column) {
                    " class=\"left\""
                } else {
                    ""
                };
                out += &format!("<{tag}{class}>{}</{tag}>", escaped(text));
            }
            out += "</tr>\n";
        }
        out + "</table>\n"
    }

    fn end(&mut self) -> String {
        "</body>\n</html>\n".to_owned()
    }

    fn legend(&self, method: &str, lang: Lang) -> String {
        say!(lang, worked_legend_drawn, method)
    }
}
