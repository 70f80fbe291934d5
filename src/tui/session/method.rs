//! The method on screen: where it comes from, changing it, and keeping it for later.

use std::sync::Arc;

use super::message::Tone;
use super::revision::Revision;
use super::settings::Settings;
use super::state::Session;
use crate::base::lang::{label, say};
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::formats::configuration;
use crate::model::{
    Conventions, IndexSign, MethodKey, MethodSettings, Problem, Tableau, ZeroPrice,
};
use crate::start::StartRule;
use crate::stepper::{CannotStep, Method, Solver, Timeline, needs_pivots};

/// Fails with the reason in words.
pub(super) fn solver_for(
    tableau: &Arc<Tableau>,
    method: Method,
    voice: Voice,
) -> Result<Solver, String> {
    Solver::new(tableau.clone(), method)
        .map(Solver::into_book_steps)
        .map_err(|cause| Narrator::new(tableau, voice).cannot_step(&cause))
}

impl Settings {
    /// The method that the settings and the problem's own `[method]` make.
    fn method_for(&self, tableau: &Tableau) -> Method {
        self.layers.method(tableau).with(&self.chosen)
    }

    pub(super) fn solver(&self, tableau: &Arc<Tableau>) -> Result<Solver, CannotStep> {
        Solver::new(tableau.clone(), self.method_for(tableau)).map(Solver::into_book_steps)
    }

    /// Lets a `[method]` that was `old` have its say wherever it is now `new`.
    pub(super) fn yield_to_file(&mut self, old: &MethodSettings, new: &MethodSettings) {
        for key in MethodKey::all().filter(|&key| old.get(key) != new.get(key)) {
            self.chosen.remove(key);
        }
    }

    /// What was chosen goes on for another problem, unless that has its own say, or does not allow it.
    pub(super) fn carry_method_to(&mut self, problem: &Arc<Problem>) {
        self.yield_to_file(&MethodSettings::default(), &problem.method);
        for named in [&mut self.chosen, &mut self.layers.flags] {
            if Method::default().with(named).start == StartRule::Given {
                named.remove(MethodKey::Start);
            }
        }
        let tableau = Arc::new(engine::tableau_of(problem.clone()));
        if self
            .solver(&tableau)
            .is_err_and(|cause| !cause.stops_every_method())
        {
            self.fit_method_to(&tableau);
        }
    }

    /// Puts the default in place of a given plan that no longer adds up, of a price that `tableau` lacks, and of a
    /// method that knows no limits or times.
    pub(super) fn fit_method_to(&mut self, tableau: &Arc<Tableau>) {
        let unchosen = self.layers.method(tableau);
        let mut method = unchosen.with(&self.chosen);
        if method
            .conventions
            .zero_price
            .outside(tableau.size())
            .is_some()
        {
            method.conventions.zero_price = ZeroPrice::default();
        }
        if needs_pivots(tableau) && !method.improve.needs_start() {
            method.improve = Method::default().improve;
        }
        if Solver::new(tableau.clone(), method).is_err() {
            method.start = StartRule::default();
        }
        self.chosen = method.changes_from(unchosen);
    }
}

impl Session {
    pub(crate) fn method(&self) -> Method {
        match self.timeline() {
            Some(timeline) => timeline.solver().method(),
            None => self.settings.method_for(self.tableau()),
        }
    }

    /// Notes that the user has chosen `method`, so that it outlasts an edit.
    pub(super) fn remember_method(&mut self, method: Method) {
        self.settings.chosen = method.changes_from(self.settings.layers.method(self.tableau()));
    }

    /// Steps through the same problem by `method`.
    pub(crate) fn change_method(&mut self, method: Method) {
        if !self.has_steps() {
            return self.remember_method(method);
        }
        let solver = match solver_for(self.tableau(), method, self.settings.voice) {
            Ok(solver) => solver,
            Err(cause) => return self.refuse(&cause),
        };
        let old = self.method();
        self.remember_method(method);
        let practising = self.practice.is_some();
        let Ok(timeline) = &mut self.timeline else {
            return;
        };
        if method != old && method.only_reads_otherwise(old) {
            timeline.retell(solver);
        } else if method != old && method.takes_steps_of(old) && !practising {
            let taken = timeline.taken();
            self.timeline = Ok(Timeline::with_moves(solver, timeline.user_moves()));
            self.rewind();
            self.seek(taken);
        } else {
            self.moves.forget();
            self.timeline = Ok(Timeline::new(solver));
            self.rewind();
            if practising {
                self.begin_practice();
            }
        }
    }

    pub(crate) fn flip_index_sign(&mut self) {
        let present = self.method();
        let index = match present.conventions.index {
            IndexSign::CostMinusPrices => IndexSign::PricesMinusCost,
            IndexSign::PricesMinusCost => IndexSign::CostMinusPrices,
        };
        let conventions = Conventions {
            index,
            ..present.conventions
        };
        self.change_method(Method {
            conventions,
            ..present
        });
        let narrator = self.narrator();
        let formula = narrator.index_formula();
        let text = say!(
            self.lang(),
            screen_index_sign,
            formula,
            sign = narrator.sign_key()
        );
        self.tell(Tone::Plain, text);
    }

    /// Writes the method into the problem's `[method]`, as an edit.
    pub(crate) fn keep_method_in_file(&mut self) {
        let method = self.method();
        let mut written = self.problem().method.clone();
        // The file must mean the same to a user with this configuration, and to one with none.
        for base in [
            Method::default(),
            self.settings.layers.configured(self.tableau()),
        ] {
            written.extend(method.changes_from(base.with(&written)));
        }
        if written == self.problem().method {
            return self.remark(label!(screen_method_kept_already));
        }
        // A flag that the user has overruled must not beat the file now.
        let flags = &mut self.settings.layers.flags;
        for (key, value) in written.iter() {
            if flags.get(key) != Some(value) {
                flags.remove(key);
            }
        }
        let what = say!(self.lang(), screen_method_in_file);
        let revision = Revision::new(String::new(), move |document| document.set_method(&written));
        // The usual report would give the best total away, and no figure has changed.
        self.revise_or_refuse(revision.then(move |session| {
            session.owes_shipments = false;
            session.tell(Tone::Good, what);
        }));
    }

    /// Writes the method into the user's configuration.
    pub(crate) fn keep_method_for_all(&mut self) {
        let Some(path) = self.settings.configuration_path.clone() else {
            return self.remark(label!(screen_no_configuration));
        };
        let lang = self.lang();
        let file = self.settings.voice.shown(&path.to_string_lossy());
        let method = self.method();
        let mut changes = method.changes_from(self.settings.layers.configured(self.tableau()));
        if method.start == StartRule::Given {
            changes.remove(MethodKey::Start);
        }
        match configuration::change(&path, changes) {
            Ok(configuration) => {
                self.settings.layers.configuration = configuration;
                self.remember_method(method);
                self.tell(Tone::Good, say!(lang, screen_method_for_all, file));
            }
            Err(fault) => self.tell(Tone::Bad, format!("{file}: {}", fault.brief(lang))),
        }
    }
}
