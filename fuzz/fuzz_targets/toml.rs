//! The reader of problem files, and the exports of whatever it opens.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cartage::fuzzing::read(bytes, "a.toml"));
