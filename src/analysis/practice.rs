//! Practice: the student supplies each decision, and it is checked against the step's own evidence.

use crate::improve::Improver;
use crate::model::{Cell, Line, Number};
use crate::start::Reason;
use crate::stepper::{Origin, Phase, Step, Timeline};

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
        if matches!(timeline.next().and_then(Step::assignment), Some(step) if matches!(step.choice.reason, Reason::Given(_)))
        {
            timeline.seek(timeline.solver().start_length());
        }
        let (corners, priced, scores) = Default::default();
        let mut practice = Practice {
            question: None,
            misses: 0,
            corners,
            priced,
            flawless: true,
            scores,
        };
        practice.begin_step(timeline);
        practice
    }

    pub(crate) fn score(&self, skill: Skill) -> Score {
        self.scores[skill as usize]
    }

    fn begin_step(&mut self, timeline: &mut Timeline) {
        timeline.follow_rule();
        self.corners.clear();
        self.priced = vec![Line::row(0)];
        self.question = Some(match timeline.here().phase() {
            Phase::Start => Question::Cell,
            Phase::Improve => self.next_price(timeline),
        });
    }

    fn next_price(&self, timeline: &Timeline) -> Question {
        let basis = timeline
            .here()
            .basis(timeline.solver())
            .filter(|_| timeline.solver().method().improve == Improver::Uv);
        match basis.and_then(|basis| basis.tree.descent().nth(self.priced.len())) {
            Some((line, Some(cell))) => Question::Price(line, cell),
            _ => Question::IsOptimal,
        }
    }

    /// The figure that the present question asks for.
    pub(crate) fn expected_figure(&self, timeline: &Timeline) -> Option<Number> {
        let tableau = timeline.solver().tableau();
        Some(match self.question? {
            Question::Amount => tableau.show_amount(timeline.next()?.assignment()?.amount()),
            Question::Theta => tableau.show_amount(timeline.next()?.pivot()?.theta),
            Question::Price(line, _) => {
                tableau.show_value(timeline.here().prices(timeline.solver())?[line])
            }
            _ => return None,
        })
    }

    /// The corners of the loop that are still to be found, in its order.
    pub(crate) fn missing_corners(&self, timeline: &Timeline) -> Vec<Cell> {
        let corners = timeline
            .next()
            .and_then(Step::pivot)
            .into_iter()
            .flat_map(|pivot| &pivot.corners);
        corners
            .map(|corner| corner.0)
            .filter(|cell| !self.corners.contains(cell))
            .collect()
    }

    /// Judges `answer`. A right cell becomes the next step's. The caller then words it, and calls [`Self::go_on`].
    pub(crate) fn judge(&mut self, timeline: &mut Timeline, answer: &Answer) -> Judgement {
        let right = |is_right: bool| is_right.then_some(Judgement::Right);
        let verdict = match (self.question, answer) {
            (Some(Question::Cell | Question::Entering), Answer::Cell(cell)) => {
                take_if_allowed(timeline, *cell)
            }
            (Some(Question::Corner), Answer::Cell(cell)) => {
                right(self.missing_corners(timeline).contains(cell))
            }
            (Some(Question::IsOptimal), Answer::Yes | Answer::No) => {
                right((*answer == Answer::Yes) == timeline.next().is_none())
            }
            (_, Answer::Figure(typed)) => right(
                self.expected_figure(timeline)
                    .is_some_and(|figure| figure.to_string() == *typed),
            ),
            _ => None,
        };
        verdict.unwrap_or_else(|| {
            self.flawless = false;
            self.misses = (self.misses + 1).max(if *answer == Answer::Pass { 2 } else { 0 });
            [Judgement::Wrong, Judgement::Hint, Judgement::Told][self.misses.min(3) - 1]
        })
    }

    /// Moves to the next question, unless the student is to try again.
    pub(crate) fn go_on(&mut self, timeline: &mut Timeline, answer: &Answer, judgement: Judgement) {
        let Some(question) = self
            .question
            .filter(|_| !matches!(judgement, Judgement::Wrong | Judgement::Hint))
        else {
            return;
        };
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
        *score = Score {
            right: score.right + usize::from(self.flawless),
            asked: score.asked + 1,
        };
        self.flawless = true;
        self.question = match question {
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
                return self.begin_step(timeline);
            }
        };
    }
}

/// Makes `cell` the next step's if the rule allows it on either side of a free tie.
fn take_if_allowed(timeline: &mut Timeline, cell: Cell) -> Option<Judgement> {
    let allows = |timeline: &Timeline| match timeline
        .next()
        .map(|step| (step.assignment(), step.pivot()))
    {
        Some((Some(step), _)) if matches!(step.choice.reason, Reason::Forced(_)) => {
            timeline.here().board.is_open(cell)
        }
        Some((Some(step), _)) => step.choice.allows(cell),
        Some((_, Some(pivot))) => pivot.candidates.contains(&cell),
        _ => false,
    };
    let other_line = !allows(timeline);
    if other_line {
        // Both lines ran out in the last step, and the student may have crossed out the other one.
        timeline
            .last()?
            .assignment()
            .filter(|last| last.either_line)?;
        let mut other = timeline.clone();
        other.back();
        other.cycle_tie(true);
        other.forward();
        *timeline = Some(other).filter(allows)?;
    }
    timeline.choose(cell).ok()?;
    Some(match timeline.next() {
        _ if other_line => Judgement::RightByOtherLine,
        Some(step) if step.origin == Origin::Tie && step.broke_tie() => Judgement::RightByTie,
        _ => Judgement::Right,
    })
}
