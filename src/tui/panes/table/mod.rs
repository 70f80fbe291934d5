//! The tableau. It is drawn from a [`window::Window`], and asks it only for the rows and columns in view.

mod cells;
mod columns;
mod drawing;
mod geometry;
mod margins;
mod optimum_window;
mod rules;
mod scene_window;
mod table_view;
mod window;

pub(super) use geometry::least_height;
pub(super) use table_view::TableView;
