### The Hungarian method as books teach it, on the screen and in worked solutions.
### $objective is "min" for costs and "max" for profits. $side is "row" or "column". $route is "Crew 1 → Roof".
### $order is the number of rows of the square matrix. Most steps have a message for before, and one for after.

## Before the first step

hungarian_opening = { $objective ->
   *[min] An assignment problem: no row or column is used twice. These are the costs as typed.
    [max] An assignment problem: no row or column is used twice. These are the profits as typed.
}
hungarian_primer = Taking the same figure from a whole row or column leaves the best assignment as it is. The method does so until every row and every column can have a zero of its own.

## Making it square

hungarian_pad = { $side ->
   *[row] { $count ->
        [one] The table is { $rows }×{ $cols } and must be square: add a dummy row.
       *[other] The table is { $rows }×{ $cols } and must be square: add { $count } dummy rows.
    }
    [column] { $count ->
        [one] The table is { $rows }×{ $cols } and must be square: add a dummy column.
       *[other] The table is { $rows }×{ $cols } and must be square: add { $count } dummy columns.
    }
}
hungarian_pad_zeros = The new cells hold 0.
hungarian_pad_own_costs = { $side ->
   *[row] The new cells hold the shortage costs.
    [column] The new cells hold the surplus costs.
}
hungarian_padded = The table is now { $order }×{ $order }. Whatever gets a dummy is left out.

## Profits

hungarian_regrets = The method minimises, so take each profit from the highest, { $highest }. The least total regret is the greatest profit.
hungarian_regrets_taken = Each figure is now a regret: { $highest } less the profit.

## The reductions

hungarian_reduce = { $side ->
   *[row] Row reduction: take each row's least figure from the whole row.
    [column] Column reduction: take each column's least figure from the whole column.
}
hungarian_reduce_nothing = { $side ->
   *[row] Row reduction: the least figure of every row is 0 already, so nothing changes.
    [column] Column reduction: the least figure of every column is 0 already, so nothing changes.
}
# $least is "1, 7, 4, 5".
hungarian_reduced = { $side ->
   *[row] The rows lost { $least }. Each has a zero.
    [column] The columns lost { $least }. Each has a zero.
}
# The heading of a margin, which has little room.
hungarian_least = Least

## Choosing zeros

hungarian_choose = Choose as many zeros as possible, no two in a row or column, starting where a line has fewest: { $routes }.
hungarian_chosen_all = Every row and column has a chosen zero.
hungarian_chosen_too_few = { $count ->
    [one] Only { $count } zero can be chosen, and { $order } are needed.
   *[other] Only { $count } zeros can be chosen, and { $order } are needed.
}

## The fewest lines

hungarian_cover = Cover the zeros with the fewest lines. Mark (•) rows with no [0], columns with a 0 in a marked row, and rows with a [0] in a marked column. Draw through unmarked rows and marked columns.
hungarian_covered = { $count ->
    [one] { $count } line covers all the zeros, fewer than { $order }: { $lines }.
   *[other] { $count } lines cover all the zeros, fewer than { $order }: { $lines }.
}

## The adjustment

hungarian_adjust = The smallest uncovered figure is { $by }, at { $route }. Take it from every uncovered cell, and add it where two lines cross.
hungarian_adjusted = Uncovered cells lost { $by }, and crossings gained it. { $route } is a new zero.

## The end. $sum is "1 + 10 + 5 + 5".

hungarian_result = Assign { $routes }. As typed, that is { $sum } = { $total }.

## After the name of the cell under the cursor. $sum is "3 - 1 = 2".

hungarian_cell_typed = typed as { $typed }
hungarian_cell_uncovered = uncovered: { $sum }
hungarian_cell_covered_once = on one line: stays { $figure }
hungarian_cell_covered_twice = on two lines: { $sum }

## In the list of steps, which has little room

hungarian_headline_pad = make it square
hungarian_headline_regrets = profits to regrets
hungarian_headline_reduce = { $side ->
   *[row] reduce the rows
    [column] reduce the columns
}
hungarian_headline_choose = { $count ->
    [one] choose { $count } zero
   *[other] choose { $count } zeros
}
hungarian_headline_cover = draw the lines
hungarian_headline_adjust = adjust by { $by }
