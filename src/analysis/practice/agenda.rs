//! The questions about one position and the step that follows it, in the order of the work by hand.

use std::collections::VecDeque;

use super::question::{Question, Round};
use crate::improve::{Adjustment, HungarianMove, Improver};
use crate::model::{Cell, Line, Tree};
use crate::start::{Assignment, Reason, Remainder};
use crate::stepper::{Phase, Step, Timeline};

/// Each question with the shortest round that asks it.
#[derive(Clone, Debug, Default)]
pub(super) struct Agenda(VecDeque<(Question, Round)>);

impl Agenda {
    pub(super) fn of(timeline: &Timeline) -> Self {
        let mut agenda = Agenda::default();
        let is_padded_later = timeline.solver().hungarian().is_some()
            && timeline.solver().tableau().dummies().next().is_some();
        // Where the problem asks for both dummies, there is nothing to decide.
        let has_both = timeline.solver().tableau().dummies().count() == 2;
        if timeline.taken() == 0 && !is_padded_later && !has_both {
            agenda.add_dummy(timeline, Round::Full);
        }
        if timeline.solver().hungarian().is_some() {
            agenda.add_hungarian(timeline);
        } else if timeline.here().phase() == Phase::Improve {
            agenda.add_pivot(timeline);
        } else if let Some(assignment) = timeline.next().and_then(Step::assignment) {
            agenda.add_assignment(assignment, &timeline.here().remainder);
        }
        agenda
    }

    /// The first question that `round` asks. Those before it are dropped.
    pub(super) fn first(&mut self, round: Round) -> Option<Question> {
        while self
            .0
            .pop_front_if(|(_, shortest)| *shortest > round)
            .is_some()
        {}
        self.due(round).next()
    }

    pub(super) fn drop_first(&mut self) {
        self.0.pop_front();
    }

    pub(super) fn due(&self, round: Round) -> impl Iterator<Item = Question> {
        let asked = self
            .0
            .iter()
            .filter(move |(_, shortest)| *shortest <= round);
        asked.map(|&(question, _)| question)
    }

    pub(super) fn retain(&mut self, mut keep: impl FnMut(Question) -> bool) {
        self.0.retain(|&(question, _)| keep(question));
    }

    /// Asks next for the other prices, in an order in which each follows from that of `first` or an earlier one.
    pub(super) fn continue_prices(&mut self, timeline: &Timeline, first: Line) {
        self.retain(|question| !matches!(question, Question::Price(..)));
        for question in prices_after(timeline, first).into_iter().rev() {
            self.0.push_front((question, Round::Short));
        }
    }

    fn add(&mut self, round: Round, questions: impl IntoIterator<Item = Question>) {
        self.0.extend(questions.into_iter().map(|it| (it, round)));
    }

    fn add_dummy(&mut self, timeline: &Timeline, round: Round) {
        self.add(round, [Question::Dummy]);
        if timeline.solver().tableau().dummies().next().is_some() {
            self.add(round, [Question::DummyAmount]);
        }
    }

    fn add_assignment(&mut self, assignment: &Assignment, remainder: &Remainder) {
        if assignment.is_epsilon() {
            return self.add(Round::Short, [Question::Epsilon]);
        }
        let lines = assignment.choice.margins.iter().map(|it| it.line);
        self.add(Round::Full, lines.clone().map(Question::Margin));
        if let Reason::Russell(_) = assignment.choice.reason {
            for row in lines.clone() {
                // Rows sort before columns, so these are the cells in reading order.
                let cols = lines.clone().filter(|col| row.side < col.side);
                let cells = cols
                    .map(|col| row.cell(col.index))
                    .filter(|&cell| remainder.is_open(cell));
                self.add(Round::Full, cells.map(Question::Russell));
            }
        }
        self.add(Round::Short, [Question::Cell, Question::Amount]);
    }

    fn add_pivot(&mut self, timeline: &Timeline) {
        let solver = timeline.solver();
        let costs = solver.costs();
        let plan = &timeline.here().plan;
        self.add(Round::Full, [Question::Total]);
        if solver.method().improve == Improver::Uv {
            let first = solver.conventions().zero_price.line(plan, costs.size());
            self.add(Round::Short, [Question::FirstPrice(first)]);
            self.add(Round::Short, prices_after(timeline, first));
        }
        let can_enter =
            |&cell: &Cell| !plan.is_basic(cell) && solver.bounds().way_in(plan, cell).is_some();
        let routes = costs.size().cells().filter(|&cell| !costs[cell].holds_m());
        self.add(Round::Full, routes.filter(can_enter).map(Question::Index));
        self.add(Round::Short, [Question::IsOptimal]);
        if timeline.next().is_some() {
            let pivot = [Question::Entering, Question::Corner, Question::Theta];
            self.add(Round::Short, pivot);
            self.add(Round::Full, [Question::Leaving]);
        }
    }

    fn add_hungarian(&mut self, timeline: &Timeline) {
        match timeline.next().and_then(Step::hungarian) {
            Some(HungarianMove::Pad) => self.add_dummy(timeline, Round::Short),
            Some(HungarianMove::Regrets) => self.add(Round::Short, [Question::HighestProfit]),
            Some(HungarianMove::Reduce { side, .. }) => {
                let lines = timeline.solver().costs().size().lines_of(*side);
                self.add(Round::Short, lines.map(Question::Least));
            }
            Some(HungarianMove::Choose(_)) => self.add(Round::Short, [Question::Zero]),
            Some(HungarianMove::Cover(_)) => self.add(Round::Short, [Question::CoveringLine]),
            Some(HungarianMove::Adjust(adjustment)) => {
                self.add(Round::Short, [Question::SmallestUncovered]);
                let cells = one_cell_of_each_kind(timeline, adjustment);
                self.add(Round::Full, cells.into_iter().map(Question::Adjusted));
            }
            None => self.add(Round::Short, [Question::Total]),
        }
    }
}

fn prices_after(timeline: &Timeline, first: Line) -> Vec<Question> {
    let size = timeline.solver().costs().size();
    let tree = Tree::rooted_at(first, size, timeline.here().plan.basic_cells());
    tree.descent()
        .filter_map(|(line, basic)| Some(Question::Price(line, basic?)))
        .collect()
}

/// An uncovered cell, one on a line, and one on two, as far as there are any. They come in reading order.
fn one_cell_of_each_kind(timeline: &Timeline, adjustment: &Adjustment) -> Vec<Cell> {
    let costs = timeline.solver().costs();
    let mut last_with_lines = [None; 3];
    for cell in costs.size().cells().filter(|&cell| !costs[cell].holds_m()) {
        last_with_lines[adjustment.cover.lines_through(cell)] = Some(cell);
    }
    last_with_lines.sort_unstable();
    last_with_lines.into_iter().flatten().collect()
}
