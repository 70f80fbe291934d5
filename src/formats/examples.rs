//! The files of `problems/`, built into the binary.

pub(crate) struct Example {
    /// The file's name without `.toml`.
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! examples {
    ($($name:literal),+ $(,)?) => {
        &[$(Example { name: $name, text: include_str!(concat!("../../problems/", $name, ".toml")) }),+]
    };
}

/// The paper's example comes first.
pub(crate) const EXAMPLES: &[Example] = examples![
    "taha",
    "surplus",
    "shortage",
    "degenerate",
    "forbidden",
    "profit",
    "several-optima",
    "no-plan",
    "decimals",
    "assignment",
    "map",
    "given-plan",
    "shortage-costs",
    "network",
    "capacities",
    "network-limits",
    "what-pays",
    "shortest-time",
    "plants",
];

#[cfg(test)]
mod tests {
    use super::EXAMPLES;

    #[test]
    fn every_file_in_problems_is_built_in() {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/problems")).unwrap();
        let mut files: Vec<_> = folder
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        let mut built_in: Vec<_> = EXAMPLES
            .iter()
            .map(|example| format!("{}.toml", example.name))
            .collect();
        files.sort();
        built_in.sort();
        assert_eq!(files, built_in);
    }
}
