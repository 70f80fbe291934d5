//! What the methods are called, and how each works.

use super::narrator::{Narrator, joined};
use crate::base::lang::{Lang, label, say};
use crate::improve::Improver;
use crate::model::ZeroPrice;
use crate::start::StartRule;
use crate::stepper::{Method, Phase, Run};

pub(crate) fn rule_title(rule: StartRule, lang: Lang) -> &'static str {
    rule.title().get(lang)
}

pub(crate) fn rule_summary(rule: StartRule, lang: Lang) -> &'static str {
    rule.summary().get(lang)
}

pub(crate) fn improver_title(improver: Improver, lang: Lang) -> &'static str {
    let title = match improver {
        Improver::Uv => label!(method_uv),
        Improver::SteppingStone => label!(method_stepping_stone),
        Improver::FordFulkerson => label!(method_ford_fulkerson),
        Improver::MarketAreas => label!(method_market_areas),
    };
    title.get(lang)
}

pub(crate) fn improver_summary(improver: Improver, lang: Lang) -> &'static str {
    let summary = match improver {
        Improver::Uv => label!(method_uv_summary),
        Improver::SteppingStone => label!(method_stepping_stone_summary),
        Improver::FordFulkerson => label!(method_ford_fulkerson_summary),
        Improver::MarketAreas => label!(method_market_areas_summary),
    };
    summary.get(lang)
}

impl Narrator<'_> {
    /// Whether the primal-dual method goes by its Hungarian name here.
    pub(crate) fn is_hungarian(&self, method: Method) -> bool {
        method.improve == Improver::FordFulkerson && self.tableau.problem().is_assignment()
    }

    /// "López, then u-v".
    pub(crate) fn method(&self, method: Method) -> String {
        let improver = improver_title(method.improve, self.lang);
        match method.start() {
            Some(rule) => {
                let rule = rule_title(rule, self.lang);
                say!(self.lang, method_rule_then_improver, rule, improver)
            }
            None if self.is_hungarian(method) => say!(self.lang, method_hungarian),
            None => improver.to_owned(),
        }
    }

    /// What `method` works out before its first step. Empty for most starting rules.
    pub(super) fn preparation(&self, method: Method) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        match method.start() {
            Some(StartRule::ReducedCost) => say!(lang, method_prepares_reduced_cost, objective),
            Some(StartRule::TocmVogel) => say!(lang, method_prepares_tocm, objective),
            Some(StartRule::DoublePreference) => say!(lang, method_prepares_marks, objective),
            Some(_) => String::new(),
            None if method.improve == Improver::MarketAreas => {
                say!(lang, method_prepares_surcharges)
            }
            None if self.is_hungarian(method) => say!(lang, method_prepares_zeros, objective),
            None => say!(lang, method_prepares_prices, objective),
        }
    }

    /// How `method` goes about `phase`.
    pub(crate) fn primer(&self, method: Method, phase: Phase) -> String {
        match phase {
            Phase::Start => self.start_primer(method.start),
            Phase::Improve => self.improver_primer(method),
        }
    }

    fn start_primer(&self, rule: StartRule) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let summary = rule_summary(rule, lang);
        let margins = match rule {
            StartRule::Lopez => say!(lang, method_primer_d, objective),
            StartRule::Vogel | StartRule::TocmVogel => say!(lang, method_primer_penalty, objective),
            _ => String::new(),
        };
        let steps = if self.tableau.has_limits() {
            say!(lang, bounded_primer_start, summary)
        } else if self.uses_epsilon() {
            say!(lang, method_primer_start_epsilon, summary)
        } else {
            say!(lang, method_primer_start, summary)
        };
        joined([steps, margins])
    }

    fn improver_primer(&self, method: Method) -> String {
        let lang = self.lang;
        let sign = self.sign_key();
        let pivots = if self.tableau.has_limits() {
            say!(lang, bounded_primer_pivots, sign)
        } else {
            say!(lang, method_primer_pivots, sign)
        };
        match method.improve {
            Improver::Uv => joined([self.prices_primer(), pivots]),
            Improver::SteppingStone => joined([say!(lang, method_primer_stepping_stone), pivots]),
            _ if self.is_hungarian(method) => say!(lang, hungarian_primer),
            Improver::FordFulkerson | Improver::MarketAreas => {
                say!(lang, method_primer_primal_dual)
            }
        }
    }

    fn prices_primer(&self) -> String {
        let formula = self.index_formula();
        let prices = self.price_formula();
        match self.conventions.zero_price {
            ZeroPrice::Busiest => say!(self.lang, method_primer_uv_busiest, prices, formula),
            named @ ZeroPrice::Of(_) => say!(
                self.lang,
                method_primer_uv,
                price = named.spelling(),
                prices,
                formula
            ),
        }
    }

    /// How a whole run went, in one sentence.
    pub(crate) fn run(&self, method: Method, run: Run, steps: usize) -> String {
        let lang = self.lang;
        let title = self.method(method);
        // Minimums can leave no start to speak of.
        if method.start().is_none() || steps == 0 {
            return say!(lang, method_run_steps, method = title, count = steps);
        }
        if let Some(longest) = run.start_longest {
            return say!(
                lang,
                timed_run,
                method = title,
                longest = self.value(longest),
                values = say!(lang, method_run_values, count = run.computed),
                pivots = say!(lang, method_run_pivots, count = run.pivots),
            );
        }
        say!(
            lang,
            method_run,
            objective = self.total_key(),
            method = title,
            total = self.total(run.start_total),
            values = say!(lang, method_run_values, count = run.computed),
            pivots = say!(lang, method_run_pivots, count = run.pivots),
        )
    }
}
