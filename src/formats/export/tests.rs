//! Whatever can be read again gives the answer of the problem that was written.

use super::{ProblemFormat, write_problem};
use crate::base::progress::Progress;
use crate::engine;
use crate::formats::{ReadOptions, read_bytes};
use crate::model::{Aim, Problem};
use crate::testing::limited::{CaseAnswer, limited_cases};
use crate::testing::problem;

fn answer(problem: Problem) -> Option<CaseAnswer> {
    let tableau = engine::tableau_of(problem);
    let plan = engine::solve(&tableau).plan;
    let total = tableau.total(&plan);
    (!total.holds_m()).then(|| CaseAnswer {
        total: tableau.show_total(total).to_string().parse().unwrap(),
        longest: (tableau.problem().aim == Aim::Time).then(|| tableau.longest_time(&plan)),
    })
}

#[test]
fn limits_ship_and_time_read_back_to_the_same_answer() {
    let mut faults = Vec::new();
    for (number, case) in limited_cases(32, 800, 4).enumerate() {
        let text = case.toml();
        let original = problem(&text);
        let mut formats = vec![
            (ProblemFormat::Csv, "a.csv"),
            (ProblemFormat::Dimacs, "a.min"),
        ];
        // A workbook has the rows of the CSV file, and takes far longer.
        formats.extend((number < 20).then_some((ProblemFormat::Xlsx, "a.xlsx")));
        for (format, name) in formats {
            let mut written = Vec::new();
            write_problem(&original, format, engine::tableau_of, &mut written).unwrap();
            let shown = String::from_utf8_lossy(&written);
            match read_bytes(
                &written,
                name,
                &ReadOptions::default(),
                &Progress::default(),
            ) {
                Ok(back) if answer(back.problem.clone()) == case.answer() => {}
                Ok(_) => faults.push(format!("another answer\n{text}\n{shown}")),
                Err(error) => faults.push(format!("{error}\n{text}\n{shown}")),
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
