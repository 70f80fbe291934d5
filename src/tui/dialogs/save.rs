//! Saving, and leaving the problem once nothing unsaved is in the way.

use std::path::{Path, PathBuf};

use super::paths::{ask_to_overwrite, path_of, write_failure};
use super::round;
use crate::base::lang::{Phrase, label, phrase, say};
use crate::base::progress::Progress;
use crate::formats::examples::Example;
use crate::formats::{self, ReadOptions};
use crate::tui::keymap::{Intent, Letter};
use crate::tui::modal::{Ask, Field, LineEditor, Next, Prompt, Request};
use crate::tui::session::{Home, Session, Source, Tone};

/// What the user was about to do when the edits had to be saved first.
#[derive(Clone)]
pub(crate) enum After {
    Stay,
    Quit,
    Editor,
    New,
    OpenExample(&'static Example),
    OpenFile(PathBuf),
}

impl After {
    fn proceed(self, session: &mut Session) -> Next {
        match self {
            After::Stay => Next::Done,
            After::Quit => {
                session.file.recovery.discard();
                Next::Request(Request::Quit)
            }
            After::Editor => match session.file.home.path() {
                Some(path) => Next::Request(Request::Editor(path.to_owned())),
                None => Next::Done,
            },
            After::New => Next::Open(Source::New(None)),
            After::OpenExample(example) => Next::Open(Source::Example(example)),
            After::OpenFile(path) => read(path, session),
        }
    }
}

fn read(path: PathBuf, session: &mut Session) -> Next {
    let options = ReadOptions::default();
    match formats::read_file(&path, &options, &Progress::default()) {
        Ok(loaded) => Next::Open(Source::File {
            path,
            loaded: Box::new(loaded),
            options,
        }),
        Err(fault) => {
            let text = format!("{}: {}", path.display(), fault.brief(session.lang()));
            session.tell(Tone::Bad, text);
            Next::Done
        }
    }
}

/// Quits, or goes to another problem. It asks about a practice round first, and then about unsaved edits.
pub(crate) fn leave(session: &mut Session, after: After) -> Next {
    // `n` also answers a question, so it is easily pressed by mistake.
    let may_be_a_slip = matches!(after, After::New) && session.practice().is_some();
    if !session.has_round_to_lose() && !may_be_a_slip {
        return leave_saved(session, after);
    }
    let quits = matches!(after, After::Quit);
    let text = say!(session.lang(), screen_ask_end_round);
    let ask = round::ask(text, |session| leave_saved(session, after));
    if quits {
        ask.confirmed_by(Intent::Quit).into()
    } else {
        ask.into()
    }
}

fn leave_saved(session: &mut Session, after: After) -> Next {
    if !session.file.is_modified() {
        return after.proceed(session);
    }
    let text = match after {
        After::Quit => say!(session.lang(), screen_ask_save_and_quit),
        _ => say!(session.lang(), screen_ask_save_first),
    };
    ask_to_save(text, after.clone())
        .choice(Letter::No, label!(screen_bar_discard), |session| {
            after.proceed(session)
        })
        .into()
}

/// Hands the file to the user's editor, which can only work on what is saved.
pub(crate) fn open_editor(session: &mut Session) -> Next {
    let has_file = matches!(&session.file.home, Home::Toml(path) if path.exists());
    if has_file && !session.file.is_modified() {
        return After::Editor.proceed(session);
    }
    ask_to_save(
        say!(session.lang(), screen_ask_save_for_editor),
        After::Editor,
    )
    .choice(Letter::No, None, |_| Next::Done)
    .into()
}

fn ask_to_save(text: String, after: After) -> Ask {
    Ask::new(text)
        .choice(Letter::Yes, label!(screen_bar_save), |session| {
            save(session, after)
        })
        .escape(label!(screen_bar_cancel), |_| Next::Done)
        .confirmed_by(Intent::Save)
        .insisting()
}

pub(crate) fn save(session: &mut Session, after: After) -> Next {
    match session.file.home.clone() {
        Home::Toml(path) => save_unless_taken(session, path, after),
        Home::Imported(_) | Home::Unnamed(_) => save_as(session, after),
    }
}

pub(crate) fn save_as(session: &Session, after: After) -> Next {
    Next::from(Prompt {
        field: FileName { after },
        label: say!(session.lang(), screen_prompt_save_as),
        guidance: say!(session.lang(), screen_guide_save_as),
        line: LineEditor::offering(session.file.suggestion("toml")),
    })
}

struct FileName {
    after: After,
}

impl Field for FileName {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let path = path_of(line.text(), "toml")?;
        let is_toml = path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
        let is_original =
            matches!(session.file.home, Home::Imported(_)) && session.file.is_at(&path);
        if is_original || !is_toml {
            return Err(phrase!(screen_toml_expected));
        }
        Ok(save_unless_taken(session, path, self.after.clone()))
    }
}

fn save_unless_taken(session: &mut Session, path: PathBuf, after: After) -> Next {
    if !session.file.would_overwrite(&path) {
        return save_at(session, &path, after);
    }
    let text = if session.file.is_at(&path) {
        say!(
            session.lang(),
            screen_ask_overwrite_changes,
            path = path.display()
        )
    } else {
        say!(session.lang(), screen_ask_overwrite, path = path.display())
    };
    ask_to_overwrite(text, move |session| save_at(session, &path, after))
}

fn save_at(session: &mut Session, path: &Path, after: After) -> Next {
    let lang = session.lang();
    let name = path.display();
    if let Err(error) = session.file.save(path, &session.settings) {
        let cause = write_failure(&error, lang);
        session.tell(Tone::Bad, say!(lang, screen_not_saved, name, cause));
        return Next::Done;
    }
    session.tell(Tone::Good, say!(lang, screen_saved, name));
    after.proceed(session)
}
