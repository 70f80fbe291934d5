//! On a wide terminal: the steps taken so far, and a chart of the total.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::symbols::Marker;
use ratatui::widgets::canvas::{Canvas, Line as Segment};
use ratatui::widgets::{Block, Borders, Padding};

use super::context::Context;
use crate::base::lang::{label, say};
use crate::base::short_names::Room;
use crate::base::text::width;
use crate::explain::Narrator;
use crate::model::{Number, Total};
use crate::stepper::{Origin, Step, Timeline};
use crate::tui::draw::{Align, Clickable, Pen, cells, left_of, strip, theme};
use crate::tui::session::Session;

/// Besides its number, its names and the total, a step has a mark, an arrow, an amount and blanks.
const STEP_EXTRAS: u16 = 13;
const SHORTEST_NAME: u16 = 7;
const CHART_FROM_HEIGHT: u16 = 16;
/// With the blank line above it.
const LEAST_CHART_LINES: u16 = 10;

pub(super) fn draw(context: Context<'_>, pen: &mut Pen, area: Rect) {
    let Some(timeline) = context.session.timeline() else {
        return;
    };
    let border = Block::new()
        .borders(Borders::LEFT)
        .border_style(theme::FAINT)
        .padding(Padding::left(1));
    let inside = border.inner(area);
    pen.widget(area, border);
    if inside.height < CHART_FROM_HEIGHT || !shows_progress(context.session) {
        return draw_steps(context, timeline, pen, inside);
    }
    let chart_lines = LEAST_CHART_LINES.max(inside.height / 3) - 1;
    let [list, chart] = Layout::vertical([Fill(1), Length(chart_lines)])
        .spacing(1)
        .areas(inside);
    draw_steps(context, timeline, pen, list);
    draw_chart(context.session, timeline, pen, chart);
}

/// Whether each step has a total or a bound beside it.
fn shows_progress(session: &Session) -> bool {
    session.shows_total() && !session.is_hungarian()
}

/// A primal-dual method's progress is its bound; any other's is its total.
fn shows_bound(session: &Session) -> bool {
    session.method().start().is_none()
}

/// The total or the bound after `taken` steps.
fn progress_at(timeline: &Timeline, taken: usize) -> Total {
    let solver = timeline.solver();
    match timeline.steps()[..taken].last() {
        Some(step) => step.bound.unwrap_or(step.total),
        None => solver
            .bound(&solver.first_position())
            .unwrap_or(Total::ZERO),
    }
}

fn draw_steps(context: Context<'_>, timeline: &Timeline, pen: &mut Pen, area: Rect) {
    let session = context.session;
    let lang = session.lang();
    let column = if shows_bound(session) {
        label!(screen_bound_column)
    } else {
        label!(screen_total_column)
    };
    pen.place(
        area,
        Align::Left,
        label!(screen_steps).get(lang),
        theme::STRONG,
    );
    if shows_progress(session) {
        pen.place(area, Align::Right, column.get(lang), theme::FAINT);
    }

    // The next step is listed too, unless the student is to find it.
    let hides_next = session.is_asking() || context.is_filling();
    let last = (timeline.taken() + usize::from(!hides_next)).min(timeline.steps().len());
    let first = last.saturating_sub(usize::from(area.height - 1)) + 1;
    let digits = last.to_string().len();
    let total = session
        .narrator()
        .total(progress_at(timeline, timeline.taken()));
    let figures = cells(digits) + pen.measure(&total.to_string()) + STEP_EXTRAS;
    let room = (area.width.saturating_sub(figures) / 2).max(SHORTEST_NAME);
    let names = session.names_in(Room::one_line(room));
    let narrator = session.narrator().with_short_names(&names.all);
    for (number, line) in (first..=last).zip(area.rows().skip(1)) {
        let text = step_text(narrator, &timeline.steps()[number - 1], number, digits);
        draw_step(session, timeline, number, &text, pen, line);
        if !session.is_asking() {
            pen.clickable(line, Clickable::Step(number));
        }
    }
}

/// Steps are numbered from 1, in a column of `digits`.
fn step_text(narrator: Narrator<'_>, step: &Step, number: usize, digits: usize) -> String {
    let mark = match step.origin {
        Origin::Own(_) => 'x',
        _ if step.broke_tie() => '≈',
        _ => ' ',
    };
    format!("{number:>digits$}{mark} {}", narrator.headline(step))
}

fn draw_step(
    session: &Session,
    timeline: &Timeline,
    number: usize,
    text: &str,
    pen: &mut Pen,
    line: Rect,
) {
    let is_next = number > timeline.taken();
    let style = if is_next {
        theme::CHOICE.not_bold()
    } else if number == timeline.taken() {
        theme::STRONG
    } else {
        theme::PLAIN
    };
    let total = if is_next {
        "◀".to_owned()
    } else if !shows_progress(session) {
        String::new()
    } else {
        session
            .narrator()
            .total(progress_at(timeline, number))
            .to_string()
    };
    let rest = left_of(pen.place(line, Align::Right, &total, style), 1, line);
    pen.place(rest, Align::Left, text, style);
}

#[derive(Clone, Copy)]
struct Sample {
    taken: usize,
    total: Number,
}

/// About `most` totals up to the present one. In Phase B they run from the first step; later from the end of the
/// start, so that a pivot's saving can be seen.
fn samples(session: &Session, timeline: &Timeline, most: usize) -> Vec<Sample> {
    let last = timeline.taken();
    let start_length = timeline
        .steps()
        .partition_point(|step| step.assignment().is_some());
    let first = if last > start_length { start_length } else { 0 };
    let stride = ((last - first) / most).max(1);
    let mut samples = Vec::new();
    for taken in (first..last).step_by(stride).chain([last]) {
        let total = session.narrator().total(progress_at(timeline, taken));
        if !total.holds_m() {
            samples.push(Sample { taken, total });
        }
    }
    samples
}

fn draw_chart(session: &Session, timeline: &Timeline, pen: &mut Pen, area: Rect) {
    let lang = session.lang();
    let title = if shows_bound(session) {
        label!(screen_bound_chart)
    } else {
        label!(screen_total_chart)
    };
    pen.put(area.x, area.y, title.get(lang), theme::STRONG);
    // A braille character is two dots wide.
    let samples = samples(session, timeline, usize::from(2 * area.width));
    let [first, _, ..] = samples[..] else {
        return;
    };
    let mut low = first.total;
    let mut high = first.total;
    for sample in &samples {
        if sample.total.to_f64() < low.to_f64() {
            low = sample.total;
        }
        if sample.total.to_f64() >= high.to_f64() {
            high = sample.total;
        }
    }

    let labels = cells(width(&low.to_string()).max(width(&high.to_string()))).min(area.width / 2);
    // The title is above the plot; the axis and its labels are below.
    let plot = Rect::new(
        area.x + labels + 1,
        area.y + 1,
        area.width - labels - 1,
        area.height - 3,
    );
    if low != high {
        pen.place(
            strip(area.x, plot.y, labels),
            Align::Right,
            &high.to_string(),
            theme::FAINT,
        );
    }
    pen.place(
        strip(area.x, plot.bottom() - 1, labels),
        Align::Right,
        &low.to_string(),
        theme::FAINT,
    );
    let axes = Block::new()
        .borders(Borders::LEFT | Borders::BOTTOM)
        .border_style(theme::FAINT);
    pen.widget(
        Rect::new(plot.x - 1, plot.y, plot.width + 1, plot.height + 1),
        axes,
    );
    let below = strip(plot.x, plot.bottom() + 1, plot.width);
    let last = timeline.taken();
    pen.place(
        below,
        Align::Left,
        &say!(lang, screen_step, taken = first.taken),
        theme::FAINT,
    );
    pen.place(below, Align::Right, &last.to_string(), theme::FAINT);

    let span = (high.to_f64() - low.to_f64()).max(f64::MIN_POSITIVE);
    let height_of =
        |sample: Sample| ((sample.total.to_f64() - low.to_f64()) / span).clamp(0.0, 1.0);
    let canvas = Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([first.taken as f64, last as f64])
        .y_bounds([0.0, 1.0])
        .paint(|canvas| {
            for pair in samples.windows(2) {
                canvas.draw(&Segment {
                    x1: pair[0].taken as f64,
                    y1: height_of(pair[0]),
                    x2: pair[1].taken as f64,
                    y2: height_of(pair[1]),
                    color: theme::AMOUNT.fg.unwrap_or_default(),
                });
            }
        });
    pen.widget(plot, canvas);
}
