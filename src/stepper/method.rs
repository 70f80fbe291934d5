//! A way of solving by hand: a starting rule, an improver, and the conventions of a course.

use crate::improve::Improver;
use crate::model::Conventions;
use crate::start::StartRule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Method {
    /// Not used by an improver that needs no start.
    pub start: StartRule,
    pub improve: Improver,
    pub conventions: Conventions,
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
            ..Method::default()
        }
    }
}
