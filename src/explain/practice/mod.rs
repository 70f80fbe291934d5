//! The tutor's words: questions, what is wrong with an answer, hints, and the score.

mod fault;
mod hint;

use super::narrator::{joined, term};
use super::{Narrator, Reveal, rule_title};
use crate::analysis::practice::{Answer, Judgement, Practice, Question, Skill};
use crate::base::lang::say;
use crate::improve::Pivot;
use crate::model::{Cell, Line, Value};
use crate::start::Assignment;
use crate::stepper::{Step, Timeline};

pub(crate) struct Tutor<'a> {
    pub narrator: Narrator<'a>,
    pub timeline: &'a Timeline,
    pub practice: &'a Practice,
}

impl Tutor<'_> {
    fn assignment(&self) -> Option<&Assignment> {
        self.timeline.next()?.assignment()
    }

    fn pivot(&self) -> Option<&Pivot> {
        self.timeline.next()?.pivot()
    }

    fn index(&self, cell: Cell) -> Option<Value> {
        let solver = self.timeline.solver();
        Some(
            self.timeline
                .here()
                .prices()?
                .index_of(cell, solver.costs()[cell]),
        )
    }

    /// How much of the tableau's working the student may see now. A hint shows more.
    pub(crate) fn reveal(&self) -> Reveal {
        let hinted = self.practice.is_hinted();
        match self.practice.question {
            Some(Question::Cell | Question::IsOptimal | Question::Entering) if hinted => {
                Reveal::Indices
            }
            Some(Question::Cell) => Reveal::Nothing,
            Some(Question::Price(..) | Question::IsOptimal | Question::Entering) => Reveal::Margins,
            Some(Question::Amount | Question::Corner) => Reveal::Choice,
            Some(Question::Theta) => Reveal::Loop,
            None => Reveal::Everything,
        }
    }

    pub(crate) fn question(&self) -> String {
        let (narrator, lang) = (&self.narrator, self.narrator.lang);
        let route = self
            .timeline
            .next()
            .map(|step| narrator.route(step.cell()))
            .unwrap_or_default();
        match self.practice.question {
            None => self.score(),
            Some(Question::Cell) => {
                let rule = rule_title(self.timeline.solver().method().start, lang);
                say!(
                    lang,
                    "Which cell comes next by the rule ({rule})? Move the cursor there and press Enter.",
                    "¿Qué casilla toca según la regla ({rule})? Lleva el cursor a ella y pulsa Enter."
                )
            }
            Some(Question::Amount) => {
                say!(
                    lang,
                    "How much does {route} ship?",
                    "¿Cuánto se asigna a {route}?"
                )
            }
            Some(Question::Price(line, _)) => {
                let (symbol, name, first) = (
                    line.side.pick('u', 'v'),
                    narrator.name(line),
                    narrator.name(Line::row(0)),
                );
                say!(
                    lang,
                    "With u = 0 for {first}, what is {symbol} for {name}?",
                    "Con u = 0 en {first}, ¿cuánto vale {symbol} en {name}?"
                )
            }
            Some(Question::IsOptimal) => {
                say!(
                    lang,
                    "Work out the indices. Is this plan optimal?",
                    "Calcula los índices de mejora. ¿Es óptimo este plan?"
                )
            }
            Some(Question::Entering) => say!(
                lang,
                "Which cell enters? Move the cursor there and press Enter.",
                "¿Qué variable entra? Lleva el cursor a su casilla y pulsa Enter."
            ),
            Some(Question::Corner) => {
                let found = self.practice.corners.len() - 1;
                say!(
                    lang,
                    "Trace the loop of {route}: press Enter on each of its other corners ({found} found).",
                    "Traza el ciclo de {route}: pulsa Enter en cada una de sus otras esquinas (llevas {found})."
                )
            }
            Some(Question::Theta) => {
                say!(
                    lang,
                    "How much moves round the loop? That is θ.",
                    "¿Cuánto recorre el ciclo? Ese es θ."
                )
            }
        }
    }

    /// The reply to `answer`, before the practice moves on.
    pub(crate) fn feedback(&self, answer: &Answer, judgement: Judgement) -> String {
        let (lang, fault) = (self.narrator.lang, || {
            self.fault(answer).unwrap_or_default()
        });
        match judgement {
            Judgement::Right => joined([
                say!(lang, "Right.", "Correcto."),
                self.solution(true).unwrap_or_default(),
            ]),
            Judgement::RightByTie => say!(
                lang,
                "Right. That was a tie, and your side of it is as good as the other.",
                "Correcto. Había un empate, y tu opción vale tanto como la otra."
            ),
            Judgement::RightByOtherLine => {
                let last = self.timeline.last().and_then(Step::assignment);
                let crossed = last
                    .map(|step| self.narrator.name(step.crossed))
                    .unwrap_or_default();
                say!(
                    lang,
                    "Right, if the last step crosses out {crossed} instead. Both lines ran out, so either may go.",
                    "Correcto, si en el paso anterior se tacha {crossed}. Se agotaron ambas líneas y vale cualquiera."
                )
            }
            Judgement::Wrong => joined([say!(lang, "Not quite.", "No es así."), fault()]),
            Judgement::Hint => joined([
                fault(),
                say!(
                    lang,
                    "Hint: {}",
                    "Pista: {}",
                    self.hint().unwrap_or_default()
                ),
            ]),
            Judgement::Told => {
                say!(
                    lang,
                    "Here is the answer. {}",
                    "Esta es la respuesta. {}",
                    self.solution(false).unwrap_or_default()
                )
            }
        }
    }

    /// The right answer with its reason. If the student has `found` it, only what is worth adding.
    fn solution(&self, found: bool) -> Option<String> {
        let (narrator, lang, sign) = (
            &self.narrator,
            self.narrator.lang,
            self.narrator.improving_sign(),
        );
        Some(match self.practice.question? {
            Question::Cell
                if self.timeline.next().map(Step::cell)
                    != Some(self.assignment()?.choice.cell()) =>
            {
                return None;
            }
            Question::Cell => {
                narrator.rules_pick(self.timeline.solver(), &self.assignment()?.choice) + "."
            }
            Question::Amount if self.assignment()?.either_line => {
                let step = self.assignment()?;
                joined([narrator.shipment(step), narrator.crossing(step)])
            }
            Question::Amount => narrator.assignment_outcome(self.assignment()?),
            Question::Price(line, cell) => {
                let known =
                    narrator.value(self.timeline.here().prices()?[cell.line(line.side.other())]);
                let figure = self.practice.expected_figure(self.timeline)?;
                format!(
                    "{} = {} - {} = {figure}.",
                    line.side.pick('u', 'v'),
                    narrator.cost(cell),
                    term(known)
                )
            }
            Question::IsOptimal if self.pivot().is_some() => say!(
                lang,
                "An index is {sign}, so the plan can improve.",
                "Hay un índice {sign}: el plan puede mejorar."
            ),
            Question::IsOptimal => say!(
                lang,
                "No index is {sign}, so the plan is optimal.",
                "Ningún índice es {sign}: el plan es óptimo."
            ),
            Question::Entering => {
                let (route, index) = (
                    narrator.route(self.pivot()?.enter()),
                    narrator.index(self.pivot()?.index),
                );
                say!(
                    lang,
                    "{route} enters, with index {index}.",
                    "Entra {route}, con índice {index}."
                )
            }
            Question::Corner if found => return None,
            Question::Corner => {
                let route = narrator.route(*self.practice.missing_corners(self.timeline).first()?);
                say!(
                    lang,
                    "{route} is the next corner.",
                    "{route} es la siguiente esquina."
                )
            }
            Question::Theta => {
                let (pivot, route) = (self.pivot()?, narrator.route(self.pivot()?.leave));
                say!(
                    lang,
                    "{}, which {}. {route} leaves.",
                    "{}, que {}. Sale {route}.",
                    narrator.theta_sum(pivot),
                    narrator.effect(pivot.change())
                )
            }
        })
    }

    /// "12 of 15 right at the first try: cells 5/6, ...".
    pub(crate) fn score(&self) -> String {
        let lang = self.narrator.lang;
        let scores = Skill::ALL.map(|skill| (skill, self.practice.score(skill)));
        let entry = |(skill, score): &(Skill, crate::analysis::practice::Score)| {
            let name = match skill {
                Skill::Cell => lang.pick("cells", "casillas"),
                Skill::Amount => lang.pick("amounts", "cantidades"),
                Skill::Prices => lang.pick("u and v", "u y v"),
                Skill::Optimality => lang.pick("optimality", "optimalidad"),
                Skill::Entering => lang.pick("entering", "entrada"),
                Skill::Loop => lang.pick("loops", "ciclos"),
                Skill::Theta => "θ",
            };
            (score.asked > 0).then(|| format!("{name} {}/{}", score.right, score.asked))
        };
        let (right, asked) = scores.iter().fold((0, 0), |sum, (_, score)| {
            (sum.0 + score.right, sum.1 + score.asked)
        });
        let by_skill = scores
            .iter()
            .filter_map(entry)
            .collect::<Vec<_>>()
            .join(", ");
        say!(
            lang,
            "{right} of {asked} right at the first try: {by_skill}.",
            "{right} de {asked} a la primera: {by_skill}."
        )
    }
}
