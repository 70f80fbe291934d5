//! What the student may see during a round, and the score at its end.

use crate::analysis::practice::{Practice, Question, Round, Skill};
use crate::base::lang::{Label, label, say};
use crate::explain::narrator::Narrator;
use crate::explain::scene::{Reveal, Scene};
use crate::improve::{Adjustment, HungarianMove, Pivot};
use crate::start::Assignment;
use crate::stepper::{Phase, Timeline};

pub(crate) struct Tutor<'a> {
    pub narrator: Narrator<'a>,
    pub timeline: &'a Timeline,
    pub practice: &'a Practice,
}

impl<'a> Tutor<'a> {
    /// The step that is being asked about, in Phase B.
    pub(super) fn assignment(&self) -> Option<&Assignment> {
        self.timeline.next()?.assignment()
    }

    /// The step that is being asked about, in Phase C.
    pub(super) fn pivot(&self) -> Option<&Pivot> {
        self.timeline.next()?.pivot()
    }

    pub(super) fn adjustment(&self) -> Option<&Adjustment> {
        match self.timeline.next()?.hungarian()? {
            HungarianMove::Adjust(adjustment) => Some(adjustment),
            _ => None,
        }
    }

    /// Speaks of the present plan, in which a cell may overflow.
    pub(super) fn plan_narrator(&self) -> Narrator<'a> {
        self.narrator.about(&self.timeline.here().plan)
    }

    /// The position with all its working, which the student does not see.
    pub(super) fn worked_scene(&self) -> Scene<'a> {
        Scene::new(self.narrator, self.timeline, Reveal::Everything)
    }

    /// The position with what the student has found, and without what is still to be asked for.
    pub(crate) fn scene(&self) -> Scene<'a> {
        let mut scene = Scene::new(self.narrator, self.timeline, self.reveal());
        let progress = &mut scene.progress;
        for question in self.practice.due() {
            progress.margins_due.extend(question.line());
            progress.notes_due.extend(question.cell());
            progress.before_dummy |= matches!(question, Question::Dummy | Question::DummyAmount);
        }
        if self.practice.question == Some(Question::Zero) {
            progress.zeros.clone_from(&self.practice.cells);
        }
        progress.lines.clone_from(&self.practice.lines);
        if self.practice.question == Some(Question::Total) {
            // A total is made of the figures as typed, which regrets and reductions have replaced.
            scene.narrator = self.narrator.as_typed();
            scene.show_tableau();
        }
        scene
    }

    /// Whether the total is, or is adding up to, something that will be asked for.
    pub(crate) fn hides_total(&self) -> bool {
        let is_adding_up =
            self.practice.round == Round::Full && self.timeline.here().phase() == Phase::Start;
        is_adding_up || self.practice.due().any(|it| it == Question::Total)
    }

    /// How much of the tableau's working the student may see now. A hint shows more.
    fn reveal(&self) -> Reveal {
        use Question::*;
        let Some(question) = self.practice.question else {
            return Reveal::Everything;
        };
        let is_full = self.practice.round == Round::Full;
        let has_margins = self
            .assignment()
            .is_some_and(|it| !it.choice.margins.is_empty());
        match question {
            Cell | Epsilon | IsOptimal | Entering if self.practice.is_hinted() => Reveal::Indices,
            Cell if is_full && has_margins => Reveal::Indices,
            IsOptimal | Entering if is_full => Reveal::Indices,
            Dummy | DummyAmount | Cell | Epsilon | Total | HighestProfit => Reveal::Nothing,
            Zero | CoveringLine | SmallestUncovered => Reveal::Nothing,
            FirstPrice(_) | Price(..) | IsOptimal | Entering | Least(_) => Reveal::Margins,
            Margin(_) | Russell(_) | Index(_) => Reveal::Indices,
            Amount | Corner | Adjusted(_) => Reveal::Choice,
            Theta | Leaving => Reveal::Loop,
        }
    }

    /// "12 of 15 right at the first try: cells 5/6, ...".
    pub(crate) fn score(&self) -> String {
        let lang = self.narrator.lang;
        let mut right = 0;
        let mut asked = 0;
        let mut by_skill = Vec::new();
        for (&skill, score) in &self.practice.scores {
            right += score.right;
            asked += score.asked;
            let name = skill_name(skill).get(lang);
            by_skill.push(format!("{name} {}/{}", score.right, score.asked));
        }
        let by_skill = by_skill.join(", ");
        say!(lang, practice_score, right, asked, by_skill)
    }
}

fn skill_name(skill: Skill) -> Label {
    match skill {
        Skill::Dummy => label!(practice_skill_dummy),
        Skill::RuleFigures => label!(practice_skill_rule_figures),
        Skill::Cell => label!(practice_skill_cells),
        Skill::Amount => label!(practice_skill_amounts),
        Skill::Epsilon => label!(practice_skill_epsilon),
        Skill::Prices => label!(practice_skill_prices),
        Skill::Indices => label!(practice_skill_indices),
        Skill::Optimality => label!(practice_skill_optimality),
        Skill::Entering => label!(practice_skill_entering),
        Skill::Loop => label!(practice_skill_loops),
        Skill::Theta => label!(practice_skill_theta),
        Skill::Leaving => label!(practice_skill_leaving),
        Skill::Reductions => label!(practice_skill_reductions),
        Skill::Zeros => label!(practice_skill_zeros),
        Skill::Lines => label!(practice_skill_lines),
        Skill::Adjustments => label!(practice_skill_adjustments),
        Skill::Totals => label!(practice_skill_totals),
    }
}
