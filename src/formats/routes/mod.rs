//! Places and routes gathered by name, as route lists, AMPL data and DIMACS files give them.

mod capacity;
mod mention;
mod size;
mod spelling;

use std::collections::HashMap;

use self::capacity::Capacity;
use self::mention::MentionedPlace;
pub(super) use self::size::{SeenPlaces, check_route_count};
use self::spelling::MOST_SPELLING_NOTICES;
pub(super) use self::spelling::{lacks_amount, two_places};
use super::Diagnostic;
use super::imported::Imported;
use super::lookalikes::place_key;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::{
    DraftRoute, Figure, NetworkDraft, Number, Objective, Remark, Side, Sides, Spot,
};

/// What a name stands for when it is both the start of a route and the end of one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Namesakes {
    /// A place that goods may pass through.
    OnePlace,
    /// A source and a destination, as where each side is numbered from 1.
    TwoPlaces,
}

/// What it means that a place at the edge of the network has no amount.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unstated {
    Error,
    Amount(Figure),
}

/// `P` is where something stands in the file. A place goes by its position in the order of first mention.
pub(super) struct NetworkBuilder<'a, P> {
    namesakes: Namesakes,
    places: Vec<MentionedPlace<P>>,
    by_name: Sides<HashMap<String, usize>>,
    /// By [`place_key`].
    by_key: Sides<HashMap<String, usize>>,
    /// From, to and cost.
    routes: Vec<DraftRoute>,
    route_spots: Vec<P>,
    capacities: Vec<Capacity<P>>,
    /// About names that differ only in case or spacing.
    spelling_notices: Vec<Diagnostic>,
    locate: &'a dyn Fn(P, Phrase) -> Diagnostic,
}

impl<'a, P: Copy> NetworkBuilder<'a, P> {
    pub(super) fn new(namesakes: Namesakes, locate: &'a dyn Fn(P, Phrase) -> Diagnostic) -> Self {
        NetworkBuilder {
            namesakes,
            places: Vec::new(),
            by_name: Sides::default(),
            by_key: Sides::default(),
            routes: Vec::new(),
            route_spots: Vec::new(),
            capacities: Vec::new(),
            spelling_notices: Vec::new(),
            locate,
        }
    }

    /// The side under which a name on `side` is looked up.
    fn index(&self, side: Side) -> Side {
        match self.namesakes {
            Namesakes::OnePlace => Side::Row,
            Namesakes::TwoPlaces => side,
        }
    }

    /// A new place, whatever others have its name.
    pub(super) fn add_place(&mut self, name: String, at: P) -> usize {
        self.places.push(MentionedPlace::new(name, at));
        self.places.len() - 1
    }

    /// The place of exactly this name.
    pub(super) fn declare(&mut self, side: Side, name: &str, at: P) -> usize {
        let index = self.index(side);
        if let Some(&place) = self.by_name[index].get(name) {
            return place;
        }
        let place = self.add_place(name.to_owned(), at);
        self.by_name[index].insert(name.to_owned(), place);
        let twin = *self.by_key[index].entry(place_key(name)).or_insert(place);
        if twin != place && self.spelling_notices.len() < MOST_SPELLING_NOTICES {
            let message = two_places(self.places[twin].name(), name);
            self.spelling_notices.push((self.locate)(at, message));
        }
        place
    }

    /// The place of this name, in whichever letter case.
    pub(super) fn place(&mut self, side: Side, name: &str, at: P) -> usize {
        let index = self.index(side);
        if let Some(&place) = self.by_name[index].get(name) {
            return place;
        }
        let Some(&place) = self.by_key[index].get(&place_key(name)) else {
            return self.declare(side, name, at);
        };
        self.by_name[index].insert(name.to_owned(), place);
        if self.spelling_notices.len() < MOST_SPELLING_NOTICES {
            let known = excerpt(self.places[place].name());
            let message = phrase!(table_same_place, name = excerpt(name), known);
            self.spelling_notices.push((self.locate)(at, message));
        }
        place
    }

    /// Gives a place its supply or its demand, which may be repeated but not changed.
    pub(super) fn set_amount(
        &mut self,
        place: usize,
        side: Side,
        amount: Figure,
        at: P,
    ) -> Result<(), Diagnostic> {
        let mentioned = &mut self.places[place];
        mentioned.amount_spots[side].get_or_insert(at);
        let earlier = *mentioned.place.amounts[side].get_or_insert(amount);
        if earlier == amount {
            return Ok(());
        }
        let name = excerpt(mentioned.name());
        let earlier = shown(earlier);
        let amount = shown(amount);
        let message = match side {
            Side::Row => phrase!(table_supply_disagrees, name, amount, earlier),
            Side::Col => phrase!(table_demand_disagrees, name, amount, earlier),
        };
        Err((self.locate)(at, message))
    }

    pub(super) fn set_slack_cost(&mut self, place: usize, side: Side, cost: Figure) {
        self.places[place].place.slack_costs[side] = Some(cost);
    }

    pub(super) fn add_route(
        &mut self,
        from: usize,
        to: usize,
        cost: Figure,
        at: P,
    ) -> Result<(), Diagnostic> {
        check_route_count(self.routes.len() as u64 + 1)
            .map_err(|message| (self.locate)(at, message))?;
        // Tables for depots list staying put, which the tableau has anyway.
        if from != to || ![Figure::ZERO, Figure::Forbidden].contains(&cost) {
            self.places[from].routed.rows = true;
            self.places[to].routed.cols = true;
            self.routes.push(DraftRoute::unlimited(from, to, cost));
            self.route_spots.push(at);
        }
        Ok(())
    }

    /// Notes the most that a route may carry. The file is refused if that could ever matter.
    pub(super) fn add_limit(&mut self, from: usize, to: usize, most: Figure, at: P) {
        self.capacities.push(Capacity { from, to, most, at });
    }

    /// Forgets the limits, and returns where the first stands that could bind.
    pub(super) fn take_binding_limit(&mut self) -> Option<P> {
        let capacities = std::mem::take(&mut self.capacities);
        capacity::first_binding(&capacities, &self.places).map(|capacity| capacity.at)
    }

    /// A matrix where no place both receives and sends, and otherwise a network.
    pub(super) fn build(
        mut self,
        objective: Objective,
        unstated: Unstated,
        how: Phrase,
    ) -> Result<Imported, Diagnostic> {
        let mut notices = Vec::from_iter(self.settle_amounts(unstated)?);
        notices.append(&mut self.spelling_notices);
        let misspelt = spelling::misspelt_names(&self.places);
        let renamed = spelling::tell_namesakes_apart(&mut self.places);
        for (at, message) in misspelt.into_iter().chain(renamed) {
            notices.push((self.locate)(at, message));
        }
        self.check_limits()?;

        let draft = NetworkDraft {
            objective,
            places: self
                .places
                .iter_mut()
                .map(|it| std::mem::take(&mut it.place))
                .collect(),
            routes: std::mem::take(&mut self.routes),
            ..NetworkDraft::default()
        };
        let (mut problem, remarks) = draft.build().map_err(|remark| self.locate_remark(remark))?;
        notices.extend(remarks.into_iter().map(|remark| self.locate_remark(remark)));
        if problem.depots().is_empty() {
            problem.network = None;
        }
        Ok(Imported {
            problem,
            how,
            notices,
        })
    }

    fn locate_remark(&self, remark: Remark) -> Diagnostic {
        let at = match remark.spot {
            Spot::Route(position) => self.route_spots[position],
            Spot::PlaceAmount(side, place) | Spot::PlaceSlackCost(side, place) => {
                let mentioned = &self.places[place];
                mentioned.amount_spots[side].unwrap_or(mentioned.first)
            }
            _ => return Diagnostic::new(remark.text),
        };
        (self.locate)(at, remark.text)
    }

    /// Fills in or refuses missing amounts. Returns a notice for the first amount that no route serves.
    fn settle_amounts(&mut self, unstated: Unstated) -> Result<Option<Diagnostic>, Diagnostic> {
        let mut unserved = None;
        for position in 0..self.places.len() {
            for side in Side::BOTH {
                let mentioned = &mut self.places[position];
                let routed = mentioned.routed;
                let acts_across = mentioned.acts_on(side.other());
                let amount = &mut mentioned.place.amounts[side];
                match (*amount, routed[side], unstated) {
                    // A list with both columns writes 0 for the demand of a source.
                    (Some(Figure::ZERO), false, _) if acts_across => *amount = None,
                    (Some(stated), false, _) if stated != Figure::ZERO => {
                        unserved.get_or_insert(position);
                    }
                    (None, true, _) if routed[side.other()] => {}
                    (None, true, Unstated::Amount(usual)) => *amount = Some(usual),
                    (None, true, Unstated::Error) => {
                        let message = spelling::place_lacks_amount(&self.places, position, side);
                        return Err((self.locate)(self.places[position].first, message));
                    }
                    _ => {}
                }
            }
        }
        Ok(unserved.map(|position| {
            let place = &self.places[position];
            (self.locate)(
                place.first,
                phrase!(table_unserved, name = excerpt(place.name())),
            )
        }))
    }

    fn check_limits(&self) -> Result<(), Diagnostic> {
        let Some(binding) = capacity::first_binding(&self.capacities, &self.places) else {
            return Ok(());
        };
        let message = phrase!(
            table_capacity_needs_flow_solver,
            capacity = shown(binding.most),
            from = excerpt(self.places[binding.from].name()),
            to = excerpt(self.places[binding.to].name())
        );
        Err((self.locate)(binding.at, message))
    }
}

fn shown(figure: Figure) -> String {
    match figure {
        Figure::Decimal { units, scale, .. } => Number::decimal(units, scale).to_string(),
        Figure::Huge { .. } | Figure::Forbidden => "M".to_owned(),
    }
}
