//! Writing the worked solution, or the plan, from the screen.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::paths::{ask_to_overwrite, path_of, write_failure};
use crate::base::lang::{Phrase, phrase, say};
use crate::explain::Voice;
use crate::formats::disk;
use crate::formats::export::{ExportError, PlanFormat, is_foreign_workbook, write_plan};
use crate::report::worked::{self, Chapter, Contents, WorkedFormat};
use crate::tui::cast::{CastView, write_cast_of};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::session::{Session, Tone, sentence};

/// An asciicast will show `view`.
pub(crate) fn begin(session: &Session, view: CastView) -> Next {
    let (guidance, ending) = if session.has_steps() {
        (say!(session.lang(), screen_guide_export), "html")
    } else {
        (say!(session.lang(), screen_guide_export_plan), "csv")
    };
    Next::from(Prompt {
        field: ExportName { view, ending },
        label: say!(session.lang(), screen_prompt_export),
        guidance,
        line: LineEditor::offering(session.file.suggestion(ending)),
    })
}

struct ExportName {
    view: CastView,
    /// For a name that is typed without one.
    ending: &'static str,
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
        let path = path_of(line.text(), self.ending)?;
        let export = self.export_for(&path)?;
        if session.file.is_at(&path) {
            return Err(phrase!(screen_own_file));
        }
        match export {
            Export::Worked(_) | Export::Cast(_) if !session.has_steps() => {
                return Err(phrase!(screen_no_steps_to_export));
            }
            Export::Plan(_) if session.has_no_plan() => {
                return Err(phrase!(screen_no_plan_exists_to_export));
            }
            Export::Worked(_) => worked::check_size(session.tableau())?,
            Export::Plan(_) if session.solved().is_none() => {
                return Err(phrase!(screen_no_plan_to_export));
            }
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
        // A file keeps its letters, whatever this terminal can show.
        let voice = Voice {
            ascii: false,
            ..session.settings.voice
        };
        match (self, session.timeline()) {
            (Export::Plan(format), _) => {
                write_plan(session.tableau(), session.plan(), format, out)?
            }
            (_, None) => return Err(ExportError::Unsupported(phrase!(screen_no_steps_to_export))),
            (Export::Worked(format), Some(timeline)) => {
                let chapter = Chapter {
                    timeline: timeline.clone(),
                    file: None,
                };
                let notice = worked::write(out, &[chapter], format, Contents::Solution, voice)?;
                return Ok(notice);
            }
            (Export::Cast(view), Some(timeline)) => {
                write_cast_of(view, out, timeline.clone(), voice)?
            }
        }
        Ok(None)
    }
}
