site_language = Język
site_sections = Działy
site_loads = Załadunki
site_containers = Kontenery
site_catalogs = Katalogi
site_planner = Planer
site_team = Zespół
site_account = Konto
site_cancel = Anuluj
site_copy = Kopiuj
site_copied = Skopiowano

site_refusal_title = Przepraszamy
site_refusal_heading = To się nie udało
site_refusal_way_on = Przejdź do planera
site_refusal_host = Packweb nie odpowiada pod tą nazwą hosta. Dodaj ją do { $setting }.
site_refusal_malformed = Żądanie jest nieprawidłowe lub za duże.
site_refusal_stale_form = Ten formularz jest nieaktualny albo pliki cookie są wyłączone. Wróć, odśwież go i spróbuj ponownie.
site_refusal_too_many = Zbyt wiele prób. Odczekaj kilka minut i spróbuj ponownie.

site_sign_in = Zaloguj się
site_sign_in_lead = To, co zaplanowano w tej przeglądarce, trafi do Twojego obszaru roboczego.
site_sign_in_new = Nie masz konta? <0>Załóż konto</0>
site_sign_up = Załóż konto
site_sign_up_lead = Zachowaj swoje plany, otwieraj je na każdym urządzeniu i pracuj z zespołem.
site_sign_up_known = Masz konto? <0>Zaloguj się</0>
site_sign_up_closed = Rejestracja jest zamknięta
site_sign_up_closed_lead = Aby założyć tu konto, poproś współpracownika o zaproszenie. Planować możesz i bez konta.
site_password_help = Co najmniej 10 znaków, trudne do odgadnięcia.
site_password_forgotten = Nie pamiętasz hasła?

site_address = Adres e-mail
site_address_current = Logujesz się jako <0>{ $email }</0>.
site_address_once_confirmed = Nowy adres zastąpi obecny, gdy otworzysz wysłany na niego link.
site_address_at_once = Nowy adres od razu zastąpi obecny.
site_address_unconfirmed = Adres { $email } nie jest jeszcze potwierdzony.
site_address_link_sent = Wysłano link do potwierdzenia adresu { $email }.
site_address_send_again = Wyślij link ponownie
site_address_keep = Zostaw stary adres
site_address_change = Zmień adres
site_address_taken = Tego adresu używa już inne konto.

site_account_signing_in = Logowanie
site_account_signed_in = Zalogowano jako <0>{ $email }</0>.
site_account_password = Zmień hasło
site_account_address = Zmień adres e-mail
site_account_admin = Administracja
site_account_sign_out = Wyloguj się
site_keys = Klucze API
site_keys_lead = Klucz daje programowi Twoje uprawnienia w obszarze roboczym <0>{ $workspace }</0>. <1>Przeglądaj API</1>
site_key_new = Nowy klucz
site_key_copy_now = Skopiuj klucz teraz. Nie zostanie pokazany ponownie.
site_key_is_read_only = tylko odczyt
site_key_last_used = ostatnio użyty { DATE($date) }
site_key_never_used = nigdy nieużyty
site_key_revoke = Unieważnij
site_key_revoke_named = Unieważnij { $name }
site_key_revoked = Unieważniono klucz „{ $name }”.
site_key_name = Nazwa nowego klucza
site_key_read_only = Tylko do odczytu
site_key_make = Utwórz klucz
site_key_limit = Osiągnięto limit kluczy ({ $count }). Najpierw unieważnij jeden.
site_data = Twoje dane
site_data_lead = Eksport zawiera Twoje konto oraz wszystkie załadunki, plany, kontenery i katalogi z Twojego obszaru roboczego, w formacie JSON.
site_data_export = Eksportuj wszystkie dane
site_data_delete = Usuń konto…

site_delete_title = Usuń konto
site_delete_heading = Usunąć Twoje konto?
site_delete_loads =
    To trwale usunie Twój obszar roboczy: { $count } { $count ->
        [one] załadunek
        [few] załadunki
        [many] załadunków
       *[other] załadunku
    } ze wszystkimi planami i linkami, Twoje kontenery i katalogi.
site_delete_colleagues =
    { $count ->
        [one] Straci je też { $count } osoba z zespołu.
        [few] Stracą je też { $count } osoby z zespołu.
        [many] Straci je też { $count } osób z zespołu.
       *[other] Straci je też { $count } osoby z zespołu.
    }
site_delete_elsewhere = Twoja praca w obszarach roboczych innych osób tam pozostanie.
site_delete_export = Najpierw wyeksportuj wszystkie dane
site_delete_confirm = Aby potwierdzić, wpisz swój adres e-mail
site_delete_wrong_address = To nie jest adres tego konta.
site_delete_button = Usuń moje konto
site_delete_keep = Zachowaj moje konto
site_delete_done = Usunięto Twoje konto i wszystko, co było w jego obszarze roboczym.

site_team_people = Osoby w tym obszarze roboczym
site_team_people_named = Osoby w obszarze { $workspace }
site_team_roles = Edytor zmienia i udostępnia załadunki, kontenery i katalogi. Obserwator widzi je wszystkie, także ceny, ale nic nie zmienia.
site_role_label = Rola
site_role =
    { $role ->
        [owner] Właściciel
        [editor] Edytor
       *[viewer] Obserwator
    }
site_make_editor = Zmień na edytora
site_make_editor_named = Zmień na edytora: { $email }
site_make_viewer = Zmień na obserwatora
site_make_viewer_named = Zmień na obserwatora: { $email }
site_team_remove = Usuń…
site_team_remove_named = Usuń { $email }
site_team_leave = Opuść…
site_team_name = Nazwa
site_team_name_label = Nazwa tego obszaru roboczego
site_team_name_save = Zapisz
site_team_name_saved = Zapisano nazwę.
site_team_others = Twoje inne obszary robocze
site_team_switch = Przełącz
site_team_switch_named = Przełącz na { $workspace }

site_invite = Zaproś
site_invite_address = Adres e-mail współpracownika
site_invite_is_member = Ta osoba jest już w obszarze roboczym.
site_invite_limit = Łączny limit członków i zaproszeń w obszarze roboczym wynosi { $count }.
site_invite_link = Link z zaproszeniem
site_invite_mailed = Zaproszono { $email }. Jeśli wiadomość nie dotrze, przekaż ten link samodzielnie. Działa jeden raz.
site_invite_not_mailed = Nie udało się wysłać wiadomości. Przekaż ten link samodzielnie. Działa jeden raz.
site_invited_as =
    { $role ->
        [editor] Zaproszono jako edytora
       *[viewer] Zaproszono jako obserwatora
    }
site_invited_expired = wygasło
site_invited_until = do { DATE($date) }
site_invited_withdraw = Wycofaj
site_invited_withdraw_named = Wycofaj zaproszenie dla { $email }

site_invitation = Zaproszenie
site_invitation_gone = To zaproszenie jest już nieważne
site_invitation_gone_lead = Zostało użyte lub wycofane albo wygasło. Poproś współpracownika o nowe.
site_invitation_joined = Jesteś już w zespole? <0>Zobacz swoje obszary robocze</0>
site_invitation_join = Dołącz do obszaru roboczego
site_invitation_join_named = Dołącz do obszaru { $workspace }
site_invitation_lead =
    { $role ->
        [editor] { $owner } zaprasza { $email } do przeglądania i zmieniania załadunków, kontenerów i katalogów w obszarze roboczym.
       *[viewer] { $owner } zaprasza { $email } do przeglądania załadunków, kontenerów i katalogów w obszarze roboczym.
    }
site_invitation_own = To Twój własny obszar roboczy. Przekaż link współpracownikowi.
site_invitation_is_member = Jesteś już w tym obszarze roboczym i zachowujesz swoją rolę.
site_invitation_open = Otwórz obszar roboczy
site_invitation_join_as = Dołącz jako { $email }
site_invitation_sign_up = Załóż konto i dołącz

site_leave_title = Opuść obszar roboczy
site_leave_heading = Opuścić ten obszar roboczy?
site_leave_lead = Od razu stracisz dostęp do załadunków, kontenerów i katalogów obszaru <0>{ $workspace }</0>. Wrócisz tylko z nowym zaproszeniem.
site_leave_stays = Twoja praca zostanie w obszarze roboczym, a udostępnione linki będą nadal działać.
site_leave_keys =
    { $count ->
        [one] Twój klucz API do niego zostanie unieważniony.
        [few] Twoje { $count } klucze API do niego zostaną unieważnione.
        [many] { $count } Twoich kluczy API do niego zostanie unieważnionych.
       *[other] Twoje klucze API do niego ({ $count }) zostaną unieważnione.
    }
site_leave_button = Opuść
site_remove_title = Usuń osobę z zespołu
site_remove_heading = Usunąć tę osobę z zespołu?
site_remove_lead = <0>{ $email }</0> od razu straci dostęp do załadunków, kontenerów i katalogów obszaru roboczego. Wróci tylko z nowym zaproszeniem.
site_remove_stays = Praca tej osoby zostanie w obszarze roboczym, a udostępnione linki będą nadal działać.
site_remove_keys =
    { $count ->
        [one] Jej klucz API do niego zostanie unieważniony.
        [few] Jej { $count } klucze API do niego zostaną unieważnione.
        [many] { $count } jej kluczy API do niego zostanie unieważnionych.
       *[other] Jej klucze API do niego ({ $count }) zostaną unieważnione.
    }
site_remove_button = Usuń
site_remove_done = { $email } nie należy już do obszaru „{ $workspace }”.

site_mail_greeting = Dzień dobry,
site_mail_signature = Packweb pod adresem { $domain }
site_mail_invitation_subject = Zaproszenie do planowania załadunków w Packweb
site_mail_invitation =
    { $role ->
        [editor] { $owner } zaprasza Cię jako edytora do obszaru roboczego w Packweb, planerze załadunku.
       *[viewer] { $owner } zaprasza Cię jako obserwatora do obszaru roboczego w Packweb, planerze załadunku.
    }
site_mail_invitation_link = Ten link działa jeden raz, do { DATE($date, style: "long") }:
