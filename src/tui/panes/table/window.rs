//! All that the table knows of its data.

use crate::analysis::Verdict;
use crate::explain::{CellView, LineView};
use crate::model::{Cell, Line, Loop, Side, Sides, Sign};
use crate::tui::session::Session;

/// Figures for any cell or line that is asked for. Nothing here grows with the size of the problem, so a source
/// need not hold a tableau.
pub(super) trait Window {
    fn session(&self) -> &Session;

    fn size(&self) -> Sides<usize>;

    /// `min`, `max` or `time`, for the figures as they are shown.
    fn corner(&self) -> &'static str;

    /// Whether each cell has only one figure, as in the Hungarian method.
    fn is_matrix(&self) -> bool {
        false
    }

    /// Its cost, its amount, and the working.
    fn cell(&self, cell: Cell) -> CellView;

    /// Its name, its supply or demand, and its price.
    fn line(&self, line: Line) -> LineFigures;

    /// The most columns that an amount in this line can ever take.
    fn amount_width(&self, line: Line) -> usize;

    /// "Supply" or "Demand".
    fn amount_title(&self, side: Side) -> &str;

    /// The heading of the margin beside the rows, or under the columns.
    fn margin_title(&self, side: Side) -> Option<String>;

    /// The loop or path that is drawn through the cells.
    fn trail(&self) -> Option<&Loop>;

    /// The part that `cell` has in the loop of the cell under the cursor.
    fn cursor_corner(&self, cell: Cell) -> Option<CursorCorner>;
}

pub(super) struct LineFigures {
    pub view: LineView,
    /// What goes before the name.
    pub mark: &'static str,
    /// The columns to keep for it, whatever mark a later step gives the line.
    pub mark_width: usize,
    /// A penalty, a price, or a marginal value. It may be empty.
    pub margin: String,
    pub blame: Option<Blame>,
}

/// A line's part in the proof that no plan exists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blame {
    Stuck,
    Partner,
}

impl Blame {
    /// What goes before the line's name.
    pub(super) fn mark(self) -> &'static str {
        match self {
            Blame::Stuck => "! ",
            Blame::Partner => "• ",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum CursorCorner {
    /// A student has found it.
    Found,
    Signed(Sign),
    /// Its sign would be taken for one of the trail's.
    Unsigned,
}

pub(super) fn blame(session: &Session, line: Line) -> Option<Blame> {
    let Verdict::NoPlan(proof) = &session.solved()?.verdict else {
        return None;
    };
    if session.is_asking() {
        None
    } else if line.side == proof.side {
        proof.stuck.binary_search(&line).ok().map(|_| Blame::Stuck)
    } else {
        proof
            .partners
            .binary_search(&line)
            .ok()
            .map(|_| Blame::Partner)
    }
}

/// For [`Window::amount_width`].
pub(super) fn amount_width(session: &Session, line: Line) -> usize {
    let digits = session.tableau().amounts()[line].to_string().len();
    match session.problem().amount_scale as usize {
        0 => digits,
        // A digit before the point, and the point.
        decimals => digits.max(decimals + 1) + 1,
    }
}
