### The shortest time by hand.
### $route is "Lyon → Nice". $longest is the time of the slowest route in use. The sum is that of time × amount.

## Before the steps

timed_opening = The figures are times, and the slowest route in use counts.
timed_no_meaning = `{ $method }` has no meaning for the shortest time, as its prices lower a sum; `uv` and `stepping-stone` take times
timed_no_practice = Practice marks sums and prices, so it has no questions on the shortest time. x tries a loop of your own.
timed_no_match = `match` looks for a starting total, not a longest time; with `--objective min` the rules give the same starts

## Relieving the slowest routes

timed_slowest = { $count ->
    [one] The slowest route in use is { $routes }, at { $longest }.
   *[other] The slowest routes in use are { $routes }, at { $longest }.
    }
# $relieved is one or more of the slowest routes.
timed_enters = { $route }, at { $time }, enters: its loop has a - on { $relieved }.
timed_enters_less = { $route } is full, and enters by shipping less: its loop has a - on { $relieved }.
timed_enters_own = { $route }, at { $time }, enters by your choice.
timed_enters_by_bland = A basis has come back, so it is the first such cell (Bland's rule).
timed_enters_tie = { $rivals } would do too, but none is faster.
timed_enters_tie_chosen = You chose it over { $rivals }.
# $theta_sum is "θ = min(5, 15) = 5".
timed_shift = { $theta_sum } moves round the loop.
timed_barred_leaves = { $route } has a +, but is too slow to take goods: nothing moves, and it leaves.
timed_barred = { $barred } has a +, but is too slow to take goods: nothing moves, and { $route } leaves.
timed_longest = The longest time is { $longest }.
timed_longest_stays = The longest time stays { $after }.
timed_longest_changes = Longest time { $before } → { $after }.

## When they cannot be relieved

timed_settles = { $count ->
    [one] No loop takes goods off it without loading a slower route, or as much on one as slow, so { $longest } is the shortest time.
   *[other] No loop takes goods off them without loading a slower route, or as much on one as slow, so { $longest } is the shortest time.
    }
timed_settles_at_minimum = { $route } has a minimum, so no loop can empty it, and { $longest } is the shortest time.
timed_settles_at_zero = The plan takes no time, so none is faster.
timed_settled = Routes slower than { $longest } now count as M, and pivots lower the sum of time × amount.
timed_headline_settle = shortest time

## In the header, and in a worked solution

timed_status = longest { $longest }   sum { $total }
# A short word in a cell.
timed_mark_slowest = slowest
timed_primer_start = The rule reads the times as if they were costs.
timed_primer = First the longest time is cut. Empty cells that are no faster than the slowest route in use are crossed out, and a loop from one of the others moves goods off the slowest routes. When no loop can, the time is the shortest. Slower routes then count as M, and pivots lower the sum of time × amount.
timed_key_longest = Longest time

## In `solve` and `compare`

# $values is "2 values computed", and $pivots "3 pivots".
timed_run = { $method }: the start takes { $longest } ({ $values }), then { $pivots }.
timed_compare_headline = The shortest time is { $longest }. Each start is given by its longest time.
