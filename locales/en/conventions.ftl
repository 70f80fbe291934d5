### The conventions of a course. Their keys and values are spelt the same in every language.

convention_no_such_value = `{ $value }` is no value of { $key }; choose from { $values }
convention_no_such_price = `{ $value }` is no value of zero_price; name a price, such as u1 or v3, or write busiest
convention_price_outside = zero_price names { $price }, but this tableau has { $rows } rows and { $cols } columns
convention_below_method = `{ $key }` stands below `[method]`, and so belongs to that table; move it above
convention_outside_method = `{ $key }` belongs to the table `[method]`; write that line above it
convention_no_equals = write a key and its value, like ties=most
convention_every_rule_runs = every starting rule is run, with u-v pivots, so `{ $key }` is not used
# Follows the name of a file. The cause is what the system reports, in English.
convention_cannot_save = cannot be written: { $cause }
