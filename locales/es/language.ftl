thousands_separator = .
list_and = { $rest } y { $last }
list_more = { $count } más
