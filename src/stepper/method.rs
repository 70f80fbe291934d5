//! A way of solving by hand: a starting rule, an improver, and the conventions of a course.

use crate::improve::Improver;
use crate::model::{Aim, ConventionKey, Conventions, MethodKey, MethodSettings, Tableau};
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

    /// This method, changed wherever `settings` name a key.
    pub(crate) fn with(mut self, settings: &MethodSettings) -> Method {
        if let Some(start) = settings.get(MethodKey::Start).and_then(StartRule::named) {
            self.start = start;
            // Whoever names a start wants to see it.
            if !self.improve.needs_start() {
                self.improve = Improver::default();
            }
        }
        if let Some(improve) = settings.get(MethodKey::Improve).and_then(Improver::named) {
            self.improve = improve;
        }
        self.conventions = settings.over(self.conventions);
        self
    }

    /// The fewest settings that make this method of `base`.
    pub(crate) fn changes_from(self, base: Method) -> MethodSettings {
        let mut changes = MethodSettings::default();
        if self.start != base.start {
            changes.set(MethodKey::Start, self.start.name());
        }
        if self.improve != base.with(&changes).improve {
            changes.set(MethodKey::Improve, self.improve.name());
        }
        for key in self.conventions.keys_unlike(base.conventions) {
            changes.set(MethodKey::Convention(key), self.conventions.get(key));
        }
        changes
    }

    /// Whether both make the same assignments and pivots, as the two pivoting methods do.
    pub(crate) fn takes_steps_of(self, other: Method) -> bool {
        let mut unlike = self.conventions.keys_unlike(other.conventions);
        self.start().is_some()
            && self.start() == other.start()
            && !unlike.any(ConventionKey::changes_steps)
    }

    /// Whether the two differ only in the signs with which prices and indices are written.
    pub(crate) fn only_reads_otherwise(self, other: Method) -> bool {
        let conventions = Conventions {
            prices: other.conventions.prices,
            index: other.conventions.index,
            ..self.conventions
        };
        Method {
            conventions,
            ..self
        } == other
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

/// Whether the primal-dual methods have no meaning on `tableau`.
pub(crate) fn needs_pivots(tableau: &Tableau) -> bool {
    tableau.has_limits() || tableau.problem().aim == Aim::Time
}

/// The settings that lie under and over a problem's own `[method]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct MethodLayers {
    /// The user's, for all problems.
    pub configuration: MethodSettings,
    pub flags: MethodSettings,
}

impl MethodLayers {
    /// A flag beats the problem's file, and the file beats the configuration.
    pub(crate) fn method(&self, tableau: &Tableau) -> Method {
        self.configured(tableau)
            .with(&without_missing_price(&tableau.problem().method, tableau))
            .with(&self.flags)
    }

    /// The configuration is for all problems, so what does not fit this one is passed over.
    pub(crate) fn configured(&self, tableau: &Tableau) -> Method {
        let mut settings = without_missing_price(&self.configuration, tableau);
        let wished = Method::default().with(&settings);
        if wished.start == StartRule::Given && tableau.problem().plan.is_none() {
            settings.remove(MethodKey::Start);
        }
        if !wished.improve.needs_start() && needs_pivots(tableau) {
            settings.remove(MethodKey::Improve);
        }
        Method::default().with(&settings)
    }
}

/// `settings` without a `zero_price` that names a line which `tableau` lacks.
fn without_missing_price(settings: &MethodSettings, tableau: &Tableau) -> MethodSettings {
    let mut settings = settings.clone();
    let zero_price = Method::default().with(&settings).conventions.zero_price;
    if zero_price.outside(tableau.size()).is_some() {
        settings.remove(MethodKey::Convention(ConventionKey::ZeroPrice));
    }
    settings
}
