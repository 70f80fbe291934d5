//! A network with too many places to draw: only those at the cursor, each with its partners.

use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::base::lang::say;
use crate::base::text::clipped;
use crate::model::{Amount, Cell, Line, Side};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, cells, strip, theme};
use crate::tui::session::Session;

/// Between the senders on the left and the receivers on the right.
const LINK_WIDTH: u16 = 20;
const WIDEST_NAME: u16 = 40;

/// One place, and what it sends or receives.
struct Fan {
    place: Line,
    /// The largest first.
    shipments: Vec<(Cell, Amount)>,
    /// What it keeps, or goes without.
    slack: Amount,
}

pub(super) fn draw(session: &Session, pen: &mut Pen, area: Rect) {
    let hint = say!(session.lang(), map_only_cursor);
    pen.place(area, Align::Left, &hint, theme::FAINT);
    let fans = fans(session);
    // A blank line comes before each fan.
    let mut room = usize::from(area.height).saturating_sub(1 + fans.len());
    let mut y = area.y + 2;
    for (position, fan) in fans.iter().enumerate() {
        let later = &fans[position + 1..];
        let wanted_later: usize = later.iter().map(Fan::height).sum();
        let share = room / (later.len() + 1);
        let height = fan
            .height()
            .min(share.max(room.saturating_sub(wanted_later)));
        let band = Rect::new(area.x, y, area.width, cells(height));
        pen.within(band, |pen| fan.draw(session, pen, band));
        room -= height;
        y += band.height + 1;
    }
}

/// The source and the destination at the cursor. A transshipment point has both what comes in and what goes out.
fn fans(session: &Session) -> Vec<Fan> {
    let tableau = session.tableau();
    let mut places = Vec::new();
    for side in Side::BOTH {
        let Some(place) = session.place_at_cursor(side) else {
            continue;
        };
        let twin = session.problem().twin(place);
        let in_then_out = side.pick([twin, Some(place)], [Some(place), twin]);
        for place in in_then_out.into_iter().flatten() {
            if !places.contains(&place) {
                places.push(place);
            }
        }
    }
    let fan_of = |place| Fan {
        place,
        shipments: session.shipments_of(place),
        slack: tableau.slack_of(session.plan(), place),
    };
    places.into_iter().map(fan_of).collect()
}

impl Fan {
    /// A line for each shipment, and one for the slack or to say that there is nothing.
    fn height(&self) -> usize {
        self.shipments.len() + usize::from(self.slack > 0 || self.shipments.is_empty())
    }

    fn draw(&self, session: &Session, pen: &mut Pen, area: Rect) {
        let lines = usize::from(area.height);
        let shown = if lines < self.height() {
            lines.saturating_sub(1)
        } else {
            self.shipments.len()
        };
        let names = session.names_within(name_width(area));
        write_name(
            self.place.side,
            &names.all[self.place],
            theme::STRONG,
            pen,
            area,
        );
        let partners = self.place.side.other();
        for (position, line) in area.rows().enumerate() {
            let Some(&(cell, amount)) = self.shipments[..shown].get(position) else {
                return write_name(
                    partners,
                    &self.rest(shown, session),
                    theme::FAINT,
                    pen,
                    line,
                );
            };
            let link = self.link(
                position,
                shown,
                &session.marked_if_full(cell, session.narrator().amount(amount)),
            );
            pen.put(line.x + name_width(line), line.y, &link, theme::AMOUNT);
            let name = &names.all[session.problem().ends(cell).line(partners)];
            let is_at_cursor = session.cursor == Cursor::Cell(cell);
            let style = if is_at_cursor {
                theme::CURSOR
            } else {
                theme::PLAIN
            };
            write_name(partners, name, style, pen, line);
            pen.clickable(line, Clickable::Place(Cursor::Cell(cell)));
        }
    }

    /// The branch at `position` of `count`, which forks beside the place's own name.
    fn link(&self, position: usize, count: usize, amount: &str) -> String {
        let side = self.place.side;
        let fork = match position {
            0 if count == 1 => "───",
            0 => side.pick("─┬─", "┬──"),
            _ if position + 1 < count => side.pick(" ├─", "┤  "),
            _ => side.pick(" └─", "┘  "),
        };
        // The fork, the arrowhead and a space at either end take the rest.
        let length = usize::from(LINK_WIDTH) - 7;
        let amount = format!(" {} ", clipped(amount, length - 2));
        match side {
            Side::Row => format!(" {fork}{amount:─>length$}─▶"),
            Side::Col if position == 0 => format!(" {amount:─>length$}─{fork}▶"),
            Side::Col => format!(" {amount:─>length$}─{fork}"),
        }
    }

    /// What follows the first `shown` shipments.
    fn rest(&self, shown: usize, session: &Session) -> String {
        let lang = session.lang();
        let side = self.place.side.pick("row", "column");
        match self.shipments.len() - shown {
            0 if self.slack > 0 => {
                let amount = session.narrator().amount(self.slack);
                say!(lang, map_slack, side, amount)
            }
            0 => say!(lang, map_idle, side),
            count => say!(lang, map_more, count),
        }
    }
}

fn name_width(line: Rect) -> u16 {
    (line.width.saturating_sub(LINK_WIDTH) / 2).min(WIDEST_NAME)
}

/// A sender goes before the link, and a receiver after it.
fn write_name(side: Side, name: &str, style: Style, pen: &mut Pen, line: Rect) {
    let width = name_width(line);
    let x = side.pick(line.x, line.x + width + LINK_WIDTH);
    let align = side.pick(Align::Right, Align::Left);
    pen.place(strip(x, line.y, width), align, name, style);
}
