//! Places and routes gathered by name, as route lists, AMPL data and DIMACS files give them.

mod mention;
mod size;
mod spelling;

use std::collections::{HashMap, HashSet};

use self::mention::MentionedPlace;
pub(super) use self::mention::RouteSpots;
pub(super) use self::size::{SeenPlaces, check_route_count};
use self::spelling::MOST_SPELLING_NOTICES;
pub(super) use self::spelling::{lacks_amount, two_places};
use super::Diagnostic;
use super::imported::Imported;
use super::lookalikes::place_key;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::{
    DraftRoute, Figure, MAX_NETWORK_CELLS, NetworkDraft, Number, Objective, Remark, Side, Sides,
    Spot, WrittenLimits,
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

/// What it means that a second route joins the same two places.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Repeats {
    Error,
    /// They run side by side, but a line may have been pasted twice.
    Notice,
    Usual,
}

/// `P` is where something stands in the file. A place goes by its position in the order of first mention.
pub(super) struct NetworkBuilder<'a, P> {
    namesakes: Namesakes,
    places: Vec<MentionedPlace<P>>,
    by_name: Sides<HashMap<String, usize>>,
    /// By [`place_key`].
    by_key: Sides<HashMap<String, usize>>,
    routes: Vec<DraftRoute>,
    route_spots: Vec<P>,
    /// Where the limits stand, as far as that is not where their routes do.
    limit_spots: Vec<(Spot, P)>,
    pub repeats: Repeats,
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
            limit_spots: Vec::new(),
            repeats: Repeats::Error,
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

    pub(super) fn set_throughput(&mut self, place: usize, most: Figure, at: P) {
        self.places[place].place.throughput = Some(most);
        self.limit_spots.push((Spot::PlaceThroughput(place), at));
    }

    /// The supply and the demand of each place so far.
    pub(super) fn amounts(&self) -> Vec<Sides<Figure>> {
        let stated = self.places.iter().map(|mentioned| mentioned.place.amounts);
        stated
            .map(|own| Sides::from_fn(|side| own[side].unwrap_or(Figure::ZERO)))
            .collect()
    }

    pub(super) fn add_route(
        &mut self,
        route: DraftRoute,
        spots: RouteSpots<P>,
    ) -> Result<(), Diagnostic> {
        let position = self.routes.len();
        check_route_count(position as u64 + 1)
            .map_err(|message| (self.locate)(spots.cost, message))?;
        // Tables for depots list staying put, which the tableau has anyway.
        let stays_put = route.from == route.to
            && [Figure::ZERO, Figure::Forbidden].contains(&route.cost)
            && route.limits == WrittenLimits::default();
        if stays_put {
            return Ok(());
        }
        self.places[route.from].routed.rows = true;
        self.places[route.to].routed.cols = true;
        self.routes.push(route);
        self.route_spots.push(spots.cost);
        self.limit_spots
            .extend(spots.capacity.map(|at| (Spot::RouteCapacity(position), at)));
        self.limit_spots
            .extend(spots.minimum.map(|at| (Spot::RouteMinimum(position), at)));
        Ok(())
    }

    /// A matrix where one can hold it all, and otherwise a network.
    pub(super) fn build(
        mut self,
        objective: Objective,
        unstated: Unstated,
        how: Phrase,
    ) -> Result<Imported, Diagnostic> {
        let mut notices = Vec::from_iter(self.settle_amounts(unstated)?);
        notices.append(&mut self.spelling_notices);
        let misspelt = spelling::misspelt_names(&self.places);
        let repeated = self.first_repeated_route();
        if let Some(position) = repeated {
            notices.extend(self.about_repeated_route(position)?);
        }
        let is_network = repeated.is_some() || !self.fits_a_matrix();
        let mut renamed = None;
        if is_network {
            renamed = spelling::tell_namesakes_apart(&mut self.places);
        }
        for (at, message) in misspelt.into_iter().chain(renamed) {
            notices.push((self.locate)(at, message));
        }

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
        if !is_network {
            problem.network = None;
        }
        Ok(Imported {
            problem,
            how,
            notices,
        })
    }

    fn locate_remark(&self, remark: Remark) -> Diagnostic {
        if let Some(&(_, at)) = self
            .limit_spots
            .iter()
            .find(|(spot, _)| *spot == remark.spot)
        {
            return (self.locate)(at, remark.text);
        }
        let at = match remark.spot {
            Spot::Route(position)
            | Spot::RouteCapacity(position)
            | Spot::RouteMinimum(position) => self.route_spots[position],
            Spot::PlaceThroughput(place) => self.places[place].first,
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

    /// Whether no goods pass through any place, and a figure for each pair of them is not too many.
    fn fits_a_matrix(&self) -> bool {
        let mut size = Sides::<usize>::default();
        for mentioned in &self.places {
            let acts = Sides::from_fn(|side| mentioned.acts_on(side));
            if acts.cols && (acts.rows || mentioned.place.throughput.is_some()) {
                return false;
            }
            size.rows += usize::from(acts.rows);
            size.cols += usize::from(acts.cols);
        }
        size.area() <= MAX_NETWORK_CELLS
    }

    fn first_repeated_route(&self) -> Option<usize> {
        let mut ends = self.routes.iter().map(|route| (route.from, route.to));
        if ends.clone().is_sorted_by(|one, next| one < next) {
            return None;
        }
        let mut seen = HashSet::with_capacity(self.routes.len());
        ends.position(|pair| !seen.insert(pair))
    }

    fn about_repeated_route(&self, position: usize) -> Result<Option<Diagnostic>, Diagnostic> {
        let from = excerpt(self.places[self.routes[position].from].name());
        let to = excerpt(self.places[self.routes[position].to].name());
        let at = self.route_spots[position];
        match self.repeats {
            Repeats::Error => Err((self.locate)(at, phrase!(table_route_twice, from, to))),
            Repeats::Notice => Ok(Some((self.locate)(
                at,
                phrase!(table_side_by_side, from, to),
            ))),
            Repeats::Usual => Ok(None),
        }
    }
}

fn shown(figure: Figure) -> String {
    match figure {
        Figure::Decimal { units, scale, .. } => Number::decimal(units, scale).to_string(),
        Figure::Huge { .. } | Figure::Forbidden => "M".to_owned(),
    }
}
