//! A course's conventions in plain words.

use itertools::Itertools;

use super::narrator::{Narrator, joined};
use crate::base::lang::{Lang, say};
use crate::improve::Improver;
use crate::model::{ConventionKey, Conventions};
use crate::start::StartRule;
use crate::stepper::Method;

impl Narrator<'_> {
    /// Whether `key` can make any difference to `method` on this tableau.
    pub(crate) fn convention_applies(&self, key: ConventionKey, method: Method) -> bool {
        let has_rule = method.start().is_some_and(|rule| rule != StartRule::Given);
        match key {
            ConventionKey::Ties => has_rule,
            ConventionKey::Dummy => has_rule && self.tableau.dummies().next().is_some(),
            ConventionKey::ZeroPrice | ConventionKey::Prices => method.improve == Improver::Uv,
            ConventionKey::BothRunOut
            | ConventionKey::EnteringTies
            | ConventionKey::LeavingTies => method.improve.needs_start(),
            ConventionKey::Index => true,
            ConventionKey::Profits => self.tableau.maximises(),
        }
    }

    fn in_force(&self, method: Method) -> Vec<(ConventionKey, String)> {
        let mut changed = method.conventions.changed();
        changed.retain(|&(key, _)| self.convention_applies(key, method));
        changed
    }

    /// The conventions in force as they are typed, "ties=most, dummy=last". Empty under the defaults.
    pub(crate) fn convention_names(&self, method: Method) -> String {
        spelt(self.in_force(method))
    }

    /// A sentence for each convention in force. Empty under the defaults.
    pub(crate) fn conventions_in_words(&self, method: Method) -> String {
        let in_force = self.in_force(method);
        if in_force.is_empty() {
            return String::new();
        }
        let sentences = in_force
            .iter()
            .map(|(key, value)| self.convention(*key, value));
        let sentences = joined(sentences);
        let names = spelt(in_force);
        say!(self.lang, convention_in_words, names, sentences)
    }

    /// A sentence for each convention in force, and for each default that a student needs in order to write the
    /// same tableaux as the key.
    pub(crate) fn conventions_to_follow(&self, method: Method) -> Vec<String> {
        let in_force = self.in_force(method);
        let mut sentences = Vec::new();
        for key in ConventionKey::ALL {
            let goes_without_saying = match key {
                ConventionKey::Dummy | ConventionKey::Prices | ConventionKey::Profits => true,
                ConventionKey::Ties => method.start == StartRule::Northwest,
                ConventionKey::BothRunOut => method.start == StartRule::Given,
                ConventionKey::Index => method.improve != Improver::Uv,
                _ => false,
            };
            let changed = in_force.iter().any(|&(other, _)| other == key);
            if changed || self.convention_applies(key, method) && !goes_without_saying {
                sentences.push(match key {
                    ConventionKey::Ties if !changed => self.rules_own_ties(method.start),
                    _ => self.convention(key, &method.conventions.get(key)),
                });
            }
            if changed && key == ConventionKey::BothRunOut && self.uses_epsilon() {
                let objective = self.objective_key();
                sentences.push(say!(self.lang, worked_epsilon_cell, objective));
            }
        }
        if self.tableau.has_limits() && method.start != StartRule::Given {
            sentences.push(say!(self.lang, bounded_convention_fills));
            if let StartRule::Lopez | StartRule::Vogel | StartRule::TocmVogel = method.start {
                sentences.push(say!(self.lang, bounded_convention_one_cell));
            }
        }
        sentences
    }

    /// `ties = first` spelt out, for a student who has only the question.
    fn rules_own_ties(&self, rule: StartRule) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        match rule {
            StartRule::Vogel | StartRule::TocmVogel | StartRule::Tdm1 => {
                say!(lang, worked_ties_penalty, objective)
            }
            StartRule::Russell | StartRule::DoublePreference => {
                say!(lang, worked_ties_cheapest, objective)
            }
            StartRule::Lopez => say!(lang, worked_ties_d, objective),
            _ => say!(lang, worked_ties_first),
        }
    }

    /// What it means that `key` has `value`, in one sentence.
    pub(crate) fn convention(&self, key: ConventionKey, value: &str) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        // A catalog cannot select on a text with a sign in it.
        let variant = value.replace('-', "_");
        match key {
            ConventionKey::Ties => say!(lang, convention_ties, variant, objective),
            ConventionKey::BothRunOut => say!(lang, convention_both_run_out, variant),
            ConventionKey::Dummy => say!(lang, convention_dummy, variant),
            ConventionKey::ZeroPrice if value == "busiest" => say!(lang, convention_busiest),
            ConventionKey::ZeroPrice => say!(lang, convention_zero_price, price = value),
            ConventionKey::Prices => say!(lang, convention_prices, formula = spaced(value)),
            ConventionKey::Index => say!(
                lang,
                convention_index,
                formula = self.index_formula_for(value)
            ),
            ConventionKey::EnteringTies => say!(lang, convention_entering_ties, variant, objective),
            ConventionKey::LeavingTies => say!(lang, convention_leaving_ties, variant, objective),
            ConventionKey::Profits => say!(lang, convention_profits, variant),
        }
    }

    fn index_formula_for(&self, value: &str) -> String {
        let mut narrator = *self;
        if let Ok(conventions) = self.conventions.with(ConventionKey::Index, value) {
            narrator.conventions = conventions;
        }
        narrator.index_formula()
    }
}

/// A line that names the conventions of a comparison or a study. `None` under the defaults.
pub(crate) fn conventions_line(conventions: Conventions, lang: Lang) -> Option<String> {
    let names = spelt(conventions.changed());
    (!names.is_empty()).then(|| say!(lang, convention_names, names))
}

fn spelt(conventions: Vec<(ConventionKey, String)>) -> String {
    let settings = conventions.iter();
    settings
        .map(|(key, value)| format!("{}={value}", key.name()))
        .join(", ")
}

/// "u - v" for "u-v".
fn spaced(formula: &str) -> String {
    formula.chars().join(" ")
}
