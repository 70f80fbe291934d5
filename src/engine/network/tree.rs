//! The spanning tree of a basis. Each node knows its parent and its children, so a subtree can be moved whole.

pub(super) const NONE: usize = usize::MAX;

pub(super) struct SpanningTree {
    pub parent: Vec<usize>,
    /// The arc between each node and its parent, whichever way it points.
    pub parent_arc: Vec<usize>,
    depth: Vec<usize>,
    first_child: Vec<usize>,
    next_sibling: Vec<usize>,
    previous_sibling: Vec<usize>,
}

impl SpanningTree {
    /// Node `nodes` is the root. Every other node `n` hangs from it by the arc `first_arc + n`.
    pub(super) fn star(nodes: usize, first_arc: usize) -> Self {
        let unlinked = vec![NONE; nodes + 1];
        let mut tree = SpanningTree {
            parent: unlinked.clone(),
            parent_arc: unlinked.clone(),
            depth: vec![1; nodes + 1],
            first_child: unlinked.clone(),
            next_sibling: unlinked.clone(),
            previous_sibling: unlinked,
        };
        tree.depth[nodes] = 0;
        for node in 0..nodes {
            tree.attach(node, nodes, first_arc + node);
        }
        tree
    }

    /// The nearest node that both hang from: the apex of the cycle that an arc between them closes.
    pub(super) fn apex(&self, mut first: usize, mut second: usize) -> usize {
        while first != second {
            if self.depth[first] >= self.depth[second] {
                first = self.parent[first];
            } else {
                second = self.parent[second];
            }
        }
        first
    }

    /// `node` and those above it, up to but without `apex`.
    pub(super) fn path(&self, node: usize, apex: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.parent.get(node).copied())
            .take_while(move |&node| node != apex)
    }

    /// Cuts off the subtree of `cut`, and hangs it by its node `inner` from `outer`. `visit` sees each moved node.
    pub(super) fn rehang(
        &mut self,
        cut: usize,
        inner: usize,
        outer: usize,
        arc: usize,
        visit: impl FnMut(usize),
    ) {
        // The path from `inner` up to `cut` turns upside down.
        let mut node = inner;
        let mut new_parent = outer;
        let mut new_arc = arc;
        loop {
            let old_parent = self.parent[node];
            let old_arc = self.parent_arc[node];
            self.detach(node);
            self.attach(node, new_parent, new_arc);
            if node == cut {
                break;
            }
            new_parent = node;
            new_arc = old_arc;
            node = old_parent;
        }
        self.renew_depths(inner, visit);
    }

    /// Goes through the subtree of `top`, parents first.
    fn renew_depths(&mut self, top: usize, mut visit: impl FnMut(usize)) {
        let mut node = top;
        loop {
            self.depth[node] = self.depth[self.parent[node]] + 1;
            visit(node);
            if self.first_child[node] != NONE {
                node = self.first_child[node];
                continue;
            }
            while node != top && self.next_sibling[node] == NONE {
                node = self.parent[node];
            }
            if node == top {
                return;
            }
            node = self.next_sibling[node];
        }
    }

    fn detach(&mut self, node: usize) {
        let previous = self.previous_sibling[node];
        let next = self.next_sibling[node];
        if previous == NONE {
            self.first_child[self.parent[node]] = next;
        } else {
            self.next_sibling[previous] = next;
        }
        if next != NONE {
            self.previous_sibling[next] = previous;
        }
    }

    fn attach(&mut self, node: usize, parent: usize, arc: usize) {
        let next = std::mem::replace(&mut self.first_child[parent], node);
        if next != NONE {
            self.previous_sibling[next] = node;
        }
        self.parent[node] = parent;
        self.parent_arc[node] = arc;
        self.next_sibling[node] = next;
        self.previous_sibling[node] = NONE;
    }
}
