//! The sizes at which the table is drawn, and how many lines each gives to a row.

use ratatui::layout::Size;

use super::window::Window;
use crate::base::lang::{Label, label};
use crate::tui::draw::{Lettering, cells};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Zoom {
    /// Large figures, in cells that fill the screen.
    Projector,
    #[default]
    Normal,
    /// A line for each row, and one figure in each cell.
    Compact,
    /// The whole table, with only its shipments.
    Overview,
}

/// How high the table's parts are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Density {
    /// Lines inside a cell.
    pub inner: u16,
    /// A rule runs between rows.
    pub ruled: bool,
    /// A rule runs above the first row and below the last.
    pub framed: bool,
    /// Lines for the names of the columns.
    pub name_lines: u16,
    pub in_cells: Lettering,
    pub in_margins: Lettering,
}

const RULED: Density = Density {
    inner: 2,
    ruled: true,
    framed: true,
    name_lines: 1,
    in_cells: Lettering::Small,
    in_margins: Lettering::Small,
};
const UNRULED: Density = Density {
    ruled: false,
    ..RULED
};
const UNFRAMED: Density = Density {
    framed: false,
    ..UNRULED
};

/// A higher cell would only be blank.
const HIGHEST_CELL: u16 = 11;
/// About what the names and the figures beside the rows take.
const USUAL_MARGINS_WIDTH: u16 = 30;
/// A column is at least as wide as the first, and is not widened beyond the second for the sake of its name.
const COLUMN_NAME_WIDTHS: (u16, u16) = (6, 20);

impl Zoom {
    /// The next smaller, and then round again.
    pub(super) fn next(self) -> Zoom {
        match self {
            Zoom::Projector => Zoom::Normal,
            Zoom::Normal => Zoom::Compact,
            Zoom::Compact => Zoom::Overview,
            Zoom::Overview => Zoom::Projector,
        }
    }

    pub(super) fn description(self) -> Label {
        match self {
            Zoom::Projector => label!(screen_zoom_projector),
            Zoom::Normal => label!(screen_zoom_normal),
            Zoom::Compact => label!(screen_zoom_compact),
            Zoom::Overview => label!(screen_zoom_overview),
        }
    }

    /// Those at which every row fits `room`, from the roomiest to the densest.
    pub(super) fn densities(self, window: &dyn Window, room: Size) -> Vec<Density> {
        let rows = window.size().rows;
        let mut densities = Vec::new();
        for name_lines in (1..=name_lines(window, room)).rev() {
            for mut density in self.ladder(window, room) {
                density.name_lines = name_lines;
                if density.rows_in(room.height) < rows {
                    continue;
                }
                if self == Zoom::Projector {
                    let pitch = (room.height - density.overhead()) / cells(rows);
                    density.inner = (pitch - 1).min(HIGHEST_CELL);
                }
                densities.push(density);
            }
        }
        densities
    }

    /// For rows that do not all fit.
    pub(super) fn scrolling_density(self, window: &dyn Window, room: Size) -> Density {
        let density = match self {
            Zoom::Projector => large(window),
            Zoom::Normal if !window.is_matrix() => UNRULED,
            _ => Density {
                inner: 1,
                ..UNRULED
            },
        };
        let with_names = Density {
            name_lines: name_lines(window, room),
            ..density
        };
        if with_names.rows_in(room.height) > 0 {
            with_names
        } else {
            Density {
                framed: false,
                ..density
            }
        }
    }

    #[rustfmt::skip]
    fn ladder(self, window: &dyn Window, room: Size) -> Vec<Density> {
        let one_line = [Density { inner: 1, ..UNRULED }, Density { inner: 1, ..UNFRAMED }];
        match self {
            Zoom::Projector => vec![Density { in_margins: Lettering::Thin, ..large(window) }, large(window)],
            Zoom::Compact | Zoom::Overview => one_line.to_vec(),
            Zoom::Normal => {
                let mut ladder = vec![Density { inner: 5, ..RULED }, Density { inner: 3, ..RULED }];
                // No cell should be too high for its width.
                let widest_cell = room.width / cells(window.size().cols + 2);
                ladder.retain(|density| widest_cell >= 4 * density.inner);
                if window.is_matrix() {
                    ladder.push(Density { inner: 1, ..RULED });
                    ladder.extend(one_line);
                } else {
                    ladder.extend([RULED, UNRULED, UNFRAMED]);
                }
                ladder
            }
        }
    }
}

/// The lowest cells that hold large figures.
fn large(window: &dyn Window) -> Density {
    let figures = if window.is_matrix() { 1 } else { 2 };
    Density {
        inner: figures * Lettering::Thin.height(),
        in_cells: Lettering::Thin,
        ..RULED
    }
}

/// Names that are wider than their columns are likely to be get a second line.
fn name_lines(window: &dyn Window, room: Size) -> u16 {
    let (least, most) = COLUMN_NAME_WIDTHS;
    let share = room.width.saturating_sub(USUAL_MARGINS_WIDTH) / cells(window.size().cols);
    let longest = cells(window.session().whole_names().widest.cols);
    if longest > share.saturating_sub(1).clamp(least, most) {
        2
    } else {
        1
    }
}

/// The lines that `rows` take at the densest that still shows their working.
pub(crate) fn least_height(rows: usize) -> usize {
    usize::from(UNFRAMED.overhead()) + usize::from(UNFRAMED.pitch()) * rows
}

impl Density {
    /// The lines from one row to the next.
    pub(super) fn pitch(self) -> u16 {
        self.inner + u16::from(self.ruled)
    }

    /// The names, the frame, the demands and the margin under them.
    pub(super) fn overhead(self) -> u16 {
        self.name_lines + 2 * u16::from(self.framed) + 2 * self.in_margins.height()
            - u16::from(self.ruled)
    }

    pub(super) fn rows_in(self, height: u16) -> usize {
        (height.saturating_sub(self.overhead()) / self.pitch()).into()
    }

    /// How many figures a cell holds one above the other.
    pub(super) fn tiers(self) -> u16 {
        self.inner / self.in_cells.height()
    }

    /// Large amounts are told from the costs by their weight, and small ones by their brackets.
    pub(super) fn of_amounts(self) -> Lettering {
        match self.in_cells {
            Lettering::Small => Lettering::Small,
            Lettering::Thin | Lettering::Solid => Lettering::Solid,
        }
    }
}
