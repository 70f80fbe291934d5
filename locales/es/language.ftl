thousands_separator = .
total_separator = { "\u00A0" }
list_and = { $rest } y { $last }
list_more = { $count } más
