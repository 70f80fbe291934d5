//! The `param` statements of a data section.

use std::collections::{HashMap, HashSet};

use super::tokens::{Token, offset, unquoted};
use crate::base::lang::{Phrase, phrase};
use crate::formats::labels::{amount_side, cost_rank};
use crate::formats::routes::{SeenPlaces, check_route_count};
use crate::model::{Figure, Side};

/// How many entries show whether subscripts repeat.
const KEYS_COMPARED: usize = 100_000;

/// What is wrong, and at which token.
pub(super) type Fault<'t> = (Token<'t>, Phrase);

#[derive(Debug)]
pub(super) struct Param<'t> {
    pub name: Token<'t>,
    /// How many subscripts it has: 0, 1 or 2.
    pub arity: usize,
    /// The subscripts, and the value. Subscripts past the arity are empty.
    pub entries: Vec<([Token<'t>; 2], Token<'t>)>,
    pub default: Option<Token<'t>>,
}

impl<'t> Param<'t> {
    /// Refuses a table of routes between too many places.
    pub(super) fn check_places(&self) -> Result<(), Fault<'t>> {
        let mut places = SeenPlaces::default();
        let mut ends = self
            .entries
            .iter()
            .flat_map(|(key, _)| Side::BOTH.into_iter().zip(*key));
        ends.try_for_each(|(side, name)| {
            places
                .see(side, unquoted(name))
                .map_err(|message| (name, message))
        })
    }

    /// The values by their subscripts without quotes.
    pub(super) fn index(&self) -> Result<HashMap<[&'t str; 2], Token<'t>>, Fault<'t>> {
        let mut index = HashMap::with_capacity(self.entries.len());
        match self
            .entries
            .iter()
            .find(|(key, value)| index.insert(key.map(unquoted), *value).is_some())
        {
            Some(&(_, value)) => Err(given_twice(value)),
            None => Ok(index),
        }
    }
}

pub(super) fn given_twice(token: Token<'_>) -> Fault<'_> {
    let message = phrase!(
        "this value is given twice; keep one",
        "este valor se da dos veces; deja uno"
    );
    (token, message)
}

/// What one `param` statement gives.
#[derive(Debug)]
pub(super) struct Statement<'t> {
    pub params: Vec<Param<'t>>,
    /// The set that `param : SET : a b :=` fills, and its members: one after another, where they are pairs.
    pub set: Option<(Token<'t>, Vec<Token<'t>>)>,
}

/// Reads `param …` without that word. `declared` has the arities that a model gave.
pub(super) fn read<'t>(
    text: &str,
    tokens: &[Token<'t>],
    declared: &HashMap<&str, usize>,
) -> Result<Statement<'t>, Fault<'t>> {
    let (head, mut rest) = tokens.split_at(
        tokens
            .iter()
            .position(|&token| [":", ":=", "=", "[", "(", "default"].contains(&token))
            .unwrap_or(1.min(tokens.len())),
    );
    let mut default = None;
    if let ["default", value, after @ ..] = rest {
        (default, rest) = (Some(*value), after);
    }
    let param = |name, arity| Param {
        name,
        arity,
        entries: Vec::new(),
        default,
    };
    let arity = |names: &[Token<'t>], body| {
        let known = names.iter().find_map(|name| declared.get(name).copied());
        known
            .or_else(|| guess_arity(text, names, body))
            .filter(|&arity| arity <= 2)
            .ok_or_else(|| uneven(names[0]))
    };
    if let [name] = *head {
        let body = rest
            .strip_prefix(&[":="])
            .or(rest.strip_prefix(&["="]))
            .unwrap_or(rest);
        let is_table = body.iter().any(|token| [":", "*"].contains(token));
        let mut param = param(name, if is_table { 2 } else { arity(head, body)? });
        param.read_body(body)?;
        return Ok(Statement {
            params: vec![param],
            set: None,
        });
    }
    // "param : SET : a b :=" lists several at once, and the set is optional.
    let start = rest
        .iter()
        .position(|&token| token == ":=")
        .ok_or_else(|| uneven(tokens[0]))?;
    let names = rest[..start]
        .rsplit(|&token| token == ":")
        .next()
        .filter(|names| !names.is_empty())
        .ok_or_else(|| uneven(tokens[0]))?;
    let body: Vec<Token<'t>> = rest[start + 1..]
        .iter()
        .copied()
        .filter(|token| !["(", ")", "[", "]"].contains(token))
        .collect();
    let arity = arity(names, &body)?;
    // A cost and a capacity for each route.
    check_route_count((body.len() / (arity + names.len()) * names.len() / 2) as u64)
        .map_err(|message| (names[0], message))?;
    let mut params: Vec<Param<'t>> = names.iter().map(|&name| param(name, arity)).collect();
    for row in body.chunks(arity + names.len()) {
        let (key, values) = row
            .split_at_checked(arity)
            .filter(|(_, values)| values.len() == names.len())
            .ok_or_else(|| uneven(row[0]))?;
        params
            .iter_mut()
            .zip(values)
            .for_each(|(param, value)| param.add(key, value));
    }
    let set = match rest {
        [":", name, ":", ..] => {
            let rows = body.chunks(arity + names.len());
            Some((*name, rows.flat_map(|row| &row[..arity]).copied().collect()))
        }
        _ => None,
    };
    Ok(Statement { params, set })
}

fn uneven(token: Token<'_>) -> Fault<'_> {
    let message = phrase!(
        "these names and numbers do not come out even, as a list or a table of one or two subscripts; is one missing?",
        "estos nombres y números no cuadran como lista o tabla de uno o dos subíndices; ¿falta alguno?"
    );
    (token, message)
}

/// Without a model, only the pattern of names and numbers tells how many subscripts there are.
fn guess_arity(text: &str, names: &[Token<'_>], body: &[Token<'_>]) -> Option<usize> {
    let body: Vec<Token<'_>> = body
        .iter()
        .copied()
        .filter(|token| !["[", "]"].contains(token))
        .collect();
    let is_value = |token: &Token<'_>| {
        *token == "." || Figure::parse(token).is_some() || token.eq_ignore_ascii_case("infinity")
    };
    let usual = names
        .iter()
        .find_map(|name| cost_rank(name).map(|_| 2).or(amount_side(name).map(|_| 1)));
    if body.len() <= 1 {
        return Some(usual.filter(|_| body.is_empty()).unwrap_or(0));
    }
    let fits = |&arity: &usize| {
        let mut keys = HashSet::new();
        body.chunks(arity + names.len())
            .enumerate()
            .all(|(position, row)| {
                row.len() == arity + names.len()
                    && row[arity..].iter().all(is_value)
                    && (position > KEYS_COMPARED || keys.insert(&row[..arity]))
            })
    };
    let keeps_to_lines = |&arity: &usize| {
        body.chunks(arity + names.len()).all(|row| {
            !text[offset(text, row[0])..offset(text, row[row.len() - 1])].contains(['\n', '\r'])
        })
    };
    let mut fitting: Vec<usize> = (1..=3).filter(fits).collect();
    if fitting.iter().any(keeps_to_lines) {
        fitting.retain(keeps_to_lines);
    }
    // A faulty list is read as its first entry suggests, so that the fault is reported where it is.
    let by_first_entry = || body.iter().position(is_value).filter(|&names| names > 0);
    usual
        .filter(|usual| fitting.contains(usual))
        .or(fitting.first().copied())
        .or_else(by_first_entry)
}

impl<'t> Param<'t> {
    fn add(&mut self, key: &[Token<'t>], value: Token<'t>) {
        if value != "." {
            self.entries.push((
                [0, 1].map(|at| key.get(at).copied().unwrap_or_default()),
                value,
            ));
        }
    }

    /// Lists, slices such as `[GARY,*]`, and tables, in any number.
    fn read_body(&mut self, mut rest: &[Token<'t>]) -> Result<(), Fault<'t>> {
        let (mut slice, mut transposed) = (vec!["*"; self.arity], false);
        while let [first, after @ ..] = rest {
            let until = |ends: &[&str]| after.iter().position(|token| ends.contains(token));
            rest = match (*first, after) {
                (":=", _) => after,
                ("(", ["tr", ")", after @ ..]) => {
                    transposed = true;
                    if after.first() == Some(&":") {
                        after
                    } else {
                        self.read_table(first, after, true)?
                    }
                }
                (":", _) => self.read_table(first, after, transposed)?,
                ("[", _) => {
                    let end = until(&["]"])
                        .filter(|&end| end == self.arity)
                        .ok_or_else(|| uneven(first))?;
                    (slice, transposed) = (after[..end].to_vec(), false);
                    &after[end + 1..]
                }
                _ => {
                    let mut items = rest.iter().copied();
                    let key: Vec<_> = slice
                        .iter()
                        .filter_map(|&fixed| {
                            if fixed == "*" {
                                items.next()
                            } else {
                                Some(fixed)
                            }
                        })
                        .collect();
                    self.add(&key, items.next().ok_or_else(|| uneven(first))?);
                    &rest[rest.len() - items.len()..]
                }
            };
        }
        Ok(())
    }

    /// Reads the columns, `:=` and the rows, and returns what follows them.
    fn read_table<'a>(
        &mut self,
        opening: Token<'t>,
        tokens: &'a [Token<'t>],
        transposed: bool,
    ) -> Result<&'a [Token<'t>], Fault<'t>> {
        let start = tokens
            .iter()
            .position(|&token| token == ":=")
            .ok_or_else(|| uneven(opening))?;
        let (cols, rest) = (&tokens[..start], &tokens[start + 1..]);
        let (body, rest) = rest.split_at(
            rest.iter()
                .position(|token| [":", "[", "("].contains(token))
                .unwrap_or(rest.len()),
        );
        let cells = self.entries.len() + body.len() / (cols.len() + 1) * cols.len();
        check_route_count(cells as u64).map_err(|message| (opening, message))?;
        for row in body.chunks(cols.len() + 1) {
            if row.len() <= cols.len()
                || row[1..]
                    .iter()
                    .any(|&value| super::figure(value).is_err() && value != ".")
            {
                return Err(row[1..]
                    .iter()
                    .filter(|&&value| value != ".")
                    .find_map(|value| super::figure(value).err())
                    .unwrap_or_else(|| uneven(row[0])));
            }
            for (&col, value) in cols.iter().zip(&row[1..]) {
                self.add(
                    &if transposed {
                        [col, row[0]]
                    } else {
                        [row[0], col]
                    },
                    value,
                );
            }
        }
        Ok(rest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_of_too_many_routes_is_refused_before_it_is_stored() {
        let tokens = [
            vec!["cost", ":"],
            vec!["a"; 2300],
            vec![":="],
            vec!["1"; 2301 * 2300],
        ]
        .concat();
        let (_, message) = read("", &tokens, &HashMap::new()).unwrap_err();
        assert!(message.to_string().contains("5 million routes"));
    }
}
