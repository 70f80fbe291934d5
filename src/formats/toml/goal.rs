//! Reads `objective = "time"` and `ship`, which both forms share.

use super::syntax::{Reader, Reading};
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::model::{Aim, Problem, Remark, Ship};

/// Sets the aim of `problem`, and how much it ships. Returns the notices about them.
pub(super) fn read(reader: &Reader<'_>, problem: &mut Problem) -> Reading<Vec<Diagnostic>> {
    if word(reader, "objective").as_deref() == Some("time") {
        problem.aim = Aim::Time;
    }
    if let Some(node) = reader.get("ship") {
        let written = word(reader, "ship");
        let ship = Ship::ALL
            .into_iter()
            .find(|ship| Some(ship.key()) == written.as_deref());
        problem.ship = ship.ok_or_else(|| reader.at(node.span(), phrase!(toml_not_a_ship)))?;
    }
    let locate = |remark: Remark| reader.remark_at(reader.get("objective"), remark.text);
    let notices = problem.check_aim().map_err(locate)?;
    Ok(notices.into_iter().map(locate).collect())
}

fn word(reader: &Reader<'_>, key: &str) -> Option<String> {
    Some(reader.get(key)?.get_ref().as_str()?.to_lowercase())
}
