//! Checks the catalogs in `locales/` against the English one, and writes the Rust that builds them in.
//!
//! `languages.rs` has the enum of the language folders, with their texts. `messages.rs` has a struct for each
//! message, with a field for each argument, so that a wrong name in `say!` does not compile.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, anyhow, bail, ensure};
use fluent_syntax::ast::{Comment, Entry, Expression, InlineExpression, Pattern, PatternElement};

/// The language that says which messages there are.
const REFERENCE: &str = "en";

/// One folder of `locales/`.
struct Catalog {
    code: String,
    /// All of its files, joined.
    text: String,
    messages: BTreeMap<String, Uses>,
    terms: BTreeMap<String, Uses>,
}

/// What a message refers to.
#[derive(Default)]
struct Uses {
    /// The arguments that it shows.
    shown: BTreeSet<String>,
    /// Those, the arguments that choose a variant, and the ones that its comment offers to translators.
    arguments: BTreeSet<String>,
    terms: BTreeSet<String>,
}

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let mut catalogs = Vec::new();
    for folder in entries_of(Path::new("locales"))? {
        if folder.is_dir() {
            catalogs.push(Catalog::read(&folder)?);
        }
    }
    catalogs.sort_by_key(|catalog| catalog.code != REFERENCE);
    let english = catalogs.first().context("locales/ has no language")?;
    for catalog in &catalogs {
        let faults = catalog.faults_against(english);
        ensure!(
            faults.is_empty(),
            "in locales/{}:\n{}",
            catalog.code,
            faults.join("\n")
        );
    }

    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("languages.rs"), languages_source(&catalogs)?)?;
    fs::write(out.join("messages.rs"), messages_source(english)?)?;
    Ok(())
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| folder.display().to_string())? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}

impl Catalog {
    fn read(folder: &Path) -> Result<Self> {
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        let mut catalog = Catalog {
            code: code.into_owned(),
            text: String::new(),
            messages: BTreeMap::new(),
            terms: BTreeMap::new(),
        };
        for path in entries_of(folder)? {
            if path.extension().is_some_and(|ending| ending == "ftl") {
                catalog
                    .add_file(&path)
                    .with_context(|| format!("in {}", path.display()))?;
            }
        }
        Ok(catalog)
    }

    fn add_file(&mut self, path: &Path) -> Result<()> {
        let file = fs::read_to_string(path)?;
        // Editors on Windows may add a byte order mark.
        let text = file.trim_start_matches('\u{feff}');
        let resource = fluent_syntax::parser::parse(text).map_err(|(_, errors)| {
            let line = text[..errors[0].pos.start].matches('\n').count() + 1;
            anyhow!("line {line}: {}", errors[0])
        })?;
        for entry in resource.body {
            let (list, name, pattern, comment) = match entry {
                Entry::Message(it) => (&mut self.messages, it.id.name, it.value, it.comment),
                Entry::Term(it) => (&mut self.terms, it.id.name, Some(it.value), None),
                _ => continue,
            };
            let pattern = pattern.with_context(|| format!("`{name}` has no text"))?;
            let mut uses = Uses::default();
            uses.add_pattern(&pattern)
                .with_context(|| format!("in `{name}`"))?;
            uses.add_comment(comment);
            let earlier = list.insert(name.to_owned(), uses);
            ensure!(earlier.is_none(), "`{name}` is defined twice");
        }
        self.text.push_str(text);
        self.text.push('\n');
        Ok(())
    }

    fn faults_against(&self, english: &Catalog) -> Vec<String> {
        let mut faults = Vec::new();
        for (name, original) in &english.messages {
            let Some(translation) = self.messages.get(name) else {
                faults.push(format!("`{name}` is missing"));
                continue;
            };
            for argument in original.shown.difference(&translation.arguments) {
                faults.push(format!("`{name}` leaves out ${argument}"));
            }
            for argument in translation.arguments.difference(&original.arguments) {
                faults.push(format!("`{name}` has no ${argument} in English"));
            }
        }
        for name in self.messages.keys() {
            if !english.messages.contains_key(name) {
                faults.push(format!("`{name}` does not exist in English"));
            }
        }
        for (name, uses) in self.messages.iter().chain(&self.terms) {
            for term in &uses.terms {
                if !self.terms.contains_key(term) {
                    faults.push(format!("`{name}` uses -{term}, which is not defined"));
                }
            }
        }
        faults
    }

    /// `pt-BR` gives `PtBr`.
    fn variant_name(&self) -> String {
        let mut name = String::new();
        for part in self.code.split('-') {
            let mut letters = part.chars();
            name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
            name.extend(letters.map(|letter| letter.to_ascii_lowercase()));
        }
        name
    }
}

impl Uses {
    fn add_pattern(&mut self, pattern: &Pattern<&str>) -> Result<()> {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression)?;
            }
        }
        Ok(())
    }

    fn add_expression(&mut self, expression: &Expression<&str>) -> Result<()> {
        match expression {
            Expression::Inline(inline) => {
                self.add_inline(inline)?;
                if let InlineExpression::VariableReference { id } = inline {
                    self.shown.insert(id.name.to_owned());
                }
            }
            Expression::Select { selector, variants } => {
                self.add_inline(selector)?;
                for variant in variants {
                    self.add_pattern(&variant.value)?;
                }
            }
        }
        Ok(())
    }

    fn add_inline(&mut self, inline: &InlineExpression<&str>) -> Result<()> {
        match inline {
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
            InlineExpression::Placeable { expression } => self.add_expression(expression)?,
            InlineExpression::VariableReference { id } => {
                self.arguments.insert(id.name.to_owned());
            }
            InlineExpression::TermReference { id, .. } => {
                self.terms.insert(id.name.to_owned());
            }
            InlineExpression::MessageReference { id, .. }
            | InlineExpression::FunctionReference { id, .. } => {
                bail!("`{}` is neither a $argument nor a -term", id.name)
            }
        }
        Ok(())
    }

    /// A comment line that begins `$side` declares an argument that only some languages need.
    fn add_comment(&mut self, comment: Option<Comment<&str>>) {
        for line in comment.map_or(Vec::new(), |comment| comment.content) {
            if let Some(rest) = line.strip_prefix('$') {
                let name = rest
                    .chars()
                    .take_while(|&letter| letter.is_alphanumeric() || letter == '_');
                self.arguments.insert(name.collect());
            }
        }
    }
}

fn languages_source(catalogs: &[Catalog]) -> Result<String> {
    let mut variants = String::new();
    let mut languages = String::new();
    let mut sources = String::new();
    for catalog in catalogs {
        writeln!(variants, "{},", catalog.variant_name())?;
        writeln!(languages, "Lang::{},", catalog.variant_name())?;
        writeln!(sources, "({:?}, {:?}),", catalog.code, catalog.text)?;
    }
    let count = catalogs.len();
    Ok(format!(
        "/// A language that the program speaks: a folder of `locales/`.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub(crate) enum Lang {{ #[default] {variants} }}

        impl Lang {{ pub(crate) const ALL: [Lang; {count}] = [{languages}]; }}

        /// Each language's code, and the text of its catalog.
        static SOURCES: [(&str, &str); {count}] = [{sources}];"
    ))
}

fn messages_source(english: &Catalog) -> Result<String> {
    let mut source = String::new();
    for (name, uses) in &english.messages {
        write!(source, "pub(crate) struct r#{name} {{")?;
        for argument in &uses.arguments {
            write!(source, " pub r#{argument}: std::marker::PhantomData<()>,")?;
        }
        writeln!(source, " }}")?;
    }
    Ok(source)
}
