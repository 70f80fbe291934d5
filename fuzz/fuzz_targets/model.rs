//! The readers of DIMACS and AMPL, and the exports of whatever they open. Text with no `p` line goes to AMPL.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cartage::fuzzing::read(bytes, "a.mod"));
