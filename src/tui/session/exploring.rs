//! Leaving the rule's path, and asking about the plan: own moves, ties, loops, other optima, ranges.

use super::job::Job;
use super::message::Tone;
use super::state::{LoopWalk, Session, WhatIf};
use super::work::Work;
use crate::analysis::{MAX_ANALYZED_CELLS, compare};
use crate::base::lang::{grouped, label, say};
use crate::model::{Aim, Loop};
use crate::stepper::{Refusal, TieScope};
use crate::tui::cursor::{Cursor, Follow};

impl Session {
    /// Assigns to the cell at the cursor, or lets it enter.
    pub(crate) fn own_move(&mut self) {
        let Cursor::Cell(cell) = self.cursor else {
            return self.remark(label!(screen_not_on_cell));
        };
        let Ok(timeline) = &mut self.timeline else {
            return self.say_it_needs_steps();
        };
        match timeline.choose(cell) {
            Ok(()) => {
                self.moves.forget();
                self.step();
            }
            Err(Refusal::CrossedOut) => self.remark(label!(screen_crossed_out)),
            Err(Refusal::AlreadyBasic) => self.remark(label!(screen_already_basic)),
            Err(Refusal::Full) => self.remark(label!(bounded_refuse_full)),
            Err(Refusal::Fixed) => self.remark(label!(bounded_refuse_fixed)),
            Err(Refusal::ClosesLoop) => self.remark(label!(screen_closes_loop)),
            Err(Refusal::NoChoice) => self.remark(label!(screen_no_choice)),
            Err(Refusal::Broken(broken)) => self.refuse(&self.narrator().broken(&broken)),
        }
    }

    pub(crate) fn next_tie(&mut self) {
        let Ok(timeline) = &mut self.timeline else {
            return self.say_it_needs_steps();
        };
        let Some(tie) = timeline.cycle_tie(TieScope::Any) else {
            return self.remark(label!(screen_no_tie));
        };
        self.moves.forget();
        self.follow = Follow::Action;
        self.arrive();
        let text = say!(
            self.lang(),
            screen_tied_choice,
            number = tie.number,
            count = tie.count
        );
        self.tell(Tone::Plain, text);
    }

    /// Moves the cursor to the next corner of a loop. The walk ends back at the cell where it began.
    pub(crate) fn walk_loop(&mut self) {
        let Some(mut walk) = self.walk.take().or_else(|| self.walk_from_cursor()) else {
            return self.remark(label!(screen_no_loop));
        };
        let cells = walk.corners.cells();
        self.point_at(Cursor::Cell(cells[walk.visited % cells.len()]));
        if walk.visited < cells.len() {
            walk.visited += 1;
            self.walk = Some(walk);
        }
    }

    fn walk_from_cursor(&self) -> Option<LoopWalk> {
        let Cursor::Cell(cell) = self.cursor else {
            return None;
        };
        // The walk adds up the index, so it begins with + even on a full cell.
        let pivot = self.timeline()?.pivot_on(cell)?;
        Some(LoopWalk {
            corners: Loop::new(pivot.corners.cells().to_vec()),
            visited: 0,
        })
    }

    pub(crate) fn another_optimum(&mut self) {
        let free_loop = self.free_loop().cloned();
        let Ok(timeline) = &mut self.timeline else {
            return self.say_it_needs_steps();
        };
        match free_loop {
            Some(corners) => {
                timeline.detour(corners);
                self.moves.forget();
                self.step();
            }
            None if self.has_no_plan() => self.remark(label!(screen_no_plan_exists)),
            None if self.solved.is_some() => self.remark(label!(screen_only_optimum)),
            None => self.remark(label!(screen_optimum_first)),
        }
    }

    pub(crate) fn toggle_ranges(&mut self) {
        if self.sensitivity().is_some() {
            self.what_if = WhatIf::Off;
        } else if self.has_no_plan() {
            self.remark(label!(screen_no_ranges));
        } else if self.problem().aim == Aim::Time {
            self.remark(label!(verdict_no_ranges_for_time));
        } else if self.problem().size().area() > MAX_ANALYZED_CELLS {
            let limit = grouped(self.lang(), MAX_ANALYZED_CELLS);
            self.tell(
                Tone::Plain,
                say!(self.lang(), screen_too_large_for_ranges, limit),
            );
        } else {
            self.what_if = WhatIf::Wanted;
            self.needs_table = true;
            if self.has_steps() {
                self.seek_end();
            }
        }
    }

    pub(crate) fn begin_compare(&mut self) {
        let tableau = self.tableau().clone();
        let conventions = self.method().conventions;
        let job = Job::spawn(move |progress| compare(&tableau, conventions, progress));
        self.work = Some(Work::Compare(job));
    }
}
