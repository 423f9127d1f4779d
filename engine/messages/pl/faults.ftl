# Te trzy są w mianowniku. Inne przypadki wpisano wprost w zdaniach.
the_piece = sztuka { $piece } ({ $item })
the_other_piece = sztuka { $other } ({ $other_item })
the_axle =
    { $axle ->
        [front] oś przednia
       *[rear] oś tylna
    }
more_names = jeszcze { $count }

fault_rotation = { the_piece } ma wymiary, których jej pozycja nie dopuszcza
fault_bounds = { the_piece } wystaje z kontenera
fault_overhang = { the_piece } wystaje dalej, niż wolno, lub tam, gdzie nie musi
fault_deck_bounds = { the_piece } nie leży w obrębie jednego pokładu
fault_wing_bounds = { the_piece } wystaje z kontenera albo leży częściowo w skrzydle, gdy ładunek stoi na wypełnieniu skrzydła
fault_rim = { the_piece } wystaje w górę, ale nie stoi w obrębie otworu w dachu
fault_slope = { the_piece } wchodzi w skośną ścianę
fault_openings = { the_piece } nie przechodzi przez żaden otwór
fault_on_deck = { EQUIPMENT($deck) }: { $fault }
fault_clearance = { the_piece } wchodzi w wymagany luz
fault_door = { the_piece } nie przechodzi przez drzwi
fault_on_obstacle = { the_piece } stoi na przeszkodzie { $obstacle }
fault_in_obstacle = { the_piece } nachodzi na przeszkodę { $obstacle }
fault_overlap = { the_piece } i { the_other_piece } nachodzą na siebie
fault_gap = { the_piece } wymaga większego odstępu od sztuki { $other } ({ $other_item })

fault_floor_only = { the_piece } nie stoi na podłodze
fault_min_support = { the_piece } ma podparte { PERCENT($share, rounding: "down") } podstawy
fault_order = { the_piece } jest ładowana przed sztuką { $other } ({ $other_item }), na której stoi
fault_equilibrium = { the_piece } przewróciłaby się, sama lub z tym, co na niej stoi
fault_no_top = { the_piece } ma nad sobą sztukę { $other } ({ $other_item })
fault_max_load = { the_piece } dźwiga { WEIGHT($weight, rounding: "up") }; jej limit to { WEIGHT($limit, rounding: "down") }
fault_stack_strength = { the_piece } dźwiga { WEIGHT($weight, rounding: "up") }; wytrzymałość stosu pozwala na { WEIGHT($limit, rounding: "down") }
fault_max_layers_above =
    { the_piece } ma nad sobą { $layers } { $layers ->
        [one] warstwę
        [few] warstwy
        [many] warstw
       *[other] warstwy
    }; jej limit to { $limit }
fault_light_on_heavy = { the_piece } jest za ciężka, by stać na sztuce { $other } ({ $other_item })
fault_own_kind_only = { the_piece } stoi na sztuce { $other } ({ $other_item }), choć jedną z nich wolno piętrzyć tylko z takimi samymi
fault_max_stack_height = { the_piece } sięga { LENGTH($height, rounding: "up") } nad podłogę; stos z pozycją { $other_item } może mieć najwyżej { LENGTH($limit, rounding: "down") } wysokości
fault_stop_over = { the_piece } ma nad sobą sztukę { $other } ({ $other_item }) na późniejszy rozładunek
fault_stop_both_sides = { the_piece } ma po obu stronach ładunek na późniejsze rozładunki i nie da się jej wyjąć tyłem
fault_stop_blocked = { the_piece } ma między sobą a drzwiami sztukę { $other } ({ $other_item }) na późniejszy rozładunek

fault_max_weight = ładunek waży { WEIGHT($weight, rounding: "up") }; ładowność to { WEIGHT($limit, rounding: "down") }
fault_balance =
    { $measure ->
        [width] środek ciężkości jest przesunięty od środka o { PERCENT($offset, rounding: "up") } szerokości; limit to { PERCENT($limit) }
       *[length] środek ciężkości jest przesunięty od środka o { PERCENT($offset, rounding: "up") } długości; limit to { PERCENT($limit) }
    }
fault_axle_over = { the_axle } przenosi { WEIGHT($weight, rounding: "up") }; jej limit to { WEIGHT($limit, rounding: "down") }
fault_axle_under = { the_axle } przenosi { WEIGHT($weight, rounding: "down") }; wymaga co najmniej { WEIGHT($limit, rounding: "up") }
fault_leg_axle = po rozładunku nr { $stop } { the_axle } przenosi { WEIGHT($weight, rounding: "up") }; jej limit to { WEIGHT($limit, rounding: "down") }
fault_leg_balance = po rozładunku nr { $stop } pozostały ładunek za bardzo obciąża jedną stronę
fault_floor = podłoga od { DISTANCE($start) } do { DISTANCE($end) } przenosi { WEIGHT($weight, rounding: "up") }; jej limit to { WEIGHT($limit, rounding: "down") }

fault_way_under = { the_piece } musiałaby wejść pod sztukę { $other } ({ $other_item }), ładowaną wcześniej
fault_way_blocked = { the_piece } musiałaby wejść za sztukę { $other } ({ $other_item }), ładowaną wcześniej
fault_no_way_in = { the_piece } nie ma wolnej drogi z boku ani z góry i nie może wejść tyłem
fault_set_back = { the_piece } stoi o { LENGTH($distance, rounding: "up") } głębiej niż { the_other_piece }; zasięg to { LENGTH($limit, rounding: "down") }
fault_on_hand_piece = { the_piece } jest ładowana wózkiem widłowym, a stoi na sztuce { $other } ({ $other_item }), ładowanej ręcznie
fault_lift_roof = { the_piece } nie ma pod dachem { LENGTH($lift) } zapasu, którego wózek widłowy potrzebuje, by ją unieść
fault_lift_door = { the_piece } nie przechodzi przez drzwi, gdy wózek widłowy uniesie ją o { LENGTH($lift) }
fault_raise = { the_piece } jest za blisko drzwi, by wózek widłowy mógł ją podnieść w środku
fault_side_room = { the_piece } ma po bokach { LENGTH($room, rounding: "down") } wolnego miejsca; wózek widłowy potrzebuje { LENGTH($limit, rounding: "up") }
fault_zones =
    { $by ->
        [stop] { the_piece } i { the_other_piece } jadą na różne rozładunki, których strefy na siebie zachodzą
        [group] { the_piece } i { the_other_piece } należą do różnych grup, których strefy na siebie zachodzą
       *[item] { the_piece } i { the_other_piece } należą do różnych pozycji, których strefy na siebie zachodzą
    }
fault_aboard_order = sztuki już załadowane nie są pierwsze w kolejności załadunku
fault_aboard_blocked = { the_piece } jest za już załadowaną sztuką { $other } ({ $other_item }) lub pod nią

fault_bedding_needless = zabezpieczenie { $means } to podkłady pod sztukami, które i bez nich nie przekraczają limitu podłogi
fault_bedding_short = zabezpieczenie { $means } to podkłady, które nie obejmują całej długości swoich sztuk
fault_bedding_outside = zabezpieczenie { $means } to podkłady, które wystają z kontenera
fault_means_outside = zabezpieczenie { $means } wystaje z kontenera
fault_means_in_cargo = zabezpieczenie { $means } nachodzi na sztukę { $piece } ({ $item })
fault_dunnage_wide = zabezpieczenie { $means } to wypełnienie w luce { LENGTH($void, rounding: "up") }; wypełnić można najwyżej { LENGTH($limit, rounding: "down") }
fault_lashed_hand_piece = zabezpieczenie { $means } to mocowanie na sztuce { $piece } ({ $item }), ładowanej ręcznie
fault_no_strap = zabezpieczenie { $means } to mocowanie bez pasa

fault_separate = klasa { $first } jedzie razem z klasą { $second }
fault_segregation = { the_piece } klasy zagrożenia { $first } jedzie razem ze sztuką { $other } ({ $other_item }) klasy { $second }
fault_hazard_over = { the_piece } to towar niebezpieczny, a nad nią jest { the_other_piece }
fault_hazard_blocked = { the_piece } to towar niebezpieczny, a między nią a drzwiami jest { the_other_piece }
fault_no_reason = pozycja { $item } nie ma podanego powodu
fault_quantity = pozycja { $item } ma { $placed } szt. rozmieszczonych i { $unplaced } nierozmieszczonych, przy ilości { $quantity }
fault_count = użyto { $used } × { $container }, a dostępna liczba to { $count }
fault_pinned = przypięte sztuki nie zostały na miejscu
fault_group = grupa { $group } ({ $items }) nie jedzie razem

fault_on_pallet = na palecie { $pallet }: { $fault }
fault_pallet_bounds = { the_piece } wystaje poza miejsce na palecie
fault_pallet_quantity = pozycja { $item } ma { $built } szt. na paletach i { $others } poza nimi, przy ilości { $quantity }
fault_pallet_pinned = paleta { $pallet } nie jest ułożona tak, jak ją przypięto
fault_pallet_missing = { the_piece } musi być na palecie { $pallet }
fault_pallet_type = pozycja { $item } nie jest przeznaczona na paletę { $pallet }
fault_pallet_mixed = wymieszano różne pozycje ({ $count }), na co paleta { $pallet } nie pozwala
fault_pallet_zones = wymieszano różne pozycje ({ $count }), choć każda ma własną strefę
fault_pallet_routing = pozycje różnią się rozładunkiem, grupą, priorytetem, klasą lub zagrożeniem
