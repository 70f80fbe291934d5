//! An exam in two commands: `new --count`, and `export` of several files.

use std::collections::HashSet;
use std::fs;

use insta::assert_snapshot;
use tempfile::TempDir;

use crate::fixtures::{Outcome, run_in};

const TAHA: &str = include_str!("../../problems/taha.toml");
const PAGE_BREAK: &str = "<div style=\"page-break-after: always\"></div>";

/// A folder to work in, which holds `taha.toml`.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Desk(tempfile::tempdir().unwrap());
        desk.put("taha.toml", TAHA);
        desk
    }

    fn run(&self, line: &str) -> Outcome {
        run_in(self.0.path(), "taha.toml", &Vec::from_iter(line.split(' ')))
    }

    fn put(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// What a shell makes of `folder/*`.
    fn files(&self, folder: &str) -> Vec<String> {
        let mut names = Vec::new();
        for entry in fs::read_dir(self.0.path().join(folder)).unwrap() {
            names.push(format!("{folder}/{}", entry.unwrap().file_name().display()));
        }
        names.sort();
        names
    }
}

#[test]
fn each_exercise_meets_the_wishes_is_made_again_by_its_first_line_and_has_its_page_in_the_key() {
    let desk = Desk::new();
    let wishes = "--seed 5 --start vogel --convention ties=most --pivots 2 --unbalanced";
    desk.run(&format!("new --count 10 {wishes} -o a/b")).text();
    let files = desk.files("a/b");
    assert_eq!(files.len(), 10);
    assert_eq!(files[8..], ["a/b/exercise-09.toml", "a/b/exercise-10.toml"]);

    let key = desk
        .run(&format!("export {} --to md", files.join(" ")))
        .text();
    let pages: Vec<&str> = key.split(PAGE_BREAK).collect();
    assert_eq!(pages.len(), 10);
    for (file, page) in files.iter().zip(pages) {
        let text = desk.read(file);
        let command = text.lines().next().unwrap().strip_prefix("# cartage ");
        assert_eq!(desk.run(command.unwrap()).text(), text);

        let by_engine = desk.run(&format!("solve {file} --json")).json();
        let rows = page.lines().filter(|line| line.contains(" → "));
        let pivots: Vec<&str> = rows.filter(|line| line.starts_with('|')).collect();
        assert_eq!(pivots.len(), 2, "{page}");
        assert!(
            pivots[1].ends_with(&format!("| {} |", by_engine["total"])),
            "{page}"
        );
        assert!(page.contains("Dummy") && page.contains(&file["a/b/".len()..]));
    }
}

#[test]
fn no_two_exercises_have_the_same_costs_however_many_threads_search() {
    // A table of one cell has 20 costs to choose from, so seeds soon repeat them.
    let desk = Desk::new();
    desk.run("new --count 20 --size 1x1 --seed 1 -o a --threads 1")
        .text();
    desk.run("new --count 20 --size 1x1 --seed 1 -o b --threads 3")
        .text();
    let mut costs = HashSet::new();
    for (one, other) in desk.files("a").iter().zip(desk.files("b")) {
        let text = desk.read(one);
        assert_eq!(text, desk.read(&other));
        let (_, rest) = text.split_once("costs").unwrap();
        costs.insert(rest.split_once(']').unwrap().0.to_owned());
    }
    assert_eq!(costs.len(), 20);
}

#[test]
fn wishes_that_cannot_give_so_many_write_nothing() {
    let desk = Desk::new();
    desk.run("new --count 21 --size 1x1 --seed 1 -o a")
        .refuses("found only 20 of 21");
    desk.run("new --count 5 --size 1x1 --pivots 1 -o a")
        .refuses("found only 0 of 5");
    assert_eq!(desk.files("."), ["./taha.toml"]);
}

#[test]
fn an_exam_replaces_no_file_and_tells_of_those_that_were_there() {
    let desk = Desk::new();
    desk.put("a/exercise-03.toml", "mine");
    desk.run("new --count 3 -o a")
        .refuses("exercise-03.toml: this file exists");
    assert_eq!(desk.files("a").len(), 1);
    desk.run("new --count 2 -o a")
        .says("1 file that was there")
        .text();
    assert_eq!(desk.read("a/exercise-03.toml"), "mine");

    desk.run("new --count 2 -o taha.toml").refuses("no folder");
    desk.run("new --count 2 -o -").refuses("no folder");
    desk.run("new --count 2").refuses("--output");
    desk.run("new --count 0 -o b").refuses("--count");
}

#[test]
fn each_file_follows_its_own_method_unless_a_flag_says_otherwise() {
    let desk = Desk::new();
    let method = "[method]\nstart = 'vogel'\nboth_run_out = 'epsilon'\nindex = 'u+v-c'";
    desk.put("vogel.toml", &format!("{TAHA}\n{method}"));
    desk.put(
        "corner.toml",
        &format!("{TAHA}\n[method]\nstart = 'northwest'"),
    );
    let export = "export vogel.toml corner.toml --to md";
    assert_snapshot!(
        "questions",
        desk.run(&format!("{export} --question")).text()
    );

    // Taha starts at 475 by Vogel's rule, and at 520 from the corner.
    let key = desk.run(export).text();
    let (first, second) = key.split_once(PAGE_BREAK).unwrap();
    assert!(first.contains("start costs 475") && second.contains("start costs 520"));
    assert_snapshot!("key", key);

    let by_flag = desk.run(&format!("{export} --start northwest")).text();
    assert_eq!(by_flag.matches("start costs 520").count(), 2);
    let in_full = desk.run(&format!("{export} --steps")).text();
    assert_eq!(in_full.matches("### Step 1\n").count(), 2);
}

#[test]
fn several_problems_make_one_document() {
    let desk = Desk::new();
    desk.put("<b>$x$.toml", TAHA);
    let html = desk.run("export taha.toml <b>$x$.toml --to html").text();
    assert_eq!(html.matches("<html").count(), 1);
    assert_eq!(html.matches("<article>").count(), 2);
    assert!(html.contains("&lt;b&gt;$x$.toml"));
    let tex = desk.run("export taha.toml <b>$x$.toml --to tex").text();
    assert_eq!(tex.matches("\\begin{document}").count(), 1);
    assert_eq!(tex.matches("\\clearpage").count(), 1);
    assert!(tex.contains("\\$x\\$.toml"));
    desk.run("export taha.toml taha.toml --to lp")
        .refuses("only md, tex and html");
    desk.run("export taha.toml --key --to lp")
        .refuses("--key is for");
}

#[test]
fn a_document_replaces_no_problem_and_is_written_whole_or_not_at_all() {
    let desk = Desk::new();
    desk.put("b.toml", TAHA);
    desk.put("bad.toml", "supply = [");
    desk.put("none.toml", include_str!("../../problems/no-plan.toml"));
    desk.run("export taha.toml b.toml --to md -o ./b.toml")
        .refuses("the problem itself");
    // What a shell makes of `-o *.toml`.
    desk.run("export --to md -o b.toml taha.toml")
        .refuses("would be lost");
    assert_eq!(desk.read("b.toml"), TAHA);

    let outcome = desk.run("export taha.toml bad.toml --to md");
    assert!(outcome.refuses("bad.toml").out.is_empty());
    let outcome = desk.run("export none.toml taha.toml --to md");
    assert_eq!(outcome.says("none.toml: no plan exists").status, Some(1));
}
