//! The basis as a spanning tree, and the pivot that changes it.

mod pivot;
mod preorder;
mod spanning;

pub(super) use self::spanning::SpanningTree;
