//! A drawing in the macros of `preamble.tex`.
//!
//! Those are TeX's own boxes and rules. TikZ takes milliseconds for a node, and a large solution has a million.
//! Changing colour or font is slow too, so the shapes that share them are drawn together, as a layer.

use std::collections::BTreeMap;

use super::escape::Escaper;
use crate::report::worked::drawing::Drawing;
use crate::report::worked::shape::{Anchor, Extent, Font, Ink, Label, Spot};

const RULING_WIDTH: f64 = 0.4;
const STROKE_WIDTH: f64 = 0.8;
/// From halfway up a figure down to its baseline.
const HALF_FIGURE: usize = 3;

/// `drawing`, at the top left of a picture of `extent`.
pub(super) fn picture(drawing: &Drawing, extent: Extent, escaper: &mut Escaper) -> String {
    let Extent { width, height } = extent;
    let mut out = format!("\\begin{{tableau}}{{{width}}}{{{height}}}\n");
    for ink in Ink::ALL {
        out += &layer(
            &format!("\\color{{{}!12}}", ink.name()),
            &shades(drawing, ink),
        );
    }
    out += &layer(r"\color{gray}", &rulings(drawing));
    out += &layer(r"\color{trail}", &trails(drawing));

    let mut by_style: BTreeMap<(Ink, Font), String> = BTreeMap::new();
    for label in &drawing.labels {
        *by_style.entry((label.ink, label.font)).or_default() += &text(label, escaper);
    }
    for ((ink, font), texts) in by_style {
        let font = match font {
            Font::Regular => "",
            Font::Bold => r"\bfseries\boldmath",
            Font::Small => r"\footnotesize",
            Font::SmallBold => r"\footnotesize\bfseries\boldmath",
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

fn shades(drawing: &Drawing, ink: Ink) -> String {
    let Extent { width, height } = drawing.cell;
    let mut out = String::new();
    for frame in &drawing.frames {
        if frame.shade == Some(ink) {
            let Spot { x, y } = frame.corner;
            out += &format!("\\Block{{{x}}}{{{y}}}{{{width}}}{{{height}}}\n");
        }
    }
    out
}

/// The lines between the cells, and around them.
fn rulings(drawing: &Drawing) -> String {
    let Spot { x: left, y: top } = drawing.origin;
    let right = left + drawing.size.cols * drawing.cell.width;
    let bottom = top + drawing.size.rows * drawing.cell.height;
    let mut out = String::new();
    for y in (top..=bottom).step_by(drawing.cell.height) {
        out += &rule(Spot { x: left, y }, Spot { x: right, y }, RULING_WIDTH);
    }
    for x in (left..=right).step_by(drawing.cell.width) {
        out += &rule(Spot { x, y: top }, Spot { x, y: bottom }, RULING_WIDTH);
    }
    out
}

fn trails(drawing: &Drawing) -> String {
    let mut out = String::new();
    for stroke in &drawing.strokes {
        for stretch in stroke.windows(2) {
            out += &rule(stretch[0], stretch[1], STROKE_WIDTH);
        }
    }
    for ring in &drawing.rings {
        let Spot { x, y } = ring.centre;
        let sign = if ring.gains { '+' } else { '-' };
        out += &format!("\\Ring{{{x}}}{{{y}}}{{{sign}}}\n");
    }
    out
}

/// A level or upright line.
fn rule(from: Spot, to: Spot, thickness: f64) -> String {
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
