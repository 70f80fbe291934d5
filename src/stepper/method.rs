//! A way of solving by hand: a starting rule and an improver.

use crate::improve::Improver;
use crate::start::StartRule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Method {
    /// Not used by an improver that needs no start.
    pub start: StartRule,
    pub improve: Improver,
}

impl Method {
    pub(crate) fn start(self) -> Option<StartRule> {
        self.improve.needs_start().then_some(self.start)
    }
}

impl From<StartRule> for Method {
    fn from(start: StartRule) -> Self {
        Method {
            start,
            improve: Improver::Uv,
        }
    }
}
