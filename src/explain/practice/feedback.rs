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
            // The solution would give away the next corner.
            Judgement::Right if self.practice.question == Some(Question::Corner) => {
                say!(lang, practice_right)
            }
            Judgement::Right => {
                let solution = self.solution().unwrap_or_default();
                joined([say!(lang, practice_right), solution])
            }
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
}
