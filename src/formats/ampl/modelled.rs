//! Turns a model and its data into the transportation problem that has the same optimum, or refuses it.
//!
//! In a transportation problem the side with the smaller total is served exactly, and the other keeps the
//! difference. A model's relations say that only for some totals and costs: see [`check_relations`].

use std::cmp::Ordering;

use super::coverage::Coverage;
use super::data::{Fault, Param};
use super::expression::{Expression, Fraction};
use super::model::{
    Constraint, Domain, Formula, Goal, Model, Relation, Role, Variable, VariableKind, unsupported,
};
use super::sets::Set;
use super::tokens::{Token, unquoted};
use super::values::{Values, unworkable};
use super::{Named, all_pairs, places};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Figure, Objective, Side, Sides};

/// The error is `None` if the data is not in the file. `objective` overrides the model's.
pub(super) fn problem<'t>(
    model: &Model<'t>,
    params: &[Param<'t>],
    sets: &[Set<'t>],
    objective: Option<Objective>,
) -> Result<Named<'t>, Option<Fault<'t>>> {
    let variable = model.variable.as_ref().ok_or(None)?;
    let (Some(goal), Some(first), Some(second)) = (
        &model.goal,
        &model.constraints.rows,
        &model.constraints.cols,
    ) else {
        return Err(Some(unsupported(variable.name)));
    };
    let constraints = Sides {
        rows: first,
        cols: second,
    };
    let supply_side = supply_side(&constraints)?;
    let values = Values::new(model, params)?;

    let listed = values.listed(&goal.term).ok_or(None)?;
    let places = Sides::from_fn(|side| {
        let with_amounts = values.listed(&constraints[side].amount).unwrap_or_default();
        let with_amounts = with_amounts.keys.iter().map(|key| key[0]);
        let with_costs = listed.keys.iter().map(|key| side.pick(key[0], key[1]));
        places(with_amounts.chain(with_costs))
    });
    let routes = if listed.has_default {
        all_pairs(&places, goal.term.at)?
    } else {
        listed.keys
    };
    let coverage = Coverage {
        model,
        values: &values,
        sets,
        places: &places,
        routes: &routes,
    };
    coverage.check(
        &variable.domain,
        [&goal.domain, &first.domain, &second.domain],
    )?;

    let mut named = Named {
        objective: objective.unwrap_or(goal.objective),
        ..Named::default()
    };
    if routes.len() < places.rows.len() * places.cols.len() {
        named.notices.extend(missing_routes(goal, &constraints)?);
    }
    for [from, to] in routes {
        let key = [from, to].map(unquoted);
        let cost = values.of(&goal.term, &key).and_then(Fraction::figure);
        let cost = cost.ok_or_else(|| unworkable(&goal.term, &key))?;
        let ends = supply_side.pick([from, to], [to, from]);
        named.costs.push((ends, cost, goal.term.at));
    }

    let supply = constraints[supply_side];
    let demand = constraints[supply_side.other()];
    let supplies = Amounts::new(&values, variable, supply, &places[supply_side])?;
    let demands = Amounts::new(&values, variable, demand, &places[supply_side.other()])?;
    if variable.kind == VariableKind::Binary && supplies.exceeds_one && demands.exceeds_one {
        return Err(Some(unsupported(variable.name)));
    }
    check_relations(&named, &supplies, &demands)?;
    named.notices.extend(supplies.notice);
    named.notices.extend(demands.notice);
    named.amounts = Some(Sides {
        rows: supplies.by_place,
        cols: demands.by_place,
    });
    named.how = phrase!(
        "supply from the constraint `{}`, demand from `{}`, costs from the objective `{}`",
        "oferta de la restricción `{}`, demanda de `{}`, costes del objetivo `{}`",
        excerpt(supply.amount.at),
        excerpt(demand.amount.at),
        excerpt(goal.term.at)
    );
    Ok(named)
}

/// The subscript whose places may keep goods is the supply's, whether it comes first (`Side::Row`) or second.
fn supply_side<'t>(constraints: &Sides<&Constraint<'t>>) -> Result<Side, Fault<'t>> {
    use Relation::{AtLeast, AtMost, Exactly};
    match (constraints.rows.relation, constraints.cols.relation) {
        (AtMost | Exactly, Exactly | AtLeast) => Ok(Side::Row),
        (Exactly | AtLeast, AtMost) | (AtLeast, Exactly) => Ok(Side::Col),
        (AtMost, AtMost) | (AtLeast, AtLeast) => Err(unsupported(constraints.cols.amount.at)),
    }
}

/// Where some pairs of places have no cost, either every sum runs over the routes that have one, or none does.
/// In the second case the model lacks data, and the notice says how it is read.
fn missing_routes<'t>(
    goal: &Goal<'t>,
    constraints: &Sides<&Constraint<'t>>,
) -> Result<Option<Fault<'t>>, Fault<'t>> {
    let is_over_routes = |domain: &[Domain<'t>]| domain.iter().any(|set| set.role == Role::Routes);
    for constraint in [constraints.rows, constraints.cols] {
        if is_over_routes(&constraint.domain) != is_over_routes(&goal.domain) {
            let message = phrase!(
                "this constraint and the objective sum over different routes; use one set in both",
                "esta restricción y el objetivo suman sobre rutas distintas; usa el mismo conjunto en ambos"
            );
            return Err((constraint.amount.at, message));
        }
    }
    if is_over_routes(&goal.domain) {
        return Ok(None);
    }
    let message = phrase!(
        "the data lacks the cost of some routes, which are read as M (no route)",
        "en los datos falta el coste de algunas rutas, que se leen como M (sin ruta)"
    );
    Ok(Some((goal.term.at, message)))
}

/// The right sides of one constraint.
struct Amounts<'a, 't> {
    constraint: &'a Constraint<'t>,
    by_place: Vec<(Token<'t>, Figure, Token<'t>)>,
    total: Fraction,
    exceeds_one: bool,
    notice: Option<Fault<'t>>,
}

impl<'a, 't> Amounts<'a, 't> {
    fn new(
        values: &Values<'_, 't>,
        variable: &Variable<'t>,
        constraint: &'a Constraint<'t>,
        places: &[Token<'t>],
    ) -> Result<Self, Fault<'t>> {
        let formula = &constraint.amount;
        let mut amounts = Amounts {
            constraint,
            by_place: Vec::new(),
            total: Fraction::ZERO,
            exceeds_one: false,
            notice: None,
        };
        for &name in places {
            let key = [unquoted(name)];
            let fault = || unworkable(formula, &key);
            let at = written_at(values, formula, &key);
            let mut amount = values.of(formula, &key).ok_or_else(fault)?;
            if variable.kind != VariableKind::Continuous && amount.whole().is_none() {
                amount = amounts.made_whole(amount, at)?;
            }
            amounts.total = amounts.total.plus(amount).ok_or_else(fault)?;
            amounts.exceeds_one |= amount.whole().is_none_or(|amount| amount > 1);
            let amount = amount.figure().ok_or_else(fault)?;
            amounts.by_place.push((name, amount, at));
        }
        Ok(amounts)
    }

    /// A sum of whole numbers that is at most 7.5 is at most 7. With whole amounts, an optimal plan is whole too.
    fn made_whole(&mut self, amount: Fraction, at: Token<'t>) -> Result<Fraction, Fault<'t>> {
        let whole = match self.constraint.relation {
            Relation::AtMost => amount.floor(),
            Relation::AtLeast => amount.ceiling(),
            Relation::Exactly => {
                let message = phrase!(
                    "the variable is integer, so no plan adds up to exactly this amount",
                    "la variable es entera, así que ningún plan suma exactamente esta cantidad"
                );
                return Err((at, message));
            }
        };
        self.notice.get_or_insert_with(|| {
            let message = phrase!(
                "the variable is integer, so supplies are rounded down and demands up",
                "la variable es entera, así que las ofertas se redondean hacia abajo y las demandas hacia arriba"
            );
            (at, message)
        });
        Ok(whole)
    }
}

/// Where the data gives an amount; where it is worked out, the constraint's name.
fn written_at<'t>(values: &Values<'_, 't>, formula: &Formula<'t>, key: &[&'t str]) -> Token<'t> {
    match formula.expression {
        Expression::Name(param, _) => values.written(param, key).unwrap_or(formula.at),
        _ => formula.at,
    }
}

/// The supply's relation is `<=` or `=`, and the demand's `=` or `>=`.
///
/// With equal totals, all of them force equality. A surplus must be free to stay at its source, and nothing must
/// be gained by sending it on to a destination that would take it.
fn check_relations<'t>(
    named: &Named<'t>,
    supplies: &Amounts<'_, 't>,
    demands: &Amounts<'_, 't>,
) -> Result<(), Fault<'t>> {
    let supply = supplies.constraint;
    let demand = demands.constraint;
    let offered = supplies.total;
    let wanted = demands.total;
    let order = offered.compare(wanted);
    match order.ok_or_else(|| unsupported(supply.amount.at))? {
        Ordering::Equal => Ok(()),
        Ordering::Less => {
            let message = phrase!(
                "this asks for {wanted} in all, but `{}` allows only {offered}, so the model has no solution",
                "esto pide {wanted} en total, pero `{}` solo permite {offered}, así que el modelo no tiene solución",
                excerpt(supply.amount.at)
            );
            Err((demand.amount.at, message))
        }
        Ordering::Greater if supply.relation == Relation::Exactly => {
            let message = phrase!(
                "this ships all {offered} units, but the demands add up to {wanted}; write `<=` to let the rest \
                 stay, or solve the model with glpsol",
                "esto envía las {offered} unidades, pero las demandas suman {wanted}; escribe `<=` para que el resto \
                 se quede, o resuelve el modelo con glpsol"
            );
            Err((supply.amount.at, message))
        }
        Ordering::Greater if demand.relation == Relation::AtLeast => {
            let Some([from, to]) = gainful_route(named) else {
                return Ok(());
            };
            let message = phrase!(
                "with `>=` it pays to send more than the demand by {} → {}; write `=` to meet each demand \
                 exactly, or solve the model with glpsol",
                "con `>=` compensa enviar más que la demanda por {} → {}; escribe `=` para cubrir cada demanda \
                 exactamente, o resuelve el modelo con glpsol",
                excerpt(unquoted(from)),
                excerpt(unquoted(to))
            );
            Err((demand.amount.at, message))
        }
        Ordering::Greater => Ok(()),
    }
}

/// A route on which each further unit improves the objective.
fn gainful_route<'t>(named: &Named<'t>) -> Option<[Token<'t>; 2]> {
    let gains = |cost: Figure| match named.objective {
        Objective::Min => cost.is_negative(),
        Objective::Max => !cost.is_negative() && cost != Figure::ZERO,
    };
    let route = named.costs.iter().find(|(_, cost, _)| gains(*cost))?;
    Some(route.0)
}
