//! The settings that a key switches.

use super::state::Session;
use crate::base::lang::label;

impl Session {
    pub(crate) fn next_language(&mut self) {
        self.settings.voice.lang = self.lang().next();
        self.message = None;
    }

    pub(crate) fn toggle_mouse(&mut self) {
        self.settings.mouse = !self.settings.mouse;
        self.remark(if self.settings.mouse {
            label!(screen_mouse_on)
        } else {
            label!(screen_mouse_off)
        });
    }
}
