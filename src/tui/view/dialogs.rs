//! The words of prompts and questions, and the box of a menu.

use ratatui::layout::Rect;
use ratatui::widgets::{Block, BorderType, Clear};

use super::pen::{Align, Pen, cells, strip};
use super::theme;
use crate::base::lang::say;
use crate::explain::Voice;
use crate::formats::toml::Target;
use crate::model::Side;
use crate::tui::App;
use crate::tui::cursor::Clickable;
use crate::tui::dialog::{After, Ask, Ending, Menu, Purpose};

/// What stands before the text being typed.
pub(super) fn label(app: &App, purpose: &Purpose) -> String {
    let (narrator, lang) = (app.narrator(), app.lang());
    match *purpose {
        Purpose::Figure(target) | Purpose::Fill(target) => match target {
            Target::Cost(cell) => format!("{}, {}", narrator.route(cell), narrator.cost_word()),
            Target::Amount(line) => format!(
                "{}, {}",
                narrator.name(line),
                narrator.amount_word(line.side)
            ),
            Target::SlackCost(line) if line.side == Side::Row => say!(
                lang,
                "{}, cost of a unit left over",
                "{}, coste por unidad sobrante",
                narrator.name(line)
            ),
            Target::SlackCost(line) => say!(
                lang,
                "{}, cost of a unit not delivered",
                "{}, coste por unidad sin servir",
                narrator.name(line)
            ),
        },
        Purpose::Size => say!(lang, "Sources x destinations", "Orígenes x destinos"),
        Purpose::Name(_) => say!(lang, "Name", "Nombre"),
        Purpose::Title => say!(lang, "Title", "Título"),
        Purpose::SaveAs(_) => say!(lang, "Save as", "Guardar como"),
        Purpose::Export => say!(lang, "Export to", "Exportar a"),
    }
}

pub(super) fn guidance(app: &App, purpose: &Purpose) -> String {
    let lang = app.lang();
    match purpose {
        Purpose::Size => {
            let new = match app.file.label() {
                Some(file) => say!(
                    lang,
                    "{file} does not exist yet, so this is a new problem.",
                    "{file} aún no existe: este es un problema nuevo."
                ),
                None => say!(lang, "This is a new problem.", "Este es un problema nuevo."),
            };
            say!(
                lang,
                "{new} Type its size, like 3x4, and press Enter. Or paste a whole table from a spreadsheet.",
                "{new} Escribe su tamaño, como 3x4, y pulsa Enter. O pega una tabla entera de una hoja de cálculo."
            )
        }
        Purpose::Fill(_) => say!(
            lang,
            "Type the figures as the book prints them, with Space or Enter after each: a row's costs, then its supply, \
             and last the demands. M is a route that does not exist.",
            "Escribe las cifras como en el libro, con Espacio o Enter tras cada una: los costes de una fila, luego su \
             oferta, y al final las demandas. M es una ruta que no existe."
        ),
        Purpose::Figure(Target::Cost(_)) => say!(
            lang,
            "Type a number, or M if there is no such route.",
            "Escribe un número, o M si no existe la ruta."
        ),
        Purpose::Figure(Target::SlackCost(_)) => say!(
            lang,
            "Type a number, or M if that must not happen here.",
            "Escribe un número, o M si aquí no puede ocurrir."
        ),
        Purpose::Figure(Target::Amount(_)) => {
            say!(
                lang,
                "Type a number, 0 or more.",
                "Escribe un número, 0 o mayor."
            )
        }
        Purpose::Name(_) | Purpose::Title => say!(
            lang,
            "Typing replaces the text. The arrows move within it.",
            "Al escribir se sustituye el texto. Las flechas se mueven por él."
        ),
        Purpose::SaveAs(_) => say!(
            lang,
            "The problem is saved as a TOML file of this name.",
            "El problema se guarda en un archivo TOML con este nombre."
        ),
        Purpose::Export => say!(
            lang,
            "End the name in .html, .md, .tex or .cast for the worked solution, with your own moves. End it in .csv or .xlsx for the optimal plan.",
            "Termina el nombre en .html, .md, .tex o .cast para la solución desarrollada, con tus elecciones; en .csv o .xlsx, para el plan óptimo."
        ),
    }
}

pub(super) fn question(app: &App, ask: &Ask) -> String {
    let (narrator, lang) = (app.narrator(), app.lang());
    match ask {
        Ask::EndRound(Ending::Reload(_)) => say!(
            lang,
            "The file changed on disk. New figures end this practice round, and its score is lost. Load the file?",
            "El archivo ha cambiado en el disco. Con cifras nuevas termina esta práctica y se pierde su puntuación. ¿Cargarlo?"
        ),
        Ask::EndRound(_) => say!(
            lang,
            "That ends this practice round, and its score is lost. Go on?",
            "Eso termina esta práctica, y se pierde su puntuación. ¿Continuar?"
        ),
        Ask::OverwriteWorkbook(path) => say!(
            lang,
            "{} is not an export of this program's, and all of its sheets would be lost. Overwrite it?",
            "{} no es una exportación de este programa, y se perderían todas sus hojas. ¿Sobrescribirlo?",
            path.display()
        ),
        Ask::Unsaved(After::Editor) => say!(
            lang,
            "The editor works on the saved file. Save it first?",
            "El editor trabaja con el archivo guardado. ¿Guardarlo antes?"
        ),
        Ask::Unsaved(After::Quit) => say!(
            lang,
            "There are unsaved edits. Save them before you quit?",
            "Hay cambios sin guardar. ¿Guardarlos antes de salir?"
        ),
        Ask::Unsaved(_) => say!(
            lang,
            "There are unsaved edits. Save them first?",
            "Hay cambios sin guardar. ¿Guardarlos antes?"
        ),
        Ask::Overwrite(path, _) if app.file.is_at(path) => say!(
            lang,
            "{} has changed on disk since it was loaded. Overwrite those changes?",
            "{} ha cambiado en el disco desde que se cargó. ¿Sobrescribir esos cambios?",
            path.display()
        ),
        Ask::Overwrite(path, _) | Ask::OverwriteExport(path) => {
            say!(
                lang,
                "{} exists. Overwrite it?",
                "{} ya existe. ¿Sobrescribirlo?",
                path.display()
            )
        }
        Ask::Reload(_) => say!(
            lang,
            "The file changed on disk, and you have unsaved edits. Load the file? Your version stays one undo away.",
            "El archivo ha cambiado en el disco y tienes cambios sin guardar. ¿Cargar el archivo? Deshacer devuelve tu versión."
        ),
        Ask::Recover(_) => say!(
            lang,
            "An earlier run ended with unsaved edits, the last of which may be half typed. Recover them?",
            "Una ejecución anterior terminó con cambios sin guardar, el último quizá a medio escribir. ¿Recuperarlos?"
        ),
        Ask::Add(lines) => say!(
            lang,
            "Add a row after {}, or a column after {}?",
            "¿Añadir una fila tras {}, o una columna tras {}?",
            narrator.name(lines.rows),
            narrator.name(lines.cols)
        ),
        Ask::Delete(lines) if app.problem().network.is_some() => say!(
            lang,
            "A place goes whole, with its supply, its demand and every route. Delete {} (the row), or {} (the column)?",
            "Un lugar se borra entero, con su oferta, su demanda y sus rutas. ¿Borrar {} (la fila), o {} (la columna)?",
            narrator.name(lines.rows),
            narrator.name(lines.cols)
        ),
        Ask::Delete(lines) => say!(
            lang,
            "Delete the row of {}, or the column of {}?",
            "¿Borrar la fila de {}, o la columna de {}?",
            narrator.name(lines.rows),
            narrator.name(lines.cols)
        ),
    }
}

/// Draws a titled box with an inside of `width` by `height`, as far as `area` allows, and returns that inside.
pub(super) fn frame(pen: &mut Pen<'_>, area: Rect, title: &str, width: u16, height: u16) -> Rect {
    let (width, height) = ((width + 4).min(area.width), (height + 2).min(area.height));
    let outer = Rect::new(
        area.x + (area.width - width) / 2,
        area.y + (area.height - height) / 2,
        width,
        height,
    );
    // All but the header is cleared, so that no half-hidden figure or sentence stands beside the box.
    let top = outer.y.min(area.y + super::HEADER_LINES);
    pen.widget(
        Rect {
            y: top,
            height: area.bottom() - top,
            ..area
        },
        Clear,
    );
    pen.widget(
        outer,
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(theme::WORKING),
    );
    pen.put(outer.x + 2, outer.y, &format!(" {title} "), theme::STRONG);
    Rect::new(outer.x + 2, outer.y + 1, width - 4, height - 2)
}

/// Marks on the frame round `inside` that there is more above or below.
pub(super) fn more_marks(pen: &mut Pen<'_>, inside: Rect, above: bool, below: bool) {
    for (_, y, arrow) in [(above, inside.y - 1, '▲'), (below, inside.bottom(), '▼')]
        .into_iter()
        .filter(|mark| mark.0)
    {
        pen.glyph(inside.right() - 1, y, arrow, theme::STRONG);
    }
}

pub(super) fn draw_menu(menu: &Menu, voice: Voice, pen: &mut Pen<'_>, area: Rect) {
    let texts: Vec<String> = menu
        .table
        .lines(voice, usize::from(area.width - 6))
        .collect();
    let width = (texts
        .iter()
        .map(|text| pen.measure(text))
        .max()
        .unwrap_or(0)
        + 2)
    .clamp(24.min(area.width - 4), area.width - 4);
    let mut footer = pen.wrap(&menu.footer, width);
    if !footer.is_empty() {
        footer.insert(0, String::new());
    }
    footer.truncate(usize::from(area.height / 4));
    let inside = frame(
        pen,
        area,
        &menu.title,
        width,
        cells(menu.rows.len() + footer.len()),
    );
    let shown = usize::from(inside.height) - footer.len();
    let first = (menu.selected + 2)
        .saturating_sub(shown)
        .min(menu.rows.len() - shown);
    more_marks(pen, inside, first > 0, first + shown < menu.rows.len());
    for (y, (position, row)) in
        (inside.y..).zip(menu.rows.iter().enumerate().skip(first).take(shown))
    {
        let line = strip(inside.x, y, inside.width);
        let mark = if position == menu.selected {
            "▶ "
        } else if row.current {
            "● "
        } else {
            "  "
        };
        let style = if row.pick.is_none() {
            theme::TRAIL
        } else if row.current {
            theme::STRONG
        } else {
            theme::PLAIN
        };
        pen.place(
            line,
            Align::Left,
            &format!("{mark}{}", texts[position]),
            style,
        );
        if position == menu.selected {
            pen.restyle(line, theme::CURSOR);
        }
        if row.pick.is_some() {
            pen.clickable(line, Clickable::MenuRow(position));
        }
    }
    for (y, line) in (inside.y + cells(shown)..).zip(&footer) {
        pen.put(inside.x, y, line, theme::PLAIN);
    }
}
