//! The flags that say how to solve by hand, and the configuration that lies under them.

use anyhow::{Result, anyhow, bail};
use clap::Args;

use super::choices;
use super::console::Console;
use super::input::file_name;
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::configuration;
use crate::formats::toml::{method_key, method_value};
use crate::improve::Improver;
use crate::model::{ConventionKey, Conventions, MethodKey, MethodSettings, Sides};
use crate::start::StartRule;
use crate::stepper::{Method, MethodLayers};

#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(super) struct ConventionArgs {
    /// A habit of your course, such as ties=most or both_run_out=epsilon; as often as needed
    #[arg(long = "convention", value_name = "KEY=VALUE", long_help = long_help())]
    conventions: Vec<String>,
}

fn long_help() -> String {
    let mut help =
        "A habit of your course; as often as needed. The default comes first:".to_owned();
    for key in ConventionKey::ALL {
        help += &format!("\n  {}={}", key.name(), key.values().join("|"));
    }
    help
}

impl ConventionArgs {
    /// What `--index` and each `--convention` name.
    pub(super) fn settings(&self, console: &Console) -> Result<MethodSettings> {
        let mut settings = MethodSettings::default();
        if let Some(index) = console.index_flag {
            let conventions = Conventions {
                index,
                ..Conventions::default()
            };
            let key = ConventionKey::Index;
            settings.set(MethodKey::Convention(key), conventions.get(key));
        }
        for typed in &self.conventions {
            let (key, value) = setting(typed).map_err(|fault| {
                anyhow!(
                    "--convention {}: {}",
                    excerpt(typed),
                    fault.get(console.lang())
                )
            })?;
            settings.set(key, value);
        }
        Ok(settings)
    }

    /// The same, for a command that runs every rule.
    pub(super) fn settings_for_every_rule(&self, console: &Console) -> Result<MethodSettings> {
        let settings = self.settings(console)?;
        for key in [MethodKey::Start, MethodKey::Improve] {
            if settings.get(key).is_some() {
                console.notice(&say!(
                    console.lang(),
                    convention_every_rule_runs,
                    key = key.name()
                ));
            }
        }
        Ok(settings)
    }
}

fn setting(typed: &str) -> Result<(MethodKey, String), Phrase> {
    let (key, value) = typed
        .split_once('=')
        .ok_or_else(|| phrase!(convention_no_equals))?;
    let key = method_key(key.trim())?;
    Ok((key, method_value(key, value.trim())?))
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(super) struct MethodArgs {
    /// The starting rule [default: the file's, or lopez]
    #[arg(long, value_name = "RULE", value_parser = choices::start_rules(), ignore_case = true)]
    start: Option<StartRule>,
    /// The method that reaches the optimum [default: the file's, or uv]
    #[arg(long, value_name = "METHOD", value_parser = choices::improvers(), ignore_case = true)]
    improve: Option<Improver>,
    #[command(flatten)]
    conventions: ConventionArgs,
}

impl MethodArgs {
    pub(super) fn layers(&self, console: &Console) -> Result<MethodLayers> {
        let mut flags = self.conventions.settings(console)?;
        if let Some(start) = self.start {
            flags.set(MethodKey::Start, start.name());
        }
        if let Some(improve) = self.improve {
            flags.set(MethodKey::Improve, improve.name());
        }
        let improve = Method::default().with(&flags).improve;
        if flags.get(MethodKey::Start).is_some() && !improve.needs_start() {
            bail!(say!(
                console.lang(),
                cli_needs_no_start,
                method = improve.name()
            ));
        }
        over_configuration(flags, console)
    }
}

/// Reads the user's configuration, to lie under `flags`.
pub(super) fn over_configuration(flags: MethodSettings, console: &Console) -> Result<MethodLayers> {
    let configuration = match configuration::path() {
        Some(path) => configuration::read(&path)
            .map_err(|fault| anyhow!(fault.full(&file_name(&path), console.lang())))?,
        None => MethodSettings::default(),
    };
    Ok(MethodLayers {
        configuration,
        flags,
    })
}

/// Refuses a `zero_price` that a tableau of `size` does not have.
pub(super) fn check_zero_price(
    conventions: Conventions,
    size: Sides<usize>,
    console: &Console,
) -> Result<()> {
    if conventions.zero_price.outside(size).is_some() {
        let Sides { rows, cols } = size;
        let price = conventions.zero_price.spelling();
        bail!(say!(
            console.lang(),
            convention_price_outside,
            price,
            rows,
            cols
        ));
    }
    Ok(())
}
