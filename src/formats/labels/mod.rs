//! The words that people put over their supplies, demands and costs.

mod headings;
mod limits;
mod sentences;
mod topic;
mod vocabulary;
mod words;

pub(super) use headings::{
    CostRank, amount_side, cost_rank, heads_names, is_limit, is_quantity, is_statistic, is_total,
    is_usual_label, may_be_a_place, route_end, slack_side, speaks_of, speaks_of_shipments,
};
pub(super) use limits::{TIME_LINE, is_minimum, is_plain_capacity, is_throughput, ship_line};
pub(super) use sentences::{Wish, states_condition, states_figure, wish};
pub(super) use topic::{
    Topic, heads_other_money, heads_side_table, is_floor_or_charge, is_plain_cost, is_report,
    names_unit_after_per, topic,
};
pub(super) use words::{are_in_series, name_key, unaccented};
