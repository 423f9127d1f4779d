site_language = Sprache
site_sections = Bereiche
site_loads = Ladungen
site_containers = Container
site_catalogs = Kataloge
site_planner = Planer
site_team = Team
site_account = Konto
site_cancel = Abbrechen
site_copy = Kopieren
site_copied = Kopiert

site_refusal_title = Entschuldigung
site_refusal_heading = Das hat nicht geklappt
site_refusal_way_on = Zum Planer
site_refusal_host = Packweb antwortet nicht unter diesem Hostnamen. Tragen Sie ihn in { $setting } ein.
site_refusal_malformed = Die Anfrage ist fehlerhaft oder zu groß.
site_refusal_stale_form = Dieses Formular ist veraltet, oder Cookies sind deaktiviert. Gehen Sie zurück, laden Sie es neu und versuchen Sie es erneut.
site_refusal_too_many = Zu viele Versuche. Warten Sie einige Minuten und versuchen Sie es dann erneut.

site_sign_in = Anmelden
site_sign_in_lead = Was Sie in diesem Browser geplant haben, wird in Ihren Arbeitsbereich übernommen.
site_sign_in_new = Neu hier? <0>Registrieren</0>
site_sign_up = Registrieren
site_sign_up_lead = Behalten Sie Ihre Planungen, öffnen Sie sie auf jedem Gerät und arbeiten Sie mit Kollegen zusammen.
site_sign_up_known = Schon ein Konto? <0>Anmelden</0>
site_sign_up_closed = Die Registrierung ist geschlossen
site_sign_up_closed_lead = Für ein Konto lassen Sie sich von jemandem aus dem Team einladen. Planen können Sie auch ohne Konto.
site_password_help = Mindestens 10 Zeichen und nicht leicht zu erraten.
site_password_forgotten = Passwort vergessen?

site_address = E-Mail-Adresse
site_address_current = Sie melden sich als <0>{ $email }</0> an.
site_address_once_confirmed = Eine neue Adresse gilt, sobald Sie den dorthin gesendeten Link öffnen.
site_address_at_once = Eine neue Adresse gilt sofort.
site_address_unconfirmed = { $email } ist noch nicht bestätigt.
site_address_link_sent = Ein Link zur Bestätigung von { $email } ist unterwegs.
site_address_send_again = Link erneut senden
site_address_keep = Alte Adresse behalten
site_address_change = Adresse ändern
site_address_taken = Diese Adresse gehört zu einem anderen Konto.

site_account_signing_in = Anmeldung
site_account_signed_in = Sie sind als <0>{ $email }</0> angemeldet.
site_account_password = Passwort ändern
site_account_address = E-Mail-Adresse ändern
site_account_admin = Verwaltung
site_account_sign_out = Abmelden
site_keys = API-Schlüssel
site_keys_lead = Mit einem Schlüssel darf ein Programm, was Sie im Arbeitsbereich <0>{ $workspace }</0> dürfen. <1>API ansehen</1>
site_key_new = Der neue Schlüssel
site_key_copy_now = Kopieren Sie den Schlüssel jetzt. Er wird nicht noch einmal angezeigt.
site_key_is_read_only = nur lesen
site_key_last_used = zuletzt verwendet am { DATE($date) }
site_key_never_used = nie verwendet
site_key_revoke = Widerrufen
site_key_revoke_named = { $name } widerrufen
site_key_revoked = Der Schlüssel „{ $name }“ ist widerrufen.
site_key_name = Name des neuen Schlüssels
site_key_read_only = Darf nur lesen
site_key_make = Schlüssel erstellen
site_key_limit = Sie haben die Höchstzahl von { $count } Schlüsseln. Widerrufen Sie zuerst einen.
site_data = Ihre Daten
site_data_lead = Der Export enthält Ihr Konto und alle Ladungen, Pläne, Container und Kataloge Ihres eigenen Arbeitsbereichs als JSON.
site_data_export = Alle Daten exportieren
site_data_delete = Konto löschen…

site_delete_title = Konto löschen
site_delete_heading = Ihr Konto löschen?
site_delete_loads =
    { $count ->
        [one] Damit wird Ihr Arbeitsbereich endgültig gelöscht: { $count } Ladung mit allen Plänen und Links, Ihre Container und Ihre Kataloge.
       *[other] Damit wird Ihr Arbeitsbereich endgültig gelöscht: { $count } Ladungen mit allen Plänen und Links, Ihre Container und Ihre Kataloge.
    }
site_delete_colleagues =
    { $count ->
        [one] Auch { $count } Teammitglied verliert sie.
       *[other] Auch { $count } Teammitglieder verlieren sie.
    }
site_delete_elsewhere = Was Sie in Arbeitsbereichen anderer erstellt haben, bleibt dort.
site_delete_export = Vorher alle Daten exportieren
site_delete_confirm = Geben Sie zur Bestätigung Ihre E-Mail-Adresse ein
site_delete_wrong_address = Das ist nicht die Adresse dieses Kontos.
site_delete_button = Mein Konto löschen
site_delete_keep = Mein Konto behalten
site_delete_done = Ihr Konto und alles in seinem Arbeitsbereich wurden gelöscht.

site_team_people = Personen in diesem Arbeitsbereich
site_team_people_named = Personen in { $workspace }
site_team_roles = Bearbeiter ändern und teilen Ladungen, Container und Kataloge. Leser sehen alles, auch Preise, und ändern nichts.
site_role_label = Rolle
site_role =
    { $role ->
        [owner] Inhaber
        [editor] Bearbeiter
       *[viewer] Leser
    }
site_make_editor = Zum Bearbeiter machen
site_make_editor_named = Zum Bearbeiter machen: { $email }
site_make_viewer = Zum Leser machen
site_make_viewer_named = Zum Leser machen: { $email }
site_team_remove = Entfernen…
site_team_remove_named = { $email } entfernen
site_team_leave = Verlassen…
site_team_name = Name
site_team_name_label = Name dieses Arbeitsbereichs
site_team_name_save = Speichern
site_team_name_saved = Der Name ist gespeichert.
site_team_others = Ihre anderen Arbeitsbereiche
site_team_switch = Wechseln
site_team_switch_named = Zu { $workspace } wechseln

site_invite = Einladen
site_invite_address = E-Mail-Adresse der Person
site_invite_is_member = Diese Person gehört schon zum Arbeitsbereich.
site_invite_limit = Ein Arbeitsbereich hat höchstens { $count } Mitglieder und Einladungen.
site_invite_link = Einladungslink
site_invite_mailed = { $email } ist eingeladen. Kommt keine E-Mail an, geben Sie diesen Link selbst weiter. Er gilt nur einmal.
site_invite_not_mailed = Die E-Mail ließ sich nicht senden. Geben Sie diesen Link selbst weiter. Er gilt nur einmal.
site_invited_as =
    { $role ->
        [editor] Als Bearbeiter eingeladen
       *[viewer] Als Leser eingeladen
    }
site_invited_expired = abgelaufen
site_invited_until = bis { DATE($date) }
site_invited_withdraw = Zurückziehen
site_invited_withdraw_named = Einladung an { $email } zurückziehen

site_invitation = Einladung
site_invitation_gone = Diese Einladung gilt nicht mehr
site_invitation_gone_lead = Sie wurde verwendet oder zurückgezogen, oder sie ist abgelaufen. Bitten Sie um eine neue.
site_invitation_joined = Schon beigetreten? <0>Zu Ihren Arbeitsbereichen</0>
site_invitation_join = Einem Arbeitsbereich beitreten
site_invitation_join_named = { $workspace } beitreten
site_invitation_lead =
    { $role ->
        [editor] { $owner } lädt { $email } ein, die Ladungen, Container und Kataloge des Arbeitsbereichs anzusehen und zu ändern.
       *[viewer] { $owner } lädt { $email } ein, die Ladungen, Container und Kataloge des Arbeitsbereichs anzusehen.
    }
site_invitation_own = Das ist Ihr eigener Arbeitsbereich. Geben Sie den Link an die eingeladene Person weiter.
site_invitation_is_member = Sie gehören schon zu diesem Arbeitsbereich und behalten Ihre Rolle.
site_invitation_open = Arbeitsbereich öffnen
site_invitation_join_as = Als { $email } beitreten
site_invitation_sign_up = Registrieren und beitreten

site_leave_title = Arbeitsbereich verlassen
site_leave_heading = Diesen Arbeitsbereich verlassen?
site_leave_lead = Sie verlieren sofort den Zugriff auf die Ladungen, Container und Kataloge von <0>{ $workspace }</0>. Zurück kommen Sie nur mit einer neuen Einladung.
site_leave_stays = Was Sie erstellt haben, bleibt im Arbeitsbereich, und geteilte Links bleiben gültig.
site_leave_keys =
    { $count ->
        [one] Ihr API-Schlüssel dafür wird widerrufen.
       *[other] Ihre { $count } API-Schlüssel dafür werden widerrufen.
    }
site_leave_button = Verlassen
site_remove_title = Teammitglied entfernen
site_remove_heading = Dieses Teammitglied entfernen?
site_remove_lead = <0>{ $email }</0> verliert sofort den Zugriff auf die Ladungen, Container und Kataloge des Arbeitsbereichs. Eine Rückkehr ist nur mit einer neuen Einladung möglich.
site_remove_stays = Was die Person erstellt hat, bleibt im Arbeitsbereich, und geteilte Links bleiben gültig.
site_remove_keys =
    { $count ->
        [one] Der API-Schlüssel der Person dafür wird widerrufen.
       *[other] Die { $count } API-Schlüssel der Person dafür werden widerrufen.
    }
site_remove_button = Entfernen
site_remove_done = { $email } gehört nicht mehr zu „{ $workspace }“.

site_mail_greeting = Guten Tag,
site_mail_signature = Packweb auf { $domain }
site_mail_invitation_subject = Einladung zur Ladungsplanung in Packweb
site_mail_invitation =
    { $role ->
        [editor] { $owner } lädt Sie als Bearbeiter in einen Arbeitsbereich des Ladungsplaners Packweb ein.
       *[viewer] { $owner } lädt Sie als Leser in einen Arbeitsbereich des Ladungsplaners Packweb ein.
    }
site_mail_invitation_link = Dieser Link gilt einmalig, bis zum { DATE($date, style: "long") }:
