link_record_loading = Ladepersonal darf Schritte abhaken sowie Container- und Plombennummern eintragen
link_show_papers = Sendungsdaten und Papiere zeigen
link_records_loading = Mit Abhaken
link_shows_papers = Zeigt Papiere
link_its_language = Sprache dieses Links
link_language = Sprache
link_readers_language = Automatisch
link_withheld = Über diesen Link lassen sich Schritte abhaken, daher sehen nur Bearbeiter seine Adresse.

link_details = Sendungsdaten
link_customer = Kunde
link_booking = Buchungsnummer
link_shipper = Befrachter
link_notes = Hinweise
link_order = Auftrag { $order }

recording_tick = Verladen
recording_ticked = Abgehakt
recording_undo = Rückgängig
recording_step_ticked = ✓ { $step }
recording_steps_open =
    { $count ->
        [one] { $count } Schritt ist nicht abgehakt
       *[other] { $count } Schritte sind nicht abgehakt
    }
recording_go_to_step = Zu Schritt { $number }
recording_other_container_open = Container { $number } ist nicht vollständig abgehakt.
recording_number = Containernummer
recording_seal = Plombennummer
recording_enter_number = Containernummer eintragen
recording_save = Speichern
recording_number_problem = Nicht gespeichert. Die Nummer { $problem }.
recording_mark_refused = „{ $value }“ wurde für Container { $container } nicht gespeichert.
recording_ticks_refused =
    { $count ->
        [one] { $count } Haken wurde nicht gespeichert. Sagen Sie der Disposition, wie weit Sie sind.
       *[other] { $count } Haken wurden nicht gespeichert. Sagen Sie der Disposition, wie weit Sie sind.
    }
recording_dismiss = Schließen
recording_never_sent =
    { $count ->
        [one] { $count } Änderung von diesem Handy wurde nie gesendet. Sagen Sie der Disposition, wie weit Sie sind.
       *[other] { $count } Änderungen von diesem Handy wurden nie gesendet. Sagen Sie der Disposition, wie weit Sie sind.
    }
recording_plan_changed = Halt: Der Plan wurde geändert.
recording_plan_on_its_way = Der neue öffnet sich, sobald er da ist.
recording_earlier = Haken im früheren Plan zählen nicht.
recording_earlier_advice =
    { $count ->
        [one] In Container { $containers } war { $count } Packstück abgehakt. Gleichen Sie es mit diesem Plan ab.
       *[other] In Container { $containers } waren { $count } Packstücke abgehakt. Gleichen Sie sie mit diesem Plan ab.
    }

recording_connection = Verbindung
recording_no_connection = Keine Verbindung.
recording_waiting =
    { $count ->
        [one] { $count } Änderung ist noch nicht gesendet.
       *[other] { $count } Änderungen sind noch nicht gesendet.
    }
recording_keep_open = Seite geöffnet lassen.
recording_sending = Wird gesendet…
recording_saved = Alles gespeichert.
recording_plan_may_change = Der Plan kann sich geändert haben.
offline_fetching = Schritte werden abgerufen…
offline_ready = Geht auch ohne Empfang.
offline_ready_for =
    { $count ->
        [one] { $count } Container geht auch ohne Empfang.
       *[other] Die nächsten { $count } Container gehen auch ohne Empfang.
    }
offline_no_reload = Seite nicht neu laden.

progress_title = An der Rampe
progress_none = Die Rampe hat noch nichts abgehakt
progress_so_far =
    { $count ->
        [one] Verladung läuft: { $loaded } von { $count } Packstück
       *[other] Verladung läuft: { $loaded } von { $count } Packstücken
    }
progress_complete = Alles verladen
progress_steps =
    { $count ->
        [one] { $done } von { $count } Schritt
       *[other] { $done } von { $count } Schritten
    }
progress_seal = Plombe { $seal }
progress_last_heard = Letzte Änderung: { $time }
progress_earlier =
    { $count ->
        [one] { $count } Packstück in Container { $containers } wurde nach einem früheren Plan abgehakt und zählt nicht. Fragen Sie an der Rampe, was an Bord ist.
       *[other] { $count } Packstücke in Container { $containers } wurden nach einem früheren Plan abgehakt und zählen nicht. Fragen Sie an der Rampe, was an Bord ist.
    }
progress_badge = { $percent } verladen
progress_badge_replanned = Beim Verladen neu geplant

replan_title = Diese Ladung wird gerade verladen
replan_so_far =
    { $count ->
        [one] Die Rampe hat { $loaded } von { $count } Packstück abgehakt.
       *[other] Die Rampe hat { $loaded } von { $count } Packstücken abgehakt.
    }
replan_consequence = Ein Container, der sich ändert, verliert seine Haken. Das Ladepersonal wird benachrichtigt, aber ein Handy ohne Empfang zeigt weiter den alten Plan.
replan_advice = Sprechen Sie zuerst mit der Rampe. Um das bereits Verladene beizubehalten, gehen Sie schrittweise bis zu dieser Stelle und wählen Sie „Bis hierher fixieren“.
replan_advice_orders = Sprechen Sie zuerst mit der Rampe. Ein Auftrag, der wie bisher gepackt wird, behält seine Haken.
replan_go_on = Plan ändern
replan_keep = Plan behalten
replan_kept = Die Rampe behält den Plan, nach dem sie lädt.
