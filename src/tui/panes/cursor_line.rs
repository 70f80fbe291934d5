//! The line above the key bar: what the cursor is on, and the sums behind its figures.

use ratatui::layout::{Rect, Size};

use super::context::Context;
use crate::base::lang::say;
use crate::base::text::width;
use crate::formats::toml::Target;
use crate::model::{Aim, Line, Objective};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Pen, cells, strip, theme};
use crate::tui::session::Session;

const GAP: &str = "   ";
/// A subject that is longer than this is worth the loss of a sum.
const LONG_SUBJECT: usize = 24;
/// On a lower screen, the table needs the line more.
const TWO_LINES_FROM_HEIGHT: u16 = 20;
/// The arrow, as wide as it is in ASCII, and the margins of the screen.
const AROUND_NAMES: usize = 6;
/// Between the two names of a route.
const ARROW: &str = " → ";

/// Long names get a line of their own, or one each, since the table may show them shortened.
pub(super) fn height(context: Context<'_>, screen: Size) -> u16 {
    let widest = context.session.whole_names().widest;
    let names = widest.rows + widest.cols;
    if names <= usize::from(screen.width / 2) || screen.height < TWO_LINES_FROM_HEIGHT {
        1
    } else if names + AROUND_NAMES <= usize::from(screen.width) {
        2
    } else {
        3
    }
}

pub(super) fn draw(context: Context<'_>, pen: &mut Pen, area: Rect) {
    let (subject, mut sums) = subject_and_sums(context);
    if area.height > 1 {
        let lines = match subject.split_once(ARROW) {
            Some((from, to)) if area.height > 2 => vec![format!("{from}{ARROW}"), to.to_owned()],
            _ => vec![subject],
        };
        for (row, line) in area.rows().zip(&lines) {
            pen.place(row, Align::Left, line, theme::STRONG);
        }
        if sums.len() > 1 && width(&sums.join(GAP)) > area.width.into() {
            sums.pop();
        }
        pen.place(
            strip(area.x, area.y + cells(lines.len()), area.width),
            Align::Left,
            &sums.join(GAP),
            theme::WORKING,
        );
        return;
    }
    let overflows = width(&subject) + GAP.len() + width(&sums.join(GAP)) > area.width.into();
    // The loop's sum, which comes last, is not worth cutting the names for.
    if overflows && sums.len() > 1 && width(&subject) > LONG_SUBJECT {
        sums.pop();
    }
    let sums = sums.join(GAP);
    // The other sums matter more than the names, which the table shows anyway.
    let gap = cells(GAP.len());
    let room = area
        .width
        .saturating_sub(cells(width(&sums)) + gap)
        .max(area.width / 5);
    let used = pen.place(
        strip(area.x, area.y, room),
        Align::Left,
        &subject,
        theme::STRONG,
    );
    let rest = strip(
        used.right() + gap,
        area.y,
        area.width.saturating_sub(used.width + gap),
    );
    pen.place(rest, Align::Left, &sums, theme::WORKING);
}

fn subject_and_sums(context: Context<'_>) -> (String, Vec<String>) {
    let session = context.session;
    let names = session.whole_names();
    let narrator = session.narrator().with_short_names(&names.all);
    let lang = session.lang();
    let scene = context.scene();
    if let (Some(walk), Some(scene)) = (&session.walk, &scene) {
        let sum = scene.walk_arithmetic(&walk.corners, walk.visited);
        return (narrator.route(walk.corners.cells()[0]), vec![sum]);
    }
    match session.cursor {
        Cursor::Cell(cell) => {
            let sums = match (scene, session.solved()) {
                (Some(scene), _) => scene.cell_arithmetic(cell),
                (None, Some(solved)) => narrator.cell_at_optimum(solved, cell),
                (None, None) => Vec::new(),
            };
            (narrator.route(cell), sums)
        }
        Cursor::Name(line) | Cursor::Amount(line) => {
            let mut sums = match (scene, session.solved()) {
                (Some(scene), _) => scene.line_arithmetic(line),
                (None, Some(solved)) => narrator.line_at_optimum(solved, line),
                (None, None) => Vec::new(),
            };
            sums.splice(0..0, about_line(session, line));
            (narrator.name(line), sums)
        }
        Cursor::Title => (
            say!(lang, screen_title),
            vec![say!(lang, screen_title_hint)],
        ),
        Cursor::Objective => {
            let hint = match session.problem().objective {
                _ if session.problem().aim == Aim::Time => say!(lang, screen_objective_time),
                Objective::Min => say!(lang, screen_objective_min),
                Objective::Max => say!(lang, screen_objective_max),
            };
            (say!(lang, screen_objective), vec![hint])
        }
    }
}

/// The route that a bypass carries, or a place's throughput.
fn about_line(session: &Session, line: Line) -> Option<String> {
    let problem = session.problem();
    let place = session.tableau().place_of(line)?;
    if let Some(cell) = problem.route_through(place) {
        let route = session.narrator().written_route(cell);
        return Some(say!(session.lang(), screen_line_bypass, route));
    }
    let throughput = Target::Throughput(place).written_in(problem);
    (!throughput.holds_m()).then(|| say!(session.lang(), screen_line_throughput, throughput))
}
