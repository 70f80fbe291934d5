//! What the menus offer: methods, their comparison, and problems to open.

use std::path::PathBuf;

use crate::analysis::{Comparison, compare};
use crate::base::lang::say;
use crate::explain::{improver_summary, improver_title, rule_summary, rule_title};
use crate::formats::examples::EXAMPLES;
use crate::formats::{EXTENSIONS, toml};
use crate::improve::Improver;
use crate::report::{Align, Table, comparison};
use crate::start::StartRule;
use crate::stepper::Method;
use crate::tui::App;
use crate::tui::dialog::{After, Dialog, Ending, Menu, MenuRow, Pick};
use crate::tui::work::{Job, Work};

/// The files in the current folder that can be opened, by name.
fn problem_files() -> Vec<PathBuf> {
    let entries = std::fs::read_dir(".")
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| PathBuf::from(entry.file_name()));
    let opens = |path: &PathBuf| {
        let extension = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let is_ours = !path.to_string_lossy().starts_with(['.', '~'])
            && !path.to_string_lossy().starts_with("cartage-recovery-");
        // Other programs' settings are TOML too.
        let is_problem = || {
            let head = std::fs::metadata(path)
                .is_ok_and(|file| file.len() < 1 << 16)
                .then(|| std::fs::read_to_string(path).ok())
                .flatten();
            head.is_none_or(|text| {
                text.contains("costs") || text.contains("routes") || text.contains('\0')
            })
        };
        EXTENSIONS.contains(&extension.as_str())
            && is_ours
            && path.is_file()
            && (extension != "toml" || is_problem())
    };
    let mut files: Vec<PathBuf> = entries.filter(opens).collect();
    files.sort();
    files
}

impl App {
    /// `picks` has an entry for each row of `table`, its heading included: what it picks, and whether that is in use.
    fn show_menu(
        &mut self,
        title: String,
        table: Table,
        picks: Vec<Option<(Pick, bool)>>,
        footer: String,
    ) {
        let row = |pick: Option<(Pick, bool)>| MenuRow {
            current: pick.as_ref().is_some_and(|pick| pick.1),
            pick: pick.map(|pick| pick.0),
        };
        let rows = picks.into_iter().map(row).collect();
        self.dialog = Some(Dialog::Menu(Menu::new(title, table, rows, footer)));
    }

    fn start_pick(&self, rule: StartRule) -> Option<(Pick, bool)> {
        Some((
            Pick::Start(rule),
            self.settings.method.start() == Some(rule),
        ))
    }

    pub(super) fn open_methods(&mut self) {
        let lang = self.lang();
        let (mut table, mut picks) = (
            Table::new(
                &[Align::Left],
                [lang.pick("Starting rule", "Regla de inicio")],
            ),
            vec![None],
        );
        for rule in StartRule::all()
            .filter(|&rule| rule != StartRule::Given || self.problem().plan.is_some())
        {
            table.push([rule_title(rule, lang), rule_summary(rule, lang)].map(String::from));
            picks.push(self.start_pick(rule));
        }
        table.push([say!(lang, "To the optimum", "Hasta el óptimo")]);
        picks.push(None);
        for improver in Improver::ALL {
            let title = match self.narrator().is_hungarian(Method {
                improve: improver,
                ..Method::default()
            }) {
                true => lang.pick("Hungarian", "Húngaro"),
                false => improver_title(improver, lang),
            };
            table.push([title, improver_summary(improver, lang)].map(String::from));
            picks.push(Some((
                Pick::Improve(improver),
                self.settings.method.improve == improver,
            )));
        }
        self.show_menu(
            say!(lang, "Methods", "Métodos"),
            table,
            picks,
            String::new(),
        );
    }

    pub(super) fn begin_compare(&mut self) {
        let tableau = self.tableau().clone();
        self.work = Some(Work::Compare(Job::spawn(move |progress| {
            compare(&tableau, Default::default(), progress)
        })));
    }

    pub(super) fn open_comparison(&mut self, compared: &Comparison) {
        let voice = self.settings.voice;
        let picks = std::iter::once(None)
            .chain(
                compared
                    .results
                    .iter()
                    .map(|result| self.start_pick(result.rule)),
            )
            .collect();
        let footer = format!(
            "{} {}",
            comparison::headline(compared, voice),
            comparison::legend(compared, voice)
        );
        self.show_menu(
            say!(voice.lang, "The starting rules", "Las reglas de inicio"),
            comparison::table(compared, voice),
            picks,
            footer,
        );
    }

    pub(super) fn open_picker(&mut self) {
        let lang = self.lang();
        let (mut table, mut picks) = (
            Table::new(&[Align::Left], [lang.pick("Examples", "Ejemplos")]),
            vec![None],
        );
        for example in EXAMPLES {
            let title = toml::read(example.text)
                .ok()
                .and_then(|(problem, _)| problem.title);
            table.push([example.name.to_owned(), title.unwrap_or_default()]);
            picks.push(Some((Pick::Leave(After::OpenExample(example)), false)));
        }
        for (position, path) in problem_files().into_iter().enumerate() {
            if position == 0 {
                table.push([say!(lang, "In this folder", "En esta carpeta")]);
                picks.push(None);
            }
            table.push([crate::base::text::clipped(&path.to_string_lossy(), 44).into_owned()]);
            picks.push(Some((Pick::Leave(After::OpenFile(path)), false)));
        }
        self.show_menu(say!(lang, "Open", "Abrir"), table, picks, String::new());
    }

    pub(super) fn take_pick(&mut self, pick: Pick) {
        let present = self.settings.method;
        self.end_round_for(match pick {
            Pick::Start(start) if present.improve.needs_start() => {
                Ending::Method(Method { start, ..present })
            }
            Pick::Start(start) => Ending::Method(start.into()),
            Pick::Improve(improve) => Ending::Method(Method { improve, ..present }),
            Pick::Leave(after) => Ending::Leave(after),
        });
    }
}
