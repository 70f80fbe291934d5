//! The transportation problem, step by step and exactly.

mod base;
mod engine;
mod formats;
mod improve;
mod model;
mod start;
mod stepper;
