//! A round under way: the question in hand, the judging of answers, and the score.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashMap};

use super::agenda::Agenda;
use super::key::expected_figure;
use super::question::{Answer, Judgement, Question, Round, Skill};
use super::typed::{Typed, means, readings};
use crate::improve::HungarianMove;
use crate::model::{Cell, Line, Number};
use crate::stepper::{Origin, Phase, Solver, Step, TieScope, Timeline};

/// Questions answered without a miss, of those asked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Score {
    pub right: usize,
    pub asked: usize,
}

/// The miss on one question that brings a hint. The next brings the answer.
const MISS_WITH_HINT: usize = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Practice {
    /// `None` once the round is over.
    pub question: Option<Question>,
    pub round: Round,
    /// The latest wrong answer to the present question.
    pub last_miss: Option<Answer>,
    /// Found so far in this step: the corners of the loop, the entering cell first; or the zeros.
    pub cells: Vec<Cell>,
    /// The covering lines drawn so far in this step.
    pub lines: Vec<Line>,
    pub scores: BTreeMap<Skill, Score>,
    /// The present question, and the rest of this step's.
    agenda: Agenda,
    /// Whether one of this step's questions has been answered.
    is_under_way: bool,
    misses: usize,
    /// There was a miss on what counts as one point: a question, or a whole loop, choice of zeros or cover.
    is_flawed: bool,
    /// The starting rule's figures as they were last given. They are not asked for again until they change.
    given: HashMap<Question, Number>,
}

impl Practice {
    /// Whether there are questions on the steps of `solver`.
    pub(crate) fn is_offered_for(solver: &Solver) -> bool {
        !solver.is_timed() && (solver.driver().is_some() || solver.hungarian().is_some())
    }

    /// Begins at the timeline's position, on the rule's own path. A given plan leaves nothing to ask in Phase B.
    pub(crate) fn new(timeline: &mut Timeline, round: Round) -> Self {
        if timeline.next().is_none() {
            timeline.seek(0);
        }
        if timeline.here().phase() == Phase::Start && timeline.solver().given_plan().is_some() {
            timeline.seek(timeline.solver().start_length());
        }
        let mut practice = Practice {
            round,
            ..Practice::default()
        };
        practice.begin_step(timeline);
        practice
    }

    /// A step in which nothing has been answered begins again. Otherwise the round goes on with what it now asks.
    pub(crate) fn change_round(&mut self, timeline: &mut Timeline, round: Round) {
        self.round = round;
        if !self.is_under_way && !self.is_flawed {
            self.begin_step(timeline);
        } else if self.agenda.first(round) != self.question {
            self.ask_next(timeline);
        }
    }

    /// Whether the present question has had its hint.
    pub(crate) fn is_hinted(&self) -> bool {
        self.misses >= MISS_WITH_HINT
    }

    /// The present question, and those that are still to come in this step.
    pub(crate) fn due(&self) -> impl Iterator<Item = Question> {
        self.agenda.due(self.round)
    }

    /// The corners, or the zeros, that are still to be found, in their order.
    pub(crate) fn missing_cells(&self, timeline: &Timeline) -> Vec<Cell> {
        let next = timeline.next();
        let mut missing = match (next.and_then(Step::pivot), next.and_then(Step::hungarian)) {
            (Some(pivot), _) => pivot.corners.cells().to_vec(),
            (_, Some(HungarianMove::Choose(zeros))) => zeros.clone(),
            _ => Vec::new(),
        };
        missing.retain(|cell| !self.cells.contains(cell));
        missing
    }

    /// Lines that would complete the cover.
    pub(crate) fn missing_lines(&self, timeline: &Timeline) -> Vec<Line> {
        match timeline.next().and_then(Step::hungarian) {
            Some(HungarianMove::Cover(cover)) => cover
                .lines()
                .filter(|it| !self.lines.contains(it))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The first question on the agenda, or else that of the next step.
    fn ask_next(&mut self, timeline: &mut Timeline) {
        self.misses = 0;
        self.last_miss = None;
        self.is_flawed = false;
        self.question = self.agenda.first(self.round);
        if self.question.is_none() && timeline.forward() {
            self.begin_step(timeline);
        }
    }

    /// There is no question where the method has failed.
    fn begin_step(&mut self, timeline: &mut Timeline) {
        timeline.follow_rule();
        self.cells.clear();
        self.lines.clear();
        self.is_under_way = false;
        self.question = None;
        if matches!(timeline.ending(), Some(Err(_))) {
            return;
        }
        self.agenda = Agenda::of(timeline);
        self.agenda
            .retain(|question| match self.given.get(&question) {
                Some(&given) => expected_figure(question, timeline) != Some(given),
                None => true,
            });
        self.question = self.agenda.first(self.round);
    }
}

/// Judging.
impl Practice {
    /// Judges `answer`. A right choice becomes the next step's. The caller then words it, and calls [`Self::go_on`].
    pub(crate) fn judge(&mut self, timeline: &mut Timeline, answer: &Answer) -> Judgement {
        if let Some(judgement) = self.accept(timeline, answer) {
            return judgement;
        }
        self.is_flawed = true;
        self.misses += 1;
        match answer {
            Answer::Pass => self.misses = self.misses.max(MISS_WITH_HINT),
            _ => self.last_miss = Some(answer.clone()),
        }
        match self.misses.cmp(&MISS_WITH_HINT) {
            Ordering::Less => Judgement::Wrong,
            Ordering::Equal => Judgement::Hint,
            Ordering::Greater => Judgement::Told,
        }
    }

    /// `None` for a miss.
    fn accept(&self, timeline: &mut Timeline, answer: &Answer) -> Option<Judgement> {
        let question = self.question?;
        let is_right = match (question, answer) {
            (Question::Cell | Question::Entering, &Answer::Cell(cell)) => {
                return take_if_allowed(timeline, cell);
            }
            (Question::Leaving, &Answer::Cell(cell)) => return let_leave(timeline, cell),
            (Question::FirstPrice(_), Answer::Price(line, typed)) => {
                return set_price(timeline, *line, typed).or(Some(Judgement::Unreadable));
            }
            (Question::FirstPrice(line), _) => return set_price(timeline, line, "0"),
            (Question::Epsilon, &Answer::Cell(cell)) => timeline.choose(cell).is_ok(),
            (Question::Corner, Answer::Cell(cell)) => self.missing_cells(timeline).contains(cell),
            (Question::Zero, &Answer::Cell(cell)) => {
                timeline.choose_zeros([&self.cells[..], &[cell]].concat())
            }
            (Question::CoveringLine, &Answer::Line(line)) => {
                !self.lines.contains(&line)
                    && timeline.draw_lines([&self.lines[..], &[line]].concat())
            }
            (Question::IsOptimal, Answer::Yes) => matches!(timeline.ending(), Some(Ok(_))),
            (Question::IsOptimal, Answer::No) => timeline.next().is_some(),
            (_, Answer::Figure(typed)) if readings(typed).next().is_none() => {
                return Some(Judgement::Unreadable);
            }
            (_, Answer::Figure(typed)) => means(typed, expected_figure(question, timeline)?),
            _ => false,
        };
        is_right.then_some(Judgement::Right)
    }

    /// Moves to the next question, unless the student is to try again.
    pub(crate) fn go_on(&mut self, timeline: &mut Timeline, answer: &Answer, judgement: Judgement) {
        let Some(question) = self.question else {
            return;
        };
        if !judgement.is_right() && judgement != Judgement::Told {
            return;
        }
        self.misses = 0;
        self.last_miss = None;
        self.is_under_way = true;
        let answer = if judgement.is_right() {
            answer
        } else {
            &Answer::Pass
        };
        self.note(question, answer, timeline);
        if self.has_parts_missing(question, timeline) {
            return;
        }
        if let Some(skill) = question.skill() {
            let score = self.scores.entry(skill).or_default();
            score.asked += 1;
            score.right += usize::from(!self.is_flawed);
        }
        self.agenda.drop_first();
        if let Answer::Price(line, _) = answer {
            self.agenda.continue_prices(timeline, *line);
        }
        self.ask_next(timeline);
    }

    /// Keeps what later questions build on. `answer` is right, or else a pass.
    fn note(&mut self, question: Question, answer: &Answer, timeline: &Timeline) {
        match (question, answer) {
            (Question::Margin(_) | Question::Russell(_), _) => {
                let figure = expected_figure(question, timeline);
                self.given.extend(figure.map(|figure| (question, figure)));
            }
            (Question::Entering, _) => self.cells.extend(timeline.next().map(Step::cell)),
            (Question::Corner | Question::Zero, Answer::Cell(cell)) => self.cells.push(*cell),
            (Question::Corner | Question::Zero, _) => {
                self.cells.extend(self.missing_cells(timeline).first());
            }
            (Question::CoveringLine, Answer::Line(line)) => self.lines.push(*line),
            (Question::CoveringLine, _) => self.lines.extend(self.missing_lines(timeline).first()),
            _ => {}
        }
    }

    fn has_parts_missing(&self, question: Question, timeline: &Timeline) -> bool {
        match question {
            Question::Corner | Question::Zero => !self.missing_cells(timeline).is_empty(),
            Question::CoveringLine => !self.missing_lines(timeline).is_empty(),
            _ => false,
        }
    }
}

/// Gives `line` the price that the course writes as `typed`, and moves the other prices with it.
fn set_price(timeline: &mut Timeline, line: Line, typed: &str) -> Option<Judgement> {
    let solver = timeline.solver();
    let typed = Typed::parse(typed)?;
    let size = typed.value(solver.tableau().problem().cost_scale)?;
    let is_shown_so = |&price: &_| solver.show_price(line.side, price) == typed.number();
    let price = [size, -size].into_iter().find(is_shown_so)?;
    timeline.set_price(line, price);
    Some(Judgement::Right)
}

/// Makes `cell` the corner that leaves, if it is one that stops the loop.
fn let_leave(timeline: &mut Timeline, cell: Cell) -> Option<Judgement> {
    if !timeline.next()?.pivot()?.stopping().contains(&cell) {
        return None;
    }
    let mut judgement = Judgement::Right;
    while timeline.next()?.pivot()?.leave != cell {
        timeline.cycle_tie(TieScope::SameCell)?;
        judgement = Judgement::RightByTie;
    }
    Some(judgement)
}

/// Makes `cell` the next step's if the rule allows it on either side of a free tie.
fn take_if_allowed(timeline: &mut Timeline, cell: Cell) -> Option<Judgement> {
    if allows(timeline, cell) {
        timeline.choose(cell).ok()?;
        let step = timeline.next()?;
        if step.origin == Origin::Tie && step.broke_tie() {
            return Some(Judgement::RightByTie);
        }
        return Some(Judgement::Right);
    }
    *timeline = with_other_line_crossed(timeline).filter(|other| allows(other, cell))?;
    timeline.choose(cell).ok()?;
    Some(Judgement::RightByOtherLine)
}

fn allows(timeline: &Timeline, cell: Cell) -> bool {
    let here = timeline.here();
    let is_closed = here.phase() == Phase::Start && !here.remainder.is_open(cell);
    // The cell that overflows is closed too.
    timeline
        .next()
        .is_some_and(|step| step.allows(cell) && (!is_closed || step.cell() == cell))
}

/// If both lines ran out in the last step, the student may have crossed out the other one.
fn with_other_line_crossed(timeline: &Timeline) -> Option<Timeline> {
    if !timeline.last()?.assignment()?.either_line {
        return None;
    }
    let mut other = timeline.clone();
    other.back();
    other.cycle_tie(TieScope::SameCell);
    other.forward();
    Some(other)
}
