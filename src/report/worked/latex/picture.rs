//! A drawing in the macros of `preamble.tex`.
//!
//! Those are TeX's own boxes and rules. TikZ takes milliseconds for a node, and a large solution has a million.
//! Changing colour or font is slow too, so the shapes that share them are drawn together, as a layer.

use std::collections::BTreeMap;

use super::escape::Escaper;
use crate::report::worked::drawing::{Anchor, Drawing, Extent, Font, Ink, Label, Pen, Spot};

/// From halfway up a figure down to its baseline.
const HALF_FIGURE: usize = 3;

/// `drawing`, at the top left of a picture of `extent`.
pub(super) fn picture(drawing: &Drawing, extent: Extent, escaper: &mut Escaper) -> String {
    let Extent { width, height } = extent;
    let mut out = format!("\\begin{{tableau}}{{{width}}}{{{height}}}\n");
    for ink in Ink::ALL {
        let tint = format!("\\color{{{}!12}}", ink.name());
        out += &layer(&tint, &washes(drawing, ink));
    }
    for ink in Ink::ALL {
        let colour = format!("\\color{{{}}}", ink.name());
        out += &layer(&colour, &strokes(drawing, ink));
    }
    out += &layer(r"\color{trail}", &rings(drawing));

    let mut by_style: BTreeMap<(Ink, Font), String> = BTreeMap::new();
    for label in &drawing.labels {
        *by_style.entry((label.ink, label.font)).or_default() += &text(label, escaper);
    }
    for ((ink, font), texts) in by_style {
        let font = match font {
            Font::Regular => "",
            Font::Bold => r"\bfseries\boldmath",
            Font::Large => r"\large",
            Font::LargeBold => r"\large\bfseries\boldmath",
            Font::SmallItalic => r"\footnotesize\itshape",
        };
        out += &layer(&format!("\\color{{{}}}{font}", ink.name()), &texts);
    }
    out + "\\end{tableau}\n"
}

fn layer(style: &str, shapes: &str) -> String {
    if shapes.is_empty() {
        return String::new();
    }
    format!("\\Layer{{{style}}}{{\n{shapes}}}\n")
}

fn washes(drawing: &Drawing, ink: Ink) -> String {
    let mut out = String::new();
    for wash in drawing.washes.iter().filter(|wash| wash.ink == ink) {
        let Spot { x, y } = wash.corner;
        let Extent { width, height } = wash.extent;
        out += &format!("\\Block{{{x}}}{{{y}}}{{{width}}}{{{height}}}\n");
    }
    out
}

fn strokes(drawing: &Drawing, ink: Ink) -> String {
    let mut out = String::new();
    for stroke in drawing.strokes.iter().filter(|stroke| stroke.ink == ink) {
        for stretch in stroke.through.windows(2) {
            out += &rule(stretch[0], stretch[1], stroke.pen);
        }
    }
    out
}

fn rings(drawing: &Drawing) -> String {
    let mut out = String::new();
    for ring in &drawing.rings {
        let Spot { x, y } = ring.centre;
        let sign = if ring.gains { '+' } else { '-' };
        out += &format!("\\Ring{{{x}}}{{{y}}}{{{sign}}}\n");
    }
    out
}

/// A level or upright line.
fn rule(from: Spot, to: Spot, pen: Pen) -> String {
    let thickness = pen.width();
    let x = from.x.min(to.x) as f64 - thickness / 2.0;
    let y = from.y.min(to.y) as f64 - thickness / 2.0;
    let width = from.x.abs_diff(to.x) as f64 + thickness;
    let height = from.y.abs_diff(to.y) as f64 + thickness;
    format!("\\Block{{{x:.1}}}{{{y:.1}}}{{{width:.1}}}{{{height:.1}}}\n")
}

fn text(label: &Label, escaper: &mut Escaper) -> String {
    let command = match label.anchor {
        Anchor::Start => "Left",
        Anchor::Middle => "Centre",
        Anchor::End => "Right",
    };
    let mut text = escaper.escaped(&label.text);
    if let Some(room) = label.room {
        text = format!("\\Within{{{room}}}{{{text}}}");
    }
    let baseline = label.at.y + HALF_FIGURE;
    format!("\\{command}{{{}}}{{{baseline}}}{{{text}}}\n", label.at.x)
}
