//! A tableau as shapes on a page, which HTML draws as SVG and LaTeX with TikZ. Lengths are in points, y downwards.

use crate::base::lang::{Lang, say};
use crate::base::text::{clipped, width};
use crate::explain::{CellView, LineView, Mark, Scene};
use crate::model::{Cell, Line, Side};

/// A generous width for one column of text at 10 points.
const LETTER: usize = 6;
const ROW_HEIGHT: usize = 34;
const TEXT_HEIGHT: usize = 16;
const LONGEST_NAME: usize = 24;

pub(super) type Spot = [usize; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ink {
    Plain,
    Faint,
    Amount,
    /// The next choice, and an index that improves.
    Accent,
    Trail,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

pub(super) enum Shape {
    /// A cell's box; `shade` is a light wash of that ink.
    Box {
        corner: Spot,
        size: Spot,
        shade: Option<Ink>,
    },
    /// `at` is halfway up the text.
    Text {
        at: Spot,
        anchor: Anchor,
        text: String,
        ink: Ink,
        bold: bool,
        small: bool,
    },
    Stroke {
        through: Vec<Spot>,
        ink: Ink,
    },
    /// A corner of the loop, in a ring.
    Sign {
        at: Spot,
        gains: bool,
    },
}

pub(super) struct Drawing {
    pub size: Spot,
    pub shapes: Vec<Shape>,
    origin: Spot,
    cell_width: usize,
}

pub(super) fn legend(lang: Lang) -> String {
    say!(
        lang,
        "A cell has its cost bottom right, its index or working top right, and its amount in brackets. * is the next \
         choice, ≈ ties with it, and × leaves. Grey cells are crossed out.",
        "Cada casilla lleva el coste abajo a la derecha, el índice o el cálculo arriba, y la cantidad entre corchetes. * es \
         la próxima elección, ≈ empata con ella y × sale. Las casillas grises están tachadas."
    )
}

fn name_of(view: &LineView) -> String {
    format!(
        "{}{}",
        clipped(&view.name, LONGEST_NAME),
        if view.labelled { " •" } else { "" }
    )
}

fn amount_of(view: &CellView) -> String {
    let mark = match view.mark {
        Some(Mark::Next) => "*",
        Some(Mark::Tied) => "≈",
        Some(Mark::Leaving) => "×",
        Some(Mark::Admissible) if view.amount.is_none() => "○",
        _ => "",
    };
    view.amount
        .map_or_else(String::new, |amount| format!("[{amount}]"))
        + mark
}

impl Drawing {
    pub(super) fn new(scene: &Scene<'_>) -> Self {
        let size = scene.narrator.tableau.size();
        let (lines, cells) = (
            size.per_line(|line| scene.line(line)),
            size.cells()
                .map(|cell| scene.cell(cell))
                .collect::<Vec<_>>(),
        );
        let widest = |texts: &mut dyn Iterator<Item = String>| {
            texts.map(|text| width(&text)).max().unwrap_or(0) * LETTER
        };
        let figures = |view: &LineView| {
            [Some(view.amount), view.margin]
                .into_iter()
                .flatten()
                .map(|figure| figure.to_string())
        };
        let titles = |side| {
            std::iter::once(scene.amount_title(side).to_owned()).chain(scene.margin_title(side))
        };
        let contents = cells.iter().flat_map(|view| {
            [
                format!("{} {}", amount_of(view), view.cost),
                view.note.clone().unwrap_or_default(),
            ]
        });
        let headings = lines
            .cols
            .iter()
            .flat_map(|view| figures(view).chain([name_of(view)]));
        let cell_width = (widest(&mut { contents }) + 24)
            .max(widest(&mut { headings }) + 6)
            .max(72);
        let origin = [
            widest(&mut lines.rows.iter().map(name_of).chain(titles(Side::Col))) + 10,
            TEXT_HEIGHT + 2,
        ];
        let margin_width =
            widest(&mut lines.rows.iter().flat_map(figures).chain(titles(Side::Row))) + 10;

        let [right, bottom] = [
            origin[0] + size.cols * cell_width,
            origin[1] + size.rows * ROW_HEIGHT,
        ];
        let extent = [
            right + 2 * margin_width + 2,
            bottom + titles(Side::Col).count() * TEXT_HEIGHT + 4,
        ];
        let mut drawing = Drawing {
            size: extent,
            shapes: Vec::new(),
            origin,
            cell_width,
        };
        size.cells()
            .zip(&cells)
            .for_each(|(cell, view)| drawing.cell_box(cell, view));
        for line in size.lines().filter(|&line| lines[line].covered) {
            let [x, y] = drawing.at(line.cell(0), [8, 17]);
            let through = line.side.pick(
                vec![[origin[0], y], [right, y]],
                vec![[x, origin[1]], [x, bottom]],
            );
            drawing.shapes.push(Shape::Stroke {
                through,
                ink: Ink::Trail,
            });
        }
        drawing.trail(scene);
        size.cells()
            .zip(&cells)
            .for_each(|(cell, view)| drawing.cell_text(cell, view));

        // Where the name, the amount and the margin of a line go; without a line, where their titles go.
        let spots = |side: Side, line: Option<Line>| match side {
            Side::Row => {
                let y = line.map_or(TEXT_HEIGHT / 2, |line| {
                    origin[1] + line.index * ROW_HEIGHT + ROW_HEIGHT / 2
                });
                [
                    ([2, y], Anchor::Start),
                    ([right + margin_width, y], Anchor::End),
                    ([right + 2 * margin_width, y], Anchor::End),
                ]
            }
            Side::Col => {
                let (x, anchor) = line.map_or((2, Anchor::Start), |line| {
                    (
                        origin[0] + line.index * cell_width + cell_width / 2,
                        Anchor::Middle,
                    )
                });
                [TEXT_HEIGHT / 2, bottom + 10, bottom + 10 + TEXT_HEIGHT].map(|y| ([x, y], anchor))
            }
        };
        for side in Side::BOTH {
            for (&(at, anchor), title) in spots(side, None)[1..].iter().zip(titles(side)) {
                drawing.text(at, anchor, title, Ink::Plain, true);
            }
            for line in size.lines_of(side) {
                let (view, [name, amount, margin]) = (&lines[line], spots(side, Some(line)));
                let ink = if view.crossed { Ink::Faint } else { Ink::Plain };
                drawing.text(name.0, name.1, name_of(view), ink, !view.crossed);
                drawing.text(amount.0, amount.1, view.amount.to_string(), ink, false);
                let figure = view
                    .margin
                    .filter(|_| scene.margin_title(side).is_some())
                    .map_or_else(String::new, |m| m.to_string());
                drawing.text(
                    margin.0,
                    margin.1,
                    figure,
                    if view.picked { Ink::Accent } else { ink },
                    view.picked,
                );
            }
        }
        drawing
    }

    fn at(&self, cell: Cell, [x, y]: Spot) -> Spot {
        [
            self.origin[0] + cell.col * self.cell_width + x,
            self.origin[1] + cell.row * ROW_HEIGHT + y,
        ]
    }

    fn text(&mut self, at: Spot, anchor: Anchor, text: String, ink: Ink, bold: bool) {
        if !text.is_empty() {
            self.shapes.push(Shape::Text {
                at,
                anchor,
                text,
                ink,
                bold,
                small: false,
            });
        }
    }

    fn cell_box(&mut self, cell: Cell, view: &CellView) {
        let shade = match view.mark {
            Some(Mark::Next) => Some(Ink::Accent),
            _ => view.crossed.then_some(Ink::Faint),
        };
        self.shapes.push(Shape::Box {
            corner: self.at(cell, [0, 0]),
            size: [self.cell_width, ROW_HEIGHT],
            shade,
        });
    }

    fn cell_text(&mut self, cell: Cell, view: &CellView) {
        let ink = if view.amount.is_some() {
            Ink::Amount
        } else {
            Ink::Accent
        };
        self.text(
            self.at(cell, [15, 25]),
            Anchor::Start,
            amount_of(view),
            ink,
            true,
        );
        let mut figure = |y, text, ink, bold, small| {
            let at = self.at(cell, [self.cell_width - 4, y]);
            self.shapes.push(Shape::Text {
                at,
                anchor: Anchor::End,
                text,
                ink,
                bold,
                small,
            });
        };
        let faded = view.crossed && view.amount.is_none() || view.note_leads;
        figure(
            25,
            view.cost.to_string(),
            if faded { Ink::Faint } else { Ink::Plain },
            false,
            view.note_leads,
        );
        match view.note.clone() {
            Some(note) if view.note_leads => figure(8, note, Ink::Plain, true, false),
            Some(note) if view.improves => figure(7, note, Ink::Accent, true, true),
            Some(note) => figure(7, note, Ink::Faint, false, true),
            None => {}
        }
    }

    /// The loop runs between a cell's two lines of text, left of its amount.
    fn trail(&mut self, scene: &Scene<'_>) {
        let Some(trail) = scene.trail() else { return };
        let corners: Vec<Spot> = trail
            .corners
            .iter()
            .map(|&cell| self.at(cell, [8, 15]))
            .collect();
        let through = corners
            .iter()
            .chain(corners.first().filter(|_| trail.closed))
            .copied()
            .collect();
        self.shapes.push(Shape::Stroke {
            through,
            ink: Ink::Trail,
        });
        self.shapes.extend(
            corners
                .into_iter()
                .enumerate()
                .map(|(position, at)| Shape::Sign {
                    at,
                    gains: position % 2 == 0,
                }),
        );
    }
}

impl Ink {
    pub(super) const ALL: [Ink; 5] = [Ink::Plain, Ink::Faint, Ink::Amount, Ink::Accent, Ink::Trail];

    pub(super) fn name(self) -> &'static str {
        ["plain", "faint", "amount", "accent", "trail"][self as usize]
    }

    /// Dark enough to print in grey.
    pub(super) fn hex(self) -> &'static str {
        ["1A1A1A", "6E6E6E", "0B6B3A", "B3261E", "1F5FBF"][self as usize]
    }
}
