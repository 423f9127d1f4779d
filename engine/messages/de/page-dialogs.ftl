dialog_close = Schließen
dialog_done = Fertig

to_catalog_articles = Artikel
to_catalog_stored = Katalog „{ $name }“: { $stored }.
to_catalog_type_a_code_as_a_rows = Geben Sie einen Code als Namen einer Zeile ein, um sie auszufüllen.
to_catalog_add = { $count } Artikel hinzufügen
to_catalog_measures_weight_colour_and_handling = Maße, Gewicht, Farbe und Handhabungsregeln werden gespeichert. Ein Artikel mit demselben Code wird ersetzt.
to_catalog_add_to_a_catalog = Zu einem Katalog hinzufügen
to_catalog_catalog = Katalog
to_catalog_a_new_catalog = Neuer Katalog
to_catalog_its_name = Name
to_catalog_codes = Codes
to_catalog_a_row_without_a_code = Zeilen ohne Code werden weggelassen.
to_catalog_replaces = Ersetzt { $name }, { $size }
to_catalog_code_of = Code von { $name }
to_catalog_more_rows =
    { $count ->
        [one] Und { $count } weitere Zeile, deren Code ebenso gebildet wird.
       *[other] Und { $count } weitere Zeilen, deren Codes ebenso gebildet werden.
    }

conflict_take_theirs = Andere übernehmen
conflict_go_on_with_their = Mit der anderen Version weiterarbeiten. Ihre bleibt als Kopie erhalten.
conflict_keep_mine = Meine behalten
conflict_go_on_with_your = Mit Ihrer Version weiterarbeiten. Die andere bleibt als Kopie erhalten.
conflict_save_mine_as_a_copy = Meine als Kopie speichern
conflict_go_on_in_a_new = In einer neuen Ladung weiterarbeiten und diese der anderen Person überlassen.
conflict_saved_by = { $who } hat sie am { $time } gespeichert, während Sie daran gearbeitet haben.
conflict_saved_by_someone = Jemand hat sie am { $time } gespeichert, während Sie daran gearbeitet haben.
conflict_this_load_has_two = Diese Ladung hat zwei Versionen
conflict_extents = Die andere hat { $theirs }. Ihre hat { $yours } und ist noch nicht gespeichert.

unsaved_decide_later = Später entscheiden
lost_access_sign_in = Anmelden
lost_access_you_come_back_to_this_load = Sie kehren mit Ihren Änderungen zu dieser Ladung zurück.
lost_access_restore_the_load = Ladung wiederherstellen
lost_access_it_comes_back_with_its_plans = Sie wird samt Plänen, Links und Ihren Änderungen wiederhergestellt.
lost_access_save_as_a_new = Als neue Ladung speichern
lost_access_go_on_in_a_copy = In einer Kopie dessen weiterarbeiten, was auf dieser Seite steht.
lost_access_save_in_my_own = In meinem Arbeitsbereich speichern
lost_access_discard_my_edits = Meine Änderungen verwerfen
lost_access_show_the_load_as_it_is_stored = Die Ladung so anzeigen, wie sie gespeichert ist.
lost_access_the_stored_load_is_as_you = Die gespeicherte Ladung ist so, wie Sie sie zuletzt gespeichert haben.
lost_access_without_an_account_that_session = Ohne Konto war diese Sitzung der einzige Zugang zur gespeicherten Ladung.
lost_access_it_stays_under_loads = Sie bleibt 30 Tage unter „Ladungen“, „Gelöscht“.
lost_access_the_stored_load_stays = Die gespeicherte Ladung bleibt bei diesem Team.
lost_access_its_owner_can_make = Der Inhaber kann Sie wieder zum Bearbeiter machen.
lost_access_your_latest_edits_are_not = Ihre letzten Änderungen sind nicht gespeichert. Dieser Browser bewahrt sie 30 Tage auf.

container_rules_saved = „{ $name }“ unter „Container“ gespeichert.
container_rules_every_load_can_now = Er steht jetzt jeder Ladung zur Verfügung.
container_rules_reset_to_standard = Auf Standard zurücksetzen
container_rules_save_as_my_own = Als eigenen speichern
container_rules_limits_for_this_load = Grenzwerte für diese Ladung

picker_search_equipment = Equipment suchen
picker_search_such_as_40 = Suchen, z. B. 40 Flatrack, Kühl oder LD3
picker_no_match = Kein Treffer für „{ $query }“. Mit eigenen Maßen geht jede Größe.
picker_custom_size = Eigene Maße
picker_choose_equipment = Equipment wählen
picker_tick_what_you_can = Kreuzen Sie an, was Sie buchen können. Der Plan nimmt möglichst wenige Container oder, mit Preisen, den günstigsten Mix. Offenes Equipment erhält nur, was in keinen geschlossenen Typ passt.
picker_equipment_types = Equipment-Typen
picker_custom_sizes = Eigene Maße

item_rules_on_pallets = Auf Paletten
item_rules_pallet_sizes_and_limits = Palettenmaße und Grenzwerte
item_rules_choose_a_pallet = Palette wählen
item_rules_duplicate_row = Zeile duplizieren
item_rules_remove_row = Zeile entfernen
item_rules_about = Regeln für jedes Packstück aus Zeile { $row }

load_rules_keep_apart = Getrennt halten
load_rules_ticked_goods_classes_never = Angekreuzte Warenklassen kommen nie in denselben Container.
load_rules_give_two_rows_different = Geben Sie zwei Zeilen in deren Regeln verschiedene Klassen, um sie hier zu wählen.
load_rules_first_classes = Die ersten { $count } Klassen stehen zur Wahl.
load_rules_the_load_is_secured = Die Ladung wird für diesen Transport gesichert. Ein Seetransport schließt die Straße zum Hafen ein.
load_rules_no_securing = Ohne Sicherung
load_rules_mix_freely = Frei mischen
load_rules_the_trip = Transportweg
load_rules_securing_balance_stack_strength = Sicherung, Schwerpunktlage, Stapelfestigkeit, Reichweite und Platz für den Stapler, soweit sie dieser Ladung fehlen
load_rules_add_the_recommended_rules = Empfohlene Regeln ergänzen
load_rules_load_rules = Laderegeln
load_rules_these_hold_for_all = Sie gelten für das gesamte Ladegut dieser Ladung

share_never = Nie
share_after_a_day = Nach einem Tag
share_after_a_week = Nach einer Woche
share_after_30_days = Nach 30 Tagen
share_after_90_days = Nach 90 Tagen
share_link = Link
share_copied = Kopiert
share_copy = Kopieren
share_expires_at = Gültig bis { $time }
share_never_expires = Unbefristet
share_shows_costs = Zeigt Kosten
share_open = Öffnen
share_revoke = Widerrufen
share_a_link_was_revoked = Ein Link wurde widerrufen.
share_expired_at = Ein Link ist am { $time } abgelaufen.
share_expires = Läuft ab
share_show_costs = Kosten zeigen
share_make_a_link = Link erstellen
share_the_link_shows_the_latest = Der Link zeigt den neuesten Plan, nicht die gerade angezeigte frühere Version.
share_the_link_shows_the_chosen = Der Link zeigt den gewählten Plan, nicht die gerade angezeigte Alternative.
share_the_link_shows_the_new = Der Link zeigt den neuen Plan, sobald die Suche beendet ist.
share_this_load_has_no = Diese Ladung hat noch keinen Plan. Der Link zeigt ihn, sobald sie geplant ist.
share_the_last_search_ended = Die letzte Suche endete ohne Plan. Der Link zeigt den vorherigen Plan, falls es einen gibt.
share_the_plan_breaks_a_rule = Der Plan verstößt gegen eine Regel, und der Link weist darauf hin.
share_the_plan_is_out = Der Plan ist veraltet, und der Link weist darauf hin, bis Sie neu planen.
share_loopback = <0>Dieser Link öffnet sich nur auf diesem Computer,</0> nicht auf einem Handy. Um andere in Ihrem Netzwerk zu erreichen, starten Sie Packweb mit <1>{ $command }</1> und öffnen Sie es unter der Adresse, die es für Kollegen ausgibt. Senden Sie bis dahin die Ladeanweisung.
share_anyone_with_the_link = Wer den Link hat, sieht den neuesten Plan mit Ladeschritten und Ladeanweisung. Dafür ist kein Konto nötig, und der Plan lässt sich nicht ändern.
share_share_this_load = Diese Ladung teilen
share_an_editor_of_this_workspace = Ein Bearbeiter dieses Arbeitsbereichs kann Links erstellen und widerrufen.
share_links = Links
share_no_link_to_this_load = Derzeit ist kein Link zu dieser Ladung gültig.
