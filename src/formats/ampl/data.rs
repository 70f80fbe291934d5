//! The `param` statements of a data section.

use std::collections::{HashMap, HashSet};

use super::fault::{Fault, figure};
use super::tokens::{Token, offset, unquoted};
use crate::base::lang::phrase;
use crate::formats::labels::{amount_side, cost_rank};
use crate::formats::routes::{SeenPlaces, check_route_count};
use crate::model::{Figure, Side};

/// How many entries show whether subscripts repeat.
const KEYS_COMPARED: usize = 100_000;
/// Stands in a list or a table where there is no value.
const NO_VALUE: &str = ".";

/// Up to two subscripts. Those that a parameter does not have are empty.
pub(super) type Subscripts<'t> = [Token<'t>; 2];

#[derive(Debug)]
pub(super) struct Param<'t> {
    pub name: Token<'t>,
    /// How many subscripts it has: 0, 1 or 2.
    pub arity: usize,
    pub data: Vec<Datum<'t>>,
    pub default: Option<Token<'t>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Datum<'t> {
    pub key: Subscripts<'t>,
    pub value: Token<'t>,
}

/// What one `param` statement gives.
#[derive(Debug)]
pub(super) struct ParamStatement<'t> {
    pub params: Vec<Param<'t>>,
    /// The set that `param : SET : a b :=` fills.
    pub set_name: Option<Token<'t>>,
    /// Its members: one name after another, where they are pairs.
    pub set_members: Vec<Token<'t>>,
}

/// Reads `param` statements in `text`.
pub(super) struct DataReader<'a, 't> {
    pub text: &'t str,
    /// How many subscripts the model gave each parameter.
    pub declared: &'a HashMap<&'t str, usize>,
}

impl<'t> DataReader<'_, 't> {
    /// `tokens` are what follows the word `param`, and are not empty.
    pub(super) fn read(&self, tokens: &[Token<'t>]) -> Result<ParamStatement<'t>, Fault<'t>> {
        let name_ends = [":", ":=", "=", "[", "(", "default"];
        let end = tokens.iter().position(|token| name_ends.contains(token));
        let (head, rest) = tokens.split_at(end.unwrap_or(1));
        let (default, rest) = match rest {
            ["default", value, rest @ ..] => (Some(*value), rest),
            _ => (None, rest),
        };
        let mut statement = match *head {
            [name] => self.read_one(name, rest)?,
            _ => self.read_several(tokens[0], rest)?,
        };
        for param in &mut statement.params {
            param.default = default;
            param.check_places()?;
        }
        Ok(statement)
    }

    /// `param cost := …`, or `param cost : …` for a table.
    fn read_one(
        &self,
        name: Token<'t>,
        rest: &[Token<'t>],
    ) -> Result<ParamStatement<'t>, Fault<'t>> {
        let body = match rest {
            [":=" | "=", body @ ..] => body,
            _ => rest,
        };
        let is_table = body.iter().any(|token| [":", "*"].contains(token));
        let arity = if is_table {
            2
        } else {
            self.arity(&[name], body)?
        };
        let mut param = Param::new(name, arity);
        param.read_body(body)?;
        Ok(ParamStatement {
            params: vec![param],
            set_name: None,
            set_members: Vec::new(),
        })
    }

    /// `param : SET : a b := …`, where each row has its subscripts and then a value for each name.
    fn read_several(
        &self,
        at: Token<'t>,
        rest: &[Token<'t>],
    ) -> Result<ParamStatement<'t>, Fault<'t>> {
        let (heading, body) = split_at_assignment(rest).ok_or_else(|| uneven(at))?;
        let Some(names @ [_, ..]) = heading.rsplit(|&token| token == ":").next() else {
            return Err(uneven(at));
        };
        let body = without(body, &["(", ")", "[", "]"]);
        let arity = self.arity(names, &body)?;
        let width = arity + names.len();
        // A route may have two values: its cost and its capacity.
        let routes = body.len() / width * names.len() / 2;
        check_route_count(routes as u64).map_err(|message| Fault::new(names[0], message))?;

        let mut statement = ParamStatement {
            params: names.iter().map(|&name| Param::new(name, arity)).collect(),
            set_name: match heading {
                [":", name, ":", ..] => Some(name),
                _ => None,
            },
            set_members: Vec::new(),
        };
        for row in body.chunks(width) {
            if row.len() < width {
                return Err(uneven(row[0]));
            }
            let (key, values) = row.split_at(arity);
            for (param, value) in statement.params.iter_mut().zip(values) {
                param.add(key, value);
            }
            if statement.set_name.is_some() {
                statement.set_members.extend(key);
            }
        }
        Ok(statement)
    }

    fn arity(&self, names: &[Token<'t>], body: &[Token<'t>]) -> Result<usize, Fault<'t>> {
        let declared = names
            .iter()
            .find_map(|name| self.declared.get(name).copied());
        match declared.or_else(|| self.guess_arity(names, body)) {
            Some(arity @ ..=2) => Ok(arity),
            _ => Err(uneven(names[0])),
        }
    }

    /// Without a model, only the pattern of names and numbers tells how many subscripts there are.
    fn guess_arity(&self, names: &[Token<'t>], body: &[Token<'t>]) -> Option<usize> {
        let body = without(body, &["[", "]"]);
        let usual = names.iter().find_map(|name| usual_arity(name));
        match body.len() {
            0 => return Some(usual.unwrap_or(0)),
            1 => return Some(0),
            _ => {}
        }
        // Three subscripts are recognised too, so that they are refused and not misread.
        let mut fitting = vec![1, 2, 3];
        fitting.retain(|&arity| comes_out_even(&body, arity, names.len()));
        let mut line_by_line = fitting.clone();
        line_by_line.retain(|arity| self.keeps_rows_on_lines(&body, arity + names.len()));
        if !line_by_line.is_empty() {
            fitting = line_by_line;
        }
        if usual.is_some_and(|usual| fitting.contains(&usual)) {
            return usual;
        }
        // A faulty list is read as its first entry suggests, so that the fault is reported where it is.
        let by_first_entry = body.iter().position(|token| is_value(token));
        fitting
            .first()
            .copied()
            .or(by_first_entry.filter(|&arity| arity > 0))
    }

    /// Whether no row of `width` tokens is broken over two lines.
    fn keeps_rows_on_lines(&self, body: &[Token<'t>], width: usize) -> bool {
        body.chunks(width).all(|row| {
            let start = offset(self.text, row[0]);
            let end = offset(self.text, row[row.len() - 1]);
            !self.text[start..end].contains(['\n', '\r'])
        })
    }
}

/// Costs have two subscripts, and supplies and demands one.
fn usual_arity(name: &str) -> Option<usize> {
    if cost_rank(name).is_some() {
        Some(2)
    } else {
        amount_side(name).map(|_| 1)
    }
}

/// Whether `body` is whole rows, each of `arity` subscripts that no other row has, and then its `values`.
fn comes_out_even(body: &[Token<'_>], arity: usize, values: usize) -> bool {
    let mut keys = HashSet::new();
    for (position, row) in body.chunks(arity + values).enumerate() {
        if row.len() < arity + values || !row[arity..].iter().all(|token| is_value(token)) {
            return false;
        }
        if position <= KEYS_COMPARED && !keys.insert(&row[..arity]) {
            return false;
        }
    }
    true
}

fn is_value(token: Token<'_>) -> bool {
    token == NO_VALUE || Figure::parse(token).is_some() || token.eq_ignore_ascii_case("infinity")
}

fn without<'t>(tokens: &[Token<'t>], unwanted: &[&str]) -> Vec<Token<'t>> {
    let mut kept = tokens.to_vec();
    kept.retain(|token| !unwanted.contains(token));
    kept
}

/// What stands before and after the first `:=`.
fn split_at_assignment<'a, 't>(
    tokens: &'a [Token<'t>],
) -> Option<(&'a [Token<'t>], &'a [Token<'t>])> {
    let position = tokens.iter().position(|&token| token == ":=")?;
    Some((&tokens[..position], &tokens[position + 1..]))
}

fn uneven(at: Token<'_>) -> Fault<'_> {
    Fault::new(at, phrase!(ampl_uneven))
}

/// Which subscript the rows of a table are for. `(tr)` makes it the second.
#[derive(Clone, Copy)]
enum RowSubscript {
    First,
    Second,
}

impl<'t> Param<'t> {
    fn new(name: Token<'t>, arity: usize) -> Self {
        Param {
            name,
            arity,
            data: Vec::new(),
            default: None,
        }
    }

    /// The first (`Side::Row`) or the second subscript of each value.
    pub(super) fn subscripts(&self, side: Side) -> impl Iterator<Item = Token<'t>> {
        self.data
            .iter()
            .map(move |datum| side.pick(datum.key[0], datum.key[1]))
    }

    /// The values by their subscripts without quotes.
    pub(super) fn index(&self) -> Result<HashMap<Subscripts<'t>, Token<'t>>, Fault<'t>> {
        let mut index = HashMap::with_capacity(self.data.len());
        for datum in &self.data {
            if index.insert(datum.key.map(unquoted), datum.value).is_some() {
                return Err(Fault::new(datum.value, phrase!(ampl_given_twice)));
            }
        }
        Ok(index)
    }

    /// Refuses a table of routes between too many places.
    fn check_places(&self) -> Result<(), Fault<'t>> {
        let mut places = SeenPlaces::default();
        for datum in &self.data {
            for (side, name) in Side::BOTH.into_iter().zip(datum.key) {
                let seen = places.see(side, unquoted(name));
                seen.map_err(|message| Fault::new(name, message))?;
            }
        }
        Ok(())
    }

    fn add(&mut self, subscripts: &[Token<'t>], value: Token<'t>) {
        if value != NO_VALUE {
            let mut key = Subscripts::default();
            key[..subscripts.len()].copy_from_slice(subscripts);
            self.data.push(Datum { key, value });
        }
    }

    /// Lists, slices such as `[GARY,*]`, and tables, in any number.
    fn read_body(&mut self, mut rest: &[Token<'t>]) -> Result<(), Fault<'t>> {
        let mut slice = vec!["*"; self.arity];
        let mut rows = RowSubscript::First;
        while let [first, after @ ..] = rest {
            rest = match (*first, after) {
                (":=", _) => after,
                ("(", ["tr", ")", after @ ..]) => {
                    rows = RowSubscript::Second;
                    match after {
                        [":", ..] => after,
                        _ => self.read_table(first, after, rows)?,
                    }
                }
                (":", _) => self.read_table(first, after, rows)?,
                ("[", _) => {
                    if after.iter().position(|&token| token == "]") != Some(self.arity) {
                        return Err(uneven(first));
                    }
                    slice = after[..self.arity].to_vec();
                    rows = RowSubscript::First;
                    &after[self.arity + 1..]
                }
                _ => self.read_entry(&slice, rest).ok_or_else(|| uneven(first))?,
            };
        }
        Ok(())
    }

    /// Reads a subscript for each star of `slice` and then a value, and returns what follows them.
    fn read_entry<'a>(
        &mut self,
        slice: &[Token<'t>],
        mut tokens: &'a [Token<'t>],
    ) -> Option<&'a [Token<'t>]> {
        let mut key = slice.to_vec();
        for subscript in &mut key {
            if *subscript == "*" {
                *subscript = tokens.split_off_first()?;
            }
        }
        self.add(&key, tokens.split_off_first()?);
        Some(tokens)
    }

    /// Reads the columns, `:=` and the rows, and returns what follows them.
    fn read_table<'a>(
        &mut self,
        opening: Token<'t>,
        tokens: &'a [Token<'t>],
        rows: RowSubscript,
    ) -> Result<&'a [Token<'t>], Fault<'t>> {
        let (cols, rest) = split_at_assignment(tokens).ok_or_else(|| uneven(opening))?;
        let end = rest
            .iter()
            .position(|token| [":", "[", "("].contains(token));
        let (body, rest) = rest.split_at(end.unwrap_or(rest.len()));
        let width = 1 + cols.len();
        let cells = self.data.len() + body.len() / width * cols.len();
        check_route_count(cells as u64).map_err(|message| Fault::new(opening, message))?;

        for row in body.chunks(width) {
            let name = row[0];
            for (&col, &value) in cols.iter().zip(&row[1..]) {
                // Where a value is missing, this points at the next row's name.
                if value != NO_VALUE {
                    figure(value)?;
                }
                match rows {
                    RowSubscript::First => self.add(&[name, col], value),
                    RowSubscript::Second => self.add(&[col, name], value),
                }
            }
            if row.len() < width {
                return Err(uneven(name));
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
        let reader = DataReader {
            text: "",
            declared: &HashMap::new(),
        };
        let fault = reader.read(&tokens).unwrap_err();
        assert!(fault.message.to_string().contains("5 million routes"));
    }
}
