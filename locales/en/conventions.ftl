### The conventions of a course. Their keys and values are spelt the same in every language.

convention_no_such_value = `{ $value }` is no value of { $key }; choose from { $values }
convention_no_such_price = `{ $value }` is no value of zero_price; name a price, such as u1 or v3, or write busiest
convention_price_passed_over = zero_price names { $price }, but this tableau has { $rows } rows and { $cols } columns, so it is passed over
convention_price_outside = zero_price names { $price }, but this tableau has { $rows } rows and { $cols } columns
convention_below_method = `{ $key }` stands below `[method]`, and so belongs to that table; move it above
convention_outside_method = `{ $key }` belongs to the table `[method]`; write that line above it
convention_no_equals = write a key and its value, like ties=most
convention_every_rule_runs = every starting rule is run, with u-v pivots, so `{ $key }` is not used
# Follows the name of a file. The cause is what the system reports, in English.
convention_cannot_save = cannot be written: { $cause }

## Naming those in force. $names is "ties=most, dummy=last".

convention_names = Conventions: { $names }.
convention_in_words = Conventions ({ $names }): { $sentences }

## What each value means, in a line of at most 64 letters. $objective is "min" for costs, "max" for profits and "time" for times.

convention_ties = { $variant ->
   *[first] A tie goes the rule's own way, and then to the first cell.
    [most] A tie goes to the cell that can ship the most.
    [cheapest_most] { $objective ->
       *[min] A tie goes to the cheapest cell, then to what can ship most.
        [time] A tie goes to the fastest cell, then to what can ship most.
        [max] A tie goes to the best cell, then to what can ship most.
    }
}
convention_both_run_out = { $variant ->
   *[column] If a row and a column both run out, the column is crossed out.
    [row] If a row and a column both run out, the row is crossed out.
    [epsilon] If a row and a column both run out, cross out both and add ε.
}
convention_dummy = { $variant ->
   *[ordinary] The dummy is a line like any other.
    [last] The rule does not see the dummy, which is filled last.
}
convention_zero_price = The prices are worked out from { $price } = 0.
convention_busiest = The line with most basic cells gets the price 0.
convention_prices = On a basic cell, { $formula } = c.
convention_index = The index of an empty cell is { $formula }.
convention_entering_ties = { $variant ->
   *[first] Of equal indices, the first cell enters.
    [cheapest] { $objective ->
       *[min] Of equal indices, the cheapest cell enters.
        [time] Of equal indices, the fastest cell enters.
        [max] Of equal indices, the most profitable cell enters.
    }
}
convention_leaving_ties = { $variant ->
   *[first] Of the corners that reach 0, the first leaves.
    [dearest] { $objective ->
       *[min] Of the corners that reach 0, the dearest leaves.
        [time] Of the corners that reach 0, the slowest leaves.
        [max] Of the corners that reach 0, the least profitable leaves.
    }
}
convention_profits = { $variant ->
   *[as_typed] Profits are shown as typed, and maximised.
    [regret] Each profit, a dummy's too, is taken from the highest.
    [regret_before_dummy] Each profit is taken from the highest; a dummy comes after.
}
