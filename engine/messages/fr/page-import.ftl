import_drop = Déposez votre liste
import_title_cargo = Importer la marchandise
import_title_articles = Importer des produits
import_pasted_text = Texte collé
import_edit_text = Modifier le texte
import_read_again = Relire
import_reading = Lecture de la liste…
import_remembered = Les colonnes reprennent votre dernier réglage pour cet en-tête. Choisissez Recommencer pour l’oublier.
import_replaces_articles = Un produit dont le code figure déjà au catalogue remplace l’ancien.
import_whole_job = C’est une tâche complète. Son équipement et ses règles sont repris, sauf si vous ne faites qu’ajouter sa marchandise.
import_failed = { $failure } Rien n’a été modifié.
import_file_unopened = Impossible d’ouvrir le fichier. C’est peut-être un dossier, ou il a changé depuis sa sélection.

import_part_question = Question
import_part_warnings = Avertissements
import_part_offers = Propositions
import_part_notes = Notes
import_part_rows = Lignes de la liste
import_part_list = La liste
import_part_totals = Totaux de la liste

import_correct_cell = Cliquez sur une cellule pour la corriger.
import_correct_line = Cliquez sur une ligne pour la corriger.
import_show_unused =
    { $count ->
        [one] Afficher { $count } colonne non utilisée
       *[other] Afficher les { $count } colonnes non utilisées
    }
import_table_row = Ligne
import_table_line = Ligne
import_table_skipped = Ignorée
import_table_as_written = Texte d’origine
import_table_column = Colonne { $letter }
import_table_unused = Non utilisée
import_table_more =
    { $count ->
        [one] et { $count } autre ligne
       *[other] et { $count } autres lignes
    }

import_sum_pieces = Colis
import_sum_weight = Poids
import_sum_volume = Volume
import_sum_agrees = conforme à la liste
import_sum_differs = la liste indique { $total }

import_setting_choose = Choisir
import_setting_sheet = Feuille
import_setting_all_sheets = Toutes les feuilles
import_setting_sheet_hidden = { $name } (masquée)
import_setting_sheet_rows =
    { $count ->
        [one] { $name } ({ $count } ligne)
       *[other] { $name } ({ $count } lignes)
    }
import_setting_header = Ligne d’en-tête
import_setting_no_header = Aucune
import_setting_length = Dimensions en
import_setting_weight = Poids en
import_setting_encoding = Encodage
import_encoding_name =
    { $encoding ->
        [cp1252] Europe occidentale
        [cp1250] Europe centrale
        [cp1251] Cyrillique
        [cp1254] Turc
        [gb18030] Chinois simplifié
        [big5hkscs] Chinois traditionnel
        [cp932] Japonais
        [cp949] Coréen
        [mac-roman] Ancien Mac
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

import_cancel = Annuler
import_start_over = Recommencer
import_replace = Remplacer la marchandise
import_add = Ajouter à la marchandise
import_take = Importer
import_take_items =
    { $count ->
        [one] Importer { $count } article
       *[other] Importer { $count } articles
    }
import_take_articles =
    { $count ->
        [one] Importer { $count } produit
       *[other] Importer { $count } produits
    }

import_done =
    { $count ->
        [one] { $count } article importé.
       *[other] { $count } articles importés.
    }
import_done_from_file =
    { $count ->
        [one] { $count } article importé depuis { $name }.
       *[other] { $count } articles importés depuis { $name }.
    }
import_nothing = Rien n’a été importé.
import_one_file = Déposez un seul fichier à la fois.
import_text_left = Le texte collé n’a pas été importé.
import_open_again = Le rouvrir

paste_done =
    { $count ->
        [one] { $count } ligne collée.
       *[other] { $count } lignes collées.
    }
paste_done_over =
    { $count ->
        [one] Vous avez collé { $pasted } par-dessus { $count } ligne existante.
       *[other] Vous avez collé { $pasted } par-dessus { $count } lignes existantes.
    }
paste_rows =
    { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }
paste_nothing = Rien n’a été collé.
paste_too_many = Un chargement compte au plus { $most } lignes, et cela en ferait { $count }.
paste_columns = Sans ligne d’en-tête, lu comme : { LOWER($columns) }.
paste_decimal = « { $text } » a été lu comme { NUMBER($value, useGrouping: 0) }, d’après les autres nombres.
paste_check = Vérifiez les lignes collées :
paste_check_why = leurs poids ne correspondent pas à leurs dimensions et unités.
paste_check_again = Revérifier
