//! JSON with exact numbers, laid out for reading, and safe to print on a terminal.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use serde_json::value::RawValue;

use crate::base::text::is_unprintable;
use crate::explain::{Narrator, Voice};
use crate::model::{Conventions, Number, Tableau};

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

/// A list that is made as it is written, so that a large one takes no memory. `F` makes its iterator.
pub(super) struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((self.0)())
    }
}

/// Sentences keep their letters even under `--ascii`, because JSON can escape them and lose nothing.
pub(super) fn narrator(tableau: &Tableau, mut voice: Voice) -> Narrator<'_> {
    voice.ascii = false;
    Narrator::new(tableau, voice)
}

pub(super) fn write(out: &mut dyn Write, voice: Voice, value: &impl Serialize) -> io::Result<()> {
    let formatter = ReadableJson {
        ascii: voice.ascii,
        open: Vec::new(),
    };
    let mut serializer = serde_json::Serializer::with_formatter(&mut *out, formatter);
    value.serialize(&mut serializer)?;
    writeln!(out)
}

/// Gives a line to each field of the answer, and to each list or object that is an entry of such a field.
/// The rest stays on its line: a shipment, or a whole list of numbers.
struct ReadableJson {
    ascii: bool,
    /// The lists and objects that have begun and not ended, outermost first.
    open: Vec<Container>,
}

struct Container {
    shape: JsonShape,
    /// Some entry has a line of its own, so the closing bracket gets one too.
    spans_lines: bool,
    /// The entry that serde has announced. What goes before it is written once its shape is known.
    announced: Option<Announced>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum JsonShape {
    List,
    Object,
    /// A number, a string, a boolean or null.
    Scalar,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Announced {
    First,
    Later,
}

impl ReadableJson {
    fn gets_own_line(&self, entry: JsonShape) -> bool {
        let (outermost, innermost) = match self.open.as_slice() {
            [] => return false,
            [_] => return true,
            [outermost, .., innermost] => (outermost, innermost),
        };
        // A list of answers, as `compare` gives, has everything one level deeper.
        let field_depth = if outermost.shape == JsonShape::List {
            3
        } else {
            2
        };
        entry != JsonShape::Scalar
            && innermost.shape == JsonShape::List
            && self.open.len() <= field_depth
    }

    /// Writes the comma, and the space or the new line, that go before an entry.
    fn separate<W: ?Sized + Write>(&mut self, out: &mut W, entry: JsonShape) -> io::Result<()> {
        let own_line = self.gets_own_line(entry);
        let Some(container) = self.open.last_mut() else {
            return Ok(());
        };
        let Some(announced) = container.announced.take() else {
            return Ok(());
        };
        if announced == Announced::Later {
            out.write_all(if own_line { b"," } else { b", " })?;
        }
        if own_line {
            container.spans_lines = true;
            self.new_line(out)?;
        }
        Ok(())
    }

    fn new_line<W: ?Sized + Write>(&self, out: &mut W) -> io::Result<()> {
        write!(out, "\n{}", "  ".repeat(self.open.len()))
    }

    fn begin<W: ?Sized + Write>(&mut self, out: &mut W, shape: JsonShape) -> io::Result<()> {
        self.separate(out, shape)?;
        self.open.push(Container {
            shape,
            spans_lines: false,
            announced: None,
        });
        out.write_all(if shape == JsonShape::List { b"[" } else { b"{" })
    }

    fn end<W: ?Sized + Write>(&mut self, out: &mut W, bracket: char) -> io::Result<()> {
        if let Some(container) = self.open.pop()
            && container.spans_lines
        {
            self.new_line(out)?;
        }
        write!(out, "{bracket}")
    }

    fn announce(&mut self, entry: Announced) {
        if let Some(container) = self.open.last_mut() {
            container.announced = Some(entry);
        }
    }

    fn scalar<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: impl std::fmt::Display,
    ) -> io::Result<()> {
        self.separate(out, JsonShape::Scalar)?;
        write!(out, "{text}")
    }
}

impl Formatter for ReadableJson {
    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.begin(out, JsonShape::List)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.end(out, ']')
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.begin(out, JsonShape::Object)
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.end(out, '}')
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, _: &mut W, first: bool) -> io::Result<()> {
        self.announce(if first {
            Announced::First
        } else {
            Announced::Later
        });
        Ok(())
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn write_null<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.scalar(out, "null")
    }

    fn write_bool<W: ?Sized + Write>(&mut self, out: &mut W, value: bool) -> io::Result<()> {
        self.scalar(out, value)
    }

    fn write_u64<W: ?Sized + Write>(&mut self, out: &mut W, value: u64) -> io::Result<()> {
        self.scalar(out, value)
    }

    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        self.scalar(out, value)
    }

    fn write_raw_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        self.scalar(out, fragment)
    }

    fn begin_string<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.scalar(out, '"')
    }

    /// JSON lets DEL and the C1 controls stand unescaped, and a terminal would act on them.
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        for c in fragment.chars() {
            if is_unprintable(c) || self.ascii && !c.is_ascii() {
                for unit in c.encode_utf16(&mut [0; 2]) {
                    write!(out, "\\u{unit:04x}")?;
                }
            } else {
                out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes())?;
            }
        }
        Ok(())
    }
}

/// The conventions that differ from the defaults.
pub(super) struct ConventionsJson(pub Conventions);

impl Serialize for ConventionsJson {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let changed = self.0.changed().into_iter();
        serializer.collect_map(changed.map(|(key, value)| (key.name(), value)))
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
