link_record_loading = Pozwól ładowaczowi odhaczać kroki i wpisywać numery kontenerów i plomb
link_show_papers = Pokaż dane wysyłki i dokumenty
link_records_loading = Pozwala odhaczać
link_shows_papers = Pokazuje dokumenty
link_its_language = Język tego linku
link_language = Język
link_readers_language = Automatycznie
link_withheld = Ten link pozwala odhaczać kroki, więc jego adres widzi tylko edytor.

link_details = Dane wysyłki
link_customer = Klient
link_booking = Numer bookingu
link_shipper = Załadowca
link_notes = Uwagi
link_order = Zamówienie { $order }

recording_tick = Załadowano
recording_ticked = Odhaczono
recording_undo = Cofnij
recording_step_ticked = ✓ { $step }
recording_steps_open =
    { $count } { $count ->
        [one] krok nie jest odhaczony
        [few] kroki nie są odhaczone
        [many] kroków nie jest odhaczonych
       *[other] kroku nie jest odhaczone
    }
recording_go_to_step = Przejdź do kroku { $number }
recording_other_container_open = Kontener { $number } nie jest w pełni odhaczony.
recording_number = Numer kontenera
recording_seal = Numer plomby
recording_enter_number = Wpisz numer kontenera
recording_save = Zapisz
recording_number_problem = Nie zapisano. Numer { $problem }.
recording_mark_refused = Nie zapisano „{ $value }” dla kontenera { $container }.
recording_ticks_refused =
    Nie zapisano { $count } { $count ->
        [1] odhaczenia
       *[other] odhaczeń
    }. Powiedz planiście, ile już załadowano.
recording_dismiss = Zamknij
recording_never_sent =
    Z tego telefonu nie wysłano { $count } { $count ->
        [1] zmiany
       *[other] zmian
    }. Powiedz planiście, ile już załadowano.
recording_plan_changed = Stop: plan się zmienił.
recording_plan_on_its_way = Nowy otworzy się zaraz po pobraniu.
recording_earlier = Odhaczenia z poprzedniego planu się nie liczą.
recording_earlier_advice =
    Odhaczono { $count } { $count ->
        [one] sztukę (kontener { $containers }). Porównaj ją
        [few] sztuki (kontener { $containers }). Porównaj je
        [many] sztuk (kontener { $containers }). Porównaj je
       *[other] sztuki (kontener { $containers }). Porównaj je
    } z tym planem.

recording_connection = Połączenie
recording_no_connection = Brak połączenia.
recording_waiting =
    { $count } { $count ->
        [one] zmiana czeka
        [few] zmiany czekają
        [many] zmian czeka
       *[other] zmiany czeka
    } na wysłanie.
recording_keep_open = Nie zamykaj tej strony.
recording_sending = Wysyłanie…
recording_saved = Wszystko zapisano.
recording_plan_may_change = Plan mógł się zmienić.
offline_fetching = Pobieranie kroków…
offline_ready = Działa bez zasięgu.
offline_ready_for =
    { $count ->
        [one] { $count } kontener działa bez zasięgu.
        [few] Następne { $count } kontenery działają bez zasięgu.
        [many] Następnych { $count } kontenerów działa bez zasięgu.
       *[other] Następne kontenery ({ $count }) działają bez zasięgu.
    }
offline_no_reload = Nie odświeżaj strony.

progress_title = Na rampie
progress_none = Rampa jeszcze niczego nie odhaczyła
progress_so_far =
    Trwa załadunek: { $loaded } z { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }
progress_complete = Wszystko załadowano
progress_steps =
    { $done } z { $count } { $count ->
        [1] kroku
       *[other] kroków
    }
progress_seal = plomba { $seal }
progress_last_heard = Ostatnia zmiana: { $time }
progress_earlier =
    Według wcześniejszego planu odhaczono { $count } { $count ->
        [one] sztukę
        [few] sztuki
        [many] sztuk
       *[other] sztuki
    } (kontener { $containers }) i to się nie liczy. Zapytaj na rampie, co już załadowano.
progress_badge = Załadowano { $percent }
progress_badge_replanned = Nowy plan w trakcie załadunku

replan_title = Ten załadunek już trwa
replan_so_far =
    Rampa odhaczyła { $loaded } z { $count } { $count ->
        [1] sztuki
       *[other] sztuk
    }.
replan_consequence = Kontener, który się zmieni, straci odhaczenia. Ładowacz dostanie informację, ale telefon bez zasięgu nadal będzie pokazywał stary plan.
replan_advice = Najpierw porozmawiaj z rampą. Aby uwzględnić to, co już załadowano, przejdź krok po kroku do tego miejsca i wybierz „Przypnij do tego kroku”.
replan_advice_orders = Najpierw porozmawiaj z rampą. Zamówienie spakowane tak samo jak wcześniej zachowa odhaczenia.
replan_go_on = Zmień plan
replan_keep = Zachowaj plan
replan_kept = Rampa zachowuje plan, według którego ładuje.
