//! The `cartage` program.

fn main() {}
