caution_do_not_load_as_shown = Nicht so verladen.
caution_this_plan_was_edited = Dieser Plan wurde von Hand bearbeitet und verstößt gegen eine Regel.
caution_a_quote_not_for_loading = Ein Angebot, nicht zum Verladen.
caution_it_leaves_out_the_rules = Die Regeln für Rampe und Transport sind nicht berücksichtigt.
caution_not_secured = Nicht gesichert.
caution_some_cargo_cannot_be_held = Ein Teil des Ladeguts lässt sich so nicht sichern. Fragen Sie vor dem Verladen nach.
caution_out_of_date = Veraltet.
caution_the_load_has_changed = Die Ladung wurde seit diesem Plan geändert. Fragen Sie vor dem Verladen nach.
caution_this_is_a_new = Das ist ein neuer Plan.
caution_check_it_against_anything = Gleichen Sie ihn mit allem ab, was schon verladen ist.

shared_metric = Metrisch
shared_imperial = Imperial
shared_loading_sheet = Ladeanweisung
shared_dock_mode = Rampenmodus
shared_settings = Einstellungen
shared_units = Einheiten
shared_look_again = Aktualisieren
shared_answer = Ergebnis
shared_edited_on = Von Hand bearbeitet am { $time }.
shared_planned_on = Geplant am { $time }.
shared_works_until = Dieser Link gilt bis { $time }.
shared_plan = Plan
shared_it_has_expired_or_was = Er ist abgelaufen oder wurde widerrufen, oder die Adresse ist unvollständig. Bitten Sie den Absender um einen neuen.
shared_this_link_no_longer = Dieser Link gilt nicht mehr
shared_the_load_could_not = Die Ladung ließ sich nicht öffnen
shared_no_plan_yet = Noch kein Plan
shared_this_link_will_show = Dieser Link zeigt den Plan, sobald es einen gibt.
shared_loading_steps = Ladeschritte
shared_the_plan_has_changed = Der Plan wurde geändert.

dock_from_the_door = Von der Tür
dock_from_the_rear = Vom Heck
dock_from_above_front_at_the_top = Von oben, vorn ist im Bild oben
dock_blocks =
    { $count ->
        [one] { $count } Block
       *[other] { $count } Blöcke
    }
dock_already_aboard = Bereits an Bord
dock_step_picture = { $step }, mit nummerierten Blöcken
dock_where_this_step_stands = Wo dieser Schritt in der Ladung liegt
dock_front = Vorn
dock_not_loaded = Nicht verladen
dock_more_items =
    { $count ->
        [one] und { $count } weitere Position
       *[other] und { $count } weitere Positionen
    }
dock_container_loaded_but =
    { $count ->
        [one] Container { $number } ist beladen, { $count } Packstück bleibt übrig
       *[other] Container { $number } ist beladen, { $count } Packstücke bleiben übrig
    }
dock_container_loaded = Container { $number } ist beladen
dock_loaded_but =
    { $count ->
        [one] Beladen, { $count } Packstück bleibt übrig
       *[other] Beladen, { $count } Packstücke bleiben übrig
    }
dock_complete = Verladung abgeschlossen
dock_for_driver = Für den Fahrer, nach Stopp { $stop }
dock_before_you_start = Vor dem Beginn
dock_have_ready_for_securing = Zur Sicherung bereitlegen
dock_container = Container
dock_step = Schritt
dock_step_of = Schritt { $number } von { $count }
dock_loaded = Abschluss
dock_title = { $name }: Rampenmodus
dock_leave_dock_mode = Rampenmodus verlassen
dock_back = Zurück
dock_finish = Fertig
dock_next_container = Nächster Container
dock_next = Weiter
