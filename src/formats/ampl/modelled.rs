//! Works out a model's costs and amounts from its data.

use std::cell::Cell;
use std::collections::HashMap;

use super::data::{Fault, Param};
use super::expression::{Expression, Fraction, MOST_DEPTH};
use super::model::{Formula, Model, unsupported};
use super::tokens::{Token, unquoted};
use super::{Named, all_pairs, figure, places};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Figure, Objective, Side, Sides};

/// How many names one figure may look up, so that definitions that refer to each other come to an end.
const MOST_LOOKUPS: usize = 50;

struct Values<'a, 't> {
    model: &'a Model<'t>,
    params: HashMap<&'t str, (&'a Param<'t>, HashMap<[&'t str; 2], Token<'t>>)>,
    lookups_left: Cell<usize>,
}

impl<'t> Values<'_, 't> {
    /// The formula with its subscripts set to `key`, and the variable to 1.
    fn of_formula(&self, formula: &Formula<'t>, key: &[&'t str]) -> Option<Fraction> {
        formula.expression.value(&|name, subscripts| {
            self.lookups_left
                .set(self.lookups_left.get().checked_sub(1)?);
            let bound = |subscript: &Token<'t>| {
                formula
                    .subscripts
                    .iter()
                    .zip(key)
                    .find(|(dummy, _)| *dummy == subscript)
            };
            let key: Vec<&str> = subscripts
                .iter()
                .map(|subscript| bound(subscript).map_or(unquoted(subscript), |(_, place)| *place))
                .collect();
            if Some(name) == self.model.variable {
                return Some(Fraction::ONE);
            }
            match self.written(name, &key) {
                Some(value) => Fraction::of(figure(value).ok()?),
                None => self.of_formula(self.model.formulas.get(name)?, &key),
            }
        })
    }

    fn written(&self, name: &str, key: &[&'t str]) -> Option<Token<'t>> {
        let (param, index) = self.params.get(name)?;
        index
            .get(&[0, 1].map(|at| key.get(at).copied().unwrap_or_default()))
            .copied()
            .or(param.default)
    }

    fn figure(&self, formula: &Formula<'t>, key: &[Token<'t>]) -> Result<Figure, Fault<'t>> {
        self.lookups_left.set(MOST_LOOKUPS);
        let key: Vec<&str> = key.iter().map(|name| unquoted(name)).collect();
        self.of_formula(formula, &key)
            .and_then(Fraction::figure)
            .ok_or_else(|| {
                let message = phrase!(
                    "this cannot be worked out for {}; is a number missing from the data?",
                    "esto no se puede calcular para {}; ¿falta un número en los datos?",
                    excerpt(&key.join(", "))
                );
                (formula.at, message)
            })
    }

    /// The subscripts for which `formula` has data, in the order of its own, and whether the others have a value too.
    fn keys(&self, formula: &Formula<'t>, depth: usize) -> Option<(Vec<[Token<'t>; 2]>, bool)> {
        self.lookups_left
            .set(self.lookups_left.get().checked_sub(1)?);
        let names = formula.expression.names().into_iter();
        names
            .filter(|(_, subscripts)| subscripts.len() == formula.subscripts.len())
            .find_map(|(name, subscripts)| {
                let (mut keys, is_open) = match self.params.get(name) {
                    Some((param, _)) => {
                        let is_open =
                            param.default.is_some() || self.model.formulas.contains_key(name);
                        (param.entries.iter().map(|(key, _)| *key).collect(), is_open)
                    }
                    None => self.keys(self.model.formulas.get(name)?, depth.checked_sub(1)?)?,
                };
                if subscripts != formula.subscripts {
                    keys.iter_mut()
                        .for_each(|key: &mut [Token<'t>; 2]| key.reverse());
                }
                Some((keys, is_open))
            })
    }

    fn data_of(&self, formula: &Formula<'t>) -> Option<(Vec<[Token<'t>; 2]>, bool)> {
        self.lookups_left.set(MOST_LOOKUPS);
        self.keys(formula, MOST_DEPTH)
    }
}

/// The error is `None` if the data is not in the file.
pub(super) fn problem<'t>(
    model: &Model<'t>,
    params: &[Param<'t>],
) -> Result<Named<'t>, Option<Fault<'t>>> {
    let variable = model.variable.ok_or(None)?;
    let (
        Some((objective, cost)),
        Sides {
            rows: Some(first),
            cols: Some(second),
        },
    ) = (&model.objective, &model.constraints)
    else {
        return Err(Some(unsupported(variable)));
    };
    // The side that may keep goods is the supply, whichever subscript it is.
    let turned = first.0 == ">=" || (second.0 == "<=" && first.0 != "<=");
    let constraints = if turned {
        Sides {
            rows: second,
            cols: first,
        }
    } else {
        Sides {
            rows: first,
            cols: second,
        }
    };
    if constraints.rows.0 == ">=" || constraints.cols.0 == "<=" {
        return Err(Some(unsupported(second.0)));
    }
    let turn = |[from, to]: [Token<'t>; 2]| if turned { [to, from] } else { [from, to] };
    let indexed = params
        .iter()
        .map(|param| Ok((param.name, (param, param.index()?))))
        .collect::<Result<_, Fault<'t>>>()?;
    let values = Values {
        model,
        params: indexed,
        lookups_left: Cell::new(0),
    };

    let (keys, is_open) = values.data_of(cost).ok_or(None)?;
    let mut keys: Vec<[Token<'t>; 2]> = keys.into_iter().map(turn).collect();
    let ends = Sides::from_fn(|side| {
        let stated = values.data_of(&constraints[side].1).unwrap_or_default().0;
        places(
            stated
                .iter()
                .map(|key| key[0])
                .chain(keys.iter().map(|key| side.pick(key[0], key[1]))),
        )
    });
    if is_open {
        keys = all_pairs(&ends, cost.at)?;
    }
    let mut named = Named {
        objective: *objective,
        ..Named::default()
    };
    for key in keys {
        named
            .costs
            .push((key, values.figure(cost, &turn(key))?, cost.at));
    }
    let mut amounts = Sides::<Vec<_>>::default();
    for side in Side::BOTH {
        let formula = &constraints[side].1;
        for &name in &ends[side] {
            let written = match formula.expression {
                Expression::Name(param, _) => values.written(param, &[unquoted(name)]),
                _ => None,
            };
            amounts[side].push((
                name,
                values.figure(formula, &[name])?,
                written.unwrap_or(formula.at),
            ));
        }
    }
    let is_all_ones = |side: Side| {
        amounts[side]
            .iter()
            .all(|(_, amount, _)| *amount == Figure::whole(1))
    };
    if model.is_binary && !Side::BOTH.into_iter().any(is_all_ones) {
        return Err(Some(unsupported(variable)));
    }
    if *objective == Objective::Max && constraints.cols.0 == ">=" {
        let message = phrase!(
            "read as `=`: no destination takes more than its demand",
            "se lee como `=`: ningún destino recibe más que su demanda"
        );
        named.notices.push((constraints.cols.0, message));
    }
    named.amounts = Some(amounts);
    named.how = phrase!(
        "supply from the constraint `{}`, demand from `{}`, costs from the objective `{}`",
        "oferta de la restricción `{}`, demanda de `{}`, costes del objetivo `{}`",
        excerpt(constraints.rows.1.at),
        excerpt(constraints.cols.1.at),
        excerpt(cost.at)
    );
    Ok(named)
}
