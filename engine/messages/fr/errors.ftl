error_in_field = { $field } : { $problem }
error_field =
    { $field ->
        [name] Nom
        [code] Code
        [units] Unités
        [load] Chargement
        [run] Calcul
        [plan] Plan
        [catalog] Catalogue
        [workspace] Espace de travail
        [container] Conteneur
        [articles] Produits
        [expires_at] Expiration
        [customer] Client
        [booking] Réservation
        [notes] Notes
        [number] Numéro
        [seal] Scellé
       *[other] { $field }
    }
error_in_article = « { $code } » : { $problem }

error_unreachable = Le serveur est injoignable.
error_no_answer = Le serveur n’a pas pu répondre ({ $status }).
error_failed = Packweb n’a pas pu répondre. Les détails sont dans le journal du serveur.
error_disk_full = Le disque du serveur est plein : rien ne peut être enregistré. Prévenez la personne qui gère Packweb, puis réessayez.
error_no_database = Packweb n’accède pas à sa base de données. Réessayez dans un instant.
error_not_found = Introuvable.
error_too_large = La requête est trop volumineuse.
error_larger_than_megabytes = La requête dépasse la limite de { $most } Mo.
error_larger_than_kilobytes = La requête dépasse la limite de { $most } ko.

error_not_owner = Seul le propriétaire de l’espace de travail peut le faire.
error_viewer = En tant que lecteur de cet espace de travail, vous ne pouvez rien modifier. Son propriétaire peut vous nommer éditeur.
error_built_in = Un équipement prédéfini n’est pas modifiable. Faites-en une copie.
error_forbidden = Cette action ne vous est pas permise.
error_stale_page = Cette page est périmée, ou les cookies sont désactivés. Actualisez-la.
error_read_only_link = Ce lien ne permet pas de pointer le chargement.
error_not_yours =
    { $kind ->
        [load] ne fait pas partie de vos chargements
        [run] ne fait pas partie de vos calculs
        [catalog] ne fait pas partie de vos catalogues
        [workspace] ne fait pas partie de vos espaces de travail
       *[other] ne vous appartient pas
    }

error_rate =
    { $what ->
        [runs] La limite de { $most } calculs par minute est dépassée.
        [files] La limite de { $most } fichiers par minute est dépassée.
        [exports] La limite de { $most } exports par minute est dépassée.
        [changes] La limite de { $most } modifications par minute est dépassée.
       *[requests] La limite de { $most } requêtes par minute est dépassée.
    }
error_wait =
    { $seconds ->
        [one] { $reason } Réessayez dans { $seconds } seconde.
       *[other] { $reason } Réessayez dans { $seconds } secondes.
    }
error_too_many_loads = Un espace de travail conserve au plus { $most } chargements. Supprimez-en d’abord.
error_too_many_catalogs = Un espace de travail conserve au plus { $most } catalogues.
error_too_many_containers = Un espace de travail conserve au plus { $most } conteneurs personnalisés.
error_too_many_links = a déjà atteint la limite de { $most } liens actifs ; révoquez-en un
error_too_many_entries = dépasse la limite de { $most } entrées
error_workspace_runs = Cet espace de travail a atteint sa limite de calculs en cours ({ $most }). Arrêtez-en un, ou attendez qu’il se termine.
error_visitors_runs = Les visiteurs ont atteint leur limite de calculs en cours ({ $most }). Connectez-vous, ou réessayez plus tard.
error_all_runs = Packweb a atteint sa limite de calculs en cours ({ $most }). Réessayez plus tard.
error_time_limit = ne doit pas dépasser { $most } secondes ici ; `packweb pack` permet davantage

error_no_plan = Ce calcul n’a pas de plan.
error_waiting_for_run = La limite de { $most } requêtes en attente de fichiers ou de contrôles de ce type est déjà atteinte.
error_waiting_on_server = Ce serveur a atteint sa limite de { $most } requêtes en attente de fichiers ou de contrôles.
error_waited = L’attente derrière d’autres travaux a atteint sa limite de { $seconds } s. Réessayez plus tard.
error_work_too_slow = Le traitement de ce plan dépasse la limite de { $seconds } s. Demandez un conteneur à la fois, calculez le chargement en plusieurs parties, ou utilisez la commande `packweb`.
error_work_too_large = Le traitement de ce plan dépasse la limite de { $megabytes } Mo de mémoire. Demandez un conteneur à la fois, calculez le chargement en plusieurs parties, ou utilisez la commande `packweb`.

error_run_refused = { $problems }
error_run_problem = { $field } : { $problem }
error_run_fault = Le calcul a échoué à cause d’une erreur de Packweb. Les détails sont dans le journal du serveur.
error_run_out_of_memory = Le serveur a manqué de mémoire pour ce chargement. Calculez-le en plusieurs parties.
error_run_too_large = Le calcul a dépassé la limite de { $megabytes } Mo de mémoire. Calculez le chargement en plusieurs parties.
error_run_too_slow = Le calcul a dépassé de { $seconds } s sa durée limite et a été interrompu.
error_run_deaths = Le calcul de ce chargement a arrêté deux fois son processus : il ne sera pas relancé. Les détails sont dans le journal du serveur.
error_run_stopped = Le calcul a été arrêté avant d’avoir trouvé un plan.

error_invalid = n’est pas valide
error_article_code_taken = est le code d’un autre produit de ce catalogue
error_container_id_taken = est l’identifiant d’un autre conteneur ; choisissez-en un autre
error_catalog_units = impossible à modifier dès que le catalogue contient des produits
error_not_in_future = doit être dans le futur
error_outside_calendar = est hors du calendrier
error_out_of_date = n’est plus à jour : le chargement en est à la révision { NUMBER($revision, useGrouping: 0) }
error_run_without_plan = n’a pas de plan
error_unknown_plan = ne correspond à aucun plan de ce chargement
error_not_in_this_container = ne doit pas dépasser { NUMBER($most, useGrouping: 0) } pour ce conteneur
error_not_one_of = doit figurer parmi { $choices }
error_unstorable_text = ne doit contenir ni caractère NUL ni moitié de paire de substitution
error_not_finite = doit être un nombre fini

error_unknown_key = Cette clé d’API est inconnue, ou a été révoquée.
error_read_only_key = Une clé d’API en lecture seule ne le permet pas.
error_length_required = Envoyez la requête avec un en-tête Content-Length.
error_file_in_form = Envoyez le fichier lui-même comme corps de la requête, pas un formulaire.
error_request_not_object = la requête doit être un objet JSON
error_not_object = doit être un objet JSON
error_alternative_not_object = doit être un objet
error_nested = a plus de { $most } niveaux d’imbrication
error_unknown_parameter = n’est pas un paramètre connu
error_run_or_job = il faut ce champ ou une tâche, mais pas les deux
error_load_required = est obligatoire, sauf si une tâche est fournie
error_plan_required_with_job = est obligatoire avec une tâche
error_plan_required_with_filling = est obligatoire avec filled_from
error_not_with_plan = est incompatible avec un plan
error_not_with_container = est incompatible avec un conteneur
error_browser_sockets = Ce navigateur a atteint sa limite de { $most } sockets ouverts. Interrogez plutôt le calcul à intervalles réguliers.
error_server_sockets = Ce serveur a atteint sa limite de { $most } sockets ouverts. Interrogez plutôt le calcul à intervalles réguliers.
