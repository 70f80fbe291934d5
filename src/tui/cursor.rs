//! Where the cursor is, and what the table keeps in view.

use crate::model::{Cell, Line, Side, Sides};

/// The coordinate of the names, which come before the first row and the first column.
const NAMES: isize = -1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cursor {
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
    /// The row and the column, where names are at [`NAMES`], and supplies and demands just past the cells.
    fn coordinates(self, size: Sides<usize>) -> Sides<isize> {
        Sides::from_fn(|side| match (self.line(side), self) {
            (Some(line), _) => line.index as isize,
            (None, Cursor::Amount(_)) => size[side] as isize,
            (None, Cursor::Title) if side == Side::Row => NAMES - 1,
            (None, _) => NAMES,
        })
    }

    /// The cursor `by` places further along `side`. Where there is nothing, it slides to the nearest place.
    pub(crate) fn moved(self, side: Side, by: isize, size: Sides<usize>) -> Cursor {
        let mut at = self.coordinates(size);
        let reaches_title = match side {
            Side::Row => at.rows == NAMES && by < 0,
            Side::Col => self == Cursor::Title,
        };
        if reaches_title {
            return Cursor::Title;
        }
        at[side] += by;
        let inside = Sides::from_fn(|side| (0..size[side] as isize).contains(&at[side]));
        let margin = match (inside.rows, inside.cols) {
            (true, true) => return Cursor::Cell(Cell::new(at.rows as usize, at.cols as usize)),
            _ if at.rows < 0 && at.cols < 0 => return Cursor::Objective,
            (true, false) => Side::Col,
            (false, true) => Side::Row,
            (false, false) => side,
        };
        let along = margin.other();
        let line = Line::new(along, at[along].clamp(0, size[along] as isize - 1) as usize);
        if at[margin] < 0 {
            Cursor::Name(line)
        } else {
            Cursor::Amount(line)
        }
    }

    /// The row or the column that the cursor is on.
    pub(crate) fn line(self, side: Side) -> Option<Line> {
        match self {
            Cursor::Cell(cell) => Some(cell.line(side)),
            Cursor::Name(line) | Cursor::Amount(line) => (line.side == side).then_some(line),
            Cursor::Title | Cursor::Objective => None,
        }
    }

    /// The nearest cursor whose row and column lie from `first` to `last`.
    pub(crate) fn within(self, first: Sides<usize>, last: Sides<usize>) -> Cursor {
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
pub(crate) enum Follow {
    /// The next step's cell. The cursor is carried along.
    #[default]
    Action,
    Cursor,
    /// Wherever the mouse wheel put it. The cursor is carried along.
    Nothing,
}
