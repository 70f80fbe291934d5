//! Where each place goes on the screen.

use ratatui::layout::{Position, Rect};

use crate::model::{Line, Point, Problem, Side, Sides};

/// A character is about twice as tall as it is wide.
const ASPECT: f64 = 2.0;
/// A short, wide screen may stretch a map by this much more, or its places would crowd.
const MOST_STRETCH: f64 = 1.8;
/// Columns left free for the names at either side.
const NAME_ROOM: u16 = 14;

pub(super) struct Layout {
    spots: Sides<Vec<Position>>,
    /// On a map: its point at the top left character, and the distance that a column and a line stand for.
    scale: Option<(Point, Point)>,
}

impl Layout {
    pub(super) fn new(problem: &Problem, area: Rect) -> Self {
        let margin = NAME_ROOM.min(area.width / 4);
        let inner = Rect {
            x: area.x + margin,
            width: area.width - 2 * margin,
            ..area
        };
        match &problem.map {
            Some(map) => Layout::of_map(problem, map, inner),
            None => Layout::of_network(problem, inner),
        }
    }

    fn of_map(problem: &Problem, map: &Sides<Vec<Point>>, area: Rect) -> Self {
        let along = |axis: usize| {
            map.rows
                .iter()
                .chain(&map.cols)
                .map(move |point| point[axis])
        };
        let [(left, right), (bottom, top)] = [0, 1].map(|axis| {
            (
                along(axis).fold(f64::MAX, f64::min),
                along(axis).fold(f64::MIN, f64::max),
            )
        });
        let (columns, lines) = (
            f64::from(area.width.max(2) - 1),
            f64::from(area.height.max(2) - 1),
        );
        let per_line = ((top - bottom) / lines)
            .max((right - left) / columns * ASPECT)
            .max(f64::MIN_POSITIVE);
        let per_column = ((right - left) / columns).max(per_line / ASPECT / MOST_STRETCH);
        let origin = [
            (left + right - per_column * columns) / 2.0,
            (bottom + top + per_line * lines) / 2.0,
        ];
        let spot = |line: Line| {
            let offset = |distance: f64, most: f64| distance.round().clamp(0.0, most) as u16;
            Position::new(
                area.x + offset((map[line][0] - origin[0]) / per_column, columns),
                area.y + offset((origin[1] - map[line][1]) / per_line, lines),
            )
        };
        let corner = [
            origin[0] - per_column * f64::from(area.x),
            origin[1] + per_line * f64::from(area.y),
        ];
        Layout {
            spots: problem.size().per_line(spot),
            scale: Some((corner, [per_column, per_line])),
        }
    }

    /// Sources on the left and destinations on the right. A transshipment point stands one stage after the
    /// furthest place that sends to it, as far as cycles allow.
    fn of_network(problem: &Problem, area: Rect) -> Self {
        const MOST_STAGES: usize = 5;
        let size = problem.size();
        let mut stages = vec![0; size.rows];
        for _ in 1..MOST_STAGES {
            let before = stages.clone();
            for route in problem.network.iter().flat_map(|network| &network.routes) {
                if let Some(depot) = problem.twin(Line::col(route.col)) {
                    stages[depot.index] = stages[depot.index].max(before[route.row] + 1);
                }
            }
        }
        let last = stages.iter().max().map_or(1, |stage| stage + 1);
        let mut columns = vec![Vec::new(); last + 1];
        for line in size
            .lines()
            .filter(|&line| line.side == Side::Row || problem.twin(line).is_none())
        {
            columns[if line.side == Side::Row {
                stages[line.index]
            } else {
                last
            }]
            .push(line);
        }
        let mut spots = size.per_line(|_| Position::default());
        for (stage, lines) in columns.iter().enumerate() {
            // Lone places in a row of stages are staggered, or their routes would lie on one another.
            let stagger = if lines.len() == 1 && (1..last).contains(&stage) {
                [1, 7][stage % 2]
            } else {
                4
            };
            for (position, &line) in lines.iter().enumerate() {
                let x = usize::from(area.width.saturating_sub(1)) * stage / last;
                let y = usize::from(area.height) * (8 * position + stagger) / (8 * lines.len());
                for line in std::iter::once(line).chain(problem.twin(line)) {
                    spots[line] = Position::new(area.x + x as u16, area.y + y as u16);
                }
            }
        }
        Layout { spots, scale: None }
    }

    pub(super) fn is_map(&self) -> bool {
        self.scale.is_some()
    }

    pub(super) fn spot(&self, line: Line) -> Position {
        self.spots[line]
    }

    /// The point of the map under a character.
    pub(super) fn point_at(&self, at: Position) -> Option<Point> {
        self.scale.map(|([x, y], [per_column, per_line])| {
            [
                x + per_column * f64::from(at.x),
                y - per_line * f64::from(at.y),
            ]
        })
    }
}
