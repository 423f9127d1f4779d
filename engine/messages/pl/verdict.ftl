### Słownik: jedno słowo na jedną rzecz.
###
### load (to, co się zapisuje) = załadunek; cargo = ładunek; item = pozycja; piece = sztuka (szt.); article = artykuł
### set = komplet; order = zamówienie; consignment = przesyłka; shipment = wysyłka; shipper = załadowca
### stop = rozładunek (nr); equipment = środek transportu; deck = pokład; dock = rampa; loading sheet = karta załadunku
### wall (część ładunku) = sekcja; wall (kontenera) = ściana; front wall = ściana przednia, naprzeciw drzwi
### row = rząd (ładunku), wiersz (tabeli); layer = warstwa; stack = stos; to stack = piętrzyć
### weight = masa; payload = ładowność; axle load = nacisk na oś; balance = wyważenie; out of gauge = ponadgabaryt
### clearance = luz; gap (reguła) = odstęp; void = luka; overhang (palety) = nawis; reach = zasięg
### securing, means = zabezpieczenie; dunnage = wypełnienie; brace = blokada; shoring = rozpory; bedding = podkłady
### lashing = mocowanie (opasujące, półpętlowe, szpringowe); strap = pas; lashing point = punkt mocowania; chock = klin
### pattern = wzór; interlock = przewiązanie; joint = styk; layer pad = przekładka
### rule = reguła; fault = naruszenie; quote = wycena; left over = niezaładowane; pin = przypięcie; tray = pole odkładcze
### job = zadanie; run = obliczenie; search = szukanie; workspace = obszar roboczy; editor = edytor; viewer = obserwator
### Plan (przycisk) = Zaplanuj; Stop (przycisk) = Zatrzymaj; to tick off = odhaczyć

verdict = { $answer }: { $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

answer_all_fit =
    { $count ->
        [1] Sztuka mieści się { $where }
        [2] Obie sztuki mieszczą się { $where }
        [one] Sztuka mieści się { $where }
        [few] Wszystkie { $count } sztuki mieszczą się { $where }
        [many] Wszystkie { $count } sztuk mieści się { $where }
       *[other] Wszystkie { $count } sztuki mieści się { $where }
    }
answer_most_fit =
    { $count ->
        [one] { $count } sztuka mieści się { $where }
        [few] { $count } sztuki mieszczą się { $where }
        [many] { $count } sztuk mieści się { $where }
       *[other] { $count } sztuki mieści się { $where }
    }
answer_some_fit =
    { $count ->
        [one] { $count } z { $total } sztuk mieści się { $where }
        [few] { $count } z { $total } sztuk mieszczą się { $where }
        [many] { $count } z { $total } sztuk mieści się { $where }
       *[other] { $count } z { $total } sztuk mieści się { $where }
    }
answer_nothing_loaded = Nic nie da się załadować
answer_no_cargo = Nie ma nic do załadowania
answer_faults = Narusza reguły załadunku

# Nazw typów nie da się odmienić, dlatego zawsze stoi przed nimi „1 ×”.
in_equipment = w { $equipment }
on_equipment = na { $equipment }
equipment_used = { $count } × { EQUIPMENT($name) }
equipment_of_many_types = { $count } kontenerach { $types } typów

details = { $first }, { $second }
detail_quote = tylko wycena, nie do załadunku
detail_unsecured = części ładunku nie da się zabezpieczyć
detail_off_centre = środek ciężkości przesunięty
detail_no_securing = nie zaplanowano zabezpieczenia
detail_fill = zapełnienie { PERCENT($fill, places: 0) }
detail_nearly_empty = zapełnienie poniżej 1%
detail_pallets =
    { $count } { $count ->
        [one] paleta
        [few] palety
        [many] palet
       *[other] palety
    }
detail_left = nie załadowano { $count } szt.
detail_pieces_left =
    { $count } { $count ->
        [one] sztuka niezaładowana
        [few] sztuki niezaładowane
        [many] sztuk niezaładowanych
       *[other] sztuki niezaładowanej
    }
detail_floor_free = { DISTANCE($length, places: 1) } wolnej podłogi
detail_floor_free_in_last = { DISTANCE($length, places: 1) } wolnej podłogi w ostatnim
detail_loaded =
    { $count } { $count ->
        [one] sztuka
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } { $where }
detail_empty = pusty
detail_none_fits = żadna sztuka się nie mieści
detail_no_cargo = każda ilość wynosi 0
