//! Checks that a model's variable, sums and constraints run over all the places and routes of its data, and no others.

use std::borrow::Cow;
use std::collections::HashSet;

use super::evaluator::Evaluator;
use super::fault::Fault;
use super::indexing::{Indexing, split_outside_brackets};
use super::model::{Domain, Model, SetRole};
use super::sets::Set;
use super::tokens::{Token, unquoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::limits;
use crate::model::{Side, Sides};

/// How many parts the definition of a set may have, so that sets that refer to each other come to an end.
const MOST_SET_PARTS: usize = 30;

/// A place, or a route: its second name is empty for a place.
type Member<'t> = [Cow<'t, str>; 2];

/// What the data has, by the variable's first subscript (rows) and its second.
pub(super) struct Coverage<'a, 't> {
    pub model: &'a Model<'t>,
    pub evaluator: &'a Evaluator<'a, 't>,
    pub sets: &'a [Set<'t>],
    pub places: &'a Sides<Vec<Token<'t>>>,
    pub routes: &'a [[Token<'t>; 2]],
}

impl<'t> Coverage<'_, 't> {
    /// `of_variable` and `of_sums` are all the sets that the model runs over.
    pub(super) fn check(
        &self,
        of_variable: &[Domain<'t>],
        of_sums: [&[Domain<'t>]; 3],
    ) -> Result<(), Fault<'t>> {
        let mut checked = Vec::new();
        for domain in of_variable.iter().chain(of_sums.into_iter().flatten()) {
            if checked.contains(&domain) {
                continue;
            }
            checked.push(domain);
            // Where the variable's own sets are left unsaid, the parameters tell their members.
            if !(of_variable.contains(domain) && self.is_unsaid(&domain.set)) {
                self.compare(domain)?;
            }
        }
        Ok(())
    }

    fn is_unsaid(&self, set: &[Token<'t>]) -> bool {
        matches!(set, [name] if !name.contains("..")
            && self.listed(name).is_none()
            && !self.model.set_definitions.contains_key(name))
    }

    fn listed(&self, name: &str) -> Option<&Set<'t>> {
        self.sets.iter().find(|set| set.name == name)
    }

    fn compare(&self, domain: &Domain<'t>) -> Result<(), Fault<'t>> {
        let at = domain.set[0];
        let mut parts_left = MOST_SET_PARTS;
        let Some(members) = self.members(&domain.set, domain.role, &mut parts_left) else {
            let message = phrase!(ampl_set_unworkable);
            return Err(Fault::new(at, message));
        };
        let in_data: Vec<Member<'t>> = match domain.role {
            SetRole::Places(side) => self.places[side].iter().map(|name| place(name)).collect(),
            SetRole::Routes => self.routes.iter().map(|&ends| route(ends)).collect(),
        };

        let mut unmatched: HashSet<&Member<'t>> = members.iter().collect();
        if let Some(missing) = in_data.iter().find(|member| !unmatched.remove(member)) {
            let message = phrase!(ampl_set_lacks, member = shown(missing));
            return Err(Fault::new(at, message));
        }
        if let Some(extra) = members.iter().find(|member| unmatched.contains(member)) {
            let message = phrase!(ampl_set_has_extra, member = shown(extra));
            return Err(Fault::new(at, message));
        }
        Ok(())
    }

    /// The members of a name, `1..n`, `{'a', 'b'}`, `A union B`, `I cross J` or `{I, J}`. `None` for any other set.
    fn members(
        &self,
        set: &[Token<'t>],
        role: SetRole,
        parts_left: &mut usize,
    ) -> Option<Vec<Member<'t>>> {
        *parts_left = parts_left.checked_sub(1)?;
        if let (first, second @ [_, ..]) = split_outside_brackets(set, &["union"]) {
            let mut members = self.members(first, role, parts_left)?;
            members.extend(self.members(second, role, parts_left)?);
            return (members.len() <= limits::ROUTES).then_some(members);
        }
        if let (first, second @ [_, ..]) = split_outside_brackets(set, &["cross"]) {
            return self.product([first, second], parts_left);
        }
        match set {
            ["{", ..] => self.in_braces(set, role, parts_left),
            _ if set.iter().any(|token| token.contains("..")) => self.range(set),
            [name] => match (self.listed(name), role) {
                (Some(set), SetRole::Routes) => Some(set.pairs().into_iter().map(route).collect()),
                (Some(set), _) => Some(set.names().map(place).collect()),
                (None, _) => self.members(self.model.set_definitions.get(name)?, role, parts_left),
            },
            _ => None,
        }
    }

    fn in_braces(
        &self,
        set: &[Token<'t>],
        role: SetRole,
        parts_left: &mut usize,
    ) -> Option<Vec<Member<'t>>> {
        let (indexing, rest) = Indexing::split_off(set);
        if indexing.has_condition || !rest.is_empty() {
            return None;
        }
        let literals = indexing.entries.iter().map(|entry| literal(&entry.set));
        if let Some(members) = literals.collect() {
            return Some(members);
        }
        match &indexing.entries[..] {
            [only] if only.dummies.len() < 2 => self.members(&only.set, role, parts_left),
            [first, second] => self.product([&first.set, &second.set], parts_left),
            _ => None,
        }
    }

    fn product(&self, sets: [&[Token<'t>]; 2], parts_left: &mut usize) -> Option<Vec<Member<'t>>> {
        let of_places = SetRole::Places(Side::Row);
        let firsts = self.members(sets[0], of_places, parts_left)?;
        let seconds = self.members(sets[1], of_places, parts_left)?;
        if firsts.len().saturating_mul(seconds.len()) > limits::ROUTES {
            return None;
        }
        let mut pairs = Vec::new();
        for [first, _] in &firsts {
            for [second, _] in &seconds {
                pairs.push([first.clone(), second.clone()]);
            }
        }
        Some(pairs)
    }

    /// The two points may be part of a longer token, as in `1..n`.
    fn range(&self, set: &[Token<'t>]) -> Option<Vec<Member<'t>>> {
        let position = set.iter().position(|token| token.contains(".."))?;
        let (before, after) = set[position].split_once("..")?;
        let mut first = [&set[..position], &[before]].concat();
        let mut last = [&[after], &set[position + 1..]].concat();
        first.retain(|token| !token.is_empty());
        last.retain(|token| !token.is_empty());
        let numbers = self.evaluator.whole_number(&first)?..=self.evaluator.whole_number(&last)?;
        // One more than the data has is enough to show that they differ.
        let enough = self.places.rows.len().max(self.places.cols.len()) + 1;
        let members = numbers.map(|number| [number.to_string().into(), "".into()]);
        Some(members.take(enough).collect())
    }
}

/// A name in quotes, a whole number, or a pair of those in brackets.
fn literal<'t>(tokens: &[Token<'t>]) -> Option<Member<'t>> {
    let is_literal = |token: Token<'t>| unquoted(token) != token || token.parse::<u64>().is_ok();
    match *tokens {
        [name] if is_literal(name) => Some(place(name)),
        ["(", from, ",", to, ")"] if is_literal(from) && is_literal(to) => Some(route([from, to])),
        _ => None,
    }
}

fn place(name: Token<'_>) -> Member<'_> {
    route([name, ""])
}

fn route(ends: [Token<'_>; 2]) -> Member<'_> {
    ends.map(|name| unquoted(name).into())
}

fn shown([first, second]: &Member<'_>) -> String {
    if second.is_empty() {
        excerpt(first)
    } else {
        format!("{} → {}", excerpt(first), excerpt(second))
    }
}
