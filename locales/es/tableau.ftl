### The tableau: its names and headings, and the sums behind the cell or line under the cursor.
### The notes for translators are in the English file.

## Names of rows and columns

tableau_dummy = Ficticio
tableau_own_line = { $name } propia
tableau_depot_line = { $side ->
   *[row] { $name } (salida)
    [column] { $name } (entrada)
}

## Headings of the margins, which have little room

tableau_supply = Oferta
tableau_demand = Demanda
tableau_penalty = Penaliz.
tableau_total_difference = Dif.
tableau_worst = { $objective ->
   *[min] Máximo
    [max] Mínimo
}
tableau_taken = Restado
tableau_surcharge = Recargo
tableau_price = Precio

## After the name of the route under the cursor

tableau_cell_cost = { $objective ->
   *[min] coste { $cost }
    [time] tiempo { $cost }
    [max] beneficio { $cost }
}
tableau_cell_no_route = sin ruta (M)
tableau_cell_ships = envía { $amount } × { $cost } = { $total }
tableau_cell_crossed_out = tachada
tableau_cell_regret = coste de oportunidad = { $sum } = { $regret }
tableau_cell_epsilon = lleva ε, que no suma nada
tableau_cell_closes_loop = aquí ε cerraría un ciclo
tableau_cell_reduced = reducido = { $sum } = { $result }
tableau_cell_index = índice = { $sum } = { $index }
tableau_cell_loop = ciclo { $sum }
tableau_cell_price = precio = { $sum } = { $price }; el mejor es { $best }
tableau_corner = esquina { $visited } de { $count }: { $sum } = { $result }

## After the name of the row or column under the cursor

tableau_line_amount = { $side ->
   *[row] oferta { $own }
    [column] demanda { $own }
}
tableau_line_buffer = colchón { $buffer }
tableau_line_amount_and_buffer = { $side ->
   *[row] oferta { $own } + colchón { $buffer }
    [column] demanda { $own } + colchón { $buffer }
}
tableau_line_amount_elsewhere = { $side ->
   *[row] su oferta, { $own }, va en { $holder }
    [column] su demanda, { $own }, va en { $holder }
}
tableau_line_left = quedan { $amount }
tableau_line_empty = le queda 0, así que la regla no la mira
tableau_line_for_last = se deja para el final
tableau_line_busiest = ninguna línea supera sus { $count } casillas básicas
