//! The tableau. It is drawn from a [`window::Window`], and asks it only for the rows and columns in view.

mod cells;
mod columns;
mod drawing;
mod geometry;
mod margins;
mod optimum_window;
mod overview;
mod rules;
mod scene_window;
mod scroll;
mod table_view;
mod whereabouts;
mod window;
mod zoom;

pub(super) use table_view::TableView;
pub(super) use zoom::least_height;
