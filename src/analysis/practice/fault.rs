//! What is wrong with a cell in Phase B, and where to look instead. The hint follows from the fault, so the two
//! cannot disagree.

use crate::model::{Cell, Line, Side};
use crate::start::{Choice, Driver, Reason};
use crate::stepper::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CellFault {
    CrossedOut(Line),
    Full,
    /// The cell is the dummy's, which the course leaves for last.
    DummyForLast,
    /// This line of the cell has 0 left, so the rule passes over it.
    PassedOver(Line),
    /// Every cell that the rule allows is on this other line, which has 0 left.
    ZeroIsDue(Line),
    /// The rule may serve this line of the cell, but has a better cell there.
    NotBestOf(Line),
    /// It loses by the rule's own measure, which the step's [`Reason`] names.
    AgainstRule,
}

/// Why `choice`, the rule's next, does not allow `cell`.
pub(crate) fn cell_fault(timeline: &Timeline, choice: &Choice, cell: Cell) -> CellFault {
    let remainder = &timeline.here().remainder;
    let unseen = timeline.solver().driver().map_or(&[][..], Driver::unseen);
    if let Some(&line) = cell.lines().iter().find(|&&it| !remainder.is_line_open(it)) {
        return CellFault::CrossedOut(line);
    }
    if choice.reason == Reason::Overflow {
        return CellFault::AgainstRule;
    }
    if remainder.is_full(cell) {
        return CellFault::Full;
    }
    if choice.reason != Reason::DummysTurn && unseen.iter().any(|&dummy| cell.lies_on(dummy)) {
        return CellFault::DummyForLast;
    }
    for line in cell.lines() {
        if choice.empty_lines.contains(&line) {
            return CellFault::PassedOver(line);
        }
    }
    for line in choice.cell().lines() {
        let is_due = choice.candidates().iter().all(|it| it.lies_on(line));
        if is_due && remainder.left[line] == 0 && !cell.lies_on(line) {
            return CellFault::ZeroIsDue(line);
        }
    }
    match cell.lines().into_iter().find(|&it| may_serve(choice, it)) {
        Some(line) => CellFault::NotBestOf(line),
        None => CellFault::AgainstRule,
    }
}

/// For a rule that picks a line first: whether `line` is that one, or ties with it.
fn may_serve(choice: &Choice, line: Line) -> bool {
    if let Reason::Penalty(penalty) = choice.reason {
        // Rows and columns compete, so the side alone does not tell.
        return choice.margin(line) == Some(penalty.largest);
    }
    let holds_candidate = choice.candidates().iter().any(|it| it.lies_on(line));
    holds_candidate && choice.line().is_some_and(|picked| picked.side == line.side)
}

/// A line that holds a right answer. It is the one that `fault` has pointed to, if it has.
pub(crate) fn line_to_look_in(choice: &Choice, fault: Option<CellFault>) -> Line {
    match (fault, &choice.reason) {
        (Some(CellFault::ZeroIsDue(line) | CellFault::NotBestOf(line)), _) => line,
        (_, Reason::Forced(line)) => *line,
        _ => choice.line().unwrap_or(choice.cell().line(Side::Row)),
    }
}
