//! A network from values in memory.

use std::collections::HashMap;

use super::error::Error;
use super::parts::{AMOUNTS, Goal, SLACK_COSTS, figure};
use super::problem::Problem;
use crate::base::text::excerpt;
use crate::model::{
    Aim, DraftRoute, Figure, NetworkDraft, Number, Objective, Place, Ship, Side, Spot,
    WrittenLimits,
};

/// A way from one place to another, for a [`NetworkBuilder`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Route {
    from: String,
    to: String,
    cost: Number,
    capacity: Number,
    minimum: Number,
}

impl Route {
    /// A route without limits, at `cost` a unit.
    pub fn new(from: impl Into<String>, to: impl Into<String>, cost: impl Into<Number>) -> Self {
        Route {
            from: from.into(),
            to: to.into(),
            cost: cost.into(),
            capacity: Number::M,
            minimum: 0.into(),
        }
    }

    /// The most that it carries.
    pub fn capacity(mut self, amount: impl Into<Number>) -> Self {
        self.capacity = amount.into();
        self
    }

    /// The least that it carries.
    pub fn minimum(mut self, amount: impl Into<Number>) -> Self {
        self.minimum = amount.into();
        self
    }
}

/// Collects the places and routes of a [`Problem`]. [`Problem::network`] makes one.
///
/// A place is known by its name, and goods may pass through any. Routes may run side by side. A figure that is given
/// twice for a place keeps the later value.
///
/// ```
/// use cartage::{Problem, Route};
///
/// let network = Problem::network()
///     .supply("Plant", 100)
///     .demand("Shop", 100)
///     .route(Route::new("Plant", "Depot", 3))
///     .route(Route::new("Depot", "Shop", 2).capacity(40))
///     .route(Route::new("Depot", "Shop", 5))
///     .throughput("Depot", 80);
///
/// let error = network.clone().build()?.solve().unwrap_err();
/// assert!(error.to_string().contains("80 through Depot"));
///
/// let solution = network.route(Route::new("Plant", "Shop", 9)).build()?.solve()?;
/// assert_eq!(solution.total, 700.into());
/// let dearer = solution.shipments.iter().find(|shipment| shipment.route == Some(2));
/// assert_eq!(dearer.map(|shipment| shipment.amount), Some(40.into()));
/// # Ok::<(), cartage::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NetworkBuilder {
    draft: NetworkDraft,
    positions: HashMap<String, usize>,
    goal: Goal,
    /// The first figure that could not be taken.
    fault: Option<Error>,
}

impl Problem {
    /// Begins a problem that is given as places and routes.
    pub fn network() -> NetworkBuilder {
        NetworkBuilder {
            draft: NetworkDraft::default(),
            positions: HashMap::new(),
            goal: Goal::default(),
            fault: None,
        }
    }
}

impl NetworkBuilder {
    /// What `place` holds.
    pub fn supply(mut self, place: impl Into<String>, amount: impl Into<Number>) -> Self {
        self.place(place).amounts.rows = Some(self.figure(amount));
        self
    }

    /// What `place` needs.
    pub fn demand(mut self, place: impl Into<String>, amount: impl Into<Number>) -> Self {
        self.place(place).amounts.cols = Some(self.figure(amount));
        self
    }

    /// The most that may arrive at `place`, over all its routes.
    pub fn throughput(mut self, place: impl Into<String>, amount: impl Into<Number>) -> Self {
        let most = self.figure(amount);
        self.place(place).throughput = (most != Figure::Forbidden).then_some(most);
        self
    }

    /// The cost of a unit of its supply that stays at `place`: 0 unless given. With [`Number::M`], none may stay.
    pub fn surplus_cost(mut self, place: impl Into<String>, cost: impl Into<Number>) -> Self {
        self.place(place).slack_costs.rows = Some(self.figure(cost));
        self
    }

    /// The cost of a unit of its demand that `place` goes without: 0 unless given. [`Number::M`] forbids that.
    pub fn shortage_cost(mut self, place: impl Into<String>, cost: impl Into<Number>) -> Self {
        self.place(place).slack_costs.cols = Some(self.figure(cost));
        self
    }

    /// Adds a route. [`Shipment::route`](super::Shipment::route) counts them in this order.
    pub fn route(mut self, route: Route) -> Self {
        let minimum = self.figure(route.minimum);
        let capacity = self.figure(route.capacity);
        let route = DraftRoute {
            from: self.position(route.from),
            to: self.position(route.to),
            cost: self.figure(route.cost),
            limits: WrittenLimits::new(Some(minimum), Some(capacity)),
        };
        self.draft.routes.push(route);
        self
    }

    /// Adds each of `routes`.
    pub fn routes(self, routes: impl IntoIterator<Item = Route>) -> Self {
        routes.into_iter().fold(self, NetworkBuilder::route)
    }

    /// Under [`Objective::Max`], the routes' figures are profits.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.goal.objective = objective;
        self
    }

    /// How much is shipped: [`Ship::All`] unless told.
    pub fn ship(mut self, ship: Ship) -> Self {
        self.goal.ship = ship;
        self
    }

    /// As [`ProblemBuilder::shortest_time`](super::ProblemBuilder::shortest_time). No place may have routes both in
    /// and out.
    pub fn shortest_time(mut self) -> Self {
        self.goal.aim = Aim::Time;
        self
    }

    /// Checks the parts against each other.
    ///
    /// # Errors
    /// A negative amount, a minimum above its capacity, a figure for a place that it cannot apply to, a cycle that
    /// gains without end, a goal that has no meaning, or a network past the limits.
    ///
    /// ```
    /// use cartage::{Problem, Route};
    ///
    /// let network = Problem::network().route(Route::new("A", "B", 1));
    /// let error = network.clone().throughput("b", 5).build().unwrap_err();
    /// assert_eq!(error.to_string(), "throughput of b: no route arrives there");
    /// let error = network.surplus_cost("A", 5).build().unwrap_err();
    /// assert_eq!(error.to_string(), "surplus_cost of A: it has no supply");
    /// ```
    pub fn build(mut self) -> Result<Problem, Error> {
        if let Some(fault) = self.fault {
            return Err(fault);
        }
        check_places(&self.draft)?;
        self.draft.objective = self.goal.objective;
        let places = self.draft.places.iter();
        let names: Vec<String> = places.map(|place| excerpt(&place.name)).collect();
        self.goal
            .finish(self.draft.build(), |spot| spot_name(spot, &names))
    }

    fn position(&mut self, name: String) -> usize {
        let places = &mut self.draft.places;
        *self.positions.entry(name).or_insert_with_key(|name| {
            places.push(Place {
                name: name.clone(),
                ..Place::default()
            });
            places.len() - 1
        })
    }

    fn place(&mut self, name: impl Into<String>) -> &mut Place {
        let position = self.position(name.into());
        &mut self.draft.places[position]
    }

    fn figure(&mut self, number: impl Into<Number>) -> Figure {
        figure(Figure::of(number.into())).unwrap_or_else(|fault| {
            self.fault.get_or_insert(fault);
            Figure::ZERO
        })
    }
}

/// A figure that nothing would use is most likely under a misspelt name.
fn check_places(draft: &NetworkDraft) -> Result<(), Error> {
    let mut is_reached = vec![false; draft.places.len()];
    for route in &draft.routes {
        is_reached[route.to] = true;
    }
    for (place, is_reached) in draft.places.iter().zip(is_reached) {
        let name = excerpt(&place.name);
        if place.throughput.is_some() && !is_reached {
            return Err(Error::bad_input(format!(
                "throughput of {name}: no route arrives there"
            )));
        }
        for side in Side::BOTH {
            if place.slack_costs[side].is_some() && place.amounts[side].is_none() {
                let message = format!(
                    "{} of {name}: it has no {}",
                    SLACK_COSTS[side], AMOUNTS[side]
                );
                return Err(Error::bad_input(message));
            }
        }
    }
    Ok(())
}

fn spot_name(spot: Spot, places: &[String]) -> Option<String> {
    Some(match spot {
        Spot::Route(position) => format!("routes[{position}]"),
        Spot::RouteCapacity(position) => format!("routes[{position}].capacity"),
        Spot::RouteMinimum(position) => format!("routes[{position}].minimum"),
        Spot::PlaceAmount(side, place) => format!("{} of {}", AMOUNTS[side], places[place]),
        Spot::PlaceSlackCost(side, place) => format!("{} of {}", SLACK_COSTS[side], places[place]),
        Spot::PlaceThroughput(place) => format!("throughput of {}", places[place]),
        _ => return None,
    })
}
