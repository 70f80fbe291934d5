//! The part of Phase B that every rule shares: how much a cell ships, and which line is crossed out.

use super::{
    Board, Choice, GivenFault, GivenPlan, Memory, RULES, Reason, Reduction, Rule, StartRule,
};
use crate::model::{Amount, Cell, Line, Matrix, Side, Sides, Tableau};

/// One step of Phase B.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Assignment {
    /// The rule's own pick, unless the user took another.
    pub cell: Cell,
    /// The supply and the demand left before this step. It ships the lesser.
    pub left: Sides<Amount>,
    pub crossed: Line,
    /// Both lines run out, and either could be crossed out.
    pub either_line: bool,
    pub choice: Choice,
}

impl Assignment {
    /// Ships on `cell`. Where both lines run out, the column is crossed out, unless `rather` says the row.
    pub(crate) fn new(board: &Board, choice: Choice, cell: Cell, rather: Side) -> Self {
        let left = Sides::from_fn(|side| board.left[cell.line(side)]);
        let can_cross =
            |side: Side| left[side] <= left[side.other()] && board.open()[side].len() > 1;
        let either_line = can_cross(Side::Row) && can_cross(Side::Col);
        let side = match (either_line, can_cross(Side::Col)) {
            (true, _) => rather,
            (false, true) => Side::Col,
            (false, false) => Side::Row,
        };
        let either_line = either_line && !matches!(choice.reason, Reason::Given(_));
        Assignment {
            cell,
            left,
            crossed: cell.line(side),
            either_line,
            choice,
        }
    }

    pub(crate) fn amount(&self) -> Amount {
        self.left.rows.min(self.left.cols)
    }

    pub(crate) fn apply(&self, board: &mut Board) {
        board.ship(self.cell, self.amount());
        board.set_open(self.crossed, false);
    }

    pub(crate) fn revert(&self, board: &mut Board) {
        board.ship(self.cell, -self.amount());
        board.set_open(self.crossed, true);
    }

    /// Every side of this step's free ties, as a cell and the side to cross out. The rule's own comes first.
    pub(crate) fn options(&self, board: &Board) -> Vec<(Cell, Side)> {
        if let Reason::Given(side) = self.choice.reason {
            return vec![(self.choice.cell, side)];
        }
        let free = Side::BOTH
            .into_iter()
            .all(|side| board.open()[side].len() > 1);
        let mut options = Vec::new();
        for &cell in std::iter::once(&self.choice.cell).chain(&self.choice.tied) {
            let [supply, demand] = cell.lines().map(|line| board.left[line]);
            options.push((cell, Side::Col));
            if free && supply == demand {
                options.push((cell, Side::Row));
            }
        }
        options
    }

    /// What the rule remembers after this step.
    pub(crate) fn memory(&self) -> Memory {
        match &self.choice.reason {
            Reason::SameColumn => Memory::Column(self.choice.cell.col),
            // After a move of the user's own in some other column, the rule looks at the whole tableau again.
            Reason::HighestCost { .. } if self.choice.allows(self.cell) => {
                Memory::Column(self.cell.col)
            }
            Reason::HighestCost { .. } if self.choice.cell.col == self.cell.col => {
                Memory::Column(self.cell.col)
            }
            Reason::Mutual { marked, .. } => Memory::Marked(marked.clone()),
            _ => Memory::Nothing,
        }
    }
}

/// A starting rule, prepared for one tableau.
pub(crate) enum Driver {
    Heuristic(Heuristic),
    Given(GivenPlan),
}

pub(crate) struct Heuristic(Box<dyn Rule>);

impl Driver {
    pub(crate) fn new(
        rule: StartRule,
        tableau: &Tableau,
        costs: &Matrix,
    ) -> Result<Self, GivenFault> {
        match RULES[rule as usize].prepare {
            Some(prepare) => Ok(Driver::Heuristic(Heuristic(prepare(costs)))),
            None => GivenPlan::new(tableau, costs).map(Driver::Given),
        }
    }

    /// The rule's next step; `None` once the start is complete.
    pub(crate) fn next(
        &self,
        costs: &Matrix,
        board: &Board,
        memory: &Memory,
    ) -> Option<Assignment> {
        let open = board.open();
        let first_open = open.crossings().next()?;
        let choice = match (
            self,
            Side::BOTH.into_iter().find(|&side| open[side].len() == 1),
        ) {
            (Driver::Given(given), _) => given.choose(board)?,
            (_, Some(side)) => {
                let reason = Reason::Forced(first_open.line(side));
                Choice {
                    cell: first_open,
                    tied: Vec::new(),
                    reason,
                    computed: 0,
                }
            }
            (Driver::Heuristic(Heuristic(rule)), None) => rule.choose(costs, board, memory)?,
        };
        let rather = if let Reason::Given(side) = choice.reason {
            side
        } else {
            Side::Col
        };
        let cell = choice.cell;
        Some(Assignment::new(board, choice, cell, rather))
    }

    pub(crate) fn reduction(&self) -> Option<&Reduction> {
        match self {
            Driver::Heuristic(Heuristic(rule)) => rule.reduction(),
            Driver::Given(_) => None,
        }
    }

    pub(crate) fn marks(&self, cell: Cell) -> usize {
        match self {
            Driver::Heuristic(Heuristic(rule)) => rule.marks(cell),
            Driver::Given(_) => 0,
        }
    }
}
