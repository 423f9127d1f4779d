caution_do_not_load_as_shown = Ne chargez pas ainsi.
caution_this_plan_was_edited = Ce plan a été modifié à la main et enfreint une règle.
caution_a_quote_not_for_loading = Simple cotation : ne pas charger.
caution_it_leaves_out_the_rules = Elle ignore les règles du quai et du trajet.
caution_not_secured = Non arrimé.
caution_some_cargo_cannot_be_held = Une partie de la marchandise ne peut pas être maintenue ainsi. Renseignez-vous avant de charger.
caution_out_of_date = Plan périmé.
caution_the_load_has_changed = Le chargement a changé depuis ce plan. Renseignez-vous avant de charger.
caution_this_is_a_new = C’est un nouveau plan.
caution_check_it_against_anything = Comparez-le à tout ce qui est déjà chargé.

shared_metric = Métrique
shared_imperial = Impérial
shared_loading_sheet = Fiche de chargement
shared_dock_mode = Mode quai
shared_settings = Réglages
shared_units = Unités
shared_look_again = Actualiser
shared_answer = Résultat
shared_edited_on = Modifié à la main le { $time }.
shared_planned_on = Calculé le { $time }.
shared_works_until = Ce lien est valable jusqu’au { $time }.
shared_plan = Plan
shared_it_has_expired_or_was = Il a expiré ou a été révoqué, ou son adresse est incomplète. Demandez-en un nouveau à la personne qui l’a envoyé.
shared_this_link_no_longer = Ce lien ne fonctionne plus
shared_the_load_could_not = Impossible d’ouvrir le chargement
shared_no_plan_yet = Pas encore de plan
shared_this_link_will_show = Ce lien montrera le plan dès qu’il y en aura un.
shared_loading_steps = Étapes de chargement
shared_the_plan_has_changed = Le plan a changé.

dock_from_the_door = Vu de la porte
dock_from_the_rear = Vu de l’arrière
dock_from_above_front_at_the_top = Vu de dessus, avant en haut
dock_blocks =
    { $count ->
        [one] { $count } bloc
       *[other] { $count } blocs
    }
dock_already_aboard = Déjà à bord
dock_step_picture = { $step }, avec ses blocs numérotés
dock_where_this_step_stands = Position de cette étape dans le chargement
dock_front = Avant
dock_not_loaded = Non chargé
dock_more_items =
    { $count ->
        [one] et { $count } autre article
       *[other] et { $count } autres articles
    }
dock_container_loaded_but = Le conteneur { $number } est chargé ; il reste { $count } colis à quai
dock_container_loaded = Le conteneur { $number } est chargé
dock_loaded_but = Chargé ; il reste { $count } colis à quai
dock_complete = Le chargement est terminé
dock_for_driver = Pour le conducteur, après l’arrêt { $stop }
dock_before_you_start = Avant de commencer
dock_have_ready_for_securing = À préparer pour l’arrimage
dock_container = Conteneur
dock_step = Étape
dock_step_of = Étape { $number } sur { $count }
dock_loaded = Chargé
dock_title = { $name } : mode quai
dock_leave_dock_mode = Quitter le mode quai
dock_back = Retour
dock_finish = Terminer
dock_next_container = Conteneur suivant
dock_next = Suivant
