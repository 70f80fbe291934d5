//! The readers of TOML, tables, "m n" text, AMPL and DIMACS, and the exports of whatever they open.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cartage::fuzzing::read(bytes));
