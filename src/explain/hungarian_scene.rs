//! The Hungarian method's matrix as a book prints it: a square with one figure in each cell.

use super::hungarian::{copies, numbered};
use super::scene::{CellView, LineView, Mark, Reveal, Scene, Zero};
use super::sums::{subtraction, term};
use crate::base::lang::say;
use crate::improve::{Adjustment, HungarianMove};
use crate::model::{Amount, Cell, Line, Number, Side, Value};

impl<'a> Scene<'a> {
    /// Whether this is a bare matrix, without amounts, supplies or demands.
    pub(crate) fn is_matrix(&self) -> bool {
        self.is_matrix
    }

    /// Puts the tableau as typed in place of a matrix, for what is about the problem and not about the method.
    pub(crate) fn show_tableau(&mut self) {
        if self.is_matrix {
            self.is_matrix = false;
            self.narrator = self.narrator.as_typed();
            self.reveal = Reveal::Nothing;
        }
    }

    /// Whether the cells hold profits, and neither costs nor regrets.
    pub(crate) fn shows_profits(&self) -> bool {
        if self.is_matrix {
            return self.is_still_to_come(&HungarianMove::Regrets);
        }
        self.narrator.shows_profits()
    }

    fn next_move(&self) -> Option<&'a HungarianMove> {
        self.next?.hungarian()
    }

    pub(super) fn is_still_to_come(&self, preparation: &HungarianMove) -> bool {
        let hungarian = self.solver.hungarian();
        hungarian.is_some_and(|it| it.preparations_after(self.taken).contains(preparation))
    }

    /// The tableau's line for one that is shown. They differ for the copies of a dummy.
    pub(crate) fn original_line(&self, shown: Line) -> Line {
        let last = self.narrator.tableau.size()[shown.side] - 1;
        Line::new(shown.side, shown.index.min(last))
    }

    pub(crate) fn original_cell(&self, shown: Cell) -> Cell {
        let [row, col] = shown.lines().map(|line| self.original_line(line).index);
        Cell { row, col }
    }

    /// Whether `shown` is one of `zeros`. Those on the dummy take its copies in turn.
    fn is_among(&self, shown: Cell, zeros: impl Iterator<Item = Cell>) -> bool {
        let cell = self.original_cell(shown);
        let Some(dummy) = self.narrator.tableau.dummies().find(|&it| cell.lies_on(it)) else {
            return zeros.into_iter().any(|zero| zero == cell);
        };
        let mut on_dummy: Vec<Cell> = zeros.filter(|zero| zero.lies_on(dummy)).collect();
        on_dummy.sort_unstable();
        on_dummy.get(shown.line(dummy.side).index - dummy.index) == Some(&cell)
    }

    fn entry(&self, cell: Cell) -> Number {
        if self.is_still_to_come(&HungarianMove::Regrets) {
            return self.narrator.as_typed().cost(cell);
        }
        self.narrator
            .difference(self.index_of(cell).unwrap_or_default())
    }

    pub(super) fn matrix_cell(&self, shown: Cell) -> CellView {
        let cell = self.original_cell(shown);
        let entry = self.entry(cell);
        let chosen = self.position.plan.cells();
        let zero = if !entry.is_zero() || self.is_still_to_come(&HungarianMove::Regrets) {
            None
        } else if self.is_among(shown, chosen.chain(self.progress.zeros.iter().copied())) {
            Some(Zero::Chosen)
        } else {
            Some(Zero::Free)
        };
        let is_next = match self.next_move() {
            _ if self.reveal < Reveal::Choice => false,
            Some(HungarianMove::Choose(zeros)) => self.is_among(shown, zeros.iter().copied()),
            Some(HungarianMove::Adjust(adjustment)) => adjustment.reprice.cell == shown,
            _ => false,
        };
        CellView {
            limits: None,
            at_limit: None,
            cost: entry,
            amount: None,
            note: None,
            improves: false,
            crossed: false,
            ignored: false,
            slowest: false,
            mark: is_next.then_some(Mark::Next),
            sign: self.signs.get(&shown).copied(),
            zero,
        }
    }

    pub(super) fn matrix_line(&self, shown: Line) -> LineView {
        let line = self.original_line(shown);
        let copies = copies(self.solver, line) as Amount;
        let name = self.narrator.full_name(line);
        let mut view = LineView {
            name: numbered(name, self.solver, line, shown.index - line.index),
            amount: self
                .narrator
                .amount(self.narrator.tableau.amounts()[line] / copies),
            crossed: false,
            ignored: false,
            margin: None,
            picked: false,
            labelled: false,
            covered: self.progress.lines.contains(&line),
        };
        match self.next_move() {
            Some(HungarianMove::Reduce { side, least })
                if *side == line.side && self.shows_margin_of(line) =>
            {
                view.margin = Some(self.narrator.difference(least[line.index]));
            }
            Some(HungarianMove::Cover(cover)) if self.reveal >= Reveal::Margins => {
                view.labelled = cover.is_marked(line);
            }
            Some(HungarianMove::Adjust(adjustment)) => view.covered = adjustment.cover.has(line),
            _ => {}
        }
        view
    }

    pub(super) fn matrix_margin_title(&self, side: Side) -> Option<String> {
        match self.next_move()? {
            HungarianMove::Reduce { side: reduced, .. } if *reduced == side => {
                Some(say!(self.narrator.lang, hungarian_least))
            }
            _ => None,
        }
    }

    /// The cell's figure as typed, and what the next step does to it.
    pub(super) fn matrix_arithmetic(&self, cell: Cell) -> Vec<String> {
        let narrator = &self.narrator;
        let typed = narrator.as_typed().cost(cell);
        let mut parts = vec![say!(narrator.lang, hungarian_cell_typed, typed)];
        if self.reveal == Reveal::Everything {
            parts.extend(self.next_sum(cell));
        }
        parts
    }

    /// How the next step works out the new figure in `cell`.
    pub(super) fn next_sum(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        let before = self.index_of(cell)?;
        match self.next_move()? {
            HungarianMove::Regrets if !before.holds_m() => {
                let highest = narrator.difference(self.solver.regret()?.highest_profit);
                let sum = subtraction(highest, self.entry(cell));
                Some(format!("{sum} = {}", narrator.difference(before)))
            }
            HungarianMove::Reduce { side, least } => {
                Some(self.less(before, least[cell.line(*side).index]))
            }
            HungarianMove::Adjust(adjustment) => Some(self.adjusted(cell, before, adjustment)),
            _ => None,
        }
    }

    fn adjusted(&self, cell: Cell, before: Value, adjustment: &Adjustment) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let by = adjustment.reprice.by;
        let figure = narrator.difference(before);
        match adjustment.cover.lines_through(cell) {
            0 => say!(lang, hungarian_cell_uncovered, sum = self.less(before, by)),
            1 => say!(lang, hungarian_cell_covered_once, figure),
            _ => {
                let after = narrator.difference(before + by);
                let sum = format!("{figure} + {} = {after}", term(narrator.difference(by)));
                say!(lang, hungarian_cell_covered_twice, sum)
            }
        }
    }

    /// "7 - 3 = 4".
    fn less(&self, from: Value, taken: Value) -> String {
        let narrator = &self.narrator;
        let sum = subtraction(narrator.difference(from), narrator.difference(taken));
        format!("{sum} = {}", narrator.difference(from - taken))
    }
}
