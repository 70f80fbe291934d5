### Getting around a large table: finding a place or a step, the list of the plan, and a place's partners.

## Finding a place

find_title = Find a source or a destination
find_bar_open = find
find_nothing = No name holds that.
find_role =
    { $side ->
        [row] source { $number }
       *[column] destination { $number }
    }
# These two are the items of $partners below.
find_amount_to = { $amount } to { $name }
find_amount_from = { $amount } from { $name }
find_partners =
    { $side ->
        [row] { $name } sends { $partners }.
       *[column] { $name } gets { $partners }.
    }
find_idle =
    { $side ->
        [row] { $name } sends nothing.
       *[column] { $name } gets nothing.
    }
# $summary is one of the two messages above.
find_not_optimal = { $summary } That is at this step; G goes to the optimum.
find_no_plan_yet = { $name } is at the cursor. Nothing is shipped yet: S lists its part in the optimal plan.
find_no_plan = { $name } is at the cursor.

## Going to a step

find_prompt_step = Go to step
find_guide_step = Type the number of a step. 0 is the beginning, and a number past the end goes to the end.
find_step_expected = type a whole number, like 12

## The list of the plan

list_optimal = The optimal plan.
list_not_optimal = Not optimal yet: G goes to the optimum.
list_no_plan = No plan exists: a line at M is impossible.
list_filtered = Only lines with “{ $filter }”; Esc shows all.
list_nothing_matches = No line has “{ $filter }”; Esc shows all.
# Two headings of columns, as short as can be.
list_unit_cost =
    { $objective ->
       *[min] Unit cost
        [max] Per unit
        [time] Time
    }
list_change = Change
# Beside a place's name, on the line that adds up its shipments.
list_subtotal = (subtotal)
# Beside "Total", whose amount leaves out what is unused or unmet.
list_only_shipped = (shipped)
list_in_view = lines { $first }-{ $last } of { $total }
list_prompt_filter = Filter
list_guide_filter = Type any part of a source's name, a destination's, or both.
list_only_here = R reverses the list of the plan, which S opens.
list_bar_open = plan
list_bar_cell = go to cell
list_bar_filter = filter
list_bar_sort = sort
list_bar_reverse = reverse
list_bar_all = show all

## A network too large to draw

map_only_cursor = Too many places to draw, so only those at the cursor. Arrows or / move it.
map_slack =
    { $side ->
        [row] ({ $amount } unused)
       *[column] ({ $amount } unmet)
    }
map_idle =
    { $side ->
        [row] (sends nothing)
       *[column] (gets nothing)
    }
map_more = ({ $count } more; S lists all)

## What an edit does to the plan

# An item of $changes below. The change has its sign: +5 or -5.
shipments_change_item = { $route } { $change }
shipments_changed =
    { $count ->
        [one] { $count } shipment changes: { $changes }.
       *[other] { $count } shipments change: { $changes }.
    }
shipments_changed_many = { $count } shipments change: { $changes }. S lists them.
shipments_changed_among_ties = { $count } shipments change: { $changes }. S lists them; a plan that ties may change fewer.
shipments_tie = No shipment need change: the plan from before is still optimal. One that ties with it differs in { $count }.
shipments_same = No shipment changes.
# One of several routes between the same two places.
shipments_numbered_route = { $route } (route { $number })
# An amount that is its route's capacity.
shipments_full = { $amount } (full)

## Typing a figure or a name

edit_guide_change = +10% or *1.1 changes the present { $figure }.
edit_multiplied = { $before } is now { $after }.
edit_change_expected = type a change like +10%, -5% or *1.1
edit_change_of_m = M is no number to take a share of; type a figure
edit_no_figure_here = There is no figure here to type over. Enter edits a name or the title.
edit_change_of_no_limit = there is no limit yet to take a share of; type a figure
edit_no_upper_limit_here = U is for a route's cell, or for the name of a place in a network.
edit_no_minimum_here = M is for a route's cell.
edit_fill_left = N takes it up again, from the cursor.
edit_name_taken =
    { $side ->
        [row] Source { $number } is also called { $name }, so the two will be hard to tell apart.
       *[column] Destination { $number } is also called { $name }, so the two will be hard to tell apart.
    }
edit_bar_move_on = accept and move
