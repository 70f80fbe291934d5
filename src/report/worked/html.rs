//! The worked solution as one HTML file that needs nothing else and prints well.

use super::drawing::{self, Anchor, Drawing, Extent, Font, Ink, Label, Ring, Spot, Stroke, Wash};
use super::figures::{typeset, with_minus_signs};
use super::markup::Markup;
use crate::base::lang::Lang;
use crate::explain::{Scene, SumList};
use crate::model::Sides;
use crate::report::Table;

pub(super) struct Html;

const STYLE: &str = include_str!("style.css");

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

fn svg(drawing: &Drawing) -> String {
    let mut out = String::new();
    for wash in &drawing.washes {
        out += &svg_wash(wash);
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

fn svg_wash(wash: &Wash) -> String {
    let Spot { x, y } = wash.corner;
    let Extent { width, height } = wash.extent;
    let ink = wash.ink.name();
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" class=\"{ink}\"/>\n")
}

fn svg_stroke(stroke: &Stroke) -> String {
    let spots = stroke.through.iter();
    let points: Vec<String> = spots.map(|Spot { x, y }| format!("{x},{y}")).collect();
    let points = points.join(" ");
    let width = stroke.pen.width();
    let ink = stroke.ink.name();
    format!("<polyline points=\"{points}\" stroke-width=\"{width}\" class=\"{ink}\"/>\n")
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
        Font::Large => " large",
        Font::LargeBold => " large bold",
        Font::SmallItalic => " mark",
    };
    let text = escaped(&label.text);
    format!(
        "<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" class=\"{ink}{font}\">{text}</text>\n"
    )
}

fn sum_list(list: &SumList) -> String {
    let cell_title = escaped(&list.cell_title);
    let sum_title = escaped(&with_minus_signs(&list.sum_title));
    let mut out =
        format!("<table>\n<tr><th>{cell_title}</th><th colspan=\"2\">{sum_title}</th></tr>\n");
    for sum in &list.sums {
        let route = escaped(&sum.route);
        let terms = escaped(&typeset(&sum.terms));
        let mut result = escaped(&typeset(&sum.result));
        if sum.improves {
            result = format!("<strong class=\"accent\">{result}</strong>");
        }
        out += &format!("<tr><td>{route}</td><td>{terms}</td><td>= {result}</td></tr>\n");
    }
    out + "</table>\n"
}

fn table_row(table: &Table, number: usize, body: Sides<usize>) -> String {
    let tag = if number == 0 { "th" } else { "td" };
    let mut out = "<tr>".to_owned();
    for (column, text) in table.rows()[number].iter().enumerate() {
        let mut classes = Vec::new();
        let mut text = escaped(text);
        if table.is_left_aligned(column) {
            classes.push("left");
        } else if number > 0 {
            text = with_minus_signs(&text);
        }
        if number == body.rows {
            classes.push("below");
        }
        if column == body.cols {
            classes.push("beside");
        }
        out += &if classes.is_empty() {
            format!("<{tag}>{text}</{tag}>")
        } else {
            format!("<{tag} class=\"{}\">{text}</{tag}>", classes.join(" "))
        };
    }
    out + "</tr>\n"
}

impl Markup for Html {
    fn begin(&mut self, name: &str, lang: Lang) -> String {
        let name = escaped(name);
        let code = lang.code();
        let inks: String = Ink::ALL
            .map(|ink| format!(".{} {{ color: #{} }}\n", ink.name(), ink.hex()))
            .concat();
        format!(
            "<!DOCTYPE html>\n<html lang=\"{code}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{name}</title>\n<style>\n{STYLE}{inks}</style>\n</head>\n<body>\n<article>\n"
        )
    }

    fn new_page(&mut self) -> String {
        "</article>\n<article>\n".to_owned()
    }

    fn title(&mut self, text: &str) -> String {
        format!("<h1>{}</h1>\n", escaped(text))
    }

    fn heading(&mut self, text: &str) -> String {
        format!("<h2>{}</h2>\n", escaped(text))
    }

    fn paragraph(&mut self, text: &str) -> String {
        format!("<p>{}</p>\n", escaped(&with_minus_signs(text)))
    }

    fn list(&mut self, items: &[String]) -> String {
        let mut out = "<ul>\n".to_owned();
        for item in items {
            out += &format!("<li>{}</li>\n", escaped(&with_minus_signs(item)));
        }
        out + "</ul>\n"
    }

    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, below: &str) -> String {
        let drawing = drawing::whole(scene);
        let Extent { width, height } = drawing.extent;
        let caption = escaped(caption);
        let shapes = svg(&drawing);
        format!(
            "<section>\n<h3>{caption}</h3>\n<svg viewBox=\"0 0 {width} {height}\" width=\"{width}pt\" aria-label=\"{caption}\">\n\
             {shapes}</svg>\n{below}</section>\n"
        )
    }

    fn sums(&mut self, lists: &[SumList]) -> String {
        let tables: String = lists.iter().map(sum_list).collect();
        format!("<div class=\"sums\">\n{tables}</div>\n")
    }

    fn table(&mut self, table: &Table, body: Sides<usize>) -> String {
        let mut out = "<table>\n".to_owned();
        for number in 0..table.rows().len() {
            out += &table_row(table, number, body);
        }
        out + "</table>\n"
    }

    fn end(&mut self) -> String {
        "</article>\n</body>\n</html>\n".to_owned()
    }

    fn legend_key(&self) -> &'static str {
        "drawn"
    }
}
