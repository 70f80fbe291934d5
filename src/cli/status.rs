//! The exit statuses, which scripts rely on.

use std::process::ExitCode;

use crate::model::Total;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Exit {
    Done = 0,
    NoPlan = 1,
    BadInput = 2,
}

impl Exit {
    /// From a problem's best total, which is `None` where no plan exists.
    pub(super) fn of(best: Option<Total>) -> Self {
        match best {
            Some(_) => Exit::Done,
            None => Exit::NoPlan,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        ExitCode::from(exit as u8)
    }
}
