//! Moving along the timeline, and off it.

use std::time::Instant;

use crate::analysis::{Sensitivity, Solved};
use crate::base::lang::{listed, say};
use crate::model::Sides;
use crate::start::StartRule;
use crate::stepper::{Halt, Method, Refusal, TieScope, Timeline, UserMove};
use crate::tui::App;
use crate::tui::app::{LoopWalk, Message, PACES, Tone, WhatIf, solver_for};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::work::{Job, SLICE, Work};

/// So many cells may be scanned unasked, to learn how many steps there are: a few milliseconds' worth.
const LOOK_AHEAD: usize = 1_000_000;
const MOST_STEPS_NAMED: usize = 4;

impl App {
    /// Brings all that hangs on the position in line with it.
    pub(in crate::tui) fn arrive(&mut self) {
        let per_step = self.tableau().size().area() + 200;
        if self.timeline.solver().start_length() * per_step < LOOK_AHEAD {
            (0..LOOK_AHEAD / per_step).all(|_| self.timeline.extend());
        }
        let lapsed = self.timeline.take_lapsed();
        self.report_dropped(&lapsed);
        self.solved = match self.timeline.ending().cloned() {
            Some(Ok(optimum)) => Some(Solved::new(self.tableau().clone(), optimum)),
            Some(Err(broken)) => {
                self.refuse(&self.narrator().broken(&broken));
                None
            }
            None => None,
        };
        if !matches!(self.what_if, WhatIf::Off) {
            self.what_if = WhatIf::Wanted;
        }
        self.walk = None;
        self.keep_cursor_inside();
    }

    /// Adds to the message that these moves of the user's were dropped.
    pub(super) fn report_dropped(&mut self, moves: &[UserMove]) {
        let lang = self.lang();
        let steps = moves.iter().map(|made| made.step_number().to_string());
        let steps = listed(lang, steps, MOST_STEPS_NAMED);
        let report = match moves.len() {
            0 => return,
            1 => say!(
                lang,
                "Your move at step {steps} no longer applies, and was dropped.",
                "Tu elección del paso {steps} ya no es aplicable, y se ha descartado."
            ),
            _ => say!(
                lang,
                "Your moves at steps {steps} no longer apply, and were dropped.",
                "Tus elecciones de los pasos {steps} ya no son aplicables, y se han descartado."
            ),
        };
        match self.message.take() {
            Some(Message { text, .. }) => self.tell(Tone::Plain, format!("{text} {report}")),
            None => self.tell(Tone::Plain, report),
        }
    }

    pub(super) fn keep_cursor_inside(&mut self) {
        let size = self.tableau().size();
        self.cursor = self
            .cursor
            .within(Sides::default(), Sides::from_fn(|side| size[side] - 1));
    }

    pub(super) fn step(&mut self) {
        self.seek(self.timeline.taken() + 1);
    }

    /// Goes to the position after `taken` steps. Forwards, that is work.
    pub(super) fn seek(&mut self, taken: usize) {
        (self.lesson, self.viewport.follow) = (None, Follow::Action);
        self.work = Some(Work::Seek(taken));
    }

    /// Does one slice of the work in hand, and starts what the overlay needs.
    pub(in crate::tui) fn carry_on(&mut self) {
        match self.work.take() {
            Some(Work::Seek(taken)) => {
                let began = Instant::now();
                self.timeline.seek(taken.min(self.timeline.taken()));
                while self.timeline.taken() < taken
                    && self.timeline.forward()
                    && began.elapsed() < SLICE
                {}
                self.work = (self.timeline.taken() < taken && self.timeline.next().is_some())
                    .then_some(Work::Seek(taken));
                self.arrive();
            }
            Some(Work::Compare(job)) => match job.wait() {
                None => self.work = Some(Work::Compare(job)),
                Some(Ok(comparison)) => self.open_comparison(&comparison),
                Some(Err(Halt::Broken(broken))) => self.refuse(&self.narrator().broken(&broken)),
                Some(Err(Halt::Cancelled(_))) => {}
            },
            Some(Work::Ranges(job)) => match job.wait() {
                None => self.work = Some(Work::Ranges(job)),
                Some(outcome) => {
                    self.what_if =
                        outcome.map_or(WhatIf::Off, |found| WhatIf::Ready(Box::new(found)))
                }
            },
            None => {}
        }
        if let (None, WhatIf::Wanted, Some(solved)) = (&self.work, &self.what_if, &self.solved)
            && solved.best().is_some()
        {
            let solved = solved.clone();
            self.work = Some(Work::Ranges(Job::spawn(move |progress| {
                Ok(Sensitivity::new(&solved, progress)?)
            })));
            self.carry_on();
        }
    }

    pub(super) fn change_phase(&mut self, forwards: bool) {
        let (taken, improve_from) = (self.timeline.taken(), self.timeline.solver().start_length());
        self.seek(match forwards {
            true if taken < improve_from => improve_from,
            true => usize::MAX,
            false if taken > improve_from => improve_from,
            false => 0,
        });
    }

    /// Steps through the same problem by `method`.
    pub(super) fn change_method(&mut self, method: Method) {
        match solver_for(self.file.document.problem(), method, self.settings.voice) {
            Ok(solver) => {
                // The two pivoting methods take the same steps, so the place is worth keeping between them.
                let same_path = method != self.settings.method
                    && method.start().is_some()
                    && method.start() == self.settings.method.start();
                let (taken, practising) = (self.timeline.taken(), self.lesson.is_some());
                let moves = if same_path && !practising {
                    self.timeline.user_moves()
                } else {
                    self.moves.forget();
                    Vec::new()
                };
                self.timeline = Timeline::with_moves(solver, moves);
                self.settings.method = method;
                self.rewind(practising);
                if same_path && !practising {
                    self.seek(taken);
                }
            }
            Err(cause) => self.refuse(&cause),
        }
    }

    /// Stands at the beginning of a fresh timeline. A given plan is there already, so it begins in Phase C.
    pub(super) fn rewind(&mut self, practising: bool) {
        let given = self.settings.method.start() == Some(StartRule::Given);
        self.timeline.seek(if given {
            self.timeline.solver().start_length()
        } else {
            0
        });
        (self.lesson, self.viewport.follow) = (None, Follow::Action);
        self.arrive();
        if practising {
            self.toggle_practice();
        }
    }

    pub(super) fn own_move(&mut self) {
        let chosen = if let Cursor::Cell(cell) = self.cursor {
            Some(self.timeline.choose(cell))
        } else {
            None
        };
        match chosen {
            Some(Ok(())) => {
                self.moves.forget();
                self.step();
            }
            Some(Err(Refusal::CrossedOut)) => self.decline(
                "That cell's row or column is crossed out.",
                "La fila o la columna de esa casilla está tachada.",
            ),
            Some(Err(Refusal::AlreadyBasic | Refusal::ClosesLoop)) => self.decline(
                "That cell is basic already. Only an empty cell can enter.",
                "Esa casilla ya es básica. Solo puede entrar una vacía.",
            ),
            Some(Err(Refusal::NoChoice)) => self.decline(
                "This method leaves no choice here.",
                "Este método no deja elegir aquí.",
            ),
            Some(Err(Refusal::Broken(broken))) => self.refuse(&self.narrator().broken(&broken)),
            None => self.decline(
                "Move the cursor to a cell first.",
                "Lleva antes el cursor a una casilla.",
            ),
        }
    }

    pub(super) fn next_tie(&mut self) {
        let Some(tie) = self.timeline.cycle_tie(TieScope::Any) else {
            return self.decline(
                "There is no tie at this step.",
                "En este paso no hay empate.",
            );
        };
        self.moves.forget();
        self.viewport.follow = Follow::Action;
        self.arrive();
        let which = tie.number;
        let count = tie.count;
        let whose = if which == 1 {
            self.lang().pick(", the rule's own", ", la de la regla")
        } else {
            ""
        };
        self.tell(
            Tone::Plain,
            say!(
                self.lang(),
                "Tied choice {which} of {count}{whose}.",
                "Opción {which} de {count} del empate{whose}."
            ),
        );
    }

    pub(super) fn walk_loop(&mut self) {
        let walk = match (self.walk.take(), self.cursor) {
            (Some(walk), _) => Some(LoopWalk {
                visited: walk.visited + 1,
                ..walk
            }),
            (None, Cursor::Cell(cell)) => self.timeline.pivot_on(cell).map(|pivot| LoopWalk {
                corners: pivot.corners,
                visited: 1,
            }),
            (None, _) => None,
        };
        let Some(walk) = walk else {
            return self.decline(
                "Only an empty cell has a loop, once the start is complete.",
                "Solo tiene ciclo una casilla vacía, cuando la solución inicial está completa.",
            );
        };
        self.cursor =
            Cursor::Cell(walk.corners.cells()[(walk.visited - 1) % walk.corners.cells().len()]);
        self.viewport.follow = Follow::Cursor;
        self.walk = Some(walk).filter(|walk| walk.visited <= walk.corners.cells().len());
    }

    pub(super) fn another_optimum(&mut self) {
        match self
            .solved
            .as_ref()
            .map(|solved| (solved.best(), solved.free_loop()))
        {
            Some((_, Some(corners))) => {
                self.timeline.detour(corners.clone());
                self.moves.forget();
                self.step();
            }
            Some((Some(_), None)) => self.decline(
                "This is the only optimal plan.",
                "Este es el único plan óptimo.",
            ),
            Some((None, None)) => self.decline("No plan exists.", "No existe ningún plan."),
            None => self.decline(
                "Go to the optimum first, with G.",
                "Ve antes al óptimo, con G.",
            ),
        }
    }

    pub(super) fn toggle_ranges(&mut self) {
        if self.sensitivity().is_some() {
            self.what_if = WhatIf::Off;
        } else if self
            .solved
            .as_ref()
            .is_some_and(|solved| solved.best().is_none())
        {
            self.decline(
                "No plan exists, so there are no ranges.",
                "No existe ningún plan, así que no hay rangos.",
            );
        } else {
            (self.what_if, self.show_map) = (WhatIf::Wanted, false);
            self.seek(usize::MAX);
        }
    }

    pub(super) fn toggle_play(&mut self) {
        if self.demo.due.take().is_none() {
            if self.timeline.next().is_none() {
                self.seek(0);
            }
            self.demo.due = Some(Instant::now() + self.demo.interval());
        }
    }

    pub(super) fn change_pace(&mut self, by: isize) {
        self.demo.pace = self
            .demo
            .pace
            .saturating_add_signed(by)
            .min(PACES.len() - 1);
        match &mut self.demo.due {
            Some(due) => {
                *due = Instant::now() + std::time::Duration::from_millis(PACES[self.demo.pace])
            }
            None => {
                let seconds = self.demo.interval().as_secs_f64();
                self.tell(
                    Tone::Plain,
                    say!(
                        self.lang(),
                        "p plays a step every {seconds} s.",
                        "p avanza un paso cada {seconds} s."
                    ),
                );
            }
        }
    }

    pub(super) fn play_if_due(&mut self, now: Instant) -> bool {
        if self.dialog.is_some() || self.demo.due.is_none_or(|due| now < due) {
            return false;
        }
        self.message = None;
        self.step();
        self.carry_on();
        self.demo.due = self.timeline.next().map(|_| now + self.demo.interval());
        true
    }
}
