//! Edits in place, on any TOML text that opens.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cartage::fuzzing::edit(bytes));
