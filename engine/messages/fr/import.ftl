# Avec son article : ne pas le faire précéder de « à » ou de « de ».
import_rows =
    { $row_count ->
        [one] la ligne { $rows }
       *[other] les lignes { $rows }
    }
import_row_span = { $first } à { $last }
import_column = la colonne { $letter }
import_page = la page { $number }
import_quoted = « { $text } »
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
import_unit =
    { $unit ->
        [short-ton] t courtes
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first } ; { $second }
import_in_place = { $place } : { $sentence }

import_rule_no_top = rien dessus
import_rule_stackable = gerbable
import_rule_floor_only = toujours au sol
import_rule_own_kind = seulement avec le même article
import_rule_fragile = fragile
import_rule_upright = tenir debout
import_rule_may_tilt = peut être couché
import_rule_no_turn = ne pas pivoter
import_rule_may_turn = peut pivoter
import_rule_layers = au plus { $count } en hauteur
import_rule_load = au plus { $weight } kg dessus
import_rule_hazard = marchandises dangereuses de classe { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] chargé au chariot
        [crane] chargé à la grue
       *[hand] chargé à la main
    }

import_heading_size = Dimensions
import_heading_weight_each = Poids unitaire
import_heading_total_weight = Poids total
import_heading_weight = Poids
import_heading_volume = Volume
import_heading_handling = Manutention

import_taken_for =
    { $role ->
        [name] nom
        [length] longueur
        [width] largeur
        [height] hauteur
        [size] dimensions, L × l × H
        [footprint] base, L × l
        [diameter] diamètre
        [quantity] quantité
        [weight] poids d’un colis
        [row_weight] poids de la ligne
        [max_load] poids dessus
        [max_layers] couches par pile
        [max_layers_above] couches dessus
       *[other] poids
    }

import_role_name = Nom
import_role_id = Identifiant ou code
import_role_ref = Référence
import_role_length = Longueur
import_role_width = Largeur
import_role_height = Hauteur
import_role_length_inches = Longueur, pouces en plus
import_role_width_inches = Largeur, pouces en plus
import_role_height_inches = Hauteur, pouces en plus
import_role_size = Dimensions, L × l × H
import_role_footprint = Base, L × l
import_role_diameter = Diamètre
import_role_quantity = Quantité
import_role_min_quantity = Charger au moins
import_role_multiple = Charger par multiples de
import_role_set = Charger en ensemble
import_role_per_set = Colis par ensemble
import_role_numbers = Numéros de carton
import_role_last_number = Dernier numéro de carton
import_role_articles = Produits contenus
import_role_per_package = Produits par colis
import_role_packages_each = Cartons par produit
import_role_weight = Poids d’un colis
import_role_row_weight = Poids de la ligne
import_role_volume = Volume, pour contrôle
import_role_length_unit = Unité de longueur
import_role_weight_unit = Unité de poids
import_role_stackable = Gerbable
import_role_no_top = Rien dessus
import_role_floor_only = Toujours au sol
import_role_fragile = Fragile
import_role_upright = Tenir debout
import_role_may_tilt = Peut être couché
import_role_may_turn = Peut pivoter
import_role_no_turn = Ne pas pivoter
import_role_rotation = Orientation
import_role_forced_rotation = Orientation imposée
import_role_handling = Moyen de manutention
import_role_by_forklift = Chariot nécessaire
import_role_by_crane = Grue nécessaire
import_role_max_layers = Couches par pile
import_role_max_layers_above = Couches dessus
import_role_max_load = Poids dessus
import_role_own_kind_only = Même article seulement
import_role_max_stack_height = Hauteur de pile
import_role_nesting = Profondeur d’emboîtement
import_role_gap = Écart
import_role_priority = Priorité
import_role_stop = Arrêt
import_role_order = Commande, emballée à part
import_role_group = Groupe
import_role_consignee = Destinataire
import_role_class = Classe de marchandise
import_role_hazard_class = Classe de danger
import_role_un_number = Numéro ONU
import_role_apart = Séparer de
import_role_shape = Forme
import_role_color = Couleur
import_role_remarks = Consignes de manutention

import_answer_yes = Oui
import_answer_no = Non

import_sheets_ask = Plusieurs feuilles ont des lignes avec des dimensions : { $sheets }. Lesquelles faut-il charger ?
import_sheet_with_count = { $sheet } ({ $count })
import_answer_all_sheets = Toutes
import_parts_unread_ask = Aucun texte n’est lisible dans { $parts }, où il y a peut-être de la marchandise.
import_answer_go_on = Continuer sans
import_outside_ask = Il y a de la marchandise hors du tableau, sur { import_rows } : { $text }. Faut-il la charger aussi ?
import_quoted_cargo_ask = Il y a de la marchandise à la fois dans le message et dans le texte qu’il cite (sur { import_rows }). Faut-il aussi charger celle du texte cité ?
import_answer_load_too = La charger aussi
import_answer_leave_cargo_out = L’exclure
import_label_too_long = Sur { import_rows }, un nom ou un libellé dépasse la limite de { $most } caractères.
import_answer_cut = Le tronquer

import_measures_ask = Les dimensions manquent. Aucune colonne trouvée pour : { $measures }. Si la liste les donne, dans quelles colonnes ?
import_noted_size_ask = Les dimensions manquent. Aucune colonne trouvée pour : { $measures }. La ligne { $row } indique { $size }. Est-ce valable pour toutes les lignes ?
import_column_as = { $letter } : { $role }
import_answer_hidden_columns = Lire les colonnes masquées
import_which_column_ask =
    { $role ->
        [size] Plusieurs colonnes pourraient donner les dimensions, L × l × H. Laquelle retenir ?
        [height] Plusieurs colonnes pourraient donner la hauteur. Laquelle retenir ?
       *[quantity] Plusieurs colonnes pourraient donner la quantité. Laquelle retenir ?
    }
import_codes_ask = Aucune ligne n’a de code ni de nom. Quelle colonne donne les codes ?
import_yes_means_ask = Que signifie un oui dans { $column } ?
import_cells_not_understood_ask = Les cellules de { $column } ne sont pas comprises. Comment lire cette colonne ?
import_answer_ignore_column = Ignorer la colonne
import_answer_strictest = Leur appliquer la règle la plus stricte

import_cartons_or_pallets_ask = La liste indique à la fois des cartons et des palettes. Que charge-t-on, avec les dimensions données ?
import_reels_or_pallets_ask = La liste indique à la fois des bobines ou des fûts, et des palettes. Que charge-t-on, avec les dimensions données ?
import_answer_cartons = Les cartons
import_answer_reels = Les bobines ou les fûts
import_answer_pallets = Les palettes
import_answer_both = Les deux
import_count_or_numbers_ask = Dans { $column }, la valeur augmente de un à chaque ligne. Est-ce le nombre de colis ou leur numéro ?
import_answer_count = Leur nombre
import_answer_numbers = Leur numéro
import_counted_ask_both = Un en-tête parle à la fois de pièces et de colis. Que compte { $column } ?
import_counted_ask_pallet = Les dimensions sont celles d’une palette. Que compte { $column } ?
import_counted_ask_package = Les dimensions sont celles d’un colis, et aucune colonne ne compte les colis. Que compte { $column } ?
import_counted_ask_numbered = Chaque ligne a un seul numéro dans { $other }. Que compte { $column } ?
import_counted_ask_bulk = Il n’est pas question de colis dans { $other }. Que compte { $column } ?
import_answer_pieces_to_load = Les colis à charger
import_answer_contents = Le contenu d’un colis
import_which_counts_loaded_ask = Plusieurs colonnes pourraient donner la quantité. Laquelle compte ce qui est chargé ?
import_is_quantity_ask = Aucun en-tête ne désigne une quantité. Le nombre de colis est-il dans { $column } ?
import_which_quantity_ask = Aucun en-tête ne désigne une quantité. Quelle colonne donne le nombre de colis ?
import_answer_no_column = Aucune

import_decimal_ask = Que signifie { $text } à la ligne { $row } ?
import_length_ask = La liste n’indique pas d’unité de longueur. Quelle est l’unité de { $size } ?
import_length_doubted =
    { $doubt ->
        [volume] Ligne { $row } : { $size } { $unit } ne correspond pas à son volume. Quelle est l’unité des dimensions ?
        [weight] Ligne { $row } : { $size } { $unit } est peu plausible pour { $weight }. Quelle est l’unité des dimensions ?
       *[size] Ligne { $row } : { $size } { $unit } est peu plausible. Quelle est l’unité des dimensions ?
    }
import_answer_unit_as_written = { $unit }, comme indiqué
import_tons_ask = Les dimensions sont en unités impériales. En quelles tonnes sont les poids ?
import_answer_short_tons = Tonnes courtes de 2 000 lb
import_answer_tonnes = Tonnes de 1 000 kg
import_weight_doubted = Ligne { $row } : { $size } { $unit } est peu plausible pour { $weight }. Quelle est l’unité des poids ?
import_weight_doubted_by_size = Ligne { $row } : { $size } { $unit } est peu plausible. Quelle est l’unité des poids ?
import_denser_than_lead = Ligne { $row } : { $size } { $unit } pour { $weight } kg, c’est plus dense que le plomb.
import_see_also = Voyez aussi { import_rows }.
import_answer_leave_out = Exclure
import_answer_keep = Garder tel quel

import_same_weight_ask = Dans { $column }, le même poids de { $weight } figure sur { import_rows }, pour des marchandises différentes. À quoi correspond-il ?
import_column_weight_ask = À quoi correspond le poids dans { $column } ?
import_row_weight_ask = La ligne { $row } indique { $weight } dans { $column } pour { $count } colis. À quoi correspond ce poids ?
import_line_weight_ask = La ligne { $row } indique { $weight } pour { $count } colis. À quoi correspond ce poids ?
import_answer_one_piece = Un colis
import_answer_one_package = Un colis
import_answer_one_article = Un produit contenu
import_answer_each_row = Chaque ligne
import_answer_whole_row = Toute la ligne
import_answer_rows_together = Ces lignes réunies
import_answer_shipment = Les lignes d’une même expédition réunies

import_encoding_guessed = Le fichier n’est pas en UTF-8 et est lu en { $encoding }. Si les noms s’affichent mal, indiquez son encodage.
import_xlsb = Dans un xlsb, les lignes masquées, les erreurs et les unités des formats de nombre sont invisibles. Un xlsx est plus sûr.
import_parts_unread = Non lu : { $parts }.
import_sheet_unread = La feuille { $sheet } n’est pas lue. { $reason }
import_sheets_unread = Feuilles non lues, car masquées ou sans dimensions : { $sheets }.
import_hidden_rows = Contenu masqué ou filtré, donc non lu : { import_rows }.
import_hidden_columns =
    { $count ->
        [one] Contenu masqué ou filtré, donc non lu : la colonne { $columns }.
       *[other] Contenu masqué ou filtré, donc non lu : les colonnes { $columns }.
    }
import_hidden_rows_and_columns =
    { $count ->
        [one] Contenu masqué ou filtré, donc non lu : { import_rows } ; la colonne { $columns }.
       *[other] Contenu masqué ou filtré, donc non lu : { import_rows } ; les colonnes { $columns }.
    }
import_answer_read_hidden = Le lire aussi
import_hidden_column = { $letter } ({ $text })
import_turned = Les en-têtes de la liste sont sur le côté : ses colonnes sont donc lues comme des lignes.
import_equipment_rows = Lu comme l’équipement, et non comme de la marchandise : { import_rows }.
import_table_unread = Non lu, faute de dimensions dans l’en-tête : { import_rows }.
import_comments = Dans les commentaires sur { import_rows }, seules les règles de manutention sont lues : { $texts }.
import_struck = Du texte est barré sur { import_rows } ; il est lu quand même.

import_quantity_and_contents = Ce qui est chargé est compté dans { $quantity }, et son contenu dans { $contents }.
import_no_quantities = La liste ne donne pas de quantités : chaque ligne vaut donc un colis.
import_column_numbers = Les colis sont comptés d’après les numéros de { $column }.
import_column_per_package = Le nombre de colis est le nombre de produits divisé par { $column }, arrondi au-dessus.
import_column_packages_each = La quantité de produits est multipliée par { $column }.
import_column_group = Les lignes qui ont la même valeur dans { $column } voyagent dans un même conteneur.
import_column_priority = Les valeurs les plus élevées de { $column } sont chargées d’abord.
import_column_numbers_packages = On considère que { $column } numérote les colis, et ne les compte pas.
import_answer_it_counts = C’est leur nombre
import_heading_partly_known = Certains mots de { $column } sont inconnus. Lecture retenue : { $role }.
import_net_measure = La dimension dans { $column } ne comprend pas l’emballage ou la palette, qui ne sont pas ajoutés.
import_wound_length = La valeur de { $column } est lue comme la longueur enroulée sur une bobine, et n’est pas utilisée.
import_other_height = La hauteur est celle de { $column }. Celle de { $other } n’y est pas ajoutée.
import_measures_from_names = Les dimensions sont tirées de { $column }. Vérifiez qu’elles comprennent l’emballage.
import_columns_not_understood = Non compris et non utilisé : { $columns }.
import_columns_unused = Non utilisé : { $columns }.

import_all_from_catalogs = Toutes les lignes : complétées à partir de vos catalogues, d’après { $column }.
import_rows_from_catalogs =
    { $row_count ->
        [one] Ligne { $rows } : complétée à partir de vos catalogues, d’après { $column }.
       *[other] Lignes { $rows } : complétées à partir de vos catalogues, d’après { $column }.
    }
import_codes_unknown = Aucun code de { $column } ne figure dans un catalogue : les dimensions n’en sont donc pas tirées.
import_codes_from_names = Aucune colonne ne donne de codes : le nom de chaque produit lui sert de code.
import_codes_from_references = Aucune colonne ne donne de codes : la référence de chaque produit lui sert de code.
import_catalog_drops_separation = Un catalogue conserve les classes de marchandise, mais pas lesquelles voyagent séparément. Cochez-le dans chaque chargement.

import_decimal_read = À la ligne { $row }, { $text } est lu comme { $value }, d’après les autres nombres.
import_length_by_volume = La liste n’indique pas d’unité de longueur. D’après ses volumes, elle est en { $unit }.
import_length_assumed = La liste n’indique pas d’unité de longueur. Elle est lue en { $unit }, seule unité plausible pour de la marchandise.
import_length_corrected = La liste indique { $stated }, mais ses volumes montrent que les dimensions sont en { $unit }. Elle est lue en { $unit }.
import_weight_assumed = La liste n’indique pas d’unité de poids. Elle est lue en { $unit }.
import_unlikely_rows = Vérifiez { import_rows } : les dimensions, ou le poids pour ces dimensions, sont peu plausibles.
import_volume_unlike = Vérifiez { import_rows } : le volume indiqué est loin de ce que donnent les dimensions et la quantité.

import_no_weights = La liste ne donne pas de poids : aucune limite de poids n’est donc contrôlée.
import_rows_without_weight = Il n’y a pas de poids sur { import_rows }.
import_net_weight_column = Le poids dans { $column } est un poids net : l’emballage n’est donc pas compté.
import_net_weight_rows = Sur { import_rows }, le poids est un poids net : l’emballage n’est donc pas compté.
import_weight_shared = Le poids unique donné pour { import_rows } est réparti selon le volume.
import_weights_disagree = Sur { import_rows }, { $each } fois la quantité ne donne pas { $whole }. Le poids le plus lourd est retenu.
import_weight_basis_of_column =
    { $reading ->
        [piece_by_total] Le poids dans { $column } est lu comme celui d’un colis, d’après le total de la liste.
        [piece_by_density] Le poids dans { $column } est lu comme celui d’un colis, car toute la ligne ne peut pas être aussi légère.
        [row_by_total] Le poids dans { $column } est lu comme celui de toute la ligne, d’après le total de la liste.
        [row_by_density] Le poids dans { $column } est lu comme celui de toute la ligne, car un colis ne peut pas être aussi lourd.
       *[piece] Le poids dans { $column } est lu comme celui d’un colis.
    }
import_weight_basis_of_rows =
    { $reading ->
        [piece_by_total] Sur { import_rows }, le poids est lu comme celui d’un colis, d’après le total de la liste.
        [piece_by_density] Sur { import_rows }, le poids est lu comme celui d’un colis, car toute la ligne ne peut pas être aussi légère.
        [row_by_total] Sur { import_rows }, le poids est lu comme celui de toute la ligne, d’après le total de la liste.
        [row_by_density] Sur { import_rows }, le poids est lu comme celui de toute la ligne, car un colis ne peut pas être aussi lourd.
       *[piece] Sur { import_rows }, le poids est lu comme celui d’un colis.
    }
import_noted_weight_each = Le poids de { $weight }, à la ligne { $row }, est retenu pour chaque colis sur { import_rows }.
import_noted_weight_shared = Le poids de { $weight }, à la ligne { $row }, est réparti selon le volume entre les colis sur { import_rows }.

import_total_no_sum = Le total de { $total } à la ligne { $row }, sous { $column }, n’est pas la somme des lignes.
import_total_weight_no_sum = Le total de { $total } à la ligne { $row }, sous le poids, n’est pas la somme des lignes.
import_pieces_differ = Les lignes totalisent { $read } colis, mais le total de la liste est de { $stated }.
import_weight_differs = Les lignes totalisent { $read } kg, mais le total de la liste est de { $stated }.
import_volume_differs = Les lignes totalisent { $read } m³, mais le total de la liste est de { $stated }.
import_note_total_differs = La ligne { $row }, { $text }, ne correspond pas aux autres lignes : { $pieces } colis et { $weight } kg.

import_assumed_one_piece = Il n’y a pas de quantité sur { import_rows } : un seul colis est compté.
import_assumed_merged_quantity = La quantité est fusionnée sur { import_rows } ; elle est retenue pour chacune.
import_assumed_same_package = Sur { import_rows }, le colis a le numéro et les dimensions du précédent : il est considéré comme le même.
import_assumed_other_party = Sur { import_rows }, le colis a le numéro du précédent, mais un autre destinataire ou une autre référence. Il est compté à part.
import_answer_same_package = C’est le même colis
import_assumed_count_word = Sur { import_rows }, le mot qui suit la quantité est inconnu : il est lu comme un type de colis.
import_assumed_upper_figure = Sur { import_rows }, la valeur haute de la plage est retenue.
import_assumed_split_number = Sur { import_rows }, un nombre a une espace après son séparateur décimal : il est lu sans elle.
import_assumed_other_weight = Sur { import_rows }, l’un des poids est une formule sans résultat : l’autre est retenu.
import_assumed_reel = Sur { import_rows }, le diamètre et la largeur sont lus comme ceux d’une bobine posée sur sa face plane.
import_assumed_not_ticked = « Gerbable » n’est pas coché sur { import_rows } : rien n’est donc posé dessus.
import_assumed_not_answered = « Gerbable » est vide sur { import_rows } : d’autres colis peuvent donc être posés dessus.
import_assumed_name = Sur { import_rows }, le nom évoque une règle. La liste a une colonne pour cette règle, et seule la colonne compte.
import_assumed_no_hazard_class = Il y a peut-être des marchandises dangereuses sur { import_rows }. Sans classe de danger, elles ne sont pas traitées comme telles.
import_assumed_stricter = Deux règles se contredisent sur { import_rows }. La plus stricte s’applique.
import_assumed_contents_weight = Le poids sur { import_rows } est ajouté au colis précédent.
import_label_cut = Sur { import_rows }, un nom ou un libellé dépasse la limite de { $most } caractères : il est tronqué.

import_skipped_totals = Ignoré comme total : { import_rows }.
import_skipped_notes = Titres ou notes, non utilisés : { import_rows }.
import_skipped_contents = Lu comme la suite du contenu du colis précédent : { import_rows }.
import_left_out_unmeasured = Exclu faute de dimensions ({ $count }) : { import_rows }.
import_left_out_zero = Exclu pour quantité nulle : { import_rows }.
import_left_out_heavy = Exclu car trop lourd pour ses dimensions : { import_rows }.
import_left_out_unreadable = Exclu car illisible ({ $count }) : { import_rows }.
import_left_out_uncoded = Exclu faute de code ({ $count }) : { import_rows }.
import_left_out_same_code = Exclu car une ligne précédente a le même code ({ $count }) : { import_rows }.
import_left_out_outside = Exclu comme marchandise hors du tableau : { import_rows }.
import_left_out_quoted = Exclu comme citation d’un message antérieur : { import_rows }.

import_rules_from_words = Des règles de manutention ont été tirées du texte sur { import_rows }.
import_words_read_strictly = Sur { import_rows }, { $text } n’est pas entièrement compris. Par prudence, c’est lu comme : { $rules }.
import_words_not_understood = Sur { import_rows }, { $text } n’est ni compris ni utilisé.
import_more_words_read_strictly = Sur { import_rows }, d’autres mots ne sont pas entièrement compris : ils sont lus au sens le plus strict.
import_words_may_change_cargo = Sur { import_rows }, le texte sous { $column } modifie peut-être un nombre, une dimension ou un poids ; il n’en est pas tenu compte.
import_words_unread = Sur { import_rows }, certains mots sous { $column } ne sont ni compris ni utilisés : { $words }.
import_remarks_unchecked = Sur { import_rows }, les remarques sont trop nombreuses pour y chercher les mots non compris.
import_no_top_may_stand = Sur { import_rows }, rien n’est posé sur la marchandise, mais elle peut elle-même être posée sur d’autres colis.
import_answer_floor = La garder aussi au sol
import_kept_apart = Classes de marchandise séparées : { $pairs }.
import_class_pair = { $first } / { $second }
import_apart_unmet = Rien n’est séparé de { $names }, qui ne désigne aucune autre ligne ni classe.

import_note_read = La ligne { $row }, { $text }, est lue pour { import_rows } comme : { $rules }.
import_note_read_strictly = La ligne { $row }, { $text }, n’est pas entièrement comprise. Par prudence, elle est lue pour { import_rows } comme : { $rules }.
import_note_at_odds = La ligne { $row }, { $text }, contredit d’autres indications sur { import_rows }. La règle la plus stricte s’applique.
import_note_not_understood = La ligne { $row }, { $text }, n’est ni comprise ni utilisée.
import_note_figures_unused = La ligne { $row }, { $text }, contient des nombres qui ne sont pas utilisés.
import_notes_unchecked = Sur { import_rows }, les notes sont trop nombreuses ou trop longues pour être vérifiées.
import_notes_unread = Non compris et non utilisé, sur { import_rows } : { $texts }.
import_figures_unused = Non compris et non utilisé, à la ligne { $row } : { $texts }.
import_no_rule_read = Sur { import_rows }, aucune règle n’est tirée de ces mots : { $words }.
import_same_size = La ligne { $row } est lue avec les dimensions de la ligne { $other }, sans ses règles.
import_same_rule = La ligne { $row } renvoie à la règle précédente ; elle est lue comme : { $rules }.
import_may_replace = La ligne { $row } en remplace peut-être une autre. Les deux sont lues ; supprimez celle qui ne vaut plus.
import_cargo_repeated = La même marchandise que plus haut est lue de nouveau sur { import_rows }.

import_no_stop = Il n’y a pas d’arrêt sur { import_rows }.
import_stops_from_rows = Les arrêts sont lus sur { import_rows }.
import_stops_ordered = Les arrêts n’ont pas de numéro ; ils sont pris dans cet ordre de déchargement : { $stops }.
import_stop = { $number } { $name }
import_taken_for_stops = { $names } sont lus comme des arrêts.
import_answer_no_stops = Ce ne sont pas des arrêts
import_taken_for_titles = { $names } sont lus comme des titres.
import_taken_for_names = { $names } sont lus comme des noms.
import_answer_stops = Ce sont des arrêts
import_two_stops = La ligne { $row }, { $text }, est lue comme deux arrêts : ce lieu, et tout le reste.
import_loading_order_unused = La ligne { $row }, { $text }, donne peut-être un ordre de chargement ; elle n’est pas utilisée.
import_unloading_order_unused = La ligne { $row }, { $text }, donne peut-être un ordre de déchargement ; elle n’est pas utilisée.

import_too_large = Le fichier dépasse la limite de { $megabytes } Mo.
import_unpacks_too_large = Une fois décompressé, le fichier dépasse la limite de { $megabytes } Mo.
import_too_long = La liste dépasse la limite de { $most } lignes. Scindez-la, ou supprimez ce qui n’est pas de la marchandise.
import_too_wide = La liste dépasse la limite de { $columns } colonnes ou de { $cells } cellules. Supprimez ce qui n’est pas de la marchandise.
import_text_too_long = Un texte de la ligne { $row } dépasse la limite de { $most } caractères. Scindez-le.
import_too_many_pages = Le PDF dépasse la limite de { $most } pages. N’enregistrez que les pages de la marchandise.
import_too_slow = Le fichier ne s’est pas ouvert en { $seconds } secondes. N’enregistrez que la marchandise.
import_password = Le fichier est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.
import_damaged = Le fichier est endommagé, ou n’est pas un classeur. Ouvrez-le dans son logiciel d’origine et enregistrez-le de nouveau.
import_damaged_pdf = Le PDF est endommagé. Redemandez-le, ou demandez le classeur.
import_scan = Le PDF est un scan : il contient des images et pas de texte. Demandez le classeur, ou saisissez les lignes dans le tableau.
import_other_xml = Ce XML n’est pas un classeur. Exportez la liste en xlsx ou en CSV.
import_old_word = C’est un ancien document Word. Enregistrez-le en .docx, ou copiez-collez son tableau.
import_unknown_kind = Ce type de fichier est illisible. Packweb lit les classeurs, le CSV, le texte, le PDF, le docx et les tâches JSON.
import_mixed_encoding = Le fichier n’est pas entièrement du texte { $encoding }. Enregistrez-le de nouveau en UTF-8.
import_unknown_encoding = { $encoding } n’est pas un encodage connu.
import_mail_encoding = L’e-mail indique un encodage inconnu. Collez plutôt son texte.
import_no_measured_row = Le fichier ne contient pas de marchandise : aucune ligne sous son en-tête n’a de dimensions.
import_no_size = Le fichier ne contient pas de marchandise : il n’y a pas de dimensions telles que 120 × 80 × 100 cm.
import_no_rows = Le fichier ne contient pas de marchandise : il n’y a aucune ligne sous son en-tête.
import_size_in_words_beside_table = La ligne { $row } donne des dimensions dans une phrase, mais le tableau sur { import_rows } est illisible. Mettez chaque format de colis sur sa ligne, sous des en-têtes tels que Quantité, Dimensions et Poids.

import_option_unknown = { $name } n’est pas une option. Les options sont { $options }.
import_option_value = { $name } ne peut pas valoir { $value }. Valeurs admises : { $values }.
import_option_column = column doit être de la forme C=length. Les rôles sont { $roles }.
import_option_cell = cell doit être de la forme B4=12, ou Sheet1!B4=12.
import_option_size = size doit compter trois dimensions, comme 60x40x30 cm.
import_option_header_row = header-row doit être un numéro de ligne, ou 0.
import_no_such_cell = Il n’y a pas de cellule { $cell }.
import_no_such_column = Il n’y a pas de colonne { $column }.
import_no_such_sheet = Il n’y a pas de feuille { $sheet }.

import_fault = Ligne { $row } : { $reason }.
import_fault_in_cell = Ligne { $row } : { $reason } (cellule { $cell }).
import_more_faults = Il y a aussi des erreurs sur { import_rows }.
import_answer_leave_rows_out =
    { $count ->
        [one] Exclure cette ligne
       *[other] Exclure ces { $count } lignes
    }

import_cell_not_number = { $cell } dans { $column } n’est pas un nombre
import_cell_too_large = { $cell } dans { $column } est trop grand
import_cell_not_footprint = { $cell } dans { $column } ne donne pas deux dimensions, comme 120 × 80
import_cell_not_size = { $cell } dans { $column } ne donne pas trois dimensions, comme 60 × 40 × 30
import_cell_not_range = { $cell } dans { $column } n’est pas une plage de numéros de carton, comme 1-25
import_cell_not_above_zero = { $cell } dans { $column } doit être supérieur à zéro
import_cell_negative = { $cell } dans { $column } doit valoir zéro ou plus
import_cell_not_length = { $cell } dans { $column } n’est pas une longueur
import_cell_not_weight = { $cell } dans { $column } n’est pas un poids
import_cell_not_whole = { $cell } dans { $column } doit être un nombre entier
import_cell_count_negative = { $cell } dans { $column } doit valoir 0 ou plus
import_cell_count_below_one = { $cell } dans { $column } doit valoir 1 ou plus
import_cell_no_result = { $cell } dans { $column } est une formule sans résultat enregistré
import_cell_error = { $cell } dans { $column } est une erreur de formule
import_cell_not_un_number = { $cell } dans { $column } n’est pas un numéro ONU, comme 1263
import_cell_not_hazard_class = { $cell } dans { $column } n’est pas une classe, comme 3 ou 6.1

import_row_measure_missing =
    { $measure ->
        [length] La longueur manque
        [width] La largeur manque
       *[height] La hauteur manque
    }
import_row_no_per_package = Rien dans { $column } : impossible de compter ses colis
import_row_too_many_cells = Elle a plus de cellules que l’en-tête ; une virgule dans une cellule exige des guillemets
import_row_too_few_cells = Elle a moins de cellules que les autres lignes : ses valeurs sont peut-être décalées
import_row_code_unknown = { $code } ne figure dans aucun catalogue
import_row_no_code = Elle n’a pas de code
import_row_size_merged = Ses dimensions sont fusionnées avec la ligne précédente : il peut s’agir d’autres colis ou d’une partie du même
import_row_no_measures = Elle n’a pas de dimensions
import_row_no_measures_or_code = Elle n’a pas de dimensions, et { $code } ne figure dans aucun catalogue
import_row_may_change_cargo = { $text } modifie peut-être la marchandise
import_row_cargo_without_size = { $text } parle de marchandise sans donner de dimensions
import_row_other_weight = { $text } donne un poids qui n’est pas celui de sa marchandise

import_line_not_size = Elle ne donne pas trois dimensions, comme 60 × 40 × 30
import_line_no_count = Elle n’indique pas la quantité
import_line_two_sizes = Elle donne deux formats ; mettez chacun sur sa propre ligne
import_line_two_weights = Elle donne deux poids
import_line_two_counts = Elle compte deux choses avant les dimensions ; ne gardez que ce qui est chargé
import_line_four_figures = On ne sait pas lequel de ses quatre nombres est la quantité ; écrivez-la ainsi : « 3 colis »
import_line_weight_without_unit = Le poids { $text } n’a pas d’unité
import_line_count_unclear = On ne sait pas si { $text } est la quantité ; écrivez-la ainsi : « 3 colis »
import_line_count_per_set = Sa quantité vaut peut-être pour chacun de plusieurs ensembles ; écrivez la quantité totale
import_line_number_unclear = On ne sait pas si { $text } est un seul nombre
import_line_weight_unclear = On ne sait pas si { $text } est le poids ; indiquez son unité
import_line_too_long = Elle contient une phrase de plus de { $most } caractères ; mettez un article par ligne
import_line_count_differs = Elle compte { $count } colis, mais { $sizes } formats suivent ; indiquez la quantité de chacun

import_skip_above_header = Avant l’en-tête
import_skip_header = En-tête
import_skip_header_again = En-tête répété
import_skip_no_cargo = Sans marchandise propre
import_skip_note = Note
import_skip_total = Total
import_skip_rule = Lue comme règle
import_skip_stop = Lue comme arrêt
import_skip_contents = Dans le colis précédent
import_skip_zero_measures = Dimensions nulles
import_skip_zero_quantity = Quantité nulle
import_skip_too_heavy = Trop lourd pour sa taille

import_which_orders = Quelle colonne désigne les commandes ?
import_order_row_left_out = La ligne { $row } de la liste a été exclue. { $reason }
import_order_missing = La ligne { $row } de la liste ne désigne aucune commande lisible
import_orders_carried_down = Une ligne sans rien dans { $title } appartient à la commande précédente.
import_orders_held =
    { $count ->
        [one] La commande { $orders } a une ligne inutilisable. Elle est mise en attente, pour ne pas partir incomplète.
       *[other] Les commandes { $orders } ont des lignes inutilisables. Elles sont mises en attente, pour qu’aucune ne parte incomplète.
    }
import_answer_pack_incomplete = Emballer sans ces lignes
