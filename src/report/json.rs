//! JSON with exact numbers, laid out for reading, and safe to print on a terminal.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use serde_json::value::RawValue;

use crate::base::text::is_unprintable;
use crate::explain::Voice;
use crate::model::Number;

/// A decimal literal with every digit, or a string where it holds M.
#[derive(Clone, Copy, Debug)]
pub(super) struct Exact(pub Number);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.holds_m() {
            return serializer.collect_str(&self.0);
        }
        RawValue::from_string(self.0.to_string())
            .map_err(serde::ser::Error::custom)?
            .serialize(serializer)
    }
}

/// A list that is made as it is written, so that a large one takes no memory.
pub(super) struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((self.0)())
    }
}

pub(super) fn write(out: &mut dyn Write, voice: Voice, value: &impl Serialize) -> io::Result<()> {
    let layout = Layout {
        ascii: voice.ascii,
        open: Vec::new(),
    };
    value.serialize(&mut serde_json::Serializer::with_formatter(
        &mut *out, layout,
    ))?;
    writeln!(out)
}

/// A line for each field of the outermost object, and for each list or object inside an outer list.
struct Layout {
    ascii: bool,
    open: Vec<Container>,
}

struct Container {
    is_list: bool,
    /// Whether an entry was put on a line of its own.
    broken: bool,
    /// An entry is due, and whether it is the first. What goes before it depends on what it turns out to be.
    due: Option<bool>,
}

impl Layout {
    fn separate<W: ?Sized + Write>(&mut self, out: &mut W, nested: bool) -> io::Result<()> {
        let depth = self.open.len();
        let outermost_list = self.open.first().is_some_and(|outer| outer.is_list);
        let Some(container) = self.open.last_mut() else {
            return Ok(());
        };
        let Some(first) = container.due.take() else {
            return Ok(());
        };
        let own_line =
            depth == 1 || container.is_list && nested && depth <= 2 + usize::from(outermost_list);
        container.broken |= own_line;
        match (own_line, first) {
            (true, _) => write!(
                out,
                "{}\n{}",
                if first { "" } else { "," },
                "  ".repeat(depth)
            ),
            (false, true) => Ok(()),
            (false, false) => out.write_all(b", "),
        }
    }

    fn begin<W: ?Sized + Write>(&mut self, out: &mut W, is_list: bool) -> io::Result<()> {
        self.separate(out, true)?;
        self.open.push(Container {
            is_list,
            broken: false,
            due: None,
        });
        out.write_all(if is_list { b"[" } else { b"{" })
    }

    fn end<W: ?Sized + Write>(&mut self, out: &mut W, bracket: char) -> io::Result<()> {
        if self.open.pop().is_some_and(|container| container.broken) {
            write!(out, "\n{}", "  ".repeat(self.open.len()))?;
        }
        write!(out, "{bracket}")
    }

    fn expect_entry(&mut self, first: bool) {
        self.open
            .last_mut()
            .into_iter()
            .for_each(|container| container.due = Some(first));
    }

    fn plain<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: impl std::fmt::Display,
    ) -> io::Result<()> {
        self.separate(out, false)?;
        write!(out, "{text}")
    }
}

impl Formatter for Layout {
    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.begin(out, true)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.end(out, ']')
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.begin(out, false)
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.end(out, '}')
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, _: &mut W, first: bool) -> io::Result<()> {
        self.expect_entry(first);
        Ok(())
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, _: &mut W, first: bool) -> io::Result<()> {
        self.expect_entry(first);
        Ok(())
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn write_null<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.plain(out, "null")
    }

    fn write_bool<W: ?Sized + Write>(&mut self, out: &mut W, value: bool) -> io::Result<()> {
        self.plain(out, value)
    }

    fn write_u64<W: ?Sized + Write>(&mut self, out: &mut W, value: u64) -> io::Result<()> {
        self.plain(out, value)
    }

    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        self.plain(out, value)
    }

    fn write_raw_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        self.plain(out, fragment)
    }

    fn begin_string<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.plain(out, '"')
    }

    /// JSON lets DEL and the C1 controls stand unescaped, and a terminal would act on them.
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        for c in fragment.chars() {
            if is_unprintable(c) || self.ascii && !c.is_ascii() {
                c.encode_utf16(&mut [0; 2])
                    .iter()
                    .try_for_each(|unit| write!(out, "\\u{unit:04x}"))?;
            } else {
                out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes())?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_layout_is_readable_and_parses_back() {
        let value =
            json!({"a": [1, null, true], "b": [{"x": [[1], [2]], "y": "\u{9b}é😀"}, {}], "c": []});
        let mut out = Vec::new();
        write(
            &mut out,
            Voice {
                ascii: true,
                ..Voice::default()
            },
            &value,
        )
        .unwrap();
        let expected = r#"{
  "a": [1, null, true],
  "b": [
    {"x": [[1], [2]], "y": "\u009b\u00e9\ud83d\ude00"},
    {}
  ],
  "c": []
}
"#;
        assert_eq!(String::from_utf8_lossy(&out), expected);
        assert_eq!(
            serde_json::from_slice::<serde_json::Value>(&out).unwrap(),
            value
        );
    }
}
