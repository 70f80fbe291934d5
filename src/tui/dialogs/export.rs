//! Writing the worked solution, or the plan, from the screen.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::paths::{ask_to_overwrite, path_of, write_failure};
use crate::base::lang::{Phrase, phrase, say};
use crate::explain::Voice;
use crate::formats::disk;
use crate::formats::export::{ExportError, PlanFormat, is_foreign_workbook, write_plan};
use crate::report::worked::{self, WorkedFormat};
use crate::tui::cast::{CastView, write_cast_of};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::session::{Session, Tone, sentence};

/// An asciicast will show `view`.
pub(crate) fn begin(session: &Session, view: CastView) -> Next {
    Next::from(Prompt {
        field: ExportName { view },
        label: say!(session.lang(), screen_prompt_export),
        guidance: say!(session.lang(), screen_guide_export),
        line: LineEditor::offering(session.file.suggestion("html")),
    })
}

struct ExportName {
    view: CastView,
}

#[derive(Clone, Copy)]
enum Export {
    Worked(WorkedFormat),
    Cast(CastView),
    Plan(PlanFormat),
}

impl ExportName {
    fn export_for(&self, path: &Path) -> Result<Export, Phrase> {
        let ending = path.extension().unwrap_or_default().to_string_lossy();
        Ok(match ending.to_lowercase().as_str() {
            "html" | "htm" => Export::Worked(WorkedFormat::Html),
            "md" => Export::Worked(WorkedFormat::Markdown),
            "tex" => Export::Worked(WorkedFormat::Latex),
            "cast" => Export::Cast(self.view),
            "csv" => Export::Plan(PlanFormat::Csv),
            "xlsx" => Export::Plan(PlanFormat::Xlsx),
            _ => return Err(phrase!(screen_unknown_ending)),
        })
    }
}

impl Field for ExportName {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let path = path_of(line.text(), "html")?;
        let export = self.export_for(&path)?;
        if session.file.is_at(&path) {
            return Err(phrase!(screen_own_file));
        }
        let has_plan = session.solved().is_some() && !session.has_no_plan();
        match export {
            Export::Worked(_) => worked::check_size(session.tableau())?,
            Export::Plan(_) if !has_plan => return Err(phrase!(screen_no_plan_to_export)),
            Export::Plan(_) | Export::Cast(_) => {}
        }
        Ok(export.save_unless_taken(path, session))
    }
}

impl Export {
    fn save_unless_taken(self, path: PathBuf, session: &mut Session) -> Next {
        let text = if is_foreign_workbook(&path) {
            say!(
                session.lang(),
                screen_ask_overwrite_workbook,
                path = path.display()
            )
        } else if path.exists() {
            say!(session.lang(), screen_ask_overwrite, path = path.display())
        } else {
            return self.save_at(&path, session);
        };
        ask_to_overwrite(text, move |session| self.save_at(&path, session))
    }

    fn save_at(self, path: &Path, session: &mut Session) -> Next {
        let lang = session.lang();
        let name = path.display();
        match disk::write_atomically(path, |out| self.write(session, out)) {
            Ok(notice) => {
                let notice = sentence(notice.unwrap_or_default().get(lang));
                session.tell(Tone::Good, say!(lang, screen_exported, name, notice));
            }
            Err(error) => {
                let cause = match error {
                    ExportError::Io(error) => write_failure(&error, lang),
                    ExportError::Unsupported(reason) => reason.get(lang).to_owned(),
                };
                session.tell(Tone::Bad, say!(lang, screen_not_exported, name, cause));
            }
        }
        Next::Done
    }

    /// Returns a notice about the file, if there is one.
    fn write(self, session: &Session, out: &mut dyn Write) -> Result<Option<Phrase>, ExportError> {
        let timeline = session.timeline();
        // A file keeps its letters, whatever this terminal can show.
        let voice = Voice {
            ascii: false,
            ..session.settings.voice
        };
        match self {
            Export::Worked(format) => {
                return Ok(worked::write(out, timeline, format, true, voice)?);
            }
            Export::Cast(view) => write_cast_of(view, out, timeline.clone(), voice)?,
            Export::Plan(format) => {
                write_plan(session.tableau(), &timeline.here().plan, format, out)?
            }
        }
        Ok(None)
    }
}
