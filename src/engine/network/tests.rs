//! The engine against the solver of `testing::limited`, and against its own certificates.

use crate::engine::{check, cut, solve};
use crate::model::Side;
use crate::testing::limited::{CaseAnswer, limited_cases};
use crate::testing::tableau;

#[test]
fn every_answer_is_that_of_another_solver_and_has_its_proof() {
    let mut with_plan = 0;
    let mut without = 0;
    for case in limited_cases(1, 3000, 5) {
        let text = case.toml();
        let tableau = tableau(&text);
        let optimum = solve(&tableau);
        assert_eq!(check(&tableau, &optimum), Ok(()), "{text}");
        let total = tableau.total(&optimum.plan);
        let answer = (!total.holds_m()).then(|| CaseAnswer {
            total: tableau.problem().objective.cost_of(total.rest.as_i64()),
            longest: tableau.horizon(),
        });
        assert_eq!(answer, case.answer(), "{text}");
        for side in Side::BOTH {
            assert_eq!(cut(&tableau, side).is_some(), answer.is_none(), "{text}");
        }
        with_plan += usize::from(answer.is_some());
        without += usize::from(answer.is_none());
    }
    assert!(
        with_plan > 1200 && without > 500,
        "{with_plan} and {without}"
    );
}

#[test]
fn eighteen_digits_of_cost_and_of_amount_stay_exact() {
    let tableau = tableau(
        "supply = { A = 900000000000000000 }\ndemand = { B = 900000000000000000 }\n\
         routes = [['A', 'B', 1, 899999999999999999], ['A', 'B', 999999999999999999]]",
    );
    let total = tableau.show_total(tableau.total(&solve(&tableau).plan));
    assert_eq!(total.to_string(), "1899999999999999998");
}
