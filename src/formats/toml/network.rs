//! Reads the form with `routes`.

use std::collections::HashMap;
use std::ops::Range;

use super::syntax::{Node, Reader, Reading, amounts_key, in_order, items, slack_key};
use crate::base::lang::phrase;
use crate::base::text::{excerpt, nearest};
use crate::formats::Diagnostic;
use crate::model::{
    DraftRoute, Figure, NetworkDraft, Place, Problem, Remark, Side, Sides, Spot, WrittenLimits,
};

const KEYS: [&str; 12] = [
    "title",
    "objective",
    "supply",
    "demand",
    "routes",
    "throughput",
    "ship",
    "surplus_cost",
    "shortage_cost",
    "plan",
    "map",
    "method",
];

pub(super) fn read(reader: &Reader<'_>) -> Reading<(Problem, Vec<Diagnostic>)> {
    for key in ["costs", "capacity", "minimum", "sources", "destinations"] {
        if let Some(node) = reader.get(key) {
            let message = phrase!(toml_mixed_forms, key);
            return Err(reader.at(node.span(), message));
        }
    }
    reader.only_keys(&reader.root, &KEYS)?;
    let mut form = NetworkForm {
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
    form.throughputs()?;
    form.map()?;
    if let Some(plan) = reader.get("plan") {
        form.draft.plan = Some(form.plan(plan)?);
    }

    let places = &form.draft.places;
    let names: Vec<String> = places.iter().map(|place| place.name.clone()).collect();
    let part_of_route = |position, part: usize| items(reader.entry("routes", position)?).get(part);
    let locate = |remark: Remark| {
        let node = match remark.spot {
            Spot::Route(position) => reader.entry("routes", position),
            Spot::RouteCapacity(position) => part_of_route(position, 3),
            Spot::RouteMinimum(position) => part_of_route(position, 4),
            Spot::PlaceThroughput(place) => reader.named("throughput", &names[place]),
            Spot::Plan(position) => reader.entry("plan", position),
            Spot::PlaceAmount(side, place) => reader.named(amounts_key(side), &names[place]),
            Spot::PlaceSlackCost(side, place) => reader.named(slack_key(side), &names[place]),
            _ => None,
        };
        reader.remark_at(node, remark.text)
    };
    let (problem, remarks) = form.draft.build().map_err(locate)?;
    notices.extend(remarks.into_iter().map(locate));
    Ok((problem, notices))
}

const LIST_EXAMPLE: &str = r#"[["A", "B", 3], ["B", "C", 8]]"#;

struct NetworkForm<'a, 't> {
    reader: &'a Reader<'t>,
    draft: NetworkDraft,
    positions: HashMap<String, usize>,
    /// Where each place is first mentioned.
    mentions: Vec<Range<usize>>,
}

impl<'t> NetworkForm<'_, 't> {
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
        if let Some(&position) = self.positions.get(name) {
            return Ok(position);
        }
        let typed = excerpt(name);
        let names = self.draft.places.iter().map(|place| place.name.as_str());
        let message = match nearest(name, names) {
            Some(meant) => phrase!(toml_misspelt_place, typed, meant = excerpt(meant)),
            None => phrase!(toml_unknown_place, typed),
        };
        Err(self.reader.at(span, message))
    }

    /// Goes in the order written, since that is the order of the places.
    fn places_and_routes(&mut self) -> Reading<()> {
        let reader = self.reader;
        for key in Side::BOTH.map(amounts_key) {
            if reader.get(key).is_none() {
                return Err(phrase!(toml_no_amounts, key).into());
            }
        }
        for (key, node) in in_order(&reader.root) {
            match key.get_ref().as_ref() {
                "routes" => self.draft.routes = self.routes(node)?,
                "supply" => self.amounts(node, Side::Row)?,
                "demand" => self.amounts(node, Side::Col)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn amounts(&mut self, node: &Node<'t>, side: Side) -> Reading<()> {
        let table = self
            .reader
            .table(node, amounts_key(side), "{ A = 100, B = 80 }")?;
        for (name, amount) in in_order(table) {
            let place = self.mention(name.get_ref().to_string(), name.span());
            self.draft.places[place].amounts[side] = Some(self.reader.figure(amount)?);
        }
        Ok(())
    }

    /// These may bring in new places.
    fn routes(&mut self, node: &Node<'t>) -> Reading<Vec<DraftRoute>> {
        let reader = self.reader;
        let mut routes = Vec::new();
        for route in reader.list(node, "routes", LIST_EXAMPLE)? {
            let (from, to, cost, limits) = match reader.list(route, "routes", LIST_EXAMPLE)? {
                [from, to, cost, limits @ ..] if limits.len() <= 2 => (from, to, cost, limits),
                _ => return Err(reader.at(route.span(), phrase!(toml_not_a_route))),
            };
            let limit = |position: usize| {
                limits
                    .get(position)
                    .map(|node| reader.figure(node))
                    .transpose()
            };
            routes.push(DraftRoute {
                from: self.mention(reader.name(from)?, from.span()),
                to: self.mention(reader.name(to)?, to.span()),
                cost: reader.figure(cost)?,
                limits: WrittenLimits::new(limit(1)?, limit(0)?),
            });
        }
        Ok(routes)
    }

    fn plan(&self, node: &Node<'t>) -> Reading<Vec<(usize, usize, Figure)>> {
        let reader = self.reader;
        let mut legs = Vec::new();
        for leg in reader.list(node, "plan", LIST_EXAMPLE)? {
            let [from, to, amount] = reader.list(leg, "plan", LIST_EXAMPLE)? else {
                return Err(reader.at(leg.span(), phrase!(toml_not_a_leg, key = "plan")));
            };
            let from = self.known(&reader.name(from)?, from.span())?;
            let to = self.known(&reader.name(to)?, to.span())?;
            legs.push((from, to, reader.figure(amount)?));
        }
        Ok(legs)
    }

    fn throughputs(&mut self) -> Reading<()> {
        let reader = self.reader;
        let Some(node) = reader.get("throughput") else {
            return Ok(());
        };
        for (name, most) in in_order(reader.table(node, "throughput", "{ Depot = 80 }")?) {
            let place = self.known(name.get_ref(), name.span())?;
            let most = reader.figure(most)?;
            self.draft.places[place].throughput = (most != Figure::Forbidden).then_some(most);
        }
        Ok(())
    }

    /// Points at the first place that no goods can pass through, which is usually a misspelt name.
    fn loose_end(&self) -> Option<Diagnostic> {
        let mut routed = vec![Sides::<bool>::default(); self.mentions.len()];
        for &DraftRoute { from, to, .. } in &self.draft.routes {
            routed[from].rows = true;
            routed[to].cols = true;
        }
        for (position, place) in self.draft.places.iter().enumerate() {
            let gets = routed[position].cols || place.amounts.rows.is_some();
            let passes_on = routed[position].rows || place.amounts.cols.is_some();
            if !(gets && passes_on) {
                let message = phrase!(toml_loose_place, place = excerpt(&place.name));
                return Some(self.reader.at(self.mentions[position].clone(), message));
            }
        }
        None
    }

    fn slack_costs(&mut self) -> Reading<()> {
        let reader = self.reader;
        for side in Side::BOTH {
            let key = slack_key(side);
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
                        amounts = amounts_key(side),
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
