//! The bottom line: the keys that matter now.

use ratatui::layout::Rect;

use super::pen::Pen;
use super::theme;
use crate::analysis::practice::Question;
use crate::base::lang::Lang;
use crate::tui::App;
use crate::tui::dialog::{After, Ask, Dialog, Purpose};
use crate::tui::keymap::Intent;

/// A key and what it does.
type Hint = (String, String);

/// From `[key, word]` in English and in Spanish.
fn hints(lang: Lang, pairs: &[[[&str; 2]; 2]]) -> Vec<Hint> {
    let hint = |[english, spanish]: &[[&str; 2]; 2]| {
        (
            lang.pick(english[0], spanish[0]).into(),
            lang.pick(english[1], spanish[1]).into(),
        )
    };
    pairs.iter().map(hint).collect()
}

const CANCEL: [[&str; 2]; 2] = [["Esc", "cancel"], ["Esc", "cancelar"]];
const CLOSE: [[&str; 2]; 2] = [["Esc", "close"], ["Esc", "cerrar"]];

fn dialog_hints(dialog: &Dialog, lang: Lang) -> Vec<Hint> {
    let yes = |english, spanish| [["y", english], ["s", spanish]];
    let no = |english, spanish| [["n", english], ["n", spanish]];
    let pairs = match dialog {
        Dialog::Prompt(prompt) if matches!(prompt.purpose, Purpose::Fill(_)) => {
            vec![
                [["Enter", "next"], ["Enter", "siguiente"]],
                [["↑", "previous"], ["↑", "anterior"]],
                [["Esc", "stop"], ["Esc", "terminar"]],
            ]
        }
        Dialog::Prompt(_) => vec![[["Enter", "accept"], ["Enter", "aceptar"]], CANCEL],
        Dialog::Ask(Ask::Unsaved(After::Editor)) => vec![yes("save", "guardar"), CANCEL],
        Dialog::Ask(Ask::Unsaved(_)) => {
            vec![
                yes("save", "guardar"),
                no("discard them", "descartarlos"),
                CANCEL,
            ]
        }
        Dialog::Ask(Ask::EndRound(_)) => vec![
            yes("end the round", "terminar la práctica"),
            no("keep practising", "seguir practicando"),
        ],
        Dialog::Ask(Ask::Overwrite(..) | Ask::OverwriteExport(_) | Ask::OverwriteWorkbook(_)) => {
            vec![yes("overwrite", "sobrescribir"), no("leave it", "dejarlo")]
        }
        Dialog::Ask(Ask::Reload(_)) => {
            vec![
                yes("load the file", "cargar el archivo"),
                no("keep mine", "seguir con lo mío"),
            ]
        }
        Dialog::Ask(Ask::Recover(_)) => vec![
            yes("recover", "recuperar"),
            no("discard them", "descartarlos"),
            [["Esc", "later"], ["Esc", "más tarde"]],
        ],
        Dialog::Ask(Ask::Add(_) | Ask::Delete(_)) => {
            vec![
                [["r", "row"], ["f", "fila"]],
                [["c", "column"], ["c", "columna"]],
                CANCEL,
            ]
        }
        Dialog::Menu(_) => {
            vec![
                [["↑↓", "select"], ["↑↓", "elegir"]],
                [["Enter", "go"], ["Enter", "ir"]],
                CLOSE,
            ]
        }
        Dialog::Help { .. } => vec![[["↑↓", "scroll"], ["↑↓", "desplazar"]], CLOSE],
    };
    hints(lang, &pairs)
}

fn practice_hints(question: Question, lang: Lang) -> Vec<Hint> {
    let answer = match question {
        Question::IsOptimal => vec![[["y", "yes"], ["s", "sí"]], [["n", "no"], ["n", "no"]]],
        _ => vec![[["Enter", "answer"], ["Enter", "responder"]]],
    };
    hints(
        lang,
        &[answer, vec![[["Space", "hint"], ["Espacio", "pista"]]]].concat(),
    )
}

/// In order of importance: the last ones are left out where the line is short.
fn usual_intents(app: &App) -> Vec<Intent> {
    let next = app.timeline.next();
    let when = |condition: bool, intents: &[Intent]| {
        if condition {
            intents.to_vec()
        } else {
            Vec::new()
        }
    };
    let has_other_plan = app
        .solved
        .as_ref()
        .is_some_and(|solved| solved.free_loop().is_some());
    [
        when(
            app.demo.due.is_some(),
            &[Intent::Play, Intent::Faster, Intent::Slower],
        ),
        when(next.is_some(), &[Intent::Step]),
        vec![Intent::Back],
        when(app.file.is_modified(), &[Intent::Save, Intent::Undo]),
        when(app.walk.is_some(), &[Intent::WalkLoop]),
        when(app.show_map, &[Intent::Map]),
        when(has_other_plan, &[Intent::AnotherOptimum]),
        when(next.is_none(), &[Intent::Ranges]),
        when(
            next.is_some_and(|step| step.broke_tie()),
            &[Intent::NextTie],
        ),
        when(next.is_some(), &[Intent::Last]),
        vec![Intent::Edit, Intent::Methods, Intent::Compare, Intent::Open],
        when(!app.show_map, &[Intent::Map]),
        when(next.is_some(), &[Intent::OwnMove]),
    ]
    .concat()
}

pub(super) fn draw(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let lang = app.lang();
    let hint = |intent: &Intent| match intent.hint(lang) {
        (key, _) if *intent == Intent::Map && app.show_map => {
            (key, lang.pick("tableau", "tabla").to_owned())
        }
        hint => hint,
    };
    let of = |intents: &[Intent]| intents.iter().map(hint).collect::<Vec<_>>();
    let (mut first, last) = match (
        &app.dialog,
        app.lesson
            .as_ref()
            .and_then(|lesson| lesson.practice.question),
    ) {
        (Some(dialog), _) => (dialog_hints(dialog, lang), Vec::new()),
        _ if app.work.is_some() => (
            hints(
                lang,
                &[[["Ctrl-C", "interrupt"], ["Ctrl-C", "interrumpir"]]],
            ),
            Vec::new(),
        ),
        (None, Some(question)) => (
            [
                practice_hints(question, lang),
                of(&[Intent::Practice, Intent::Methods]),
            ]
            .concat(),
            of(&[Intent::Help, Intent::Quit]),
        ),
        (None, None) => (of(&usual_intents(app)), of(&[Intent::Help, Intent::Quit])),
    };
    let length = |hints: &[Hint]| {
        hints
            .iter()
            .map(|(key, word)| pen.measure(key) + pen.measure(word) + 3)
            .sum::<u16>()
    };
    while length(&first) + length(&last) > area.width + 2 && first.len() > 1 {
        first.pop();
    }
    let mut x = area.x;
    for (key, word) in first.iter().chain(&last) {
        x = pen.put(x, area.y, key, theme::STRONG);
        x = pen.put(x + 1, area.y, word, theme::FAINT) + 2;
    }
}
