//! A question that one letter answers.

use ratatui::style::Style;

use super::dialog::{Action, Dialog, Next, OnReload};
use crate::base::lang::{Label, Lang};
use crate::tui::draw::theme;
use crate::tui::keymap::{ESCAPE, Hint, INTERRUPT, Intent, Key, Letter, intent_of};
use crate::tui::session::Session;

pub(crate) struct Ask {
    text: String,
    choices: Vec<Choice>,
    /// What the key bar says of Esc, if anything.
    escape_word: Option<Label>,
    on_escape: Option<Action>,
    /// The keys of this intent say yes too.
    yes_intent: Option<Intent>,
    /// Only Ctrl-C quits; `q` does not.
    insists: bool,
}

struct Choice {
    letter: Letter,
    /// `None` keeps it off the key bar.
    word: Option<Label>,
    action: Action,
}

impl Ask {
    pub(crate) fn new(text: String) -> Self {
        Ask {
            text,
            choices: Vec::new(),
            escape_word: None,
            on_escape: None,
            yes_intent: None,
            insists: false,
        }
    }

    pub(crate) fn choice(
        mut self,
        letter: Letter,
        word: impl Into<Option<Label>>,
        action: impl FnOnce(&mut Session) -> Next + 'static,
    ) -> Self {
        self.choices.push(Choice {
            letter,
            word: word.into(),
            action: Box::new(action),
        });
        self
    }

    /// Esc always closes the question. This names it on the key bar, and says what follows.
    pub(crate) fn escape(
        mut self,
        word: Label,
        action: impl FnOnce(&mut Session) -> Next + 'static,
    ) -> Self {
        self.escape_word = Some(word);
        self.on_escape = Some(Box::new(action));
        self
    }

    pub(crate) fn confirmed_by(mut self, intent: Intent) -> Self {
        self.yes_intent = Some(intent);
        self
    }

    pub(crate) fn insisting(mut self) -> Self {
        self.insists = true;
        self
    }

    fn position_of(&self, key: Key) -> Option<usize> {
        let confirms = self.yes_intent.is_some() && self.yes_intent == intent_of(key);
        self.choices.iter().position(|choice| {
            choice.letter.is_typed_by(key) || confirms && choice.letter == Letter::Yes
        })
    }
}

impl Dialog for Ask {
    fn key(&mut self, key: Key, session: &mut Session) -> Next {
        match self.position_of(key) {
            Some(position) => (self.choices.remove(position).action)(session),
            None if key == ESCAPE => self
                .on_escape
                .take()
                .map_or(Next::Done, |action| action(session)),
            None => Next::Stay,
        }
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        let mut hints = Vec::new();
        for choice in &self.choices {
            hints.extend(
                choice
                    .word
                    .map(|word| Hint::new(choice.letter.get(lang), word, lang)),
            );
        }
        hints.extend(
            self.escape_word
                .map(|word| Hint::of_key(ESCAPE, word, lang)),
        );
        hints
    }

    fn yields_to(&self, key: Key) -> bool {
        let quits = key == INTERRUPT || !self.insists && intent_of(key) == Some(Intent::Quit);
        quits && self.position_of(key).is_none()
    }

    fn words(&self) -> Option<(&str, Style)> {
        Some((&self.text, theme::CHOICE))
    }

    fn on_reload(&self) -> OnReload {
        OnReload::Wait
    }
}
