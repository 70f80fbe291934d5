//! Who serves each destination, and which source would serve any point of the map.

use ratatui::layout::{Position, Rect};

use super::placement::Placement;
use crate::improve::Improver;
use crate::model::{Amount, Cell, Line, Point, Prices};
use crate::tui::draw::{Pen, theme};
use crate::tui::session::Session;

/// Costs count as distances if none is further from that than this share of the highest.
const TOLERANCE: f64 = 0.08;
/// Nothing that could be read as a sign, or as a route.
const BORDER: char = '░';

pub(super) struct Territories<'a> {
    session: &'a Session,
    /// For each destination, the largest amount that it gets, and from which source.
    largest: Vec<Option<(Amount, usize)>>,
}

/// What it would cost each source to serve any point.
struct Market<'a> {
    sources: &'a [Point],
    prices: &'a Prices,
    /// The cost of a unit of distance.
    rate: f64,
}

fn distance([x, y]: Point, [to_x, to_y]: Point) -> f64 {
    (x - to_x).hypot(y - to_y)
}

impl<'a> Territories<'a> {
    pub(super) fn new(session: &'a Session, shipments: &[(Cell, Amount)]) -> Self {
        let mut largest: Vec<Option<(Amount, usize)>> = vec![None; session.problem().size().cols];
        for &(cell, amount) in shipments {
            if largest[cell.col].is_none_or(|(most, _)| amount > most) {
                largest[cell.col] = Some((amount, cell.row));
            }
        }
        Territories { session, largest }
    }

    /// The source that ships most to `col`. Under market areas, a destination that has nothing yet is already
    /// in the territory of the source with its best price.
    pub(super) fn supplier(&self, col: usize) -> Option<usize> {
        if let Some((_, row)) = self.largest[col] {
            return Some(row);
        }
        let solver = self.session.timeline()?.solver();
        if solver.method().improve != Improver::MarketAreas {
            return None;
        }
        let prices = self.session.prices()?;
        let offers = self.session.problem().size().cells_of(Line::col(col));
        let best = offers.min_by_key(|&cell| prices.index_of(cell, solver.costs()[cell]))?;
        Some(best.row)
    }

    /// `None` unless there are prices, and the costs really are distances.
    fn market(&self) -> Option<Market<'a>> {
        let problem = self.session.problem();
        // Every route is looked at below, which is too slow for a problem without steps.
        let prices = self.session.position()?.prices()?;
        let map = problem.map.as_ref()?;
        if problem.network.is_some() || self.session.tableau().maximises() {
            return None;
        }
        let mut costs = Vec::new();
        let mut lengths = Vec::new();
        for cell in problem.size().cells() {
            costs.push(problem.routes.cost(cell)? as f64);
            lengths.push(distance(map.rows[cell.row], map.cols[cell.col]));
        }
        let rate = costs.iter().sum::<f64>() / lengths.iter().sum::<f64>();
        let leeway = TOLERANCE * costs.iter().copied().fold(0.0, f64::max);
        let mut routes = costs.iter().zip(&lengths);
        let are_distances = routes.all(|(cost, length)| (cost - rate * length).abs() <= leeway);
        are_distances.then_some(Market {
            sources: &map.rows,
            prices,
            rate,
        })
    }

    /// Marks the borders between the sources' territories, as an atlas does. The inside stays clear, so that the routes stand out.
    pub(super) fn shade(&self, placement: &Placement, pen: &mut Pen, area: Rect) {
        let Some(market) = self.market() else {
            return;
        };
        let owner = |x, y| market.cheapest_at(placement.point_at(Position::new(x, y))?);
        for Position { x, y } in area.positions() {
            let Some(row) = owner(x, y) else { return };
            if owner(x + 1, y) != Some(row) || owner(x, y + 1) != Some(row) {
                pen.glyph(x, y, BORDER, theme::FAINT);
            }
        }
    }
}

impl Market<'_> {
    /// The source whose cost plus surcharge is least at `point`.
    fn cheapest_at(&self, point: Point) -> Option<usize> {
        (0..self.sources.len())
            .min_by(|&a, &b| self.price(a, point).total_cmp(&self.price(b, point)))
    }

    fn price(&self, row: usize, point: Point) -> f64 {
        self.rate * distance(self.sources[row], point) - self.prices[Line::row(row)].rest() as f64
    }
}
