//! Works out where the sheets of a file have their costs, supplies and demands.
//!
//! [`search`] tries each way of laying out a problem: a labelled [`tableau`], costs with amounts [`apart`], a
//! [`route_list`], [`mn`] text, and an [`unlabelled`] block. A matrix is found as a [`placement`], which only
//! points at cells, and [`build`] reads them. The [`audit`] then accounts for every figure that was not read.

mod apart;
mod audit;
mod blocks;
mod build;
mod cells;
mod corner;
mod costs;
mod figures;
mod findings;
mod goal;
mod heading;
mod ledger;
mod leftovers;
mod lists;
mod mn;
mod mn_figures;
mod mn_order;
mod namesakes;
mod placement;
mod plan;
mod refusals;
mod region;
mod route_amounts;
mod route_columns;
mod route_list;
mod route_rows;
mod scope;
mod search;
mod short_header;
mod sums;
mod tableau;
mod throughputs;
mod totals;
mod unlabelled;
mod unused;
mod verdict;
mod wide_corner;

use self::cells::Parsed;
use self::scope::Scope;
use self::search::Discovery;
use super::ReadOptions;
use super::imported::Imported;
use super::sheet::Sheet;

pub(super) fn read(mut sheets: Vec<Sheet>, options: &ReadOptions) -> Parsed<Imported> {
    if let [text @ Sheet { name: None, .. }] = sheets.as_mut_slice() {
        short_header::restore_corner(text);
    }
    let scope = Scope::new(&sheets, options)?;
    let goal = goal::find(&scope);
    let imported = match search::run(&scope)? {
        Discovery::Matrix(placement) => build::problem(*placement, &mut sheets, options)?,
        Discovery::Routes(imported) => *imported,
    };
    imported.pursue(goal, options.objective)
}
