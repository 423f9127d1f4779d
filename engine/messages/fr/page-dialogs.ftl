dialog_close = Fermer
dialog_done = Terminé

to_catalog_articles = Produits
to_catalog_stored = { $stored } dans « { $name } ».
to_catalog_type_a_code_as_a_rows = Saisissez un code comme nom d’une ligne pour la remplir.
to_catalog_add =
    { $count ->
        [one] Ajouter { $count } produit
       *[other] Ajouter { $count } produits
    }
to_catalog_measures_weight_colour_and_handling = Dimensions, poids, couleur et règles de manutention sont conservés. Un produit de même code est remplacé.
to_catalog_add_to_a_catalog = Ajouter à un catalogue
to_catalog_catalog = Catalogue
to_catalog_a_new_catalog = Un nouveau catalogue
to_catalog_its_name = Son nom
to_catalog_codes = Codes
to_catalog_a_row_without_a_code = Une ligne sans code est exclue.
to_catalog_replaces = Remplace { $name }, { $size }
to_catalog_code_of = Code de { $name }
to_catalog_more_rows =
    { $count ->
        [one] Et { $count } autre ligne, codée de la même façon.
       *[other] Et { $count } autres lignes, codées de la même façon.
    }

conflict_take_theirs = Prendre l’autre version
conflict_go_on_with_their = Continuer avec l’autre version. Une copie de la vôtre est conservée.
conflict_keep_mine = Garder la mienne
conflict_go_on_with_your = Continuer avec votre version. Une copie de l’autre est conservée.
conflict_save_mine_as_a_copy = Enregistrer la mienne en copie
conflict_go_on_in_a_new = Continuer dans un nouveau chargement, et laisser celui-ci à l’autre personne.
conflict_saved_by = { $who } l’a enregistré le { $time }, pendant que vous le modifiiez.
conflict_saved_by_someone = Quelqu’un l’a enregistré le { $time }, pendant que vous le modifiiez.
conflict_this_load_has_two = Ce chargement a deux versions
conflict_extents = L’autre compte { $theirs }. La vôtre compte { $yours }, et n’est pas encore enregistrée.

unsaved_decide_later = Décider plus tard
lost_access_sign_in = Se connecter
lost_access_you_come_back_to_this_load = Vous retrouverez ce chargement, avec vos modifications.
lost_access_restore_the_load = Restaurer le chargement
lost_access_it_comes_back_with_its_plans = Il revient avec ses plans, ses liens et vos modifications.
lost_access_save_as_a_new = Enregistrer comme nouveau chargement
lost_access_go_on_in_a_copy = Continuer dans une copie du contenu de cette page.
lost_access_save_in_my_own = Enregistrer dans mon espace de travail
lost_access_discard_my_edits = Abandonner mes modifications
lost_access_show_the_load_as_it_is_stored = Afficher le chargement tel qu’il est enregistré.
lost_access_the_stored_load_is_as_you = Le chargement reste tel que vous l’avez enregistré la dernière fois.
lost_access_without_an_account_that_session = Sans compte, cette session était le seul accès au chargement enregistré.
lost_access_it_stays_under_loads = Il reste 30 jours dans Chargements, Supprimés.
lost_access_the_stored_load_stays = Le chargement enregistré reste à cette équipe.
lost_access_its_owner_can_make = Son propriétaire peut vous nommer de nouveau éditeur.
lost_access_your_latest_edits_are_not = Vos dernières modifications ne sont pas enregistrées. Ce navigateur les conserve 30 jours.

container_rules_saved = « { $name } » est enregistré dans Conteneurs.
container_rules_every_load_can_now = Tous les chargements peuvent désormais l’utiliser.
container_rules_reset_to_standard = Rétablir le standard
container_rules_save_as_my_own = Ajouter aux miens
container_rules_limits_for_this_load = Limites pour ce chargement

picker_search_equipment = Rechercher un équipement
picker_search_such_as_40 = Rechercher : 40 flat rack, reefer, LD3…
picker_no_match = Aucun résultat pour « { $query } ». En sur-mesure, toutes les dimensions sont possibles.
picker_custom_size = Sur mesure
picker_choose_equipment = Choisir l’équipement
picker_tick_what_you_can = Cochez ce que vous pouvez réserver. Le plan prend le moins de conteneurs possible ou, avec des prix, la combinaison la moins chère. Un équipement ouvert ne reçoit que ce qu’aucun type fermé n’accepte.
picker_equipment_types = Types d’équipement
picker_custom_sizes = Sur mesure

item_rules_on_pallets = Sur palettes
item_rules_pallet_sizes_and_limits = Dimensions et limites des palettes
item_rules_choose_a_pallet = Choisir une palette
item_rules_duplicate_row = Dupliquer la ligne
item_rules_remove_row = Supprimer la ligne
item_rules_about = Règles pour chaque colis de la ligne { $row }

load_rules_keep_apart = Séparer
load_rules_ticked_goods_classes_never = Les classes de marchandise cochées ne partagent jamais un conteneur.
load_rules_give_two_rows_different = Donnez des classes différentes à deux lignes, dans leurs règles, pour les choisir ici.
load_rules_first_classes = Les { $count } premières classes sont proposées.
load_rules_the_load_is_secured = Le chargement est arrimé pour ce trajet. Un trajet maritime comprend la route jusqu’au port.
load_rules_no_securing = Sans arrimage
load_rules_mix_freely = Mélanger librement
load_rules_the_trip = Le trajet
load_rules_securing_balance_stack_strength = Arrimage, centrage, résistance au gerbage, portée et place du chariot, là où ce chargement n’en a pas
load_rules_add_the_recommended_rules = Ajouter les règles conseillées
load_rules_load_rules = Règles de chargement
load_rules_these_hold_for_all = Elles valent pour toute la marchandise de ce chargement

share_never = Jamais
share_after_a_day = Après un jour
share_after_a_week = Après une semaine
share_after_30_days = Après 30 jours
share_after_90_days = Après 90 jours
share_link = Lien
share_copied = Copié
share_copy = Copier
share_expires_at = Expire le { $time }
share_never_expires = N’expire jamais
share_shows_costs = Affiche les coûts
share_open = Ouvrir
share_revoke = Révoquer
share_a_link_was_revoked = Un lien a été révoqué.
share_expired_at = Un lien a expiré le { $time }.
share_expires = Expiration
share_show_costs = Afficher les coûts
share_make_a_link = Créer un lien
share_the_link_shows_the_latest = Le lien montre le dernier plan, pas l’ancienne version affichée ici.
share_the_link_shows_the_chosen = Le lien montre le plan choisi, pas la variante affichée ici.
share_the_link_shows_the_new = Le lien montrera le nouveau plan à la fin de la recherche.
share_this_load_has_no = Ce chargement n’a pas encore de plan. Le lien en montrera un dès qu’il sera calculé.
share_the_last_search_ended = La dernière recherche n’a donné aucun plan. Le lien montre le plan précédent, s’il y en a un.
share_the_plan_breaks_a_rule = Le plan enfreint une règle, et le lien le signale.
share_the_plan_is_out = Le plan est périmé, et le lien le signale jusqu’au prochain calcul.
share_loopback = <0>Ce lien ne s’ouvre que sur cet ordinateur,</0> pas sur un téléphone. Pour le partager sur votre réseau, lancez Packweb avec <1>{ $command }</1>, puis ouvrez-le à l’adresse qu’il affiche pour les collègues. D’ici là, envoyez la fiche de chargement.
share_anyone_with_the_link = Toute personne qui a le lien voit le dernier plan, ses étapes de chargement et sa fiche. Elle n’a pas besoin de compte et ne peut pas modifier le plan.
share_share_this_load = Partager ce chargement
share_an_editor_of_this_workspace = Un éditeur de cet espace de travail peut créer et révoquer des liens.
share_links = Liens
share_no_link_to_this_load = Aucun lien vers ce chargement n’est actif.
