//! The tableau: its rules, the loop, the cells and the margins, in that order.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::geometry::Geometry;
use super::pen::{Align, Pen, strip};
use super::sheet::{Blame, Sheet};
use super::theme;
use crate::base::text::{clipped, width};
use crate::explain::{CellView, LineView, Mark};
use crate::model::{Cell, Line, Side, Sign};
use crate::tui::cursor::{Clickable, Cursor};
use crate::tui::dialog::{Dialog, Prompt, Purpose};

pub(super) fn draw(sheet: &Sheet<'_>, geometry: &Geometry, pen: &mut Pen<'_>, area: Rect) {
    pen.within(area, |pen| {
        let mut grid = Grid {
            sheet,
            geometry,
            pen,
        };
        grid.rules();
        grid.covering_lines();
        grid.trail();
        for row in geometry.rows.clone() {
            geometry
                .cols
                .clone()
                .for_each(|col| grid.cell(Cell::new(row, col)));
        }
        grid.titles();
        geometry
            .rows
            .clone()
            .map(Line::row)
            .chain(geometry.cols.clone().map(Line::col))
            .for_each(|line| grid.margins(line));
        grid.underline_rows();
    });
}

struct Grid<'a, 'b> {
    sheet: &'a Sheet<'a>,
    geometry: &'a Geometry,
    pen: &'a mut Pen<'b>,
}

/// `name` cut to `columns`. Names often differ only at the end, so that is kept.
fn shortened(name: &str, columns: usize) -> String {
    let number = &name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
    let word = name
        .rsplit_once(' ')
        .map(|(_, word)| word)
        .filter(|word| 2 * width(word) < columns);
    let ending = word.unwrap_or(number);
    if width(name) <= columns || width(ending) + 2 > columns {
        return name.to_owned();
    }
    format!("{}{ending}", clipped(name, columns - width(ending)))
}

impl Grid<'_, '_> {
    fn rules(&mut self) {
        let (geometry, inside) = (self.geometry, self.geometry.inside());
        for &x in &geometry.rules {
            self.pen.fill(
                Rect {
                    x,
                    width: 1,
                    ..inside
                },
                '│',
                theme::FAINT,
            );
        }
        let between = geometry
            .rows
            .clone()
            .skip(1)
            .filter(|_| geometry.density.ruled);
        let between = between.map(|row| {
            (
                geometry.cell(Cell::new(row, geometry.cols.start)).y - 1,
                ['├', '┼', '┤'],
            )
        });
        let frame = [
            (inside.y - 1, ['┌', '┬', '┐']),
            (inside.bottom(), ['└', '┴', '┘']),
        ]
        .into_iter()
        .filter(|_| geometry.density.framed);
        for (y, [left, middle, right]) in between.chain(frame) {
            self.pen
                .fill(strip(inside.x, y, inside.width), '─', theme::FAINT);
            for &x in &geometry.rules {
                let glyph = if x < inside.x {
                    left
                } else if x < inside.right() {
                    middle
                } else {
                    right
                };
                self.pen.glyph(x, y, glyph, theme::FAINT);
            }
        }
        let (size, middle) = (
            self.sheet.size(),
            (inside.x + inside.width / 2, inside.y + inside.height / 2),
        );
        let beyond = [
            (geometry.rows.start > 0, (middle.0, inside.y - 1), '▲'),
            (
                geometry.rows.end < size.rows,
                (middle.0, inside.bottom()),
                '▼',
            ),
            (geometry.cols.start > 0, (inside.x - 1, middle.1), '◀'),
            (
                geometry.cols.end < size.cols,
                (inside.right(), middle.1),
                '▶',
            ),
        ];
        for (_, (x, y), arrow) in beyond.into_iter().filter(|edge| edge.0) {
            self.pen.glyph(x, y, arrow, theme::STRONG);
        }
    }

    /// Without rules between rows, an underline tells where one ends.
    fn underline_rows(&mut self) {
        let (geometry, inside) = (self.geometry, self.geometry.inside());
        let rows = geometry.rows.start..geometry.rows.end - usize::from(geometry.density.framed);
        for row in rows.filter(|_| !geometry.density.ruled) {
            let y = geometry.cell(Cell::new(row, geometry.cols.start)).bottom() - 1;
            self.pen
                .tint(strip(inside.x, y, inside.width), Style::new().underlined());
        }
    }

    /// A straight stroke, which shows as a crossing where it meets another. `glyphs` are level, upright, crossing.
    fn stroke(
        &mut self,
        from: (u16, u16),
        to: (u16, u16),
        [level, upright, crossing]: [char; 3],
        style: Style,
    ) {
        let (glyph, other) = if from.1 == to.1 {
            (level, upright)
        } else {
            (upright, level)
        };
        let area = Rect::new(
            from.0.min(to.0),
            from.1.min(to.1),
            from.0.abs_diff(to.0) + 1,
            from.1.abs_diff(to.1) + 1,
        );
        for at in area.intersection(self.geometry.inside()).positions() {
            let crosses = self.pen.glyph_at(at.x, at.y).starts_with([other, crossing]);
            self.pen
                .glyph(at.x, at.y, if crosses { crossing } else { glyph }, style);
        }
    }

    fn covering_lines(&mut self) {
        let (geometry, inside) = (self.geometry, self.geometry.inside());
        for line in geometry
            .rows
            .clone()
            .map(Line::row)
            .chain(geometry.cols.clone().map(Line::col))
        {
            if self.sheet.line(line).covered {
                let (x, y) = geometry.corner(line.cell(geometry.first()[line.side.other()]));
                let (from, to) = line.side.pick(
                    ((inside.x, y), (inside.right(), y)),
                    ((x, inside.y), (x, inside.bottom())),
                );
                self.stroke(from, to, ['═', '║', '╬'], theme::TRAIL);
            }
        }
    }

    fn trail(&mut self) {
        let Some(trail) = self.sheet.scene.trail() else {
            return;
        };
        let corners = trail
            .cells()
            .iter()
            .chain(trail.cells().first().filter(|_| trail.is_closed()));
        let turns: Vec<(u16, u16)> = corners.map(|&cell| self.geometry.corner(cell)).collect();
        for leg in turns.windows(2) {
            self.stroke(leg[0], leg[1], ['━', '┃', '╋'], theme::TRAIL);
        }
    }

    /// What is being typed for the figure at the cursor.
    fn typed(&self, place: Cursor) -> Option<&str> {
        match &self.sheet.app.dialog {
            Some(Dialog::Prompt(Prompt {
                purpose: Purpose::Figure(_) | Purpose::Fill(_) | Purpose::Name(_),
                input,
                fresh: false,
            })) => (self.sheet.app.cursor == place).then(|| input.value()),
            _ => None,
        }
    }

    /// Writes what the cursor can stand on. `reach` is the area in which a click selects it.
    fn field(
        &mut self,
        place: Cursor,
        (area, align): (Rect, Align),
        reach: Rect,
        text: &str,
        style: Style,
    ) {
        let text = self
            .typed(place)
            .map_or_else(|| shortened(text, area.width.into()), str::to_owned);
        let used = self.pen.place(area, align, &text, style);
        if self.sheet.app.cursor == place {
            let padded = strip(used.x.saturating_sub(1), used.y, used.width + 2);
            self.pen.restyle(padded.intersection(reach), theme::CURSOR);
        }
        self.pen.clickable(reach, Clickable::Place(place));
    }

    fn cell(&mut self, cell: Cell) {
        let (view, area, padding) = (
            self.sheet.cell(cell),
            self.geometry.cell(cell),
            self.geometry.padding,
        );
        // The first column inside a cell is the loop's lane.
        let text = Rect {
            x: area.x + padding + 1,
            width: area.width.saturating_sub(2 * padding + 1),
            ..area
        };
        let (top, bottom) = (
            strip(text.x, text.y, text.width),
            strip(text.x, text.bottom() - 1, text.width),
        );
        let on_cursor_loop = self
            .sheet
            .cursor_loop
            .as_ref()
            .and_then(|corners| corners.sign_of(cell));

        if let Some(note) = &view.note {
            let zero_to_assign = view.mark == Some(Mark::Admissible) && note == "0";
            let style = if view.improves {
                theme::ALERT
            } else if zero_to_assign {
                theme::CHOICE
            } else if view.note_leads {
                theme::STRONG
            } else {
                theme::WORKING
            };
            let used = self.pen.place(top, Align::Right, note, style);
            self.clear_strokes_beside(used, area);
        }
        let (x, y) = self.geometry.corner(cell);
        match (view.sign, on_cursor_loop) {
            (Some(sign), _) => {
                self.clear_strokes_beside(strip(x, y, 1), area);
                let style = match sign {
                    Sign::Plus => theme::AMOUNT,
                    Sign::Minus => theme::ALERT,
                };
                self.pen.glyph(x, y, sign.symbol(), style);
            }
            (None, Some(_)) if self.sheet.app.is_asking() => {
                self.pen.glyph(x, y, '◆', theme::TRAIL)
            }
            (None, Some(sign)) if self.sheet.scene.trail().is_none() => {
                self.pen.glyph(x, y, sign.symbol(), theme::TRAIL)
            }
            _ => {}
        }
        self.mend_short_strokes(area);
        self.amount_and_mark(&view, top, bottom);

        let forbidden = view.cost.holds_m() && view.amount.is_none();
        let style = if view.crossed && view.amount.is_none() || forbidden || view.note_leads {
            theme::FAINT
        } else {
            theme::PLAIN
        };
        let style = if on_cursor_loop.is_some() {
            style.patch(theme::TRAIL)
        } else {
            style
        };
        self.field(
            Cursor::Cell(cell),
            (bottom, Align::Right),
            area,
            &view.cost.to_string(),
            style,
        );
        if view.mark == Some(Mark::Next) {
            self.outline(area);
        }
    }

    /// Keeps a stroke from running into `text`, where it would pass for a minus.
    fn clear_strokes_beside(&mut self, text: Rect, cell: Rect) {
        for x in [text.x - 1, text.right()]
            .into_iter()
            .filter(|x| (cell.x..cell.right()).contains(x))
        {
            if self.pen.glyph_at(x, text.y).starts_with(['━', '═']) {
                self.pen.glyph(x, text.y, ' ', theme::PLAIN);
            }
        }
    }

    /// A stroke of one column would pass for a minus too. It is drawn on to its corner, or else left out.
    fn mend_short_strokes(&mut self, cell: Rect) {
        for x in (cell.x - 1).max(self.geometry.rules[0] + 1)..cell.right() {
            let [before, here, after] = [x - 1, x, x + 1].map(|x| self.pen.glyph_at(x, cell.y));
            if here != "━"
                || [before, after]
                    .iter()
                    .any(|glyph| glyph.starts_with(['━', '╋']))
            {
                continue;
            }
            if x < cell.x && (before, after) == (" ", " ") {
                self.pen.glyph(x + 1, cell.y, '━', theme::TRAIL);
            } else {
                self.pen
                    .glyph(x, cell.y, if x < cell.x { '│' } else { ' ' }, theme::FAINT);
            }
        }
    }

    fn amount_and_mark(&mut self, view: &CellView, top: Rect, bottom: Rect) {
        let mark = match view.mark {
            Some(Mark::Next) => Some(('*', theme::CHOICE)),
            Some(Mark::Tied) => Some(('≈', theme::CHOICE.not_bold())),
            Some(Mark::Leaving) => Some(('✗', theme::ALERT)),
            Some(Mark::Admissible) if view.amount.is_none() => {
                Some(('○', theme::CHOICE.not_bold()))
            }
            _ if view.crossed && view.amount.is_none() => Some(('·', theme::FAINT)),
            _ => None,
        };
        let slot = match self.geometry.density.inner {
            2 => Rect {
                width: bottom
                    .width
                    .saturating_sub(self.pen.measure(&view.cost.to_string()) + 1),
                ..bottom
            },
            lines => Rect {
                y: top.y + lines / 2,
                width: top.width.saturating_sub(1),
                ..top
            },
        };
        match (view.amount, mark) {
            (Some(amount), _) => {
                let style = if view.mark == Some(Mark::Leaving)
                    || view.cost.holds_m() && !amount.is_zero()
                {
                    theme::ALERT
                } else {
                    theme::AMOUNT
                };
                let used = self
                    .pen
                    .place(slot, Align::Centre, &format!("[{amount}]"), style);
                if let Some((glyph, style)) = mark {
                    // After the amount if there is room, else on the line above.
                    let at = if used.right() < slot.right() {
                        strip(used.right(), used.y, 1)
                    } else {
                        top
                    };
                    self.pen.glyph(at.x, at.y, glyph, style);
                }
            }
            (None, Some((glyph, style))) => self.pen.glyph(
                slot.x + slot.width.saturating_sub(1) / 2,
                slot.y,
                glyph,
                style,
            ),
            (None, None) => {}
        }
    }

    /// Colours the rules round a cell.
    fn outline(&mut self, area: Rect) {
        for at in Rect::new(area.x - 1, area.y - 1, area.width + 2, area.height + 2).positions() {
            let beside = (area.y..area.bottom()).contains(&at.y);
            if (beside || self.geometry.density.ruled)
                && self
                    .pen
                    .glyph_at(at.x, at.y)
                    .starts_with(|c| "─│┌┬┐├┼┤└┴┘".contains(c))
            {
                self.pen.restyle(strip(at.x, at.y, 1), theme::CHOICE);
            }
        }
    }

    fn titles(&mut self) {
        let Geometry {
            top,
            names,
            amounts,
            margins,
            ..
        } = *self.geometry;
        let (scene, below) = (&self.sheet.scene, self.geometry.demand_line());
        let corner = strip(names.0, top, names.1.saturating_sub(1));
        self.field(
            Cursor::Objective,
            (corner, Align::Left),
            corner,
            self.sheet.app.problem().objective.key(),
            theme::FAINT,
        );
        self.pen.place(
            strip(amounts.0, top, amounts.1),
            Align::Right,
            scene.amount_title(Side::Row),
            theme::FAINT,
        );
        self.pen.place(
            strip(names.0, below, names.1),
            Align::Left,
            scene.amount_title(Side::Col),
            theme::FAINT,
        );
        let [beside, under] =
            Side::BOTH.map(|side| self.sheet.margin_title(side).unwrap_or_default());
        self.pen.place(
            strip(margins.0, top, self.margin_room()),
            Align::Right,
            &beside,
            theme::WORKING,
        );
        self.pen.place(
            strip(names.0, below + 1, names.1),
            Align::Left,
            &under,
            theme::WORKING,
        );
    }

    /// The margin's figures end here, near the supplies unless they need more.
    fn margin_room(&self) -> u16 {
        let figures = self
            .geometry
            .rows
            .clone()
            .map(Line::row)
            .map(|line| self.sheet.margin(line, &self.sheet.line(line)));
        let widest = figures
            .chain(self.sheet.margin_title(Side::Row))
            .map(|text| self.pen.measure(&text))
            .max()
            .unwrap_or(0);
        (widest + 2)
            .max(5)
            .min(self.geometry.margins.1.saturating_sub(1))
    }

    fn heading_style(&self, line: Line, view: &LineView) -> Style {
        match self.sheet.blame(line) {
            Some(Blame::Stuck) => theme::ALERT,
            Some(Blame::Partner) => theme::CHOICE,
            None if view.crossed => theme::FAINT.crossed_out(),
            None if view.picked => theme::CHOICE,
            None if view.labelled || view.covered => theme::TRAIL,
            None => theme::STRONG,
        }
    }

    fn margins(&mut self, line: Line) {
        let (geometry, view) = (self.geometry, self.sheet.line(line));
        let cell = geometry.cell(line.cell(geometry.first()[line.side.other()]));
        let [name, amount, margin] = match line.side {
            Side::Row => {
                let y = cell.y + cell.height / 2;
                let Geometry {
                    names,
                    amounts,
                    margins,
                    ..
                } = *geometry;
                [
                    (strip(names.0, y, names.1.saturating_sub(1)), Align::Left),
                    (strip(amounts.0, y, amounts.1), Align::Right),
                    (strip(margins.0, y, self.margin_room()), Align::Right),
                ]
            }
            Side::Col => [
                geometry.top,
                geometry.demand_line(),
                geometry.demand_line() + 1,
            ]
            .map(|y| (strip(cell.x, y, cell.width), Align::Centre)),
        };
        let reach = |(area, _): (Rect, Align)| {
            line.side.pick(
                Rect {
                    y: cell.y,
                    height: cell.height,
                    ..area
                },
                area,
            )
        };
        self.field(
            Cursor::Name(line),
            name,
            reach(name),
            &self.sheet.heading(line, &view),
            self.heading_style(line, &view),
        );
        let style = if view.crossed {
            theme::FAINT
        } else {
            self.sheet
                .blame(line)
                .map_or(theme::PLAIN, |_| self.heading_style(line, &view))
        };
        self.field(
            Cursor::Amount(line),
            amount,
            reach(amount),
            &view.amount.to_string(),
            style,
        );

        let figure = self.sheet.margin(line, &view);
        let used = self.pen.place(
            margin.0,
            margin.1,
            &figure,
            if view.picked {
                theme::CHOICE
            } else {
                theme::WORKING
            },
        );
        if view.picked && !figure.is_empty() {
            self.pen.glyph(
                used.right() + line.side.pick(0, 1),
                used.y,
                line.side.pick('◀', '▲'),
                theme::CHOICE,
            );
        }
    }
}
