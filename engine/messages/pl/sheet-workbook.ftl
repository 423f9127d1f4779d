workbook_sheet_summary = Podsumowanie
workbook_sheet_by_container = Według kontenerów
workbook_sheet_placements = Rozmieszczenie
workbook_sheet_securing = Zabezpieczenie
workbook_sheet_materials = Materiały
workbook_sheet_pallets = Palety
workbook_sheet_pallet_builds = Układy palet
workbook_sheet_left_over = Niezaładowane
workbook_sheet_faults = Naruszenia

workbook_with_unit = { $heading } ({ $unit })
workbook_volume = Objętość
workbook_payload_used = Wykorzystanie ładowności
workbook_with_tare = Z tarą
workbook_chargeable_weight = Masa płatna
workbook_front_axle = Oś przednia
workbook_rear_axle = Oś tylna
workbook_free_length = Wolna długość
workbook_centre_from_front = Środek ciężkości od przodu
workbook_centre_from_left = Środek ciężkości od lewej
workbook_centre_height = Wysokość środka ciężkości
workbook_loading_metres = Metry ładowne
workbook_overwidth = Przekroczenie szerokości
workbook_overheight = Przekroczenie wysokości
workbook_overlength = Przekroczenie długości
workbook_cost = Koszt
workbook_warnings = Ostrzeżenia
workbook_letter = Litera
workbook_name = Nazwa
workbook_reference = Referencja
workbook_stop = Rozładunek
workbook_order = Kolejność
workbook_width = Szerokość
workbook_height = Wysokość
workbook_length = Długość
workbook_deck = Pokład
workbook_goes_in = Wchodzi
workbook_hazard = Towar niebezpieczny
workbook_aboard = Już załadowane
workbook_then_secure = Potem zabezpiecz
workbook_warning = Ostrzeżenie
workbook_after_stop = Po rozładunku nr
workbook_mark = Oznaczenie
workbook_kind = Rodzaj
workbook_after_piece = Po sztuce
workbook_instruction = Instrukcja
workbook_straps = Pasy
workbook_force = Siła
workbook_material = Materiał
workbook_type = Typ
workbook_gross_weight = Masa brutto
workbook_pieces_on_each = Sztuk na każdej
workbook_revenue_tons = Tony frachtowe

workbook_yes = tak
workbook_no = nie
workbook_handling =
    { $handling ->
        [crane] dźwigiem
        [forklift] wózkiem widłowym
       *[hand] ręcznie
    }
workbook_means =
    { $kind ->
        [brace] blokada
        [lashing] mocowanie
        [bedding] podkłady
       *[dunnage] wypełnienie
    }
workbook_not_secured = NIEZABEZPIECZONE
workbook_note = uwaga
workbook_before_piece = Przed tą sztuką: { $instruction }
