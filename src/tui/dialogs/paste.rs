//! Pasting cells from a spreadsheet, with or without a prompt open.

use std::cmp::Ordering::{Equal, Greater, Less};

use crate::base::lang::{Phrase, phrase, say};
use crate::base::progress::Progress;
use crate::formats::toml::{Document, Edit, Target};
use crate::formats::{self, ReadOptions, parse_pasted};
use crate::model::{Cell, Figure, Limits, Line, Sides};
use crate::tui::cursor::Cursor;
use crate::tui::session::{Revision, Session, sentences};

/// Puts a block of cells at the cursor. It may reach into the supplies and the demands.
pub(crate) fn at_cursor(session: &mut Session, text: &str) -> Result<(), Phrase> {
    let size = session.problem().size();
    let corner = match session.cursor {
        Cursor::Cell(cell) if size.holds(cell) => cell,
        Cursor::Amount(line) if line.index < size[line.side] => line.cell(size[line.side.other()]),
        Cursor::Objective | Cursor::Title => return as_problem(session, text),
        _ => return Err(phrase!(screen_paste_where)),
    };
    let block = parse_pasted(text)?;
    let figures = placed(&block, corner, size).ok_or_else(|| too_large(&block))?;
    let pasted = say!(session.lang(), screen_pasted, count = figures.len());
    session.revise(Revision::of_edit(pasted, Edit::Figures(figures)))
}

/// Puts a block of capacities or of minimums on the cells from that of `first` on. An empty cell is no limit.
pub(super) fn as_limits(session: &mut Session, first: Target, text: &str) -> Result<(), Phrase> {
    let (corner, limit_of, none): (_, fn(Cell) -> Target, _) = match first {
        Target::Capacity(cell) => (cell, Target::Capacity, Figure::Forbidden),
        Target::Minimum(cell) => (cell, Target::Minimum, Figure::ZERO),
        _ => return Err(phrase!(screen_number_or_nothing)),
    };
    let problem = session.problem();
    let block = parse_pasted(text)?;
    let mut figures = Vec::new();
    for (row, figures_of_row) in (corner.row..).zip(&block) {
        for (col, &pasted) in (corner.col..).zip(figures_of_row) {
            let cell = Cell::new(row, col);
            if !problem.size().holds(cell) {
                return Err(too_large(&block));
            }
            let figure = if pasted == Figure::Forbidden {
                none
            } else {
                pasted
            };
            // A cell that is no route has no limit to take away.
            if figure != none || problem.routes.limits(cell) != Limits::NONE {
                figures.push((limit_of(cell), figure));
            }
        }
    }
    let count: usize = block.iter().map(Vec::len).sum();
    let pasted = say!(session.lang(), screen_pasted, count);
    session.revise(Revision::of_edit(pasted, Edit::Figures(figures)))
}

fn too_large(block: &[Vec<Figure>]) -> Phrase {
    let cols = block.iter().map(Vec::len).max().unwrap_or(0);
    phrase!(screen_paste_too_large, rows = block.len(), cols)
}

/// Where each figure of `block` goes if its first is at `corner`. `None` if it does not fit.
fn placed(
    block: &[Vec<Figure>],
    corner: Cell,
    size: Sides<usize>,
) -> Option<Vec<(Target, Figure)>> {
    let mut figures = Vec::new();
    for (row, figures_of_row) in (corner.row..).zip(block) {
        for (col, &figure) in (corner.col..).zip(figures_of_row) {
            let target = match (row.cmp(&size.rows), col.cmp(&size.cols)) {
                (Greater, _) | (_, Greater) => return None,
                (Less, Less) => Target::Cost(Cell::new(row, col)),
                (Less, Equal) => Target::Amount(Line::row(row)),
                (Equal, Less) => Target::Amount(Line::col(col)),
                // The grand total, which the problem does not hold.
                (Equal, Equal) => continue,
            };
            figures.push((target, figure));
        }
    }
    Some(figures)
}

/// Takes a whole table, in any layout that a file may have, in place of the problem.
pub(super) fn as_problem(session: &mut Session, text: &str) -> Result<(), Phrase> {
    let loaded = formats::read_bytes(
        text.as_bytes(),
        "",
        &ReadOptions::default(),
        &Progress::default(),
    )
    .map_err(|fault| Phrase::new(|lang| fault.brief(lang)))?;
    let understood = sentences(&loaded.remarks(session.lang()));
    let pasted = Document::from(loaded);
    session.revise(Revision::new(understood, move |document| {
        document.replace_text(pasted.text().to_owned())
    }))
}
