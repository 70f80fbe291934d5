//! Where each place goes on the screen.

use ratatui::layout::{Margin, Position, Rect};

use crate::model::{Line, Point, Problem, Side, Sides};

/// A character is about twice as tall as it is wide.
const ASPECT: f64 = 2.0;
/// A short, wide screen may stretch a map by this much more, or its places would crowd.
const MOST_STRETCH: f64 = 1.8;
/// Columns left free for the names at either side.
const NAME_ROOM: u16 = 14;
/// Of sources and transshipment points, side by side.
const MOST_STAGES: usize = 5;
/// On a map, so many names still find room on a line.
const MOST_PLACES_PER_LINE: usize = 3;

pub(super) struct Placement {
    positions: Sides<Vec<Position>>,
    /// `None` for a network, which has no map.
    scale: Option<Scale>,
    /// There is no room to name every place.
    is_crowded: bool,
}

#[derive(Clone, Copy)]
struct Scale {
    /// The point of the map at the screen's top left character.
    corner: Point,
    /// The distances that a column and a line stand for.
    per_column: f64,
    per_line: f64,
}

/// Each place once. A transshipment point is both a row and a column, and goes by its row.
pub(super) fn places(problem: &Problem) -> impl Iterator<Item = Line> {
    let lines = problem.places().lines();
    lines.filter(|&line| line.side == Side::Row || problem.twin(line).is_none())
}

impl Placement {
    pub(super) fn new(problem: &Problem, area: Rect) -> Self {
        let inner = area.inner(Margin::new(NAME_ROOM.min(area.width / 4), 0));
        match &problem.map {
            Some(map) => Placement::of_map(problem, map, inner),
            None => Placement::of_network(problem, inner),
        }
    }

    fn of_map(problem: &Problem, map: &Sides<Vec<Point>>, area: Rect) -> Self {
        let (left, right) = extent(map, 0);
        let (bottom, top) = extent(map, 1);
        let columns = f64::from(area.width.max(2) - 1);
        let lines = f64::from(area.height.max(2) - 1);
        let per_line = ((top - bottom) / lines)
            .max((right - left) / columns * ASPECT)
            .max(f64::MIN_POSITIVE);
        let per_column = ((right - left) / columns).max(per_line / ASPECT / MOST_STRETCH);
        // The point at the top left of `area`, with the map centred in it.
        let x = (left + right - per_column * columns) / 2.0;
        let y = (bottom + top + per_line * lines) / 2.0;
        let positions = problem.size().per_line(|line| {
            let column = ((map[line][0] - x) / per_column)
                .round()
                .clamp(0.0, columns);
            let row = ((y - map[line][1]) / per_line).round().clamp(0.0, lines);
            Position::new(area.x + column as u16, area.y + row as u16)
        });
        let corner = [
            x - per_column * f64::from(area.x),
            y + per_line * f64::from(area.y),
        ];
        Placement {
            positions,
            is_crowded: places(problem).count() > MOST_PLACES_PER_LINE * usize::from(area.height),
            scale: Some(Scale {
                corner,
                per_column,
                per_line,
            }),
        }
    }

    /// Sources on the left, destinations on the right, and transshipment points between them.
    fn of_network(problem: &Problem, area: Rect) -> Self {
        let stages = stages(problem);
        let last = stages.iter().max().map_or(1, |stage| stage + 1);
        let mut columns = vec![Vec::new(); last + 1];
        for place in places(problem) {
            match place.side {
                Side::Row => columns[stages[place.index]].push(place),
                Side::Col => columns[last].push(place),
            }
        }
        let mut positions = problem.size().per_line(|_| Position::default());
        for (stage, places) in columns.iter().enumerate() {
            // A place stands so many eighths down its share of the height. Lone places in a row of stages are
            // staggered, or their routes would lie on one another.
            let is_lone = places.len() == 1 && (1..last).contains(&stage);
            let eighths = if is_lone { [1, 7][stage % 2] } else { 4 };
            let x = usize::from(area.width.saturating_sub(1)) * stage / last;
            for (rank, &place) in places.iter().enumerate() {
                let y = usize::from(area.height) * (8 * rank + eighths) / (8 * places.len());
                positions[place] = Position::new(area.x + x as u16, area.y + y as u16);
                if let Some(twin) = problem.twin(place) {
                    positions[twin] = positions[place];
                }
            }
        }
        Placement {
            positions,
            scale: None,
            is_crowded: columns
                .iter()
                .any(|places| places.len() > area.height.into()),
        }
    }

    pub(super) fn is_map(&self) -> bool {
        self.scale.is_some()
    }

    pub(super) fn is_crowded(&self) -> bool {
        self.is_crowded
    }

    pub(super) fn position(&self, line: Line) -> Position {
        self.positions[line]
    }

    /// The point of the map under a character.
    pub(super) fn point_at(&self, at: Position) -> Option<Point> {
        let scale = self.scale?;
        let [x, y] = scale.corner;
        Some([
            x + scale.per_column * f64::from(at.x),
            y - scale.per_line * f64::from(at.y),
        ])
    }
}

/// The least and the greatest coordinate along `axis`.
fn extent(map: &Sides<Vec<Point>>, axis: usize) -> (f64, f64) {
    let mut least = f64::MAX;
    let mut greatest = f64::MIN;
    for point in map.rows.iter().chain(&map.cols) {
        least = least.min(point[axis]);
        greatest = greatest.max(point[axis]);
    }
    (least, greatest)
}

/// For each row, its stage: 0 for a source, and for a transshipment point one more than that of the furthest
/// place that sends to it, as far as cycles allow.
fn stages(problem: &Problem) -> Vec<usize> {
    let mut stages = vec![0; problem.size().rows];
    let Some(network) = &problem.network else {
        return stages;
    };
    for _ in 1..MOST_STAGES {
        let before = stages.clone();
        for &cell in &network.routes {
            let route = problem.ends(cell);
            if let Some(depot) = problem.twin(Line::col(route.col))
                && depot.index != route.row
            {
                stages[depot.index] = stages[depot.index].max(before[route.row] + 1);
            }
        }
    }
    stages
}
