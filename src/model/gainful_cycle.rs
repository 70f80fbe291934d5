//! Finds a cycle of routes that costs less than 0, by the Bellman-Ford method.

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    /// Its position among the routes as written.
    pub route: usize,
    pub from: usize,
    pub to: usize,
    pub cost: i64,
}

/// In travelling order, beginning with the route that was written first.
pub(super) fn gainful_cycle(places: usize, edges: &[Edge]) -> Option<Vec<Edge>> {
    let mut distance = vec![0_i128; places];
    let mut reached_by = vec![None; places];
    loop {
        let mut improved = false;
        for edge in edges {
            let through_edge = distance[edge.from] + i128::from(edge.cost);
            if through_edge < distance[edge.to] {
                distance[edge.to] = through_edge;
                reached_by[edge.to] = Some(edge);
                improved = true;
            }
        }
        if !improved {
            return None;
        }
        if let Some(mut cycle) = cycle_among(&reached_by) {
            let first = (0..cycle.len()).min_by_key(|&at| cycle[at].route)?;
            cycle.rotate_left(first);
            return Some(cycle);
        }
    }
}

/// A cycle of the edges by which places were last reached. Any such cycle gains.
fn cycle_among(reached_by: &[Option<&Edge>]) -> Option<Vec<Edge>> {
    // Per place, the start of the walk that has passed it.
    let mut walked_from = vec![None; reached_by.len()];
    for start in 0..reached_by.len() {
        let mut place = start;
        let mut backwards = Vec::new();
        while walked_from[place].is_none()
            && let Some(&edge) = reached_by[place]
        {
            walked_from[place] = Some(start);
            backwards.push(edge);
            place = edge.from;
        }
        if walked_from[place] == Some(start) {
            let entry = backwards.iter().position(|edge| edge.to == place)?;
            return Some(backwards[entry..].iter().rev().copied().collect());
        }
    }
    None
}
