library_loads_kept_here = Ces chargements ne sont conservés que pour ce navigateur.
library_catalogs_kept_here = Ces catalogues ne sont conservés que pour ce navigateur.
library_sign_up = <0>Inscrivez-vous</0> pour les retrouver sur tous vos appareils et travailler avec des collègues.
library_pages = Pages
library_page_range = { $from }–{ $to } sur { $count }
library_previous = Précédent
library_next = Suivant
library_untitled_load = Chargement sans titre
library_you_have_been_signed = Vous n’êtes plus connecté.
library_this_browsers_session_has = La session de ce navigateur a pris fin.
library_this_load_was_deleted = Ce chargement a été supprimé.
library_you_are_no_longer = Vous ne faites plus partie de cet espace de travail.
library_you_are_now_a_viewer = Vous êtes désormais lecteur de cet espace de travail.
library_changed_by = { $who } a modifié ce chargement.
library_changed_by_someone = Quelqu’un a modifié ce chargement.
library_articles_added =
    { $count ->
        [one] { $count } produit ajouté
       *[other] { $count } produits ajoutés
    }
library_articles_added_and_replaced =
    { $count ->
        [one] { $count } produit ajouté
       *[other] { $count } produits ajoutés
    } et { $replaced ->
        [one] { $replaced } remplacé
       *[other] { $replaced } remplacés
    }
library_articles_replaced =
    { $count ->
        [one] { $count } produit remplacé
       *[other] { $count } produits remplacés
    }
library_not_secured = non arrimé
library_no_securing = arrimage non calculé
library_quote = cotation, ne pas charger
library_not_planned_yet = Pas encore calculé
library_nothing_is_loaded = Rien n’est chargé
library_nothing_fits = Rien ne tient
library_breaks_a_rule = Enfreint une règle
library_some_fit =
    { $count ->
        [one] { $count } colis sur { $total } tient
       *[other] { $count } colis sur { $total } tiennent
    }
library_all_fit =
    { $count ->
        [1] Le colis tient
       *[other] Les { $count } colis tiennent
    }

loads_saved = Enregistrés
loads_deleted = Supprimés
loads_new_load = Nouveau chargement
loads_no_match = Aucun chargement ne correspond à « { $search } »
loads_try_fewer_or_shorter = Essayez moins de mots, ou des mots plus courts.
loads_no_deleted_loads = Aucun chargement supprimé
loads_a_load_that_you = Un chargement supprimé peut être restauré ici pendant 30 jours.
loads_each_load_is_saved = Chaque chargement s’enregistre ici au fil de la saisie, avec son plan. Partez d’une liste de colisage ou d’un exemple.
loads_no_loads_yet = Pas encore de chargement
loads_your_colleagues_loads_will = Les chargements de vos collègues apparaîtront ici.
loads_was_renamed = Renommé en « { $name } ».
loads_was_copied = « { $name } » a été copié.
loads_was_restored = « { $name } » a été restauré.
loads_was_deleted = « { $name } » a été supprimé.
loads_loads = Chargements
loads_search_loads = Chercher un chargement
loads_which_loads = Chargements à afficher
loads_the_load_has_changed = Le chargement a changé depuis son calcul
loads_out_of_date = Périmé
loads_edited_by_hand = Modifié à la main
loads_shared = Partagé
loads_restore_named = Restaurer { $name }
loads_restore = Restaurer
loads_actions_for = Actions pour { $name }
loads_rename = Renommer
loads_copy = Copier
loads_delete = Supprimer
loads_new_name = Nouveau nom
loads_left_work = Vos modifications du { $time } sur « { $name } » n’ont peut-être pas été enregistrées.
loads_open_them = Les ouvrir
loads_discard_them = Les abandonner

containers_containers = Conteneurs
containers_your_own = Les vôtres
containers_none_yet_copy_a_built = Aucun pour l’instant. Copiez et modifiez un conteneur prédéfini, ou créez-en un.
containers_pick_a_container = Choisissez un conteneur
containers_its_measures_limits_and_picture = Ses dimensions, ses limites et son image s’affichent ici.
containers_back_to_the_list = Retour à la liste
containers_new_container = Nouveau conteneur
containers_built_in = Prédéfini
containers_delete = Supprimer
containers_copy_to_change = Copier pour modifier
containers_copy = Copier
containers_save = Enregistrer
containers_description = Description
containers_the_equipment_that_the_planner = Les équipements que propose le planificateur : conteneurs, camions, utilitaires et palettes.
containers_not_saved = Les modifications de « { $name } » n’ont pas été enregistrées.
containers_new_not_saved = Les modifications du nouveau conteneur n’ont pas été enregistrées.
containers_name_of_copy = { $name }, copie
containers_code_taken = appartient à un autre conteneur
containers_the_planner_offers_it_under = Le planificateur le propose sous Équipement.
containers_it_also_has_the_changes = Il intègre aussi les modifications faites entre-temps par un collègue.
containers_was_saved = « { $name } » a été enregistré.
containers_a_colleague_has_deleted = Un collègue a supprimé ce conteneur. Appuyez de nouveau sur Enregistrer pour garder le vôtre comme nouveau conteneur.
containers_problem = { $place } : { $problem }.
containers_was_deleted = « { $name } » a été supprimé.

catalogs_keep_your_articles_measures = Conservez ici les dimensions, poids et règles de vos produits. Dans un chargement, un code et une quantité suffisent alors.
catalogs_numbered_name = Produits { $number }
catalogs_articles = Produits
catalogs_new_catalog = Nouveau catalogue
catalogs_catalogs = Catalogues
catalogs_no_catalogs_yet = Pas encore de catalogue

catalog_cancel = Annuler
catalog_delete_the_catalog = Supprimer le catalogue
catalog_ask_to_delete = Supprimer « { $name } » ?
catalog_goes_for_good =
    { $count ->
        [one] Il sera supprimé définitivement, avec { $count } produit. Les chargements gardent la marchandise qui en provient.
       *[other] Il sera supprimé définitivement, avec ses { $count } produits. Les chargements gardent la marchandise qui en provient.
    }
catalog_export_first = <0>Exportez-le vers Excel</0> d’abord : vous pourrez le réimporter.
catalog_more = Plus
catalog_export_to_excel = Exporter vers Excel
catalog_all_articles_it_imports = Tous les produits ; se réimporte tel quel
catalog_export_as_csv = Exporter en CSV
catalog_rename = Renommer
catalog_delete = Supprimer
catalog_no_match = Aucun produit ne correspond à « { $search } »
catalog_codes_and_names_are_searched = La recherche porte sur les codes et les noms.
catalog_no_articles_yet = Pas encore de produit
catalog_an_editor_of_this_workspace = Un éditeur de cet espace de travail peut en ajouter.
catalog_an_excel_opendocument_or_csv = Un fichier Excel, OpenDocument ou CSV avec un code et trois dimensions par ligne. Ou collez des lignes, ou remplissez la ligne ci-dessus.
catalog_drop_your_article_list = Déposez ici votre liste de produits
catalog_choose_a_file = Choisir un fichier
catalog_not_saved = Non enregistré.
catalog_rows_with_a_red = Les lignes qui ont une cellule rouge ne sont pas encore enregistrées.
catalog_a_row_is_saved = Une ligne est enregistrée dès qu’elle a un code et ses dimensions.
catalog_saved = Enregistré
catalog_saving = Enregistrement…
catalog_catalogs = Catalogues
catalog_name_of_this_catalog = Nom de ce catalogue
catalog_search_articles = Chercher un produit
catalog_import = Importer
catalog_new_article = Nouveau produit
catalog_articles = Produits
catalog_it_comes_back_once = Il reviendra une fois sa ligne corrigée.
catalog_your_edit_has_brought = Votre modification l’a rétabli.
catalog_colleague_deleted = Un collègue avait supprimé « { $code } ».
catalog_further_article = Un produit de plus { $problem }.
catalog_this_catalog_was_deleted = Ce catalogue a été supprimé.
catalog_importing = Import des produits… { $done } sur { $count }.
catalog_imported = { $stored }.
catalog_the_import_broke_off = L’import s’est interrompu.
catalog_that_catalog_was_deleted = Ce catalogue a été supprimé, ou appartient à quelqu’un d’autre.
catalog_first_stored = Les { $count } premiers produits ont été enregistrés.
