workbook_sheet_summary = Synthèse
workbook_sheet_by_container = Par conteneur
workbook_sheet_placements = Positions
workbook_sheet_securing = Arrimage
workbook_sheet_materials = Matériel
workbook_sheet_pallets = Palettes
workbook_sheet_pallet_builds = Palettisation
workbook_sheet_left_over = Non chargé
workbook_sheet_faults = Anomalies

workbook_with_unit = { $heading } ({ $unit })
workbook_volume = Volume
workbook_payload_used = Charge utile utilisée
workbook_with_tare = Avec la tare
workbook_chargeable_weight = Poids taxable
workbook_front_axle = Essieu avant
workbook_rear_axle = Essieu arrière
workbook_free_length = Longueur libre
workbook_centre_from_front = Centre de gravité depuis l’avant
workbook_centre_from_left = Centre de gravité depuis la gauche
workbook_centre_height = Hauteur du centre de gravité
workbook_loading_metres = Mètres de plancher
workbook_overwidth = Surlargeur
workbook_overheight = Surhauteur
workbook_overlength = Surlongueur
workbook_cost = Coût
workbook_warnings = Avertissements
workbook_letter = Lettre
workbook_name = Nom
workbook_reference = Référence
workbook_stop = Arrêt
workbook_order = Ordre
workbook_width = Largeur
workbook_height = Hauteur
workbook_length = Longueur
workbook_deck = Niveau
workbook_goes_in = Entrée
workbook_hazard = Marchandises dangereuses
workbook_aboard = À bord
workbook_then_secure = Arrimer ensuite
workbook_warning = Avertissement
workbook_after_stop = Après l’arrêt
workbook_mark = Repère
workbook_kind = Nature
workbook_after_piece = Après le colis
workbook_instruction = Consigne
workbook_straps = Sangles
workbook_force = Effort
workbook_material = Matériel
workbook_type = Type
workbook_gross_weight = Poids brut
workbook_pieces_on_each = Colis par palette
workbook_revenue_tons = Unités payantes

workbook_yes = oui
workbook_no = non
workbook_handling =
    { $handling ->
        [crane] à la grue
        [forklift] au chariot
       *[hand] à la main
    }
workbook_means =
    { $kind ->
        [brace] blocage
        [lashing] sanglage
        [bedding] assise
       *[dunnage] calage
    }
workbook_not_secured = NON ARRIMÉ
workbook_note = note
workbook_before_piece = Avant ce colis : { $instruction }
