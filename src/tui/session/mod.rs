//! What all parts of the screen share: the file, the timeline, the cursor, and the work in hand.
//!
//! The timeline and whatever is worked out from it change only in this folder, which keeps them in step.
//!
//! A problem that no method can step through has no timeline. It stands on the engine's answer from the start, and
//! [`Session::plan`], [`Session::prices`] and [`Session::solved`] serve both kinds.

mod changes;
mod demo;
mod editing;
mod exploring;
mod job;
mod lesson;
mod listing;
mod matching;
mod message;
mod method;
mod moves;
mod names;
mod open_file;
mod places;
mod plan_changes;
mod recovery;
mod revision;
mod settings;
mod shipments;
mod state;
mod stepping;
mod switches;
mod watch;
mod work;

pub(super) use listing::{Column, Listing};
pub(super) use message::{Tone, sentence, sentences};
pub(super) use open_file::{FIRST_SIZE, Home, OpenFile, blank};
pub(super) use plan_changes::PlanChanges;
pub(super) use recovery::Recovered;
pub(super) use revision::Revision;
pub(super) use state::Session;
pub(super) use watch::Outside;
pub(super) use work::{Finished, Work};
pub(crate) use {open_file::Source, settings::Settings};
