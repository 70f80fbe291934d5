//! Where the cursor is, and which part of a large tableau is in view.

use ratatui::layout::{Position, Rect};

use crate::model::{Cell, Line, Side, Sides};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cursor {
    Title,
    /// The top left corner.
    Objective,
    Name(Line),
    Amount(Line),
    Cell(Cell),
}

impl Default for Cursor {
    fn default() -> Self {
        Cursor::Cell(Cell::default())
    }
}

impl Cursor {
    /// Row and column, where names are at -1, supplies and demands just past the cells, and the title above all.
    fn coordinates(self, size: Sides<usize>) -> Sides<isize> {
        let beside = |line: Line, across: isize| {
            Sides::from_fn(|side| {
                if side == line.side {
                    line.index as isize
                } else {
                    across
                }
            })
        };
        match self {
            Cursor::Title => Sides { rows: -2, cols: -1 },
            Cursor::Objective => Sides { rows: -1, cols: -1 },
            Cursor::Name(line) => beside(line, -1),
            Cursor::Amount(line) => beside(line, size[line.side.other()] as isize),
            Cursor::Cell(cell) => Sides {
                rows: cell.row as isize,
                cols: cell.col as isize,
            },
        }
    }

    /// The cursor `by` places further along `side`. Where there is nothing, it slides to the nearest place.
    pub(super) fn moved(self, side: Side, by: isize, size: Sides<usize>) -> Cursor {
        let mut at = self.coordinates(size);
        if side == Side::Row && at.rows == -1 && by < 0
            || self == Cursor::Title && side == Side::Col
        {
            return Cursor::Title;
        }
        at[side] += by;
        let at = Sides::from_fn(|side| at[side].clamp(-1, size[side] as isize));
        let inside = |side: Side| (0..size[side] as isize).contains(&at[side]);
        let nearest =
            |side: Side| Line::new(side, at[side].clamp(0, size[side] as isize - 1) as usize);
        let on_margin = |margin: Side| if at[margin] < 0 { Cursor::Name } else { Cursor::Amount }(nearest(margin.other()));
        match (inside(Side::Row), inside(Side::Col)) {
            (true, true) => Cursor::Cell(Cell::new(at.rows as usize, at.cols as usize)),
            (true, false) => on_margin(Side::Col),
            (false, true) => on_margin(Side::Row),
            _ if at.rows < 0 && at.cols < 0 => Cursor::Objective,
            _ => on_margin(side),
        }
    }

    /// The row or the column that the cursor is on.
    pub(super) fn line(self, side: Side) -> Option<Line> {
        match self {
            Cursor::Cell(cell) => Some(cell.line(side)),
            Cursor::Name(line) | Cursor::Amount(line) => (line.side == side).then_some(line),
            Cursor::Title | Cursor::Objective => None,
        }
    }

    /// The nearest cursor whose row and column lie from `first` to `last`.
    pub(super) fn within(self, first: Sides<usize>, last: Sides<usize>) -> Cursor {
        let clamp = |line: Line| {
            Line::new(
                line.side,
                line.index.min(last[line.side]).max(first[line.side]),
            )
        };
        match self {
            Cursor::Name(line) => Cursor::Name(clamp(line)),
            Cursor::Amount(line) => Cursor::Amount(clamp(line)),
            Cursor::Cell(cell) => {
                Cursor::Cell(clamp(cell.line(Side::Row)).cell(clamp(cell.line(Side::Col)).index))
            }
            Cursor::Title | Cursor::Objective => self,
        }
    }
}

/// What the view keeps on screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Follow {
    /// The next step's cell. The cursor is carried along.
    #[default]
    Action,
    Cursor,
    /// Wherever the mouse wheel put it. The cursor is carried along.
    Nothing,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Viewport {
    /// The first row and column in view.
    pub first: Sides<usize>,
    /// How many were in view when last drawn.
    pub shown: Sides<usize>,
    pub follow: Follow,
    /// What a click selects, as last drawn.
    pub targets: Vec<(Rect, Clickable)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Clickable {
    Place(Cursor),
    MenuRow(usize),
    /// The position after this many steps.
    Step(usize),
}

impl Viewport {
    /// What was drawn last lies on top.
    pub(super) fn target_at(&self, position: Position) -> Option<Clickable> {
        self.targets
            .iter()
            .rev()
            .find(|(area, _)| area.contains(position))
            .map(|target| target.1)
    }
}
