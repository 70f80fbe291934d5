//! Answers as text and JSON, and the worked solution as Markdown, LaTeX and HTML.

pub(crate) mod analysis;
pub(crate) mod comparison;
mod json;
pub(crate) mod matching;
mod page;
mod plan;
mod route_json;
pub(crate) mod solution;
pub(crate) mod solution_json;
mod step_json;
pub(crate) mod study;
mod table;
pub(crate) mod worked;

pub(crate) use plan::{place_name, route_note};
pub(crate) use table::{Align, Table, bar};
