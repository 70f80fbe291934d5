//! The list of commands. Help, completions and the man page come from here, so the comments are what users read.

use clap::{Parser, Subcommand};

use super::flags::CommonArgs;
use super::{analyze, compare, export, matching, new, open, solve, study};

const EXAMPLES: &str = "\
Examples:
  cartage                               step through the built-in example; ? lists the keys
  cartage homework.toml --start vogel   open a problem, or start one if the file is new
  cartage solve costs.xlsx -o plan.csv  the optimal plan of a spreadsheet
  cartage compare homework.toml         every starting rule side by side
  cartage match hw.toml --total 735     which rule and ties start at 735?
  cartage export homework.toml --to html -o worked.html
  cartage new --size 3x4 --seed 7 --pivots 2 -o exercise.toml

Exit status: 0 done, 1 no plan exists, 2 bad input or usage.";

/// Step through the transportation problem one keypress at a time, or solve it exactly and fast.
#[derive(Debug, Parser)]
#[command(name = "cartage", version, after_help = EXAMPLES, max_term_width = 100)]
#[command(override_usage = "cartage [OPTIONS] [FILE]\n       cartage <COMMAND> [OPTIONS]")]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Option<CliCommand>,
    #[command(flatten)]
    pub open: open::OpenArgs,
    #[command(flatten)]
    pub common: CommonArgs,
}

#[derive(Debug, Subcommand)]
pub(super) enum CliCommand {
    /// Print the optimal plan
    Solve(solve::SolveArgs),
    /// Run every starting rule, side by side
    Compare(compare::CompareArgs),
    /// Print cost ranges, marginal values and another optimal plan
    Analyze(analyze::AnalyzeArgs),
    /// Find the rule, conventions and ties behind your book's start, or the slip in it
    Match(matching::MatchArgs),
    /// Write the worked solution, or the problem in another format
    Export(export::ExportArgs),
    /// Make an exercise, as TOML
    New(new::NewArgs),
    /// Compare the starting rules over random problems
    Study(study::StudyArgs),
    /// Print the completion script for a shell
    #[command(
        after_help = "Example:\n  cartage completions bash > ~/.local/share/bash-completion/completions/cartage"
    )]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  cartage man > cartage.1 && man ./cartage.1")]
    Man,
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_definitions_are_consistent() {
        <super::Cli as clap::CommandFactory>::command().debug_assert();
    }
}
