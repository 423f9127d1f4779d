equipment_no_size_yet = Brak wymiarów
equipment_payload = ładowność { $weight }
equipment_axle_limits = limity osi
equipment_balanced = wyważenie
equipment_clearance = luz
equipment_edited = zmieniony
equipment_fewer_limits = mniej limitów niż w standardzie
equipment_equipment = Środek transportu
equipment_search_the_types = Szukaj wśród typów
equipment_search = Szukaj
equipment_mix_several_types = Łącz kilka typów
equipment_own_copy = { $name }, jak w tym załadunku
equipment_custom_size = Własne wymiary
equipment_limits = Limity
equipment_change_types = Zmień typy
equipment_change = Zmień
equipment_size_and_limits = Wymiary i limity
equipment_remove_type = Usuń: { $name }
equipment_custom_name = własny kontener
equipment_edited_name = { $name }, po zmianach

equipment_group_sea_containers = Kontenery morskie
equipment_group_open_tops_and_flat = Open top i flat rack
equipment_group_trucks_and_trailers = Ciężarówki i naczepy
equipment_group_flatbeds = Platformy
equipment_group_vans = Busy
equipment_group_air_containers_and_pallets = Kontenery i palety lotnicze (ULD)
equipment_group_pallets = Palety
equipment_group_parcel_cartons = Kartony wysyłkowe
equipment_group_your_own = Własne
equipment_group_other = Inne
equipment_trait_flat = platforma, ponadgabaryt
equipment_trait_open_top = otwarty dach
equipment_trait_side_loading = załadunek bokiem
equipment_trait_out_of_gauge = ponadgabaryt
equipment_trait_decks =
    { $count } { $count ->
        [one] pokład
        [few] pokłady
        [many] pokładów
       *[other] pokładu
    }
equipment_trait_bodies =
    { $count } { $count ->
        [one] nadwozie
        [few] nadwozia
        [many] nadwozi
       *[other] nadwozia
    }
equipment_trait_contoured = ze skosami
equipment_trait_sliding_axles = osie przesuwne

container_form_optional = opcja
container_form_any = Dowolny
container_form_front_axle = Przód: { LOWER($field) }
container_form_rear_axle = Tył: { LOWER($field) }
container_form_axle_limits = Limity osi
container_form_the_cargos_weight_on_each = Nacisk ładunku na każdą oś. Położenie liczy się od ściany przedniej: sworzeń naczepy jest za nią, a oś skrętna solówki ma wartość ujemną.
container_form_axles_of_its_own = Własne osie
container_form_wheel_arches_a_cooling = Nadkola, agregat chłodniczy: nic na nie nie nachodzi ani na nich nie stoi. Podaj położenie naroża najbliższego przodu, lewej ściany i podłogi.
container_form_openings_decks_and_contours = Otwory, pokłady i skosy
container_form_obstacles_one = Przeszkoda { $number }
container_form_obstacles_remove = Usuń przeszkodę { $number }
container_form_obstacles_add = Dodaj przeszkodę
container_form_decks_one = Pokład { $number }
container_form_decks_remove = Usuń pokład { $number }
container_form_decks_add = Dodaj pokład
container_form_slopes_one = Skos { $number }
container_form_slopes_remove = Usuń skos { $number }
container_form_slopes_add = Dodaj skos
