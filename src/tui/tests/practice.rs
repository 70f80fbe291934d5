use insta::assert_snapshot;

use super::{User, settings};
use crate::analysis::practice::{Question, expected_figure};
use crate::model::Cell;
use crate::start::StartRule;
use crate::tui::Settings;

fn practising(example: &str, rule: StartRule) -> User {
    User::of_example(
        example,
        Settings {
            practice: true,
            ..settings(rule)
        },
    )
}

impl User {
    /// Answers with the cell in this row and column, counted from 1.
    fn cell(&mut self, row: usize, col: usize) -> &mut Self {
        self.point_at(Cell::new(row - 1, col - 1)).keys("\n")
    }

    fn question(&self) -> Option<Question> {
        self.0.session.practice().unwrap().question
    }

    fn scores(&self) -> Vec<(usize, usize)> {
        let practice = self.0.session.practice().unwrap();
        practice
            .scores
            .values()
            .map(|it| (it.right, it.asked))
            .collect()
    }

    /// Answers the questions for u and v, in whatever order they come.
    fn prices(&mut self, u: [i32; 3], v: [i32; 4]) -> &mut Self {
        if let Some(Question::FirstPrice(_)) = self.question() {
            self.keys("\n");
        }
        while let Some(Question::Price(line, _)) = self.question() {
            self.keys(&format!("{}\n", line.side.pick(&u[..], &v[..])[line.index]))
                .sees("Right");
        }
        self
    }
}

#[test]
fn a_round_with_right_tied_and_wrong_answers() {
    let mut user = practising("taha", StartRule::Lopez);
    let mut seen = vec![user.screen()];
    // López's tie between the two columns goes the other way here.
    seen.push(user.cell(1, 4).screen());
    seen.push(user.keys("20\n").screen());
    user.keys("15\n");
    // Wrong, then a hint, then the answer.
    seen.extend([(); 3].map(|()| user.cell(3, 1).screen()));
    user.keys("15\n")
        .cell(1, 2)
        .keys("0\n")
        .cell(2, 2)
        .keys("10\n")
        .cell(3, 1)
        .keys("5\n")
        .cell(3, 2)
        .keys("5\n");
    seen.push(user.keys("\n7\n").screen());
    user.prices([0, 5, 12], [-8, 2, 4, 11]);
    seen.push(user.keys("y").screen());
    seen.push(user.keys("n").cell(3, 3).screen());
    seen.push(user.cell(3, 4).cell(2, 2).screen());
    seen.push(user.cell(1, 4).cell(3, 2).cell(1, 2).keys("15\n").screen());
    seen.push(
        user.keys("5\n")
            .prices([0, 5, 7], [-3, 2, 4, 11])
            .keys("y")
            .screen(),
    );
    assert_eq!(
        user.scores(),
        [(5, 6), (5, 6), (11, 12), (1, 2), (0, 1), (0, 1), (0, 1)]
    );
    assert_snapshot!("practice", seen.join("\n\n"));
}

#[test]
fn every_rule_can_be_practised_to_the_end_by_knowing_or_by_asking() {
    for (rule, example) in
        StartRule::heuristics().flat_map(|rule| [(rule, "forbidden"), (rule, "profit")])
    {
        let mut knowing = practising(example, rule);
        let mut asking = practising(example, rule);
        while let Some(question) = knowing.question() {
            if let Question::FirstPrice(_) = question {
                knowing.keys("\n");
                asking.keys(" ");
                continue;
            }
            let timeline = knowing.0.session.timeline().unwrap();
            let practice = knowing.0.session.practice().unwrap();
            let (cell, keys) = match question {
                Question::Cell | Question::Entering => {
                    (timeline.next().unwrap().cell(), "\n".to_owned())
                }
                Question::Corner => (practice.missing_cells(timeline)[0], "\n".to_owned()),
                Question::IsOptimal => (
                    Cell::default(),
                    timeline.next().map_or("y", |_| "n").to_owned(),
                ),
                _ => (
                    Cell::default(),
                    format!("{}\n", expected_figure(question, timeline).unwrap()),
                ),
            };
            assert_eq!(asking.question(), Some(question));
            knowing.point_at(cell).keys(&keys).sees("Right");
            asking.keys("  ").screen();
        }
        assert!(
            knowing.scores().iter().all(|(right, asked)| right == asked),
            "{rule:?}"
        );
        assert!(
            asking.scores().iter().all(|&(right, _)| right == 0),
            "{rule:?}"
        );
        assert_eq!(
            asking.0.session.timeline().unwrap().here().total,
            knowing.0.session.solved().unwrap().total
        );
    }
}

#[test]
fn when_both_lines_run_out_either_may_be_crossed_out_but_the_zero_is_due() {
    let mut user = practising("degenerate", StartRule::Northwest);
    user.cell(1, 1)
        .keys("20\n")
        .sees("Both run out")
        .cell(2, 2)
        .sees("S1 is still open with 0");
    user.cell(2, 1)
        .sees("if the last step crosses out S1 instead");
    user.keys("P").sees("2 of 3 right");
}

#[test]
fn one_press_too_many_leaves_the_score() {
    practising("taha", StartRule::Vogel)
        .keys(&" ".repeat(100))
        .sees("Score 0 of");
}

#[test]
fn nothing_gives_the_answer_away() {
    let mut user = practising("taha", StartRule::Vogel);
    let screen = user.screen_of(130, 36);
    assert!(
        !screen.contains(['*', '≈', '▲', '◀']) && !screen.contains("of 7"),
        "{screen}"
    );
    user.keys("G").sees("give the answer away");
    assert_eq!(user.0.session.timeline().unwrap().taken(), 0);
}

#[test]
fn whatever_would_lose_the_round_asks_first() {
    for keys in ["n", "q", "\x03", "mj\n", "oj\n", "+", "-", "u", "\x12"] {
        let mut user = practising("taha", StartRule::Lopez);
        user.cell(1, 4)
            .keys("15\n")
            .keys(keys)
            .sees("ends this practice round");
        user.keys("n");
        assert_eq!(user.question(), Some(Question::Cell), "{keys}");
        assert_eq!(user.scores()[0], (1, 1), "{keys}");
    }
    let mut user = practising("taha", StartRule::Lopez);
    user.keys("n").sees("ends this practice round");
    user.keys("y").sees("This is a new problem");
}

#[test]
fn a_new_title_leaves_the_round_and_new_figures_on_disk_ask() {
    let taha = crate::testing::example_text("taha");
    let (_folder, path, mut user) = super::editing::with_file("a.toml", taha);
    user.keys("P").cell(1, 4).keys("tMine\nw15\n").sees("Right");
    assert_eq!(user.scores()[..2], [(1, 1), (1, 1)]);
    std::fs::write(path, taha.replace("[10,", "[11,")).unwrap();
    user.0.watch_file();
    user.sees("end this practice round").keys("y");
    assert_eq!(user.scores(), []);
}

#[test]
fn a_full_round_asks_for_the_dummy_before_it_is_shown_and_hides_the_total() {
    let mut user = practising("surplus", StartRule::Vogel);
    user.sees("total 0").keys("F").sees("Is a dummy needed?");
    let screen = user.keys("llllll").screen_of(130, 36);
    assert!(
        !screen.contains("Dummy") && !screen.contains("otal"),
        "{screen}"
    );
    user.keys("1\n")
        .sees("Not quite")
        .keys("2\n")
        .sees("the dummy is a column");
    user.keys("-\n").sees("not a figure");
    user.keys("  ").sees("What is the penalty of");
    assert!(user.screen_of(130, 36).contains("Dummy"));
    user.keys("F").sees("Which cell comes next");
    assert_eq!(user.scores(), [(0, 2)]);
}

#[test]
fn the_hungarian_method_follows_the_students_zeros_and_lines() {
    let (_folder, _, mut user) = super::editing::with_file(
        "a.toml",
        "costs = [[1, 4, 6], [2, 7, 9], [5, 3, 3]]\n[method]\nimprove = 'hungarian'",
    );
    user.keys("P1\n2\n3\n0\n0\n0\n");
    user.cell(2, 2).sees("not a zero").cell(2, 1).sees("Right");
    user.cell(1, 1).sees("has its zero already");
    user.cell(3, 3).sees("Only 2 zeros can be chosen");
    user.keys("\n")
        .sees("more lines than there are chosen zeros");
    user.keys("jj\n").sees("Right");
    user.keys("kkkl\n").sees("2 lines cover all the zeros");
    user.keys("3\n").sees("Right");
    user.cell(1, 2)
        .cell(2, 1)
        .cell(3, 3)
        .sees("What is the total cost?");
    user.keys("9\n").sees("4 + 2 + 3 = 9").sees("Score");
}
