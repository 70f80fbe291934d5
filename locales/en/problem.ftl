### What is wrong with a problem, whatever file it came from. Each follows the place in the file, so it begins in lower case.

## Its size

problem_empty = a problem needs at least one source and one destination
problem_too_many_cells = a table of { $rows } by { $cols } is past the limit of { $millions } million cells
problem_too_many_lines = a table of { $rows } by { $cols } is past the limit of { $millions } million sources or destinations
problem_network_too_large = { $rows } places that send by { $cols } that receive is past the limit of { $millions } million cells for routes

## Its figures

problem_huge_cost = this figure has over { $digits } digits; use a larger unit, or M for no route
problem_huge_amount = this amount has over { $digits } digits; use a larger unit
problem_negative_supply = a supply cannot be negative
problem_negative_demand = a demand cannot be negative
problem_negative_amount = an amount cannot be negative
problem_amount_is_m = an amount must be a number; only a cost can be M

## Notices about a figure that was accepted

problem_float_noise = rounded to { $digits } significant digits
problem_too_fine = rounded, to keep { $digits } digits from the largest figure to the finest
problem_big_m = 10^{ $digits } or more, so read as M (no route)
problem_more_like_it = { $notice }; { $more } more like it

## The routes of a network. A route is written "Turin → Lyon".

problem_route_to_itself = the route { $route } leads nowhere; remove it
problem_no_such_route = { $route } is not among the routes
problem_gainful_cycle =
    { $objective ->
       *[min] the cycle { $round } costs { $total }, so goods would circle for ever; raise one of its costs
        [max] the cycle { $round } earns { $total }, so goods would circle for ever; lower one of its profits
    }

## Limits

problem_negative_limit = a limit cannot be negative
problem_minimum_above_capacity = the minimum { $minimum } is above the capacity { $capacity }
problem_minimum_without_route = this route is forbidden, so it cannot have a minimum
problem_huge_capacity = 10^{ $digits } or more, so read as no limit

## The shortest time

problem_time_is_no_profit = the figures cannot be both times and profits
problem_time_never_pays = the shortest time cannot go with ship = "paying", as shipping nothing takes no time; use "all" or "most"
problem_time_with_depot = the shortest time needs direct routes only, but goods can pass through { $place }
problem_negative_time = { $from } → { $to } takes less than no time
problem_time_ignores_slack = for the shortest time, surplus and shortage costs other than M are ignored
