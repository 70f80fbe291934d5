### How the language writes lists and figures.

thousands_separator = ,
# Between the thousands of a total on the screen. Its decimals follow a point, so this cannot be one.
total_separator = ,
list_and = { $rest } and { $last }
# The last item of a list that is cut short: "A, B and 7 more".
list_more = { $count } more
