//! Draws the territories, the routes, the places, and then the labels for which there is room.

use std::cmp::Ordering;

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Line as Segment};

use super::labels::{Labels, Spot};
use super::link::{Link, links};
use super::placement::{Placement, places};
use super::territory::Territories;
use crate::improve::Improver;
use crate::model::{Cell, Line, Side, Sides};
use crate::tui::draw::{Pen, cells, theme};
use crate::tui::session::Session;

const LONGEST_NAME: usize = 16;
/// Beyond this many for each line of the picture, most labels would find no room, and looking would be slow.
const MOST_LABELS_PER_LINE: usize = 8;
/// A label keeps clear of this many routes, each looked at in this many places.
const MOST_AVOIDED: usize = 30;
const SAMPLES: u8 = 40;
/// How far along its route a label may go, from the best place to the worst.
const NEAR_THE_MIDDLE: [f64; 6] = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8];
const NEAR_THE_ENDS: [f64; 6] = [0.8, 0.2, 0.72, 0.28, 0.88, 0.12];

pub(super) struct Picture<'a> {
    session: &'a Session,
    area: Rect,
    placement: Placement,
    territories: Territories<'a>,
    labels: Labels,
    /// The places at the cursor.
    at_cursor: Sides<Option<Line>>,
    shipments: Vec<Link>,
    /// On a crowded map, the shipments away from the cursor. They are drawn faint, with no label.
    background: Vec<Cell>,
    /// Before anything ships, a network shows all of its routes.
    idle: Vec<Link>,
    /// The route of the next step.
    next: Option<Cell>,
}

/// A, B, … and then round again.
fn letter(row: usize) -> char {
    char::from(b'A' + (row % 26) as u8)
}

impl<'a> Picture<'a> {
    pub(super) fn new(session: &'a Session, placement: Placement, area: Rect) -> Self {
        let tableau = session.tableau();
        let problem = session.problem();
        let shipments = links(problem, tableau.legs(session.plan()).map(|(cell, _)| cell));
        let amounts = shipments
            .iter()
            .map(|link| (link.ends, link.amount(session)));
        let territories = Territories::new(session, &amounts.collect_vec());
        let at_cursor = Sides::from_fn(|side| session.place_at_cursor(side));
        let (shipments, background): (Vec<_>, Vec<_>) = shipments.into_iter().partition(|link| {
            let mut places = link.ends.lines().into_iter();
            !placement.is_crowded() || places.any(|place| at_cursor[place.side] == Some(place))
        });
        let idle = match &problem.network {
            Some(network) if session.has_steps() && session.taken() == 0 => {
                links(problem, network.routes.iter().copied())
            }
            _ => Vec::new(),
        };
        Picture {
            session,
            area,
            placement,
            territories,
            background: background.into_iter().map(|link| link.ends).collect(),
            at_cursor,
            labels: Labels::within(area),
            shipments,
            idle,
            next: session
                .next_step()
                .map(|step| step.cell())
                .filter(|&cell| tableau.is_route(cell))
                .map(|cell| problem.ends(cell)),
        }
    }

    pub(super) fn draw(mut self, pen: &mut Pen) {
        if self.placement.is_crowded() {
            self.draw_background(pen);
        } else {
            self.territories.shade(&self.placement, pen, self.area);
        }
        self.draw_routes(self.routes(), theme::STRONG, pen);
        let named = self.places_to_name();
        for &place in &named {
            self.draw_marker(place, pen);
        }
        let most = usize::from(self.area.height) * MOST_LABELS_PER_LINE;
        for &place in named.iter().take(most) {
            self.draw_name(place, pen);
        }
        for (cell, text, style) in self.route_labels(most) {
            let spots = self.spots_along(cell, pen.measure(&text));
            self.labels.write(&text, style, pen, &spots);
        }
    }

    fn is_at_cursor(&self, place: Line) -> bool {
        self.at_cursor[place.side] == Some(place)
    }

    /// On a crowded map, only the places at the cursor, and then their partners.
    fn places_to_name(&self) -> Vec<Line> {
        let all = places(self.session.problem());
        if !self.placement.is_crowded() {
            return all.collect();
        }
        let at_cursor = all.filter(|&place| self.is_at_cursor(place));
        let partners = self.shipments.iter().flat_map(|link| link.ends.lines());
        let partners = partners.filter(|&place| !self.is_at_cursor(place));
        let mut named: Vec<Line> = at_cursor.chain(partners).collect();
        named.dedup();
        named
    }

    fn draw_background(&self, pen: &mut Pen) {
        let routes = self.background.iter().map(|&cell| (cell, Color::Reset));
        self.draw_routes(routes, theme::FAINT, pen);
        for place in places(self.session.problem()) {
            let Position { x, y } = self.placement.position(place);
            pen.glyph(x, y, place.side.pick('▪', '·'), theme::FAINT);
        }
    }

    /// Every route that is drawn in front, with its colour. Those that ship come last, and so lie on top.
    fn routes(&self) -> impl Iterator<Item = (Cell, Color)> {
        let empty = self
            .idle
            .iter()
            .map(|link| link.ends)
            .chain(self.next)
            .map(|cell| (cell, Color::Reset));
        let shipping = self
            .shipments
            .iter()
            .map(|link| (link.ends, theme::source_colour(link.ends.row)));
        empty.chain(shipping)
    }

    fn draw_routes(
        &self,
        routes: impl Iterator<Item = (Cell, Color)>,
        style: Style,
        pen: &mut Pen,
    ) {
        let mut segments = Vec::new();
        for (cell, color) in routes {
            let (x1, y1) = self.on_canvas(cell.line(Side::Row));
            let (x2, y2) = self.on_canvas(cell.line(Side::Col));
            segments.push(Segment::new(x1, y1, x2, y2, color));
        }
        let canvas = Canvas::default()
            .marker(Marker::Braille)
            .x_bounds([0.0, self.area.width.into()])
            .y_bounds([0.0, self.area.height.into()])
            .paint(|canvas| segments.iter().for_each(|segment| canvas.draw(segment)));
        // A canvas would keep the style of what it covers, so it is drawn apart and copied.
        let mut layer = Buffer::empty(self.area);
        canvas.render(self.area, &mut layer);
        for at in self.area.positions() {
            if let Some(dots) = layer[at].symbol().chars().find(|&glyph| glyph != ' ') {
                pen.glyph(at.x, at.y, dots, style.fg(layer[at].fg));
            }
        }
    }

    /// The centre of a place's character on the canvas, whose y runs upwards.
    fn on_canvas(&self, place: Line) -> (f64, f64) {
        let position = self.placement.position(place);
        let x = f64::from(position.x - self.area.x) + 0.5;
        let y = f64::from(self.area.height) - f64::from(position.y - self.area.y) - 0.5;
        (x, y)
    }

    /// In the colour of the source, or of the source that serves the destination.
    fn style_of(&self, place: Line) -> Style {
        match place.side {
            Side::Row => theme::source(place.index),
            Side::Col => self
                .territories
                .supplier(place.index)
                .map_or(theme::PLAIN, theme::source),
        }
    }

    fn is_served(&self, place: Line) -> bool {
        let position = self.session.position();
        position.is_none_or(|position| position.remainder.left[place] == 0)
    }

    fn draw_marker(&mut self, place: Line, pen: &mut Pen) {
        let mut style = self.style_of(place);
        let glyph = match place.side {
            Side::Row if self.placement.is_map() => {
                style = style.bold().reversed();
                letter(place.index)
            }
            Side::Row if self.session.problem().twin(place).is_some() => '◆',
            Side::Row => '■',
            Side::Col if self.is_served(place) => '●',
            Side::Col => '○',
        };
        let position = self.placement.position(place);
        pen.glyph(position.x, position.y, glyph, style);
        self.labels.keep_off(position);
    }

    fn draw_name(&mut self, place: Line, pen: &mut Pen) {
        let position = self.placement.position(place);
        let note = self.note_on(place).unwrap_or_default();
        let mut room = LONGEST_NAME;
        if !self.placement.is_map() {
            // At the edge of a network there is only the margin.
            let margin = place
                .side
                .pick(position.x - self.area.x, self.area.right() - position.x - 1);
            room = usize::from(margin)
                .saturating_sub(note.len() + 2)
                .clamp(2, LONGEST_NAME);
        }
        let names = self.session.names_within(cells(room));
        let text = format!(" {}{note} ", names.all[place]);
        let style = self.style_of(place);
        let spots = self.spots_round(place, pen.measure(&text).into());
        self.labels
            .write(&text, place.side.pick(style.bold(), style), pen, &spots);
    }

    /// What follows a name: a source's surcharge under market areas, or the letter of a destination's supplier.
    fn note_on(&self, place: Line) -> Option<String> {
        let session = self.session;
        match place.side {
            Side::Row if session.method().improve == Improver::MarketAreas => {
                let prices = session.position()?.prices()?;
                Some(format!(
                    " +{}",
                    session.narrator().difference(-prices[place])
                ))
            }
            Side::Col if self.placement.is_map() => {
                let supplier = self.territories.supplier(place.index)?;
                Some(format!(" ({})", letter(supplier)))
            }
            _ => None,
        }
    }

    /// Where a name of `width` may go, from the best place to the worst.
    fn spots_round(&self, place: Line, width: i32) -> Vec<Spot> {
        let position = self.placement.position(place);
        let marker = Spot::of(position);
        let left = marker.moved(-width, 0);
        let right = marker.moved(1, 0);
        let above = marker.moved(-width / 2, -1);
        let below = marker.moved(-width / 2, 1);
        if self.session.problem().twin(place).is_some() {
            vec![above, below, right]
        } else if !self.placement.is_map() {
            vec![place.side.pick(left, right)]
        } else if position.x < self.area.x + self.area.width / 2 {
            vec![left, right, above, below]
        } else {
            vec![right, left, above, below]
        }
    }

    /// The mark of the next step, the costs of idle routes, and the amounts shipped: `most` of each.
    fn route_labels(&self, most: usize) -> Vec<(Cell, String, Style)> {
        let mut labels = Vec::new();
        if let Some(cell) = self.next {
            labels.push((cell, "*".to_owned(), theme::CHOICE.reversed()));
        }
        for link in self.idle.iter().take(most) {
            let costs = self.with_direction(link.ends, link.costs(self.session));
            labels.push((link.ends, costs, theme::WORKING));
        }
        for link in self.shipments.iter().take(most) {
            let loads = self.with_direction(link.ends, link.loads(self.session));
            labels.push((link.ends, loads, theme::source(link.ends.row).bold()));
        }
        labels
    }

    fn has_depots(&self) -> bool {
        self.session.problem().has_depots()
    }

    /// Only in a network can goods travel either way between two places.
    fn with_direction(&self, cell: Cell, text: String) -> String {
        let [from, to] = cell.lines().map(|line| self.placement.position(line));
        match to.x.cmp(&from.x) {
            _ if !self.has_depots() => text,
            Ordering::Greater => format!("{text}▶"),
            Ordering::Less => format!("◀{text}"),
            Ordering::Equal if to.y > from.y => format!("{text}▼"),
            Ordering::Equal => format!("{text}▲"),
        }
    }

    /// Where a label of `width` may go on the route of `cell`: first where the fewest others pass.
    fn spots_along(&self, cell: Cell, width: u16) -> [Spot; 6] {
        let half = i32::from(width) / 2;
        // Between two columns of places, every route crosses the middle.
        let shares = if self.placement.is_map() || self.has_depots() {
            NEAR_THE_MIDDLE
        } else {
            NEAR_THE_ENDS
        };
        let mut centres = shares.map(|share| self.spot_on(cell, share));
        centres.sort_by_cached_key(|&centre| {
            let others = self.routes().take(MOST_AVOIDED);
            others
                .filter(|&(other, _)| other != cell && self.passes(other, centre, half + 1))
                .count()
        });
        centres.map(|centre| centre.moved(-half, 0))
    }

    /// Whether the route of `cell` crosses the line of `spot` within `reach` columns of it.
    fn passes(&self, cell: Cell, spot: Spot, reach: i32) -> bool {
        (0..=SAMPLES).any(|sample| {
            let on_route = self.spot_on(cell, f64::from(sample) / f64::from(SAMPLES));
            on_route.y == spot.y && (on_route.x - spot.x).abs() <= reach
        })
    }

    /// The character `share` of the way along the route of `cell`.
    fn spot_on(&self, cell: Cell, share: f64) -> Spot {
        let [from, to] = cell.lines().map(|line| self.placement.position(line));
        Spot {
            x: between(from.x, to.x, share),
            y: between(from.y, to.y, share),
        }
    }
}

fn between(from: u16, to: u16, share: f64) -> i32 {
    (f64::from(from) * (1.0 - share) + f64::from(to) * share).round() as i32
}
