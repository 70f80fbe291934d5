//! Exact numbers and M, the problem as written, the balanced tableau, a plan and its basis tree.
//!
//! A reader fills a [`Draft`] or a [`NetworkDraft`], which is checked into a [`Problem`]. Every solver works on
//! that problem's [`Tableau`], in whole numbers: costs and amounts are each counted in their finest decimal.

mod as_written;
mod bounds;
mod circling;
mod convention_keys;
mod conventions;
mod cost_matrix;
mod draft;
mod figure;
mod gainful_cycle;
mod goal;
mod grid;
mod idle_capacity;
mod limits;
mod loops;
mod matrix;
mod network;
mod number;
mod packed_figures;
mod phase_a;
mod place_lines;
mod plan;
mod problem;
mod regret;
mod remark;
mod route_list;
mod routes;
mod scaling;
mod settings;
mod sizes;
mod tableau;
mod tree;
mod value;

pub(crate) use bounds::Bounds;
pub(crate) use convention_keys::ConventionKey;
pub(crate) use conventions::{
    BothRunOut, Conventions, DummyTurn, EnteringTies, IndexSign, LeavingTies, PriceForm, Profits,
    Ties, ZeroPrice,
};
pub(crate) use cost_matrix::{CostCells, CostMatrix};
pub(crate) use draft::{Draft, DraftCosts, WrittenLimits};
pub(crate) use figure::{DIGITS, FLOAT_DIGITS, Figure};
pub(crate) use grid::{Cell, Line, Side, Sides};
pub(crate) use idle_capacity::drop_idle_capacities;
pub(crate) use limits::Limits;
pub(crate) use loops::{Corner, Loop, Sign};
pub(crate) use matrix::Matrix;
pub(crate) use network::NetworkDraft;
pub(crate) use number::Notation;
pub use number::Number;
pub(crate) use packed_figures::PackedFigures;
pub(crate) use place_lines::{DraftRoute, Place};
pub(crate) use plan::{Optimum, Plan, Prices};
pub(crate) use problem::{Aim, Network, Point, Problem};
pub use problem::{Objective, Ship};
pub(crate) use regret::Regret;
pub(crate) use remark::{Remark, Spot};
pub(crate) use route_list::Route;
pub(crate) use routes::Routes;
pub(crate) use settings::{MethodKey, MethodSettings};
pub(crate) use sizes::{MAX_CELLS, MAX_LINES, MAX_NETWORK_CELLS, check_size};
pub(crate) use tableau::{Role, Tableau, Targets};
pub(crate) use tree::{Forest, Tree};
pub(crate) use value::{Amount, Total, Value};
