editor_a_part_of_the_page = Ein Teil der Seite wurde nicht geladen.
editor_reload = Laden Sie sie neu, um Pläne von Hand zu bearbeiten.
editor_save_and_finish = Speichern und beenden
editor_finish_editing = Bearbeiten beenden
editor_move_turn_and_pin = Packstücke von Hand verschieben, drehen und fixieren (E)
editor_edit = Bearbeiten
editor_earlier_plans_of_this_load = Frühere Pläne dieser Ladung (V)
editor_versions = Versionen
editor_keyboard_shortcuts = Tastenkürzel
editor_shortcuts_tooltip = Tastenkürzel (?)
editor_let_go_to_put = Zum Absetzen loslassen. Esc bricht ab.
editor_too_little_support_here = Hier ist zu wenig Auflage.
editor_no_room_here = Hier ist kein Platz.
editor_let_go_to_take = Zum Herausnehmen loslassen.
editor_would_break = Hier ein Regelverstoß: { $rules }.
editor_not_checked_yet = Diese Änderung ist noch nicht geprüft.
editor_click_a_container_to_edit = Klicken Sie auf einen Container, um ihn zu bearbeiten.
editor_click_or_drag_a_piece = Packstück anklicken oder ziehen.
editor_selected = Ausgewählt: { $pieces }.
editor_editing = Bearbeiten
editor_put_one_back = Eines wieder stauen
editor_put_back_one = Eines wieder stauen
editor_put_back_all = Alle wieder stauen: { $name }
editor_put_back_as_many = So viele wieder stauen, wie passen
editor_all = Alle
editor_tray = Ablage
editor_drop_pieces_here = Packstücke hier ablegen.
editor_these_are_loaded_already = Diese sind schon verladen: Der nächste Plan behält sie bei und staut nichts dahinter
editor_pin_up_to_this_step = Bis hierher fixieren
editor_count_aboard = { $count } an Bord
editor_count_pinned = { $count } fixiert
editor_removed_the_pins = Fixierungen gelöst.
editor_keeps_aboard =
    { $count ->
        [one] „Planen“ lässt { $count } fixiertes Packstück am Platz und lädt den Rest nach dem, was an Bord ist.
       *[other] „Planen“ lässt { $count } fixierte Packstücke am Platz und lädt den Rest nach dem, was an Bord ist.
    }
editor_keeps_pinned =
    { $count ->
        [one] „Planen“ lässt { $count } fixiertes Packstück am Platz.
       *[other] „Planen“ lässt { $count } fixierte Packstücke am Platz.
    }
editor_pins_elsewhere = Im angezeigten Plan stehen sie nicht dort.
editor_some_pins_elsewhere =
    { $count ->
        [one] Im angezeigten Plan steht { $count } davon nicht dort.
       *[other] Im angezeigten Plan stehen { $count } davon nicht dort.
    }
editor_remove_pins = Fixierungen lösen
editor_already_loading = Wird schon geladen?
editor_keep_this_plan_and_add = Plan behalten und den Rest ergänzen
editor_new_container = Neu: { $name }
editor_this_is_the_only = Die Ladung darf nur diesen einen Container nutzen. Für weitere erhöhen Sie beim Equipment die „Anzahl“ und planen neu.
editor_edit_tools = Werkzeuge
editor_undo_edit = Rückgängig
editor_ctrl_z = Strg+Z
editor_redo_edit = Wiederholen
editor_ctrl_y = Strg+Y
editor_select = Auswählen
editor_the_whole_block = Ganzer Block
editor_double_click_or_b = Doppelklick oder B
editor_all_of_this_item = Ganze Position
editor_triple_click_or_a = Dreifachklick oder A
editor_all_in_this_container = Alles in diesem Container
editor_ctrl_a = Strg+A
editor_turn = Drehen
editor_a_quarter_turn_on_the_spot = Vierteldrehung auf der Stelle (R)
editor_tip = Kippen
editor_lay_on_another_side = Auf eine andere Seite legen (Umschalt+R)
editor_take_out = Entnehmen
editor_to_the_tray_del = In die Ablage (Entf)
editor_unpin = Lösen
editor_pin = Fixieren
editor_pinned_pieces_stay_in_place = Fixierte Packstücke bleiben beim Neuplanen am Platz (K)
editor_move_to = Umladen in
editor_discard = Verwerfen
editor_as_a_new_version = Als neue Version (Strg+S)
editor_save = Speichern
editor_pins_do_not_convert = Diese Plätze sind in { $unit } angegeben und lassen sich nicht exakt umrechnen. Stellen Sie zum Fixieren die Einheiten zurück.
editor_another_plan_is_on_its_way = Ein neuer Plan entsteht gerade, daher lässt sich dieser jetzt nicht bearbeiten.
editor_this_is_an_earlier = Das ist eine frühere Version. Stellen Sie sie wieder her, um sie zu bearbeiten.
editor_done = { $edit }.
editor_discarded_with_pins =
    { $count ->
        [one] Änderungen verworfen, dazu { $count } Fixierung, die der gespeicherte Plan nicht einhält
       *[other] Änderungen verworfen, dazu { $count } Fixierungen, die der gespeicherte Plan nicht einhält
    }
editor_discarded_the_edits = Änderungen verworfen
editor_someone_has_made_a_newer = Jemand hat einen neueren Plan erstellt. Speichern Sie erneut, damit Ihrer gilt; der andere bleibt unter „Versionen“.
editor_saved_as_a_new = Als neue Version gespeichert.
editor_not_saved = Die Änderungen sind nicht gespeichert.
editor_not_saved_yet = Die Änderungen sind noch nicht gespeichert. Drücken Sie „Speichern“.
editor_your_edits_could_not = Ihre Änderungen ließen sich vorher nicht speichern.

edit_pinned_pieces_stay_where = Fixierte Packstücke bleiben, wo sie sind. Lösen Sie sie zuerst.
edit_no_room = Dort ist kein Platz für { $pieces }.
edit_moved = { $pieces } verschoben
edit_no_further = In dieser Richtung geht es für { $pieces } nicht weiter.
edit_nudged = { $pieces } ein Stück verschoben
edit_may_not_turn =
    { $how ->
        [tip] Die Regeln für { $pieces } erlauben kein Kippen.
       *[turn] Die Regeln für { $pieces } erlauben kein Drehen.
    }
edit_no_room_to_turn =
    { $how ->
        [tip] Hier ist kein Platz, um { $pieces } zu kippen.
       *[turn] Hier ist kein Platz, um { $pieces } zu drehen.
    }
edit_turned = { $pieces } gedreht
edit_tipped = { $pieces } gekippt
edit_took_out = { $pieces } entnommen
edit_no_more_containers_of_that_type = Weitere Container dieses Typs sind nicht zugelassen.
edit_no_place = In diesem Container fand sich kein freier Platz für { $name }.
edit_put_back_some = { $pieces } wieder gestaut; für den Rest ({ $count }) fand sich kein Platz
edit_put_back = { $pieces } wieder gestaut
edit_that_is_the_container = In diesem Container stehen sie bereits.
edit_place_for_some =
    { $count ->
        [one] Dort fand sich nur für { $found } von { $count } Packstück ein freier Platz.
       *[other] Dort fand sich nur für { $found } von { $count } Packstücken ein freier Platz.
    }
edit_no_place_there = Dort fand sich kein freier Platz für { $pieces }.
edit_moved_to = { $pieces } in Container { $number } umgeladen
edit_pinned_with_supports =
    { $count ->
        [one] { $pieces } und { $count } Packstück darunter fixiert
       *[other] { $pieces } und { $count } Packstücke darunter fixiert
    }
edit_pinned = { $pieces } fixiert
edit_pinned_like_others = { $pinned }, wie die anderen als bereits an Bord
edit_pinned_aboard_and_unpinned =
    { $count ->
        [one] { $pieces } als bereits an Bord fixiert und { $count } Packstück späterer Schritte gelöst
       *[other] { $pieces } als bereits an Bord fixiert und { $count } Packstücke späterer Schritte gelöst
    }
edit_pinned_aboard = { $pieces } als bereits an Bord fixiert
edit_nothing_of_this_is_pinned = Davon ist nichts fixiert.
edit_unpinned = Fixierung für { $pieces } gelöst
edit_pinned_all_that_is_loaded = Alles Verladene fixiert
edit_undone = Rückgängig: { $edit }
edit_redone = Wiederholt: { $edit }

broken_behind_what_is_aboard = Hinter bereits Verladenem
broken_sticks_out = Ragt heraus
broken_in_the_clearance = Im Freiraum
broken_too_large_for_the_door = Zu groß für die Tür
broken_would_tip_over = Würde kippen
broken_too_heavy_for_the_floor = Zu schwer für den Boden
broken_floor_only = Nur am Boden
broken_no_way_for_the_forklift = Kein Weg für den Stapler
broken_needs_a_gap = Braucht Abstand
broken_dangerous_goods_are_blocked = Gefahrgut ist verstellt
broken_too_heavy_on_top = Oben zu schwer
broken_too_many_on_top = Zu viele obenauf
broken_bears_too_much = Trägt zu viel
broken_stacked_too_high = Zu hoch gestapelt
broken_too_little_support = Zu wenig Auflage
broken_nothing_may_go_on_top = Nichts darf obenauf
broken_on_an_obstacle = Auf einem Hindernis
broken_out_of_order = Falsche Reihenfolge
broken_overlaps = Überschneidung
broken_only_with_its_own = Nur sortenrein
broken_out_of_reach = Außer Reichweite
broken_wrong_way_up = Falsch ausgerichtet
broken_hazard_classes_conflict = Gefahrgutklassen unverträglich
broken_in_a_sloped_wall = In einer Wandschräge
broken_crushes_the_stack = Erdrückt den Stapel
broken_blocked_by_a_later = Von späterem Stopp verstellt
broken_outside_its_zone = Außerhalb seiner Zone

versions_planned = Geplant
versions_edited_by_hand = Von Hand bearbeitet
versions_filled_up = Aufgefüllt
versions_planning_failed = Planung fehlgeschlagen
versions_no_plan = Kein Plan
versions_pieces_in =
    { $count ->
        [one] { $count } Packstück in { $equipment }
       *[other] { $count } Packstücke in { $equipment }
    }
versions_chosen_alternative = Gewählte Alternative
versions_latest = Neueste
versions_breaks_a_rule = Regelverstoß
versions_show = Anzeigen
versions_restore = Wiederherstellen
versions_newer = Neuere
versions_older = Ältere
versions_versions = Versionen
versions_restoring_one_makes_a_copy = Beim Wiederherstellen wird eine Kopie zur neuesten Version, so geht keine verloren.
versions_version = Version
versions_links_and_the_list = Links und die Liste der Ladungen zeigen noch den Plan von vor dieser Suche.
versions_someone_has_made_a_newer = Jemand hat einen neueren Plan erstellt, den die Links jetzt zeigen. Mit „Speichern“ gilt Ihrer, mit „Verwerfen“ sehen Sie den anderen.
versions_this_is_an_alternative = Das ist eine Alternative. Links zeigen den Plan, den ein Bearbeiter gewählt hat.
versions_this_is_an_earlier = Das ist eine frühere Version.
versions_restore_it = Wiederherstellen
versions_back_to_the_latest = Zurück zur neuesten
versions_pins_removed =
    { $count ->
        [one] { $count } Fixierung gelöst, die dieser Plan nicht einhält.
       *[other] { $count } Fixierungen gelöst, die dieser Plan nicht einhält.
    }
versions_pins_brought_back =
    { $count ->
        [one] { $count } Fixierung wiederhergestellt, mit der geplant wurde.
       *[other] { $count } Fixierungen wiederhergestellt, mit denen geplant wurde.
    }
versions_someone_has_just_changed = Jemand hat diese Ladung soeben geändert. Sehen Sie sie an und versuchen Sie es dann erneut.
versions_nothing_was_undone = Nichts wurde rückgängig gemacht.
versions_restored_that_version = Version wiederhergestellt.
versions_its_cargo_and_equipment = Ihr Ladegut und ihr Equipment wurden mit wiederhergestellt.
versions_chose_another_plan = Anderen Plan gewählt.
versions_that_plan_was_not = Dieser Plan wurde nicht gewählt.

shortcuts_plan = Planen
shortcuts_paste_a_packing_list = Packliste einfügen
shortcuts_edit_by_hand_or_save = Von Hand bearbeiten, oder speichern und beenden
shortcuts_versions = Versionen
shortcuts_this_list = Diese Liste
shortcuts_add_a_piece_or_leave = Packstück hinzunehmen oder abwählen
shortcuts_next_or_previous_piece = Nächstes oder voriges Packstück
shortcuts_the_whole_block = Ganzer Block
shortcuts_all_of_this_item = Ganze Position
shortcuts_all_in_this_container = Alles in diesem Container
shortcuts_select_nothing_or_cancel = Auswahl aufheben oder Ziehen abbrechen
shortcuts_nudge = Ein Stück verschieben
shortcuts_slide_all_the_way = Bis zum Anschlag schieben, dann obenauf setzen
shortcuts_drag_without_snapping = Ziehen ohne Einrasten
shortcuts_turn = Drehen
shortcuts_tip_over = Kippen
shortcuts_take_out = Entnehmen
shortcuts_pin_or_unpin = Fixieren oder lösen
shortcuts_undo = Rückgängig
shortcuts_redo = Wiederholen
shortcuts_save_as_a_new = Als neue Version speichern
shortcuts_or = oder
shortcuts_keyboard_shortcuts = Tastenkürzel
shortcuts_letters_work_while_you = Buchstaben wirken, solange Sie nicht in ein Feld schreiben.
shortcuts_shortcuts = Tastenkürzel
shortcuts_group_planning = Planen
shortcuts_group_viewing = Ansehen
shortcuts_group_selecting = Auswählen
shortcuts_group_editing = Bearbeiten
shortcuts_turn_the_view_while = Ansicht drehen, wenn sie den Fokus hat
shortcuts_zoom_while_the_view = Zoomen, wenn die Ansicht den Fokus hat
shortcuts_step_through_the_loading = Verladung schrittweise ansehen
shortcuts_previous_step = Voriger Schritt
shortcuts_next_step = Nächster Schritt
shortcuts_play_or_pause_the_steps = Schritte abspielen oder pausieren
shortcuts_labels = Beschriftung
shortcuts_measures = Maße
shortcuts_cut_plane = Schnittebene
shortcuts_view_3d = 3D-Ansicht
shortcuts_view_side = Seitenansicht
shortcuts_view_top = Draufsicht
shortcuts_view_door = Türansicht

key_alt = Alt
key_backspace = Rücktaste
key_click = Klick
key_delete = Entf
key_drag = Ziehen
key_enter = Eingabe
key_escape = Esc
key_shift = Umschalt
key_space = Leertaste
key_ctrl = Strg
