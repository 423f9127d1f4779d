opening_packweb = Ouverture de Packweb…
opening_needs_javascript = JavaScript est nécessaire.
opening_description = Calculez le plan de chargement de vos conteneurs et camions.
opening_try_again = Réessayer
opening_that_load_was_deleted = Ce chargement a été supprimé, ou vous n’y avez pas accès.
opening_this_is_a_new = En voici un nouveau.
opening_your_unsaved_edits_are_kept = Vos modifications non enregistrées sont conservées dans ce navigateur et reviendront avec lui.
opening_sign_in = Se connecter
opening_that_load_was_deleted_or_you = Ce chargement a été supprimé, ou vous devez vous connecter pour le voir.

menu_loads = Chargements
menu_containers = Conteneurs
menu_catalogs = Catalogues
menu_start_a_new_load = Commencer un nouveau chargement
menu_sections = Rubriques
menu_role =
    { $role ->
        [owner] propriétaire
        [editor] éditeur
       *[viewer] lecteur
    }
menu_account_and_api_keys = Compte et clés d’API
menu_team_and_workspaces = Équipe et espaces de travail
menu_team = Équipe
menu_sign_out = Se déconnecter
menu_sign_up = S’inscrire
menu_keeps_what_you_have = Retrouvez votre travail sur tous vos appareils
menu_sign_in = Se connecter
menu_viewer_in = Vous êtes lecteur dans { $name }
menu_view_only = Lecture seule
menu_menu = Menu
theme_system = Système
theme_light = Clair
theme_dark = Sombre
theme_theme = Thème

top_bar_choose_what_to_do = Choisir la suite
top_bar_choose_a_version = Choisir une version
top_bar_not_saved = Non enregistré.
top_bar_not_saved_the_server = Non enregistré. Le serveur est injoignable.
top_bar_the_server_cannot_be_reached = Le serveur est injoignable. D’autres ont pu modifier ce chargement depuis.
top_bar_without_an_account_your = Sans compte, vos chargements ne sont conservés que pour ce navigateur
top_bar_sign_up_to_keep = S’inscrire pour garder
top_bar_saved = Enregistré
top_bar_saving = Enregistrement…
top_bar_plan_edits_unsaved = Plan non enregistré
top_bar_new = Nouveau
top_bar_empty_load = Chargement vide
top_bar_start_from_your_own = Partir de votre marchandise
top_bar_examples = Exemples
top_bar_add_cargo_first = Ajoutez d’abord de la marchandise.
top_bar_share_hint = Un lien pour le quai ou un client
top_bar_share = Partager
top_bar_links = Liens
top_bar_name_of_this_load = Nom de ce chargement

export_language = Langue de la fiche
export_sheet_for_container = Fiche de chargement du conteneur { $number }
export_sheet_for_container_about = PDF au format { $paper }, pour celui qui est affiché
export_sheet_on_paper = Fiche de chargement au format { $paper }
export_sheet_on_paper_about = PDF ; le bouton Fiche de chargement donne du { $paper }
export_excel_workbook = Classeur Excel
export_summary_cargo_and_placements = Synthèse, marchandise et positions
export_placements_as_csv = Positions en CSV
export_one_row_for_each = Une ligne par colis
export_picture_of_the_view = Image de la vue
export_png_as_it_stands = PNG, telle qu’affichée
export_plan_as_json = Plan en JSON
export_for_other_programs = Pour d’autres logiciels
export_job_as_json = Tâche en JSON
export_cargo_equipment_and_rules = Marchandise, équipement et règles
export_the_load_has_changed = Le chargement a changé. Recalculez d’abord.
export_plan_first = Calculez d’abord.
export_downloads = Téléchargements
export_a_pdf_for_the_dock = Un PDF pour le quai
export_loading_sheet = Fiche de chargement
export_export = Exporter
export_cargo_list_template = Modèle de liste de marchandises
export_an_excel_workbook_to_fill = Un classeur Excel à remplir et importer
export_the_file_could_not = Le fichier n’a pas pu être créé.
export_someone_has_just_changed = Quelqu’un vient de modifier ce chargement. Vérifiez-le, puis recommencez.
export_the_3d_view_gave = La vue 3D n’a fourni aucune image.

plan_bar_pinned_problem = Retirez les épingles, ou corrigez ceci. Colis épinglés : { $problem }
plan_bar_problem = <0>{ $place }</0> : { $problem }
plan_bar_more_mistakes =
    { $count ->
        [one] (et { $count } autre erreur)
       *[other] (et { $count } autres erreurs)
    }
plan_bar_seconds = { $seconds } s
plan_bar_search_time = Durée de recherche
plan_bar_keeps_the_best_plan = Conserve le meilleur plan trouvé
plan_bar_stop = Arrêter
plan_bar_ctrl_enter = Ctrl+Entrée
plan_bar_plan = Calculer
plan_bar_quick = Rapide
plan_bar_standard = Standard
plan_bar_thorough = Poussé

rules_line_quote = simple cotation, ne pas charger
rules_line_zones =
    { $by ->
        [stop] regroupé par arrêt
        [group] regroupé par envoi
       *[item] regroupé par article
    }
rules_line_light_on_heavy = au plus { $times }× plus lourd dessus
rules_line_any_weight = tout poids dessus
rules_line_support = appui { $percent }
rules_line_may_float = les colis peuvent flotter
rules_line_kept_apart =
    { $count ->
        [one] { $count } paire séparée
       *[other] { $count } paires séparées
    }
rules_line_low = chargement bas
rules_line_stable = bas et stable
rules_line_load_rules = Règles de chargement

trip_road = Route
trip_secured_road = arrimé pour la route
trip_road_and_rail = Route et rail
trip_secured_rail = arrimé pour route et rail
trip_baltic_mediterranean = Baltique, Méditerranée
trip_secured_sea_a = arrimé pour route et mers abritées
trip_north_sea_channel = Mer du Nord, Manche
trip_secured_sea_b = arrimé pour route et mer du Nord
trip_any_ocean = Tous océans
trip_secured_sea_c = arrimé pour route et océan
trip_secured_other = arrimé pour { $modes }

example_cartons = 730 cartons
example_two_carton_sizes_in_a_40 = Deux formats de carton dans un 40 pieds high cube
example_large_carton = Grand carton
example_flat_carton = Carton plat
example_mixed_export = Export mixte
example_crates_drums_and_cartons = Caisses, fûts et cartons, bien centrés
example_pump_crate = Caisse de pompe
example_spare_parts = Pièces détachées
example_filters = Filtres
example_oil_drum_200_l = Fût d’huile, 200 l
example_valves_on_pallet = Vannes sur palette
example_hose_sets = Jeux de flexibles
example_control_panel = Armoire de commande
example_gaskets = Joints
example_three_stop_trailer = Semi à trois arrêts
example_pallets_in_drop_order = Palettes dans l’ordre de livraison, essieux respectés
example_lyon_drinks = Lyon, boissons
example_valence_paper = Valence, papier
example_valence_tiles = Valence, carrelage
example_marseille_tins = Marseille, conserves
example_cartons_on_pallets = Cartons sur palettes
example_stacked_on_eur_pallets = Empilés sur palettes Europe, puis chargés en semi
example_olive_oil = Huile d’olive
example_pasta = Pâtes
example_biscuits = Biscuits
example_display_stand = Présentoir
example_furniture_order = Commande de meubles
example_the_cheapest_mix_of_three = La combinaison la moins chère de trois types de conteneur
example_sofa = Canapé
example_armchair = Fauteuil
example_table_flat_pack = Table en kit
example_chairs_pair = Chaises, par deux
example_lamp = Lampe

notice_undo = Annuler
notice_brought_back_your_edits = Vos modifications non enregistrées ont été récupérées.
saving_someone_else_has_changed = Quelqu’un d’autre a modifié ce chargement.
saving_this_is_the_latest = Voici la dernière version.
saving_renamed_by = { $who } a renommé ce chargement en « { $name } ».
saving_renamed_by_someone = Quelqu’un a renommé ce chargement en « { $name } ».
saving_your_edits_stand = Vos modifications sont conservées.
saving_your_name_for_it_came = Le nom que vous lui avez donné, plus récent, est conservé.
saving_my_version = ma version
saving_this_is_their_version = Voici l’autre version.
saving_yours_is_under = La vôtre est dans Chargements sous le nom « { $name } ».
saving_their_version = autre version
saving_kept_your_version = Votre version est conservée.
saving_theirs_is_under = L’autre est dans Chargements sous le nom « { $name } ».
saving_you_are_now_working = Vous travaillez maintenant sur une copie.
saving_the_load_that_you = Le chargement que vous aviez ouvert contient l’autre version.
saving_kept_in_workspace = Il est conservé dans l’espace de travail de { $workspace } sous le nom « { $name } ».
saving_kept_for_browser = Il est conservé pour ce navigateur sous le nom « { $name } ».
saving_you_are_now_working_in_a_new = Vous travaillez maintenant sur un nouveau chargement.
saving_restored_this_load = Chargement restauré.
