//! The keys of a practice question, and the line on which its answer is typed.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::analysis::practice::{Answer, Question, Round};
use crate::base::lang::{Lang, label};
use crate::tui::cursor::Cursor;
use crate::tui::draw::Pen;
use crate::tui::keymap::{Hint, Intent, Key, Letter, intent_of};
use crate::tui::modal::LineEditor;
use crate::tui::session::Session;

const LONGEST_ANSWER: usize = 60;

#[derive(Default)]
pub(crate) struct PracticePane {
    answer: LineEditor,
}

/// Whether the key's usual meaning is barred while a question is open.
pub(crate) fn gives_answer_away(intent: Intent) -> bool {
    use Intent::*;
    matches!(
        intent,
        Step | Back
            | First
            | Last
            | PreviousPhase
            | NextPhase
            | Play
            | NextTie
            | WalkLoop
            | AnotherOptimum
            | Ranges
            | Compare
            | Match
            | Map
            | List
            | GoTo
            | Export
    )
}

impl PracticePane {
    /// Whether the open question is answered by typing a figure.
    pub(super) fn is_typing(&self, session: &Session) -> bool {
        session.question().is_some_and(Question::wants_figure)
    }

    /// Returns whether the key was for the open question.
    pub(crate) fn key(&mut self, key: Key, session: &mut Session) -> bool {
        if !self.is_typing(session) {
            self.answer = LineEditor::default();
        } else if self.type_key(key) {
            return true;
        }
        let Some(question) = session.question() else {
            return false;
        };
        match (question, intent_of(key)) {
            (_, Some(Intent::RoundLength)) => {
                self.answer = LineEditor::default();
                return false;
            }
            (_, Some(Intent::Step)) => self.submit(&Answer::Pass, session),
            (Question::Amount | Question::Theta, Some(Intent::NextTie)) => {
                session.other_side_of_tie()
            }
            (Question::IsOptimal, _) if Letter::Yes.is_typed_by(key) => {
                self.submit(&Answer::Yes, session)
            }
            (Question::IsOptimal, _) if Letter::No.is_typed_by(key) => {
                self.submit(&Answer::No, session)
            }
            (_, Some(Intent::Edit | Intent::OwnMove)) => {
                if let Some(answer) = self.answer_to(question, session.cursor) {
                    self.submit(&answer, session);
                }
            }
            _ => return false,
        }
        true
    }

    /// Returns whether the key is one for typing a figure.
    fn type_key(&mut self, key: Key) -> bool {
        match key {
            Key::Plain(KeyCode::Char('0'..='9' | '.' | ',' | '-' | '+' | 'M')) => {
                if self.answer.text().len() < LONGEST_ANSWER {
                    self.answer.key(key);
                }
            }
            // Within a figure it marks thousands, and must not cost a hint.
            Key::Plain(KeyCode::Char(' ')) if !self.answer.text().is_empty() => {}
            Key::Plain(KeyCode::Backspace) => self.answer.key(key),
            _ => return false,
        }
        true
    }

    /// What Enter would answer: the figure typed, or what is at the cursor.
    fn answer_to(&self, question: Question, cursor: Cursor) -> Option<Answer> {
        let typed = self.answer.text();
        match (question, cursor) {
            (Question::FirstPrice(usual), _) => {
                let line = match cursor {
                    Cursor::Name(line) | Cursor::Amount(line) => line,
                    _ => usual,
                };
                let price = if typed.is_empty() { "0" } else { typed };
                Some(Answer::Price(line, price.to_owned()))
            }
            (Question::CoveringLine, Cursor::Name(line)) => Some(Answer::Line(line)),
            (_, Cursor::Cell(cell)) if question.wants_cell() => Some(Answer::Cell(cell)),
            _ if question.wants_figure() && !typed.is_empty() => {
                Some(Answer::Figure(typed.to_owned()))
            }
            _ => None,
        }
    }

    fn submit(&mut self, answer: &Answer, session: &mut Session) {
        self.answer = LineEditor::default();
        session.submit(answer);
    }

    pub(super) fn draw(&self, session: &Session, pen: &mut Pen, area: Rect) {
        self.answer
            .draw(label!(screen_your_answer).get(session.lang()), pen, area);
    }
}

pub(super) fn hints(question: Question, round: Round, lang: Lang) -> Vec<Hint> {
    let mut hints = match question {
        Question::IsOptimal => vec![
            Hint::new(Letter::Yes.get(lang), label!(screen_bar_yes), lang),
            Hint::new(Letter::No.get(lang), label!(screen_bar_no), lang),
        ],
        _ => vec![Hint::of_intent(
            Intent::Edit,
            label!(screen_bar_answer),
            lang,
        )],
    };
    hints.push(Hint::of_intent(Intent::Step, label!(screen_bar_hint), lang));
    let other_round = match round {
        Round::Short => label!(screen_bar_full_round),
        Round::Full => label!(screen_bar_short_round),
    };
    hints.push(Hint::of_intent(Intent::RoundLength, other_round, lang));
    hints.push(Hint::of_intent(
        Intent::Practice,
        label!(screen_bar_practice),
        lang,
    ));
    hints.push(Hint::of_intent(
        Intent::Methods,
        label!(screen_bar_methods),
        lang,
    ));
    hints
}
