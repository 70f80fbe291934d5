//! The tutor's words: questions, what is wrong with an answer, hints, and the score.

use super::narrator::{joined, term};
use super::{IndexSign, Narrator, Reveal, rule_title};
use crate::analysis::practice::{Answer, Judgement, Practice, Question, Skill};
use crate::base::lang::{counted, say};
use crate::improve::Pivot;
use crate::model::{Cell, Line, Side, Value};
use crate::start::{Assignment, Reason, StartRule};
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
        Some(self.timeline.here().prices(solver)?.index_of(cell, solver.costs()[cell]))
    }

    /// How much of the tableau's working the student may see now. A hint shows more.
    pub(crate) fn reveal(&self) -> Reveal {
        let hinted = self.practice.misses >= 2;
        match self.practice.question {
            Some(Question::Cell | Question::IsOptimal | Question::Entering) if hinted => Reveal::Indices,
            Some(Question::Cell) => Reveal::Nothing,
            Some(Question::Price(..) | Question::IsOptimal | Question::Entering) => Reveal::Margins,
            Some(Question::Amount | Question::Corner) => Reveal::Choice,
            Some(Question::Theta) => Reveal::Loop,
            None => Reveal::Everything,
        }
    }

    pub(crate) fn question(&self) -> String {
        let (narrator, lang) = (&self.narrator, self.narrator.lang);
        let route = self.timeline.next().map(|step| narrator.route(step.cell())).unwrap_or_default();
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
                say!(lang, "How much does {route} ship?", "¿Cuánto se asigna a {route}?")
            }
            Some(Question::Price(line, _)) => {
                let (symbol, name, first) =
                    (line.side.pick('u', 'v'), narrator.name(line), narrator.name(Line::row(0)));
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
                say!(lang, "How much moves round the loop? That is θ.", "¿Cuánto recorre el ciclo? Ese es θ.")
            }
        }
    }

    /// The reply to `answer`, before the practice moves on.
    pub(crate) fn feedback(&self, answer: &Answer, judgement: Judgement) -> String {
        let (lang, fault) = (self.narrator.lang, || self.fault(answer).unwrap_or_default());
        match judgement {
            Judgement::Right => {
                joined([say!(lang, "Right.", "Correcto."), self.solution(true).unwrap_or_default()])
            }
            Judgement::RightByTie => say!(
                lang,
                "Right. That was a tie, and your side of it is as good as the other.",
                "Correcto. Había un empate, y tu opción vale tanto como la otra."
            ),
            Judgement::Wrong => joined([say!(lang, "Not quite.", "No es así."), fault()]),
            Judgement::Hint => {
                joined([fault(), say!(lang, "Hint: {}", "Pista: {}", self.hint().unwrap_or_default())])
            }
            Judgement::Told => {
                say!(lang, "The answer: {}", "La respuesta: {}", self.solution(false).unwrap_or_default())
            }
        }
    }

    /// The right answer with its reason. If the student has `found` it, only what is worth adding.
    fn solution(&self, found: bool) -> Option<String> {
        let (narrator, lang, sign) = (&self.narrator, self.narrator.lang, self.narrator.improving_sign());
        Some(match self.practice.question? {
            Question::Cell
                if self.timeline.next().map(Step::cell) != Some(self.assignment()?.choice.cell) =>
            {
                return None;
            }
            Question::Cell => narrator.rules_pick(self.timeline.solver(), &self.assignment()?.choice) + ".",
            Question::Amount => narrator.assignment_outcome(self.assignment()?),
            Question::Price(line, cell) => {
                let known = narrator.value(
                    self.timeline.here().prices(self.timeline.solver())?[cell.line(line.side.other())],
                );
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
                let (route, index) =
                    (narrator.route(self.pivot()?.enter()), narrator.index(self.pivot()?.index));
                say!(lang, "{route} enters, with index {index}.", "Entra {route}, con índice {index}.")
            }
            Question::Corner if found => return None,
            Question::Corner => {
                let route = narrator.route(*self.practice.missing_corners(self.timeline).first()?);
                say!(lang, "{route} is the next corner.", "{route} es la siguiente esquina.")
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

    fn fault(&self, answer: &Answer) -> Option<String> {
        let (narrator, lang, sign) = (&self.narrator, self.narrator.lang, self.narrator.improving_sign());
        Some(match (self.practice.question?, answer) {
            (Question::Cell, Answer::Cell(cell)) => self.cell_fault(*cell)?,
            (Question::Amount, Answer::Figure(typed)) => {
                let step = self.assignment()?;
                let scarce = if step.left.rows <= step.left.cols { Side::Row } else { Side::Col };
                if *typed == narrator.amount(step.left[scarce.other()]).to_string() {
                    let name = narrator.name(step.cell.line(scarce));
                    say!(
                        lang,
                        "{typed} is more than {name} has left.",
                        "{typed} es más de lo que le queda a {name}."
                    )
                } else {
                    say!(
                        lang,
                        "{typed} is not what is left of either line.",
                        "{typed} no es lo que queda en ninguna de las dos líneas."
                    )
                }
            }
            (Question::Price(..), Answer::Figure(typed)) => {
                let word = narrator.cost_word();
                say!(
                    lang,
                    "With {typed}, u + v misses the {word} of a basic cell.",
                    "Con {typed}, u + v no da el {word} de una casilla básica."
                )
            }
            (Question::IsOptimal, Answer::Yes) => {
                say!(lang, "There is a {sign} index.", "Hay un índice {sign}.")
            }
            (Question::IsOptimal, Answer::No) => say!(
                lang,
                "Check the signs: an index of 0 improves nothing.",
                "Revisa los signos: un índice 0 no mejora nada."
            ),
            (Question::Entering, Answer::Cell(cell)) => {
                let (route, index) = (narrator.route(*cell), self.index(*cell)?);
                let shown = narrator.index(index);
                match index < Value::ZERO {
                    _ if self.timeline.here().plan.get(*cell).is_some() => {
                        say!(lang, "{route} is basic already.", "{route} ya es básica.")
                    }
                    true => say!(
                        lang,
                        "{route} has index {shown}, but another is more {sign}.",
                        "{route} tiene índice {shown}, pero hay otro más {sign}."
                    ),
                    false => say!(
                        lang,
                        "{route} has index {shown}, which is not {sign}.",
                        "{route} tiene índice {shown}, que no es {sign}."
                    ),
                }
            }
            (Question::Corner, Answer::Cell(cell)) => {
                let route = narrator.route(*cell);
                match self.timeline.here().plan.get(*cell) {
                    _ if self.practice.corners.contains(cell) => {
                        say!(lang, "You have {route} already.", "Ya tienes {route}.")
                    }
                    None => say!(
                        lang,
                        "{route} is empty, and the loop turns only at basic cells.",
                        "{route} está vacía, y el ciclo solo gira en casillas básicas."
                    ),
                    Some(_) => say!(
                        lang,
                        "{route} is basic, but no turn there leads back.",
                        "{route} es básica, pero girando ahí no se vuelve."
                    ),
                }
            }
            (Question::Theta, Answer::Figure(typed)) => {
                match self
                    .pivot()?
                    .corners
                    .iter()
                    .skip(1)
                    .position(|corner| narrator.amount(corner.1).to_string() == *typed)
                {
                    Some(position) if position % 2 == 0 => say!(
                        lang,
                        "Moving {typed} would take a − corner below 0.",
                        "Mover {typed} dejaría una esquina − bajo 0."
                    ),
                    Some(_) => say!(
                        lang,
                        "{typed} is on a + corner, which sets no limit.",
                        "{typed} está en una esquina +, que no limita."
                    ),
                    None => say!(
                        lang,
                        "{typed} is not the amount on any − corner.",
                        "{typed} no es la cantidad de ninguna esquina −."
                    ),
                }
            }
            _ => return None,
        })
    }

    fn cell_fault(&self, cell: Cell) -> Option<String> {
        let (narrator, lang, solver) = (&self.narrator, self.narrator.lang, self.timeline.solver());
        let (choice, route, cheapest) =
            (&self.assignment()?.choice, narrator.route(cell), narrator.cheapest());
        if let Some(line) =
            cell.lines().into_iter().find(|&line| !self.timeline.here().board.is_line_open(line))
        {
            return Some(say!(lang, "{} is crossed out.", "{} ya está tachada.", narrator.name(line)));
        }
        let in_picked_line = |side: Side| {
            std::iter::once(&choice.cell).chain(&choice.tied).any(|pick| pick.line(side) == cell.line(side))
        };
        let (column, at) = (narrator.name(cell.line(Side::Col)), narrator.working_cost(solver, cell));
        let not_cheapest = || {
            say!(
                lang,
                "The line is right, but {route}, {at}, is not its {cheapest} cell.",
                "La línea es esa, pero {route}, {at}, no es su casilla {cheapest}."
            )
        };
        Some(match &choice.reason {
            Reason::HighestCost { .. } | Reason::SameColumn if in_picked_line(Side::Col) => not_cheapest(),
            Reason::HighestCost { differences, .. }
                if differences.iter().any(|entry| entry.0 == cell.col) =>
            {
                say!(
                    lang,
                    "{column} is among the tied columns, but its d is not the largest.",
                    "{column} está entre las columnas empatadas, pero su d no es la mayor."
                )
            }
            Reason::HighestCost { .. } => say!(
                lang,
                "{column} does not hold the {}.",
                "{column} no tiene el {}.",
                narrator.worst_cost()
            ),
            Reason::SameColumn => say!(
                lang,
                "The last column is not crossed out yet.",
                "La columna anterior aún no está tachada."
            ),
            Reason::CheapestOf(line) if cell.line(line.side) == *line => not_cheapest(),
            Reason::CheapestOf(line) => say!(
                lang,
                "{route} is not in the first open {}.",
                "{route} no está en la primera {} libre.",
                narrator.line_word(line.side)
            ),
            Reason::Penalty(penalty)
                if cell.lines().iter().any(|line| *line == penalty.line || penalty.rivals.contains(line)) =>
            {
                not_cheapest()
            }
            Reason::Penalty(_) => say!(
                lang,
                "Neither line of {route} has the largest penalty.",
                "Ninguna línea de {route} tiene la mayor penalización."
            ),
            Reason::FirstOpen => say!(
                lang,
                "{route} is not the top left of the open cells.",
                "{route} no es la casilla libre de arriba a la izquierda."
            ),
            Reason::Russell { .. } => say!(
                lang,
                "Another cell lies further from its row's and column's {}.",
                "Otra casilla queda más lejos del {} de su fila y su columna.",
                narrator.worst_cost()
            ),
            Reason::Mutual { .. } => {
                say!(lang, "{route} is not marked in this round.", "{route} no está marcada en esta ronda.")
            }
            Reason::Marks { .. } => say!(
                lang,
                "Another open cell has more marks than {route}.",
                "Otra casilla libre tiene más marcas que {route}."
            ),
            Reason::NothingToCompare { ships: true } => say!(
                lang,
                "{route}, {at}, is not the {cheapest} cell that can still ship.",
                "{route}, {at}, no es la {cheapest} de las que aún pueden enviar."
            ),
            _ => say!(
                lang,
                "{route}, {at}, is not the {cheapest} open cell.",
                "{route}, {at}, no es la casilla libre {cheapest}."
            ),
        })
    }

    fn hint(&self) -> Option<String> {
        let (narrator, lang, sign) = (&self.narrator, self.narrator.lang, self.narrator.improving_sign());
        Some(match self.practice.question? {
            Question::Cell => self.cell_hint(self.assignment()?),
            Question::Amount => {
                let [supply, demand] =
                    Side::BOTH.map(|side| self.assignment().map(|step| narrator.amount(step.left[side])));
                say!(
                    lang,
                    "ship as much as both lines allow; they have {} and {} left.",
                    "asigna cuanto permitan ambas líneas; les quedan {} y {}.",
                    supply?,
                    demand?
                )
            }
            Question::Price(_, cell) => {
                say!(
                    lang,
                    "{} is basic, so its u + v is {}.",
                    "{} es básica, así que su u + v es {}.",
                    narrator.route(cell),
                    narrator.cost(cell)
                )
            }
            Question::IsOptimal | Question::Entering => {
                let formula = if narrator.voice.index == IndexSign::CostMinusPrices {
                    "c - u - v"
                } else {
                    "u + v - c"
                };
                say!(
                    lang,
                    "the indices, {formula}, are now top right. Look for the most {sign}.",
                    "los índices, {formula}, están ahora arriba. Busca el más {sign}."
                )
            }
            Question::Corner => {
                let missing = self.practice.missing_corners(self.timeline);
                let count = counted(lang, missing.len(), ["corner", "corners"], ["esquina", "esquinas"]);
                say!(
                    lang,
                    "{count} to go, and one is in the row of {}.",
                    "queda por marcar {count}, y una está en la fila de {}.",
                    narrator.name(missing.first()?.line(Side::Row))
                )
            }
            Question::Theta => say!(
                lang,
                "θ is the least amount on a − corner.",
                "θ es la menor cantidad de las esquinas −."
            ),
        })
    }

    fn cell_hint(&self, step: &Assignment) -> String {
        let (narrator, lang) = (&self.narrator, self.narrator.lang);
        let line = match &step.choice.reason {
            Reason::Forced(line) | Reason::CheapestOf(line) => *line,
            Reason::Penalty(penalty) => penalty.line,
            _ => step.choice.cell.line(if self.timeline.solver().method().start == StartRule::Lopez {
                Side::Col
            } else {
                Side::Row
            }),
        };
        say!(
            lang,
            "look in the {} of {}.",
            "mira en la {} de {}.",
            narrator.line_word(line.side),
            narrator.name(line)
        )
    }

    /// "12 of 15 right at the first try: cells 5/6, ...".
    fn score(&self) -> String {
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
        let (right, asked) =
            scores.iter().fold((0, 0), |sum, (_, score)| (sum.0 + score.right, sum.1 + score.asked));
        let by_skill = scores.iter().filter_map(entry).collect::<Vec<_>>().join(", ");
        say!(
            lang,
            "{right} of {asked} right at the first try: {by_skill}.",
            "{right} de {asked} a la primera: {by_skill}."
        )
    }
}
