//! The reply to an answer.

use super::tutor::Tutor;
use crate::analysis::practice::{Answer, Judgement, Question};
use crate::base::lang::say;
use crate::explain::narrator::joined;
use crate::stepper::Step;

impl Tutor<'_> {
    /// The reply to `answer`, before the practice moves on.
    pub(crate) fn feedback(&self, answer: &Answer, judgement: Judgement) -> String {
        let lang = self.narrator.lang;
        match judgement {
            Judgement::Right => self.confirmation(answer),
            Judgement::Unreadable if matches!(answer, Answer::Price(..)) => {
                say!(lang, practice_first_price_unreadable)
            }
            Judgement::Unreadable => say!(lang, practice_unreadable),
            Judgement::RightByTie => say!(lang, practice_right_by_tie),
            Judgement::RightByOtherLine => {
                let crossed = match self.timeline.last().and_then(Step::assignment) {
                    Some(last) => self.narrator.names(last.crossed_lines(), 2),
                    None => String::new(),
                };
                say!(lang, practice_right_by_other_line, crossed)
            }
            Judgement::Wrong => {
                let fault = self.fault(answer).unwrap_or_default();
                joined([say!(lang, practice_wrong), fault])
            }
            Judgement::Hint => {
                let fault = self.fault(answer).unwrap_or_default();
                let hint = self.hint().unwrap_or_default();
                joined([fault, say!(lang, practice_hint, hint)])
            }
            Judgement::Told => {
                let solution = self.solution().unwrap_or_default();
                say!(lang, practice_told, solution)
            }
        }
    }

    fn confirmation(&self, answer: &Answer) -> String {
        let right = say!(self.narrator.lang, practice_right);
        let more = match self.practice.question {
            Some(Question::FirstPrice(_)) => return self.solution().unwrap_or_default(),
            Some(Question::Zero | Question::CoveringLine) => self.completion(answer),
            // The solution would give away the next corner.
            Some(Question::Corner) => None,
            _ => self.solution(),
        };
        joined([right, more.unwrap_or_default()])
    }

    /// What the step has shown, if `answer` is its last zero or its last line.
    fn completion(&self, answer: &Answer) -> Option<String> {
        let missing = match answer {
            Answer::Cell(_) => self.practice.missing_cells(self.timeline).len(),
            _ => self.practice.missing_lines(self.timeline).len(),
        };
        let action = self.timeline.next()?.hungarian()?;
        (missing == 1).then(|| {
            self.narrator
                .hungarian_outcome(self.timeline.solver(), action)
        })
    }
}
