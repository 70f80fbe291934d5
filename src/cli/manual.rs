//! `cartage completions` and `cartage man`, both made from the definitions that `--help` shows.

use std::io::{self, Write};

use anyhow::Result;
use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;

use super::args::Cli;
use super::console::Console;
use super::status::Exit;

pub(super) fn completions(shell: clap_complete::Shell, console: &Console) -> Result<Exit> {
    // The generator panics on a closed pipe, so it writes to memory first.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "cartage", &mut script);
    console.write(None, |out| out.write_all(&script))?;
    Ok(Exit::Done)
}

pub(super) fn man_page(console: &Console) -> Result<Exit> {
    console.write(None, |out| write_page(out, &Cli::command()))?;
    Ok(Exit::Done)
}

/// One page: the full-screen program, then a section for each command.
fn write_page(out: &mut dyn Write, program: &Command) -> io::Result<()> {
    let page = Man::new(program.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    for command in program.get_subcommands() {
        write_section(out, command)?;
    }
    writeln!(out, ".SH EXAMPLES")?;
    write_examples(out, program)
}

fn write_section(out: &mut dyn Write, command: &Command) -> io::Result<()> {
    let about = command.get_about().cloned().unwrap_or_default();
    writeln!(out, ".SH \"CARTAGE {}\"", command.get_name().to_uppercase())?;
    writeln!(out, "{about}.")?;

    let own_flags = command.clone().mut_args(hide_if_shared);
    let mut options = Vec::new();
    Man::new(own_flags.disable_help_flag(true)).render_options_section(&mut options)?;
    let as_subsection = String::from_utf8_lossy(&options).replace(".SH ", ".SS ");
    out.write_all(as_subsection.as_bytes())?;
    write_examples(out, command)
}

/// The flags under a heading of their own are the same for every command, and the page lists them once.
fn hide_if_shared(flag: Arg) -> Arg {
    let shared = flag.get_help_heading().is_some();
    flag.hide(shared)
}

/// Between `.nf` and `.fi`, roff keeps the lines as they are.
fn write_examples(out: &mut dyn Write, command: &Command) -> io::Result<()> {
    let examples = command.get_after_help().cloned().unwrap_or_default();
    let escaped = examples.to_string().replace('-', "\\-");
    writeln!(out, ".PP\n.nf\n{escaped}\n.fi")
}
