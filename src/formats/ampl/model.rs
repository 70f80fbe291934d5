//! Recognises the transportation model: one variable, one objective, a constraint for each side.
//!
//! Only the forms that are spelt out here are accepted. Anything else is refused where the model says it.

use std::collections::HashMap;

use super::expression::Expression;
use super::fault::Fault;
use super::indexing::{IndexedSet, Indexing, split_outside_brackets};
use super::tokens::Token;
use crate::base::lang::phrase;
use crate::model::{Figure, Objective, Side, Sides};

#[derive(Debug, Default)]
pub(super) struct Model<'t> {
    /// How many subscripts each parameter has, where its declaration tells.
    pub arities: HashMap<&'t str, usize>,
    /// The parameters that have `:=` or a `default`. `None` stands for a formula that is more than arithmetic.
    pub formulas: HashMap<&'t str, Option<Formula<'t>>>,
    /// What follows `:=` or `default` in the declaration of a set.
    pub set_definitions: HashMap<&'t str, Vec<Token<'t>>>,
    pub variable: Option<Variable<'t>>,
    pub goal: Option<ObjectiveSum<'t>>,
    /// The constraints on the variable's first subscript (rows) and on its second.
    pub constraints: Sides<Option<Constraint<'t>>>,
    /// Whether `solve` or `end` has been read.
    is_complete: bool,
}

/// Something that is worked out for each value of its subscripts.
#[derive(Clone, Debug)]
pub(super) struct Formula<'t> {
    pub at: Token<'t>,
    pub subscripts: Vec<Token<'t>>,
    pub expression: Expression<'t>,
}

#[derive(Debug)]
pub(super) struct Variable<'t> {
    pub name: Token<'t>,
    pub kind: VariableKind,
    pub domain: Vec<Domain<'t>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum VariableKind {
    Continuous,
    Integer,
    Binary,
}

#[derive(Debug)]
pub(super) struct ObjectiveSum<'t> {
    pub objective: Objective,
    /// The term that is summed. Its subscripts are the variable's.
    pub term: Formula<'t>,
    pub domain: Vec<Domain<'t>>,
}

#[derive(Debug)]
pub(super) struct Constraint<'t> {
    pub relation: Relation,
    pub amount: Formula<'t>,
    pub domain: Vec<Domain<'t>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    AtMost,
    Exactly,
    AtLeast,
}

/// A set that the variable's subscripts run over.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Domain<'t> {
    pub role: SetRole,
    /// Never empty.
    pub set: Vec<Token<'t>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SetRole {
    /// The set is for the first subscript (`Side::Row`), or for the second.
    Places(Side),
    /// The set is of pairs, for both subscripts.
    Routes,
}

/// A statement without the `for {…} {` and `}` before it, which no semicolon sets apart.
pub(super) fn without_blocks<'a, 't>(mut statement: &'a [Token<'t>]) -> &'a [Token<'t>] {
    loop {
        statement = match statement {
            ["{" | "}" | ":", rest @ ..] => rest,
            ["for", rest @ ..] => Indexing::split_off(rest).1,
            _ => return statement,
        };
    }
}

/// The entries of one or more `sum {…}`, and what is summed. `None` if a sum has a condition.
fn summed<'a, 't>(mut tokens: &'a [Token<'t>]) -> Option<(Vec<IndexedSet<'t>>, &'a [Token<'t>])> {
    let mut entries = Vec::new();
    while let ["sum", rest @ ..] = tokens {
        let (indexing, rest) = Indexing::split_off(rest);
        if indexing.has_condition {
            return None;
        }
        entries.extend(indexing.entries);
        tokens = rest;
    }
    Some((entries, tokens))
}

/// The sets that `subscripts` run over. `None` unless the entries run over both, once each, and over nothing else.
fn domain<'t>(entries: Vec<IndexedSet<'t>>, subscripts: &[Token<'t>]) -> Option<Vec<Domain<'t>>> {
    let &[from, to] = subscripts else {
        return None;
    };
    let mut is_bound = Sides::<bool>::default();
    let mut domain = Vec::new();
    for IndexedSet { dummies, set } in entries {
        let role = match dummies[..] {
            _ if set.is_empty() || from == to => return None,
            [dummy] if dummy == from && !is_bound.rows => SetRole::Places(Side::Row),
            [dummy] if dummy == to && !is_bound.cols => SetRole::Places(Side::Col),
            _ if dummies == subscripts && !(is_bound.rows && is_bound.cols) => SetRole::Routes,
            _ => return None,
        };
        is_bound.rows |= dummies.contains(&from);
        is_bound.cols |= dummies.contains(&to);
        domain.push(Domain { role, set });
    }
    (is_bound.rows && is_bound.cols).then_some(domain)
}

/// What follows `:=` or `default` among the attributes of a set or a parameter, up to the next attribute.
fn definition<'a, 't>(attributes: &'a [Token<'t>]) -> Option<&'a [Token<'t>]> {
    let (_, rest) = split_outside_brackets(attributes, &[":=", "=", "default"]);
    let next_attribute = [",", ">=", "<=", ">", "<", "integer", "within", "dimen"];
    (!rest.is_empty()).then(|| split_outside_brackets(rest, &next_attribute).0)
}

impl<'t> Model<'t> {
    pub(super) fn read(&mut self, statement: &[Token<'t>]) -> Result<(), Fault<'t>> {
        let understood = match statement {
            ["solve" | "end"] => {
                self.is_complete = true;
                Some(())
            }
            [
                "var" | "minimize" | "maximize" | "s.t." | "subject" | "subj",
                ..,
            ] if self.is_complete => None,
            // What follows the model only reports on its solution.
            _ if self.is_complete => Some(()),
            ["set", name, rest @ ..] => {
                self.read_set(name, rest);
                Some(())
            }
            ["param", name, rest @ ..] => {
                self.read_param(name, rest);
                Some(())
            }
            ["var", name, rest @ ..] => return self.read_variable(name, rest),
            ["minimize", name, ":", rest @ ..] => self.read_goal(Objective::Min, name, rest),
            ["maximize", name, ":", rest @ ..] => self.read_goal(Objective::Max, name, rest),
            ["s.t.", name, rest @ ..] | ["subject" | "subj", "to", name, rest @ ..] => {
                self.read_constraint(name, rest)
            }
            [] | ["model"] | ["check" | "display" | "printf", ..] => Some(()),
            ["table", rest @ ..] if rest.contains(&"OUT") => Some(()),
            // These are commands in AMPL, but in MathProg they may name a constraint.
            ["print" | "option" | "reset", rest @ ..] if !rest.contains(&":") => Some(()),
            [name, rest @ ..] => self.read_constraint(name, rest),
        };
        understood.ok_or_else(|| Fault::unsupported(statement[0]))
    }

    fn read_set(&mut self, name: Token<'t>, attributes: &[Token<'t>]) {
        if let Some(definition) = definition(attributes) {
            self.set_definitions.insert(name, definition.to_vec());
        }
    }

    fn read_param(&mut self, name: Token<'t>, rest: &[Token<'t>]) {
        // A description in quotes may follow the name.
        let rest = match rest {
            [alias, rest @ ..] if alias.starts_with(['"', '\'']) => rest,
            _ => rest,
        };
        let (indexing, attributes) = Indexing::split_off(rest);
        let subscripts = indexing.dummies();
        // A lone set without dummies may hold pairs, and then only the data can tell.
        if subscripts != [""] {
            self.arities.insert(name, subscripts.len());
        }
        if let Some(definition) = definition(attributes) {
            // One that cannot be worked out matters only if the objective or a constraint needs it.
            let formula = Expression::parse(definition).map(|expression| Formula {
                at: name,
                subscripts,
                expression,
            });
            self.formulas.insert(name, formula);
        }
    }

    fn read_variable(&mut self, name: Token<'t>, rest: &[Token<'t>]) -> Result<(), Fault<'t>> {
        let (indexing, mut attributes) = Indexing::split_off(rest);
        let roles: &[SetRole] = match indexing.entries.len() {
            1 => &[SetRole::Routes],
            2 => &[SetRole::Places(Side::Row), SetRole::Places(Side::Col)],
            _ => return Err(Fault::unsupported(name)),
        };
        let lacks_set = indexing.entries.iter().any(|entry| entry.set.is_empty());
        if lacks_set || indexing.has_condition || self.variable.is_some() {
            return Err(Fault::unsupported(name));
        }

        let mut kind = VariableKind::Continuous;
        let mut has_lower_bound = false;
        while let [first, rest @ ..] = attributes {
            attributes = rest;
            match (*first, rest) {
                (",", _) => {}
                ("integer", _) => kind = kind.max(VariableKind::Integer),
                ("binary", _) => kind = VariableKind::Binary,
                (">=", [bound, rest @ ..]) if Figure::parse(bound) == Some(Figure::ZERO) => {
                    has_lower_bound = true;
                    attributes = rest;
                }
                _ => return Err(Fault::unsupported(first)),
            }
        }
        if !has_lower_bound && kind != VariableKind::Binary {
            let message = phrase!(ampl_free_variable);
            return Err(Fault::new(name, message));
        }

        let sets = indexing.entries.into_iter().map(|entry| entry.set);
        let domain = roles.iter().zip(sets);
        self.variable = Some(Variable {
            name,
            kind,
            domain: domain.map(|(&role, set)| Domain { role, set }).collect(),
        });
        Ok(())
    }

    /// `sum {i in I, j in J} c[i,j] * x[i,j]`.
    fn read_goal(&mut self, objective: Objective, at: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let variable = self.variable.as_ref()?.name;
        let (entries, term) = summed(rest)?;
        let expression = Expression::parse(term)?;
        let mut uses = expression.references();
        uses.retain(|reference| reference.name == variable);
        let subscripts = uses.first()?.subscripts.clone();
        let is_one_route = uses
            .iter()
            .all(|reference| reference.subscripts == subscripts);
        if !is_one_route || !expression.is_multiple_of(variable) || self.goal.is_some() {
            return None;
        }
        self.goal = Some(ObjectiveSum {
            objective,
            domain: domain(entries, &subscripts)?,
            term: Formula {
                at,
                subscripts,
                expression,
            },
        });
        Some(())
    }

    /// `{i in I}: sum {j in J} x[i,j] <= a[i]`.
    fn read_constraint(&mut self, at: Token<'t>, rest: &[Token<'t>]) -> Option<()> {
        let variable = self.variable.as_ref()?.name;
        let (indexing, rest) = Indexing::split_off(rest);
        let (summed_entries, rest) = summed(rest.strip_prefix(&[":"])?)?;
        let [name, "[", from, ",", to, "]", relation, amount @ ..] = rest else {
            return None;
        };
        let relation = match *relation {
            "<=" => Relation::AtMost,
            "=" | "==" => Relation::Exactly,
            ">=" => Relation::AtLeast,
            _ => return None,
        };
        let subscripts = indexing.dummies();
        let side = match subscripts[..] {
            [own] if own == *from => Side::Row,
            [own] if own == *to => Side::Col,
            _ => return None,
        };
        let expression = Expression::parse(amount)?;
        if *name != variable
            || expression.mentions(variable)
            || indexing.has_condition
            || self.constraints[side].is_some()
        {
            return None;
        }
        self.constraints[side] = Some(Constraint {
            relation,
            domain: domain([indexing.entries, summed_entries].concat(), &[from, to])?,
            amount: Formula {
                at,
                subscripts,
                expression,
            },
        });
        Some(())
    }
}
