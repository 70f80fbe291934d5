//! The `cartage` program.

fn main() -> std::process::ExitCode {
    cartage::run()
}
