//! The readers of tables and "m n" text, and the exports of whatever they open.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cartage::fuzzing::read(bytes, "a.csv"));
