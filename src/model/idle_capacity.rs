//! Capacities that can never bind. Some formats make every route state one, however large.

use super::figure::Figure;
use super::gainful_cycle::{Edge, gainful_cycle};
use super::grid::{Side, Sides};
use super::place_lines::DraftRoute;
use super::problem::Objective;
use super::remark::{Remark, Spot};
use super::scaling::{Scaler, common_scale};
use super::value::Amount;

/// Takes off each capacity that a best plan keeps to anyway. `amounts` has the supply and the demand of each place.
///
/// A faulty figure leaves them all, and is reported when the problem is built.
pub(crate) fn drop_idle_capacities(
    amounts: &[Sides<Figure>],
    routes: &mut [DraftRoute],
    objective: Objective,
) {
    let Ok(ceilings) = Ceilings::new(amounts, routes, objective) else {
        return;
    };
    for route in routes.iter_mut().filter(|route| route.leads_somewhere()) {
        if ceilings.is_idle(route) {
            route.limits.capacity = None;
        }
    }
}

/// The most that routes need to carry, counted in `10^-scale`.
struct Ceilings {
    scale: u32,
    /// Per place, its supply if nothing reaches it (rows), and its demand if nothing leaves it.
    at_edge: Vec<Sides<Option<Amount>>>,
    /// All that is shipped, and what goes round to meet the minimums. `None` if some cycle gains.
    anywhere: Option<Amount>,
}

impl Ceilings {
    fn new(
        amounts: &[Sides<Figure>],
        routes: &[DraftRoute],
        objective: Objective,
    ) -> Result<Self, Remark> {
        let minimums = routes.iter().filter_map(|route| route.limits.minimum);
        let own_amounts = amounts.iter().flat_map(|own| [own.rows, own.cols]);
        let scale = common_scale(own_amounts.chain(minimums.clone()));
        let cost_scale = common_scale(routes.iter().map(|route| route.cost));
        let mut scaler = Scaler::new(cost_scale, scale);

        let mut totals = Sides::<Amount>::default();
        let mut at_edge = vec![Sides::default(); amounts.len()];
        for (place, own) in amounts.iter().enumerate() {
            for side in Side::BOTH {
                let amount = scaler.amount(own[side], Spot::Whole)?;
                totals[side] += amount;
                at_edge[place][side] = Some(amount);
            }
        }
        for route in routes.iter().filter(|route| route.leads_somewhere()) {
            at_edge[route.to].rows = None;
            at_edge[route.from].cols = None;
        }
        let mut most = totals.rows.min(totals.cols);
        for minimum in minimums {
            most += scaler.amount(minimum, Spot::Whole)?;
        }
        let may_circle = has_gainful_cycle(amounts.len(), routes, objective, &mut scaler)?;
        Ok(Ceilings {
            scale,
            at_edge,
            anywhere: (!may_circle).then_some(most),
        })
    }

    fn is_idle(&self, route: &DraftRoute) -> bool {
        let Some(capacity) = route.limits.capacity else {
            return false;
        };
        let ceilings = [
            self.at_edge[route.from].rows,
            self.at_edge[route.to].cols,
            self.anywhere,
        ];
        let least = ceilings.into_iter().flatten().min();
        if capacity == (Figure::Huge { negative: false }) {
            return true;
        }
        // A minimum above the capacity must still be found out.
        let minimum = route.limits.minimum.unwrap_or(Figure::ZERO);
        match (
            least,
            Scaler::new(0, self.scale).amount(minimum, Spot::Whole),
        ) {
            (Some(ceiling), Ok(minimum)) => self.holds(capacity, ceiling.max(minimum)),
            _ => false,
        }
    }

    /// Whether `capacity` is at least `amount`.
    fn holds(&self, capacity: Figure, amount: Amount) -> bool {
        let Figure::Decimal { units, scale, .. } = capacity else {
            return false;
        };
        let finer = Amount::saturating_pow(10, self.scale.saturating_sub(scale));
        let coarser = Amount::saturating_pow(10, scale.saturating_sub(self.scale));
        units > 0 && Amount::from(units).saturating_mul(finer) / coarser >= amount
    }
}

fn has_gainful_cycle(
    places: usize,
    routes: &[DraftRoute],
    objective: Objective,
    scaler: &mut Scaler,
) -> Result<bool, Remark> {
    if objective == Objective::Min && !routes.iter().any(|route| route.cost.is_negative()) {
        return Ok(false);
    }
    let mut edges = Vec::new();
    for (position, route) in routes.iter().enumerate() {
        if route.leads_somewhere()
            && let Some(figure) = scaler.cost(route.cost, objective, Spot::Whole)?
        {
            edges.push(Edge {
                route: position,
                from: route.from,
                to: route.to,
                cost: objective.cost_of(figure),
            });
        }
    }
    Ok(gainful_cycle(places, &edges).is_some())
}
