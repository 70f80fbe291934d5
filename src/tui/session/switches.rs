//! The settings that a key switches.

use super::message::Tone;
use super::state::Session;
use crate::base::lang::{label, say};
use crate::explain::IndexSign;
use crate::model::Value;

impl Session {
    pub(crate) fn next_language(&mut self) {
        self.settings.voice.lang = self.lang().next();
        self.message = None;
    }

    pub(crate) fn flip_index_sign(&mut self) {
        self.settings.voice.index = match self.settings.voice.index {
            IndexSign::CostMinusPrices => IndexSign::PricesMinusCost,
            IndexSign::PricesMinusCost => IndexSign::CostMinusPrices,
        };
        let narrator = self.narrator();
        let improving = narrator.index(Value::new(0, -1));
        let sign = if improving.is_negative() {
            "negative"
        } else {
            "positive"
        };
        let text = say!(
            self.lang(),
            screen_index_sign,
            formula = narrator.index_formula(),
            sign
        );
        self.tell(Tone::Plain, text);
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
