//! The part of Phase B that every rule shares: the forced steps, how much a cell ships, and what is crossed out.

use super::assignment::{Assignment, Crossed, Placement};
use super::board::Board;
use super::choice::{Choice, Reason};
use super::given::GivenPlan;
use super::remainder::Remainder;
use super::rule::{Memory, Reduction, Rule};
use super::{epsilon, ties};
use crate::model::{
    BothRunOut, Cell, Conventions, DummyTurn, Line, Matrix, Plan, Side, Sides, Tableau, Ties,
};

/// A starting rule, prepared for one tableau.
pub(crate) enum Driver {
    Heuristic(Heuristic),
    Given(GivenPlan),
}

/// A rule, with the conventions that bear on a start.
pub(crate) struct Heuristic {
    rule: Box<dyn Rule>,
    ties: Ties,
    both_run_out: BothRunOut,
    /// The dummies that are left for last.
    unseen: Vec<Line>,
}

impl Heuristic {
    pub(super) fn new(
        prepare: fn(&Board) -> Box<dyn Rule>,
        tableau: &Tableau,
        costs: &Matrix,
        conventions: Conventions,
    ) -> Self {
        let unseen = match conventions.dummy {
            DummyTurn::Ordinary => Vec::new(),
            DummyTurn::Last => tableau.dummies().collect(),
        };
        let everything = Remainder::new(tableau);
        Heuristic {
            rule: prepare(&Board::new(costs, &everything).without(&unseen)),
            ties: conventions.ties,
            both_run_out: conventions.both_run_out,
            unseen,
        }
    }

    fn choose(&self, costs: &Matrix, remainder: &Remainder, memory: &Memory) -> Choice {
        let board = Board::new(costs, remainder);
        let Some(first_cell) = board.first_cell() else {
            let open = remainder.open();
            return Choice::only(Cell::new(open.rows[0], open.cols[0]), Reason::Overflow);
        };
        // With a single row or a single column open, its cells are filled in index order.
        if let Some(side) = Side::BOTH
            .into_iter()
            .find(|&side| remainder.open()[side].len() == 1)
        {
            return Choice::only(first_cell, Reason::Forced(first_cell.line(side)));
        }
        let board = board.without(&self.unseen);
        if board.first_cell().is_none() {
            return Choice::only(first_cell, Reason::DummysTurn);
        }
        let mut choice = self.rule.choose(&board, memory);
        if let Reason::Penalty(_) | Reason::Russell(_) | Reason::CheapestThatShips = choice.reason {
            choice.empty_lines = board.empty_lines();
        }
        if !choice.candidates().is_empty() {
            let rules_costs = self
                .rule
                .reduction()
                .map_or(costs, |reduction| &reduction.matrix);
            ties::settle(&mut choice, self.ties, &board, rules_costs);
        }
        choice
    }

    fn can_cross_out_either(&self, remainder: &Remainder, cell: Cell) -> bool {
        self.both_run_out != BothRunOut::Epsilon && remainder.can_cross_out_either(cell)
    }

    /// The line that goes, where either could.
    fn usual_side(&self) -> Side {
        match self.both_run_out {
            BothRunOut::Row => Side::Row,
            BothRunOut::Column | BothRunOut::Epsilon => Side::Col,
        }
    }

    fn crossed(&self, remainder: &Remainder, placement: Placement) -> Crossed {
        let cell = placement.cell;
        if remainder.fills_first(cell) {
            return Crossed::Neither;
        }
        let side = if self.both_run_out == BothRunOut::Epsilon {
            match Side::BOTH.map(|side| remainder.runs_out(cell, side)) {
                [true, true] => return Crossed::Both,
                [true, false] => Side::Row,
                [false, _] => Side::Col,
            }
        } else if remainder.can_cross_out_either(cell) {
            placement.cross_out.unwrap_or(self.usual_side())
        } else {
            side_that_runs_out(remainder, cell)
        };
        Crossed::One(cell.line(side))
    }
}

/// The last step of a start finds one row and one column, and crosses out the row.
fn side_that_runs_out(remainder: &Remainder, cell: Cell) -> Side {
    if remainder.can_cross_out(cell, Side::Col) {
        Side::Col
    } else {
        Side::Row
    }
}

/// A fault in a rule: it picked no cell, or one that is crossed out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NoOpenCell;

impl Driver {
    /// The rule's next step, while a row and a column are open.
    pub(crate) fn next(
        &self,
        costs: &Matrix,
        remainder: &Remainder,
        memory: &Memory,
    ) -> Result<Assignment, NoOpenCell> {
        let choice = match self {
            Driver::Given(plan) => plan.choose(remainder),
            Driver::Heuristic(heuristic) => heuristic.choose(costs, remainder, memory),
        };
        match choice.candidates().first() {
            Some(&cell) if !remainder.is_crossed_out(cell) => {
                Ok(self.assign(remainder, choice, Placement::on(cell)))
            }
            _ => Err(NoOpenCell),
        }
    }

    /// The next step of a start whose rule has finished, but that is not complete.
    pub(crate) fn next_epsilon(
        costs: &Matrix,
        remainder: &Remainder,
        plan: &Plan,
    ) -> Result<Assignment, NoOpenCell> {
        let choice = epsilon::choose(costs, plan).ok_or(NoOpenCell)?;
        let cell = choice.cell();
        Ok(epsilon::place(remainder, choice, cell))
    }

    /// The step that ships all that it can at `placement`, where the rule's own pick is `choice`.
    pub(crate) fn assign(
        &self,
        remainder: &Remainder,
        choice: Choice,
        placement: Placement,
    ) -> Assignment {
        let cell = placement.cell;
        if choice.reason == Reason::Epsilon {
            return epsilon::place(remainder, choice, cell);
        }
        let mut assignment = Assignment {
            cell,
            left: Sides::from_fn(|side| remainder.left[cell.line(side)]),
            room: remainder.room(cell).filter(|&room| room > 0),
            is_last: false,
            crossed: Crossed::One(cell.line(side_that_runs_out(remainder, cell))),
            either_line: false,
            cross_out: None,
            choice,
            memory: Memory::Nothing,
        };
        if let Driver::Heuristic(heuristic) = self {
            assignment.crossed = heuristic.crossed(remainder, placement);
            assignment.either_line = heuristic.can_cross_out_either(remainder, cell);
            assignment.cross_out = placement.cross_out.filter(|_| assignment.either_line);
            assignment.memory = heuristic.rule.remember(&assignment.choice, cell);
        } else if let Reason::Given(side) = assignment.choice.reason
            && remainder.can_cross_out_either(cell)
        {
            // Crossing out the other line would lay out another plan.
            assignment.crossed = Crossed::One(cell.line(side));
        } else if assignment.choice.reason == Reason::GivenFull {
            assignment.crossed = Crossed::Neither;
        }
        assignment.is_last = remainder.steps_left == 1 && !assignment.closes_cell();
        assignment
    }

    /// Every side of the free ties in `choice`, the rule's own first. `remainder` is what the step starts from.
    pub(crate) fn placements(&self, remainder: &Remainder, choice: &Choice) -> Vec<Placement> {
        let mut placements = Vec::new();
        for &cell in choice.candidates() {
            placements.push(Placement::on(cell));
            if let Driver::Heuristic(heuristic) = self
                && heuristic.can_cross_out_either(remainder, cell)
            {
                let cross_out = Some(heuristic.usual_side().other());
                placements.push(Placement { cell, cross_out });
            }
        }
        placements
    }

    /// What the rule looks at: the open lines, less a dummy that is left for last.
    pub(crate) fn board<'a>(&self, costs: &'a Matrix, remainder: &'a Remainder) -> Board<'a> {
        Board::new(costs, remainder).without(self.unseen())
    }

    /// The dummies that are left for last.
    pub(crate) fn unseen(&self) -> &[Line] {
        match self {
            Driver::Heuristic(heuristic) => &heuristic.unseen,
            Driver::Given(_) => &[],
        }
    }

    pub(crate) fn reduction(&self) -> Option<&Reduction> {
        match self {
            Driver::Heuristic(heuristic) => heuristic.rule.reduction(),
            Driver::Given(_) => None,
        }
    }

    pub(crate) fn marks(&self, cell: Cell) -> usize {
        match self {
            Driver::Heuristic(heuristic) => heuristic.rule.marks(cell),
            Driver::Given(_) => 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{example_text, tableau};

    struct AlwaysTopLeft;

    impl Rule for AlwaysTopLeft {
        fn choose(&self, _: &Board, _: &Memory) -> Choice {
            Choice::only(Cell::new(0, 0), Reason::FirstOpen)
        }
    }

    #[test]
    fn a_rule_that_picks_a_crossed_out_cell_is_stopped() {
        let tableau = tableau(example_text("taha"));
        let costs = Matrix::new(tableau.size(), |cell| tableau.cost(cell));
        let driver = Driver::Heuristic(Heuristic::new(
            |_| Box::new(AlwaysTopLeft),
            &tableau,
            &costs,
            Conventions::default(),
        ));
        let mut remainder = Remainder::new(&tableau);
        let first = driver.next(&costs, &remainder, &Memory::Nothing).unwrap();
        first.apply(&mut remainder);
        let second = driver.next(&costs, &remainder, &first.memory);
        assert_eq!(second, Err(NoOpenCell));
    }
}
