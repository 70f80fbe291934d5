//! A practice round: answers are judged, and the timeline goes on.

use super::message::Tone;
use super::state::Session;
use crate::analysis::practice::{Answer, Judgement};
use crate::base::lang::{label, say};
use crate::stepper::{Step, TieScope};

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
            Judgement::Right | Judgement::RightByTie | Judgement::RightByOtherLine => Tone::Good,
            Judgement::Wrong => Tone::Bad,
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
