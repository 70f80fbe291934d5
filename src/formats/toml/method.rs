//! The table `[method]`, in a problem file or in the user's configuration: reading it, and editing it in place.

use itertools::Itertools;

use super::entries::Entries;
use super::matrix;
use super::splice::{Splice, line_break, spliced};
use super::syntax::{Reader, Reading, in_order, parseable};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::{excerpt, nearest};
use crate::formats::Diagnostic;
use crate::improve::Improver;
use crate::model::{
    ConventionKey, Conventions, MethodKey, MethodSettings, Problem, Sides, Tableau, Targets,
};
use crate::start::StartRule;

/// The key that is spelt `name`, in a file or after `--convention`.
pub(crate) fn method_key(name: &str) -> Result<MethodKey, Phrase> {
    let found = MethodKey::all().find(|key| key.name() == name);
    found.ok_or_else(|| {
        let names = MethodKey::all().map(MethodKey::name);
        let typed = excerpt(name);
        match nearest(name, names.clone()) {
            Some(meant) => phrase!(toml_misspelt_key, typed, meant),
            None => phrase!(toml_unknown_key, typed, keys = names.clone().join(", ")),
        }
    })
}

/// `typed` as a value of `key`, in small letters.
pub(crate) fn method_value(key: MethodKey, typed: &str) -> Result<String, Phrase> {
    let value = typed.to_lowercase();
    let values = match key {
        MethodKey::Start if StartRule::named(&value).is_some() => return Ok(value),
        MethodKey::Improve if Improver::named(&value).is_some() => return Ok(value),
        MethodKey::Start => StartRule::all().map(StartRule::name).join(", "),
        MethodKey::Improve => Improver::ALL.map(Improver::name).join(", "),
        MethodKey::Convention(key) => {
            return Ok(Conventions::default().with(key, &value)?.get(key));
        }
    };
    let key = key.name();
    let value = excerpt(typed);
    Err(phrase!(convention_no_such_value, key, value, values))
}

pub(super) fn read(reader: &Reader<'_>) -> Reading<MethodSettings> {
    let mut settings = MethodSettings::default();
    let Some(node) = reader.get("method") else {
        return Ok(settings);
    };
    for (name, node) in in_order(reader.table(node, "method", "[method]")?) {
        let spelling: &str = name.get_ref();
        if matrix::KEYS.contains(&spelling) {
            let message = phrase!(convention_below_method, key = spelling);
            return Err(reader.at(name.span(), message));
        }
        let key = method_key(spelling).map_err(|fault| reader.at(name.span(), fault))?;
        let value = method_value(key, &reader.name(node)?);
        settings.set(key, value.map_err(|fault| reader.at(node.span(), fault))?);
    }
    Ok(settings)
}

/// A notice if `zero_price` names a line that the tableau lacks. It is no fault, as an edit may have deleted that
/// line, and a saved file must open.
pub(super) fn missing_price(reader: &Reader<'_>, problem: &Problem) -> Option<Diagnostic> {
    let zero_price = problem.method.over(Conventions::default()).zero_price;
    zero_price.outside(problem.size())?;
    let size = Tableau::new(problem.clone(), Targets::default()).size();
    zero_price.outside(size)?;
    let Sides { rows, cols } = size;
    let message = phrase!(
        convention_price_passed_over,
        price = zero_price.spelling(),
        rows,
        cols
    );
    Some(reader.remark_at(
        reader.named("method", ConventionKey::ZeroPrice.name()),
        message,
    ))
}

/// Reads the user's configuration, which holds nothing but `[method]`.
pub(crate) fn read_configuration(text: &str) -> Reading<MethodSettings> {
    let text = parseable(text);
    let reader = Reader::parse(&text)?;
    for (name, _) in in_order(&reader.root) {
        if method_key(name.get_ref()).is_ok() {
            let message = phrase!(convention_outside_method, key = name.get_ref());
            return Err(reader.at(name.span(), message));
        }
    }
    reader.only_keys(&reader.root, &["method"])?;
    read(&reader)
}

/// The whole table, to follow other text. Empty if no key is named.
pub(super) fn write(settings: &MethodSettings) -> String {
    if settings.is_empty() {
        return String::new();
    }
    let mut lines = settings.iter().map(|(key, value)| entry(key, value));
    format!("\n[method]\n{}\n", lines.join("\n"))
}

/// No value needs an escape.
fn entry(key: MethodKey, value: &str) -> String {
    format!("{} = \"{value}\"", key.name())
}

/// `text`, with its `[method]` saying just what `settings` do. The table may also be inline, or in dotted keys.
pub(crate) fn with_method(text: &str, settings: &MethodSettings) -> Reading<String> {
    let source = parseable(text);
    let reader = Reader::parse(&source)?;
    if reader.get("method").is_none() {
        return Ok(with_new_table(text, settings));
    }
    let written = read(&reader)?;
    let mut changed: Vec<MethodKey> = MethodKey::all()
        .filter(|&key| written.get(key) != settings.get(key))
        .collect();
    // Removals come last, since a table in dotted keys is gone with its last key.
    changed.sort_by_key(|&key| settings.get(key).is_none());
    let mut text = text.to_owned();
    for key in changed {
        let splices = splices_for(&text, key, settings.get(key))?;
        text = spliced(&text, splices);
    }
    Ok(text)
}

fn with_new_table(text: &str, settings: &MethodSettings) -> String {
    let mut table = write(settings);
    if text.is_empty() {
        return table.trim_start().to_owned();
    }
    if !table.is_empty() && !text.ends_with(['\r', '\n']) {
        table.insert(0, '\n');
    }
    text.to_owned() + &table.replace('\n', line_break(text))
}

/// What sets `key` to `value`, or takes it out.
fn splices_for(text: &str, key: MethodKey, value: Option<&str>) -> Reading<Vec<Splice>> {
    let source = parseable(text);
    let reader = Reader::parse(&source)?;
    let Some(node) = reader.get("method") else {
        return Ok(Vec::new());
    };
    let written = in_order(reader.table(node, "method", "[method]")?);
    let position = written
        .iter()
        .position(|(name, _)| name.get_ref() == key.name());
    let entries = Entries::of(text, node);
    Ok(match (position, value) {
        (Some(at), Some(value)) => vec![Splice::replace(
            written[at].1.span(),
            format!("\"{value}\""),
        )],
        (Some(at), None) => entries.remove(at),
        (None, Some(value)) => entries.append(&entry(key, value)),
        (None, None) => Vec::new(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::toml::{Document, Edit};
    use crate::model::{Line, Objective};

    fn settings(entries: &str) -> MethodSettings {
        read_configuration(&format!("method = {{ {entries} }}")).unwrap()
    }

    #[test]
    fn each_way_of_writing_the_table_is_changed_in_place() {
        let wanted = settings("start = 'vogel', ties = 'most', prices = 'u-v'");
        for (before, after) in [
            (
                "[method] # mine\r\nstart = 'Vogel'\r\nties = 'first' # why\r\ndummy = 'last'\r\n\r\n[map]\r\n",
                "[method] # mine\r\nstart = 'Vogel'\r\nties = \"most\" # why\r\nprices = \"u-v\"\r\n\r\n[map]\r\n",
            ),
            (
                "method = { dummy = 'last', start = 'vogel' }\na = 1",
                "method = { start = 'vogel', ties = \"most\", prices = \"u-v\" }\na = 1",
            ),
            (
                "method = {}",
                "method = {start = \"vogel\", ties = \"most\", prices = \"u-v\"}",
            ),
            (
                "method.dummy = 'last'\na = 1\n",
                "method.start = \"vogel\"\nmethod.ties = \"most\"\nmethod.prices = \"u-v\"\na = 1\n",
            ),
            (
                "[method]",
                "[method]\nstart = \"vogel\"\nties = \"most\"\nprices = \"u-v\"",
            ),
            (
                "a = 1\r\n# end",
                "a = 1\r\n# end\r\n\r\n[method]\r\nstart = \"vogel\"\r\nties = \"most\"\r\nprices = \"u-v\"\r\n",
            ),
        ] {
            assert_eq!(with_method(before, &wanted).unwrap(), after);
        }
    }

    #[test]
    fn other_edits_leave_the_table_alone() {
        let matrix = "costs = [[1, 2], [3, 4]]\n";
        let network = "supply = { A = 1 }\ndemand = { B = 1 }\nroutes = [['A', 'B', 2]]\n";
        for problem in [matrix, network] {
            for text in [
                format!("{problem}[method]\nties = 'most'\n"),
                format!("method.ties = 'most'\n{problem}"),
            ] {
                let mut document = Document::parse(&text).unwrap();
                for edit in [
                    Edit::Title("Mine".to_owned()),
                    Edit::Objective(Objective::Max),
                    Edit::InsertAfter(Line::row(0)),
                    Edit::Name(Line::col(0), "method".to_owned()),
                ] {
                    document.apply(&edit).unwrap();
                    assert_eq!(document.problem().method, settings("ties = 'most'"));
                }
            }
        }
    }
}
