//! The `set` statements of a data section. Places and routes come from the parameters, so a set is only compared
//! with them.

use std::collections::HashSet;

use super::Named;
use super::data::Fault;
use super::tokens::{Token, unquoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::model::Sides;

pub(super) struct Set<'t> {
    pub name: Token<'t>,
    /// One after another, where they are pairs.
    pub members: Vec<&'t str>,
    has_brackets: bool,
    /// The members, with the brackets among them.
    body: Vec<Token<'t>>,
}

impl<'t> Set<'t> {
    pub(super) fn new(name: Token<'t>, body: &[Token<'t>]) -> Self {
        let members = body
            .iter()
            .filter(|token| !["(", ")", ":=", "="].contains(token));
        Set {
            name,
            members: members.map(|token| unquoted(token)).collect(),
            has_brackets: body.contains(&"("),
            body: body
                .strip_prefix(&[":="])
                .or(body.strip_prefix(&["="]))
                .unwrap_or(body)
                .to_vec(),
        }
    }

    /// A fault if this is a set of routes that leaves out one with a cost.
    pub(super) fn lacks_route(&self, named: &Named<'t>) -> Option<Fault<'t>> {
        let has_repeats = || self.members.iter().collect::<HashSet<_>>().len() < self.members.len();
        if !self.has_brackets && !has_repeats() {
            return None;
        }
        let pairs: HashSet<[&str; 2]> = self.pairs().into_iter().collect();
        let mut routes = named.costs.iter().map(|(key, ..)| key.map(unquoted));
        let [from, to] = routes
            .find(|&[from, to]| !pairs.contains(&[from, to]) && !pairs.contains(&[to, from]))?
            .map(excerpt);
        let message = phrase!(
            "{from} → {to} has a cost but is not in this set; routes go by their costs, so write . for a missing one",
            "{from} → {to} tiene coste pero no está en este conjunto; mandan los costes: escribe . si no hay ruta"
        );
        Some((self.name, message))
    }

    /// Plain pairs, slices such as `(GARY,*) FRA DET`, or a table of + and -.
    pub(super) fn pairs(&self) -> Vec<[&'t str; 2]> {
        if let [":", rest @ ..] = self.members.as_slice() {
            let width = rest
                .iter()
                .position(|mark| ["+", "-"].contains(mark))
                .unwrap_or(1)
                .saturating_sub(1);
            let (cols, rows) = rest.split_at(width);
            let marked = |row: &[&'t str]| {
                let cells = cols.iter().zip(&row[1..]).filter(|(_, mark)| **mark == "+");
                cells.map(|(&col, _)| [row[0], col]).collect::<Vec<_>>()
            };
            return rows.chunks(width + 1).flat_map(marked).collect();
        }
        let mut pairs = Vec::new();
        let mut slice: Option<[Token<'t>; 2]> = None;
        let mut rest = self.body.as_slice();
        loop {
            rest = match (slice, rest) {
                (_, ["(", from, to, ")", after @ ..]) if *from == "*" || *to == "*" => {
                    slice = Some([*from, *to]).filter(|ends| *ends != ["*", "*"]);
                    after
                }
                (_, ["(", from, to, ")", after @ ..]) => {
                    pairs.push([*from, *to]);
                    slice = None;
                    after
                }
                (Some(["*", to]), [from, after @ ..]) => {
                    pairs.push([*from, to]);
                    after
                }
                (Some([from, _]), [to, after @ ..]) => {
                    pairs.push([from, *to]);
                    after
                }
                (None, [from, to, after @ ..]) => {
                    pairs.push([*from, *to]);
                    after
                }
                _ => return pairs.into_iter().map(|pair| pair.map(unquoted)).collect(),
            };
        }
    }

    /// A notice if this set names some of the places on one side, but is not that side.
    pub(super) fn differs_from_places(&self, named: &Named<'t>) -> Option<Fault<'t>> {
        let members: HashSet<&str> = self.members.iter().copied().collect();
        if named.is_network || self.has_brackets || members.len() < self.members.len() {
            return None;
        }
        let ends: Sides<HashSet<&str>> = Sides::from_fn(|side| {
            named
                .costs
                .iter()
                .map(|(key, ..)| unquoted(side.pick(key[0], key[1])))
                .collect()
        });
        let message = phrase!(
            "these are not the places that have costs, which are the ones read",
            "estos no son los lugares que tienen costes, que son los que se leen"
        );
        let is_one_side = members.is_disjoint(&ends.rows) != members.is_disjoint(&ends.cols);
        (is_one_side && members != ends.rows && members != ends.cols)
            .then_some((self.name, message))
    }
}
