//! What the program has to say about the last key.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Plain,
    Good,
    Bad,
}

pub(crate) struct Message {
    pub text: String,
    pub tone: Tone,
}

/// `text` as a sentence of its own, with a capital and a full stop.
pub(crate) fn sentence(text: &str) -> String {
    let mut letters = text.chars();
    let Some(first) = letters.next() else {
        return String::new();
    };
    let stop = if text.ends_with(['.', '?']) { "" } else { "." };
    format!("{}{}{stop}", first.to_uppercase(), letters.as_str())
}

/// Each of `remarks` as a sentence, in one paragraph.
pub(crate) fn sentences(remarks: &[String]) -> String {
    let sentences: Vec<String> = remarks.iter().map(|remark| sentence(remark)).collect();
    sentences.join(" ")
}
