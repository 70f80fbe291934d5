//! Reads the form with `routes`.

use std::collections::HashMap;
use std::ops::Range;

use super::syntax::{Node, Reader, Reading, amounts_key, in_order, slack_key};
use crate::base::lang::phrase;
use crate::base::text::{excerpt, nearest};
use crate::formats::Diagnostic;
use crate::model::{Figure, NetworkDraft, Place, Problem, Remark, Side, Sides, Spot};

const KEYS: [&str; 9] = [
    "title",
    "objective",
    "supply",
    "demand",
    "routes",
    "surplus_cost",
    "shortage_cost",
    "plan",
    "map",
];

pub(super) fn read(reader: &Reader<'_>) -> Reading<(Problem, Vec<Diagnostic>)> {
    for key in ["costs", "sources", "destinations"] {
        if let Some(node) = reader.get(key) {
            let message = phrase!(toml_mixed_forms, key);
            return Err(reader.at(node.span(), message));
        }
    }
    reader.only_keys(&reader.root, &KEYS)?;
    let mut form = Form {
        reader,
        draft: NetworkDraft::default(),
        positions: HashMap::new(),
        mentions: Vec::new(),
    };
    form.draft.title = reader.title()?;
    form.draft.objective = reader.objective()?;
    form.places_and_routes()?;
    let mut notices = Vec::from_iter(form.loose_end());
    form.slack_costs()?;
    form.map()?;
    if let Some(plan) = reader.get("plan") {
        form.draft.plan =
            Some(form.legs(plan, "plan", |form, name, span| form.known(&name, span))?);
    }

    let names: Vec<String> = form
        .draft
        .places
        .iter()
        .map(|place| place.name.clone())
        .collect();
    let named = |key, place: usize| reader.get(key)?.get_ref().get(names[place].as_str());
    let leg = |key, position: usize| reader.get(key)?.get_ref().get(position);
    let place = |remark: Remark| {
        let node = match remark.spot {
            Spot::Route(position) => leg("routes", position),
            Spot::Plan(position) => leg("plan", position),
            Spot::PlaceAmount(side, place) => named(amounts_key(side), place),
            Spot::PlaceSlackCost(side, place) => named(slack_key(side), place),
            _ => None,
        };
        reader.remark_at(node, remark.text)
    };
    let (problem, remarks) = form.draft.build().map_err(place)?;
    notices.extend(remarks.into_iter().map(place));
    Ok((problem, notices))
}

struct Form<'a, 't> {
    reader: &'a Reader<'t>,
    draft: NetworkDraft,
    positions: HashMap<String, usize>,
    /// Where each place is first mentioned.
    mentions: Vec<Range<usize>>,
}

impl<'t> Form<'_, 't> {
    fn mention(&mut self, name: String, span: Range<usize>) -> usize {
        *self.positions.entry(name).or_insert_with_key(|name| {
            self.draft.places.push(Place {
                name: name.clone(),
                ..Place::default()
            });
            self.mentions.push(span);
            self.mentions.len() - 1
        })
    }

    fn known(&self, name: &str, span: Range<usize>) -> Reading<usize> {
        self.positions.get(name).copied().ok_or_else(|| {
            let typed = excerpt(name);
            let message = match nearest(
                name,
                self.draft.places.iter().map(|place| place.name.as_str()),
            ) {
                Some(meant) => phrase!(toml_misspelt_place, typed, meant = excerpt(meant)),
                None => phrase!(toml_unknown_place, typed),
            };
            self.reader.at(span, message)
        })
    }

    fn places_and_routes(&mut self) -> Reading<()> {
        let reader = self.reader;
        if let Some(key) = ["supply", "demand"]
            .into_iter()
            .find(|key| reader.get(key).is_none())
        {
            return Err(Diagnostic::new(phrase!(toml_no_amounts, key)));
        }
        for (key, node) in in_order(&reader.root) {
            if key.get_ref() == "routes" {
                self.draft.routes = self.legs(node, "routes", |form, name, span| {
                    Ok(form.mention(name, span))
                })?;
            } else if let Some(side) = Side::BOTH
                .into_iter()
                .find(|&side| key.get_ref() == amounts_key(side))
            {
                for (name, amount) in
                    in_order(reader.table(node, amounts_key(side), "{ A = 100, B = 80 }")?)
                {
                    let place = self.mention(name.get_ref().to_string(), name.span());
                    self.draft.places[place].amounts[side] = Some(reader.figure(amount)?);
                }
            }
        }
        Ok(())
    }

    /// A list of `[from, to, figure]`.
    fn legs(
        &mut self,
        node: &Node<'t>,
        key: &str,
        place: impl Fn(&mut Self, String, Range<usize>) -> Reading<usize>,
    ) -> Reading<Vec<(usize, usize, Figure)>> {
        const EXAMPLE: &str = "[[\"A\", \"B\", 3], [\"B\", \"C\", 8]]";
        let reader = self.reader;
        let leg = |leg| {
            let [from, to, figure] = reader.list(leg, key, EXAMPLE)? else {
                let message = phrase!(toml_not_a_leg, key);
                return Err(reader.at(leg.span(), message));
            };
            let from = place(self, reader.name(from)?, from.span())?;
            Ok((
                from,
                place(self, reader.name(to)?, to.span())?,
                reader.figure(figure)?,
            ))
        };
        reader.list(node, key, EXAMPLE)?.iter().map(leg).collect()
    }

    /// Points at the first place that no goods can pass through, which is usually a misspelt name.
    fn loose_end(&self) -> Option<Diagnostic> {
        let mut routed = vec![Sides::<bool>::default(); self.mentions.len()];
        for &(from, to, _) in &self.draft.routes {
            (routed[from].rows, routed[to].cols) = (true, true);
        }
        let is_loose = |(place, routed): (&Place, Sides<bool>)| {
            let gets = routed.cols || place.amounts.rows.is_some();
            let passes_on = routed.rows || place.amounts.cols.is_some();
            !(gets && passes_on)
        };
        let loose = self.draft.places.iter().zip(routed).position(is_loose)?;
        let message = phrase!(
            toml_loose_place,
            place = excerpt(&self.draft.places[loose].name)
        );
        Some(self.reader.at(self.mentions[loose].clone(), message))
    }

    fn slack_costs(&mut self) -> Reading<()> {
        let reader = self.reader;
        for side in Side::BOTH {
            let (key, amounts) = (slack_key(side), amounts_key(side));
            let Some(node) = reader.get(key) else {
                continue;
            };
            for (name, cost) in in_order(reader.table(node, key, "{ A = 5, B = \"M\" }")?) {
                let position = self.known(name.get_ref(), name.span())?;
                let place = &mut self.draft.places[position];
                if place.amounts[side].is_none() {
                    let message = phrase!(
                        toml_slack_without_amount,
                        place = excerpt(&place.name),
                        amounts,
                        key
                    );
                    return Err(reader.at(name.span(), message));
                }
                place.slack_costs[side] = Some(reader.figure(cost)?);
            }
        }
        Ok(())
    }

    fn map(&mut self) -> Reading<()> {
        let reader = self.reader;
        let Some(node) = reader.get("map") else {
            return Ok(());
        };
        for (name, point) in in_order(reader.table(node, "map", "{ A = [0, 0], B = [4, 3] }")?) {
            let place = self.known(name.get_ref(), name.span())?;
            self.draft.places[place].point = Some(reader.point(point)?);
        }
        match self.draft.places.iter().find(|place| place.point.is_none()) {
            None => Ok(()),
            Some(place) => Err(reader.at(
                node.span(),
                phrase!(toml_not_on_map, place = excerpt(&place.name)),
            )),
        }
    }
}
