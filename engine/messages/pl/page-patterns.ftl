patterns_best = Automatyczny
patterns_button = Wzór: { $name }
patterns_button_of_row = Wzór: { $name }, wiersz { $row }
patterns_for = Wzory dla pozycji { $name }
patterns_working = Wyznaczanie wzorów…
patterns_none = Te kartony nie mieszczą się na tej palecie.
patterns_mend_first = Do wzorów potrzebne są poprawne wymiary tego wiersza i palety oraz kontener.
patterns_too_small = Na paletę wchodzi ich tak dużo, że wzory nie są porównywane.
patterns_try_again = Spróbuj ponownie
patterns_not_among_the_best = Wybrany wzór „{ $name }” nie należy już do najlepszych dla tych kartonów. Wybierz inny.
patterns_count =
    { $count } { $count ->
        [one] karton
        [few] kartony
        [many] kartonów
       *[other] kartonu
    }, { $layer } w warstwie
patterns_count_by_turns =
    { $count } { $count ->
        [one] karton
        [few] kartony
        [many] kartonów
       *[other] kartonu
    }, w warstwach po { $layer } i { $other }
patterns_columns_only = Bez przewiązania
patterns_interlocks = Przewiązanie: { PERCENT($share, places: 0) }
patterns_interlocks_with_fewer =
    Przewiązanie: { PERCENT($share, places: 0) }, przy { $count } { $count ->
        [1] kartonie
       *[other] kartonach
    }
patterns_key = Warstwy pełnej palety, z góry. Procent oznacza kartony, które przykrywają styk.
patterns_key_of_columns = Warstwa pełnej palety, z góry. Procent oznacza kartony, które przykrywałyby styk po wybraniu „Z przewiązaniem” w polu „Układanie”.
patterns_share_on_two = { PERCENT($share, places: 0) } leży na co najmniej dwóch

badge_pallet_layers = Warstwy palety
patterns_finding = { $pallets }: { $warning }
