//! Practice: the student supplies each decision, and it is checked against the step's own evidence.

use std::cmp::Ordering;

use crate::improve::Improver;
use crate::model::{Cell, Line, Number};
use crate::stepper::{Origin, Phase, Step, TieScope, Timeline};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Cell,
    Amount,
    /// This line's u or v, which follows from the basic cell.
    Price(Line, Cell),
    IsOptimal,
    Entering,
    /// Another corner of the loop.
    Corner,
    Theta,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Skill {
    Cell,
    Amount,
    Prices,
    Optimality,
    Entering,
    Loop,
    Theta,
}

impl Skill {
    pub(crate) const ALL: [Skill; 7] = [
        Skill::Cell,
        Skill::Amount,
        Skill::Prices,
        Skill::Optimality,
        Skill::Entering,
        Skill::Loop,
        Skill::Theta,
    ];
}

impl Question {
    fn skill(self) -> Skill {
        match self {
            Question::Cell => Skill::Cell,
            Question::Amount => Skill::Amount,
            Question::Price(..) => Skill::Prices,
            Question::IsOptimal => Skill::Optimality,
            Question::Entering => Skill::Entering,
            Question::Corner => Skill::Loop,
            Question::Theta => Skill::Theta,
        }
    }

    pub(crate) fn wants_figure(self) -> bool {
        matches!(
            self,
            Question::Amount | Question::Price(..) | Question::Theta
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Cell(Cell),
    /// Spelt as a [`Number`] prints.
    Figure(String),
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
    /// The first miss: say what is wrong.
    Wrong,
    /// The second: add a hint.
    Hint,
    /// The third: give the answer, and go on.
    Told,
}

/// Questions answered without a miss, of those asked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Score {
    pub right: usize,
    pub asked: usize,
}

/// The miss on one question that brings a hint. The next brings the answer.
const MISS_WITH_HINT: usize = 2;

#[derive(Clone, Debug)]
pub(crate) struct Practice {
    /// `None` once the round is over.
    pub question: Option<Question>,
    /// On the present question.
    pub misses: usize,
    /// The corners of the loop found so far, the entering cell first.
    pub corners: Vec<Cell>,
    /// The lines whose u or v is known.
    pub priced: Vec<Line>,
    /// No miss yet on what counts as one point: a question, or a whole loop.
    flawless: bool,
    scores: [Score; Skill::ALL.len()],
}

impl Practice {
    /// Begins at the timeline's position, on the rule's own path. A given plan leaves nothing to ask in Phase B.
    pub(crate) fn new(timeline: &mut Timeline) -> Self {
        if timeline.next().is_none() {
            timeline.seek(0);
        }
        if timeline.here().phase() == Phase::Start && timeline.solver().given_plan().is_some() {
            timeline.seek(timeline.solver().start_length());
        }
        let mut practice = Practice {
            question: None,
            misses: 0,
            corners: Vec::new(),
            priced: Vec::new(),
            flawless: true,
            scores: Default::default(),
        };
        practice.question = practice.begin_step(timeline);
        practice
    }

    pub(crate) fn score(&self, skill: Skill) -> Score {
        self.scores[skill as usize]
    }

    /// Whether the present question has had its hint.
    pub(crate) fn is_hinted(&self) -> bool {
        self.misses >= MISS_WITH_HINT
    }

    /// The first question on the next step. There is none where the method has failed.
    fn begin_step(&mut self, timeline: &mut Timeline) -> Option<Question> {
        timeline.follow_rule();
        self.corners.clear();
        self.priced = vec![Line::row(0)];
        match timeline.here().phase() {
            _ if matches!(timeline.ending(), Some(Err(_))) => None,
            Phase::Start => Some(Question::Cell),
            Phase::Improve => Some(self.next_price(timeline)),
        }
    }

    /// The next u or v in the order of the tree. After the last, whether the plan is optimal.
    fn next_price(&self, timeline: &Timeline) -> Question {
        if timeline.solver().method().improve == Improver::Uv
            && let Some(basis) = timeline.here().basis()
            && let Some((line, Some(cell))) = basis.tree.descent().nth(self.priced.len())
        {
            Question::Price(line, cell)
        } else {
            Question::IsOptimal
        }
    }

    /// The figure that the present question asks for.
    pub(crate) fn expected_figure(&self, timeline: &Timeline) -> Option<Number> {
        let tableau = timeline.solver().tableau();
        match self.question? {
            Question::Amount => Some(tableau.show_amount(timeline.next()?.assignment()?.amount())),
            Question::Theta => Some(tableau.show_amount(timeline.next()?.pivot()?.theta)),
            Question::Price(line, _) => Some(tableau.show_value(timeline.here().prices()?[line])),
            _ => None,
        }
    }

    /// The corners of the loop that are still to be found, in its order.
    pub(crate) fn missing_corners(&self, timeline: &Timeline) -> Vec<Cell> {
        let Some(pivot) = timeline.next().and_then(Step::pivot) else {
            return Vec::new();
        };
        let mut missing = pivot.corners.cells().to_vec();
        missing.retain(|cell| !self.corners.contains(cell));
        missing
    }

    /// Judges `answer`. A right cell becomes the next step's. The caller then words it, and calls [`Self::go_on`].
    pub(crate) fn judge(&mut self, timeline: &mut Timeline, answer: &Answer) -> Judgement {
        if let (Some(Question::Cell | Question::Entering), Answer::Cell(cell)) =
            (self.question, answer)
        {
            if let Some(judgement) = take_if_allowed(timeline, *cell) {
                return judgement;
            }
        } else if self.is_right(timeline, answer) {
            return Judgement::Right;
        }
        self.flawless = false;
        self.misses += 1;
        if *answer == Answer::Pass {
            self.misses = self.misses.max(MISS_WITH_HINT);
        }
        match self.misses.cmp(&MISS_WITH_HINT) {
            Ordering::Less => Judgement::Wrong,
            Ordering::Equal => Judgement::Hint,
            Ordering::Greater => Judgement::Told,
        }
    }

    /// For the questions whose answer leaves the next step as it is.
    fn is_right(&self, timeline: &Timeline, answer: &Answer) -> bool {
        match (self.question, answer) {
            (Some(Question::Corner), Answer::Cell(cell)) => {
                self.missing_corners(timeline).contains(cell)
            }
            (Some(Question::IsOptimal), Answer::Yes) => matches!(timeline.ending(), Some(Ok(_))),
            (Some(Question::IsOptimal), Answer::No) => timeline.next().is_some(),
            (_, Answer::Figure(typed)) => self
                .expected_figure(timeline)
                .is_some_and(|figure| figure.to_string() == *typed),
            _ => false,
        }
    }

    /// Moves to the next question, unless the student is to try again.
    pub(crate) fn go_on(&mut self, timeline: &mut Timeline, answer: &Answer, judgement: Judgement) {
        let Some(question) = self.question else {
            return;
        };
        if matches!(judgement, Judgement::Wrong | Judgement::Hint) {
            return;
        }
        self.misses = 0;
        if question == Question::Corner {
            match answer {
                Answer::Cell(cell) if judgement == Judgement::Right => self.corners.push(*cell),
                _ => self.corners.extend(self.missing_corners(timeline).first()),
            }
            if !self.missing_corners(timeline).is_empty() {
                return;
            }
        }
        let score = &mut self.scores[question.skill() as usize];
        score.asked += 1;
        score.right += usize::from(self.flawless);
        self.flawless = true;
        self.question = self.question_after(question, timeline);
    }

    fn question_after(&mut self, question: Question, timeline: &mut Timeline) -> Option<Question> {
        match question {
            Question::Cell => Some(Question::Amount),
            Question::Price(line, _) => {
                self.priced.push(line);
                Some(self.next_price(timeline))
            }
            Question::IsOptimal => timeline.next().map(|_| Question::Entering),
            Question::Entering => {
                self.corners.extend(timeline.next().map(Step::cell));
                Some(Question::Corner)
            }
            Question::Corner => Some(Question::Theta),
            Question::Amount | Question::Theta => {
                timeline.forward();
                self.begin_step(timeline)
            }
        }
    }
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
    let crossed_out = here.phase() == Phase::Start && !here.remainder.is_open(cell);
    !crossed_out && timeline.next().is_some_and(|step| step.allows(cell))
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
