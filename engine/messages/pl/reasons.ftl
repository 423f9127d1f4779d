reason_no_container = brak dostępnego kontenera: każda liczba wynosi 0
reason_too_large = sztuka jest większa niż każdy kontener; największy ma w środku { SIZE($length, $width, $height) }
reason_too_large_even_open = sztuka jest większa niż każdy kontener, nawet jeśli będzie wystawać; maksimum to { SIZE($length, $width, $height) }
reason_top_opening = nie przechodzi ani przez drzwi, ani przez otwór w dachu o wymiarach { SIZE($length, $width) }
reason_rotation = w dozwolonym ustawieniu nie mieści się w żadnym kontenerze; zmieści się, jeśli pozwolisz na inne ustawienie
reason_clearance = zmieści się tylko po zmniejszeniu luzu w kontenerze
reason_door = nie przechodzi przez drzwi o wymiarach { SIZE($width, $height) } (szerokość × wysokość)
reason_lift = sztuka jest za wysoka dla wózka widłowego, który potrzebuje nad nią { LENGTH($lift) } zapasu w drzwiach i pod dachem
reason_side = sztuka jest za szeroka dla wózka widłowego, który potrzebuje { LENGTH($side) } zapasu po jej bokach
reason_too_heavy = za duża masa: jedna sztuka waży { WEIGHT($weight, rounding: "up") }, a ładowność to { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_axles = za duża masa: jedna sztuka waży { WEIGHT($weight, rounding: "up") }, a osie przenoszą łącznie { WEIGHT($limit, rounding: "down") }
reason_too_heavy_for_floor = za duża masa: jedna sztuka waży { WEIGHT($weight, rounding: "up") }, a cała podłoga przenosi { WEIGHT($limit, rounding: "down") }
reason_both = { $first }; ponadto { $second }

advice_type = Zmieści się w innym typie: { EQUIPMENT($name) }.
advice_type_or_breakbulk =
    { advice_type } Jako drobnica konwencjonalna to { $tons } { $tons ->
        [one] tona frachtowa
        [few] tony frachtowe
        [many] ton frachtowych
       *[other] tony frachtowej
    }.
advice_breakbulk =
    Drobnica konwencjonalna, { $tons } { $tons ->
        [one] tona frachtowa
        [few] tony frachtowe
        [many] ton frachtowych
       *[other] tony frachtowej
    }: nie zabierze jej żaden wbudowany { $mode ->
        [sea] kontener morski
        [road] pojazd
       *[any] kontener ani pojazd
    }.

the_group = grupa { $group } ({ $items }) musi jechać w jednym kontenerze
reason_group_misfits = { the_group }, a nie da się załadować pozycji { $misfits }
reason_group_separate = { the_group }, ale ma klasy, które reguła `separate` rozdziela
reason_group_segregation = { the_group }, ale ma towary niebezpieczne niezgodnych klas
reason_group_heavy = { the_group }, ale waży { WEIGHT($weight) }, więcej niż każda ładowność
reason_group_axles = { the_group }, ale waży { WEIGHT($weight) }, więcej, niż przeniosą osie
reason_group_large = { the_group }, a żaden nie pomieści jej w całości

reason_time = czas minął przed rozmieszczeniem tych sztuk; zaplanuj ponownie z dłuższym czasem
reason_cancelled = szukanie zatrzymano przed rozmieszczeniem tych sztuk; zaplanuj ponownie z dłuższym czasem
reason_no_room = brak miejsca; dopuść kolejny kontener lub wybierz większy
reason_no_room_even_so = brak miejsca, nawet bez { $names }; dopuść kolejny kontener lub wybierz większy
reason_no_place = nie znaleziono miejsca w granicach limitów kontenera
reason_limits = nie znaleziono sposobu załadunku, nawet do pustego kontenera, z uwzględnieniem { $names }
reason_max_weight = ładowność jest wyczerpana; dopuść kolejny kontener
reason_axles = nie znaleziono sposobu załadunku w granicach nacisków na osie
reason_balance = nie znaleziono sposobu załadunku w granicach limitów wyważenia
reason_floor = nie znaleziono sposobu załadunku w granicach nośności podłogi
reason_obstacles = nie znaleziono miejsca między przeszkodami w kontenerze
reason_group =
    { $group ->
        [none] potrzebne miejsce zajmuje grupa, która musi jechać w jednym kontenerze; dopuść kolejny kontener
       *[other] grupa { $group } musi jechać w jednym kontenerze, a nie znaleziono miejsca na całą
    }
reason_separate =
    { $class ->
        [none] miejsce by się znalazło, gdyby rozdzielane klasy mogły jechać razem; dopuść kolejny kontener
       *[other] klasa { $class } nie może jechać z resztą ładunku; dopuść kolejny kontener
    }
reason_segregation =
    { $class ->
        [none] miejsce by się znalazło, gdyby nie segregacja towarów niebezpiecznych i ich miejsce przy drzwiach; dopuść kolejny kontener
       *[other] dla towarów niebezpiecznych klasy { $class } nie znaleziono miejsca przy drzwiach i z dala od klas niezgodnych; dopuść kolejny kontener
    }
reason_aboard = wolne miejsce jest za tym, co już załadowano, lub pod tym; dopuść kolejny kontener
reason_stop = miejsce jest, ale nie w kolejności rozładunków; zmień rozładunek lub dopuść kolejny kontener
reason_zones = miejsce by się znalazło, gdyby strefy mogły na siebie zachodzić; zwiększ zakładkę lub dopuść kolejny kontener
reason_light_on_heavy = miejsce by się znalazło, gdyby cięższe sztuki mogły stać na lżejszych; złagodź regułę „lekkie na ciężkim” lub dopuść kolejny kontener
reason_weightless = według reguły „lekkie na ciężkim” nic, co ma masę, nie może stać na sztuce bez masy; podaj masę pozycji { $items }
reason_max_load = krucha sztuka bez masy nie może nic dźwigać; podaj masę pozycji { $items }
reason_stack_strength = miejsce by się znalazło, gdyby sztuki mogły dźwigać więcej; podaj, ile udźwigną, zwiększ wytrzymałość stosu lub dopuść kolejny kontener
reason_forklift = miejsce jest, ale wózek widłowy nie zdoła tam wstawić sztuki; zmień obsługę lub dopuść kolejny kontener
reason_reach = miejsce jest, ale poza zasięgiem ładowacza; zwiększ zasięg lub dopuść kolejny kontener
reason_rules = nie wchodzi z powodu { $names } łącznie; dopuść kolejny kontener

the_room_on_a_pallet =
    { $overhang ->
        [0] palecie { $pallet }, na której jest miejsce na { SIZE($length, $width, $height) }
       *[other] palecie { $pallet }, na której jest miejsce na { SIZE($length, $width, $height) } i { LENGTH($overhang) } nawisu
    }
reason_pallet_time = szukanie skończyło się, zanim te sztuki trafiły na paletę; zaplanuj ponownie z dłuższym czasem
reason_pallet_too_heavy = za duża masa na paletę { $pallet }, która udźwignie { WEIGHT($limit) }
reason_pallet_rotation = tylko w innym ustawieniu zmieści się na { the_room_on_a_pallet }
reason_pallet_too_large = nie mieści się na { the_room_on_a_pallet }
reason_pallet_group = grupa { $group } musi jechać w jednym kontenerze, a dla pozycji { $item } nie znaleziono palety

# W dopełniaczu: stoją jako $names po „bez”, „z powodu” i „z uwzględnieniem”.
rule_max_weight = limitu ładowności
rule_axles = limitów osi
rule_balance = limitów wyważenia
rule_floor = limitu nośności podłogi
rule_group = trzymania grup razem
rule_separate = rozdzielania klas
rule_segregation = reguł dla towarów niebezpiecznych
rule_aboard = zastawienia drogi przez już załadowane sztuki
rule_stop = kolejności rozładunków
rule_zones = stref
rule_light_on_heavy = reguły „lekkie na ciężkim”
rule_max_load = limitu dla kruchych sztuk bez masy
rule_stack_strength = limitu wytrzymałości stosu
rule_forklift = zapasu dla wózka widłowego
rule_reach = limitu zasięgu ładowacza
rule_obstacles = przeszkód

rule_cost =
    Bez { $names } { $containers ->
        [one] wystarczyłby jeden kontener
        [few] wystarczyłyby { $containers } kontenery
        [many] wystarczyłoby { $containers } kontenerów
       *[other] wystarczyłoby { $containers } kontenera
    } zamiast { $used }.

pin_fault = { $fault } (reguła: { $rule })
pin_fault_uncured = { pin_fault } i nie udało się tego naprawić innym ładunkiem
pins_resized =
    { $count ->
        [1] wymiary lub obracanie pozycji { $items } zmieniono po przypięciu sztuki; odepnij ją lub cofnij zmianę (reguła: obracanie)
       *[other] wymiary lub obracanie pozycji { $items } zmieniono po przypięciu { $count } sztuk; odepnij je lub cofnij zmianę (reguła: obracanie)
    }
pin_faults = { $fault }; tę samą regułę naruszają też inne przypięte sztuki (reguła: { $rule })
pins_group_rest = nie znaleziono sposobu załadunku reszty pozycji { $items } razem z przypiętymi sztukami (reguła: grupa)
pins_group_split = zawiera pozycję { $item }, ale pozycja { $other_item } z tej samej grupy jest w pinned[{ $other }] (reguła: grupa)
pins_group_no_pallet = zawiera pozycję { $item }, ale { $reason } (reguła: grupa)
pins_no_plan = nie znaleziono poprawnego planu z tymi sztukami na ich miejscach
