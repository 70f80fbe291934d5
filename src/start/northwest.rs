//! The north-west corner rule, which never looks at a cost.

use super::{Board, Choice, Memory, Reason, Rule};
use crate::model::Matrix;

pub(super) struct Northwest;

impl Rule for Northwest {
    fn choose(&self, _: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        let cell = board.open().crossings().next()?;
        Some(Choice {
            cell,
            tied: Vec::new(),
            reason: Reason::FirstOpen,
            computed: 0,
        })
    }
}
