//! The top two lines: the title and the phases, the method and where the run stands.

use ratatui::layout::Rect;

use super::pen::{Align, Pen, strip};
use super::theme;
use crate::base::lang::say;
use crate::stepper::Phase;
use crate::tui::App;
use crate::tui::cursor::{Clickable, Cursor};

pub(super) fn draw(app: &App, pen: &mut Pen<'_>, page: Rect) {
    let phases_from = phases(app, pen, strip(page.x, 0, page.width));
    title(
        app,
        pen,
        strip(page.x, 0, phases_from.saturating_sub(page.x + 2)),
    );

    let (narrator, lang) = (app.narrator(), app.lang());
    let status = pen.place(
        strip(page.x, 1, page.width),
        Align::Right,
        &if app.is_filling() {
            String::new()
        } else {
            status(app)
        },
        theme::STRONG,
    );
    let mut left = strip(page.x, 1, status.x.saturating_sub(page.x + 2));
    let tag = match app.demo.due {
        Some(_) => format!("▶ {} s", app.demo.interval().as_secs_f64()),
        None if app.lesson.is_some() => say!(lang, "practice", "práctica"),
        None if !app.is_filling() && app.timeline.next().is_some_and(|step| step.broke_tie()) => {
            say!(lang, "≈ tie", "≈ empate")
        }
        None => String::new(),
    };
    if !tag.is_empty() {
        left.width = pen
            .place(left, Align::Right, &format!("{tag} "), theme::CHOICE)
            .x
            .saturating_sub(left.x + 1);
    }
    pen.place(
        left,
        Align::Left,
        &narrator.method(app.settings.method),
        theme::PLAIN,
    );
}

fn status(app: &App) -> String {
    let (narrator, lang, taken) = (app.narrator(), app.lang(), app.timeline.taken());
    // In practice, the number of steps would tell whether the plan is optimal.
    let of = app
        .timeline
        .length()
        .filter(|_| !app.is_asking())
        .map_or_else(String::new, |length| {
            say!(lang, " of {length}", " de {length}")
        });
    let bound = app.timeline.solver().bound(app.timeline.here());
    let bound = bound.map_or_else(String::new, |bound| {
        say!(lang, "   bound {}", "   cota {}", narrator.total(bound))
    });
    if app
        .solved
        .as_ref()
        .is_some_and(|solved| solved.best().is_none())
        && !app.is_asking()
    {
        return say!(
            lang,
            "step {taken}{of}   no plan",
            "paso {taken}{of}   sin plan"
        );
    }
    let total = narrator.total(app.timeline.here().total);
    say!(
        lang,
        "step {taken}{of}{bound}   total {total}",
        "paso {taken}{of}{bound}   total {total}"
    )
}

fn title(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let (title, file) = (
        app.narrator().title().filter(|title| !title.is_empty()),
        app.file.label(),
    );
    let unsaved = if app.file.is_modified() {
        app.lang().pick(" ● unsaved", " ● sin guardar")
    } else {
        ""
    };
    let room = Rect {
        width: area.width.saturating_sub(pen.measure(unsaved)),
        ..area
    };
    let shown = title
        .clone()
        .or(file.clone())
        .unwrap_or_else(|| say!(app.lang(), "Untitled", "Sin título"));
    let used = pen.place(
        room,
        Align::Left,
        &shown,
        if app.cursor == Cursor::Title {
            theme::CURSOR
        } else {
            theme::STRONG
        },
    );
    pen.clickable(used, Clickable::Place(Cursor::Title));
    let file = title
        .and(file)
        .map(|file| format!("  {file}"))
        .filter(|file| used.width + pen.measure(file) <= room.width);
    let end = pen.put(
        used.right(),
        area.y,
        &file.unwrap_or_default(),
        theme::FAINT,
    );
    pen.put(end, area.y, unsaved, theme::ALERT.not_bold());
}

/// Returns where they begin.
fn phases(app: &App, pen: &mut Pen<'_>, area: Rect) -> u16 {
    let lang = app.lang();
    let names = [
        lang.pick("A Balance", "A Equilibrar"),
        lang.pick("B Start", "B Inicio"),
        lang.pick("C Improve", "C Mejorar"),
    ];
    let present = match app.timeline.here().phase() {
        _ if app.is_filling() => 0,
        Phase::Start => 1,
        Phase::Improve => 2 + usize::from(app.solved.is_some() && !app.is_asking()),
    };
    let mut right = area.right();
    for (phase, name) in names.into_iter().enumerate().rev() {
        let name = if area.width < 60 { &name[..1] } else { name };
        let (text, style) = match phase.cmp(&present) {
            _ if phase == 1 && app.settings.method.start().is_none() => continue,
            std::cmp::Ordering::Less => (format!("{name} ✓"), theme::AMOUNT.not_bold()),
            std::cmp::Ordering::Equal => (format!("[{name}]"), theme::CHOICE),
            std::cmp::Ordering::Greater => (name.to_owned(), theme::FAINT),
        };
        right = pen
            .place(
                strip(area.x, area.y, right.saturating_sub(area.x)),
                Align::Right,
                &text,
                style,
            )
            .x
            .saturating_sub(2);
    }
    right + 2
}
