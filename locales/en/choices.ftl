### Why a starting rule picks its cell.
### A reason's last sentence has no full stop: a note on ties may follow, and then what is shipped (step_ship).
### $objective is "min" for costs, "max" for profits and "time" for times. $side is "row" or "column". $route is "Lyon → Nice".

## The figure of a cell, which other messages show as $at

choice_at = at { $cost }
# For a rule that works on a matrix of its own.
choice_at_reduced = reduced to { $cost }

## Any rule

choice_forced = { $side ->
   *[row] { $name } is the only open row, so { $route } is forced
    [column] { $name } is the only open column, so { $route } is forced
}
# Follows a sentence that picks a row or a column.
choice_cheapest_of_line = { $objective ->
   *[min] Its cheapest cell is { $partner }, { $at }
    [time] Its fastest cell is { $partner }, { $at }
    [max] Its best cell is { $partner }, { $at }
}
choice_cheapest_that_ships = { $objective ->
   *[min] Too few lines have anything left to compare. The cheapest cell that can ship is { $route }, { $at }
    [time] Too few lines have anything left to compare. The fastest cell that can ship is { $route }, { $at }
    [max] Too few lines have anything left to compare. The best cell that can ship is { $route }, { $at }
}
choice_cheapest_zero_before_dummy = { $objective ->
   *[min] With the dummy left for last, no cell can ship, but the plan needs more basic cells. The cheapest open one is { $route }, { $at }
    [time] With the dummy left for last, no cell can ship, but the plan needs more basic cells. The fastest open one is { $route }, { $at }
    [max] With the dummy left for last, no cell can ship, but the plan needs more basic cells. The best open one is { $route }, { $at }
}
# Comes before the reason of a rule that compares lines.
choice_empty_lines = { $count ->
    [one] { $names } has 0 left, so it takes no part.
   *[other] { $names } have 0 left, so they take no part.
}
choice_cheapest_zero = { $objective ->
   *[min] All is shipped, but the plan needs more basic cells. The cheapest open one is { $route }, { $at }
    [time] All is shipped, but the plan needs more basic cells. The fastest open one is { $route }, { $at }
    [max] All is shipped, but the plan needs more basic cells. The best open one is { $route }, { $at }
}

## Notes on ties

choice_tie_first = (it ties with { $others }, and comes first)
# $count of the tied cells can ship that most.
choice_tie_most = { $count ->
    [one] (it ties with { $others }, and can ship the most)
   *[other] (it ties with { $others }, and is the rule's pick of the { $count } that can ship the most)
}
choice_tie_cheapest_most = { $objective ->
   *[min] { $count ->
        [one] (it ties with { $others }, and wins on the lowest cost, then the most shipped)
       *[other] (it ties with { $others }, and is the rule's pick of the { $count } cheapest that can ship the most)
    }
    [time] { $count ->
        [one] (it ties with { $others }, and wins on the shortest time, then the most shipped)
       *[other] (it ties with { $others }, and is the rule's pick of the { $count } fastest that can ship the most)
    }
    [max] { $count ->
        [one] (it ties with { $others }, and wins on the highest profit, then the most shipped)
       *[other] (it ties with { $others }, and is the rule's pick of the { $count } best that can ship the most)
    }
}
choice_tie_cheapest = { $objective ->
   *[min] (it ties with { $others }, and is cheapest)
    [time] (it ties with { $others }, and is fastest)
    [max] (it ties with { $others }, and is best)
}
choice_tie_first_of_cheapest = { $objective ->
   *[min] (it ties with { $others }, and is the first of the cheapest)
    [time] (it ties with { $others }, and is the first of the fastest)
    [max] (it ties with { $others }, and is the first of the best)
}

## López

choice_highest_cost = { $objective ->
   *[min] The highest cost, { $cost }, stands in { $columns }.
    [time] The longest time, { $cost }, stands in { $columns }.
    [max] The lowest profit, { $cost }, stands in { $columns }.
}
# One of these four follows if several columns hold that cost. d is the gap between a column's two cheapest cells.
choice_largest_d = { $winner } has the largest d, { $d }.
choice_both_same_d = Both have d = { $d }, so the leftmost wins.
choice_several_same_d = { $count } of them share the largest d, { $d }; { $winner } is the leftmost.
choice_same_d_open = { $count } of them share the largest d, { $d }; take { $winner }.
choice_same_column = { $name } is not crossed out yet.

## North-west corner, least cost, row and column minimum

choice_north_west = { $route } is the north-west corner of what is open
choice_cheapest = { $objective ->
   *[min] The cheapest open cell is { $route }, { $at }
    [time] The fastest open cell is { $route }, { $at }
    [max] The best open cell is { $route }, { $at }
}
choice_first_line = { $side ->
   *[row] { $name } is the first open row.
    [column] { $name } is the first open column.
}

## Vogel, and TDM1 with its total differences

choice_penalty = { $kind ->
   *[penalty] { $name } has the largest penalty, { $largest }.
    [total_difference] { $name } has the largest total difference, { $largest }.
}
# A note on the cell says what settles this tie.
choice_penalty_tie = { $kind ->
   *[penalty] { $name } ties with { $rivals } for the largest penalty, { $largest }.
    [total_difference] { $name } ties with { $rivals } for the largest total difference, { $largest }.
}
choice_penalty_tie_cheapest = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as it holds the cheapest cell.
        [time] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as it holds the fastest cell.
        [max] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as it holds the best cell.
    }
    [total_difference] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as it holds the cheapest cell.
        [time] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as it holds the fastest cell.
        [max] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as it holds the best cell.
    }
}
choice_penalty_tie_rows_first = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a cheaper cell and rows come first.
        [time] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a faster cell and rows come first.
        [max] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a better cell and rows come first.
    }
    [total_difference] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a cheaper cell and rows come first.
        [time] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a faster cell and rows come first.
        [max] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a better cell and rows come first.
    }
}
choice_penalty_tie_first = { $kind ->
   *[penalty] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a cheaper cell and it comes before { $next }.
        [time] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a faster cell and it comes before { $next }.
        [max] { $name } ties with { $rivals } for the largest penalty, { $largest }, and wins as none has a better cell and it comes before { $next }.
    }
    [total_difference] { $objective ->
       *[min] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a cheaper cell and it comes before { $next }.
        [time] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a faster cell and it comes before { $next }.
        [max] { $name } ties with { $rivals } for the largest total difference, { $largest }, and wins as none has a better cell and it comes before { $next }.
    }
}

## Russell

choice_russell = { $objective ->
   *[min] Less the highest cost of its row and of its column, { $route } is the most negative, { $sum }
    [time] Less the longest time of its row and of its column, { $route } is the most negative, { $sum }
    [max] Less the lowest profit of its row and of its column, { $route } is the largest, { $sum }
}

## Houthakker

choice_new_round = { $objective ->
   *[min] { $count ->
        [one] A new round marks what is cheapest in both its row and its column: { $count } cell. The first is { $route }, { $at }
       *[other] A new round marks what is cheapest in both its row and its column: { $count } cells. The first is { $route }, { $at }
    }
    [time] { $count ->
        [one] A new round marks what is fastest in both its row and its column: { $count } cell. The first is { $route }, { $at }
       *[other] A new round marks what is fastest in both its row and its column: { $count } cells. The first is { $route }, { $at }
    }
    [max] { $count ->
        [one] A new round marks what is best in both its row and its column: { $count } cell. The first is { $route }, { $at }
       *[other] A new round marks what is best in both its row and its column: { $count } cells. The first is { $route }, { $at }
    }
}
choice_marked = { $objective ->
   *[min] { $route }, { $at }, is marked as cheapest in both its row and its column
    [time] { $route }, { $at }, is marked as fastest in both its row and its column
    [max] { $route }, { $at }, is marked as best in both its row and its column
}
choice_next_marked = The next marked cell that is still open is { $route }, { $at }

## Double preference

choice_most_marks = { $count ->
    [one] { $route } has { $count } mark, the most of any open cell
   *[other] { $route } has { $count } marks, the most of any open cell
}
choice_no_marks = { $objective ->
   *[min] No open cell has a mark, so take the cheapest, { $route }, { $at }
    [time] No open cell has a mark, so take the fastest, { $route }, { $at }
    [max] No open cell has a mark, so take the best, { $route }, { $at }
}

## A given plan, and the user's own choice

choice_given = { $route } is a basic cell of the given plan
# ε (epsilon) is a basic cell that ships nothing.
choice_epsilon = { $objective ->
   *[min] All is shipped, but the plan needs { $rows } + { $cols } - 1 = { $needed } basic cells. The cheapest cell that closes no loop is { $route }, { $at }
    [time] All is shipped, but the plan needs { $rows } + { $cols } - 1 = { $needed } basic cells. The fastest cell that closes no loop is { $route }, { $at }
    [max] All is shipped, but the plan needs { $rows } + { $cols } - 1 = { $needed } basic cells. The best cell that closes no loop is { $route }, { $at }
}
choice_own = You choose { $route }, where the rule takes { $rules_route }
choice_other_side_of_tie = { $route } is as right as { $rules_route }, which the rule takes, and you choose it
