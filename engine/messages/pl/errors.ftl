error_in_field = { $field }: { $problem }
error_field =
    { $field ->
        [name] nazwa
        [code] kod
        [units] jednostki
        [load] załadunek
        [run] obliczenie
        [plan] plan
        [catalog] katalog
        [workspace] obszar roboczy
        [container] kontener
        [articles] artykuły
        [expires_at] termin ważności
        [customer] klient
        [booking] booking
        [notes] uwagi
        [number] numer
        [seal] plomba
       *[other] { $field }
    }
error_in_article = „{ $code }”: { $problem }

error_unreachable = Brak połączenia z serwerem.
error_no_answer = Serwer nie odpowiedział ({ $status }).
error_failed = Packweb nie zdołał odpowiedzieć. Szczegóły są w dzienniku serwera.
error_disk_full = Dysk serwera jest pełny, więc nic nie da się zapisać. Powiadom administratora Packweb i spróbuj ponownie.
error_no_database = Packweb nie ma połączenia z bazą danych. Spróbuj ponownie za chwilę.
error_not_found = Nie znaleziono.
error_too_large = Żądanie jest za duże.
error_larger_than_megabytes = Żądanie przekracza limit { $most } MB.
error_larger_than_kilobytes = Żądanie przekracza limit { $most } kB.

error_not_owner = Może to zrobić tylko właściciel obszaru roboczego.
error_viewer = Jako obserwator nie możesz nic zmieniać w tym obszarze roboczym. Właściciel może nadać Ci rolę edytora.
error_built_in = Wbudowanego środka transportu nie można zmienić. Zrób jego kopię.
error_forbidden = Nie masz do tego uprawnień.
error_stale_page = Ta strona jest nieaktualna albo pliki cookie są wyłączone. Odśwież ją.
error_read_only_link = Ten link nie rejestruje załadunku.
error_not_yours =
    { $kind ->
        [load] to nie jest Twój załadunek
        [run] to nie jest Twoje obliczenie
        [catalog] to nie jest Twój katalog
        [workspace] to nie jest Twój obszar roboczy
       *[other] nie należy do Ciebie
    }

error_rate =
    { $what ->
        [runs] Przekroczono limit obliczeń: { $most } na minutę.
        [files] Przekroczono limit plików: { $most } na minutę.
        [exports] Przekroczono limit eksportów: { $most } na minutę.
        [changes] Przekroczono limit zmian: { $most } na minutę.
       *[requests] Przekroczono limit żądań: { $most } na minutę.
    }
error_wait =
    { $reason } Spróbuj ponownie za { $seconds } { $seconds ->
        [one] sekundę
        [few] sekundy
        [many] sekund
       *[other] sekundy
    }.
error_too_many_loads = Limit załadunków w obszarze roboczym wynosi { $most }. Najpierw usuń niektóre.
error_too_many_catalogs = Limit katalogów w obszarze roboczym wynosi { $most }.
error_too_many_containers = Limit własnych kontenerów w obszarze roboczym wynosi { $most }.
error_too_many_links = osiągnięto limit aktywnych linków ({ $most }); unieważnij jeden
error_too_many_entries = przekroczono limit wpisów ({ $most })
error_workspace_runs = Ten obszar roboczy osiągnął limit trwających obliczeń ({ $most }). Zatrzymaj jedno lub poczekaj, aż się skończy.
error_visitors_runs = Goście osiągnęli limit trwających obliczeń ({ $most }). Zaloguj się lub spróbuj później.
error_all_runs = Packweb osiągnął limit trwających obliczeń ({ $most }). Spróbuj później.
error_time_limit = tutaj może wynosić najwyżej { $most } s; `packweb pack` pozwala na więcej

error_no_plan = To obliczenie nie ma planu.
error_waiting_for_run = Osiągnięto limit żądań czekających na tego rodzaju pliki lub kontrole ({ $most }).
error_waiting_on_server = Serwer osiągnął limit żądań czekających na pliki lub kontrole ({ $most }).
error_waited = Minął limit { $seconds } s oczekiwania na koniec innych prac. Spróbuj później.
error_work_too_slow = Praca nad tym planem przekracza limit { $seconds } s. Pobieraj po jednym kontenerze, zaplanuj załadunek w częściach lub użyj polecenia `packweb`.
error_work_too_large = Praca nad tym planem przekracza limit { $megabytes } MB pamięci. Pobieraj po jednym kontenerze, zaplanuj załadunek w częściach lub użyj polecenia `packweb`.

error_run_refused = { $problems }
error_run_problem = { $field }: { $problem }
error_run_fault = Planowanie nie powiodło się z powodu błędu w Packweb. Szczegóły są w dzienniku serwera.
error_run_out_of_memory = Serwerowi zabrakło pamięci na ten załadunek. Zaplanuj go w częściach.
error_run_too_large = Planowanie przekroczyło limit { $megabytes } MB pamięci. Zaplanuj załadunek w częściach.
error_run_too_slow = Planowanie przekroczyło limit czasu o { $seconds } s i zostało przerwane.
error_run_deaths = Planowanie tego załadunku dwukrotnie przerwało proces roboczy, więc nie będzie ponawiane. Szczegóły są w dzienniku serwera.
error_run_stopped = Obliczenie zatrzymano, zanim powstał plan.

error_invalid = nieprawidłowa wartość
error_article_code_taken = tego kodu używa już inny artykuł w tym katalogu
error_container_id_taken = tego identyfikatora używa już inny kontener; wybierz inny
error_catalog_units = nie można zmienić, gdy katalog ma już artykuły
error_not_in_future = musi przypadać w przyszłości
error_outside_calendar = wykracza poza kalendarz
error_out_of_date = dane są nieaktualne: załadunek ma już rewizję { NUMBER($revision, useGrouping: 0) }
error_run_without_plan = nie ma planu
error_unknown_plan = nie dotyczy żadnego planu tego załadunku
error_not_in_this_container = dla tego kontenera może wynosić najwyżej { NUMBER($most, useGrouping: 0) }
error_not_one_of = musi być jedną z wartości: { $choices }
error_unstorable_text = nie może zawierać znaku NUL ani połowy pary zastępczej
error_not_finite = musi być liczbą skończoną

error_unknown_key = Ten klucz API jest nieznany lub został unieważniony.
error_read_only_key = Klucz API tylko do odczytu na to nie pozwala.
error_length_required = Wyślij żądanie z nagłówkiem Content-Length.
error_file_in_form = Wyślij jako treść żądania sam plik, a nie formularz.
error_request_not_object = żądanie musi być obiektem JSON
error_not_object = musi być obiektem JSON
error_alternative_not_object = musi być obiektem
error_nested = przekracza limit poziomów zagnieżdżenia ({ $most })
error_unknown_parameter = nieznany parametr
error_run_or_job = podaj albo tę wartość, albo zadanie, ale nie oba naraz
error_load_required = pole wymagane, chyba że podano zadanie
error_plan_required_with_job = pole wymagane, gdy podano zadanie
error_plan_required_with_filling = pole wymagane, gdy podano filled_from
error_not_with_plan = nie można podać razem z planem
error_not_with_container = nie można podać razem z kontenerem
error_browser_sockets = Ta przeglądarka osiągnęła limit otwartych gniazd ({ $most }). Zamiast tego odpytuj o stan obliczenia.
error_server_sockets = Ten serwer osiągnął limit otwartych gniazd ({ $most }). Zamiast tego odpytuj o stan obliczenia.
