//! Names made to fit a small room, and still told apart.
//!
//! Real names share most of their words: "Distribution Center Chicago North". Those words go first. Only then are
//! words cut, and names that have come to look alike are shortened again in another way.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::text::{clipped, width};

/// A word is common if one name in this many has it, or at any rate this many names.
const COMMON_AMONG: usize = 8;
const ALWAYS_COMMON: usize = 5;
/// A shorter word is often half of a name, as in "San Jose".
const SHORTEST_COMMON_WORD: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Room {
    pub columns: usize,
    pub lines: usize,
}

impl Room {
    pub(crate) fn one_line(columns: u16) -> Room {
        Room {
            columns: columns.into(),
            lines: 1,
        }
    }
}

/// The ways to shorten a name, from the one that reads best to the one that always tells it apart.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Whole,
    WithoutCommonWords,
    /// "DC Portland" and "RD Portland".
    WithInitials,
    /// "Cha…te" and "Cha…on".
    WithoutMiddle,
    /// "Char#7", by its place in the list.
    Numbered,
}

impl Way {
    /// What to try if this way leaves two names alike.
    fn next(self) -> Option<Way> {
        match self {
            Way::WithoutCommonWords => Some(Way::WithInitials),
            Way::WithInitials => Some(Way::WithoutMiddle),
            Way::WithoutMiddle => Some(Way::Numbered),
            Way::Whole | Way::Numbered => None,
        }
    }
}

/// Each of `names` as it fits `room`, with `\n` between its lines.
pub(crate) fn short_names(names: &[String], room: Room) -> Vec<String> {
    let common = Common::of(names);
    let mut ways = first_ways(names, &common.words, room);
    let shorten = |at: usize, way| shortened(&names[at], at + 1, way, &common, room);
    let mut short: Vec<String> = (0..names.len()).map(|at| shorten(at, ways[at])).collect();
    loop {
        let mut is_settled = true;
        for at in look_alikes(&short) {
            if let Some(way) = ways[at].next() {
                ways[at] = way;
                short[at] = shorten(at, way);
                is_settled = false;
            }
        }
        if is_settled {
            return short;
        }
    }
}

/// For a name that is shortened without the others in mind. `number` is its place among them.
pub(crate) fn numbered_if_cut(name: String, number: usize, columns: usize) -> String {
    if width(&name) <= columns {
        return name;
    }
    with_ending(&name, &format!("#{number}"), columns)
}

/// What many of the names share.
struct Common<'a> {
    words: HashSet<&'a str>,
    /// A common word and the short one that always stands beside it, as in "Centro de", in their order.
    pairs: HashSet<[&'a str; 2]>,
}

impl<'a> Common<'a> {
    fn of(names: &'a [String]) -> Self {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        for word in names.iter().flat_map(|name| name.split_whitespace()) {
            *counts.entry(word).or_default() += 1;
        }
        let least = names.len().div_ceil(COMMON_AMONG).clamp(2, ALWAYS_COMMON);
        counts.retain(|word, count| *count >= least && width(word) >= SHORTEST_COMMON_WORD);

        let mut words: HashSet<&str> = counts.keys().copied().collect();
        let mut pair_counts: HashMap<[&str; 2], usize> = HashMap::new();
        for name in names {
            if let Some(word) = only_mark(name, &counts) {
                words.remove(word);
            }
            for (first, second) in name.split_whitespace().tuple_windows() {
                if is_short_word(first) || is_short_word(second) {
                    *pair_counts.entry([first, second]).or_default() += 1;
                }
            }
        }
        pair_counts.retain(|pair, count| {
            pair.iter()
                .any(|word| words.contains(word) && counts[word] == *count)
        });
        let pairs = pair_counts.into_keys().collect();
        Common { words, pairs }
    }

    /// The words that are left of `name` without what is common.
    fn own_words<'n>(&self, name: &'n str) -> Vec<&'n str> {
        let words: Vec<&str> = name.split_whitespace().collect();
        let mut is_own: Vec<bool> = words.iter().map(|it| !self.words.contains(it)).collect();
        for at in 1..words.len() {
            if self.pairs.contains(&[words[at - 1], words[at]]) {
                is_own[at - 1..=at].fill(false);
            }
        }
        // A bare number or letter would not pass for a name, so it keeps one common word.
        let is_bare = |at: usize| !words[at].chars().skip(1).any(char::is_alphabetic);
        if (0..words.len()).all(|at| !is_own[at] || is_bare(at))
            && let Some(last) = words.iter().rposition(|it| self.words.contains(it))
        {
            is_own[last] = true;
        }
        let own = words.into_iter().zip(is_own).filter(|&(_, is_own)| is_own);
        own.map(|(word, _)| word).collect()
    }
}

fn is_short_word(word: &str) -> bool {
    (2..SHORTEST_COMMON_WORD).contains(&width(word)) && word.chars().all(char::is_alphabetic)
}

/// The last word of a name that has only common words, if it is rarer than the first: the town in "Depot San Diego",
/// beside "Depot San Diego East". `counts` has the common words.
fn only_mark<'a>(name: &'a str, counts: &HashMap<&str, usize>) -> Option<&'a str> {
    let mut words = name.split_whitespace().filter(|word| !is_short_word(word));
    let first = words.next()?;
    let last = words.next_back()?;
    let is_rarer = counts.get(last)? < counts.get(first)?;
    (is_rarer && words.all(|word| counts.contains_key(word))).then_some(last)
}

/// A name stays whole if it fits, and so do all that have a common word with it. Names that are alike then look alike.
fn first_ways(names: &[String], common: &HashSet<&str>, room: Room) -> Vec<Way> {
    let mut in_the_way = HashSet::new();
    for name in names.iter().filter(|name| whole(name, room).is_none()) {
        in_the_way.extend(name.split_whitespace().filter(|word| common.contains(word)));
    }
    let mut ways = Vec::new();
    for name in names {
        let is_affected = name.split_whitespace().any(|it| in_the_way.contains(it));
        ways.push(match whole(name, room) {
            Some(_) if !is_affected => Way::Whole,
            _ => Way::WithoutCommonWords,
        });
    }
    ways
}

/// The positions of the names that another is the same as.
fn look_alikes(names: &[String]) -> Vec<usize> {
    let mut positions: HashMap<String, Vec<usize>> = HashMap::new();
    for (at, name) in names.iter().enumerate() {
        positions
            .entry(name.replace('\n', " "))
            .or_default()
            .push(at);
    }
    let groups = positions.into_values().filter(|group| group.len() > 1);
    groups.flatten().collect()
}

fn shortened(name: &str, number: usize, way: Way, common: &Common<'_>, room: Room) -> String {
    let own = common.own_words(name).join(" ");
    match way {
        Way::Whole => fitted(name, room),
        Way::WithoutCommonWords => fitted(&own, room),
        Way::WithInitials => {
            let initials: String = name
                .split_whitespace()
                .filter(|word| common.words.contains(word))
                .flat_map(|it| it.graphemes(true).next())
                .collect();
            whole(name, room).unwrap_or_else(|| fitted(format!("{initials} {own}").trim(), room))
        }
        Way::WithoutMiddle => with_ending(
            &own,
            last_columns(&own, room.columns.saturating_sub(1) / 2),
            room.columns,
        ),
        Way::Numbered => with_ending(&own, &format!("#{number}"), room.columns),
    }
}

/// `text` broken between words, if it fits so.
fn whole(text: &str, room: Room) -> Option<String> {
    if width(text) <= room.columns {
        return Some(text.to_owned());
    }
    let lines = broken(text, room);
    let fits = lines.iter().all(|line| width(line) <= room.columns);
    fits.then(|| lines.join("\n"))
}

fn fitted(text: &str, room: Room) -> String {
    whole(text, room).unwrap_or_else(|| {
        let lines = broken(text, room);
        let cut_lines: Vec<String> = lines.iter().map(|line| cut(line, room.columns)).collect();
        cut_lines.join("\n")
    })
}

/// `text` broken between words. The last line takes whatever is left, so lines may be too long.
fn broken(text: &str, room: Room) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        let is_last_line = lines.len() >= room.lines;
        match lines.last_mut() {
            Some(line) if is_last_line || width(line) + 1 + width(word) <= room.columns => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Names often differ only in their last word or number, so that is kept if it leaves room for the beginning.
fn cut(text: &str, columns: usize) -> String {
    if width(text) <= columns {
        return text.to_owned();
    }
    let number = &text[text.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
    let ending = match text.rsplit_once(' ') {
        Some((_, word)) if 2 * width(word) < columns => word,
        _ if width(number) + 2 <= columns => number,
        _ => "",
    };
    with_ending(text, ending, columns)
}

fn with_ending(text: &str, ending: &str, columns: usize) -> String {
    let beginning = clipped(text, columns.saturating_sub(width(ending)));
    format!("{beginning}{ending}")
}

/// As much of the end of `text` as fits `columns`.
fn last_columns(text: &str, columns: usize) -> &str {
    let starts = text.grapheme_indices(true).map(|(at, _)| at).rev();
    let fitting = starts.take_while(|&at| width(&text[at..]) <= columns);
    &text[fitting.last().unwrap_or(text.len())..]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::random::Random;

    fn short(names: &[&str], columns: usize, lines: usize) -> Vec<String> {
        let names: Vec<String> = names.iter().map(|&name| name.to_owned()).collect();
        short_names(&names, Room { columns, lines })
    }

    #[test]
    fn names_are_wrapped_before_they_lose_their_common_words() {
        let names = ["Regional Depot San Jose", "Regional Depot Reno", "Tampa"];
        assert_eq!(short(&names, 23, 1), names);
        assert_eq!(
            short(&names, 14, 2),
            ["Regional Depot\nSan Jose", "Regional Depot\nReno", "Tampa"]
        );
        assert_eq!(short(&names, 20, 1), ["San Jose", "Reno", "Tampa"]);
        assert_eq!(short(&names, 5, 2), ["San\nJose", "Reno", "Tampa"]);
    }

    #[test]
    fn what_tells_two_names_apart_is_kept() {
        assert_eq!(
            short(&["Main Depot Lyon 1", "Main Depot Lyon 2"], 9, 1),
            ["Lyon 1", "Lyon 2"]
        );
        assert_eq!(
            short(&["Warehouse 11", "Warehouse 12"], 7, 1),
            ["Ware…11", "Ware…12"]
        );
        assert_eq!(
            short(&["Charlotte", "Charleston"], 6, 1),
            ["Cha…te", "Cha…on"]
        );
        assert_eq!(
            short(&["aaaaaaxaaaa", "aaaaaayaaaa"], 6, 1),
            ["aaa…#1", "aaa…#2"]
        );
        let names = [
            "Main Plant Lyon",
            "Main Plant Pau",
            "Spare Store Lyon",
            "Spare Store Nice",
        ];
        let mut names = names.to_vec();
        names.extend([
            "Main Plant Metz",
            "Spare Store Caen",
            "A",
            "B",
            "C",
            "D",
            "E",
            "F",
        ]);
        names.extend(["G", "H", "I", "J", "K"]);
        assert_eq!(
            short(&names, 8, 1)[..4],
            ["MP Lyon", "Pau", "SS Lyon", "Nice"]
        );
    }

    #[test]
    fn short_words_go_with_the_common_words_that_they_belong_to() {
        let towns = ["Málaga", "A Coruña", "San Sebastián", "San Sebastián Este"];
        let names = towns.map(|town| format!("Centro de Distribución de {town}"));
        assert_eq!(short_names(&names, Room::one_line(20)), towns);
        let names = [
            "FÁBRICA DE PAPEL DE SAN JOSÉ NORTE",
            "FÁBRICA DE PAPEL DE SAN JOSÉ SUR",
            "Usine de Saint-Étienne 1",
            "Usine de Saint-Étienne 2",
        ];
        assert_eq!(
            short(&names, 16, 1),
            ["NORTE", "SUR", "Saint-Étienne 1", "Saint-Étienne 2"]
        );
    }

    #[test]
    fn any_names_fit_and_stay_distinct() {
        let words = [
            "North",
            "Northern",
            "東京都庁",
            "de",
            "Cádiz",
            "Distribution",
            "7",
            "1007",
        ];
        let mut random = Random::new(1, 0);
        for _ in 0..300 {
            let mut names = Vec::new();
            for _ in 0..30 {
                let length = 1 + random.below(4);
                let name: Vec<&str> = (0..length)
                    .map(|_| words[random.below(words.len())])
                    .collect();
                names.push(name.join(" "));
            }
            names.sort();
            names.dedup();
            let room = Room {
                columns: 4 + random.below(20),
                lines: 1 + random.below(3),
            };
            let short = short_names(&names, room);
            assert_eq!(look_alikes(&short), [0; 0], "{short:?}");
            for name in &short {
                assert!(name.lines().count() <= room.lines, "{name}");
                assert!(
                    name.lines().all(|line| width(line) <= room.columns),
                    "{name}"
                );
            }
        }
    }
}
