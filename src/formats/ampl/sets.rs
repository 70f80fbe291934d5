//! The `set` statements of a data section.

use std::collections::HashSet;

use super::tokens::{Token, unquoted};

pub(super) struct Set<'t> {
    pub name: Token<'t>,
    /// What follows the name and its `:=`.
    body: Vec<Token<'t>>,
}

impl<'t> Set<'t> {
    pub(super) fn new(name: Token<'t>, rest: &[Token<'t>]) -> Self {
        let body = match rest {
            [":=" | "=", body @ ..] => body,
            _ => rest,
        };
        Set {
            name,
            body: body.to_vec(),
        }
    }

    /// The members, read as single names.
    pub(super) fn names(&self) -> impl Iterator<Item = &'t str> {
        let tokens = self.body.iter().copied();
        tokens
            .filter(|token| !["(", ")", ":=", "="].contains(token))
            .map(unquoted)
    }

    /// Pairs may be written without brackets, and then a name that comes twice gives them away.
    pub(super) fn looks_like_pairs(&self) -> bool {
        let mut seen = HashSet::new();
        self.body.contains(&"(") || self.names().any(|name| !seen.insert(name))
    }

    /// The members, read as pairs.
    pub(super) fn pairs(&self) -> Vec<[&'t str; 2]> {
        let names: Vec<&str> = self.names().collect();
        match &names[..] {
            [":", table @ ..] => pairs_in_table(table),
            _ => pairs_in_list(&self.body),
        }
    }
}

/// The names of the columns, and then each row's name with a + or a - for each column.
fn pairs_in_table<'t>(table: &[&'t str]) -> Vec<[&'t str; 2]> {
    let first_mark = table.iter().position(|mark| ["+", "-"].contains(mark));
    let width = first_mark.unwrap_or(0).saturating_sub(1);
    let (cols, rows) = table.split_at(width);
    let mut pairs = Vec::new();
    for row in rows.chunks(1 + width) {
        for (&col, &mark) in cols.iter().zip(&row[1..]) {
            if mark == "+" {
                pairs.push([row[0], col]);
            }
        }
    }
    pairs
}

/// Pairs with or without brackets, and slices such as `(GARY,*) FRA DET`.
fn pairs_in_list<'t>(mut rest: &[Token<'t>]) -> Vec<[&'t str; 2]> {
    let mut pairs = Vec::new();
    // Each star takes the next name.
    let mut slice = ["*", "*"];
    loop {
        if let ["(", from, to, ")", after @ ..] = rest {
            slice = [from, to];
            rest = after;
            if !slice.contains(&"*") {
                pairs.push(slice.map(unquoted));
                slice = ["*", "*"];
            }
            continue;
        }
        let mut pair = slice;
        for end in pair.iter_mut().filter(|end| **end == "*") {
            let Some(name) = rest.split_off_first() else {
                return pairs;
            };
            *end = name;
        }
        pairs.push(pair.map(unquoted));
    }
}
