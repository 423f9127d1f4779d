sheet_alarm_faults =
    NIE ŁADOWAĆ WEDŁUG TEGO PLANU: zmieniono go ręcznie i ma { $count } { $count ->
        [one] naruszenie
        [few] naruszenia
        [many] naruszeń
       *[other] naruszenia
    }
sheet_alarm_quote = TYLKO WYCENA, NIE DO ZAŁADUNKU: plan pomija wyważenie, obsługę i zabezpieczenie
sheet_alarm_unsecured = NIE WYSYŁAĆ W TYM UKŁADZIE: części ładunku nie da się zabezpieczyć

sheet_first_fault = Naruszona reguła: { $fault }. Pełna lista jest na stronie „Naruszenia”.
sheet_load_alike =
    Załaduj dokładnie tak samo { $count } { $kind ->
        [pallet]
            { $count ->
                [one] paletę
                [few] palety
                [many] palet
               *[other] palety
            }
        [carton]
            { $count ->
                [one] karton
                [few] kartony
                [many] kartonów
               *[other] kartonu
            }
        [vehicle]
            { $count ->
                [one] pojazd
                [few] pojazdy
                [many] pojazdów
               *[other] pojazdu
            }
       *[container]
            { $count ->
                [one] kontener
                [few] kontenery
                [many] kontenerów
               *[other] kontenera
            }
    }: { $numbers }.
sheet_build_pallets_first = Najpierw ułóż palety. Każdy rodzaj ma dalej własną stronę.
sheet_not_loaded =
    Nie załadowano { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }; wykaz jest na końcu tej karty.
sheet_without_walls = Wysyłka jest za duża, by drukować ją sekcja po sekcji. Te strony są w karcie dla jednego kontenera.
sheet_without_layers = Palet jest za dużo, by drukować każdą warstwa po warstwie.
sheet_as_outline = Ładunek ma za dużo bloków, by je narysować, więc widoki pokazują tylko jego obrys.
sheet_cut_short = W tej karcie nie mieszczą się strony wszystkich kontenerów i palet. Te, które nie mają niżej strony, są w karcie dla jednego kontenera i w skoroszycie.
sheet_standoff = Zacznij { $distance } od ściany przedniej, a nie przy niej.
sheet_obstacles = Ciemne bryły to stałe elementy, np. nadkola. Nic na nich nie stoi.
sheet_aboard =
    { $count ->
        [one] Jedna sztuka jest już załadowana. Narysowano ją na biało.
        [few] { $count } sztuki są już załadowane. Narysowano je na biało.
        [many] { $count } sztuk jest już załadowanych. Narysowano je na biało.
       *[other] { $count } sztuki jest już załadowane. Narysowano je na biało.
    }
sheet_see_securing = Zanim zaczniesz, przeczytaj plan zabezpieczenia na następnej stronie.
sheet_no_means_needed = Ładunek nie wymaga zabezpieczenia poza ciasnym ułożeniem, jak na rysunku.
sheet_how_to_read =
    { $by ->
        [walls] Ładuj od ściany przedniej do drzwi i od podłogi w górę. Lewa strona: patrząc od drzwi.
        [open] Ładuj od przodu do tyłu i od podłogi w górę. Lewa strona: patrząc od tyłu.
       *[layers] Układaj warstwa po warstwie. Lewa strona: patrząc w stronę przodu.
    } „Długi bok wzdłuż”: równolegle do długości.

sheet_way_in =
    { $way ->
        [from_side] z boku
        [from_above] z góry
       *[rear] od tyłu
    }
sheet_see_decks = { $decks } mają dalej własne strony. Odległości liczy się tam od przodu i podłogi każdej z tych części.
sheet_see_deck = { $decks } ma dalej własne strony. Odległości liczy się tam od przodu i podłogi tej części.
sheet_breakbulk =
    { $count } { $count ->
        [one] sztuka nie mieści
        [few] sztuki nie mieszczą
        [many] sztuk nie mieści
       *[other] sztuki nie mieści
    } się w żadnym środku transportu tego załadunku. Jako drobnica konwencjonalna to { $tons } { $tons ->
        [one] tona frachtowa
        [few] tony frachtowe
        [many] ton frachtowych
       *[other] tony frachtowej
    }, według masy lub objętości każdej sztuki, zależnie od tego, co większe.
sheet_hazard =
    { $un_number ->
        [none] TOWAR NIEBEZPIECZNY klasa { $class }
       *[other] TOWAR NIEBEZPIECZNY klasa { $class } UN { $un_number }
    }

sheet_reason_with_advice = { $reason }. { $advice }
sheet_all_taken_out = Wyjęto ręcznie.
sheet_some_taken_out = { $count } szt. wyjęto ręcznie. Reszta: { $reason }

sheet_steps_key =
    Widok { $by ->
        [walls] od drzwi
        [open] od tyłu
       *[layers] z góry, przód u góry rysunku
    }. Nowe sztuki są zacieniowane i w każdym kroku ponumerowane w kolejności załadunku. Pozostałe są blade.
sheet_steps_in_tables = Ten załadunek ma za dużo kroków, by je narysować. Bloki wymieniono sekcja po sekcji, w kolejności załadunku.
sheet_too_many_blocks = Ten załadunek ma za dużo różnych bloków, by wydrukować wszystkie. Skoroszyt wymienia każdą sztukę w kolejności załadunku.

sheet_securing_key = Kreskowanie: wypełnienie lub siatka. Szare belki: blokady, poglądowo; ich właściwą liczbę podaje tekst. Linie przerywane: pasy. Czarne: podkłady.
sheet_carry_on =
    Przedłuż { $kind ->
        [dunnage] wypełnienie
       *[brace] blokadę
    } wzdłuż tych sztuk.
sheet_strap_now =
    Teraz załóż { $count ->
        [one] pas
        [few] { $count } pasy
        [many] { $count } pasów
       *[other] { $count } pasa
    } w odległości { $places } od przodu.
sheet_lay_straps =
    Rozłóż { $count ->
        [one] jeden pas
        [few] { $count } pasy
        [many] { $count } pasów
       *[other] { $count } pasa
    } w poprzek podłogi w odległości { $places } od przodu. Ustaw na nich ładunek, a potem zamknij półpętle.
sheet_nothing_to_resecure = Niczego nie trzeba zabezpieczać ponownie.
sheet_alarm_lists_faults = { $alarm }. Wykaz jest w arkuszu „Naruszenia”.
