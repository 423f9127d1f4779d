link_record_loading = Permettre au manutentionnaire de pointer les étapes et de saisir les numéros de conteneur et de scellé
link_show_papers = Afficher les détails et les documents du chargement
link_records_loading = Permet de pointer
link_shows_papers = Affiche les documents
link_its_language = Langue de ce lien
link_language = Langue
link_readers_language = Automatique
link_withheld = Ce lien permet de pointer les étapes : seul un éditeur voit donc son adresse.

link_details = Détails
link_customer = Client
link_booking = N° de réservation
link_shipper = Chargeur
link_notes = Notes
link_order = Commande { $order }

recording_tick = Chargé
recording_ticked = Étape pointée
recording_undo = Annuler
recording_step_ticked = ✓ { $step }
recording_steps_open =
    { $count ->
        [one] { $count } étape n’est pas pointée
       *[other] { $count } étapes ne sont pas pointées
    }
recording_go_to_step = Aller à l’étape { $number }
recording_other_container_open = Le conteneur { $number } n’est pas entièrement pointé.
recording_number = N° de conteneur
recording_seal = N° de scellé
recording_enter_number = Saisir le n° de conteneur
recording_save = Enregistrer
recording_number_problem = Non enregistré. Le numéro { $problem }.
recording_mark_refused = « { $value } » n’a pas été enregistré pour le conteneur { $container }.
recording_ticks_refused =
    { $count ->
        [one] { $count } pointage n’a pas été enregistré. Dites à l’auteur du plan où vous en êtes.
       *[other] { $count } pointages n’ont pas été enregistrés. Dites à l’auteur du plan où vous en êtes.
    }
recording_dismiss = Fermer
recording_never_sent =
    { $count ->
        [one] { $count } modification faite sur ce téléphone n’a jamais été envoyée. Dites à l’auteur du plan où vous en êtes.
       *[other] { $count } modifications faites sur ce téléphone n’ont jamais été envoyées. Dites à l’auteur du plan où vous en êtes.
    }
recording_plan_changed = Arrêtez : le plan a changé.
recording_plan_on_its_way = Le nouveau s’ouvrira dès sa réception.
recording_earlier = Les pointages de l’ancien plan ne comptent pas.
recording_earlier_advice =
    { $count ->
        [one] { $count } colis a été pointé (conteneur { $containers }). Comparez-le à ce plan.
       *[other] { $count } colis ont été pointés (conteneur { $containers }). Comparez-les à ce plan.
    }

recording_connection = Connexion
recording_no_connection = Pas de connexion.
recording_waiting =
    { $count ->
        [one] { $count } modification à envoyer.
       *[other] { $count } modifications à envoyer.
    }
recording_keep_open = Gardez cette page ouverte.
recording_sending = Envoi…
recording_saved = Tout est enregistré.
recording_plan_may_change = Le plan a peut-être changé.
offline_fetching = Réception des étapes…
offline_ready = Fonctionne sans réseau.
offline_ready_for =
    { $count ->
        [one] { $count } conteneur disponible sans réseau.
       *[other] Les { $count } prochains conteneurs sont disponibles sans réseau.
    }
offline_no_reload = N’actualisez pas la page.

progress_title = À quai
progress_none = Le quai n’a encore rien pointé
progress_so_far = Chargement en cours : { $loaded } colis sur { $count }
progress_complete = Tout est chargé
progress_steps =
    { $done ->
        [one] { $done } étape sur { $count }
       *[other] { $done } étapes sur { $count }
    }
progress_seal = scellé { $seal }
progress_last_heard = Dernière modification : { $time }
progress_earlier =
    { $count ->
        [one] { $count } colis (conteneur { $containers }) a été pointé d’après un ancien plan et ne compte pas. Demandez au quai ce qui est à bord.
       *[other] { $count } colis (conteneur { $containers }) ont été pointés d’après un ancien plan et ne comptent pas. Demandez au quai ce qui est à bord.
    }
progress_badge = Chargé à { $percent }
progress_badge_replanned = Recalculé en cours de chargement

replan_title = Ce chargement est en cours à quai
replan_so_far = Le quai a pointé { $loaded } colis sur { $count }.
replan_consequence = Un conteneur qui change perd ses pointages. Le manutentionnaire est prévenu, mais un téléphone sans réseau continue d’afficher l’ancien plan.
replan_advice = Parlez d’abord au quai. Pour tenir compte de ce qui est à bord, avancez pas à pas jusque-là et choisissez « Épingler jusqu’à cette étape ».
replan_advice_orders = Parlez d’abord au quai. Une commande emballée comme avant garde ses pointages.
replan_go_on = Changer le plan
replan_keep = Garder le plan
replan_kept = Le quai garde le plan d’après lequel il charge.
