//! Writing the worked solution, or the plan, from the screen.

use std::io::Write;
use std::path::Path;

use super::editing::sentence;
use super::files::path_of;
use crate::base::lang::{Phrase, phrase, say};
use crate::explain::Voice;
use crate::formats::disk;
use crate::formats::export::{ExportError, PlanFormat, is_foreign_workbook, write_plan};
use crate::report::worked::{self, WorkedFormat};
use crate::tui::app::Tone;
use crate::tui::dialog::{Ask, Dialog, Purpose};
use crate::tui::{App, write_cast};

#[derive(Clone, Copy)]
enum Export {
    Worked(WorkedFormat),
    Cast,
    Plan(PlanFormat),
}

fn export_for(path: &Path) -> Result<Export, Phrase> {
    Ok(
        match path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase()
            .as_str()
        {
            "html" | "htm" => Export::Worked(WorkedFormat::Html),
            "md" => Export::Worked(WorkedFormat::Markdown),
            "tex" => Export::Worked(WorkedFormat::Latex),
            "cast" => Export::Cast,
            "csv" => Export::Plan(PlanFormat::Csv),
            "xlsx" => Export::Plan(PlanFormat::Xlsx),
            _ => {
                return Err(phrase!(
                    "no format has that ending",
                    "ningún formato termina así"
                ));
            }
        },
    )
}

impl App {
    pub(super) fn ask_for_export(&mut self) {
        self.dialog = Dialog::prompt(Purpose::Export, self.file.suggestion("html"));
    }

    pub(super) fn export_as(&mut self, typed: &str) -> Result<(), Phrase> {
        let path = path_of(typed, "html")?;
        match export_for(&path)? {
            _ if self.file.is_at(&path) => {
                return Err(phrase!(
                    "that is the problem's own file",
                    "ese es el archivo del problema"
                ));
            }
            Export::Worked(_) => worked::check_size(self.tableau())?,
            Export::Plan(_)
                if self
                    .solved
                    .as_ref()
                    .is_none_or(|solved| solved.best().is_none()) =>
            {
                return Err(phrase!(
                    "there is no optimal plan on screen; press Esc, then G",
                    "no hay un plan óptimo en pantalla; pulsa Esc, y luego G"
                ));
            }
            Export::Plan(_) | Export::Cast => {}
        }
        if is_foreign_workbook(&path) {
            self.dialog = Some(Dialog::Ask(Ask::OverwriteWorkbook(path)));
        } else if path.exists() {
            self.dialog = Some(Dialog::Ask(Ask::OverwriteExport(path)));
        } else {
            self.export_at(&path);
        }
        Ok(())
    }

    pub(super) fn export_at(&mut self, path: &Path) {
        let (lang, name) = (self.lang(), path.display());
        let cause = match disk::write_atomically(path, |out| self.write_export(out, path)) {
            Ok(notice) => {
                let notice = notice.map_or_else(String::new, |notice| sentence(notice.get(lang)));
                return self.tell(
                    Tone::Good,
                    say!(lang, "Wrote {name}. {notice}", "Escrito {name}. {notice}"),
                );
            }
            Err(ExportError::Io(error)) => self.write_failure(&error),
            Err(ExportError::Unsupported(reason)) => reason.get(lang).to_owned(),
        };
        self.tell(
            Tone::Bad,
            say!(
                lang,
                "{name} was not written: {cause}.",
                "No se escribió {name}: {cause}."
            ),
        );
    }

    fn write_export(
        &self,
        out: &mut dyn Write,
        path: &Path,
    ) -> Result<Option<Phrase>, ExportError> {
        // A file keeps its letters, whatever this terminal can show.
        let (timeline, voice) = (
            &self.timeline,
            Voice {
                ascii: false,
                ..self.settings.voice
            },
        );
        match export_for(path).map_err(ExportError::Unsupported)? {
            Export::Worked(format) => {
                return Ok(worked::write(out, timeline, format, true, voice)?);
            }
            Export::Cast => write_cast(out, timeline.clone(), voice, self.show_map)?,
            Export::Plan(format) => write_plan(self.tableau(), &timeline.here().plan, format, out)?,
        }
        Ok(None)
    }
}
