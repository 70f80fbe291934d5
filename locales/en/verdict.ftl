### How a solution ends, and what would change it.
### $objective is "min" for costs and "max" for profits. $side is "row" or "column". $route is "Lyon → Nice".
### $sign is that of an index that improves the plan. $effect is one of the effect_ messages of steps.ftl.

## Why the method stops

verdict_no_index_improves = { $sign ->
   *[negative] No index is negative.
    [positive] No index is positive.
}
verdict_no_index_improves_but_m = { $sign ->
   *[negative] No index is negative, yet an M cell ships.
    [positive] No index is positive, yet an M cell ships.
}
verdict_all_shipped = All is shipped, and the total meets the bound.
verdict_all_shipped_but_m = All is shipped, but only by using an M cell.

## The result

verdict_unique = { $objective ->
   *[min] The least cost is { $total }: optimal and unique.
    [max] The greatest profit is { $total }: optimal and unique.
}
verdict_not_unique = { $objective ->
   *[min] The least cost is { $total }: optimal, and another plan is as good.
    [max] The greatest profit is { $total }: optimal, and another plan is as good.
}
# $total is the sum of time × amount over all routes.
verdict_time_unique = The shortest time is { $longest }, with a least sum of time × amount of { $total }: optimal and unique.
verdict_time_not_unique = The shortest time is { $longest }, with a least sum of time × amount of { $total }: optimal, and another plan is as good.
verdict_no_plan = No plan exists: { $proof }.

## The proof that no plan exists. $stuck lists $count places that cannot all be served, or emptied.

verdict_proof_no_supply = { $count ->
    [one] { $stuck } needs { $need }, but no supply reaches it
   *[other] { $stuck } need { $need }, but no supply reaches them
}
verdict_proof_little_supply = { $count ->
    [one] { $stuck } needs { $need }, but the sources that reach it hold { $have } ({ $partners }), { $gap } too little
   *[other] { $stuck } need { $need }, but the sources that reach them hold { $have } ({ $partners }), { $gap } too little
}
verdict_proof_no_demand = { $count ->
    [one] { $stuck } must ship { $need }, but it reaches no demand
   *[other] { $stuck } must ship { $need }, but they reach no demand
}
verdict_proof_little_demand = { $count ->
    [one] { $stuck } must ship { $need }, but the destinations it reaches take { $have } ({ $partners }), { $gap } too little
   *[other] { $stuck } must ship { $need }, but the destinations they reach take { $have } ({ $partners }), { $gap } too little
}
verdict_proof_narrow_routes = { $side ->
   *[column] { $count ->
        [one] { $stuck } needs { $need }, but the routes into it carry { $have } at most ({ $ways }), { $gap } too little
       *[other] { $stuck } need { $need }, but the routes into them carry { $have } at most ({ $ways }), { $gap } too little
    }
    [row] { $count ->
        [one] { $stuck } must ship { $need }, but the routes out of it carry { $have } at most ({ $ways }), { $gap } too little
       *[other] { $stuck } must ship { $need }, but the routes out of them carry { $have } at most ({ $ways }), { $gap } too little
    }
}
verdict_proof_narrow_ways = { $side ->
   *[column] { $count ->
        [one] { $stuck } needs { $need }, but { $have } at most can reach it ({ $ways }), { $gap } too little
       *[other] { $stuck } need { $need }, but { $have } at most can reach them ({ $ways }), { $gap } too little
    }
    [row] { $count ->
        [one] { $stuck } must ship { $need }, but there is room for { $have } at most ({ $ways }), { $gap } too little
       *[other] { $stuck } must ship { $need }, but there is room for { $have } at most ({ $ways }), { $gap } too little
    }
}
# It stands among the places of $stuck.
verdict_proof_minimum = the minimum on { $route }
# The three kinds of $ways. $side is that of the place: a source ("row") or a destination.
verdict_proof_way_place = { $side ->
   *[row] { $amount } from { $name }
    [column] { $amount } at { $name }
}
verdict_proof_way_route = { $amount } on { $route }
verdict_proof_way_depot = { $amount } through { $name }
# $proof is one of the messages above.
verdict_proof_to_deliver = if { $amount } is to be delivered in all, { $proof }
verdict_deliverable = At most { $most } of the { $all } can be delivered: --ship most finds the best such plan.

## Why no plan is faster than $longest

verdict_no_faster = Routes faster than { $longest } will not do: on those alone, { $proof }.
verdict_no_faster_minimum = No plan is faster: { $route } takes { $longest }, and has a minimum.

## Remarks on the optimum

verdict_idle_zero = { $route } has index 0, but nothing can move round its loop.
verdict_against_given = Against the given plan, the optimum { $effect }.
verdict_full_depots = Throughput used in full: { $places }.
verdict_slack = { $side ->
   *[row] Unused supply: { $places }.
    [column] Unmet demand: { $places }.
}
# One of those places.
verdict_slack_place = { $amount } at { $name }
verdict_slack_cost = That costs { $cost }, which the total includes.
verdict_ship_less = Shipping less would be better still, by { $saving } a unit, if { $source } kept goods and { $destination } went short.

## How far the figure of a route that ships may move

verdict_range_any = { $objective ->
   *[min] { $route }: the plan stays optimal at any cost.
    [max] { $route }: the plan stays optimal at any profit.
}
verdict_range_from = { $objective ->
   *[min] { $route }: the plan stays optimal at a cost of { $low } or more.
    [max] { $route }: the plan stays optimal at a profit of { $low } or more.
}
verdict_range_up_to = { $objective ->
   *[min] { $route }: the plan stays optimal at a cost of { $high } or less.
    [max] { $route }: the plan stays optimal at a profit of { $high } or less.
}
verdict_range_between = { $objective ->
   *[min] { $route }: the plan stays optimal at a cost from { $low } to { $high }.
    [max] { $route }: the plan stays optimal at a profit from { $low } to { $high }.
}

## When an empty route would be used

verdict_never_pays = { $objective ->
   *[min] { $route } stays empty at any cost.
    [max] { $route } stays empty at any profit.
}
verdict_pays_below = { $route } pays only below { $low }.
verdict_pays_above = { $route } pays only above { $high }.

## One more unit

verdict_one_more = { $side ->
   *[row] One more unit of supply at { $name } { $effect }.
    [column] One more unit of demand at { $name } { $effect }.
}
verdict_more_demand_pays = One more unit of demand at { $name } { $effect }: somebody dear to serve then goes short.
verdict_more_capacity = It is full: one more unit of capacity { $effect }.
verdict_more_throughput = One more unit of throughput at { $name } { $effect }.
verdict_no_ranges_for_time = Ranges and marginal values are about a total, so the shortest time has none.
verdict_one_more_at_both_ends = One more unit at both ends { $effect }.

## In place of a figure, in a narrow cell

# A range without ends.
verdict_figure_any = any
verdict_figure_no_plan = no plan
