//! What the tutor asks, what the student may see meanwhile, and the score at the end.

use crate::analysis::practice::{Practice, Question, Skill};
use crate::base::lang::{Label, label, say};
use crate::explain::methods::rule_title;
use crate::explain::narrator::Narrator;
use crate::explain::scene::Reveal;
use crate::explain::sums::price_symbol;
use crate::improve::Pivot;
use crate::model::Line;
use crate::start::Assignment;
use crate::stepper::Timeline;

pub(crate) struct Tutor<'a> {
    pub narrator: Narrator<'a>,
    pub timeline: &'a Timeline,
    pub practice: &'a Practice,
}

impl Tutor<'_> {
    /// The step that is being asked about, in Phase B.
    pub(super) fn assignment(&self) -> Option<&Assignment> {
        self.timeline.next()?.assignment()
    }

    /// The step that is being asked about, in Phase C.
    pub(super) fn pivot(&self) -> Option<&Pivot> {
        self.timeline.next()?.pivot()
    }

    /// How much of the tableau's working the student may see now. A hint shows more.
    pub(crate) fn reveal(&self) -> Reveal {
        let Some(question) = self.practice.question else {
            return Reveal::Everything;
        };
        let hinted = self.practice.is_hinted();
        match question {
            Question::Cell | Question::IsOptimal | Question::Entering if hinted => Reveal::Indices,
            Question::Cell => Reveal::Nothing,
            Question::Price(..) | Question::IsOptimal | Question::Entering => Reveal::Margins,
            Question::Amount | Question::Corner => Reveal::Choice,
            Question::Theta => Reveal::Loop,
        }
    }

    /// The question in hand, or the score once the round is over.
    pub(crate) fn question(&self) -> String {
        let Some(question) = self.practice.question else {
            return self.score();
        };
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let route = match self.timeline.next() {
            Some(step) => narrator.route(step.cell()),
            None => String::new(),
        };
        match question {
            Question::Cell => {
                let rule = rule_title(self.timeline.solver().method().start, lang);
                say!(lang, practice_cell_question, rule)
            }
            Question::Amount => say!(lang, practice_amount_question, route),
            Question::Price(line, _) => {
                let first = narrator.name(Line::row(0));
                let symbol = price_symbol(line.side);
                let name = narrator.name(line);
                say!(lang, practice_price_question, first, symbol, name)
            }
            Question::IsOptimal => say!(lang, practice_optimal_question),
            Question::Entering => say!(lang, practice_entering_question),
            Question::Corner => {
                // The entering cell is given, not found.
                let count = self.practice.corners.len() - 1;
                say!(lang, practice_corner_question, route, count)
            }
            Question::Theta => say!(lang, practice_theta_question),
        }
    }

    /// "12 of 15 right at the first try: cells 5/6, ...".
    pub(crate) fn score(&self) -> String {
        let lang = self.narrator.lang;
        let mut right = 0;
        let mut asked = 0;
        let mut by_skill = Vec::new();
        for skill in Skill::ALL {
            let score = self.practice.score(skill);
            right += score.right;
            asked += score.asked;
            if score.asked > 0 {
                let name = skill_name(skill).get(lang);
                by_skill.push(format!("{name} {}/{}", score.right, score.asked));
            }
        }
        let by_skill = by_skill.join(", ");
        say!(lang, practice_score, right, asked, by_skill)
    }
}

fn skill_name(skill: Skill) -> Label {
    match skill {
        Skill::Cell => label!(practice_skill_cells),
        Skill::Amount => label!(practice_skill_amounts),
        Skill::Prices => label!(practice_skill_prices),
        Skill::Optimality => label!(practice_skill_optimality),
        Skill::Entering => label!(practice_skill_entering),
        Skill::Loop => label!(practice_skill_loops),
        Skill::Theta => label!(practice_skill_theta),
    }
}
