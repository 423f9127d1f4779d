editor_a_part_of_the_page = Une partie de la page n’a pas été reçue.
editor_reload = Actualisez-la pour modifier les plans à la main.
editor_save_and_finish = Enregistrer et terminer
editor_finish_editing = Terminer la modification
editor_move_turn_and_pin = Déplacer, pivoter et épingler des colis à la main (E)
editor_edit = Modifier
editor_earlier_plans_of_this_load = Plans précédents de ce chargement (V)
editor_versions = Versions
editor_keyboard_shortcuts = Raccourcis clavier
editor_shortcuts_tooltip = Raccourcis clavier (?)
editor_let_go_to_put = Relâchez pour le poser ici. Échap annule.
editor_too_little_support_here = Appui insuffisant ici.
editor_no_room_here = Pas de place ici.
editor_let_go_to_take = Relâchez pour le retirer.
editor_would_break = Enfreint une règle ici : { $rules }.
editor_not_checked_yet = Cette modification n’est pas encore contrôlée.
editor_click_a_container_to_edit = Cliquez sur un conteneur pour le modifier.
editor_click_or_drag_a_piece = Cliquez sur un colis ou faites-le glisser.
editor_selected = Sélection : { $pieces }.
editor_editing = Modification
editor_put_one_back = En remettre un
editor_put_back_one = En remettre un
editor_put_back_all = Tout remettre : { $name }
editor_put_back_as_many = En remettre autant que possible
editor_all = Tous
editor_tray = Réserve
editor_drop_pieces_here = Déposez des colis ici.
editor_these_are_loaded_already = Ces colis sont déjà chargés : le prochain plan les conserve et ne place rien derrière eux
editor_pin_up_to_this_step = Épingler jusqu’à cette étape
editor_count_aboard = { $count } à bord
editor_count_pinned =
    { $count ->
        [one] { $count } épinglé
       *[other] { $count } épinglés
    }
editor_removed_the_pins = Épingles retirées.
editor_keeps_aboard =
    { $count ->
        [one] « Calculer » laisse en place { $count } colis épinglé, et charge le reste à la suite de ce qui est à bord.
       *[other] « Calculer » laisse en place { $count } colis épinglés, et charge le reste à la suite de ce qui est à bord.
    }
editor_keeps_pinned =
    { $count ->
        [one] « Calculer » laisse en place { $count } colis épinglé.
       *[other] « Calculer » laisse en place { $count } colis épinglés.
    }
editor_pins_elsewhere = Dans le plan affiché, ils ne sont pas à cette place.
editor_some_pins_elsewhere =
    { $count ->
        [one] Dans le plan affiché, { $count } d’entre eux n’est pas à cette place.
       *[other] Dans le plan affiché, { $count } d’entre eux ne sont pas à cette place.
    }
editor_remove_pins = Retirer les épingles
editor_already_loading = Chargement commencé ?
editor_keep_this_plan_and_add = Garder ce plan et ajouter le reste
editor_new_container = Nouveau : { $name }
editor_this_is_the_only = C’est le seul conteneur permis pour ce chargement. Pour en avoir plus, augmentez « Nombre » dans l’équipement et recalculez.
editor_edit_tools = Outils de modification
editor_undo_edit = Annuler la modification
editor_ctrl_z = Ctrl+Z
editor_redo_edit = Rétablir la modification
editor_ctrl_y = Ctrl+Y
editor_select = Sélection
editor_the_whole_block = Tout le bloc
editor_double_click_or_b = Double clic, ou B
editor_all_of_this_item = Tout cet article
editor_triple_click_or_a = Triple clic, ou A
editor_all_in_this_container = Tout ce conteneur
editor_ctrl_a = Ctrl+A
editor_turn = Pivoter
editor_a_quarter_turn_on_the_spot = Un quart de tour sur place (R)
editor_tip = Basculer
editor_lay_on_another_side = Poser sur une autre face (Maj+R)
editor_take_out = Retirer
editor_to_the_tray_del = Vers la réserve (Suppr)
editor_unpin = Désépingler
editor_pin = Épingler
editor_pinned_pieces_stay_in_place = Les colis épinglés restent en place quand vous recalculez (K)
editor_move_to = Déplacer vers
editor_discard = Abandonner
editor_as_a_new_version = Comme nouvelle version (Ctrl+S)
editor_save = Enregistrer
editor_pins_do_not_convert = Ces positions sont en { $unit } et ne se convertissent pas exactement. Revenez à cette unité pour les épingler.
editor_another_plan_is_on_its_way = Un autre plan est en préparation : celui-ci n’est pas modifiable pour l’instant.
editor_this_is_an_earlier = C’est une ancienne version. Restaurez-la pour la modifier.
editor_done = { $edit }.
editor_discarded_with_pins =
    { $count ->
        [one] Abandon des modifications, et de { $count } épingle que le plan enregistré ne respecte pas
       *[other] Abandon des modifications, et de { $count } épingles que le plan enregistré ne respecte pas
    }
editor_discarded_the_edits = Abandon des modifications
editor_someone_has_made_a_newer = Quelqu’un a fait un plan plus récent. Enregistrez de nouveau pour que le vôtre prévale ; le sien reste dans Versions.
editor_saved_as_a_new = Enregistré comme nouvelle version.
editor_not_saved = Les modifications ne sont pas enregistrées.
editor_not_saved_yet = Les modifications ne sont pas encore enregistrées. Appuyez sur Enregistrer.
editor_your_edits_could_not = Vos modifications n’ont pas pu être enregistrées au préalable.

edit_pinned_pieces_stay_where = Les colis épinglés restent en place. Désépinglez-les d’abord.
edit_no_room = Il n’y a pas de place à cet endroit pour { $pieces }.
edit_moved = Vous avez déplacé { $pieces }
edit_no_further = Impossible de pousser { $pieces } plus loin dans ce sens.
edit_nudged = Vous avez décalé { $pieces }
edit_may_not_turn =
    { $how ->
        [tip] Les règles interdisent de basculer { $pieces }.
       *[turn] Les règles interdisent de faire pivoter { $pieces }.
    }
edit_no_room_to_turn =
    { $how ->
        [tip] Il n’y a pas la place de basculer { $pieces } ici.
       *[turn] Il n’y a pas la place de faire pivoter { $pieces } ici.
    }
edit_turned = Vous avez fait pivoter { $pieces }
edit_tipped = Vous avez basculé { $pieces }
edit_took_out = Vous avez retiré { $pieces }
edit_no_more_containers_of_that_type = Aucun autre conteneur de ce type n’est permis.
edit_no_place = Aucune place libre trouvée pour { $name } dans ce conteneur.
edit_put_back_some = Vous avez remis { $pieces } ; aucune place trouvée pour { $count } de plus
edit_put_back = Vous avez remis { $pieces }
edit_that_is_the_container = Ils sont déjà dans ce conteneur.
edit_place_for_some = Une place libre n’y a été trouvée que pour { $found } colis sur { $count }.
edit_no_place_there = Aucune place libre n’y a été trouvée pour { $pieces }.
edit_moved_to = Vous avez déplacé { $pieces } vers le conteneur { $number }
edit_pinned_with_supports = Vous avez épinglé { $pieces } et { $count } colis en dessous
edit_pinned = Vous avez épinglé { $pieces }
edit_pinned_like_others = { $pinned } comme déjà à bord, de même que les autres colis épinglés
edit_pinned_aboard_and_unpinned = Vous avez épinglé { $pieces } comme déjà à bord, et désépinglé { $count } colis des étapes suivantes
edit_pinned_aboard = Vous avez épinglé { $pieces } comme déjà à bord
edit_nothing_of_this_is_pinned = Rien n’est épinglé dans cette sélection.
edit_unpinned = Vous avez désépinglé { $pieces }
edit_pinned_all_that_is_loaded = Vous avez épinglé tout ce qui est chargé
edit_undone = Annulé : { $edit }
edit_redone = Rétabli : { $edit }

broken_behind_what_is_aboard = Derrière ce qui est à bord
broken_sticks_out = Dépasse
broken_in_the_clearance = Dans le dégagement
broken_too_large_for_the_door = Trop grand pour la porte
broken_would_tip_over = Basculerait
broken_too_heavy_for_the_floor = Trop lourd pour le plancher
broken_floor_only = Toujours au sol
broken_no_way_for_the_forklift = Inaccessible au chariot
broken_needs_a_gap = Écart nécessaire
broken_dangerous_goods_are_blocked = Marchandises dangereuses bloquées
broken_too_heavy_on_top = Trop lourd dessus
broken_too_many_on_top = Trop de couches dessus
broken_bears_too_much = Surchargé
broken_stacked_too_high = Gerbé trop haut
broken_too_little_support = Appui insuffisant
broken_nothing_may_go_on_top = Ne rien poser dessus
broken_on_an_obstacle = Sur un obstacle
broken_out_of_order = Ordre incorrect
broken_overlaps = Chevauchement
broken_only_with_its_own = Même article seulement
broken_out_of_reach = Hors de portée
broken_wrong_way_up = Mauvais sens
broken_hazard_classes_conflict = Classes de danger incompatibles
broken_in_a_sloped_wall = Dans un pan coupé
broken_crushes_the_stack = Écrase la pile
broken_blocked_by_a_later = Bloqué par un arrêt ultérieur
broken_outside_its_zone = Hors de sa zone

versions_planned = Calculé
versions_edited_by_hand = Modifié à la main
versions_filled_up = Complété
versions_planning_failed = Échec du calcul
versions_no_plan = Aucun plan
versions_pieces_in = { $count } colis dans { $equipment }
versions_chosen_alternative = Variante choisie
versions_latest = Dernière
versions_breaks_a_rule = Enfreint une règle
versions_show = Afficher
versions_restore = Restaurer
versions_newer = Plus récentes
versions_older = Plus anciennes
versions_versions = Versions
versions_restoring_one_makes_a_copy = Restaurer une version en crée une copie qui devient la dernière : aucune n’est perdue.
versions_version = Version
versions_links_and_the_list = Les liens et la liste des chargements montrent encore le plan d’avant cette recherche.
versions_someone_has_made_a_newer = Quelqu’un a fait un plan plus récent, que les liens montrent désormais. Choisissez Enregistrer pour que le vôtre prévale, ou Abandonner pour voir le sien.
versions_this_is_an_alternative = C’est une variante. Les liens montrent le plan choisi par un éditeur.
versions_this_is_an_earlier = C’est une ancienne version.
versions_restore_it = La restaurer
versions_back_to_the_latest = Revenir à la dernière
versions_pins_removed =
    { $count ->
        [one] { $count } épingle que ce plan ne respecte pas a été retirée.
       *[other] { $count } épingles que ce plan ne respecte pas ont été retirées.
    }
versions_pins_brought_back =
    { $count ->
        [one] { $count } épingle utilisée pour son calcul a été rétablie.
       *[other] { $count } épingles utilisées pour son calcul ont été rétablies.
    }
versions_someone_has_just_changed = Quelqu’un vient de modifier ce chargement. Vérifiez-le, puis réessayez.
versions_nothing_was_undone = Rien n’a été annulé.
versions_restored_that_version = Version restaurée.
versions_its_cargo_and_equipment = Sa marchandise et son équipement sont revenus avec elle.
versions_chose_another_plan = Un autre plan a été choisi.
versions_that_plan_was_not = Ce plan n’a pas été choisi.

shortcuts_plan = Calculer
shortcuts_paste_a_packing_list = Coller une liste de colisage
shortcuts_edit_by_hand_or_save = Modifier à la main, ou enregistrer et terminer
shortcuts_versions = Versions
shortcuts_this_list = Cette liste
shortcuts_add_a_piece_or_leave = Ajouter un colis, ou l’exclure
shortcuts_next_or_previous_piece = Colis suivant ou précédent
shortcuts_the_whole_block = Tout le bloc
shortcuts_all_of_this_item = Tout cet article
shortcuts_all_in_this_container = Tout ce conteneur
shortcuts_select_nothing_or_cancel = Tout désélectionner, ou annuler un glissement
shortcuts_nudge = Décaler
shortcuts_slide_all_the_way = Pousser en butée, puis passer dessus
shortcuts_drag_without_snapping = Glisser sans magnétisme
shortcuts_turn = Pivoter
shortcuts_tip_over = Basculer
shortcuts_take_out = Retirer
shortcuts_pin_or_unpin = Épingler ou désépingler
shortcuts_undo = Annuler
shortcuts_redo = Rétablir
shortcuts_save_as_a_new = Enregistrer comme nouvelle version
shortcuts_or = ou
shortcuts_keyboard_shortcuts = Raccourcis clavier
shortcuts_letters_work_while_you = Les lettres fonctionnent quand vous n’écrivez pas dans un champ.
shortcuts_shortcuts = Raccourcis
shortcuts_group_planning = Calcul
shortcuts_group_viewing = Affichage
shortcuts_group_selecting = Sélection
shortcuts_group_editing = Modification
shortcuts_turn_the_view_while = Tourner la vue, quand elle est active
shortcuts_zoom_while_the_view = Zoomer, quand la vue est active
shortcuts_step_through_the_loading = Suivre le chargement pas à pas
shortcuts_previous_step = Étape précédente
shortcuts_next_step = Étape suivante
shortcuts_play_or_pause_the_steps = Lecture ou pause des étapes
shortcuts_labels = Libellés
shortcuts_measures = Cotes
shortcuts_cut_plane = Coupe
shortcuts_view_3d = Vue 3D
shortcuts_view_side = Vue de côté
shortcuts_view_top = Vue de dessus
shortcuts_view_door = Vue depuis la porte

key_alt = Alt
key_backspace = Retour arrière
key_click = Clic
key_delete = Suppr
key_drag = Glisser
key_enter = Entrée
key_escape = Échap
key_shift = Maj
key_space = Espace
key_ctrl = Ctrl
