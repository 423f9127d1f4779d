cargo_metric = Métrique
cargo_imperial = Impérial
cargo_converted = Converti de { $from } en { $unit }.
cargo_converted_unpinned = Converti de { $from } en { $unit } ; épingles retirées.
cargo_convert_instead = Convertir plutôt depuis { $from }
cargo_same_figures = Les mêmes nombres sont maintenant en { $unit }.
cargo_the_clipboard_gave_no = Le presse-papiers n’a fourni aucun texte.
cargo_copy_your_rows_then = Copiez vos lignes, puis collez-les dans la première cellule vide.
cargo_drop_your_packing_list = Déposez ici votre liste de colisage
cargo_kinds_of_list = Un fichier Excel, OpenDocument ou CSV, tel quel. Ou collez des lignes ou le texte d’un e-mail, ou remplissez la ligne ci-dessus.
cargo_codes_suffice = Pour les produits de vos catalogues, codes et quantités suffisent.
cargo_choose_a_file = Choisir un fichier
cargo_paste_from_clipboard = Coller le presse-papiers
cargo_download_a_template = Télécharger un modèle
cargo_you_are_a_viewer = Vous êtes lecteur dans cet espace de travail
cargo_you_can_open_its_loads = Vous pouvez ouvrir ses chargements, suivre leurs plans pas à pas et les imprimer.
cargo_see_the_loads = Voir les chargements
cargo_totals = Totaux
cargo_pieces_and_max = { $count } colis + max
cargo_import = Importer
cargo_keep_these_items_as_articles = Conserver ces articles comme produits d’un catalogue
cargo_to_catalog = Cataloguer
cargo_clear = Vider
cargo_cargo = Marchandise
cargo_units = Unités
cargo_matching_articles = Produits correspondants
cargo_last_change = Dernière modification
cargo_dismiss = Fermer
cargo_quoted = « { $text } »
cargo_unknown_codes = Codes inconnus
cargo_not_in_catalogs = <0>Introuvable dans vos catalogues : { $codes }.</0> Corrigez le code, ou indiquez les dimensions.
cargo_read_as = « { $text } » a été lu comme { $value }.
cargo_unclear_number = Nombre ambigu
cargo_what_means = Que signifie « { $text } » ?
cargo_settles_others =
    { $count ->
        [one] Votre réponse vaut aussi pour { $count } autre cellule.
       *[other] Votre réponse vaut aussi pour { $count } autres cellules.
    }
cargo_removed = Ligne supprimée : { $name }.
cargo_duplicated = Ligne dupliquée : { $name }.
cargo_cleared_the_cargo = Liste vidée.
cargo_removed_the_pins_and_switched = Épingles retirées et unités changées.
cargo_stays_in = Ce chargement reste en { $unit }.
cargo_the_places_of_its_pinned = La position de ses colis épinglés ne se convertit pas exactement.
cargo_remove_the_pins_and_switch = Retirer les épingles et changer
cargo_change_columns = Modifier les colonnes
cargo_unit_of_length = Unité de longueur
cargo_unit_of_weight = Unité de poids

grid_or_max = ou max
grid_weight_each = { $unit }/colis
grid_key = Repère
grid_more = Plus
grid_articles = Produits
grid_cargo = Marchandise
grid_in_row = { $label }, ligne { $row }
grid_press_to_change = { $label }. Appuyez pour modifier.
grid_new_code = Nouveau code…
grid_name_or_code = Nom ou code…
grid_add_cargo = Ajouter…
grid_more_rules = Plus de règles
grid_remove_numbered_row = Supprimer la ligne { $row }
grid_remove_row = Supprimer la ligne
grid_row = Ligne { $row }
grid_keep_upright = Tenir debout
grid_may_turn_on_the_spot = Peut pivoter sur place, mais n’est jamais couché.
grid_code = Code

entry_not_yes_or_no = « { $value } » n’est ni oui ni non
entry_unclear = peut valoir { $large } ou { $small }
entry_not_number_or_word = doit être un nombre ou « { $word } »
entry_not_number = doit être un nombre
entry_not_whole = doit être un nombre entier
entry_over_100_percent = ne doit pas dépasser 100 %
entry_missing = à renseigner
entry_price_missing = à renseigner ; donnez un prix à tous les types, ou à aucun
entry_no_rows = ajoutez au moins une ligne
entry_no_types = choisissez au moins un type
entry_field_of = { $place }, { LOWER($field) }
entry_row_with_id = Ligne { $row } ({ $id })
entry_pallet = Palette
entry_equipment = Équipement
entry_load_rules = Règles de chargement
entry_pinned_pieces = Colis épinglés
entry_cargo = Marchandise
entry_pinned_resized = les dimensions ou l’orientation de { $names } ont changé

pallets_loose_on_no_pallet = En vrac, sans palette
pallets_choose_a_pallet = Choisir une palette
pallets_your_cartons_go_on_it_you = Vos cartons y seront posés. Vous pourrez ensuite modifier ses dimensions et ses limites, et laisser des articles en vrac.
pallets_remove_type = Retirer { $name }
pallets_remove = Retirer
pallets_what_goes_on_them = Articles à palettiser
pallets_all_on = Tout sur { $name }
pallets_all_loose = Tout en vrac
pallets_of_row = Palette, ligne { $row }
pallets_for_each_further_row = Pour chaque autre ligne, choisissez dans « Plus de règles ».
pallets_a_rows_rules_hold = Les règles d’une ligne valent aussi sur la palette : avec « Rien dessus » ou « Toujours au sol », ses cartons forment une seule couche.
pallets_add_type = Ajouter { $name }
pallets_pallets = Palettes
pallets_packweb_stacks_the_cartons = Packweb empile les cartons sur des palettes, puis charge celles-ci avec leur hauteur et leur poids réels.
pallets_items_on =
    { $count ->
        [one] { $count } article sur { $name }
       *[other] { $count } articles sur { $name }
    }
pallets_put_on_pallets = Palettiser
pallets_all_cargo_travels_loose = Tout voyage en vrac
