//! The Hungarian method as books teach it: Ford and Fulkerson's method on an assignment problem, in larger steps.
//!
//! 1. Pad the table to a square, and turn profits into regrets.
//! 2. Take its least figure from each row, and then from each column.
//! 3. Choose as many zeros as possible, no two in a line. If every line has one, stop.
//! 4. Cover all the zeros with the fewest lines.
//! 5. Take the smallest uncovered figure from the uncovered cells, add it where lines cross, and go back to 3.
//!
//! The tableau has one dummy, however many the square needs. Its copies are alike at every step, so it simply
//! counts as that many lines.

use super::primal_dual::{DualMove, Labels, Reprice};
use super::zeros::{ReducedMatrix, Room};
use crate::model::{Cell, Line, Matrix, Plan, Profits, Side, Tableau, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum HungarianMove {
    Pad,
    Regrets,
    /// Each line on `side` loses its least figure.
    Reduce {
        side: Side,
        least: Vec<Value>,
    },
    /// These zeros, in the order in which they are chosen.
    Choose(Vec<Cell>),
    Cover(Cover),
    Adjust(Adjustment),
}

/// Lines through all the zeros: the rows without a label, and the columns with one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cover(Labels);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Adjustment {
    /// By the smallest uncovered figure.
    pub reprice: Reprice,
    pub cover: Cover,
    /// The zeros that were chosen. The new matrix begins with none.
    pub given_up: Vec<Cell>,
}

impl Cover {
    pub(crate) fn has(&self, line: Line) -> bool {
        self.is_marked(line) == (line.side == Side::Col)
    }

    pub(crate) fn is_marked(&self, line: Line) -> bool {
        self.0.has(line)
    }

    /// Rows first.
    pub(crate) fn lines(&self) -> impl Iterator<Item = Line> {
        self.0
            .unlabelled(Side::Row)
            .chain(self.0.labelled(Side::Col))
    }

    /// How many lines pass through `cell`: 0, 1 or 2.
    pub(crate) fn lines_through(&self, cell: Cell) -> usize {
        cell.lines().into_iter().filter(|&it| self.has(it)).count()
    }
}

/// The method, prepared for one tableau.
pub(crate) struct Hungarian {
    /// The steps before the first choice of zeros.
    preparations: Vec<HungarianMove>,
    /// How many lines of the square each line of the tableau stands for.
    copies: Room,
}

impl Hungarian {
    /// `costs` are those of `tableau`, or its regrets.
    pub(crate) fn new(tableau: &Tableau, costs: &Matrix, profits: Profits) -> Self {
        let mut preparations = Vec::new();
        let mut copies = tableau.size().per_line(|_| 1);
        if let Some(dummy) = tableau.dummies().next() {
            let size = tableau.problem().size();
            copies[dummy] = size.rows.abs_diff(size.cols) as i128;
            preparations.push(HungarianMove::Pad);
        }
        if tableau.maximises() {
            preparations.push(HungarianMove::Regrets);
        }
        if profits == Profits::RegretBeforeDummy {
            preparations.reverse();
        }
        let taken = costs.reductions(Side::Row);
        for side in Side::BOTH {
            let least = taken[side].clone();
            preparations.push(HungarianMove::Reduce { side, least });
        }
        Hungarian {
            preparations,
            copies,
        }
    }

    /// The number of rows of the square, and of its columns.
    pub(crate) fn order(&self) -> usize {
        self.copies.rows.iter().sum::<i128>() as usize
    }

    /// How many lines of the square `lines` stand for.
    pub(crate) fn count(&self, lines: impl IntoIterator<Item = Line>) -> usize {
        let copies = lines.into_iter().map(|line| self.copies[line]);
        copies.sum::<i128>() as usize
    }

    /// The preparations that are still to come after `taken` steps.
    pub(crate) fn preparations_after(&self, taken: usize) -> &[HungarianMove] {
        self.preparations.get(taken..).unwrap_or_default()
    }

    /// The step after `last`, while the zeros in `chosen` are too few. There always is one.
    pub(crate) fn next_move(
        &self,
        matrix: ReducedMatrix<'_>,
        chosen: &Plan,
        last: Option<&HungarianMove>,
    ) -> Option<HungarianMove> {
        match last {
            None => self.preparations.first().cloned(),
            Some(HungarianMove::Choose(_)) => self.cover(matrix, chosen).map(HungarianMove::Cover),
            Some(HungarianMove::Cover(cover)) => {
                adjustment(matrix, chosen, cover).map(HungarianMove::Adjust)
            }
            Some(last) => {
                let mut later = self.preparations.iter().skip_while(|&it| it != last);
                let zeros = || HungarianMove::Choose(matrix.most_zeros(self.copies.clone()));
                Some(later.nth(1).cloned().unwrap_or_else(zeros))
            }
        }
    }

    fn cover(&self, matrix: ReducedMatrix<'_>, chosen: &Plan) -> Option<Cover> {
        let room = self.room_beside(chosen.cells());
        match matrix.labelling(chosen, &room).next_move()? {
            DualMove::Reprice(reprice) => Some(Cover(reprice.labels)),
            DualMove::Augment(_) => None,
        }
    }

    /// Below 0 for a line in which too many are chosen.
    fn room_beside(&self, chosen: impl Iterator<Item = Cell>) -> Room {
        let mut room = self.copies.clone();
        for line in chosen.flat_map(Cell::lines) {
            room[line] -= 1;
        }
        room
    }
}

/// Other choices than the method's own, which are just as good.
impl Hungarian {
    /// The first line that holds more of `zeros` than it may.
    pub(crate) fn overfull_line(&self, zeros: &[Cell]) -> Option<Line> {
        let room = self.room_beside(zeros.iter().copied());
        let mut lines = zeros.iter().flat_map(|cell| cell.lines());
        lines.find(|&line| room[line] < 0)
    }

    /// The zeros that make `begun` a largest choice. `None` if it is part of none.
    pub(crate) fn rest_of_choice(
        &self,
        matrix: ReducedMatrix<'_>,
        begun: &[Cell],
    ) -> Option<Vec<Cell>> {
        if !begun.iter().all(|&cell| matrix.is_zero(cell)) || self.overfull_line(begun).is_some() {
            return None;
        }
        let most = matrix.most_zeros(self.copies.clone()).len();
        let rest = matrix.most_zeros(self.room_beside(begun.iter().copied()));
        (begun.len() + rest.len() == most).then_some(rest)
    }

    /// A cover with the fewest lines that has the distinct lines `begun` among them, if there is one.
    pub(crate) fn cover_with(&self, matrix: ReducedMatrix<'_>, begun: &[Line]) -> Option<Cover> {
        let fewest = matrix.most_zeros(self.copies.clone()).len();
        let mut room = self.copies.clone();
        for &line in begun {
            room[line] = 0;
        }
        let uncovered = matrix.most_zeros(room.clone());
        if self.count(begun.iter().copied()) + uncovered.len() != fewest {
            return None;
        }
        for line in uncovered.iter().flat_map(|cell| cell.lines()) {
            room[line] -= 1;
        }
        let plan: Plan = uncovered.iter().map(|&cell| (cell, 1)).collect();
        let mut labels = matrix.labelling(&plan, &room).labels();
        for &column in begun.iter().filter(|line| line.side == Side::Col) {
            labels.add(column);
        }
        Some(Cover(labels))
    }
}

fn adjustment(matrix: ReducedMatrix<'_>, chosen: &Plan, cover: &Cover) -> Option<Adjustment> {
    let cells = matrix.costs.size().cells();
    let uncovered = cells.filter(|&cell| cover.lines_through(cell) == 0);
    let cell = uncovered.min_by_key(|&cell| matrix.entry(cell))?;
    let reprice = Reprice {
        by: matrix.entry(cell),
        cell,
        rising: Side::Row,
        labels: cover.0.clone(),
    };
    Some(Adjustment {
        reprice,
        cover: cover.clone(),
        given_up: chosen.cells().collect(),
    })
}
