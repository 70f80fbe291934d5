//! The plan as a picture: on the problem's map if it has one, else as a network from left to right.

mod layout;
mod territory;

use std::cmp::Ordering;

use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::widgets::canvas::{Canvas, Line as Segment};

use self::layout::Layout;
use self::territory::Territories;
use super::pen::{Pen, strip};
use super::theme;
use crate::base::text::clipped;
use crate::improve::Improver;
use crate::model::{Amount, Cell, Line, Side};
use crate::tui::App;

const LONGEST_NAME: usize = 16;
/// A label keeps clear of this many routes, each looked at in this many places.
const MOST_AVOIDED: usize = 30;
const SAMPLES: u8 = 40;

pub(super) fn draw(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let area = Rect {
        y: area.y + 1,
        height: area.height.saturating_sub(1),
        ..area
    };
    let (tableau, here) = (app.tableau(), app.timeline.here());
    let layout = Layout::new(app.problem(), area);
    let shipments: Vec<(Cell, Amount)> = tableau.legs(&here.plan).collect();
    let next = app
        .timeline
        .next()
        .map(|step| step.cell())
        .filter(|&cell| tableau.is_route(cell));
    pen.within(area, |pen| {
        let mut picture = Picture {
            app,
            territories: Territories::new(app, &shipments),
            layout,
            pen,
            area,
            taken: Vec::new(),
            drawn: Vec::new(),
        };
        picture
            .territories
            .shade(&picture.layout, picture.pen, area);
        // Before anything ships, a network shows the problem itself.
        let routes = app
            .problem()
            .network
            .iter()
            .flat_map(|network| &network.routes)
            .copied();
        let idle: Vec<Cell> = routes.filter(|_| app.timeline.taken() == 0).collect();
        let faint = idle.iter().copied().chain(next).map(|cell| (cell, None));
        let coloured = shipments
            .iter()
            .map(|&(cell, _)| (cell, source_style(cell.row).fg));
        picture.routes(&faint.chain(coloured).collect::<Vec<_>>());
        let size = app.problem().size();
        let places: Vec<Line> = size
            .lines()
            .filter(|&line| line.side == Side::Row || app.problem().twin(line).is_none())
            .collect();
        places.iter().for_each(|&line| picture.marker(line));
        // Beyond this many, most labels would find no room, and looking for it would be slow.
        let most = usize::from(area.height) * 8;
        places
            .iter()
            .take(most)
            .for_each(|&line| picture.name(line));
        next.into_iter()
            .for_each(|cell| picture.along(cell, "*", theme::CHOICE.reversed()));
        for &cell in idle.iter().take(most) {
            let label = picture.with_direction(cell, format!("({})", app.narrator().cost(cell)));
            picture.along(cell, &label, theme::WORKING);
        }
        for &(cell, amount) in shipments.iter().take(most) {
            let label = picture.with_direction(cell, tableau.show_amount(amount).to_string());
            picture.along(cell, &label, source_style(cell.row).bold());
        }
    });
}

fn source_style(row: usize) -> Style {
    Style::new().fg(theme::TERRITORIES[row % theme::TERRITORIES.len()])
}

/// A, B, … and then round again.
fn letter(row: usize) -> char {
    char::from(b'A' + (row % 26) as u8)
}

struct Picture<'a, 'b> {
    app: &'a App,
    layout: Layout,
    territories: Territories<'a>,
    pen: &'a mut Pen<'b>,
    area: Rect,
    /// Where markers and labels are already.
    taken: Vec<Rect>,
    drawn: Vec<Cell>,
}

impl Picture<'_, '_> {
    /// A route with no colour ships nothing.
    fn routes(&mut self, routes: &[(Cell, Option<Color>)]) {
        self.drawn = routes.iter().map(|route| route.0).collect();
        let (area, layout) = (self.area, &self.layout);
        let (width, height) = (f64::from(area.width), f64::from(area.height));
        let canvas = Canvas::default()
            .marker(Marker::Braille)
            .x_bounds([0.0, width])
            .y_bounds([0.0, height]);
        let centre = |line| {
            let spot: Position = layout.spot(line);
            (
                f64::from(spot.x - area.x) + 0.5,
                height - f64::from(spot.y - area.y) - 0.5,
            )
        };
        self.pen.widget(
            area,
            canvas.paint(|context| {
                for &(cell, colour) in routes {
                    let [(x1, y1), (x2, y2)] = cell.lines().map(centre);
                    context.draw(&Segment {
                        x1,
                        y1,
                        x2,
                        y2,
                        color: colour.unwrap_or_default(),
                    });
                }
            }),
        );
        // A route stands out from the dim shading round it.
        for at in area.positions() {
            if !self.pen.glyph_at(at.x, at.y).starts_with(['·', '░', ' ']) {
                self.pen.tint(strip(at.x, at.y, 1), Style::new().not_dim());
            }
        }
    }

    fn marker(&mut self, line: Line) {
        let spot = self.layout.spot(line);
        let (glyph, style) = match line.side {
            Side::Row if self.layout.is_map() => (
                letter(line.index),
                source_style(line.index).bold().reversed(),
            ),
            Side::Row if self.app.problem().twin(line).is_some() => ('◆', source_style(line.index)),
            Side::Row => ('■', source_style(line.index)),
            Side::Col => {
                let served = self.app.timeline.here().remainder.left[line] == 0;
                (
                    if served { '●' } else { '○' },
                    self.territories
                        .supplier(line.index)
                        .map_or(theme::PLAIN, source_style),
                )
            }
        };
        self.pen.glyph(spot.x, spot.y, glyph, style);
        self.taken.push(strip(spot.x, spot.y, 1));
    }

    /// Writes `text` at the first of `spots` where it covers no other label.
    fn label(&mut self, spots: impl IntoIterator<Item = (i32, i32)>, text: &str, style: Style) {
        let width = self.pen.measure(text);
        let areas = spots
            .into_iter()
            .filter_map(|(x, y)| Some(strip(x.try_into().ok()?, y.try_into().ok()?, width)));
        let mut free = areas.filter(|&area| {
            self.area.union(area) == self.area
                && !self.taken.iter().any(|taken| taken.intersects(area))
        });
        if let Some(area) = free.next() {
            self.pen.put(area.x, area.y, text, style);
            self.taken
                .push(strip(area.x.saturating_sub(1), area.y, width + 2));
        }
    }

    fn name(&mut self, line: Line) {
        let (app, narrator) = (self.app, self.app.narrator());
        let prices = app
            .timeline
            .here()
            .prices()
            .filter(|_| app.settings.method.improve == Improver::MarketAreas);
        let (extra, owner) = match line.side {
            Side::Row => (
                prices.map(|prices| format!(" +{}", narrator.difference(-prices[line]))),
                Some(line.index),
            ),
            Side::Col => {
                let supplier = self.territories.supplier(line.index);
                (
                    supplier
                        .filter(|_| self.layout.is_map())
                        .map(|row| format!(" ({})", letter(row))),
                    supplier,
                )
            }
        };
        let (spot, extra) = (self.layout.spot(line), extra.unwrap_or_default());
        // At the edge of a network there is only the margin.
        let margin = line
            .side
            .pick(spot.x - self.area.x, self.area.right() - spot.x - 1);
        let room = match self.layout.is_map() {
            true => LONGEST_NAME,
            false => usize::from(margin)
                .saturating_sub(extra.len() + 2)
                .clamp(2, LONGEST_NAME),
        };
        let text = format!(" {}{extra} ", clipped(&narrator.name(line), room));
        let (x, y, width) = (
            i32::from(spot.x),
            i32::from(spot.y),
            i32::from(self.pen.measure(&text)),
        );
        let (right, left, centred) = ((x + 1, y), (x - width, y), x - width / 2);
        let outward = if spot.x < self.area.x + self.area.width / 2 {
            [left, right]
        } else {
            [right, left]
        };
        let spots = match app.problem().twin(line) {
            Some(_) => vec![(centred, y - 1), (centred, y + 1), right],
            None if self.layout.is_map() => {
                vec![outward[0], outward[1], (centred, y - 1), (centred, y + 1)]
            }
            None => vec![line.side.pick(left, right)],
        };
        let style = owner.map_or(theme::PLAIN, source_style);
        self.label(
            spots,
            &text,
            if line.side == Side::Row {
                style.bold()
            } else {
                style
            },
        );
    }

    /// Only in a network can goods travel either way between two places.
    fn with_direction(&self, cell: Cell, amount: String) -> String {
        let [from, to] = cell.lines().map(|line| self.layout.spot(line));
        match to.x.cmp(&from.x) {
            _ if self.app.problem().depots().is_empty() => amount,
            Ordering::Greater => amount + "▶",
            Ordering::Less => format!("◀{amount}"),
            Ordering::Equal => amount + if to.y > from.y { "▼" } else { "▲" },
        }
    }

    /// The character `share` of the way along the route of `cell`.
    fn spot_on(&self, cell: Cell, share: f64) -> (i32, i32) {
        let [from, to] = cell.lines().map(|line| self.layout.spot(line));
        let between = |from: u16, to: u16| {
            (f64::from(from) * (1.0 - share) + f64::from(to) * share).round() as i32
        };
        (between(from.x, to.x), between(from.y, to.y))
    }

    /// Writes `text` on the route of `cell`, where the fewest others pass.
    fn along(&mut self, cell: Cell, text: &str, style: Style) {
        let half = i32::from(self.pen.measure(text)) / 2;
        let crowd = |&(x, y): &(i32, i32)| {
            let passes = |other: Cell| {
                let mut spots =
                    (0..=SAMPLES).map(|at| self.spot_on(other, f64::from(at) / f64::from(SAMPLES)));
                spots.any(|spot| spot.1 == y && (spot.0 - x).abs() <= half + 1)
            };
            self.drawn
                .iter()
                .take(MOST_AVOIDED)
                .filter(|&&other| other != cell && passes(other))
                .count()
        };
        // Between two columns of places, every route crosses the middle.
        let shares = match self.layout.is_map() || !self.app.problem().depots().is_empty() {
            true => [0.5, 0.6, 0.4, 0.7, 0.3, 0.8],
            false => [0.8, 0.2, 0.72, 0.28, 0.88, 0.12],
        };
        let mut spots = shares.map(|share| self.spot_on(cell, share));
        spots.sort_by_cached_key(crowd);
        self.label(spots.map(|(x, y)| (x - half, y)), text, style);
    }
}
