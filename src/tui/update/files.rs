//! Saving, opening, and changes that come from outside.

use std::io;
use std::path::{Path, PathBuf};

use super::editing::sentence;
use crate::base::lang::{Phrase, phrase, say};
use crate::base::progress::Progress;
use crate::formats::{self, ReadOptions};
use crate::start::StartRule;
use crate::stepper::Timeline;
use crate::tui::app::{Request, Tone, solver_for};
use crate::tui::dialog::{After, Ask, Dialog, Ending, Purpose};
use crate::tui::open_file::{FIRST_SIZE, Home, OpenFile, Outside};
use crate::tui::recovery::Recovered;
use crate::tui::{App, Settings, Source};

/// A typed name as a path: `~/` is the home folder, and `extension` is added if there is none.
pub(super) fn path_of(typed: &str, extension: &str) -> Result<PathBuf, Phrase> {
    let typed = typed.trim();
    let path = typed
        .strip_prefix("~/")
        .zip(dirs::home_dir())
        .map_or_else(|| typed.into(), |(rest, home)| home.join(rest));
    if typed.is_empty() || path.is_dir() {
        return Err(phrase!(
            "type a name for the file",
            "escribe un nombre para el archivo"
        ));
    }
    Ok(if path.extension().is_none() {
        path.with_extension(extension)
    } else {
        path
    })
}

impl App {
    /// The first things that happen to a problem just opened.
    pub(in crate::tui) fn welcome(&mut self, remarks: Vec<String>) {
        self.rewind(self.settings.practice);
        if !remarks.is_empty() {
            self.tell(
                Tone::Plain,
                remarks
                    .iter()
                    .map(|remark| sentence(remark))
                    .collect::<Vec<_>>()
                    .join(" "),
            );
        }
        match self.file.recovery.find() {
            Some(recovered) => self.dialog = Some(Dialog::Ask(Ask::Recover(recovered))),
            None => self.ask_for_size_if_new(),
        }
        if self.settings.play {
            self.toggle_play();
        }
        (self.settings.play, self.settings.practice) = (false, false);
    }

    pub(super) fn ask_for_size_if_new(&mut self) {
        if std::mem::take(&mut self.file.is_new) {
            self.dialog = Dialog::prompt(
                Purpose::Size,
                format!("{}x{}", FIRST_SIZE.rows, FIRST_SIZE.cols),
            );
        }
    }

    pub(super) fn recover(&mut self, recovered: Recovered) {
        let outcome = self.file.document.replace_text(recovered.text.clone());
        if outcome.is_ok() {
            // If the file has changed since, saving over it must ask.
            self.file.base = recovered.base;
        }
        self.replaced(
            say!(
                self.lang(),
                "Your edits are back, not yet saved.",
                "Tus cambios han vuelto, aún sin guardar."
            ),
            outcome,
        );
        if self.file.recovery.path().is_some() || !self.file.is_modified() {
            recovered.discard();
        }
    }

    /// Does `after`, once nothing unsaved is in its way.
    pub(super) fn leave_for(&mut self, after: After) {
        let needs_file = matches!(after, After::Editor)
            && !matches!(&self.file.home, Home::Toml(path) if path.exists());
        if self.file.is_modified() || needs_file {
            self.dialog = Some(Dialog::Ask(Ask::Unsaved(after)));
        } else {
            self.proceed(after);
        }
    }

    pub(super) fn proceed(&mut self, after: After) {
        let source = match after {
            After::Stay => return,
            After::Editor => {
                return self.request = self
                    .file
                    .home
                    .path()
                    .map(|path| Request::Editor(path.to_owned()));
            }
            After::Quit => {
                self.file.recovery.discard();
                return self.request = Some(Request::Quit);
            }
            After::New => Ok(Source::New(None)),
            After::OpenExample(example) => Ok(Source::Example(example)),
            After::OpenFile(path) => {
                let options = ReadOptions::default();
                match formats::read_file(&path, &options, &Progress::default()) {
                    Ok(loaded) => Ok(Source::File {
                        path,
                        loaded: Box::new(loaded),
                        options,
                    }),
                    Err(fault) => Err(format!("{}: {}", path.display(), fault.brief(self.lang()))),
                }
            }
        };
        if let Err(cause) = source.and_then(|source| self.open(source)) {
            self.tell(Tone::Bad, cause);
        }
    }

    fn open(&mut self, source: Source) -> Result<(), String> {
        let mut settings = Settings {
            practice: self.lesson.is_some() && !matches!(source, Source::New(_)),
            ..self.settings.clone()
        };
        if settings.method.start == StartRule::Given {
            settings.method.start = StartRule::default();
        }
        let (file, remarks) = OpenFile::new(source, &settings).map_err(|cause| sentence(&cause))?;
        let solver = solver_for(file.document.problem(), settings.method, settings.voice)?;
        self.file.recovery.discard();
        let (waiting, pace) = (std::mem::take(&mut self.waiting), self.demo.pace);
        *self = App {
            waiting,
            ..App::showing(file, Timeline::new(solver), settings)
        };
        self.demo.pace = pace;
        self.welcome(remarks);
        Ok(())
    }

    pub(super) fn save(&mut self, after: After) {
        match self.file.home.clone() {
            Home::Toml(path) => self.save_unless_taken(path, after),
            Home::Imported(_) | Home::Unnamed(_) => self.ask_for_name(after),
        }
    }

    pub(super) fn ask_for_name(&mut self, after: After) {
        self.dialog = Dialog::prompt(Purpose::SaveAs(after), self.file.suggestion("toml"));
    }

    pub(super) fn save_as(&mut self, typed: &str, after: After) -> Result<(), Phrase> {
        let path = path_of(typed, "toml")?;
        let is_original = matches!(self.file.home, Home::Imported(_)) && self.file.is_at(&path);
        if is_original
            || !path
                .extension()
                .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
        {
            return Err(phrase!(
                "problems are saved as TOML, beside any original; end the name in .toml",
                "los problemas se guardan en TOML, junto al original si lo hay; termina el nombre en .toml"
            ));
        }
        self.save_unless_taken(path, after);
        Ok(())
    }

    fn save_unless_taken(&mut self, path: PathBuf, after: After) {
        if self.file.would_overwrite(&path) {
            self.dialog = Some(Dialog::Ask(Ask::Overwrite(path, after)));
        } else {
            self.save_at(&path, after);
        }
    }

    pub(super) fn save_at(&mut self, path: &Path, after: After) {
        let (lang, name) = (self.lang(), path.display());
        match self.file.save(path, &self.settings) {
            Ok(()) => {
                self.tell(Tone::Good, say!(lang, "Saved {name}.", "Guardado {name}."));
                self.proceed(after);
            }
            Err(error) => {
                let cause = self.write_failure(&error);
                let text = say!(
                    lang,
                    "{name} was not saved: {cause}. Your edits are still here, and W saves them under another name.",
                    "No se guardó {name}: {cause}. Tus cambios siguen aquí, y W los guarda con otro nombre."
                );
                self.tell(Tone::Bad, text);
            }
        }
    }

    pub(super) fn write_failure(&self, error: &io::Error) -> String {
        match error.kind() {
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
                say!(self.lang(), "it is read-only", "es de solo lectura")
            }
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
                say!(self.lang(), "the disk is full", "el disco está lleno")
            }
            io::ErrorKind::NotFound => say!(
                self.lang(),
                "there is no such folder",
                "no existe esa carpeta"
            ),
            _ => error.to_string(),
        }
    }

    /// Looks for a change made from outside. Returns whether the screen may have changed.
    pub(in crate::tui) fn watch_file(&mut self) -> bool {
        if matches!(self.dialog, Some(Dialog::Ask(_))) {
            return false;
        }
        let broken = self.file.broken.clone();
        let Some(outside) = self.file.look() else {
            return broken != self.file.broken;
        };
        // A prompt's figure may have moved, or gone.
        let typing = matches!(&self.dialog, Some(Dialog::Prompt(prompt)) if !prompt.fresh);
        if self.file.is_modified() || typing {
            self.work = None;
            self.dialog = Some(Dialog::Ask(Ask::Reload(Box::new(outside))));
        } else {
            self.dialog = self
                .dialog
                .take()
                .filter(|dialog| matches!(dialog, Dialog::Help { .. }));
            self.end_round_for(Ending::Reload(Box::new(outside)));
            self.carry_on();
        }
        true
    }

    pub(super) fn reload(&mut self, outside: Outside) {
        let outcome = self.file.take(outside);
        self.replaced(
            say!(
                self.lang(),
                "The file changed on disk.",
                "El archivo ha cambiado en el disco."
            ),
            outcome,
        );
    }

    /// The program is being ended from outside: keeps even a figure that is typed but not yet accepted.
    pub(in crate::tui) fn rescue(&mut self) -> Option<String> {
        if let Some(Dialog::Prompt(prompt)) = self.dialog.take()
            && !prompt.fresh
            && matches!(
                prompt.purpose,
                Purpose::Figure(_) | Purpose::Fill(_) | Purpose::Name(_) | Purpose::Title
            )
        {
            self.accept(prompt);
        }
        let copy = self.file.recovery.path()?.display();
        Some(say!(
            self.lang(),
            "your unsaved edits are in {copy}; the next start offers them back",
            "tus cambios sin guardar están en {copy}; el próximo arranque los ofrecerá"
        ))
    }
}
