//! Whole rounds on seeded problems. Every possible answer is tried on a copy, so the judge itself says which are right.

use std::collections::HashSet;
use std::mem::{Discriminant, discriminant};

use super::Tutor;
use crate::analysis::practice::{
    Answer, CellFault, Judgement, Practice, Question, Round, cell_fault, expected_figure,
};
use crate::base::lang::Lang;
use crate::base::random::Random;
use crate::engine;
use crate::explain::scene::AtLimit;
use crate::explain::{Narrator, Reveal, Scene, Voice};
use crate::improve::Improver;
use crate::model::{BothRunOut, Cell, Conventions, Line, PriceForm, Side};
use crate::start::{Reason, StartRule};
use crate::stepper::{Method, Timeline};
use crate::testing::limited::limited_cases;
use crate::testing::{
    example_text, hungarian, pick, random_assignment, random_conventions, random_problems, tableau,
    timeline,
};

#[derive(Clone)]
struct Student {
    timeline: Timeline,
    practice: Practice,
    lang: Lang,
}

impl Student {
    fn new(mut timeline: Timeline, round: Round) -> Self {
        Student {
            practice: Practice::new(&mut timeline, round),
            timeline,
            lang: Lang::En,
        }
    }

    fn tutor(&self) -> Tutor<'_> {
        let voice = Voice {
            lang: self.lang,
            ..Voice::default()
        };
        Tutor {
            narrator: Narrator::of(self.timeline.solver(), voice),
            timeline: &self.timeline,
            practice: &self.practice,
        }
    }

    fn judge(&mut self, answer: &Answer) -> Judgement {
        self.practice.judge(&mut self.timeline, answer)
    }

    /// The judgement, and the tutor's reply.
    fn answers(&mut self, answer: &Answer) -> (Judgement, String) {
        let judgement = self.judge(answer);
        let reply = self.tutor().feedback(answer, judgement);
        self.practice.go_on(&mut self.timeline, answer, judgement);
        (judgement, reply)
    }

    fn would_be_right(&self, answer: &Answer) -> bool {
        self.clone().judge(answer).is_right()
    }

    /// Every cell, line or word that could be given; of figures, some wrong ones and the one that the screen shows.
    fn possible_answers(&self, question: Question) -> Vec<Answer> {
        let size = self.timeline.solver().costs().size();
        match question {
            Question::IsOptimal => vec![Answer::Yes, Answer::No],
            Question::CoveringLine => size.lines().map(Answer::Line).collect(),
            Question::FirstPrice(_) => {
                let prices = size
                    .lines()
                    .zip(["0", "7", "-3", "M-2"].into_iter().cycle());
                prices
                    .map(|(line, it)| Answer::Price(line, it.to_owned()))
                    .collect()
            }
            _ if question.wants_cell() => size.cells().map(Answer::Cell).collect(),
            _ => [
                self.shown_figure(question),
                "977".to_owned(),
                "-1".to_owned(),
            ]
            .map(Answer::Figure)
            .into(),
        }
    }

    /// What the screen shows outside practice, for a figure that has a place there.
    fn shown_figure(&self, question: Question) -> String {
        let scene = self.tutor().worked_scene();
        match (question, question.line(), question.cell()) {
            (Question::Adjusted(cell), ..) => {
                let mut later = self.timeline.clone();
                later.forward();
                Scene::new(scene.narrator, &later, Reveal::Nothing)
                    .cell(cell)
                    .cost
                    .to_string()
            }
            (_, Some(line), _) => scene.line(line).margin.unwrap().to_string(),
            (_, _, Some(cell)) => scene.cell(cell).note.unwrap(),
            _ => expected_figure(question, &self.timeline)
                .unwrap()
                .to_string(),
        }
    }

    /// Passes until `stop` is asked.
    fn goes_on_to(&mut self, stop: impl Fn(Question) -> bool) -> Question {
        loop {
            let question = self.practice.question.unwrap();
            if stop(question) {
                return question;
            }
            self.answers(&Answer::Pass);
        }
    }
}

/// What the rounds came across.
#[derive(Default)]
struct Seen {
    questions: HashSet<Discriminant<Question>>,
    faults: HashSet<Discriminant<CellFault>>,
}

/// Plays to the end with any of the right answers, and checks the replies to the wrong ones on the way.
fn play(mut student: Student, random: &mut Random, seen: &mut Seen, context: &str) {
    student.lang = pick(random, &Lang::ALL);
    while let Some(question) = student.practice.question {
        let context = &format!("{question:?} at {} of {context}", student.timeline.taken());
        seen.questions.insert(discriminant(&question));
        check_scene(&student, question, context);
        let answers = student.possible_answers(question);
        assert!(
            !question.wants_figure() || student.would_be_right(&answers[0]),
            "{context}"
        );
        let (right, mut wrong): (Vec<Answer>, Vec<Answer>) = answers
            .into_iter()
            .partition(|it| student.would_be_right(it));
        if question != Question::Cell && wrong.len() > 1 {
            wrong = vec![wrong.swap_remove(random.below(wrong.len()))];
        }
        for answer in &wrong {
            check_miss(
                student.clone(),
                answer,
                &right,
                seen,
                &format!("{answer:?} to {context}"),
            );
        }
        assert!(!right.is_empty(), "{context}");
        student.answers(&right[random.below(right.len())]);
    }
    assert!(
        student
            .practice
            .scores
            .values()
            .all(|it| it.right == it.asked),
        "{context}"
    );
    let optimum = student.timeline.ending().unwrap().as_ref().unwrap();
    let tableau = student.timeline.solver().tableau();
    let [found, best] = [optimum, &engine::solve(tableau)].map(|it| tableau.total(&it.plan));
    assert!(
        found == best || found.holds_m() && best.holds_m(),
        "{context}"
    );
}

/// The answer is hidden, and a total can be worked out from what is shown.
fn check_scene(student: &Student, question: Question, context: &str) {
    let scene = student.tutor().scene();
    if question == Question::Total {
        let tableau = scene.narrator.tableau;
        if scene.solver.hungarian().is_some() {
            assert_eq!(scene.margin_title(Side::Row), None, "{context}");
        }
        for cell in scene.size().cells() {
            assert_eq!(
                scene.cell(cell).cost,
                tableau.show_value(tableau.cost(cell)),
                "{context}"
            );
        }
    }
    assert!(
        question
            .line()
            .is_none_or(|it| scene.line(it).margin.is_none()),
        "{context}"
    );
    assert!(
        question
            .cell()
            .is_none_or(|it| scene.cell(it).note.is_none()),
        "{context}"
    );
    assert!(
        question != Question::Total || student.tutor().hides_total(),
        "{context}"
    );
    if question.wants_cell() && !matches!(question, Question::Corner | Question::Leaving) {
        assert!(
            scene.size().cells().all(|it| scene.cell(it).mark.is_none()),
            "{context}"
        );
    }
}

/// Gives the wrong `answer`, and then asks for the hint and for the solution.
fn check_miss(
    mut student: Student,
    answer: &Answer,
    right: &[Answer],
    seen: &mut Seen,
    context: &str,
) {
    let question = student.practice.question.unwrap();
    assert_eq!(student.judge(answer), Judgement::Wrong, "{context}");
    assert_eq!(student.judge(&Answer::Pass), Judgement::Hint, "{context}");
    let tutor = student.tutor();
    assert!(tutor.fault(answer).is_some(), "{context}");
    let hint = tutor.hint().expect(context);
    let solution = tutor.solution().expect(context);
    let holds_right_cell = |line: Line| {
        right
            .iter()
            .any(|it| matches!(it, Answer::Cell(cell) if cell.lies_on(line)))
    };
    match (question, answer) {
        (Question::Cell | Question::Corner | Question::Zero, &Answer::Cell(cell)) => {
            let line = tutor.hinted_line().unwrap();
            assert!(hint.contains(&tutor.narrator.name(line)), "{context}");
            assert!(holds_right_cell(line), "{context}");
            if question == Question::Cell {
                seen.faults
                    .insert(discriminant(&check_verdict(&tutor, cell, line, context)));
            }
        }
        (Question::Epsilon, _) => {
            let scene = tutor.scene();
            for cell in scene.size().cells() {
                let is_dotted = scene.cell(cell).crossed;
                assert_eq!(is_dotted, !right.contains(&Answer::Cell(cell)), "{context}");
            }
        }
        (Question::CoveringLine, _) => {
            let lines = tutor.zero_without_line().unwrap().lines();
            assert!(
                lines.iter().any(|&it| right.contains(&Answer::Line(it))),
                "{context}"
            );
        }
        (Question::Dummy, _) => {}
        (_, Answer::Figure(_)) => {
            let figure = student.shown_figure(question);
            let is_in_words = matches!(
                question,
                Question::Amount | Question::DummyAmount | Question::Theta
            );
            assert!(
                is_in_words || solution.contains(&figure),
                "{solution} for {context}"
            );
        }
        _ => {}
    }
}

/// The verdict on `cell` is true, and agrees with the hint to look in `hinted`.
fn check_verdict(tutor: &Tutor<'_>, cell: Cell, hinted: Line, context: &str) -> CellFault {
    let choice = &tutor.assignment().unwrap().choice;
    let costs = tutor.timeline.solver().working_costs();
    let scene = tutor.worked_scene();
    let fault = cell_fault(tutor.timeline, choice, cell);
    let mut in_hinted = choice.candidates().iter().filter(|it| it.lies_on(hinted));
    let holds = match fault {
        CellFault::CrossedOut(line) => scene.line(line).crossed && hinted != line,
        CellFault::Full => scene.cell(cell).at_limit == Some(AtLimit::Full),
        CellFault::PassedOver(line) => scene.line(line).ignored && hinted != line,
        CellFault::DummyForLast => tutor
            .narrator
            .tableau
            .dummies()
            .all(|dummy| dummy != hinted),
        CellFault::ZeroIsDue(line) => hinted == line && !cell.lies_on(line),
        CellFault::NotBestOf(line) => {
            hinted == line && in_hinted.any(|&it| costs[it] < costs[cell])
        }
        // These verdicts are that the cell is in the wrong line.
        CellFault::AgainstRule if choice.line().is_some() => !cell.lies_on(hinted),
        CellFault::AgainstRule => match choice.reason {
            Reason::Cheapest | Reason::CheapestThatShips | Reason::CheapestZero => {
                in_hinted.all(|&it| costs[it] < costs[cell])
            }
            Reason::Forced(_) | Reason::Epsilon | Reason::Given(_) => false,
            _ => true,
        },
    };
    assert!(holds, "{fault:?} with a hint at {hinted:?}: {context}");
    fault
}

#[test]
fn a_hint_never_contradicts_the_verdict_under_any_rule_or_convention() {
    let mut random = Random::new(41, 0);
    let mut seen = Seen::default();
    let rules: Vec<StartRule> = StartRule::heuristics().collect();
    let limited = limited_cases(41, 200, 3).filter(|case| case.objective != "time");
    let small = limited
        .map(|case| case.toml())
        .filter(|text| tableau(text).size().area() <= 16);
    let texts = random_problems(41, 120, 4).chain(small);
    for (text, &start) in texts.zip(rules.iter().cycle().step_by(5)) {
        let method = Method {
            start,
            improve: pick(
                &mut random,
                &[Improver::Uv, Improver::Uv, Improver::SteppingStone],
            ),
            conventions: random_conventions(&mut random),
        };
        let round = pick(&mut random, &[Round::Short, Round::Full]);
        let student = Student::new(timeline(&tableau(&text), method), round);
        play(
            student,
            &mut random,
            &mut seen,
            &format!("{method:?}\n{text}"),
        );
    }
    for _ in 0..60 {
        let text = random_assignment(&mut random, 5);
        let student = Student::new(
            hungarian(&text, random_conventions(&mut random)),
            Round::Full,
        );
        play(student, &mut random, &mut seen, &text);
    }
    assert_eq!(seen.questions.len(), 22);
    assert_eq!(seen.faults.len(), 7);
}

/// The student works from the figures on the screen alone.
#[test]
fn any_consistent_u_and_v_is_accepted() {
    let mut random = Random::new(42, 0);
    for _ in 0..60 {
        let conventions = random_conventions(&mut random);
        let method = Method {
            conventions,
            ..Method::default()
        };
        let tableau = tableau(example_text(pick(
            &mut random,
            &["taha", "profit", "surplus"],
        )));
        let mut student = Student::new(timeline(&tableau, method), Round::Short);
        student.goes_on_to(|it| matches!(it, Question::FirstPrice(_)));

        let lines: Vec<Line> = tableau.size().lines().collect();
        let first = pick(&mut random, &lines);
        let mut prices = tableau.size().per_line(|_| None);
        let value = random.below(41) as f64 - 20.0;
        prices[first] = Some(value);
        student.answers(&Answer::Price(first, value.to_string()));
        let signs = match conventions.prices {
            PriceForm::UPlusV => [1.0, 1.0],
            PriceForm::UMinusV => [1.0, -1.0],
            PriceForm::VMinusU => [-1.0, 1.0],
        };
        while let Some(Question::Price(line, cell)) = student.practice.question {
            let other = cell.line(line.side.other());
            let cost = student.tutor().scene().cell(cell).cost.to_f64();
            let known = signs[other.side as usize] * prices[other].unwrap();
            let price = signs[line.side as usize] * (cost - known);
            prices[line] = Some(price);
            let off_by_one = Answer::Figure((price + 1.0).to_string());
            assert!(!student.would_be_right(&off_by_one));
            let (judgement, _) = student.answers(&Answer::Figure(price.to_string()));
            assert_eq!(judgement, Judgement::Right, "{conventions:?}");
        }
        let scene = student.tutor().scene();
        for line in lines {
            assert_eq!(scene.line(line).margin.map(|it| it.to_f64()), prices[line]);
        }
    }
}

#[test]
fn epsilon_may_go_in_any_cell_that_closes_no_loop() {
    let method = Method {
        start: StartRule::Northwest,
        conventions: Conventions {
            both_run_out: BothRunOut::Epsilon,
            ..Conventions::default()
        },
        ..Method::default()
    };
    let text = "supply = [3, 4, 5]\ndemand = [2, 5, 5]\ncosts = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]";
    let mut student = Student::new(timeline(&tableau(text), method), Round::Short);
    student.goes_on_to(|it| it == Question::Epsilon);
    let size = student.timeline.solver().costs().size();
    let accepted = size
        .cells()
        .filter(|&it| student.would_be_right(&Answer::Cell(it)));
    let expected = [(0, 2), (1, 2), (2, 0), (2, 1)].map(|(row, col)| Cell::new(row, col));
    assert_eq!(Vec::from_iter(accepted), expected);
}

#[test]
fn the_hint_on_an_optimal_plan_does_not_send_the_student_looking_for_an_improvement() {
    let text = "supply = [1, 2]\ndemand = [2, 1]\ncosts = [[1, 9], [1, 1]]";
    let mut student = Student::new(timeline(&tableau(text), StartRule::Northwest), Round::Short);
    student.goes_on_to(|it| it == Question::IsOptimal);
    student.answers(&Answer::No);
    let (_, reply) = student.answers(&Answer::No);
    assert!(
        reply.ends_with("optimal unless one is negative."),
        "{reply}"
    );
}

#[test]
fn a_penalty_is_asked_for_again_only_when_it_has_changed() {
    let taha = timeline(&tableau(example_text("taha")), StartRule::Vogel);
    let mut student = Student::new(taha, Round::Full);
    student.goes_on_to(|it| it == Question::Amount);
    student.goes_on_to(|it| it != Question::Amount);
    // Column 1 is crossed out. It held one of the two cheapest cells of rows 1 and 3.
    let due: Vec<Line> = student.practice.due().filter_map(Question::line).collect();
    assert_eq!(due, [Line::row(0), Line::row(2)]);
}
