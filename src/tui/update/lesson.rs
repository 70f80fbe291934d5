//! The keys of a practice round.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use super::dialogs::yes_or_no;
use crate::analysis::practice::{Answer, Judgement, Practice, Question};
use crate::base::lang::say;
use crate::formats::parse_typed;
use crate::stepper::{Step, TieScope};
use crate::tui::App;
use crate::tui::app::{Lesson, Message, Tone, WhatIf};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::dialog::{After, Ask, Dialog, Ending};
use crate::tui::keymap::{Intent, Key, intent_of};

const LONGEST_ANSWER: usize = 60;

/// Whether the key's usual meaning holds while a question is open.
pub(super) fn goes_with_practice(intent: Intent) -> bool {
    use Intent::*;
    !matches!(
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
            | Map
            | Export
    )
}

/// What was typed, spelt as the program prints numbers.
fn spelling(typed: &str) -> String {
    parse_typed(typed)
        .ok()
        .and_then(|figure| figure.number())
        .map_or_else(
            || typed.trim_start_matches('+').replace(',', "."),
            |number| number.to_string(),
        )
}

impl App {
    /// Does `ending`, but asks first if that would lose a practice round.
    pub(super) fn end_round_for(&mut self, ending: Ending) {
        // `n` also answers a question, so it is easily pressed by mistake.
        let is_new = matches!(ending, Ending::Leave(After::New));
        if self.has_round_to_lose() || is_new && self.lesson.is_some() {
            self.dialog = Some(Dialog::Ask(Ask::EndRound(ending)));
        } else {
            self.carry_out(ending);
        }
    }

    pub(super) fn carry_out(&mut self, ending: Ending) {
        match ending {
            Ending::Leave(after) => self.leave_for(after),
            Ending::Method(method) => self.change_method(method),
            Ending::Seek(taken) => self.seek(taken),
            Ending::Add => self.ask_which_line(true),
            Ending::Delete => self.ask_which_line(false),
            Ending::Undo => self.travel(false),
            Ending::Redo => self.travel(true),
            Ending::Reload(outside) => self.reload(*outside),
        }
    }

    pub(super) fn toggle_practice(&mut self) {
        if self.is_asking() {
            let answered = self.has_round_to_lose();
            let score = self.tutor().filter(|_| answered).map(|tutor| tutor.score());
            (self.lesson, self.message) = (
                None,
                score.map(|text| Message {
                    text,
                    tone: Tone::Plain,
                }),
            );
        } else if self.settings.method.improve.needs_start() {
            self.moves.forget();
            self.lesson = Some(Lesson {
                practice: Practice::new(&mut self.timeline),
                input: Input::default(),
            });
            (self.what_if, self.show_map) = (WhatIf::Off, false);
            self.arrive();
            self.point_at_question();
        } else {
            self.decline(
                "Practice is for the starting rules and the pivots. m chooses a rule.",
                "La práctica es para las reglas de inicio y los pivotes. m elige una regla.",
            );
        }
    }

    /// The view must not follow the action, which is the answer.
    fn point_at_question(&mut self) {
        self.viewport.follow = Follow::Cursor;
        self.cursor = match self
            .lesson
            .as_ref()
            .and_then(|lesson| lesson.practice.question)
        {
            Some(Question::Price(line, _)) => Cursor::Name(line),
            Some(Question::Amount) => self
                .timeline
                .next()
                .map(Step::cell)
                .map_or(self.cursor, Cursor::Cell),
            Some(Question::IsOptimal) => Cursor::default(),
            _ => self.cursor,
        };
    }

    /// Returns whether the key was for the open question.
    pub(super) fn lesson_key(&mut self, key: Key) -> bool {
        let Some(Lesson {
            practice:
                Practice {
                    question: Some(question),
                    ..
                },
            input,
        }) = &mut self.lesson
        else {
            return false;
        };
        let (question, intent) = (*question, intent_of(key));
        match key {
            Key::Plain(KeyCode::Char(c @ ('0'..='9' | '.' | ',' | '-' | '+' | 'M')))
                if question.wants_figure() =>
            {
                if input.value().len() < LONGEST_ANSWER {
                    input.handle(InputRequest::InsertChar(c));
                }
            }
            Key::Plain(KeyCode::Backspace) if question.wants_figure() => {
                input.handle(InputRequest::DeletePrevChar);
            }
            _ if intent == Some(Intent::Step) => self.submit(&Answer::Pass),
            _ if intent == Some(Intent::NextTie)
                && matches!(question, Question::Amount | Question::Theta) =>
            {
                self.other_side_of_tie()
            }
            _ if question == Question::IsOptimal && yes_or_no(key).is_some() => {
                self.submit(if yes_or_no(key) == Some(true) {
                    &Answer::Yes
                } else {
                    &Answer::No
                });
            }
            _ if !matches!(intent, Some(Intent::Edit | Intent::OwnMove)) => return false,
            _ if question.wants_figure() => {
                let typed = input.value_and_reset();
                if !typed.is_empty() {
                    self.submit(&Answer::Figure(spelling(&typed)));
                }
            }
            _ => {
                if let (Cursor::Cell(cell), false) = (self.cursor, question == Question::IsOptimal)
                {
                    self.submit(&Answer::Cell(cell));
                }
            }
        }
        true
    }

    /// Crosses out the other line, or lets another emptied corner leave.
    fn other_side_of_tie(&mut self) {
        if self.timeline.cycle_tie(TieScope::SameCell).is_none() {
            return self.decline(
                "There is no tie at this step.",
                "En este paso no hay empate.",
            );
        }
        let (narrator, next) = (self.narrator(), self.timeline.next());
        let text = match (next.and_then(Step::assignment), next.and_then(Step::pivot)) {
            (Some(step), _) => {
                say!(
                    self.lang(),
                    "{} will be crossed out.",
                    "Se tachará {}.",
                    narrator.names(step.crossed_lines(), 2)
                )
            }
            (_, Some(pivot)) => {
                say!(
                    self.lang(),
                    "{} will leave.",
                    "Saldrá {}.",
                    narrator.route(pivot.leave)
                )
            }
            _ => return,
        };
        self.tell(Tone::Plain, text);
    }

    fn submit(&mut self, answer: &Answer) {
        let Some(lesson) = &mut self.lesson else {
            return;
        };
        let judgement = lesson.practice.judge(&mut self.timeline, answer);
        let feedback = self
            .tutor()
            .map(|tutor| tutor.feedback(answer, judgement))
            .unwrap_or_default();
        if let Some(lesson) = &mut self.lesson {
            lesson.practice.go_on(&mut self.timeline, answer, judgement);
            lesson.input.reset();
        }
        self.arrive();
        self.point_at_question();
        let tone = match judgement {
            Judgement::Right | Judgement::RightByTie | Judgement::RightByOtherLine => Tone::Good,
            Judgement::Wrong => Tone::Bad,
            Judgement::Hint | Judgement::Told => Tone::Plain,
        };
        self.tell(tone, feedback);
    }
}
