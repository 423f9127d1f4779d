stage_plan = Plan
stage_workbench = Arbeitsfläche
stage_or_try_an_example = Oder ein Beispiel ausprobieren

progress_no_worker_is_running = Es läuft kein Rechenprozess. Die Planung beginnt, sobald einer läuft.
progress_in_queue = Platz { $place } in der Warteschlange.
progress_compiling_the_engine = Rechenkern wird kompiliert
progress_this_happens_once_on_the_first = Das geschieht einmal beim ersten Start und dauert einige Minuten. Ihr Plan folgt dann von selbst.
progress_planning = Planung läuft…
progress_waiting_for_the_search = Warten auf den Start der Suche.
progress_looking_for_a_first = Ein erster Plan wird gesucht.
progress_planning_failed = Planung fehlgeschlagen
progress_no_plan_yet = Noch kein Plan
progress_an_editor_of_this_workspace = Ein Bearbeiter dieses Arbeitsbereichs kann einen erstellen.
progress_stopped_before_a_first = Vor dem ersten Plan angehalten
progress_press_plan_to_try = Drücken Sie „Planen“ für einen neuen Versuch.
progress_not_ready_to_plan = Noch nicht planbar
progress_correct_what_is_marked = Korrigieren Sie, was rot markiert ist, und drücken Sie dann „Planen“.
progress_ready_to_plan = Bereit zum Planen
progress_pick_the_equipment_and_press = Wählen Sie das Equipment und drücken Sie „Planen“.
progress_will_it_fit = Passt alles?
progress_add_your_cargo_pick = Geben Sie Ihr Ladegut ein, wählen Sie das Equipment und drücken Sie „Planen“.
progress_looking_for_a_better = Ein besserer Plan wird gesucht. „Anhalten“ behält diesen.
progress_out_of_date = Veraltet
progress_the_load_has_changed = Die Ladung wurde seither geändert. Drücken Sie erneut „Planen“.
progress_the_load_has_changed_since = Die Ladung wurde seither geändert.
progress_filled_up = Aufgefüllt.
progress_edited_by_hand = Von Hand bearbeitet.
progress_the_search_broke_off = Die Suche ist abgebrochen; das ist ihr bester Plan.
progress_stopped_early_this_is_the_best = Vorzeitig angehalten. Das ist der bisher beste Plan.
progress_planned_in = In { $seconds } s geplant.
progress_no_better_plan_is_possible = Ein besserer Plan ist nicht möglich.
progress_answer = Ergebnis
progress_the_connection_was_lost = Die Verbindung ist unterbrochen. Neuer Versuch…
progress_search_time_used = Verbrauchte Suchzeit
progress_checking = Wird geprüft…
progress_verdict = <0>{ $answer }:</0> <1>{ $detail }</1>
view_end_back = Hinten
view_end_door = Tür
view_end_rear = Heck
progress_total_cost = Gesamtkosten { $cost }
progress_no_fewer_containers_are_possible = Weniger Container sind nicht möglich.
progress_no_cheaper_mix_is_possible = Ein günstigerer Mix ist nicht möglich.
alternative_best_overall = Insgesamt bester
alternative_fullest = Am vollsten
alternative_best_balanced = Bester Schwerpunkt
alternative_tidiest = Am ordentlichsten
alternative_even_weights = Gleichmäßige Gewichte
alternative_another_way = Weitere Variante

plot_progress_of_the_search = Verlauf der Suche
plot_method = Verfahren: { $method }
plot_series_fill = Füllgrad
plot_series_price = Preis
plot_series_length = Länge
plot_series_height = Höhe
plot_series_cost = Kosten
plot_series_temperature = Temperatur

tabs_alternative_plans = Alternative Pläne
tabs_alternatives_about =
    { $count ->
        [one] Die Suche fand { $count } Plan, der einen Blick lohnt. Der gewählte wird geteilt und gedruckt.
       *[other] Die Suche fand { $count } Pläne, die einen Blick lohnen. Der gewählte wird geteilt und gedruckt.
    }
tabs_containers_on_show = Angezeigte Container
tabs_range = { $from } bis { $to }
tabs_container = Container
tabs_side_by_side = Nebeneinander
tabs_all_side_by_side = Alle nebeneinander
tabs_all = Alle
tabs_tab = { $number }: { $name }, { $percent } voll

view_the_3d_view_needs = Die 3D-Ansicht braucht WebGL.
view_view = Ansicht
view_no_equipment_to_show = Kein Equipment zum Anzeigen
view_pick_a_container_or_a_truck = Wählen Sie einen Container oder Lkw, oder geben Sie für Ihren eigenen Länge, Breite und Höhe an.
view_from_3d = 3D
view_from_side = Seite
view_from_top = Oben
view_from_door = Tür
view_give_its_length_width = Geben Sie Länge, Breite und Höhe an, um ihn zu sehen.
view_top_of_pieces =
    { $count ->
        [one] Draufsicht auf { $count } Packstück
       *[other] Draufsicht auf { $count } Packstücke
    }
view_top_of_empty = Draufsicht auf den leeren Container
view_side_of_pieces =
    { $count ->
        [one] Seitenansicht von { $count } Packstück
       *[other] Seitenansicht von { $count } Packstücken
    }
view_side_of_empty = Seitenansicht des leeren Containers
view_side_view = Seitenansicht
view_more_containers = und { $count } weitere, jeder in seinem Reiter
view_3d_of_pieces =
    { $count ->
        [one] 3D-Ansicht von { $count } Packstück. Pfeiltasten drehen, Plus und Minus zoomen.
       *[other] 3D-Ansicht von { $count } Packstücken. Pfeiltasten drehen, Plus und Minus zoomen.
    }
view_3d_of_empty = 3D-Ansicht des leeren Containers. Pfeiltasten drehen, Plus und Minus zoomen.
view_centre_of_gravity_from = Schwerpunkt, ab Stirnwand
view_load_on_this_axle = Last auf dieser Achse
view_gap =
    { $to ->
        [left] { $gap } nach links
        [right] { $gap } nach rechts
        [floor] { $gap } zum Boden
        [roof] { $gap } zum Dach
        [top] { $gap } nach oben
        [front] { $gap } nach vorn
        [door] { $gap } zur Tür
       *[back] { $gap } nach hinten
    }

display_by_item = Nach Position
display_by_stop = Nach Stopp
display_by_consignment = Nach Partie
display_by_weight = Nach Gewicht
display_from_the_door = Von der Tür
display_cut_from_front = { $distance } von vorn
display_from_the_top = Von oben
display_cut_above_floor = { $distance } über dem Boden
display_from_the_side = Von der Seite
display_cut_from_left = { $distance } von links
display_for_one_container_at_a_time = Nur für einzelne Container
display_labels = Beschriftung
display_each_items_name_on_its_pieces = Der Name jeder Position auf ihren Packstücken
display_measures = Maße
display_to_the_walls_and_the_door = Zu den Wänden und zur Tür
display_cut_plane = Schnittebene
display_look_inside_the_load = In die Ladung hineinsehen
display_securing = Sicherung
display_dunnage_braces_straps_and_bedding = Staumaterial, Abstützungen, Zurrgurte und Bettung
display_balance = Schwerpunktlage
display_centre_of_gravity_and_axles = Schwerpunkt und Achsen
display_show = Anzeige
display_colour_by = Einfärben nach
display_cut_from = Schnittrichtung
display_place_of_the_cut = Lage des Schnitts
display_remove_the_cut = Schnitt entfernen

legend_show = { $name } einblenden
legend_hide = { $name } ausblenden
legend_show_only_this = Nur dies anzeigen
legend_show_only = Nur { $name } anzeigen
legend_legend = Legende
legend_more = und { $count } weitere
legend_show_all = Alle anzeigen
legend_weights = { $least } bis { $most }
legend_no_stop = Ohne Stopp
legend_stop = Stopp { $stop }
legend_no_consignment = Ohne Partie

card_holds = Inhalt
card_as_it_stands = Wie gestaut
card_weight = Gewicht
card_from_front_wall = Ab Stirnwand
card_above_floor = Über dem Boden
card_loading_order = Ladereihenfolge
card_place_in_order = { $number } von { $count }
card_handling = Handhabung
card_stop = Stopp
card_consignment = Partie
card_reference = Referenz
card_fill = Füllgrad
card_price = Preis

findings_show = Anzeigen
findings_in_container = Container { $number }: { $finding }
findings_in_containers =
    { $count ->
        [1] In Container { $numbers }.
       *[other] In den Containern { $numbers }.
    }
findings_in_every_container = In jedem Container.
findings_by_hand = von Hand entnommen
findings_with_advice = { $reason }. { $advice }
findings_some_by_hand = { $count } von Hand entnommen; der Rest: { $reason }
findings_in_container_after_stop = Container { $number }, nach Stopp { $stop }: { $finding }
findings_after_stop = Nach Stopp { $stop }: { $finding }
findings_breakbulk = Breakbulk
findings_too_large = Zu groß
findings_fit_none_with_tons =
    { $count ->
        [one] { $count } Packstück passt in kein Equipment dieser Ladung: { $tons } Frachttonnen.
       *[other] { $count } Packstücke passen in kein Equipment dieser Ladung: { $tons } Frachttonnen.
    }
findings_fit_none =
    { $count ->
        [one] { $count } Packstück passt in kein Equipment dieser Ladung.
       *[other] { $count } Packstücke passen in kein Equipment dieser Ladung.
    }
findings_left_over_and_warnings = Übriges Ladegut und Warnungen
findings_more_faults =
    { $count ->
        [one] und { $count } weiterer Verstoß
       *[other] und { $count } weitere Verstöße
    }
findings_unsecured = Ungesichert
findings_left_over = Übrig
findings_more_left_over =
    { $count ->
        [one] und { $count } weitere Position übrig
       *[other] und { $count } weitere Positionen übrig
    }
findings_cost_of_a_rule = Preis einer Regel
findings_plan_with = Auch mit { $names } planen
findings_plan_in_balance_and_secured = Mittig und gesichert planen

badge_aboard = An Bord
badge_axles = Achsen
badge_balance = Schwerpunkt
badge_bedding = Bettung
badge_bounds = Innenmaße
badge_by_order = Aufträge einzeln
badge_clearance = Freiraum
badge_count = Anzahl
badge_door = Tür
badge_equilibrium = Standsicherheit
badge_floor = Bodenlast
badge_floor_only = Nur am Boden
badge_forklift = Stapler
badge_gap = Abstand
badge_group = Gruppe
badge_hazard_access = Gefahrgutzugang
badge_legs = Teilstrecken
badge_light_on_heavy = Leicht auf schwer
badge_max_layers_above = Lagen obenauf
badge_max_load = Auflast
badge_max_stack_height = Stapelhöhe
badge_max_weight = Nutzlast
badge_min_support = Auflage
badge_no_top = Nichts obenauf
badge_obstacles = Hindernisse
badge_order = Reihenfolge
badge_overlap = Überschneidung
badge_own_kind_only = Nur sortenrein
badge_pallet = Palette
badge_pinned = Fixiert
badge_quantity = Menge
badge_reach = Reichweite
badge_rotation = Ausrichtung
badge_securing = Sicherung
badge_segregation = Gefahrguttrennung
badge_separate = Getrennt halten
badge_slopes = Schrägen
badge_stack_strength = Stapelfestigkeit
badge_stop = Stopp
badge_unplaced = Nicht gestaut
badge_zones = Zonen
badge_dangerous_goods = Gefahrgut
badge_off_centre = Außermittig
badge_out_of_gauge = Übermaß
badge_sliding_axle = Schiebeachse
badge_voids = Lücken
badge_wing_filler = Flügelunterbau

summary_front_axle = Vorderachse
summary_rear_axle = Hinterachse
summary_against_limit =
    { $state ->
        [over] über { $limit }
        [under] unter { $limit }
       *[ok] von { $limit }
    }
summary_middle = Mittig
summary_forward = { $percent } nach vorn
summary_back = { $percent } nach hinten
summary_sideways = { $percent } seitlich
summary_limit_sideways = Grenze { $limits } seitlich
summary_limit = Grenze { $limits }
summary_centre_of_gravity = Schwerpunkt
summary_over_after_stop = nach Stopp { $stop } überschritten
summary_deck = Deck { $number }
summary_axles = Achsen { $weights }
summary_floor_load = Bodenlast
summary_on_span = auf { $distance }
summary_heaviest_stretch = Der am stärksten belastete Bodenabschnitt beginnt { $distance } ab Stirnwand
summary_volume = Volumen
summary_weight = Gewicht
summary_no_payload_limit = keine Nutzlastgrenze
summary_of_payload = { $percent } der Nutzlast
summary_chargeable = { $weight } frachtpflichtig
summary_volumetric = Volumengewicht: { $weight }
summary_load_length = Ladelänge
summary_free = { $distance } frei
summary_loading_metres = { $metres } LDM
summary_loading_metres_about = LDM: Lademeter, die belegte Bodenfläche geteilt durch 2,4 m
summary_load_height = Ladehöhe
summary_loose = { $count } lose

mix_equipment_to_book = Zu buchendes Equipment
mix_to_book = Zu buchen
mix_count = Anzahl
mix_pieces = Stück
mix_weight = Gewicht
mix_fill = Füllgrad
mix_price_each = Einzelpreis
mix_cost = Kosten
mix_total = Gesamt

securing_list_bedding = Bettung
securing_list_dunnage = Staumaterial
securing_list_braces = Abstützungen
securing_list_straps = Zurrgurte
securing_list_securing = Sicherung
securing_list_open_a_container_to_see = Öffnen Sie einen Container, um seine Sicherung zu sehen.
securing_list_working_it_out_again = Wird neu berechnet…
securing_list_none_prescribed = Keine vorgesehen
securing_list_used_again = { $means }, und erneut nach Stopps.
securing_list_used = { $means }.
securing_list_a_calculation_aid_the_packer = Eine Berechnungshilfe: Verantwortlich bleibt, wer die Ladung staut.
securing_list_after_stop = Nach Stopp { $stop }
securing_list_materials = Material
securing_list_notes = Hinweise

stepper_step_through = Schrittweise
stepper_step_by = Art der Schritte
stepper_load_by_wall = Reihenweise laden
stepper_load_by_layer = Lagenweise laden
stepper_load_by_block = Blockweise laden
stepper_unload_by_stop = Nach Stopps entladen
stepper_securing_at_this_step = Sicherung in diesem Schritt
stepper_steps = Schritte
stepper_pause = Pause
stepper_play = Abspielen
stepper_previous_step = Voriger Schritt
stepper_step = Schritt
stepper_next_step = Nächster Schritt
stepper_this_step = Dieser Schritt
stepper_place = { $number } von { $count }
stepper_block_of = { $wall }, Block { $number }
stepper_unload =
    { $count ->
        [one] { $count } Packstück entladen
       *[other] { $count } Packstücke entladen
    }
stepper_leave_aboard = { $count } an Bord lassen
stepper_last_stop = Letzter Stopp
stepper_from_the_front = Von vorn
stepper_from_the_left = Von links
stepper_base_at = Unterkante
stepper_first_put_in = Zuerst einbauen
stepper_in_the_first_of_them = In der ersten davon:
stepper_secure = Sichern
stepper_already_aboard = bereits an Bord
stepper_with_securing = Sicherung
stepper_working_out_the_steps = Schritte werden berechnet…
stepper_try_again = Erneut versuchen

builds_pallet_builds = Palettenaufbau
builds_about =
    { $count ->
        [one] { $pallets }, auf { $count } Art gepackt
       *[other] { $pallets }, auf { $count } Arten gepackt
    }
builds_pallet = Palette
builds_choice =
    { $count ->
        [one] { $id }: { $count } Palette, Inhalt: { $contents }
       *[other] { $id }: { $count } Paletten, Inhalt je: { $contents }
    }
