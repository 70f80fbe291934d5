//! On a wide terminal: the steps taken so far, and a chart of the total.

use ratatui::layout::Rect;
use ratatui::symbols::Marker;
use ratatui::widgets::canvas::{Canvas, Line as Segment};

use super::pen::{Align, Pen, cells, strip};
use super::theme;
use crate::model::{Number, Total};
use crate::stepper::{Origin, Step};
use crate::tui::App;
use crate::tui::cursor::Clickable;

const CHART_LINES: u16 = 10;

pub(super) fn draw(app: &App, pen: &mut Pen<'_>, area: Rect) {
    pen.fill(Rect { width: 1, ..area }, '│', theme::FAINT);
    let area = Rect {
        x: area.x + 2,
        width: area.width - 2,
        ..area
    };
    let chart_lines = if area.height >= 16 {
        CHART_LINES.max(area.height / 3)
    } else {
        0
    };
    let list = Rect {
        height: area.height - chart_lines,
        ..area
    };
    steps(app, pen, list);
    if chart_lines > 0 {
        chart(
            app,
            pen,
            Rect {
                y: list.bottom() + 1,
                height: chart_lines - 1,
                ..area
            },
        );
    }
}

/// A primal-dual method's progress is its bound.
fn measure(step: &Step) -> Total {
    step.bound.unwrap_or(step.total)
}

fn steps(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let (narrator, lang, taken) = (app.narrator(), app.lang(), app.timeline.taken());
    let heading = strip(area.x, area.y, area.width);
    pen.place(
        heading,
        Align::Left,
        lang.pick("Steps", "Pasos"),
        theme::STRONG,
    );
    pen.place(
        heading,
        Align::Right,
        if app.settings.method.start().is_some() {
            "total"
        } else {
            lang.pick("bound", "cota")
        },
        theme::FAINT,
    );
    // The next step is listed too, unless the student is to find it.
    let listed = if app.is_asking() || app.is_filling() {
        taken
    } else {
        (taken + 1).min(app.timeline.steps().len())
    };
    let first = listed.saturating_sub(usize::from(area.height - 1));
    let digits = listed.to_string().len();
    for (y, (position, step)) in (area.y + 1..).zip(
        app.timeline
            .steps()
            .iter()
            .enumerate()
            .take(listed)
            .skip(first),
    ) {
        let (line, done) = (strip(area.x, y, area.width), position < taken);
        let style = if !done {
            theme::CHOICE.not_bold()
        } else if position + 1 == taken {
            theme::STRONG
        } else {
            theme::PLAIN
        };
        let total = if done {
            narrator.total(measure(step)).to_string()
        } else {
            "◀".to_owned()
        };
        let total = pen.place(line, Align::Right, &total, style);
        let mark = if matches!(step.origin, Origin::Own(_)) {
            'x'
        } else if step.broke_tie() {
            '≈'
        } else {
            ' '
        };
        let text = format!(
            "{:>digits$}{mark} {}",
            position + 1,
            narrator.headline(step)
        );
        pen.place(
            Rect {
                width: line.width.saturating_sub(total.width + 1),
                ..line
            },
            Align::Left,
            &text,
            style,
        );
        if !app.is_asking() {
            pen.clickable(line, Clickable::Step(position + 1));
        }
    }
}

/// In Phase B the total as it builds up. Later it is drawn from the start on, where a pivot's saving can be seen.
fn chart(app: &App, pen: &mut Pen<'_>, area: Rect) {
    let (narrator, lang, solver, taken) = (
        app.narrator(),
        app.lang(),
        app.timeline.solver(),
        app.timeline.taken(),
    );
    let first = if taken > solver.start_length() {
        solver.start_length()
    } else {
        0
    };
    let at = |taken: usize| match taken.checked_sub(1) {
        Some(position) => measure(&app.timeline.steps()[position]),
        None => solver
            .bound(&solver.first_position())
            .unwrap_or(Total::ZERO),
    };
    let stride = ((taken - first) / usize::from(2 * area.width)).max(1);
    let samples = (first..taken)
        .step_by(stride)
        .chain([taken])
        .map(|taken| (taken, narrator.total(at(taken))));
    let points: Vec<(usize, Number)> = samples.filter(|(_, total)| !total.holds_m()).collect();
    let title = if solver.method().start().is_some() {
        "Total"
    } else {
        lang.pick("Bound", "Cota")
    };
    pen.put(area.x, area.y, title, theme::STRONG);
    let by_height =
        |a: &&(usize, Number), b: &&(usize, Number)| a.1.to_f64().total_cmp(&b.1.to_f64());
    let (Some(&(_, low)), Some(&(_, high)), [_, _, ..]) = (
        points.iter().min_by(by_height),
        points.iter().max_by(by_height),
        &points[..],
    ) else {
        return;
    };

    let labels = cells(low.to_string().len().max(high.to_string().len())).min(area.width / 2);
    let plot = Rect::new(
        area.x + labels + 1,
        area.y + 1,
        area.width - labels - 1,
        area.height - 3,
    );
    pen.place(
        strip(area.x, plot.y, labels),
        Align::Right,
        &if low == high {
            String::new()
        } else {
            high.to_string()
        },
        theme::FAINT,
    );
    pen.place(
        strip(area.x, plot.bottom() - 1, labels),
        Align::Right,
        &low.to_string(),
        theme::FAINT,
    );
    pen.fill(
        Rect {
            x: plot.x - 1,
            width: 1,
            ..plot
        },
        '│',
        theme::FAINT,
    );
    pen.fill(strip(plot.x, plot.bottom(), plot.width), '─', theme::FAINT);
    pen.glyph(plot.x - 1, plot.bottom(), '└', theme::FAINT);
    let (axis, from) = (strip(plot.x, plot.bottom() + 1, plot.width), points[0].0);
    pen.place(
        axis,
        Align::Left,
        &format!("{} {from}", lang.pick("step", "paso")),
        theme::FAINT,
    );
    pen.place(axis, Align::Right, &taken.to_string(), theme::FAINT);

    let span = (high.to_f64() - low.to_f64()).max(f64::MIN_POSITIVE);
    let spot = |&(step, total): &(usize, Number)| {
        (
            step as f64,
            ((total.to_f64() - low.to_f64()) / span).clamp(0.0, 1.0),
        )
    };
    let canvas = Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([from as f64, taken as f64])
        .y_bounds([0.0, 1.0]);
    pen.widget(
        plot,
        canvas.paint(|context| {
            for pair in points.windows(2) {
                let ((x1, y1), (x2, y2)) = (spot(&pair[0]), spot(&pair[1]));
                context.draw(&Segment {
                    x1,
                    y1,
                    x2,
                    y2,
                    color: theme::AMOUNT.fg.unwrap_or_default(),
                });
            }
        }),
    );
}
