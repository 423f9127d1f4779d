error_in_field = { $field }: { $problem }
error_field =
    { $field ->
        [name] Name
        [code] Code
        [units] Einheiten
        [load] Ladung
        [run] Planungslauf
        [plan] Plan
        [catalog] Katalog
        [workspace] Arbeitsbereich
        [container] Container
        [articles] Artikel
        [expires_at] Ablauf
        [customer] Kunde
        [booking] Buchung
        [notes] Hinweise
        [number] Nummer
        [seal] Plombe
       *[other] { $field }
    }
error_in_article = „{ $code }“: { $problem }

error_unreachable = Der Server ist nicht erreichbar.
error_no_answer = Der Server konnte nicht antworten ({ $status }).
error_failed = Packweb konnte nicht antworten. Näheres steht im Serverprotokoll.
error_disk_full = Die Festplatte des Servers ist voll, daher lässt sich nichts speichern. Informieren Sie den Betreiber von Packweb und versuchen Sie es dann erneut.
error_no_database = Packweb erreicht seine Datenbank nicht. Versuchen Sie es gleich noch einmal.
error_not_found = Nicht gefunden.
error_too_large = Die Anfrage ist zu groß.
error_larger_than_megabytes = Die Anfrage überschreitet die Grenze von { $most } MB.
error_larger_than_kilobytes = Die Anfrage überschreitet die Grenze von { $most } kB.

error_not_owner = Das darf nur der Inhaber des Arbeitsbereichs.
error_viewer = Als Leser können Sie in diesem Arbeitsbereich nichts ändern. Der Inhaber kann Sie zum Bearbeiter machen.
error_built_in = Vordefiniertes Equipment lässt sich nicht ändern. Legen Sie eine Kopie an.
error_forbidden = Dazu sind Sie nicht berechtigt.
error_stale_page = Diese Seite ist veraltet, oder Cookies sind deaktiviert. Laden Sie die Seite neu.
error_read_only_link = Über diesen Link wird die Verladung nicht erfasst.
error_not_yours =
    { $kind ->
        [load] gehört nicht zu Ihren Ladungen
        [run] gehört nicht zu Ihren Planungsläufen
        [catalog] gehört nicht zu Ihren Katalogen
        [workspace] gehört nicht zu Ihren Arbeitsbereichen
       *[other] gehört Ihnen nicht
    }

error_rate =
    { $what ->
        [runs] Die Grenze von { $most } Planungsläufen pro Minute ist überschritten.
        [files] Die Grenze von { $most } Dateien pro Minute ist überschritten.
        [exports] Die Grenze von { $most } Exporten pro Minute ist überschritten.
        [changes] Die Grenze von { $most } Änderungen pro Minute ist überschritten.
       *[requests] Die Grenze von { $most } Anfragen pro Minute ist überschritten.
    }
error_wait =
    { $seconds ->
        [one] { $reason } Versuchen Sie es in { $seconds } Sekunde erneut.
       *[other] { $reason } Versuchen Sie es in { $seconds } Sekunden erneut.
    }
error_too_many_loads = Ein Arbeitsbereich fasst höchstens { $most } Ladungen. Löschen Sie zuerst einige.
error_too_many_catalogs = Ein Arbeitsbereich fasst höchstens { $most } Kataloge.
error_too_many_containers = Ein Arbeitsbereich fasst höchstens { $most } eigene Container.
error_too_many_links = hat bereits die Höchstzahl von { $most } aktiven Links; widerrufen Sie einen
error_too_many_entries = hat mehr als die zulässigen { $most } Einträge
error_workspace_runs = Dieser Arbeitsbereich hat die Grenze von { $most } gleichzeitigen Planungsläufen erreicht. Halten Sie einen an oder warten Sie, bis einer endet.
error_visitors_runs = Die Grenze von { $most } gleichzeitigen Planungsläufen für Gäste ist erreicht. Melden Sie sich an oder versuchen Sie es später erneut.
error_all_runs = Packweb hat die Grenze von { $most } gleichzeitigen Planungsläufen erreicht. Versuchen Sie es später erneut.
error_time_limit = darf hier höchstens { $most } Sekunden betragen; `packweb pack` erlaubt mehr

error_no_plan = Dieser Planungslauf hat keinen Plan.
error_waiting_for_run = Auf Dateien oder Prüfungen dieser Art wartet bereits die Höchstzahl von { $most } Anfragen.
error_waiting_on_server = Auf diesem Server wartet bereits die Höchstzahl von { $most } Anfragen auf Dateien oder Prüfungen.
error_waited = Andere Arbeiten gingen vor, und die Wartezeit von höchstens { $seconds } s ist abgelaufen. Versuchen Sie es später erneut.
error_work_too_slow = Die Arbeit an diesem Plan dauert länger als die zulässigen { $seconds } s. Rufen Sie die Container einzeln ab, planen Sie die Ladung in Teilen oder nutzen Sie den Befehl `packweb`.
error_work_too_large = Die Arbeit an diesem Plan braucht mehr als die zulässigen { $megabytes } MB Arbeitsspeicher. Rufen Sie die Container einzeln ab, planen Sie die Ladung in Teilen oder nutzen Sie den Befehl `packweb`.

error_run_refused = { $problems }
error_run_problem = { $field }: { $problem }
error_run_fault = Die Planung ist an einem Fehler in Packweb gescheitert. Näheres steht im Serverprotokoll.
error_run_out_of_memory = Der Arbeitsspeicher des Servers reicht für diese Ladung nicht. Planen Sie sie in Teilen.
error_run_too_large = Die Planung brauchte mehr als die zulässigen { $megabytes } MB Arbeitsspeicher. Planen Sie die Ladung in Teilen.
error_run_too_slow = Die Planung hat ihr Zeitlimit um { $seconds } s überschritten und wurde beendet.
error_run_deaths = Beim Planen dieser Ladung ist der Rechenprozess zweimal abgebrochen, daher folgt kein weiterer Versuch. Näheres steht im Serverprotokoll.
error_run_stopped = Der Planungslauf wurde angehalten, bevor ein Plan vorlag.

error_invalid = ist ungültig
error_article_code_taken = ist der Code eines anderen Artikels in diesem Katalog
error_container_id_taken = ist die ID eines anderen Containers; wählen Sie eine andere
error_catalog_units = nicht mehr änderbar, sobald der Katalog Artikel enthält
error_not_in_future = muss in der Zukunft liegen
error_outside_calendar = liegt außerhalb des Kalenders
error_out_of_date = ist veraltet: Die Ladung hat den Stand { NUMBER($revision, useGrouping: 0) }
error_run_without_plan = hat keinen Plan
error_unknown_plan = gehört zu keinem Plan dieser Ladung
error_not_in_this_container = darf für diesen Container höchstens { NUMBER($most, useGrouping: 0) } sein
error_not_one_of = muss einer dieser Werte sein: { $choices }
error_unstorable_text = darf weder ein NUL-Zeichen noch ein halbes Surrogatpaar enthalten
error_not_finite = muss eine endliche Zahl sein

error_unknown_key = Dieser API-Schlüssel ist unbekannt oder wurde widerrufen.
error_read_only_key = Ein API-Schlüssel nur zum Lesen darf das nicht.
error_length_required = Senden Sie die Anfrage mit einem Content-Length-Header.
error_file_in_form = Senden Sie die Datei selbst als Body, kein Formular.
error_request_not_object = die Anfrage muss ein JSON-Objekt sein
error_not_object = muss ein JSON-Objekt sein
error_alternative_not_object = muss ein Objekt sein
error_nested = ist tiefer als { $most } Ebenen verschachtelt
error_unknown_parameter = ist kein bekannter Parameter
error_run_or_job = entweder dies oder ein Job ist erforderlich, aber nicht beides
error_load_required = ist erforderlich, sofern kein Job angegeben ist
error_plan_required_with_job = ist zu einem Job erforderlich
error_plan_required_with_filling = ist zu filled_from erforderlich
error_not_with_plan = darf nicht zusammen mit einem Plan angegeben werden
error_not_with_container = darf nicht zusammen mit einem Container angegeben werden
error_browser_sockets = Dieser Browser hat die Grenze von { $most } offenen Sockets erreicht. Fragen Sie den Planungslauf stattdessen regelmäßig ab.
error_server_sockets = Dieser Server hat die Grenze von { $most } offenen Sockets erreicht. Fragen Sie den Planungslauf stattdessen regelmäßig ab.
