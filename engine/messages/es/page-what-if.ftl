compare_count = Cantidad
compare_volume = Volumen
compare_payload = Carga útil
compare_loading_metres = Metros lineales
compare_the_same_cargo_in_other = La misma mercancía en otros equipos
compare_compare = Comparar
compare_write_a_number_zero = Escriba un número, cero o más
compare_at_most = Como máximo { $count }, según indica la carga
compare_pieces_fit =
    { $count ->
        [one] Cabe { $count } bulto
       *[other] Caben { $count } bultos
    }
compare_cannot_be_fully_secured = No se puede sujetar del todo
compare_best_mix = Mejor combinación
compare_best = El mejor
compare_no_mix_was_found = No se encontró ninguna combinación mejor que un solo tipo
compare_planning = Planificando…
compare_cost = Costo
compare_use_type = Usar { $name }
compare_use = Usar
compare_custom_sizes = A medida
compare_types_to_compare = Tipos que comparar
compare_the_cheapest_for_what = El mejor es el más barato para lo que lleva.
compare_the_cheapest_is_best = El mejor es el más barato.
compare_the_one_that_takes = El mejor es el que más lleva; ponga precio a todos los tipos para hallar el más barato.
compare_the_fewest_and_smallest = Lo mejor es usar menos equipos y más pequeños; ponga precio a todos los tipos para hallar el más barato.
compare_about_without_pins = La misma mercancía y las mismas reglas en cada tipo, sin bultos fijados.
compare_about = La misma mercancía y las mismas reglas en cada tipo.
compare_compare_equipment = Comparar equipos
compare_comparison = Comparación
compare_equipment = Equipo
compare_now_in_mix = Ahora la carga va en la mejor combinación.
compare_now_in = Ahora la carga va en { $name }.
compare_mix_needs_prices = Una combinación necesita precio en todos los tipos o en ninguno. Ponga precio o quite la marca a { $names }.
compare_the_search_ended_without = La búsqueda terminó sin plan.

filling_how_many_more_of_an_item = ¿Cuántos bultos más de una partida caben?
filling_fill_up = Completar
filling_looking_for_room = Buscando espacio…
filling_no_more = No caben más con el resto tal como está.
filling_no_more_because = No caben más con el resto tal como está: { $reason }.
filling_more_fit =
    { $count ->
        [one] Cabe { $count } más
       *[other] Caben { $count } más
    }
filling_on_pallets =
    { $count ->
        [one] en { $count } palet
       *[other] en { $count } palets
    }
filling_fill_up_with = Completar con
filling_room_for_more = Espacio para más
filling_add = Añadir { $count }
filling_cancel = Cancelar
filling_wait_for_the_plan = Espere el plan o detenga la búsqueda.
filling_the_load_has_changed = La carga ha cambiado. Vuelva a planificar primero.
filling_put_the_broken_rules = Corrija primero las infracciones.
filling_pieces_of_every_item = Ya quedan bultos sin cargar de todas las partidas.
filling_added = Ha añadido { $count } × { $name }.
