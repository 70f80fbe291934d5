//! Going to a step by its number.

use crate::base::lang::{Phrase, phrase, say};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::session::Session;

pub(crate) fn ask_for_step(session: &Session) -> Next {
    let lang = session.lang();
    Next::from(Prompt {
        field: StepField,
        label: say!(lang, find_prompt_step),
        guidance: say!(lang, find_guide_step),
        line: LineEditor::default(),
    })
}

struct StepField;

impl Field for StepField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let typed = line.text().trim();
        if !typed.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(phrase!(find_step_expected));
        }
        if !typed.is_empty() {
            // Only a number too long to hold can fail, and that is past the end of any run.
            session.seek(typed.parse().unwrap_or(usize::MAX));
        }
        Ok(Next::Done)
    }
}
