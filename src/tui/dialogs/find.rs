//! Finding a source or a destination by a part of its name.

use crossterm::event::KeyCode;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};

use crate::base::lang::{Lang, label, listed, say};
use crate::model::{Line, Side, Sides};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, cells, theme};
use crate::tui::keymap::{ENTER, ESCAPE, Hint, Key};
use crate::tui::modal::{Dialog, DialogAreas, LineEditor, Next, popup};
use crate::tui::query::{Query, search_key};
use crate::tui::session::{Column, Listing, Session, Tone};

/// The inside of the box, where there is room. It does not change with the number of matches.
const BOX: Size = Size::new(100, 14);
/// The line being typed, and a blank one.
const LINES_ABOVE_MATCHES: usize = 2;
const PAGE: isize = 10;
/// For the name of a partner, beside a match.
const PARTNER_WIDTH: u16 = 18;
const MOST_PARTNERS_NAMED: usize = 4;

pub(crate) struct Finder {
    line: LineEditor,
    /// Every place, with its name as it is compared.
    places: Vec<(Line, String)>,
    /// The best first.
    matches: Vec<Line>,
    selected: usize,
}

impl Finder {
    pub(crate) fn new(session: &Session) -> Finder {
        let problem = session.problem();
        let lines = problem.places().lines();
        Finder {
            line: LineEditor::default(),
            matches: lines.clone().collect(),
            places: lines
                .map(|place| (place, search_key(problem.name(place))))
                .collect(),
            selected: 0,
        }
    }

    fn search(&mut self) {
        let query = Query::new(self.line.text());
        let mut found = Vec::new();
        for (place, key) in &self.places {
            found.extend(query.fit(key).map(|fit| (fit, *place)));
        }
        found.sort();
        self.matches = found.into_iter().map(|(_, place)| place).collect();
        self.selected = 0;
    }

    fn draw_match(&self, position: usize, session: &Session, pen: &mut Pen, area: Rect) {
        let place = self.matches[position];
        let lang = session.lang();
        let role = say!(
            lang,
            find_role,
            side = place.side.pick("row", "column"),
            number = place.index + 1
        );
        let longest_role = say!(lang, find_role, side = "column", number = self.places.len());
        let widest = session.whole_names().widest;
        let [mark, name_area, role_area, partners_area] = Layout::horizontal([
            Length(1),
            Length(cells(widest.rows.max(widest.cols)).min(area.width / 2)),
            Length(pen.measure(&longest_role)),
            Fill(1),
        ])
        .spacing(1)
        .areas(area);
        let names = session.names_within(name_area.width);
        pen.place(name_area, Align::Left, &names.all[place], theme::STRONG);
        pen.place(role_area, Align::Left, &role, theme::FAINT);
        let partners =
            partners(session, place, &session.names_within(PARTNER_WIDTH).all).join(", ");
        pen.place(partners_area, Align::Left, &partners, theme::PLAIN);
        if position == self.selected {
            pen.glyph(mark.x, mark.y, '▶', theme::PLAIN);
            pen.restyle(area, theme::CURSOR);
        }
        pen.clickable(area, Clickable::DialogRow(position));
    }
}

impl Dialog for Finder {
    fn key(&mut self, key: Key, session: &mut Session) -> Next {
        match key {
            ENTER => return self.click(self.selected, session),
            ESCAPE => return Next::Done,
            Key::Plain(KeyCode::Up | KeyCode::BackTab) => self.scroll(-1),
            Key::Plain(KeyCode::Down | KeyCode::Tab) => self.scroll(1),
            Key::Plain(KeyCode::PageUp) => self.scroll(-PAGE),
            Key::Plain(KeyCode::PageDown) => self.scroll(PAGE),
            _ => {
                self.line.key(key);
                self.search();
            }
        }
        Next::Stay
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::new("↑↓", label!(screen_bar_select), lang),
            Hint::of_key(ENTER, label!(screen_bar_go), lang),
            Hint::of_key(ESCAPE, label!(screen_bar_close), lang),
        ]
    }

    fn paste(&mut self, text: &str, _: &mut Session) -> Next {
        self.line.paste(text);
        self.search();
        Next::Stay
    }

    fn scroll(&mut self, by: isize) {
        let last = self.matches.len().saturating_sub(1);
        self.selected = self.selected.saturating_add_signed(by).min(last);
    }

    fn click(&mut self, row: usize, session: &mut Session) -> Next {
        let Some(&place) = self.matches.get(row) else {
            return Next::Stay;
        };
        go_to(session, place);
        Next::Done
    }

    fn draw(&self, session: &Session, pen: &mut Pen, areas: DialogAreas) {
        let lang = session.lang();
        let height = cells(LINES_ABOVE_MATCHES + self.places.len()).min(BOX.height);
        let size = Size::new(BOX.width, height);
        let inside = popup::draw(label!(find_title).get(lang), size, pen, areas);
        let name = label!(screen_prompt_name).get(lang);
        self.line.draw(name, pen, inside);

        let rows: Vec<Rect> = inside.rows().skip(LINES_ABOVE_MATCHES).collect();
        let first = (self.selected + 1).saturating_sub(rows.len());
        let below = self.matches.len().saturating_sub(first + rows.len());
        popup::mark_hidden(first, below, pen, inside);
        for (position, &area) in (first..self.matches.len()).zip(&rows) {
            self.draw_match(position, session, pen, area);
        }
        if let Some(&area) = rows.first()
            && self.matches.is_empty()
        {
            let text = label!(find_nothing).get(lang);
            pen.place(area, Align::Left, text, theme::ALERT);
        }
    }
}

/// The cursor moves along one side only, so finding a source and then a destination reaches their route.
fn go_to(session: &mut Session, place: Line) {
    let across = session.cursor.line(place.side.other());
    session.point_at(Cursor::Cell(
        place.cell(across.map_or(0, |line| line.index)),
    ));
    session.walk = None;
    // The list of the plan will open at this place.
    session.listing = Listing::by(Column::naming(place.side));
    if !session.is_asking() {
        session.tell(Tone::Plain, summary(session, place));
    }
}

/// Whom `place` serves, or who serves it.
fn summary(session: &Session, place: Line) -> String {
    let lang = session.lang();
    let name = session.narrator().full_name(place);
    if session.ships_nothing_yet() {
        return say!(lang, find_no_plan_yet, name);
    }
    let side = place.side.pick("row", "column");
    let partners = listed(
        lang,
        partners(session, place, &session.whole_names().all),
        MOST_PARTNERS_NAMED,
    );
    let summary = if partners.is_empty() {
        say!(lang, find_idle, side, name)
    } else {
        say!(lang, find_partners, side, name, partners)
    };
    match session.solved() {
        None => say!(lang, find_not_optimal, summary),
        Some(_) if session.has_no_plan() => say!(lang, find_no_plan, name),
        Some(_) => summary,
    }
}

/// "15 from Silo 2", for each shipment of `place`.
fn partners(session: &Session, place: Line, names: &Sides<Vec<String>>) -> Vec<String> {
    let lang = session.lang();
    let mut partners = Vec::new();
    for (cell, amount) in session.shipments_of(place) {
        let name = &names[session.problem().ends(cell).line(place.side.other())];
        let amount = session.marked_if_full(cell, session.narrator().amount(amount));
        partners.push(match place.side {
            Side::Row => say!(lang, find_amount_to, amount, name),
            Side::Col => say!(lang, find_amount_from, amount, name),
        });
    }
    partners
}
