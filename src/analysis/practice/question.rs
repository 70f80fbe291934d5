//! What can be asked, answered and judged.

use crate::model::{Cell, Line};

/// How much a round asks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Round {
    /// The decisions.
    #[default]
    Short,
    /// Also every figure that an exam wants written down.
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Question {
    /// 0 for none, 1 for a row, 2 for a column.
    Dummy,
    DummyAmount,
    /// A penalty, López's d, or Russell's highest cost.
    Margin(Line),
    /// Russell's `c - ū - v̄`.
    Russell(Cell),
    Cell,
    Amount,
    /// Any cell that closes no loop.
    Epsilon,
    Total,
    /// The price that the others follow from. Any line and any value will do; this line is the course's.
    FirstPrice(Line),
    /// This line's u or v, which follows from the basic cell.
    Price(Line, Cell),
    Index(Cell),
    IsOptimal,
    Entering,
    /// Another corner of the loop.
    Corner,
    Theta,
    Leaving,
    /// The figure from which the Hungarian method takes each profit.
    HighestProfit,
    /// What a reduction takes from this line.
    Least(Line),
    /// Another zero to choose.
    Zero,
    /// Another covering line.
    CoveringLine,
    SmallestUncovered,
    /// What this cell holds after the adjustment.
    Adjusted(Cell),
}

/// What the score is kept by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Skill {
    Dummy,
    RuleFigures,
    Cell,
    Amount,
    Epsilon,
    Prices,
    Indices,
    Optimality,
    Entering,
    Loop,
    Theta,
    Leaving,
    Reductions,
    Zeros,
    Lines,
    Adjustments,
    Totals,
}

impl Question {
    /// `None` for the question that has no wrong answer.
    pub(super) fn skill(self) -> Option<Skill> {
        Some(match self {
            Question::FirstPrice(_) => return None,
            Question::Dummy | Question::DummyAmount => Skill::Dummy,
            Question::Margin(_) | Question::Russell(_) => Skill::RuleFigures,
            Question::Cell => Skill::Cell,
            Question::Amount => Skill::Amount,
            Question::Epsilon => Skill::Epsilon,
            Question::Total => Skill::Totals,
            Question::Price(..) => Skill::Prices,
            Question::Index(_) => Skill::Indices,
            Question::IsOptimal => Skill::Optimality,
            Question::Entering => Skill::Entering,
            Question::Corner => Skill::Loop,
            Question::Theta => Skill::Theta,
            Question::Leaving => Skill::Leaving,
            Question::HighestProfit | Question::Least(_) => Skill::Reductions,
            Question::Zero => Skill::Zeros,
            Question::CoveringLine => Skill::Lines,
            Question::SmallestUncovered | Question::Adjusted(_) => Skill::Adjustments,
        })
    }

    pub(crate) fn wants_cell(self) -> bool {
        use Question::*;
        matches!(self, Cell | Epsilon | Entering | Corner | Leaving | Zero)
    }

    pub(crate) fn wants_figure(self) -> bool {
        !self.wants_cell() && !matches!(self, Question::IsOptimal | Question::CoveringLine)
    }

    /// The line in whose margin the answer goes.
    pub(crate) fn line(self) -> Option<Line> {
        use Question::*;
        match self {
            Margin(line) | FirstPrice(line) | Price(line, _) | Least(line) => Some(line),
            _ => None,
        }
    }

    /// The cell in which the answer goes.
    pub(crate) fn cell(self) -> Option<Cell> {
        match self {
            Question::Russell(cell) | Question::Index(cell) | Question::Adjusted(cell) => {
                Some(cell)
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Cell(Cell),
    Line(Line),
    /// As typed.
    Figure(String),
    /// The first price, as typed, and whose it is.
    Price(Line, String),
    Yes,
    No,
    /// The student asks for help.
    Pass,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Judgement {
    Right,
    /// Right, by the other side of a free tie than the rule takes.
    RightByTie,
    /// Right, once the last step crosses out the other of two lines that ran out together.
    RightByOtherLine,
    /// No figure, or none that can be worked with. It does not count as a miss.
    Unreadable,
    /// The first miss: say what is wrong.
    Wrong,
    /// The second: add a hint.
    Hint,
    /// The third: give the answer, and go on.
    Told,
}

impl Judgement {
    pub(crate) fn is_right(self) -> bool {
        use Judgement::*;
        matches!(self, Right | RightByTie | RightByOtherLine)
    }
}
