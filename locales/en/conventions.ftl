### The conventions of a course. Their keys and values are spelt the same in every language.

convention_no_such_value = `{ $value }` is no value of { $key }; choose from { $values }
convention_no_such_price = `{ $value }` is no value of zero_price; name a price, such as u1 or v3, or write busiest
convention_price_outside = zero_price names { $price }, but this tableau has { $rows } rows and { $cols } columns.
