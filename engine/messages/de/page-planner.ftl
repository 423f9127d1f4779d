opening_packweb = Packweb wird geöffnet…
opening_needs_javascript = Dafür ist JavaScript nötig.
opening_description = Planen Sie, wie Ladegut in Container und Lkw passt.
opening_try_again = Erneut versuchen
opening_that_load_was_deleted = Die Ladung wurde gelöscht, oder Sie haben keinen Zugriff darauf.
opening_this_is_a_new = Dies ist eine neue.
opening_your_unsaved_edits_are_kept = Ihre ungespeicherten Änderungen bleiben in diesem Browser und kommen mit der Ladung zurück.
opening_sign_in = Anmelden
opening_that_load_was_deleted_or_you = Die Ladung wurde gelöscht, oder Sie müssen sich anmelden, um sie zu sehen.

menu_loads = Ladungen
menu_containers = Container
menu_catalogs = Kataloge
menu_start_a_new_load = Neue Ladung anlegen
menu_sections = Bereiche
menu_role =
    { $role ->
        [owner] Inhaber
        [editor] Bearbeiter
       *[viewer] Leser
    }
menu_account_and_api_keys = Konto und API-Schlüssel
menu_team_and_workspaces = Team und Arbeitsbereiche
menu_team = Team
menu_sign_out = Abmelden
menu_sign_up = Registrieren
menu_keeps_what_you_have = Ihre Arbeit bleibt erhalten, auf jedem Gerät
menu_sign_in = Anmelden
menu_viewer_in = Sie sind Leser in { $name }
menu_view_only = Nur lesen
menu_menu = Menü
theme_system = System
theme_light = Hell
theme_dark = Dunkel
theme_theme = Design

top_bar_choose_what_to_do = Vorgehen wählen
top_bar_choose_a_version = Version wählen
top_bar_not_saved = Nicht gespeichert.
top_bar_not_saved_the_server = Nicht gespeichert. Der Server ist nicht erreichbar.
top_bar_the_server_cannot_be_reached = Der Server ist nicht erreichbar. Andere können diese Ladung inzwischen geändert haben.
top_bar_without_an_account_your = Ohne Konto sind Ihre Ladungen nur für diesen Browser gespeichert
top_bar_sign_up_to_keep = Mit Konto behalten
top_bar_saved = Gespeichert
top_bar_saving = Speichert…
top_bar_plan_edits_unsaved = Plan nicht gespeichert
top_bar_new = Neu
top_bar_empty_load = Leere Ladung
top_bar_start_from_your_own = Mit eigenem Ladegut beginnen
top_bar_examples = Beispiele
top_bar_add_cargo_first = Geben Sie zuerst Ladegut ein.
top_bar_share_hint = Ein Link für die Rampe oder einen Kunden
top_bar_share = Teilen
top_bar_links = Links
top_bar_name_of_this_load = Name dieser Ladung

export_language = Sprache der Ladeanweisung
export_sheet_for_container = Ladeanweisung für Container { $number }
export_sheet_for_container_about = PDF im Format { $paper }, für den angezeigten Container
export_sheet_on_paper = Ladeanweisung im Format { $paper }
export_sheet_on_paper_about = PDF; die Schaltfläche „Ladeanweisung“ liefert { $paper }
export_excel_workbook = Excel-Arbeitsmappe
export_summary_cargo_and_placements = Übersicht, Ladegut und Stauplätze
export_placements_as_csv = Stauplätze als CSV
export_one_row_for_each = Eine Zeile je Packstück
export_picture_of_the_view = Bild der Ansicht
export_png_as_it_stands = PNG, wie gerade angezeigt
export_plan_as_json = Plan als JSON
export_for_other_programs = Für andere Programme
export_job_as_json = Job als JSON
export_cargo_equipment_and_rules = Ladegut, Equipment und Regeln
export_the_load_has_changed = Die Ladung wurde geändert. Planen Sie zuerst neu.
export_plan_first = Planen Sie zuerst.
export_downloads = Downloads
export_a_pdf_for_the_dock = Ein PDF für die Rampe
export_loading_sheet = Ladeanweisung
export_export = Export
export_cargo_list_template = Vorlage für die Ladegutliste
export_an_excel_workbook_to_fill = Eine Excel-Arbeitsmappe zum Ausfüllen und Importieren
export_the_file_could_not = Die Datei ließ sich nicht erstellen.
export_someone_has_just_changed = Jemand hat diese Ladung soeben geändert. Sehen Sie sie an und versuchen Sie es dann erneut.
export_the_3d_view_gave = Die 3D-Ansicht lieferte kein Bild.

plan_bar_pinned_problem = Lösen Sie die Fixierungen oder korrigieren Sie dies. Fixiertes Ladegut: { $problem }
plan_bar_problem = <0>{ $place }</0>: { $problem }
plan_bar_more_mistakes =
    { $count ->
        [one] (und { $count } weiterer Fehler)
       *[other] (und { $count } weitere Fehler)
    }
plan_bar_seconds = { $seconds } s
plan_bar_search_time = Suchzeit
plan_bar_keeps_the_best_plan = Behält den bisher besten Plan
plan_bar_stop = Anhalten
plan_bar_ctrl_enter = Strg+Eingabe
plan_bar_plan = Planen
plan_bar_quick = Schnell
plan_bar_standard = Normal
plan_bar_thorough = Gründlich

rules_line_quote = nur Angebot, nicht zum Verladen
rules_line_zones =
    { $by ->
        [stop] zusammen nach Stopp
        [group] zusammen nach Partie
       *[item] zusammen nach Position
    }
rules_line_light_on_heavy = oben höchstens { $times }× so schwer
rules_line_any_weight = oben beliebig schwer
rules_line_support = { $percent } Auflage
rules_line_may_float = Packstücke dürfen schweben
rules_line_kept_apart =
    { $count ->
        [one] { $count } Paar getrennt
       *[other] { $count } Paare getrennt
    }
rules_line_low = niedrige Ladung
rules_line_stable = niedrig und stabil
rules_line_load_rules = Laderegeln

trip_road = Straße
trip_secured_road = gesichert für die Straße
trip_road_and_rail = Straße und Schiene
trip_secured_rail = gesichert für Straße und Schiene
trip_baltic_mediterranean = Ostsee, Mittelmeer
trip_secured_sea_a = gesichert für Straße und geschützte See
trip_north_sea_channel = Nordsee, Ärmelkanal
trip_secured_sea_b = gesichert für Straße und Nordsee
trip_any_ocean = Alle Meere
trip_secured_sea_c = gesichert für Straße und Hochsee
trip_secured_other = gesichert für { $modes }

example_cartons = 730 Kartons
example_two_carton_sizes_in_a_40 = Zwei Kartongrößen in einem 40 ft High Cube
example_large_carton = Großer Karton
example_flat_carton = Flacher Karton
example_mixed_export = Gemischter Export
example_crates_drums_and_cartons = Kisten, Fässer und Kartons, Schwerpunkt mittig
example_pump_crate = Pumpenkiste
example_spare_parts = Ersatzteile
example_filters = Filter
example_oil_drum_200_l = Ölfass, 200 l
example_valves_on_pallet = Ventile auf Palette
example_hose_sets = Schlauchsätze
example_control_panel = Schaltschrank
example_gaskets = Dichtungen
example_three_stop_trailer = Auflieger mit drei Stopps
example_pallets_in_drop_order = Paletten in Entladereihenfolge, Achslasten eingehalten
example_lyon_drinks = Lyon, Getränke
example_valence_paper = Valence, Papier
example_valence_tiles = Valence, Fliesen
example_marseille_tins = Marseille, Konserven
example_cartons_on_pallets = Kartons auf Paletten
example_stacked_on_eur_pallets = Auf Europaletten gestapelt, dann in den Auflieger
example_olive_oil = Olivenöl
example_pasta = Nudeln
example_biscuits = Kekse
example_display_stand = Verkaufsdisplay
example_furniture_order = Möbelauftrag
example_the_cheapest_mix_of_three = Der günstigste Mix aus drei Containertypen
example_sofa = Sofa
example_armchair = Sessel
example_table_flat_pack = Tisch, zerlegt
example_chairs_pair = Stühle, Paar
example_lamp = Lampe

notice_undo = Rückgängig
notice_brought_back_your_edits = Ihre ungespeicherten Änderungen wurden wiederhergestellt.
saving_someone_else_has_changed = Jemand anderes hat diese Ladung geändert.
saving_this_is_the_latest = Das ist der neueste Stand.
saving_renamed_by = { $who } hat diese Ladung in „{ $name }“ umbenannt.
saving_renamed_by_someone = Jemand hat diese Ladung in „{ $name }“ umbenannt.
saving_your_edits_stand = Ihre Änderungen bleiben bestehen.
saving_your_name_for_it_came = Ihre Umbenennung kam später und bleibt bestehen.
saving_my_version = meine Version
saving_this_is_their_version = Das ist die andere Version.
saving_yours_is_under = Ihre steht unter „Ladungen“ als „{ $name }“.
saving_their_version = andere Version
saving_kept_your_version = Ihre Version wurde behalten.
saving_theirs_is_under = Die andere steht unter „Ladungen“ als „{ $name }“.
saving_you_are_now_working = Sie arbeiten jetzt in einer Kopie.
saving_the_load_that_you = Die ursprünglich geöffnete Ladung enthält die andere Version.
saving_kept_in_workspace = Sie ist im Arbeitsbereich von { $workspace } als „{ $name }“ gespeichert.
saving_kept_for_browser = Sie ist für diesen Browser als „{ $name }“ gespeichert.
saving_you_are_now_working_in_a_new = Sie arbeiten jetzt in einer neuen Ladung.
saving_restored_this_load = Ladung wiederhergestellt.
