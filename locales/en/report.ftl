### The answers that the commands print.

## The table of a plan

report_from = From
report_to = To
report_amount = Amount
report_unit_cost =
    { $objective ->
       *[min] Unit cost
        [max] Unit profit
        [time] Time
    }
report_cost =
    { $objective ->
       *[min] Cost
        [max] Profit
        [time] Time × amount
    }
report_total = Total
# The heading over the four that follow, each of which describes a route.
report_note = Note
report_longest = slowest
report_full = full
report_at_minimum = at its minimum
report_up_to = up to { $capacity }
# In place of a source, for demand that nobody serves.
report_unmet = (unmet)
# In place of a destination, for supply that stays where it is.
report_unused = (unused)

## cartage solve

report_file_has_plan = The file has a plan of its own: --start given checks it, and says what the optimum saves.
report_timing = Read in { $read } s, solved in { $solve } s.

## cartage analyze. The legends repeat the headings of the columns.

report_low = Low
report_high = High
report_both_ends = Both +1
report_ranges_legend =
    { $objective ->
       *[min] The plan stays optimal while one cost moves from Low to High.
        [max] The plan stays optimal while one profit moves from Low to High.
    }
report_both_ends_legend = Both +1 is the change in the total with one more unit at both ends of the route.
report_marginals_legend = The change in the best total when one figure rises by 1:
report_source = Source
report_supply = Supply
report_destination = Destination
report_demand = Demand
report_capacities_legend = The change in the best total when a limit that is reached rises by 1:
report_route_or_place = Route or place
report_limit = Limit
report_most_may_change = As much is shipped as the routes allow, so a rise of 1 may also mean that more is delivered.
report_another_plan = Another plan with the same total:

## cartage compare, and the same table on the screen. Short headings keep it within 80 columns.

report_optimum_is = The optimum is { $optimum }.
report_no_plan = No plan exists.
report_rule = Rule
report_start = Start
report_gap = Gap
report_pivots = Pivots
report_iterations = Iter.
report_values = Values
report_by_ties = By ties
report_compare_legend = Iter.: pivots + 1. Values: penalties and the like, worked out by hand for the start.
report_by_ties_legend = By ties: the starts that a book with other tie rules can reach; = if no other.
report_means_over = Means over the { $count } problems that have a plan:

## cartage study

report_gap_percent = Gap %
report_optimal_percent = Optimal %
# The costs are described by one of the two messages that follow.
report_study = { $count } problems of { $rows }×{ $columns }, seed { $seed }: { $costs }, supplies and demands each cut at random from { $total }. Means, with 95% intervals.
report_uniform_costs = costs from 1 to { $most }
report_geometric_costs = distances on a square of side { $side }
