//! A tableau, or a part of one, as shapes on a page. HTML and LaTeX both draw from this.

use std::ops::Range;

use super::exponent::with_exponents;
use super::shape::{Anchor, Extent, Font, Frame, Ink, Label, Ring, Spot};
use crate::base::text::{clipped, width};
use crate::explain::{CellView, LineView, Mark, Scene, Zero};
use crate::model::{Cell, Corner, Line, Side, Sides, Sign};

/// A generous width for one column of text at 10 points.
const LETTER: usize = 6;
const NARROWEST_CELL: usize = 72;
const ROW_HEIGHT: usize = 34;
const TEXT_HEIGHT: usize = 16;
/// The height of the destinations' names, over the cells.
const HEADING_HEIGHT: usize = TEXT_HEIGHT + 2;
const LONGEST_NAME: usize = 24;
/// Where a loop turns within a cell: between its two lines of text, left of its amount.
const LOOP_SPOT: Spot = Spot { x: 8, y: 15 };
/// Where the Hungarian method's covering lines cross a cell. They pass its figure, which stays legible.
const COVER_SPOT: Spot = Spot { x: 14, y: 27 };

/// The rows and the columns that one drawing shows.
type Window = Sides<Range<usize>>;

/// The shapes, in layers from the bottom up.
pub(super) struct Drawing {
    pub extent: Extent,
    /// The top left corner of the first cell.
    pub origin: Spot,
    pub cell: Extent,
    /// How many rows and columns are shown.
    pub size: Sides<usize>,
    pub frames: Vec<Frame>,
    /// Covering lines and the loop, each through its spots. Every stretch is level or upright.
    pub strokes: Vec<Vec<Spot>>,
    pub rings: Vec<Ring>,
    pub labels: Vec<Label>,
}

/// The whole tableau in one drawing.
pub(super) fn whole(scene: &Scene<'_>) -> Drawing {
    let size = scene.size();
    let window = Sides {
        rows: 0..size.rows,
        cols: 0..size.cols,
    };
    Canvas::draw(scene, Widths::of(scene), window)
}

/// The tableau in parts that fit `room`, left to right and then downwards. Each has its own names and margins.
pub(super) fn parts(scene: &Scene<'_>, room: Extent) -> Vec<Drawing> {
    let size = scene.size();
    let widths = Widths::of(scene);
    let most_rows = room.height.saturating_sub(height_around_cells(scene)) / ROW_HEIGHT;
    let most_cols = room.width.saturating_sub(widths.around_cells()) / widths.cell;
    let mut parts = Vec::new();
    for rows in even_ranges(size.rows, most_rows) {
        for cols in even_ranges(size.cols, most_cols) {
            let rows = rows.clone();
            parts.push(Canvas::draw(scene, widths, Sides { rows, cols }));
        }
    }
    parts
}

/// `0..count` in the fewest ranges of at most `most`, and at least 1, with lengths as even as can be.
fn even_ranges(count: usize, most: usize) -> Vec<Range<usize>> {
    let ranges = count.div_ceil(most.max(1));
    (0..ranges)
        .map(|number| count * number / ranges..count * (number + 1) / ranges)
        .collect()
}

/// The widths that the tableau's longest texts need.
#[derive(Clone, Copy)]
struct Widths {
    /// The sources' names, left of the cells.
    names: usize,
    cell: usize,
    /// Each of the two margins right of the cells.
    margin: usize,
}

impl Widths {
    fn of(scene: &Scene<'_>) -> Self {
        let size = scene.size();
        let mut names = widest(&titles(scene, Side::Col));
        let mut margin = widest(&titles(scene, Side::Row));
        for row in size.lines_of(Side::Row) {
            let view = scene.line(row);
            names = names.max(widest(&[name_of(&view)]));
            margin = margin.max(widest(&figures_of(&view)));
        }
        let mut heading = 0;
        for col in size.lines_of(Side::Col) {
            let view = scene.line(col);
            heading = heading.max(widest(&[name_of(&view)]));
            heading = heading.max(widest(&figures_of(&view)));
        }
        let mut contents = 0;
        for cell in size.cells() {
            let view = scene.cell(cell);
            let lower = format!("{} {}", amount_of(&view), view.cost);
            contents = contents.max(widest(&[lower, view.note.unwrap_or_default()]));
        }
        Widths {
            names: names + 10,
            cell: (contents + 24).max(heading + 6).max(NARROWEST_CELL),
            margin: margin + 10,
        }
    }

    fn around_cells(self) -> usize {
        self.names + 2 * self.margin + 2
    }
}

fn height_around_cells(scene: &Scene<'_>) -> usize {
    HEADING_HEIGHT + titles(scene, Side::Col).len() * TEXT_HEIGHT + 4
}

fn widest(texts: &[String]) -> usize {
    texts
        .iter()
        .map(|text| width(&with_exponents(text)))
        .max()
        .unwrap_or(0)
        * LETTER
}

/// The titles of a side's amounts and, if it has one, of its margin.
fn titles(scene: &Scene<'_>, side: Side) -> Vec<String> {
    let mut titles = Vec::new();
    if !scene.is_matrix() {
        titles.push(scene.amount_title(side).to_owned());
    }
    titles.extend(scene.margin_title(side));
    titles
}

fn figures_of(view: &LineView) -> Vec<String> {
    let mut figures = vec![view.amount.to_string()];
    figures.extend(view.margin.map(|margin| margin.to_string()));
    figures
}

fn name_of(view: &LineView) -> String {
    let bullet = if view.labelled { " •" } else { "" };
    let name = clipped(&view.name, LONGEST_NAME);
    if view.ignored {
        format!("({name})")
    } else {
        format!("{name}{bullet}")
    }
}

fn amount_of(view: &CellView) -> String {
    let mark = match view.mark {
        Some(Mark::Next) => "*",
        Some(Mark::Tied) => "≈",
        Some(Mark::Leaving) => "×",
        Some(Mark::Admissible) if view.amount.is_none() => "○",
        _ => "",
    };
    match view.amount {
        Some(amount) => format!("[{amount}]{mark}"),
        None => mark.to_owned(),
    }
}

/// Where a text goes.
#[derive(Clone, Copy)]
struct Slot {
    at: Spot,
    anchor: Anchor,
}

impl Slot {
    fn new(x: usize, y: usize, anchor: Anchor) -> Self {
        let at = Spot { x, y };
        Slot { at, anchor }
    }

    fn label(self, text: String, ink: Ink, font: Font) -> Label {
        Label {
            at: self.at,
            anchor: self.anchor,
            text: with_exponents(&text),
            ink,
            font,
            room: None,
        }
    }
}

/// Where the texts around the cells go, for one line or for the titles.
struct LineSlots {
    name: Slot,
    amount: Slot,
    margin: Slot,
}

/// A drawing under way.
struct Canvas<'a> {
    scene: &'a Scene<'a>,
    widths: Widths,
    window: Window,
    drawing: Drawing,
}

impl<'a> Canvas<'a> {
    fn draw(scene: &'a Scene<'a>, widths: Widths, window: Window) -> Drawing {
        let size = Sides {
            rows: window.rows.len(),
            cols: window.cols.len(),
        };
        let drawing = Drawing {
            extent: Extent {
                width: size.cols * widths.cell + widths.around_cells(),
                height: size.rows * ROW_HEIGHT + height_around_cells(scene),
            },
            origin: Spot {
                x: widths.names,
                y: HEADING_HEIGHT,
            },
            cell: Extent {
                width: widths.cell,
                height: ROW_HEIGHT,
            },
            size,
            frames: Vec::new(),
            strokes: Vec::new(),
            rings: Vec::new(),
            labels: Vec::new(),
        };
        let mut canvas = Canvas {
            scene,
            widths,
            window,
            drawing,
        };
        for row in canvas.window.rows.clone() {
            for col in canvas.window.cols.clone() {
                canvas.draw_cell(Cell { row, col });
            }
        }
        for side in Side::BOTH {
            canvas.draw_titles(side);
            for index in canvas.window[side].clone() {
                canvas.draw_line(Line { side, index });
            }
        }
        canvas.draw_trail();
        canvas.drawing
    }

    /// The bottom right corner of the last cell.
    fn end(&self) -> Spot {
        let Drawing { origin, size, .. } = self.drawing;
        Spot {
            x: origin.x + size.cols * self.widths.cell,
            y: origin.y + size.rows * ROW_HEIGHT,
        }
    }

    /// The coordinate `offset` into a line. A line outside the window gives the nearest edge of the cells.
    fn across(&self, line: Line, offset: usize) -> usize {
        let shown = &self.window[line.side];
        let origin = line.side.pick(self.drawing.origin.y, self.drawing.origin.x);
        let pitch = line.side.pick(ROW_HEIGHT, self.widths.cell);
        if line.index < shown.start {
            origin
        } else if line.index >= shown.end {
            origin + shown.len() * pitch
        } else {
            origin + (line.index - shown.start) * pitch + offset
        }
    }

    fn spot(&self, cell: Cell, offset: Spot) -> Spot {
        Spot {
            x: self.across(cell.line(Side::Col), offset.x),
            y: self.across(cell.line(Side::Row), offset.y),
        }
    }

    fn write(&mut self, label: Label) {
        if !label.text.is_empty() {
            self.drawing.labels.push(label);
        }
    }

    fn draw_cell(&mut self, cell: Cell) {
        let view = self.scene.cell(cell);
        let corner = self.spot(cell, Spot { x: 0, y: 0 });
        let shade = match view.mark {
            Some(Mark::Next) => Some(Ink::Accent),
            _ if view.crossed => Some(Ink::Faint),
            _ => None,
        };
        self.drawing.frames.push(Frame { corner, shade });

        if self.scene.is_matrix() {
            return self.draw_entry(corner, &view);
        }
        let ink = match view.amount {
            Some(_) => Ink::Amount,
            None => Ink::Accent,
        };
        let slot = Slot::new(corner.x + 15, corner.y + 25, Anchor::Start);
        self.write(slot.label(amount_of(&view), ink, Font::Bold));

        let right = corner.x + self.widths.cell - 4;
        let slot = Slot::new(right, corner.y + 25, Anchor::End);
        let cost = view.cost.to_string();
        self.write(if view.ignored || view.crossed && view.amount.is_none() {
            slot.label(cost, Ink::Faint, Font::Regular)
        } else {
            slot.label(cost, Ink::Plain, Font::Regular)
        });

        let Some(note) = view.note else { return };
        let small = Slot::new(right, corner.y + 7, Anchor::End);
        self.write(if view.improves {
            small.label(note, Ink::Accent, Font::SmallBold)
        } else {
            small.label(note, Ink::Faint, Font::Small)
        });
    }

    /// The one figure in a cell of the Hungarian method's matrix.
    fn draw_entry(&mut self, corner: Spot, view: &CellView) {
        let centre = corner.x + self.widths.cell / 2;
        let slot = Slot::new(centre, corner.y + ROW_HEIGHT / 2, Anchor::Middle);
        let text = format!("{}{}", view.figure(), amount_of(view));
        self.write(match view.zero {
            Some(Zero::Chosen) => slot.label(text, Ink::Amount, Font::Bold),
            Some(Zero::Free) => slot.label(text, Ink::Plain, Font::Bold),
            None => slot.label(text, Ink::Plain, Font::Regular),
        });
    }

    fn row_slots(&self, y: usize) -> LineSlots {
        let right = self.end().x;
        LineSlots {
            name: Slot::new(2, y, Anchor::Start),
            amount: Slot::new(right + self.widths.margin, y, Anchor::End),
            margin: Slot::new(right + 2 * self.widths.margin, y, Anchor::End),
        }
    }

    fn column_slots(&self, x: usize, anchor: Anchor) -> LineSlots {
        let below = self.end().y + 10;
        LineSlots {
            name: Slot::new(x, TEXT_HEIGHT / 2, anchor),
            amount: Slot::new(x, below, anchor),
            margin: Slot::new(x, below + TEXT_HEIGHT, anchor),
        }
    }

    fn draw_titles(&mut self, side: Side) {
        let slots = match side {
            Side::Row => self.row_slots(TEXT_HEIGHT / 2),
            Side::Col => self.column_slots(2, Anchor::Start),
        };
        let titles = titles(self.scene, side);
        for (slot, title) in [slots.amount, slots.margin].into_iter().zip(titles) {
            self.write(slot.label(title, Ink::Plain, Font::Bold));
        }
    }

    fn draw_line(&mut self, line: Line) {
        let view = self.scene.line(line);
        let slots = match line.side {
            Side::Row => self.row_slots(self.across(line, ROW_HEIGHT / 2)),
            Side::Col => self.column_slots(self.across(line, self.widths.cell / 2), Anchor::Middle),
        };
        let ink = if view.crossed || view.ignored {
            Ink::Faint
        } else {
            Ink::Plain
        };
        let font = if view.crossed {
            Font::Regular
        } else {
            Font::Bold
        };
        let mut name = slots.name.label(name_of(&view), ink, font);
        name.room = Some(line.side.pick(self.widths.names, self.widths.cell) - 4);
        self.write(name);
        let margin_slot = if self.scene.is_matrix() {
            slots.amount
        } else {
            let amount = view.amount.to_string();
            self.write(slots.amount.label(amount, ink, Font::Regular));
            slots.margin
        };
        if let Some(margin) = view.margin
            && self.scene.margin_title(line.side).is_some()
        {
            self.write(if view.picked {
                margin_slot.label(margin.to_string(), Ink::Accent, Font::Bold)
            } else {
                margin_slot.label(margin.to_string(), ink, Font::Regular)
            });
        }
        if view.covered {
            self.draw_cover(line);
        }
    }

    fn draw_cover(&mut self, line: Line) {
        let mut from = self.drawing.origin;
        let mut to = self.end();
        match line.side {
            Side::Row => {
                from.y = self.across(line, COVER_SPOT.y);
                to.y = from.y;
            }
            Side::Col => {
                from.x = self.across(line, COVER_SPOT.x);
                to.x = from.x;
            }
        }
        self.drawing.strokes.push(vec![from, to]);
    }

    /// Draws the stretches of the loop or path that lie on the window's lines. They stop at its edges.
    fn draw_trail(&mut self) {
        let Some(trail) = self.scene.trail() else {
            return;
        };
        let mut stops = trail.cells().to_vec();
        if trail.is_closed() {
            stops.extend(trail.cells().first());
        }
        let mut stroke: Vec<Spot> = Vec::new();
        for stretch in stops.windows(2) {
            let from = self.spot(stretch[0], LOOP_SPOT);
            let to = self.spot(stretch[1], LOOP_SPOT);
            let shown = if stretch[0].row == stretch[1].row {
                self.window.rows.contains(&stretch[0].row)
            } else {
                self.window.cols.contains(&stretch[0].col)
            };
            if !shown || from == to {
                continue;
            }
            if stroke.last() != Some(&from) {
                self.finish_stroke(stroke);
                stroke = vec![from];
            }
            stroke.push(to);
        }
        self.finish_stroke(stroke);

        for Corner { cell, sign } in trail.corners() {
            if self.window.rows.contains(&cell.row) && self.window.cols.contains(&cell.col) {
                self.drawing.rings.push(Ring {
                    centre: self.spot(cell, LOOP_SPOT),
                    gains: sign == Sign::Plus,
                });
            }
        }
    }

    fn finish_stroke(&mut self, stroke: Vec<Spot>) {
        if !stroke.is_empty() {
            self.drawing.strokes.push(stroke);
        }
    }
}
