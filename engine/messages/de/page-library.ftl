library_loads_kept_here = Diese Ladungen sind nur für diesen Browser gespeichert.
library_catalogs_kept_here = Diese Kataloge sind nur für diesen Browser gespeichert.
library_sign_up = <0>Registrieren Sie sich</0>, um sie auf jedem Gerät zu haben und mit Kollegen zu arbeiten.
library_pages = Seiten
library_page_range = { $from }–{ $to } von { $count }
library_previous = Zurück
library_next = Weiter
library_untitled_load = Unbenannte Ladung
library_you_have_been_signed = Sie wurden abgemeldet.
library_this_browsers_session_has = Die Sitzung dieses Browsers ist beendet.
library_this_load_was_deleted = Diese Ladung wurde gelöscht.
library_you_are_no_longer = Sie gehören diesem Arbeitsbereich nicht mehr an.
library_you_are_now_a_viewer = Sie sind in diesem Arbeitsbereich jetzt Leser.
library_changed_by = { $who } hat diese Ladung geändert.
library_changed_by_someone = Jemand hat diese Ladung geändert.
library_articles_added = { $count } Artikel hinzugefügt
library_articles_added_and_replaced = { $count } Artikel hinzugefügt und { $replaced } ersetzt
library_articles_replaced = { $count } Artikel ersetzt
library_not_secured = nicht gesichert
library_no_securing = keine Sicherung geplant
library_quote = Angebot, nicht zum Verladen
library_not_planned_yet = Noch nicht geplant
library_nothing_is_loaded = Nichts verladen
library_nothing_fits = Nichts passt
library_breaks_a_rule = Regelverstoß
library_some_fit =
    { $count } von { $total } { $total ->
        [one] Packstück
       *[other] Packstücken
    } { $count ->
        [one] passt
       *[other] passen
    }
library_all_fit =
    { $count ->
        [1] Das Packstück passt
       *[other] Alle { $count } Packstücke passen
    }

loads_saved = Gespeichert
loads_deleted = Gelöscht
loads_new_load = Neue Ladung
loads_no_match = Keine Ladung passt zu „{ $search }“
loads_try_fewer_or_shorter = Versuchen Sie es mit weniger oder kürzeren Wörtern.
loads_no_deleted_loads = Keine gelöschten Ladungen
loads_a_load_that_you = Eine gelöschte Ladung lässt sich hier 30 Tage lang wiederherstellen.
loads_each_load_is_saved = Jede Ladung wird hier schon bei der Eingabe gespeichert, samt Plan. Beginnen Sie mit einer Packliste oder einem der Beispiele.
loads_no_loads_yet = Noch keine Ladungen
loads_your_colleagues_loads_will = Hier erscheinen die Ladungen Ihrer Kollegen.
loads_was_renamed = In „{ $name }“ umbenannt.
loads_was_copied = „{ $name }“ kopiert.
loads_was_restored = „{ $name }“ wiederhergestellt.
loads_was_deleted = „{ $name }“ gelöscht.
loads_loads = Ladungen
loads_search_loads = Ladungen suchen
loads_which_loads = Welche Ladungen
loads_the_load_has_changed = Die Ladung wurde seit der Planung geändert
loads_out_of_date = Veraltet
loads_edited_by_hand = Von Hand bearbeitet
loads_shared = Geteilt
loads_restore_named = { $name } wiederherstellen
loads_restore = Wiederherstellen
loads_actions_for = Aktionen für { $name }
loads_rename = Umbenennen
loads_copy = Kopieren
loads_delete = Löschen
loads_new_name = Neuer Name
loads_left_work = Ihre Änderungen an „{ $name }“ vom { $time } wurden möglicherweise nicht gespeichert.
loads_open_them = Öffnen
loads_discard_them = Verwerfen

containers_containers = Container
containers_your_own = Eigene
containers_none_yet_copy_a_built = Noch keine. Kopieren und ändern Sie einen vordefinierten, oder legen Sie einen neuen an.
containers_pick_a_container = Container wählen
containers_its_measures_limits_and_picture = Hier erscheinen seine Maße, seine Grenzwerte und sein Bild.
containers_back_to_the_list = Zurück zur Liste
containers_new_container = Neuer Container
containers_built_in = Vordefiniert
containers_delete = Löschen
containers_copy_to_change = Kopie bearbeiten
containers_copy = Kopieren
containers_save = Speichern
containers_description = Beschreibung
containers_the_equipment_that_the_planner = Das Equipment, das der Planer anbietet: Container, Lkw, Transporter und Paletten.
containers_not_saved = Die Änderungen an „{ $name }“ wurden nicht gespeichert.
containers_new_not_saved = Die Änderungen am neuen Container wurden nicht gespeichert.
containers_name_of_copy = { $name }, Kopie
containers_code_taken = gehört zu einem anderen Container
containers_the_planner_offers_it_under = Der Planer bietet ihn unter „Equipment“ an.
containers_it_also_has_the_changes = Er enthält auch, was jemand aus dem Team inzwischen geändert hat.
containers_was_saved = „{ $name }“ gespeichert.
containers_a_colleague_has_deleted = Jemand aus dem Team hat diesen Container gelöscht. Drücken Sie erneut „Speichern“, um Ihren als neuen zu behalten.
containers_problem = { $place }: { $problem }.
containers_was_deleted = „{ $name }“ gelöscht.

catalogs_keep_your_articles_measures = Speichern Sie hier Maße, Gewichte und Regeln Ihrer Artikel. In einer Ladung genügen dann Code und Menge.
catalogs_numbered_name = Artikel { $number }
catalogs_articles = Artikel
catalogs_new_catalog = Neuer Katalog
catalogs_catalogs = Kataloge
catalogs_no_catalogs_yet = Noch keine Kataloge

catalog_cancel = Abbrechen
catalog_delete_the_catalog = Katalog löschen
catalog_ask_to_delete = „{ $name }“ löschen?
catalog_goes_for_good =
    { $count ->
        [one] Er wird samt { $count } Artikel endgültig gelöscht. Ladungen behalten das daraus übernommene Ladegut.
       *[other] Er wird samt { $count } Artikeln endgültig gelöscht. Ladungen behalten das daraus übernommene Ladegut.
    }
catalog_export_first = <0>Exportieren Sie ihn vorher nach Excel</0>, dann können Sie ihn wieder importieren.
catalog_more = Mehr
catalog_export_to_excel = Nach Excel exportieren
catalog_all_articles_it_imports = Alle Artikel; unverändert wieder importierbar
catalog_export_as_csv = Als CSV exportieren
catalog_rename = Umbenennen
catalog_delete = Löschen
catalog_no_match = Kein Artikel passt zu „{ $search }“
catalog_codes_and_names_are_searched = Durchsucht werden Codes und Namen.
catalog_no_articles_yet = Noch keine Artikel
catalog_an_editor_of_this_workspace = Ein Bearbeiter dieses Arbeitsbereichs kann welche hinzufügen.
catalog_an_excel_opendocument_or_csv = Eine Excel-, OpenDocument- oder CSV-Datei mit einem Code und drei Maßen je Zeile. Oder fügen Sie Zeilen ein, oder tippen Sie in die Zeile oben.
catalog_drop_your_article_list = Artikelliste hierher ziehen
catalog_choose_a_file = Datei wählen
catalog_not_saved = Nicht gespeichert.
catalog_rows_with_a_red = Zeilen mit einer roten Zelle sind noch nicht gespeichert.
catalog_a_row_is_saved = Eine Zeile wird gespeichert, sobald sie Code und Maße hat.
catalog_saved = Gespeichert
catalog_saving = Speichert…
catalog_catalogs = Kataloge
catalog_name_of_this_catalog = Name dieses Katalogs
catalog_search_articles = Artikel suchen
catalog_import = Import
catalog_new_article = Neuer Artikel
catalog_articles = Artikel
catalog_it_comes_back_once = Der Artikel wird wiederhergestellt, sobald seine Zeile korrigiert ist.
catalog_your_edit_has_brought = Ihre Änderung hat den Artikel wiederhergestellt.
catalog_colleague_deleted = Jemand aus dem Team hatte „{ $code }“ gelöscht.
catalog_further_article = Ein weiterer Artikel { $problem }.
catalog_this_catalog_was_deleted = Dieser Katalog wurde gelöscht.
catalog_importing =
    { $count ->
        [one] Import läuft… { $done } von { $count } Artikel.
       *[other] Import läuft… { $done } von { $count } Artikeln.
    }
catalog_imported = { $stored }.
catalog_the_import_broke_off = Der Import ist abgebrochen.
catalog_that_catalog_was_deleted = Dieser Katalog wurde gelöscht oder gehört jemand anderem.
catalog_first_stored = Die ersten { $count } Artikel wurden gespeichert.
