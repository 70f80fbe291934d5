//! Who serves each destination, and which source would serve any point of the map.

use ratatui::layout::{Position, Rect};

use super::layout::Layout;
use super::source_style;
use crate::improve::Improver;
use crate::model::{Amount, Cell, Line, Point, Side};
use crate::tui::App;
use crate::tui::view::pen::Pen;
use crate::tui::view::theme;

/// Costs count as distances if none is further from that than this share of the highest.
const TOLERANCE: f64 = 0.08;

pub(super) struct Territories<'a> {
    app: &'a App,
    /// Per destination, the source that ships it the most.
    main: Vec<Option<(Amount, usize)>>,
}

fn distance([x, y]: Point, [to_x, to_y]: Point) -> f64 {
    (x - to_x).hypot(y - to_y)
}

impl<'a> Territories<'a> {
    pub(super) fn new(app: &'a App, shipments: &[(Cell, Amount)]) -> Self {
        let mut main: Vec<Option<(Amount, usize)>> = vec![None; app.problem().size().cols];
        for &(cell, amount) in shipments {
            if main[cell.col].is_none_or(|(most, _)| amount > most) {
                main[cell.col] = Some((amount, cell.row));
            }
        }
        Territories { app, main }
    }

    /// The source that ships most to `col`. Under market areas, a destination that has nothing yet is already
    /// in the territory of the source with its best price.
    pub(super) fn supplier(&self, col: usize) -> Option<usize> {
        let (solver, here) = (self.app.timeline.solver(), self.app.timeline.here());
        self.main[col].map(|(_, row)| row).or_else(|| {
            let prices = here
                .prices()
                .filter(|_| solver.method().improve == Improver::MarketAreas)?;
            let offers = self.app.problem().size().cells_of(Line::col(col));
            offers
                .min_by_key(|&cell| prices.index_of(cell, solver.costs()[cell]))
                .map(|cell| cell.row)
        })
    }

    /// The cost of a unit of distance, where costs really are distances.
    fn rate(&self) -> Option<f64> {
        let (problem, tableau) = (self.app.problem(), self.app.tableau());
        let map = problem
            .map
            .as_ref()
            .filter(|_| problem.network.is_none() && !tableau.maximises())?;
        let routes = problem.size().cells().map(|cell| {
            Some((
                problem.routes.cost(cell)? as f64,
                distance(map.rows[cell.row], map.cols[cell.col]),
            ))
        });
        let routes: Vec<(f64, f64)> = routes.collect::<Option<_>>()?;
        let rate = routes.iter().map(|route| route.0).sum::<f64>()
            / routes.iter().map(|route| route.1).sum::<f64>();
        let highest = routes.iter().map(|route| route.0).fold(0.0, f64::max);
        routes
            .iter()
            .all(|(cost, length)| (cost - rate * length).abs() <= TOLERANCE * highest)
            .then_some(rate)
    }

    /// Dots the map in the colour of the source whose cost plus surcharge is least at each point, and draws the
    /// borders between them.
    pub(super) fn shade(&self, layout: &Layout, pen: &mut Pen<'_>, area: Rect) {
        let prices = self.app.timeline.here().prices();
        let (Some(prices), Some(map), Some(rate)) = (prices, &self.app.problem().map, self.rate())
        else {
            return;
        };
        let owner = |x: u16, y: u16| {
            let point = layout.point_at(Position::new(x, y))?;
            let price = |row: usize| {
                rate * distance(map.rows[row], point)
                    - prices[Line::new(Side::Row, row)].rest() as f64
            };
            (0..map.rows.len()).min_by(|&a, &b| price(a).total_cmp(&price(b)))
        };
        for Position { x, y } in area.positions() {
            let Some(row) = owner(x, y) else { return };
            if [owner(x + 1, y), owner(x, y + 1)] != [Some(row); 2] {
                pen.glyph(x, y, '░', theme::FAINT);
            } else if self.app.settings.colour && (x + y) % 2 == 0 {
                pen.glyph(x, y, '·', source_style(row).dim());
            }
        }
    }
}
