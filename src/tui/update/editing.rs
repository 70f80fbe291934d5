//! Changing the problem at the cursor, and solving it again.

use super::changes::changed_figures;
use crate::base::lang::{Phrase, counted, phrase, say};
use crate::base::progress::Progress;
use crate::engine;
use crate::explain::Narrator;
use crate::formats::toml::{Edit, Target};
use crate::formats::{self, Diagnostic, ReadOptions, parse_pasted, parse_typed};
use crate::model::{Cell, Figure, Line, Objective, Role, Side, Sides, Tableau};
use crate::start::StartRule;
use crate::stepper::{MAX_STEPPED_CELLS, Timeline};
use crate::tui::App;
use crate::tui::app::{Tone, solver_for};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::dialog::{Ask, Dialog, Purpose};
use crate::tui::moves::{MoveHistory, same_figures};
use crate::tui::open_file::{blank, document_of};
use crate::tui::recovery::fingerprint;
use crate::tui::work::Work;

fn too_large() -> Phrase {
    phrase!(
        "that is past the 250,000 cells that can be stepped through",
        "eso supera las 250.000 casillas que se pueden recorrer"
    )
}

/// `text` as a sentence of its own.
pub(super) fn sentence(text: &str) -> String {
    let mut letters = text.chars();
    let stop = if text.ends_with(['.', '?']) { "" } else { "." };
    letters.next().map_or_else(String::new, |first| {
        format!("{}{}{stop}", first.to_uppercase(), letters.as_str())
    })
}

impl App {
    /// Shows why something could not be done. `cause` is worded as errors are, in lower case.
    pub(super) fn refuse(&mut self, cause: &str) {
        self.tell(Tone::Bad, sentence(cause));
    }

    /// The figure of the problem that stands at `cursor`.
    fn target_at(&self, cursor: Cursor) -> Option<Target> {
        let tableau = self.tableau();
        match cursor {
            Cursor::Cell(cell) if self.problem().size().holds(cell) => Some(Target::Cost(cell)),
            Cursor::Cell(cell) => {
                let dummy = tableau
                    .dummy()
                    .filter(|&dummy| cell.line(dummy.side) == dummy)?;
                let line = cell.line(dummy.side.other());
                tableau
                    .place_of(line)
                    .filter(|_| tableau.own_amount(line) > 0 || self.problem().network.is_none())
                    .map(Target::SlackCost)
            }
            Cursor::Amount(line) => tableau.place_of(line).map(Target::Amount),
            _ => None,
        }
    }

    fn written(&self, target: Target) -> String {
        let problem = self.problem();
        match target {
            Target::Cost(cell) => problem.show_written(problem.routes.cost(cell)),
            Target::Amount(line) => problem.show_amount(problem.amount(line)),
            Target::SlackCost(line) => problem.show_written(problem.slack_cost(line)),
        }
        .to_string()
    }

    pub(super) fn begin_edit(&mut self, cursor: Cursor) {
        let (problem, target) = (self.problem(), self.target_at(cursor));
        self.dialog = match (cursor, target) {
            (_, Some(target)) => Dialog::prompt(Purpose::Figure(target), self.written(target)),
            (Cursor::Title, _) => {
                Dialog::prompt(Purpose::Title, problem.title.clone().unwrap_or_default())
            }
            (Cursor::Name(line), _) if self.tableau().role(line) != Role::Dummy => self
                .tableau()
                .place_of(line)
                .and_then(|line| Dialog::prompt(Purpose::Name(line), problem.name(line))),
            (Cursor::Objective, _) => {
                let other = if problem.objective == Objective::Min {
                    Objective::Max
                } else {
                    Objective::Min
                };
                return self.edit_or_refuse(&Edit::Objective(other));
            }
            _ => {
                return self.decline(
                    "Phase A works this out; it is not in the problem.",
                    "Esto lo calcula la fase A; no está en el problema.",
                );
            }
        };
        (self.show_map, self.viewport.follow) = (false, Follow::Cursor);
    }

    fn edit_or_refuse(&mut self, edit: &Edit) {
        if let Err(cause) = self.edit(edit) {
            self.refuse(cause.get(self.lang()));
        }
    }

    pub(super) fn edit(&mut self, edit: &Edit) -> Result<(), Phrase> {
        let notices = self
            .file
            .document
            .apply(edit)
            .map_err(|fault| fault.message)?;
        self.edited(String::new(), notices)
    }

    pub(super) fn set_figure(&mut self, target: Target, typed: &str) -> Result<(), Phrase> {
        match parse_typed(typed)? {
            Figure::Decimal { rounded: true, .. } => Err(phrase!(
                "a figure with decimals keeps 15 significant digits; type fewer",
                "una cifra con decimales admite 15 dígitos significativos; escribe menos"
            )),
            // A slip of the finger must not forbid a route.
            Figure::Forbidden
                if typed.trim().chars().count() == 1 && !typed.trim().eq_ignore_ascii_case("m") =>
            {
                Err(phrase!(
                    "type a number, or M for no route",
                    "escribe un número, o M si no hay ruta"
                ))
            }
            figure => self.edit(&Edit::Figures(vec![(target, figure)])),
        }
    }

    /// The document has changed: solves it again, keeps the place, and says how the best total moved.
    pub(super) fn edited(&mut self, what: String, notices: Vec<Diagnostic>) -> Result<(), Phrase> {
        if self.file.document.problem().size().area() > MAX_STEPPED_CELLS {
            self.file.document.undo();
            return Err(too_large());
        }
        let (lang, voice, problem) = (
            self.lang(),
            self.settings.voice,
            self.file.document.problem().clone(),
        );
        let mut sentences = vec![what];
        let solver = solver_for(&problem, self.settings.method, voice).or_else(|cause| {
            sentences.push(sentence(&cause));
            self.settings.method.start = StartRule::default();
            self.moves.forget();
            solver_for(&problem, self.settings.method, voice)
        });
        let solver = solver.map_err(|_| too_large())?;
        let only_words = same_figures(self.tableau(), solver.tableau());
        let restarts_round = self.lesson.is_some() && !only_words;
        let version = fingerprint(self.file.document.text().as_bytes());
        let (timeline, dropped) = if restarts_round {
            self.moves = MoveHistory::new(version);
            (Timeline::new(solver), Vec::new())
        } else {
            self.moves.carry(&self.timeline, solver, version)
        };
        let old = std::mem::replace(&mut self.timeline, timeline);

        let [before, after] =
            [&old, &self.timeline].map(|timeline| self.best_total(timeline.solver().tableau()));
        sentences.insert(
            1,
            match before == after {
                true => say!(
                    lang,
                    "Best total: still {after}.",
                    "Mejor total: sigue en {after}."
                ),
                false => say!(
                    lang,
                    "Best total: {before} → {after}.",
                    "Mejor total: {before} → {after}."
                ),
            },
        );
        sentences.extend(notices.iter().map(|notice| sentence(&notice.brief(lang))));
        if let Err(error) = self.file.protect() {
            sentences.push(say!(
                lang,
                "No recovery copy could be kept ({error}), so save soon.",
                "No se pudo guardar una copia de rescate ({error}): guarda pronto."
            ));
        }
        self.tell(Tone::Good, sentences.join(" ").trim_start().to_owned());

        self.report_dropped(&dropped);

        if restarts_round {
            self.rewind(true);
            return Ok(());
        }
        if self.lesson.is_some() {
            // The open question is about this very position, so nothing may be drawn on the way to it.
            self.timeline.seek(old.taken());
            self.arrive();
            return Ok(());
        }
        let (old_start, new_start) = (
            old.solver().start_length(),
            self.timeline.solver().start_length(),
        );
        let at_optimum = old.next().is_none() || matches!(self.work, Some(Work::Seek(usize::MAX)));
        self.work = Some(Work::Seek(match old.taken().checked_sub(old_start) {
            _ if at_optimum => usize::MAX,
            Some(pivots) => new_start + pivots,
            None => old.taken().min(new_start),
        }));
        self.viewport.follow = Follow::Cursor;
        self.arrive();
        Ok(())
    }

    fn best_total(&self, tableau: &Tableau) -> String {
        let total = tableau.total(&engine::solve(tableau).plan);
        if total.holds_m() {
            say!(self.lang(), "no plan", "sin plan")
        } else {
            tableau.show_total(total).to_string()
        }
    }

    /// Shows the outcome of a change of the whole text.
    pub(super) fn replaced(&mut self, what: String, outcome: Result<Vec<Diagnostic>, Diagnostic>) {
        let tableau = Tableau::new(self.file.document.problem().clone());
        let changes = changed_figures(
            self.problem(),
            &Narrator::new(&tableau, self.settings.voice),
        );
        let what = format!("{what} {changes}").trim_end().to_owned();
        if let Err(cause) = outcome
            .map_err(|fault| fault.message)
            .and_then(|notices| self.edited(what, notices))
        {
            self.refuse(cause.get(self.lang()));
        }
    }

    pub(super) fn travel(&mut self, forwards: bool) {
        let (lang, document) = (self.lang(), &mut self.file.document);
        match (
            forwards,
            if forwards {
                document.redo()
            } else {
                document.undo()
            },
        ) {
            (false, true) => self.replaced(say!(lang, "Undone.", "Deshecho."), Ok(Vec::new())),
            (true, true) => self.replaced(say!(lang, "Redone.", "Rehecho."), Ok(Vec::new())),
            (false, false) => self.decline(
                "There is no edit to undo. b steps back.",
                "No hay cambios que deshacer. b da un paso atrás.",
            ),
            (true, false) => {
                self.decline("There is no edit to redo.", "No hay cambios que rehacer.")
            }
        }
    }

    pub(super) fn ask_which_line(&mut self, adding: bool) {
        let size = self.problem().size();
        let place = |side| {
            self.cursor
                .line(side)
                .and_then(|line| self.tableau().place_of(line))
        };
        let lines = Sides::from_fn(|side| place(side).unwrap_or(Line::new(side, size[side] - 1)));
        self.dialog = Some(Dialog::Ask(if adding {
            Ask::Add(lines)
        } else {
            Ask::Delete(lines)
        }));
    }

    pub(super) fn add_after(&mut self, line: Line) {
        let mut size = self.problem().size();
        size[line.side] += 1;
        if size.area() > MAX_STEPPED_CELLS {
            return self.refuse(too_large().get(self.lang()));
        }
        let advice = match self.problem().network {
            None => say!(
                self.lang(),
                "The new costs are all 0 until you set them.",
                "Los costes nuevos son 0 hasta que los cambies."
            ),
            Some(_) => say!(
                self.lang(),
                "The new place has no routes until you give its cells costs.",
                "El lugar nuevo no tiene rutas hasta que des coste a sus casillas."
            ),
        };
        // The only new notice would be that the place is not connected yet.
        let added = self.file.document.apply(&Edit::InsertAfter(line));
        self.replaced(advice, added.map(|_| Vec::new()));
        if self.problem().network.is_none() {
            self.cursor = Cursor::Cell(Line::new(line.side, line.index + 1).cell(0));
            self.keep_cursor_inside();
        }
    }

    pub(super) fn delete(&mut self, line: Line) {
        self.edit_or_refuse(&Edit::Delete(line));
    }

    /// Puts a block of cells at the cursor. It may reach into the supplies and the demands.
    pub(super) fn paste_block(&mut self, text: &str) -> Result<(), Phrase> {
        let size = self.problem().size();
        let corner = match self.cursor {
            Cursor::Cell(cell) if size.holds(cell) => cell,
            Cursor::Amount(line) if line.index < size[line.side] => {
                line.cell(size[line.side.other()])
            }
            Cursor::Objective | Cursor::Title => return self.paste_problem(text),
            _ => {
                return Err(phrase!(
                    "paste on a cost, a supply or a demand",
                    "pega sobre un coste, una oferta o una demanda"
                ));
            }
        };
        let (block, mut figures) = (parse_pasted(text)?, Vec::new());
        for (row, figures_of_row) in (corner.row..).zip(&block) {
            for (col, &figure) in (corner.col..).zip(figures_of_row) {
                figures.extend(match (row.cmp(&size.rows), col.cmp(&size.cols)) {
                    (rows, cols) if rows.is_gt() || cols.is_gt() => {
                        let (rows, cols) = (block.len(), block.iter().map(Vec::len).max().unwrap_or(0));
                        return Err(phrase!(
                            "a block of {rows}×{cols} does not fit here; add rows or columns with +, or paste a whole table on the top left corner",
                            "un bloque de {rows}×{cols} no cabe aquí; añade filas o columnas con +, o pega una tabla entera en la esquina superior izquierda"
                        ));
                    }
                    (rows, cols) if rows.is_eq() && cols.is_eq() => None,
                    (rows, _) if rows.is_eq() => Some((Target::Amount(Line::col(col)), figure)),
                    (_, cols) if cols.is_eq() => Some((Target::Amount(Line::row(row)), figure)),
                    _ => Some((Target::Cost(Cell::new(row, col)), figure)),
                });
            }
        }
        let pasted = counted(
            self.lang(),
            figures.len(),
            ["figure pasted.", "figures pasted."],
            ["cifra pegada.", "cifras pegadas."],
        );
        let notices = self
            .file
            .document
            .apply(&Edit::Figures(figures))
            .map_err(|fault| fault.message)?;
        self.edited(pasted, notices)
    }

    /// Takes a whole table, in any layout that a file may have, in place of the problem.
    pub(super) fn paste_problem(&mut self, text: &str) -> Result<(), Phrase> {
        let loaded = formats::read_bytes(
            text.as_bytes(),
            "",
            &ReadOptions::default(),
            &Progress::default(),
        );
        let loaded = loaded.map_err(|fault| Phrase::new(|lang| fault.brief(lang)))?;
        let understood = loaded
            .remarks(self.lang())
            .iter()
            .map(|remark| sentence(remark))
            .collect::<Vec<_>>()
            .join(" ");
        let text = document_of(loaded)
            .map_err(|_| too_large())?
            .text()
            .to_owned();
        let notices = self
            .file
            .document
            .replace_text(text)
            .map_err(|fault| fault.message)?;
        self.edited(understood, notices)
    }

    /// Gives a new problem its size, and asks for its first figure.
    pub(super) fn set_size(&mut self, typed: &str) -> Result<(), Phrase> {
        let size = Sides::parse(typed).ok_or_else(|| {
            phrase!(
                "type two numbers, like 3x4",
                "escribe dos números, como 3x4"
            )
        })?;
        if size.area() > MAX_STEPPED_CELLS {
            return Err(too_large());
        }
        let notices = self
            .file
            .document
            .replace_text(blank(size))
            .map_err(|fault| fault.message)?;
        self.edited(String::new(), notices)?;
        self.fill_from(None, 1);
        Ok(())
    }

    /// Asks for the figure `by` places from `present` in reading order: each row with its supply, then the demands.
    pub(super) fn fill_from(&mut self, present: Option<Target>, by: isize) {
        let size = self.problem().size();
        let with_amounts = Sides::from_fn(|side| size[side] + 1);
        let at = match present {
            Some(Target::Cost(cell)) => Some(cell),
            Some(Target::Amount(line)) => Some(line.cell(size[line.side.other()])),
            _ => None,
        };
        let position = at.map_or(0, |cell| {
            (cell.row * with_amounts.cols + cell.col).saturating_add_signed(by)
        });
        let cell = Cell::new(position / with_amounts.cols, position % with_amounts.cols);
        if position + 1 >= with_amounts.area() {
            self.cursor = Cursor::default();
            self.seek(0);
            return self.tell(
                Tone::Good,
                say!(
                    self.lang(),
                    "That is all of it. Space takes the first step, and w saves.",
                    "Eso es todo. Espacio da el primer paso, y w guarda."
                ),
            );
        }
        let beyond = Side::BOTH
            .into_iter()
            .find(|&side| cell.line(side).index == size[side]);
        self.cursor = beyond.map_or(Cursor::Cell(cell), |side| {
            Cursor::Amount(cell.line(side.other()))
        });
        self.dialog = self
            .target_at(self.cursor)
            .and_then(|target| Dialog::prompt(Purpose::Fill(target), self.written(target)));
        (self.message, self.viewport.follow) = (None, Follow::Cursor);
    }
}
