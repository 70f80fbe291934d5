//! Draws the list: what plan it is, the headings, the entries in view, and the total.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::entries::{Entries, Entry, Figures, Shipment};
use crate::base::lang::{label, say};
use crate::base::text::width;
use crate::model::{Line, Side};
use crate::report::place_name;
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, cells, strip, theme};
use crate::tui::panes::view::ViewAreas;
use crate::tui::session::{Column, Session};

/// The caption and the headings.
const LINES_ABOVE: u16 = 2;
/// The columns before each line, for its mark.
const MARK_WIDTH: u16 = 2;
const GAP: u16 = 2;
/// A space and the mark of the column that the list is sorted by.
const SORT_MARK_WIDTH: usize = 2;
/// Names keep this much, even if figures then fall off the right edge.
const LEAST_NAME_WIDTH: u16 = 6;

/// All but the lines above them, and the total below.
pub(super) fn room_for_entries(area: Rect) -> usize {
    area.height.saturating_sub(LINES_ABOVE + 1).into()
}

pub(super) struct Drawing<'a> {
    session: &'a Session,
    entries: &'a Entries,
    /// Each column, on the top line of the view.
    columns: Vec<(Column, Rect)>,
    /// From the mark to the last column, on the top line of the view.
    extent: Rect,
}

impl<'a> Drawing<'a> {
    pub(super) fn new(session: &'a Session, entries: &'a Entries, area: Rect) -> Self {
        let mut drawing = Drawing {
            session,
            entries,
            columns: Vec::new(),
            extent: strip(area.x, area.y, 0),
        };
        let columns = &entries.columns;
        let mut widths: Vec<u16> = columns.iter().map(|&it| drawing.width_of(it)).collect();
        let gaps = MARK_WIDTH + GAP * cells(columns.len() - 1);
        let for_names = area
            .width
            .saturating_sub(gaps + widths[2..].iter().sum::<u16>())
            .max(2 * LEAST_NAME_WIDTH);
        // Each side's names get half, and whatever the other's do not need.
        widths[0] = widths[0].min(for_names - widths[1].min(for_names / 2));
        widths[1] = widths[1].min(for_names - widths[0]);
        let mut x = area.x + MARK_WIDTH;
        for (&column, width) in columns.iter().zip(widths) {
            drawing.columns.push((column, strip(x, area.y, width)));
            x += width + GAP;
        }
        drawing.extent.width = x - GAP - area.x;
        drawing
    }

    /// What `column` needs for every entry, so that it stays put as the list scrolls.
    fn width_of(&self, column: Column) -> u16 {
        let mut widest = width(&self.heading(column)) + SORT_MARK_WIDTH;
        widest = widest.max(width(&self.total_text(column)));
        if let Some(side) = column.side() {
            widest = widest.max(self.session.whole_names().widest[side]);
            widest = widest.max(width(label!(list_subtotal).get(self.session.lang())));
            for dummy in self.session.tableau().dummies() {
                widest = widest.max(width(&place_name(&self.session.narrator(), dummy)));
            }
            return cells(widest);
        }
        if column == Column::Note {
            return cells(widest.max(self.entries.widest_note));
        }
        // Only the extremes need be spelt out.
        let all = self.entries.all.iter();
        let least = all.clone().min_by_key(|entry| entry.size_in(column));
        let greatest = all.max_by_key(|entry| entry.size_in(column));
        for entry in least.into_iter().chain(greatest) {
            widest = widest.max(width(&self.text(entry, column)));
        }
        cells(widest)
    }

    /// The name of a shipment's end, made to fit its column.
    fn name(&self, line: Line) -> String {
        let Some(place) = self.session.tableau().place_of(line) else {
            return place_name(&self.session.narrator(), line);
        };
        let (_, area) = self.columns[line.side.pick(0, 1)];
        self.session.names_within(area.width).all[place].clone()
    }

    pub(super) fn draw(&self, first: usize, pen: &mut Pen, areas: ViewAreas) {
        let area = areas.main;
        let count = self.entries.all.len();
        let in_view = first..count.min(first + room_for_entries(area));
        let selected = self.entries.selected(self.session);
        pen.within(area, |pen| {
            self.draw_caption(pen, area);
            self.draw_headings(pen, area.y + 1);
            let mut y = area.y + LINES_ABOVE;
            for position in in_view.clone() {
                self.draw_entry(position, pen, y);
                if selected == Some(position) {
                    pen.glyph(area.x, y, '▶', theme::PLAIN);
                    pen.restyle(Rect { y, ..self.extent }, theme::CURSOR);
                }
                y += 1;
            }
            for &(column, area) in &self.columns {
                let text = self.total_text(column);
                pen.place(Rect { y, ..area }, align(column), &text, theme::STRONG);
            }
        });
        if in_view.len() < count {
            let text = say!(
                self.session.lang(),
                list_in_view,
                first = first + 1,
                last = in_view.end,
                total = count
            );
            let rule = areas.rule;
            let room = strip(rule.x, rule.y, rule.width.saturating_sub(2));
            pen.place(room, Align::Right, &format!(" {text} "), theme::FAINT);
        }
    }

    /// Says whether the plan is the best, and what the filter hides.
    fn draw_caption(&self, pen: &mut Pen, area: Rect) {
        let session = self.session;
        let lang = session.lang();
        let (caption, style) = match session.solved() {
            None => (say!(lang, list_not_optimal), theme::CHOICE),
            Some(_) if session.has_no_plan() => (say!(lang, list_no_plan), theme::ALERT),
            Some(_) => (say!(lang, list_optimal), theme::AMOUNT),
        };
        let used = pen.place(area, Align::Left, &caption, style);
        let filter = &session.listing.filter;
        if !filter.is_empty() {
            let text = if self.entries.all.is_empty() {
                say!(lang, list_nothing_matches, filter)
            } else {
                say!(lang, list_filtered, filter)
            };
            let x = used.right() + 1;
            let rest = strip(x, area.y, area.right().saturating_sub(x));
            pen.place(rest, Align::Left, &text, theme::PLAIN);
        }
    }

    fn heading(&self, column: Column) -> String {
        let lang = self.session.lang();
        let objective = self.session.problem().objective_key();
        match column {
            Column::From => say!(lang, report_from),
            Column::To => say!(lang, report_to),
            Column::Amount => say!(lang, report_amount),
            Column::UnitCost => say!(lang, list_unit_cost, objective),
            Column::Cost => say!(lang, report_cost, objective),
            Column::Change => say!(lang, list_change),
            Column::Note => say!(lang, report_note),
        }
    }

    fn draw_headings(&self, pen: &mut Pen, y: u16) {
        for &(column, area) in &self.columns {
            let mut heading = self.heading(column);
            let mut style = theme::FAINT;
            if column == self.entries.sorted_by {
                let ascends = column.side().is_some() != self.session.listing.reversed;
                heading += if ascends { " ▲" } else { " ▼" };
                style = theme::STRONG;
            }
            pen.place(Rect { y, ..area }, align(column), &heading, style);
        }
        pen.tint(Rect { y, ..self.extent }, Style::new().underlined());
    }

    fn draw_entry(&self, position: usize, pen: &mut Pen, y: u16) {
        let entry = &self.entries.all[position];
        for &(column, area) in &self.columns {
            let style = match (entry, column) {
                (Entry::Subtotal(..), _) => theme::STRONG,
                (Entry::Shipment(shipment), Column::Amount) if shipment.figures.amount == 0 => {
                    theme::FAINT
                }
                (Entry::Shipment(_), Column::Amount) => theme::AMOUNT,
                (Entry::Shipment(_), Column::Change | Column::Note) => theme::CHOICE,
                (Entry::Shipment(_), _) => theme::PLAIN,
            };
            let text = self.text(entry, column);
            pen.place(Rect { y, ..area }, align(column), &text, style);
        }
        if let Entry::Shipment(Shipment { cell, .. }) = *entry {
            let target = Clickable::Place(Cursor::Cell(cell));
            pen.clickable(Rect { y, ..self.extent }, target);
        }
    }

    fn text(&self, entry: &Entry, column: Column) -> String {
        match (*entry, column.side()) {
            (Entry::Shipment(shipment), Some(side)) => self.name(shipment.ends.line(side)),
            (Entry::Shipment(shipment), None) if column == Column::Note => {
                self.entries.note(self.session, &shipment)
            }
            (Entry::Shipment(shipment), None) if column == Column::UnitCost => self
                .session
                .narrator()
                .value(shipment.unit_cost)
                .to_string(),
            (Entry::Subtotal(place, _), Some(side)) => self.subtotal_name(place, side),
            (Entry::Shipment(Shipment { figures, .. }) | Entry::Subtotal(_, figures), None) => {
                self.figure(figures, column)
            }
        }
    }

    fn subtotal_name(&self, place: Line, side: Side) -> String {
        if side == place.side {
            self.name(place)
        } else {
            say!(self.session.lang(), list_subtotal)
        }
    }

    fn total_text(&self, column: Column) -> String {
        // Goods that pass through a transshipment point would be counted twice.
        let amounts_add_up = !self.session.problem().has_depots();
        let has_dummy = self.session.tableau().dummies().next().is_some();
        match column {
            Column::From => say!(self.session.lang(), report_total),
            Column::To if amounts_add_up && has_dummy => {
                say!(self.session.lang(), list_only_shipped)
            }
            Column::Amount | Column::Change if !amounts_add_up => String::new(),
            _ => self.figure(self.entries.total, column),
        }
    }

    fn figure(&self, figures: Figures, column: Column) -> String {
        let narrator = self.session.narrator();
        match column {
            Column::Amount => narrator.amount(figures.amount).to_string(),
            Column::Cost => narrator.total(figures.cost).to_string(),
            Column::Change if figures.change != 0 => self.entries.changes.show(figures.change),
            _ => String::new(),
        }
    }
}

fn align(column: Column) -> Align {
    match column {
        Column::From | Column::To | Column::Note => Align::Left,
        _ => Align::Right,
    }
}
