//! A practice round: answers are judged, and the timeline goes on.

use super::message::Tone;
use super::state::{Session, WhatIf};
use crate::analysis::practice::{Answer, Judgement, Practice, Question, Round};
use crate::base::lang::{label, say};
use crate::explain::{Reveal, Scene};
use crate::model::{Line, Sides};
use crate::stepper::{Step, TieScope};
use crate::tui::cursor::Cursor;

impl Session {
    pub(crate) fn toggle_practice(&mut self) {
        if !self.is_asking() {
            return self.begin_practice();
        }
        match self.tutor() {
            Some(tutor) if self.has_round_to_lose() => self.tell(Tone::Plain, tutor.score()),
            _ => self.message = None,
        }
        self.practice = None;
    }

    /// Begins a practice round at the present position.
    pub(super) fn begin_practice(&mut self) {
        let Ok(timeline) = &mut self.timeline else {
            return self.say_it_needs_steps();
        };
        if timeline.solver().is_timed() {
            return self.remark(label!(timed_no_practice));
        }
        if !Practice::is_offered_for(timeline.solver()) {
            return self.remark(label!(screen_no_practice));
        }
        self.moves.forget();
        self.practice = Some(Practice::new(timeline, self.settings.round));
        self.what_if = WhatIf::Off;
        self.needs_table = true;
        self.arrive_at_question();
        if self.message.is_none() {
            self.name_round();
        }
    }

    /// Makes the round under way full or short. Without one, begins a full round.
    pub(crate) fn toggle_round_length(&mut self) {
        let under_way = self.practice.as_mut().filter(|it| it.question.is_some());
        let (Some(practice), Ok(timeline)) = (under_way, &mut self.timeline) else {
            self.settings.round = Round::Full;
            return self.begin_practice();
        };
        self.settings.round = match practice.round {
            Round::Short => Round::Full,
            Round::Full => Round::Short,
        };
        practice.change_round(timeline, self.settings.round);
        self.arrive_at_question();
        self.name_round();
    }

    fn name_round(&mut self) {
        self.remark(match self.settings.round {
            Round::Short => label!(practice_round_short),
            Round::Full => label!(practice_round_full),
        });
    }

    /// The view follows the cursor, because the action is the answer.
    fn arrive_at_question(&mut self) {
        self.arrive();
        let place = self.question().and_then(|question| self.place_of(question));
        self.point_at(place.unwrap_or(self.cursor));
    }

    /// Where the cursor goes for `question`. `None` if it may stay.
    fn place_of(&self, question: Question) -> Option<Cursor> {
        let is_on_cell = matches!(self.cursor, Cursor::Cell(_));
        match question {
            Question::Amount => self.next_step().map(Step::cell).map(Cursor::Cell),
            Question::CoveringLine if is_on_cell => Some(Cursor::Name(Line::row(0))),
            Question::IsOptimal | Question::Total => Some(Cursor::default()),
            _ if question.wants_cell() && !is_on_cell => Some(Cursor::default()),
            _ => question
                .line()
                .map(Cursor::Name)
                .or(question.cell().map(Cursor::Cell)),
        }
    }

    pub(crate) fn is_hungarian(&self) -> bool {
        self.timeline()
            .is_some_and(|timeline| timeline.solver().hungarian().is_some())
    }

    /// Whether the total, and the totals before it, may be shown. The Hungarian method has one only at its end.
    pub(crate) fn shows_total(&self) -> bool {
        let is_unfinished = self.is_hungarian() && self.solved().is_none();
        !is_unfinished && !self.tutor().is_some_and(|tutor| tutor.hides_total())
    }

    /// Whether the dummy is still to be added, or to be asked for.
    pub(crate) fn awaits_dummy(&self) -> bool {
        self.question() == Some(Question::Dummy) || self.cursor_range() != self.tableau().size()
    }

    /// The rows and columns that the cursor can reach: a dummy only once it is shown, and none of its copies.
    pub(crate) fn cursor_range(&self) -> Sides<usize> {
        let size = self.tableau().size();
        let shown = match (self.tutor(), self.timeline()) {
            (Some(tutor), _) => tutor.scene().size(),
            (None, Some(timeline)) => Scene::new(self.narrator(), timeline, Reveal::Nothing).size(),
            (None, None) => size,
        };
        Sides::from_fn(|side| size[side].min(shown[side]))
    }

    pub(crate) fn submit(&mut self, answer: &Answer) {
        let (Some(practice), Ok(timeline)) = (&mut self.practice, &mut self.timeline) else {
            return;
        };
        let judgement = practice.judge(timeline, answer);
        // The tutor speaks of the question that was answered, so it must speak before the round goes on.
        let feedback = self.tutor().map(|tutor| tutor.feedback(answer, judgement));
        if let (Some(practice), Ok(timeline)) = (&mut self.practice, &mut self.timeline) {
            practice.go_on(timeline, answer, judgement);
        }
        self.arrive_at_question();
        let tone = match judgement {
            _ if matches!(answer, Answer::Price(..)) && judgement.is_right() => Tone::Plain,
            Judgement::Right | Judgement::RightByTie | Judgement::RightByOtherLine => Tone::Good,
            Judgement::Wrong | Judgement::Unreadable => Tone::Bad,
            Judgement::Hint | Judgement::Told => Tone::Plain,
        };
        self.tell(tone, feedback.unwrap_or_default());
    }

    /// Crosses out the other line, or lets another emptied corner leave.
    pub(crate) fn other_side_of_tie(&mut self) {
        let Ok(timeline) = &mut self.timeline else {
            return self.say_it_needs_steps();
        };
        if timeline.cycle_tie(TieScope::SameCell).is_none() {
            return self.remark(label!(screen_no_tie));
        }
        let next = self.next_step();
        if let Some(assignment) = next.and_then(Step::assignment) {
            let name = self.narrator().names(assignment.crossed_lines(), 2);
            self.tell(Tone::Plain, say!(self.lang(), screen_will_be_crossed, name));
        } else if let Some(pivot) = next.and_then(Step::pivot) {
            let route = self.narrator().route(pivot.leave);
            self.tell(Tone::Plain, say!(self.lang(), screen_will_leave, route));
        }
    }
}
