//! Works out a model's formulas from its data.

use std::cell::Cell;
use std::collections::HashMap;

use super::data::{Param, Subscripts};
use super::expression::Expression;
use super::fault::{Fault, figure};
use super::fraction::Fraction;
use super::model::{Formula, Model};
use super::tokens::{Token, unquoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;

/// How many names one figure may look up, so that definitions that refer to each other come to an end.
const MOST_LOOKUPS: usize = 50;

pub(super) struct Evaluator<'a, 't> {
    model: &'a Model<'t>,
    params: HashMap<&'t str, IndexedParam<'a, 't>>,
    lookups_left: Cell<usize>,
}

struct IndexedParam<'a, 't> {
    param: &'a Param<'t>,
    by_subscripts: HashMap<Subscripts<'t>, Token<'t>>,
}

/// The subscripts for which a formula has data, in the order of its own.
#[derive(Default)]
pub(super) struct ListedKeys<'t> {
    pub keys: Vec<Subscripts<'t>>,
    /// Whether all other subscripts have a value too.
    pub has_default: bool,
}

pub(super) fn unworkable<'t>(formula: &Formula<'t>, key: &[&str]) -> Fault<'t> {
    let message = phrase!(ampl_unworkable, subscripts = excerpt(&key.join(", ")));
    Fault::new(formula.at, message)
}

impl<'a, 't> Evaluator<'a, 't> {
    pub(super) fn new(model: &'a Model<'t>, params: &'a [Param<'t>]) -> Result<Self, Fault<'t>> {
        let mut indexed = HashMap::new();
        for param in params {
            let by_subscripts = param.index()?;
            let entry = IndexedParam {
                param,
                by_subscripts,
            };
            if indexed.insert(param.name, entry).is_some() {
                return Err(Fault::new(param.name, phrase!(ampl_given_twice)));
            }
        }
        Ok(Evaluator {
            model,
            params: indexed,
            lookups_left: Cell::new(0),
        })
    }

    /// The formula with its subscripts set to `key`, and the variable to 1.
    pub(super) fn value(&self, formula: &Formula<'t>, key: &[&'t str]) -> Option<Fraction> {
        self.lookups_left.set(MOST_LOOKUPS);
        self.evaluate(formula, key)
    }

    /// The token in the data that gives `name` its value at `key`.
    pub(super) fn written(&self, name: &str, key: &[&'t str]) -> Option<Token<'t>> {
        let indexed = self.params.get(name)?;
        let key = match *key {
            [] => ["", ""],
            [only] => [only, ""],
            [first, second] => [first, second],
            _ => return None,
        };
        let listed = indexed.by_subscripts.get(&key).copied();
        listed.or(indexed.param.default)
    }

    /// `None` if no parameter with data has the subscripts of `formula`.
    pub(super) fn listed(&self, formula: &Formula<'t>) -> Option<ListedKeys<'t>> {
        self.lookups_left.set(MOST_LOOKUPS);
        self.find_listed(formula)
    }

    fn count_lookup(&self) -> Option<()> {
        let left = self.lookups_left.get().checked_sub(1)?;
        self.lookups_left.set(left);
        Some(())
    }

    fn evaluate(&self, formula: &Formula<'t>, key: &[&'t str]) -> Option<Fraction> {
        formula.expression.value(&|reference| {
            let mut places = Vec::new();
            for subscript in &reference.subscripts {
                places.push(place(subscript, formula, key)?);
            }
            self.look_up(reference.name, &places)
        })
    }

    fn look_up(&self, name: &str, key: &[&'t str]) -> Option<Fraction> {
        self.count_lookup()?;
        let variable = self.model.variable.as_ref();
        if variable.is_some_and(|variable| variable.name == name) {
            return Some(Fraction::ONE);
        }
        match self.written(name, key) {
            Some(value) => Fraction::of(figure(value).ok()?),
            None => self.evaluate(self.model.formulas.get(name)?.as_ref()?, key),
        }
    }

    fn find_listed(&self, formula: &Formula<'t>) -> Option<ListedKeys<'t>> {
        self.count_lookup()?;
        for reference in formula.expression.references() {
            let is_same = reference.subscripts == formula.subscripts;
            let is_reversed = reference.subscripts.iter().rev().eq(&formula.subscripts);
            if (is_same || is_reversed)
                && let Some(mut listed) = self.listed_for_name(reference.name)
            {
                if !is_same {
                    listed.keys.iter_mut().for_each(|key| key.reverse());
                }
                return Some(listed);
            }
        }
        None
    }

    fn listed_for_name(&self, name: &str) -> Option<ListedKeys<'t>> {
        let formula = self.model.formulas.get(name);
        let Some(IndexedParam { param, .. }) = self.params.get(name) else {
            return self.find_listed(formula?.as_ref()?);
        };
        Some(ListedKeys {
            keys: param.data.iter().map(|datum| datum.key).collect(),
            has_default: param.default.is_some() || formula.is_some(),
        })
    }

    /// The value of arithmetic without subscripts, such as the end of the range `1..n+1`.
    pub(super) fn whole_number(&self, tokens: &[Token<'t>]) -> Option<i128> {
        let formula = Formula {
            at: tokens.first()?,
            subscripts: Vec::new(),
            expression: Expression::parse(tokens)?,
        };
        self.value(&formula, &[])?.whole()
    }
}

/// The place that a subscript in `formula` stands for: a dummy's value in `key`, a name in quotes or a whole number.
fn place<'t>(subscript: Token<'t>, formula: &Formula<'t>, key: &[&'t str]) -> Option<&'t str> {
    if let Some(position) = formula
        .subscripts
        .iter()
        .position(|&dummy| dummy == subscript)
    {
        return key.get(position).copied();
    }
    let is_quoted = unquoted(subscript) != subscript;
    let is_number = subscript
        .parse::<u64>()
        .is_ok_and(|number| number.to_string() == subscript);
    (is_quoted || is_number).then(|| unquoted(subscript))
}
