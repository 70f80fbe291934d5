//! What stands in braces after a name or a `sum`: `{i in I, j in J}`, `{(i,j) in LINKS}`, `{I, 1..n}`.

use super::tokens::Token;

#[derive(Clone, Debug, Default)]
pub(super) struct Indexing<'t> {
    pub entries: Vec<IndexedSet<'t>>,
    /// Whether a colon and a condition follow the entries.
    pub has_condition: bool,
}

/// One set, and the dummy indices that run over it: none, `i` or `(i,j)`.
#[derive(Clone, Debug)]
pub(super) struct IndexedSet<'t> {
    pub dummies: Vec<Token<'t>>,
    pub set: Vec<Token<'t>>,
}

impl<'t> Indexing<'t> {
    /// Splits `{…} rest` into the indexing and the rest. Without braces the indexing is empty.
    pub(super) fn split_off<'a>(tokens: &'a [Token<'t>]) -> (Self, &'a [Token<'t>]) {
        let ["{", after_brace @ ..] = tokens else {
            return (Indexing::default(), tokens);
        };
        let (inside, rest) = split_outside_brackets(after_brace, &["}"]);
        let (mut list, condition) = split_outside_brackets(inside, &[":"]);
        let mut entries = Vec::new();
        while !list.is_empty() {
            let (entry, others) = split_outside_brackets(list, &[","]);
            entries.push(IndexedSet::new(entry));
            list = others;
        }
        let indexing = Indexing {
            entries,
            has_condition: !condition.is_empty(),
        };
        (indexing, rest)
    }

    /// A name for each subscript, which is empty where a set has no dummy.
    pub(super) fn dummies(&self) -> Vec<Token<'t>> {
        let mut dummies = Vec::new();
        for entry in &self.entries {
            if entry.dummies.is_empty() {
                dummies.push("");
            }
            dummies.extend(&entry.dummies);
        }
        dummies
    }
}

impl<'t> IndexedSet<'t> {
    fn new(tokens: &[Token<'t>]) -> Self {
        let (dummies, set) = match tokens {
            [dummy, "in", set @ ..] => (vec![*dummy], set),
            ["(", first, ",", second, ")", "in", set @ ..] => (vec![*first, *second], set),
            set => (Vec::new(), set),
        };
        IndexedSet {
            dummies,
            set: set.to_vec(),
        }
    }
}

/// What stands before and after the first of `marks` that no bracket encloses. Without one, nothing is after.
pub(super) fn split_outside_brackets<'a, 't>(
    tokens: &'a [Token<'t>],
    marks: &[&str],
) -> (&'a [Token<'t>], &'a [Token<'t>]) {
    let mut depth = 0;
    for (position, token) in tokens.iter().enumerate() {
        match *token {
            _ if depth == 0 && marks.contains(token) => {
                return (&tokens[..position], &tokens[position + 1..]);
            }
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
    }
    (tokens, &[])
}
