//! Where each pane goes, and the order in which they are drawn.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect, Size};

use super::context::Context;
use super::explanation::Explanation;
use super::practice::PracticePane;
use super::stage::Stage;
use super::view::ViewAreas;
use super::{cursor_line, header, key_bar, sidebar, table};
use crate::base::lang::say;
use crate::tui::draw::{Drawn, Pen, strip, theme};
use crate::tui::modal::{Dialog, DialogAreas};
use crate::tui::session::Session;

const SMALLEST: Size = Size::new(30, 12);
const SIDEBAR_FROM_WIDTH: u16 = 110;
const SIDEBAR_GAP: u16 = 2;
/// Kept free for the explanation, so that the table stays put as the words grow and shrink.
const WORD_LINES: u16 = 5;
/// Kept for the view, however long the explanation.
const LEAST_VIEW_LINES: u16 = 5;

/// The panes that have a state.
#[derive(Default)]
pub(crate) struct Screen {
    pub stage: Stage,
    pub practice: PracticePane,
}

/// The screen, shared out. The explanation is here because its length decides where the view ends.
struct Arrangement {
    header: Rect,
    view: ViewAreas,
    explanation: Explanation,
    words: Rect,
    cursor: Rect,
    sidebar: Option<Rect>,
    dialog: DialogAreas,
    key_bar: Rect,
}

impl Screen {
    /// Scrolls whatever must be in view on a terminal of `area`.
    pub(crate) fn fit(
        &mut self,
        session: &mut Session,
        dialog: Option<&mut (dyn Dialog + 'static)>,
        area: Rect,
    ) {
        let context = Context {
            session,
            dialog: dialog.as_deref(),
        };
        let Some(arrangement) = Arrangement::new(context, &self.stage, area) else {
            return;
        };
        self.stage.shown_mut().fit(context, arrangement.view);
        match dialog {
            Some(dialog) => dialog.fit(session, arrangement.dialog),
            None if self.stage.opened_by().is_none() => self.stage.table.carry_cursor(session),
            None => self.stage.carry_cursor(session),
        }
    }

    pub(crate) fn draw(&self, context: Context<'_>, area: Rect) -> Drawn {
        let session = context.session;
        let mut pen = Pen::new(area, session.settings.voice);
        match Arrangement::new(context, &self.stage, area) {
            Some(arrangement) => self.draw_panes(context, &mut pen, &arrangement),
            None => {
                let text = say!(
                    session.lang(),
                    screen_too_small,
                    columns = SMALLEST.width,
                    rows = SMALLEST.height
                );
                pen.paragraph(area, &text, theme::PLAIN);
            }
        }
        if !session.settings.colour {
            pen.remove_colour();
        }
        pen.finish()
    }

    fn draw_panes(&self, context: Context<'_>, pen: &mut Pen, at: &Arrangement) {
        let session = context.session;
        header::draw(context, pen, at.header);
        pen.fill(at.view.rule, '─', theme::FAINT);
        self.stage.shown().draw(context, pen, at.view);
        at.explanation.draw(pen, at.words);
        match context.dialog {
            Some(dialog) if dialog.words().is_some() => {}
            None if self.practice.is_typing(session) => {
                self.practice.draw(session, pen, at.dialog.line)
            }
            _ => cursor_line::draw(context, pen, at.cursor),
        }
        if let Some(area) = at.sidebar {
            sidebar::draw(context, pen, area);
        }
        if let Some(dialog) = context.dialog {
            dialog.draw(session, pen, at.dialog);
        }
        key_bar::draw(context, &self.stage, pen, at.key_bar);
    }
}

impl Arrangement {
    /// `None` if `area` is too small.
    fn new(context: Context<'_>, stage: &Stage, area: Rect) -> Option<Self> {
        if area.width < SMALLEST.width || area.height < SMALLEST.height {
            return None;
        }
        let [top, middle, bottom] = Layout::vertical([Length(2), Fill(1), Length(1)]).areas(area);
        // The view and the words share all but the rule between them, and the cursor's line.
        let cursor_lines = cursor_line::height(context, area.as_size());
        let shared = middle.height - 1 - cursor_lines;
        let usual_words = usual_word_lines(context, shared);
        let usual_height = shared - usual_words;
        let is_spared = |body: Rect| {
            stage
                .table
                .is_content_with(context, Size::new(body.width, usual_height))
        };
        let (body, sidebar) = match beside_sidebar(inset(middle), area.width) {
            Some((body, sidebar)) if context.session.has_steps() && is_spared(body) => {
                (body, Some(sidebar))
            }
            _ => (inset(middle), None),
        };
        let explanation =
            Explanation::new(context, body.width, usual_words, shared - LEAST_VIEW_LINES);
        let word_lines = explanation.height().max(usual_words);
        let [main, rule, words, cursor] =
            Layout::vertical([Fill(1), Length(1), Length(word_lines), Length(cursor_lines)])
                .areas(body);
        Some(Arrangement {
            header: inset(top),
            view: ViewAreas {
                main,
                usual_height,
                rule,
            },
            explanation,
            words,
            cursor,
            sidebar,
            dialog: DialogAreas {
                line: strip(cursor.x, cursor.bottom() - 1, cursor.width),
                around: top.union(middle),
                hidden: middle,
            },
            key_bar: inset(bottom),
        })
    }
}

/// Without the blank column at either edge of the screen.
fn inset(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}

/// What is left of `area`, and the sidebar, if the screen is wide enough for one.
fn beside_sidebar(area: Rect, screen_width: u16) -> Option<(Rect, Rect)> {
    if screen_width < SIDEBAR_FROM_WIDTH {
        return None;
    }
    let width = (screen_width / 4).clamp(32, 52) - SIDEBAR_GAP;
    let [body, sidebar] = Layout::horizontal([Fill(1), Length(width)])
        .spacing(SIDEBAR_GAP)
        .areas(area);
    Some((body, sidebar.inner(Margin::new(0, 1))))
}

/// How many of the `shared` lines are kept for words. One is given up if that brings the whole table into view.
fn usual_word_lines(context: Context<'_>, shared: u16) -> u16 {
    let needed = table::least_height(context.table_size().rows) + usize::from(WORD_LINES);
    let one_short = usize::from(shared) + 1 == needed;
    (WORD_LINES - u16::from(one_short)).min(shared / 3)
}
