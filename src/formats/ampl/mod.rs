//! AMPL and MathProg data, alone or after its model.
//!
//! With a model, the model says which parameters are costs and amounts. Without one, their names and subscripts do.

mod coverage;
mod data;
mod expression;
mod indexing;
mod model;
mod modelled;
mod sets;
mod tokens;
mod values;

use std::collections::HashSet;

use self::data::{Fault, Param};
use self::model::Model;
use self::sets::Set;
use self::tokens::{Statements, Token, fault, unquoted};
use super::Diagnostic;
use super::imported::Imported;
use super::labels::{amount_side, cost_rank, is_limit, speaks_of};
use super::load::advance;
use super::routes::{Routes, Unstated, check_route_count};
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::base::text::excerpt;
use crate::model::{Figure, Objective, Side, Sides};

/// More statements than any model has; each costs time however short it is.
const MOST_PARAMS: usize = 1000;
const MOST_SETS: usize = 1000;
/// Without a model, each set is compared with all the costs, which takes time.
const MOST_SETS_COMPARED: usize = 10;

pub(super) fn is_param_line(line: &str) -> bool {
    let line = line.strip_prefix("data;").unwrap_or(line).trim_start();
    line.strip_prefix("param")
        .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t', ':']))
}

/// A problem by the names of its places, whichever way it was found.
#[derive(Default)]
struct Named<'t> {
    objective: Objective,
    costs: Vec<([Token<'t>; 2], Figure, Token<'t>)>,
    /// `None` in an assignment problem.
    amounts: Option<Sides<Vec<(Token<'t>, Figure, Token<'t>)>>>,
    limits: Vec<([Token<'t>; 2], Token<'t>)>,
    /// Whether a name at both ends of routes is one place, which passes goods on.
    is_network: bool,
    how: Phrase,
    notices: Vec<Fault<'t>>,
}

pub(super) fn read(
    text: &str,
    objective: Option<Objective>,
    progress: &Progress,
) -> Result<Imported, Diagnostic> {
    let locate = |token, message| fault(text, token, message);
    let located = |(token, message)| locate(token, message);
    let has_model = text
        .split(['\n', '\r', ';'])
        .any(|line| line.split_whitespace().next() == Some("var"));
    let (mut statements, mut model, mut params) = (
        Statements::new(text),
        Model::default(),
        Vec::<Param<'_>>::new(),
    );
    let mut is_data = !has_model;
    let mut sets = Vec::new();
    let mut implied_sets = Vec::new();
    progress.begin(0);
    while let Some(statement) = statements.next(is_data) {
        advance(progress, statement.len())?;
        let statement = if is_data {
            &statement
        } else {
            model::without_blocks(&statement)
        };
        match statement {
            ["data"] => is_data = true,
            _ if !is_data => model.read(statement).map_err(located)?,
            ["end", ..] => break,
            [] | ["solve"] => {}
            ["param", rest @ ..] if !rest.is_empty() && params.len() < MOST_PARAMS => {
                let statement = data::read(text, rest, &model.arities).map_err(located)?;
                for param in statement.params {
                    param.check_places().map_err(located)?;
                    params.push(param);
                }
                if let Some((name, members)) = statement.set {
                    implied_sets.push(Set::new(name, &members));
                }
            }
            ["set", name, body @ ..] if sets.len() < MOST_SETS => sets.push(Set::new(name, body)),
            ["set", ..] if !has_model => {}
            [first, ..] => return Err(located(model::unsupported(first))),
        }
    }
    let named = if has_model {
        sets.append(&mut implied_sets);
        modelled::problem(&model, &params, &sets, objective)
    } else {
        by_names(&params)
    };
    let mut named = named.map_err(|fault| fault.map_or_else(no_costs, located))?;
    if !has_model {
        // Without a model a set may mean anything, so one that disagrees with the costs is only pointed out.
        for set in sets.iter().take(MOST_SETS_COMPARED) {
            let notice = set.lacks_route(&named);
            let notice = notice.or_else(|| set.differs_from_places(&named));
            named.notices.extend(notice);
        }
    }

    let mut routes = Routes::new(!named.is_network, &locate);
    for side in Side::BOTH {
        for &(name, amount, at) in named.amounts.iter().flat_map(|amounts| &amounts[side]) {
            let place = routes.declare(side, unquoted(name), name);
            routes.set_amount(place, side, amount, at)?;
        }
    }
    let ends = |routes: &mut Routes<'_, _>, key: [Token<'_>; 2]| {
        Side::BOTH.map(|side| {
            let name = side.pick(key[0], key[1]);
            routes.declare(
                side,
                unquoted(name),
                &text[tokens::offset(text, name)..][..name.len()],
            )
        })
    };
    for &(key, cost, at) in &named.costs {
        let [from, to] = ends(&mut routes, key);
        routes.add_route(from, to, cost, at)?;
    }
    for &(key, at) in &named.limits {
        let [from, to] = ends(&mut routes, key);
        routes.add_limit(from, to, figure(at).map_err(located)?, at);
    }
    let unstated = if named.amounts.is_some() {
        Unstated::Error
    } else {
        Unstated::Amount(Figure::whole(1))
    };
    let mut imported = routes.build(objective.unwrap_or(named.objective), unstated, named.how)?;
    imported
        .notices
        .extend(named.notices.into_iter().map(located));
    Ok(imported)
}

fn no_costs() -> Diagnostic {
    Diagnostic::new(phrase!(
        "the file has no data for a table of costs; open the .dat file, which may read like this:\n\n\
         \x20   param supply := A 15  B 25;\n    param demand := X 20  Y 20;\n    param cost: X Y := A 10 2  B 12 7;",
        "el archivo no tiene datos de una tabla de costes; abre el archivo .dat, que puede ser así:\n\n\
         \x20   param oferta := A 15  B 25;\n    param demanda := X 20  Y 20;\n    param coste: X Y := A 10 2  B 12 7;"
    ))
}

fn figure(token: Token<'_>) -> Result<Figure, Fault<'_>> {
    let infinite = token
        .eq_ignore_ascii_case("infinity")
        .then_some(Figure::Forbidden);
    let message = || {
        phrase!(
            "`{}` is not a number; is one missing?",
            "`{}` no es un número; ¿falta alguno?",
            excerpt(token)
        )
    };
    Figure::parse(token)
        .or(infinite)
        .ok_or_else(|| (token, message()))
}

/// The places at one end of the entries, each once, in the order of first mention.
fn places<'t>(names: impl Iterator<Item = Token<'t>>) -> Vec<Token<'t>> {
    let mut seen = HashSet::new();
    names.filter(|name| seen.insert(unquoted(name))).collect()
}

/// Every pair of a row and a column.
fn all_pairs<'t>(
    places: &Sides<Vec<Token<'t>>>,
    at: Token<'t>,
) -> Result<Vec<[Token<'t>; 2]>, Fault<'t>> {
    check_route_count(places.rows.len() as u64 * places.cols.len() as u64)
        .map_err(|message| (at, message))?;
    Ok(places
        .rows
        .iter()
        .flat_map(|&from| places.cols.iter().map(move |&to| [from, to]))
        .collect())
}

/// Data without a model. The error is `None` if it has no table at all.
fn by_names<'t>(params: &[Param<'t>]) -> Result<Named<'t>, Option<Fault<'t>>> {
    let tables = || params.iter().filter(|param| param.arity == 2);
    let cost = tables()
        .rev()
        .max_by_key(|param| (cost_rank(param.name), !is_limit(param.name)))
        .ok_or(None)?;
    let mut named = Named::default();
    for other in tables().filter(|other| !std::ptr::eq(*other, cost)) {
        if !is_limit(other.name) || other.default.is_some() {
            return Err(Some(model::unsupported(other.name)));
        }
        named.limits.extend(&other.entries);
    }
    let ends = Sides::from_fn(|side| {
        places(
            cost.entries
                .iter()
                .map(|(key, _)| side.pick(key[0], key[1])),
        )
    });
    let lists = amount_lists(params, &ends);
    let covers = |list: &Param<'t>, side: Side| {
        let listed: HashSet<&str> = list
            .entries
            .iter()
            .map(|(key, _)| unquoted(key[0]))
            .collect();
        ends[side]
            .iter()
            .filter(|name| listed.contains(unquoted(name)))
            .count()
    };
    // A table may have the destinations as its rows.
    let turned = matches!(lists, Sides { rows: Some(supply), cols: Some(demand) }
        if covers(supply, Side::Row) + covers(demand, Side::Col) == 0 && covers(supply, Side::Col) > 0);
    let (mut ends, turn) = (
        if turned {
            Sides {
                rows: ends.cols,
                cols: ends.rows,
            }
        } else {
            ends
        },
        |[a, b]: [Token<'t>; 2]| {
            if turned { [b, a] } else { [a, b] }
        },
    );
    named
        .limits
        .iter_mut()
        .for_each(|(key, _)| *key = turn(*key));

    let cost_name = excerpt(cost.name);
    named.how = match lists {
        Sides {
            rows: Some(supply),
            cols: Some(demand),
        } => {
            let mut amounts = Sides::<Vec<_>>::default();
            for (side, list) in [(Side::Row, supply), (Side::Col, demand)] {
                let index = list.index()?;
                ends[side] = places(
                    list.entries
                        .iter()
                        .map(|(key, _)| key[0])
                        .chain(ends[side].iter().copied()),
                );
                for &name in &ends[side] {
                    let value = index.get(&[unquoted(name), ""]).copied().or(list.default);
                    amounts[side].extend(
                        value
                            .map(|value| figure(value).map(|amount| (name, amount, value)))
                            .transpose()?,
                    );
                }
                named.is_network |= index.len() < ends[side].len();
            }
            // One list of all places, with 0 where a place has no supply or no demand.
            let is_idle = |side: Side| {
                amounts[side]
                    .iter()
                    .any(|(_, amount, _)| *amount == Figure::ZERO)
            };
            named.is_network |= is_idle(Side::Row) && is_idle(Side::Col) && ends.rows == ends.cols;
            named.amounts = Some(amounts);
            phrase!(
                "supply from `param {}`, demand from `param {}`, costs from `param {cost_name}`",
                "oferta de `param {}`, demanda de `param {}`, costes de `param {cost_name}`",
                excerpt(supply.name),
                excerpt(demand.name)
            )
        }
        _ if params.iter().all(|param| param.arity != 1) => phrase!(
            "costs alone from `param {cost_name}`, so every supply and demand is 1 (an assignment problem)",
            "solo costes, de `param {cost_name}`: cada oferta y demanda es 1 (un problema de asignación)"
        ),
        _ => {
            let message = phrase!(
                "the supplies and demands that go with this table were not found; call them `supply` and `demand`",
                "no se encuentran las ofertas y demandas que van con esta tabla; llámalas `oferta` y `demanda`"
            );
            return Err(Some((cost.name, message)));
        }
    };
    if let Some(default) = cost.default {
        let index = cost.index()?;
        for key in all_pairs(&ends, cost.name)? {
            let value = index
                .get(&turn(key).map(unquoted))
                .copied()
                .unwrap_or(default);
            named.costs.push((key, figure(value)?, value));
        }
    } else {
        for &(key, value) in &cost.entries {
            named.costs.push((turn(key), figure(value)?, value));
        }
    }
    if speaks_of(cost.name, Objective::Max) {
        named.objective = Objective::Max;
    }
    let is_used = |param: &Param<'t>| {
        param.arity == 2
            || [lists.rows, lists.cols]
                .iter()
                .flatten()
                .any(|list| std::ptr::eq(*list, param))
    };
    named.notices.extend(
        params
            .iter()
            .filter(|param| !is_used(param))
            .take(5)
            .map(|param| {
                (
                    param.name,
                    phrase!(
                        "`param {}` is not used",
                        "`param {}` no se usa",
                        excerpt(param.name)
                    ),
                )
            }),
    );
    Ok(named)
}

/// The supplies and the demands: by their names, or else the two lists that go with the table's two ends.
fn amount_lists<'a, 't>(
    params: &'a [Param<'t>],
    ends: &Sides<Vec<Token<'t>>>,
) -> Sides<Option<&'a Param<'t>>> {
    let lists: Vec<&Param<'t>> = params.iter().filter(|param| param.arity == 1).collect();
    Sides::from_fn(|side| {
        let known: HashSet<&str> = ends[side].iter().map(|name| unquoted(name)).collect();
        let letters = side.pick(["a", "s"], ["b", "d"]);
        let fits = |list: &Param<'t>| {
            list.entries.len() == known.len()
                && list
                    .entries
                    .iter()
                    .all(|(key, _)| known.contains(unquoted(key[0])))
        };
        let unlabelled = || {
            lists
                .iter()
                .copied()
                .filter(|list| amount_side(list.name).is_none())
        };
        let lettered = || {
            unlabelled().find(|list| {
                letters
                    .iter()
                    .any(|letter| list.name.eq_ignore_ascii_case(letter))
            })
        };
        let only_fit = || {
            unlabelled()
                .find(|list| fits(list))
                .filter(|_| unlabelled().filter(|list| fits(list)).count() == 1)
        };
        lists
            .iter()
            .copied()
            .find(|list| amount_side(list.name) == Some(side))
            .or_else(only_fit)
            .or_else(lettered)
    })
}
