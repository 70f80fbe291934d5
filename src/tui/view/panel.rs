//! Under the tableau: what was done, what comes next and why, and the sums for whatever the cursor is on.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use tui_input::Input;

use super::pen::{Align, Pen, cells, strip};
use super::sheet::Sheet;
use super::{dialogs, theme};
use crate::base::lang::say;
use crate::base::text::{printable, width, wrapped};
use crate::model::Objective;
use crate::report::bar;
use crate::tui::App;
use crate::tui::cursor::Cursor;
use crate::tui::dialog::Dialog;
use crate::tui::work::Work;

const LABEL_WIDTH: u16 = 6;
/// A longer line is hard to read from the back of a room.
const WIDEST_TEXT: u16 = 110;

/// The sentences, already broken into lines.
pub(super) struct Words(Vec<Paragraph>);

struct Paragraph {
    label: &'static str,
    label_style: Style,
    lines: Vec<String>,
    style: Style,
    /// The first to go where there is no room.
    dispensable: bool,
}

impl Words {
    /// What can be spared is left out beyond `usual` lines, and everything is cut at `most`.
    pub(super) fn new(app: &App, columns: u16, usual: u16, most: u16) -> Self {
        let mut words = Writer {
            app,
            columns: columns.min(WIDEST_TEXT),
            paragraphs: Vec::new(),
        }
        .compose();
        if Words::count(&words) > usual && words.len() > 1 {
            words.retain(|paragraph| !paragraph.dispensable);
        }
        let mut room = usize::from(most);
        for paragraph in &mut words {
            paragraph.lines.truncate(room);
            room -= paragraph.lines.len();
        }
        Words(words)
    }

    fn count(paragraphs: &[Paragraph]) -> u16 {
        cells(
            paragraphs
                .iter()
                .map(|paragraph| paragraph.lines.len())
                .sum(),
        )
    }

    pub(super) fn height(&self) -> u16 {
        Words::count(&self.0)
    }
}

struct Writer<'a> {
    app: &'a App,
    columns: u16,
    paragraphs: Vec<Paragraph>,
}

impl Writer<'_> {
    fn add(&mut self, label: [&'static str; 2], label_style: Style, text: &str, style: Style) {
        let label = self.app.lang().pick(label[0], label[1]);
        let indent = if label.is_empty() { 0 } else { LABEL_WIDTH };
        let lines = wrapped(
            &self.app.settings.voice.shown(text),
            self.columns.saturating_sub(indent).into(),
        );
        self.paragraphs.push(Paragraph {
            label,
            label_style,
            lines,
            style,
            dispensable: false,
        });
    }

    fn add_plain(&mut self, text: &str, style: Style) {
        self.add(["", ""], style, text, style);
    }

    fn spare_last(&mut self) {
        self.paragraphs
            .last_mut()
            .into_iter()
            .for_each(|paragraph| paragraph.dispensable = true);
    }

    fn compose(mut self) -> Vec<Paragraph> {
        let (app, lang) = (self.app, self.app.lang());
        if let Some(fault) = &app.file.broken {
            let fault = fault.brief(lang);
            let text = say!(
                lang,
                "The file on disk has an error, so this is its last good version: {fault}",
                "El archivo del disco tiene un error; esta es su última versión buena: {fault}"
            );
            self.add_plain(&text, theme::ALERT);
        }
        if let Some(message) = &app.message {
            self.add_plain(&message.text, theme::of_tone(message.tone));
        }
        match (&app.dialog, &app.work, app.tutor()) {
            (Some(Dialog::Ask(ask)), ..) => {
                self.add_plain(&dialogs::question(app, ask), theme::CHOICE)
            }
            (Some(Dialog::Prompt(prompt)), ..) => {
                self.add_plain(&dialogs::guidance(app, &prompt.purpose), theme::PLAIN)
            }
            (_, Some(work), _) => self.add_plain(&progress(app, work), theme::CHOICE),
            (.., Some(tutor)) if app.is_asking() => self.add(
                ["You", "Tú"],
                theme::CHOICE,
                &tutor.question(),
                theme::PLAIN,
            ),
            (.., Some(tutor)) => {
                self.add(
                    ["Score", "Nota"],
                    theme::CHOICE,
                    &tutor.question(),
                    theme::STRONG,
                );
                self.outlook();
            }
            _ => {
                self.history();
                self.outlook();
            }
        }
        self.paragraphs
    }

    fn history(&mut self) {
        let (app, narrator, solver) = (self.app, self.app.narrator(), self.app.timeline.solver());
        if app.sensitivity().is_some() {
            return;
        }
        let text = app.timeline.last().map_or_else(
            || narrator.opening(solver),
            |step| narrator.outcome(solver, step, app.timeline.taken()),
        );
        self.add(["Done", "Hecho"], theme::FAINT, &text, theme::PLAIN);
        // Phase A is explained nowhere else.
        if app.timeline.taken() > 0 || app.message.is_some() {
            self.spare_last();
        }
    }

    fn outlook(&mut self) {
        let (app, narrator, solver) = (self.app, self.app.narrator(), self.app.timeline.solver());
        match (app.timeline.next(), &app.solved) {
            (Some(step), _) => self.add(
                ["Next", "Ahora"],
                theme::CHOICE,
                &narrator.reasoning(solver, step),
                theme::PLAIN,
            ),
            (None, Some(solved)) if app.sensitivity().is_some() => {
                self.add(
                    ["End", "Fin"],
                    theme::AMOUNT,
                    &narrator.verdict(solved),
                    theme::PLAIN,
                );
                self.spare_last();
                self.add(["If", "Y si"], theme::CHOICE, &what_if(app), theme::PLAIN);
            }
            (None, Some(solved)) => {
                let mut text = narrator.conclusion(solver, solved);
                if solved.free_loop().is_some() {
                    text += app.lang().pick(
                        " Press a for the other plan.",
                        " Pulsa a para ver el otro plan.",
                    );
                }
                self.add(
                    ["End", "Fin"],
                    if solved.best().is_some() {
                        theme::AMOUNT
                    } else {
                        theme::ALERT
                    },
                    &text,
                    theme::STRONG,
                );
            }
            (None, None) => {}
        }
    }
}

fn progress(app: &App, work: &Work) -> String {
    let (lang, taken) = (app.lang(), app.timeline.taken());
    let doing = match work {
        Work::Seek(_) => say!(
            lang,
            "Stepping: {taken} steps so far.",
            "Avanzando: {taken} pasos por ahora."
        ),
        Work::Compare(_) => say!(lang, "Comparing the rules.", "Comparando las reglas."),
        Work::Ranges(_) => say!(lang, "Working out the ranges.", "Calculando los rangos."),
    };
    let share = work.share().map_or_else(String::new, |share| {
        format!(" {} {:.0}%", bar(share, 20), share * 100.0)
    });
    doing + &share
}

/// The planner's answer for whatever the cursor is on.
fn what_if(app: &App) -> String {
    let (narrator, tableau) = (app.narrator(), app.tableau());
    let answer = app.sensitivity().and_then(|sensitivity| match app.cursor {
        Cursor::Cell(cell) => {
            let range = narrator.range_sentence(
                cell,
                sensitivity.range(cell)?,
                app.timeline.here().plan.amount(cell) > 0,
            );
            Some(
                std::iter::once(range)
                    .chain(narrator.both_ends_sentence(cell, sensitivity))
                    .collect::<Vec<_>>()
                    .join(" "),
            )
        }
        Cursor::Name(line) | Cursor::Amount(line) => {
            Some(narrator.marginal_sentence(tableau.place_of(line)?, sensitivity))
        }
        Cursor::Title | Cursor::Objective => None,
    });
    let word = narrator.cost_word();
    answer.unwrap_or_else(|| {
        say!(
            app.lang(),
            "Top right is the range of each route's {word} in which this plan stays optimal. The margins show what one more unit does to the total.",
            "Arriba, el rango del {word} de cada ruta en que este plan sigue siendo óptimo. Los márgenes dan el cambio del total con una unidad más."
        )
    })
}

/// `area` runs from the rule down to the cursor's line. Returns the caret, if text is being typed.
pub(super) fn draw(
    app: &App,
    words: &Words,
    position_note: &str,
    pen: &mut Pen<'_>,
    area: Rect,
) -> Option<Position> {
    pen.fill(strip(area.x, area.y, area.width), '─', theme::FAINT);
    if !position_note.is_empty() {
        pen.place(
            strip(area.x, area.y, area.width.saturating_sub(2)),
            Align::Right,
            &format!(" {position_note} "),
            theme::FAINT,
        );
    }
    let mut y = area.y + 1;
    for paragraph in words
        .0
        .iter()
        .filter(|paragraph| !paragraph.lines.is_empty())
    {
        pen.put(area.x, y, paragraph.label, paragraph.label_style);
        for line in &paragraph.lines {
            pen.put(
                area.x
                    + if paragraph.label.is_empty() {
                        0
                    } else {
                        LABEL_WIDTH
                    },
                y,
                line,
                paragraph.style,
            );
            y += 1;
        }
    }
    let last = strip(area.x, area.bottom() - 1, area.width);
    let answer = app.lesson.as_ref().filter(|lesson| {
        lesson
            .practice
            .question
            .is_some_and(|question| question.wants_figure())
    });
    match (&app.dialog, answer) {
        (Some(Dialog::Prompt(prompt)), _) => {
            return Some(input_line(
                pen,
                last,
                &dialogs::label(app, &prompt.purpose),
                &prompt.input,
                prompt.fresh,
            ));
        }
        (None, Some(lesson)) => {
            return Some(input_line(
                pen,
                last,
                app.lang().pick("Your answer", "Tu respuesta"),
                &lesson.input,
                false,
            ));
        }
        (Some(Dialog::Ask(_)), _) => {}
        _ => cursor_line(app, pen, last),
    }
    None
}

fn input_line(
    pen: &mut Pen<'_>,
    area: Rect,
    label: &str,
    input: &Input,
    selected: bool,
) -> Position {
    let label = pen.place(
        Rect {
            width: area.width * 2 / 3,
            ..area
        },
        Align::Left,
        &format!("{label}: "),
        theme::STRONG,
    );
    let field = strip(label.right(), area.y, area.width - label.width);
    let text = printable(input.value());
    let caret = text
        .char_indices()
        .nth(input.cursor())
        .map_or(text.len(), |(at, _)| at);
    // A long text scrolls, so that the caret stays in sight.
    let starts = text[..caret].char_indices().rev().map(|(at, _)| at);
    let start = starts
        .take_while(|&at| pen.measure(&text[at..caret]) < field.width)
        .last()
        .unwrap_or(caret);
    pen.within(field, |pen| {
        _ = pen.put(
            field.x,
            field.y,
            &text[start..],
            if selected {
                theme::CURSOR
            } else {
                theme::PLAIN
            },
        )
    });
    Position::new(field.x + pen.measure(&text[start..caret]), area.y)
}

fn cursor_line(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let (narrator, lang, Sheet { scene, .. }) = (app.narrator(), app.lang(), Sheet::new(app));
    let (subject, mut parts) = match (app.cursor, &app.walk) {
        (_, Some(walk)) => (
            narrator.route(walk.corners.cells()[0]),
            vec![scene.walk_arithmetic(&walk.corners, walk.visited)],
        ),
        (Cursor::Cell(cell), _) => (narrator.route(cell), scene.cell_arithmetic(cell)),
        (Cursor::Name(line) | Cursor::Amount(line), _) => {
            (narrator.name(line), scene.line_arithmetic(line))
        }
        (Cursor::Title, _) => (
            say!(lang, "Title", "Título"),
            vec![say!(lang, "Enter edits it", "Enter lo edita")],
        ),
        (Cursor::Objective, _) => {
            let switch = match app.problem().objective {
                Objective::Min => say!(
                    lang,
                    "least cost; Enter makes the figures profits",
                    "coste mínimo; Enter convierte las cifras en beneficios"
                ),
                Objective::Max => say!(
                    lang,
                    "greatest profit; Enter makes the figures costs",
                    "beneficio máximo; Enter convierte las cifras en costes"
                ),
            };
            (say!(lang, "Objective", "Objetivo"), vec![switch])
        }
    };
    // The loop's sum, which comes last, is not worth cutting the names for.
    if parts.len() > 1
        && width(&subject) + width(&parts.join("   ")) + 3 > area.width.into()
        && width(&subject) > 24
    {
        parts.pop();
    }
    let sums = parts.join("   ");
    // The sums matter more than the names, which the tableau shows anyway.
    let room = area
        .width
        .saturating_sub(cells(width(&sums)) + 3)
        .max(area.width / 5);
    let used = pen.place(
        Rect {
            width: room,
            ..area
        },
        Align::Left,
        &subject,
        theme::STRONG,
    );
    pen.place(
        strip(
            used.right() + 3,
            area.y,
            area.width.saturating_sub(used.width + 3),
        ),
        Align::Left,
        &sums,
        theme::WORKING,
    );
}
