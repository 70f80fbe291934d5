//! What all parts of the screen share: the file, the timeline, the cursor, and the work in hand.
//!
//! The timeline and whatever is worked out from it change only in this folder, which keeps them in step.

mod changes;
mod demo;
mod editing;
mod exploring;
mod lesson;
mod listing;
mod matching;
mod message;
mod method;
mod moves;
mod open_file;
mod plan_changes;
mod recovery;
mod settings;
mod shipments;
mod state;
mod stepping;
mod switches;
mod work;

pub(super) use editing::too_large;
pub(super) use listing::{Column, Listing};
pub(super) use message::{Tone, sentence, sentences};
pub(super) use open_file::{FIRST_SIZE, Home, OpenFile, Outside, blank, document_of};
pub(super) use plan_changes::PlanChanges;
pub(super) use recovery::Recovered;
pub(super) use state::Session;
pub(super) use work::{Finished, Work};
pub(crate) use {open_file::Source, settings::Settings};
