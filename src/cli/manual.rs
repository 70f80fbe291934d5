//! `cartage completions` and `cartage man`, both made from the definitions that `--help` shows.

use anyhow::Result;
use clap::CommandFactory;
use clap_mangen::Man;

use super::Status;
use super::args::Cli;
use super::console::Console;

pub(super) fn completions(shell: clap_complete::Shell, console: &Console) -> Result<Status> {
    // The generator panics on a closed pipe, so it writes to memory first.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "cartage", &mut script);
    console.write(None, |out| Ok(out.write_all(&script)?))?;
    Ok(Status::Done)
}

/// One page: the full-screen program, then a section for each command.
pub(super) fn man_page(console: &Console) -> Result<Status> {
    let command = Cli::command();
    console.write(None, |out| {
        let page = Man::new(command.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_description_section(out)?;
        page.render_options_section(out)?;
        for part in command.get_subcommands() {
            writeln!(out, ".SH \"CARTAGE {}\"", part.get_name().to_uppercase())?;
            writeln!(
                out,
                "{}.",
                part.get_about()
                    .map(ToString::to_string)
                    .unwrap_or_default()
            )?;
            let mut options = Vec::new();
            // The flags under a heading of their own are the same for every command, and stand above.
            let own_flags = part.clone().mut_args(|flag| {
                let shared = flag.get_help_heading().is_some();
                flag.hide(shared)
            });
            Man::new(own_flags.disable_help_flag(true)).render_options_section(&mut options)?;
            out.write_all(
                String::from_utf8_lossy(&options)
                    .replace(".SH ", ".SS ")
                    .as_bytes(),
            )?;
            verbatim(out, part)?;
        }
        writeln!(out, ".SH EXAMPLES")?;
        verbatim(out, &command)
    })?;
    Ok(Status::Done)
}

/// The examples of `command`, with their lines kept.
fn verbatim(out: &mut dyn std::io::Write, command: &clap::Command) -> Result<()> {
    let examples = command
        .get_after_help()
        .map(ToString::to_string)
        .unwrap_or_default();
    Ok(writeln!(
        out,
        ".PP\n.nf\n{}\n.fi",
        examples.replace('-', "\\-")
    )?)
}
