//! The plan as a picture: on the problem's map if it has one, else as a network from left to right. Where
//! there are too many places to name, it picks out those at the cursor and their partners.

mod labels;
mod link;
mod partners;
mod picture;
mod placement;
mod territory;

use ratatui::layout::Rect;

use self::picture::Picture;
use self::placement::Placement;
use super::context::Context;
use super::view::{View, ViewAreas};
use crate::tui::draw::Pen;

pub(crate) struct MapView;

impl View for MapView {
    fn draw(&self, context: Context<'_>, pen: &mut Pen, areas: ViewAreas) {
        // A blank line parts it from the header.
        let area = Rect {
            y: areas.main.y + 1,
            height: areas.main.height.saturating_sub(1),
            ..areas.main
        };
        let session = context.session;
        let placement = Placement::new(session.problem(), area);
        pen.within(area, |pen| {
            if placement.is_crowded() && !placement.is_map() {
                partners::draw(session, pen, area);
            } else {
                Picture::new(session, placement, area).draw(pen);
            }
        });
    }
}
