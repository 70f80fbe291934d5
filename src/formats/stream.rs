//! A text decoded piece by piece, so that a large file is never in memory whole.

use std::io::Read;

use encoding_rs::{CoderResult, Decoder, Encoding, UTF_8};

use super::Diagnostic;
use super::diagnostic::{advance, unreadable};
use super::encoding::{Extent, damage, detect};
use crate::base::progress::Progress;

const PIECE_BYTES: usize = 1 << 20;

pub(super) struct TextStream<'a> {
    source: &'a mut dyn Read,
    progress: &'a Progress,
    forced: Option<&'static Encoding>,
    /// `None` while all has been ASCII, which tells nothing.
    decoder: Option<Decoder>,
    bytes: Vec<u8>,
    bytes_read: u64,
    ended: bool,
    /// Says which code page was guessed, if one had to be.
    pub notice: Option<Diagnostic>,
}

impl<'a> TextStream<'a> {
    pub(super) fn new(
        source: &'a mut dyn Read,
        forced: Option<&'static Encoding>,
        progress: &'a Progress,
    ) -> Self {
        let bytes = Vec::with_capacity(PIECE_BYTES);
        TextStream {
            source,
            progress,
            forced,
            decoder: None,
            bytes,
            bytes_read: 0,
            ended: false,
            notice: None,
        }
    }

    pub(super) fn ended(&self) -> bool {
        self.ended
    }

    pub(super) fn bytes_read(&self) -> u64 {
        self.bytes_read
    }

    /// Appends the next piece to `text`.
    pub(super) fn read_into(&mut self, text: &mut String) -> Result<(), Diagnostic> {
        self.bytes.clear();
        let count = self
            .source
            .take(PIECE_BYTES as u64)
            .read_to_end(&mut self.bytes)
            .map_err(unreadable)?;
        advance(self.progress, count)?;
        let is_first = self.bytes_read == 0;
        self.bytes_read += count as u64;
        self.ended = count < PIECE_BYTES;

        if self.decoder.is_none() && (is_first || !self.bytes.is_ascii()) {
            self.choose_decoder();
        }
        let Some(decoder) = &mut self.decoder else {
            text.push_str(str::from_utf8(&self.bytes).unwrap_or_default());
            return Ok(());
        };
        text.reserve(decoder.max_utf8_buffer_length(count).unwrap_or(0));
        match decoder.decode_to_string(&self.bytes, text, self.ended) {
            (CoderResult::InputEmpty, _, false) => Ok(()),
            _ => Err(damage(decoder.encoding(), is_first.then_some(text))),
        }
    }

    fn choose_decoder(&mut self) {
        let extent = if self.ended {
            Extent::ToTheEnd
        } else {
            Extent::Part
        };
        let detected = detect(&self.bytes, self.forced, extent);
        self.notice = detected.notice;
        if detected.encoding != UTF_8 || self.forced.is_some() || !self.bytes.is_ascii() {
            self.decoder = Some(detected.encoding.new_decoder_with_bom_removal());
        }
    }
}
