//! Turns a model and its data into the transportation problem that has the same optimum, or refuses it.
//!
//! In a transportation problem the side with the smaller total is served exactly, and the other keeps the
//! difference. A model's relations say that only for some totals and costs: see [`check_relations`].

use std::cmp::Ordering;

use super::coverage::Coverage;
use super::data::Param;
use super::evaluator::{Evaluator, unworkable};
use super::expression::Expression;
use super::fault::Fault;
use super::fraction::Fraction;
use super::model::{
    Constraint, Domain, Formula, Model, ObjectiveSum, Relation, SetRole, Variable, VariableKind,
};
use super::named::{NamedAmount, NamedCost, NamedProblem, all_pairs, distinct, oriented};
use super::sets::Set;
use super::tokens::{Token, unquoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::{Figure, Objective, Side, Sides};

/// `objective` overrides the model's.
pub(super) fn problem<'t>(
    model: &Model<'t>,
    params: &[Param<'t>],
    sets: &[Set<'t>],
    objective: Option<Objective>,
) -> Result<NamedProblem<'t>, Fault<'t>> {
    let variable = model.variable.as_ref().ok_or_else(Fault::no_costs)?;
    let (Some(goal), Some(first), Some(second)) = (
        &model.goal,
        &model.constraints.rows,
        &model.constraints.cols,
    ) else {
        return Err(Fault::unsupported(variable.name));
    };
    let constraints = Sides {
        rows: first,
        cols: second,
    };
    let supply_side = supply_side(&constraints)?;
    let evaluator = Evaluator::new(model, params)?;

    let listed = evaluator.listed(&goal.term).ok_or_else(Fault::no_costs)?;
    let places = Sides::from_fn(|side| {
        let with_amounts = evaluator
            .listed(&constraints[side].amount)
            .unwrap_or_default();
        let with_amounts = with_amounts.keys.iter().map(|key| key[0]);
        let with_costs = listed.keys.iter().map(|key| side.pick(key[0], key[1]));
        distinct(with_amounts.chain(with_costs))
    });
    let routes = if listed.has_default {
        all_pairs(&places, goal.term.at)?
    } else {
        listed.keys
    };
    let coverage = Coverage {
        model,
        evaluator: &evaluator,
        sets,
        places: &places,
        routes: &routes,
    };
    coverage.check(
        &variable.domain,
        [&goal.domain, &first.domain, &second.domain],
    )?;

    let mut problem = NamedProblem {
        objective: objective.unwrap_or(goal.objective),
        ..NamedProblem::default()
    };
    if routes.len() < places.rows.len() * places.cols.len() {
        problem.notices.extend(missing_routes(goal, &constraints)?);
    }
    for subscripts in routes {
        let key = subscripts.map(unquoted);
        let cost = evaluator.value(&goal.term, &key).and_then(Fraction::figure);
        problem.costs.push(NamedCost {
            ends: oriented(subscripts, supply_side),
            figure: cost.ok_or_else(|| unworkable(&goal.term, &key))?,
            at: goal.term.at,
        });
    }

    let supply = constraints[supply_side];
    let demand = constraints[supply_side.other()];
    let supplies = RightSides::new(&evaluator, variable, supply, &places[supply_side])?;
    let demands = RightSides::new(&evaluator, variable, demand, &places[supply_side.other()])?;
    if variable.kind == VariableKind::Binary && supplies.exceeds_one && demands.exceeds_one {
        return Err(Fault::unsupported(variable.name));
    }
    check_relations(&problem, &supplies, &demands)?;
    problem.notices.extend(supplies.notice);
    problem.notices.extend(demands.notice);
    problem.amounts = Some(Sides {
        rows: supplies.by_place,
        cols: demands.by_place,
    });
    problem.how = phrase!(
        ampl_how_model,
        supply = excerpt(supply.amount.at),
        demand = excerpt(demand.amount.at),
        costs = excerpt(goal.term.at)
    );
    Ok(problem)
}

/// The subscript whose places may keep goods is the supply's, whether it comes first (`Side::Row`) or second.
fn supply_side<'t>(constraints: &Sides<&Constraint<'t>>) -> Result<Side, Fault<'t>> {
    use Relation::{AtLeast, AtMost, Exactly};
    match (constraints.rows.relation, constraints.cols.relation) {
        (AtMost | Exactly, Exactly | AtLeast) => Ok(Side::Row),
        (Exactly | AtLeast, AtMost) | (AtLeast, Exactly) => Ok(Side::Col),
        (AtMost, AtMost) | (AtLeast, AtLeast) => {
            Err(Fault::unsupported(constraints.cols.amount.at))
        }
    }
}

/// Where some pairs of places have no cost, either every sum runs over the routes that have one, or none does.
/// In the second case the model lacks data, and the notice says how it is read.
fn missing_routes<'t>(
    goal: &ObjectiveSum<'t>,
    constraints: &Sides<&Constraint<'t>>,
) -> Result<Option<Fault<'t>>, Fault<'t>> {
    let is_over_routes =
        |domain: &[Domain<'t>]| domain.iter().any(|set| set.role == SetRole::Routes);
    for constraint in [constraints.rows, constraints.cols] {
        if is_over_routes(&constraint.domain) != is_over_routes(&goal.domain) {
            let message = phrase!(ampl_different_routes);
            return Err(Fault::new(constraint.amount.at, message));
        }
    }
    if is_over_routes(&goal.domain) {
        return Ok(None);
    }
    let message = phrase!(ampl_missing_costs);
    Ok(Some(Fault::new(goal.term.at, message)))
}

/// The right sides of one constraint.
struct RightSides<'a, 't> {
    constraint: &'a Constraint<'t>,
    by_place: Vec<NamedAmount<'t>>,
    total: Fraction,
    exceeds_one: bool,
    notice: Option<Fault<'t>>,
}

impl<'a, 't> RightSides<'a, 't> {
    fn new(
        evaluator: &Evaluator<'_, 't>,
        variable: &Variable<'t>,
        constraint: &'a Constraint<'t>,
        places: &[Token<'t>],
    ) -> Result<Self, Fault<'t>> {
        let formula = &constraint.amount;
        let mut amounts = RightSides {
            constraint,
            by_place: Vec::new(),
            total: Fraction::ZERO,
            exceeds_one: false,
            notice: None,
        };
        for &place in places {
            let key = [unquoted(place)];
            let fault = || unworkable(formula, &key);
            let at = written_at(evaluator, formula, &key);
            let mut amount = evaluator.value(formula, &key).ok_or_else(fault)?;
            if variable.kind != VariableKind::Continuous && amount.whole().is_none() {
                amount = amounts.made_whole(amount, at)?;
            }
            amounts.total = amounts.total.plus(amount).ok_or_else(fault)?;
            amounts.exceeds_one |= amount.whole().is_none_or(|amount| amount > 1);
            let figure = amount.figure().ok_or_else(fault)?;
            amounts.by_place.push(NamedAmount { place, figure, at });
        }
        Ok(amounts)
    }

    /// A sum of whole numbers that is at most 7.5 is at most 7. With whole amounts, an optimal plan is whole too.
    fn made_whole(&mut self, amount: Fraction, at: Token<'t>) -> Result<Fraction, Fault<'t>> {
        let whole = match self.constraint.relation {
            Relation::AtMost => amount.floor(),
            Relation::AtLeast => amount.ceiling(),
            Relation::Exactly => {
                let message = phrase!(ampl_integer_impossible);
                return Err(Fault::new(at, message));
            }
        };
        self.notice.get_or_insert_with(|| {
            let message = phrase!(ampl_integer_rounded);
            Fault::new(at, message)
        });
        Ok(whole)
    }
}

/// Where the data gives an amount; where it is worked out, the constraint's name.
fn written_at<'t>(
    evaluator: &Evaluator<'_, 't>,
    formula: &Formula<'t>,
    key: &[&'t str],
) -> Token<'t> {
    match &formula.expression {
        Expression::Reference(param) => evaluator.written(param.name, key).unwrap_or(formula.at),
        _ => formula.at,
    }
}

/// The supply's relation is `<=` or `=`, and the demand's `=` or `>=`.
///
/// With equal totals, all of them force equality. A surplus must be free to stay at its source, and nothing must
/// be gained by sending it on to a destination that would take it.
fn check_relations<'t>(
    problem: &NamedProblem<'t>,
    supplies: &RightSides<'_, 't>,
    demands: &RightSides<'_, 't>,
) -> Result<(), Fault<'t>> {
    let supply = supplies.constraint;
    let demand = demands.constraint;
    let offered = supplies.total;
    let wanted = demands.total;
    let order = offered.compare(wanted);
    match order.ok_or_else(|| Fault::unsupported(supply.amount.at))? {
        Ordering::Equal => Ok(()),
        Ordering::Less => {
            let message = phrase!(
                ampl_too_little_supply,
                wanted,
                offered,
                supply = excerpt(supply.amount.at)
            );
            Err(Fault::new(demand.amount.at, message))
        }
        Ordering::Greater if supply.relation == Relation::Exactly => {
            let message = phrase!(ampl_ships_all, offered, wanted);
            Err(Fault::new(supply.amount.at, message))
        }
        Ordering::Greater if demand.relation == Relation::AtLeast => {
            let Some([from, to]) = gainful_route(problem) else {
                return Ok(());
            };
            let message = phrase!(
                ampl_pays_to_exceed,
                from = excerpt(unquoted(from)),
                to = excerpt(unquoted(to))
            );
            Err(Fault::new(demand.amount.at, message))
        }
        Ordering::Greater => Ok(()),
    }
}

/// A route on which each further unit improves the objective.
fn gainful_route<'t>(problem: &NamedProblem<'t>) -> Option<[Token<'t>; 2]> {
    let gains = |cost: Figure| match problem.objective {
        Objective::Min => cost.is_negative(),
        Objective::Max => !cost.is_negative() && cost != Figure::ZERO,
    };
    let route = problem.costs.iter().find(|cost| gains(cost.figure))?;
    Some(route.ends)
}
