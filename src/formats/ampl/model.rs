//! Recognises the transportation model: one variable, one objective, a constraint for each side.
//!
//! A model that says anything more is another problem, and is refused where it says it.

use std::collections::HashMap;

use super::data::Fault;
use super::expression::Expression;
use super::tokens::Token;
use crate::base::lang::phrase;
use crate::model::{Objective, Side, Sides};

/// Something that is worked out for each value of its subscripts.
#[derive(Clone, Debug)]
pub(super) struct Formula<'t> {
    pub at: Token<'t>,
    pub subscripts: Vec<Token<'t>>,
    pub expression: Expression<'t>,
}

#[derive(Debug, Default)]
pub(super) struct Model<'t> {
    pub arities: HashMap<&'t str, usize>,
    /// The parameters that have `:=` or a `default`.
    pub formulas: HashMap<&'t str, Formula<'t>>,
    pub variable: Option<Token<'t>>,
    pub is_binary: bool,
    /// The term that is summed. Its subscripts are the variable's.
    pub objective: Option<(Objective, Formula<'t>)>,
    /// For the variable's first subscript (rows) and its second: the relation, and the amount.
    pub constraints: Sides<Option<(Token<'t>, Formula<'t>)>>,
}

pub(super) fn unsupported(token: Token<'_>) -> Fault<'_> {
    let message = phrase!(
        "this is more than a transportation model, which has a cost for each route, a supply for each source and \
         a demand for each destination; remove it, or solve the model with glpsol",
        "esto es más que un modelo de transporte, que tiene un coste por ruta, una oferta por origen y una demanda \
         por destino; quítalo o resuelve el modelo con glpsol"
    );
    (token, message)
}

/// Splits `{…} rest` into the inside and the rest.
fn braces<'a, 't>(tokens: &'a [Token<'t>]) -> (&'a [Token<'t>], &'a [Token<'t>]) {
    match (
        tokens.first(),
        tokens.iter().position(|&token| token == "}"),
    ) {
        (Some(&"{"), Some(end)) => (&tokens[1..end], &tokens[end + 1..]),
        _ => (&[], tokens),
    }
}

/// What follows one or more `sum {…}`. `None` if there is none, or if it has a condition.
fn summed<'a, 't>(tokens: &'a [Token<'t>]) -> Option<&'a [Token<'t>]> {
    let mut rest = tokens;
    while let Some(after) = rest.strip_prefix(&["sum"]) {
        let (indexing, after) = braces(after);
        rest = (!indexing.contains(&":")).then_some(after)?;
    }
    (rest.len() < tokens.len()).then_some(rest)
}

/// The dummy indices of `i in I, j in J` or `(i,j) in LINKS`.
fn dummies<'t>(indexing: &[Token<'t>]) -> Vec<Token<'t>> {
    let is_dummy = |&(at, token): &(usize, &Token<'t>)| {
        let next = |step| indexing.get(at + step).copied();
        token.starts_with(char::is_alphabetic)
            && (next(1) == Some("in")
                || (next(1), next(2)) == (Some(")"), Some("in"))
                || (next(1), next(3)) == (Some(","), Some(")")))
    };
    indexing
        .iter()
        .enumerate()
        .filter(is_dummy)
        .map(|(_, token)| *token)
        .collect()
}

impl<'t> Model<'t> {
    pub(super) fn read(&mut self, statement: &[Token<'t>]) -> Result<(), Fault<'t>> {
        let understood = match statement {
            ["param", name, rest @ ..] => self.read_param(name, rest),
            ["var", name, rest @ ..] => self.read_variable(name, rest),
            [goal @ ("minimize" | "maximize"), name, ":", rest @ ..] => self.read_objective(
                if *goal == "minimize" {
                    Objective::Min
                } else {
                    Objective::Max
                },
                name,
                rest,
            ),
            ["s.t.", name, rest @ ..] | ["subject" | "subj", "to", name, rest @ ..] => {
                self.read_constraint(name, rest)
            }
            [
                "set" | "check" | "display" | "printf" | "print" | "for" | "}" | "option" | "model"
                | "reset" | "table",
                ..,
            ] => Some(()),
            [name, rest @ ..] => self.read_constraint(name, rest),
            [] => Some(()),
        };
        understood.ok_or_else(|| unsupported(statement[0]))
    }

    fn read_param(&mut self, name: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let (indexing, rest) = braces(rest);
        let subscripts = dummies(indexing);
        // A lone set without dummies may hold pairs, and then only the data can tell.
        let commas = indexing.iter().filter(|&&token| token == ",").count();
        if indexing.is_empty() || !subscripts.is_empty() || commas > 0 {
            self.arities.insert(
                name,
                if indexing.is_empty() {
                    0
                } else {
                    subscripts.len().max(commas + 1)
                },
            );
        }
        if let Some(start) = rest
            .iter()
            .position(|token| [":=", "=", "default"].contains(token))
        {
            let mut depth = 0;
            let formula = rest[start + 1..].split(|&token| {
                depth += i32::from(token == "[") - i32::from(token == "]");
                depth == 0 && [",", ">=", "<=", ">", "<", "integer"].contains(&token)
            });
            // One that cannot be worked out matters only if the objective or a constraint needs it.
            if let Some(expression) = formula.take(1).find_map(Expression::parse) {
                self.formulas.insert(
                    name,
                    Formula {
                        at: name,
                        subscripts,
                        expression,
                    },
                );
            }
        }
        Some(())
    }

    fn read_variable(&mut self, name: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let (indexing, attributes) = braces(rest);
        let is_plain = attributes
            .iter()
            .all(|token| [",", ">=", "0", "integer", "binary"].contains(token));
        self.is_binary = attributes.contains(&"binary");
        (is_plain && !indexing.contains(&":") && self.variable.replace(name).is_none())
            .then_some(())
    }

    fn read_objective(&mut self, goal: Objective, at: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let (variable, expression) = (self.variable?, Expression::parse(summed(rest)?)?);
        let subscripts = expression
            .names()
            .into_iter()
            .find(|(name, _)| *name == variable)?
            .1
            .to_vec();
        let is_same_route = expression
            .names()
            .iter()
            .all(|(name, own)| *name != variable || *own == subscripts);
        let is_linear =
            subscripts.len() == 2 && is_same_route && expression.is_multiple_of(variable);
        (is_linear
            && self
                .objective
                .replace((
                    goal,
                    Formula {
                        at,
                        subscripts,
                        expression,
                    },
                ))
                .is_none())
        .then_some(())
    }

    /// `{i in I}: sum {j in J} x[i,j] <= a[i]`.
    fn read_constraint(&mut self, at: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let (indexing, rest) = braces(rest);
        let (subscripts, rest) = (dummies(indexing), summed(rest.strip_prefix(&[":"])?)?);
        let relation = rest
            .iter()
            .position(|token| ["<=", ">=", "=", "=="].contains(token))?;
        let Expression::Name(name, route) = Expression::parse(&rest[..relation])? else {
            return None;
        };
        let side = match (subscripts.as_slice(), route.as_slice()) {
            ([own], [from, _]) if own == from => Side::Row,
            ([own], [_, to]) if own == to => Side::Col,
            _ => return None,
        };
        let amount = Formula {
            at,
            subscripts,
            expression: Expression::parse(&rest[relation + 1..])?,
        };
        let is_plain = Some(name) == self.variable
            && !indexing.contains(&":")
            && amount
                .expression
                .names()
                .iter()
                .all(|(other, _)| *other != name);
        (is_plain
            && self.constraints[side]
                .replace((rest[relation], amount))
                .is_none())
        .then_some(())
    }
}
