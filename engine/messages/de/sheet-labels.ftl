sheet_untitled = Ladung
sheet_out_of_date = { $title } (veraltet)
sheet_document_title = { $title }: Ladeanweisung
sheet_footer = Packweb-Ladeanweisung, erstellt am { DATE($date) }
sheet_page_number = Seite { $page } von { $pages }
sheet_label_one =
    { $kind ->
        [pallet] Palette { $numbers } von { $total }
        [carton] Karton { $numbers } von { $total }
        [vehicle] Fahrzeug { $numbers } von { $total }
       *[container] Container { $numbers } von { $total }
    }
sheet_label_several =
    { $kind ->
        [pallet] Paletten { $numbers } von { $total }
        [carton] Kartons { $numbers } von { $total }
        [vehicle] Fahrzeuge { $numbers } von { $total }
       *[container] Container { $numbers } von { $total }
    }
sheet_label_deck = { $container }: { $deck }
sheet_label_pallet = Palette { $pallet }
sheet_unnamed_deck = Deck { $number }
sheet_loaded_pallet = { $pallet }: { $cartons }
sheet_mixed_cartons = { $count } Packstücke aus { $items } Positionen

sheet_heading_faults = Verstöße
sheet_heading_broken_rules = Verletzte Regeln
sheet_heading_shipment = Sendung
sheet_heading_loaded = Verladen
sheet_heading_pallets = Zu packende Paletten
sheet_heading_left_over = Übrig
sheet_heading_securing = Ladungssicherung
sheet_heading_materials = Material bereitlegen
sheet_heading_on_the_road = Unterwegs: nach jedem Stopp neu sichern

sheet_build =
    { $count ->
        [one] { $count } Palette so packen: { $figures }
       *[other] { $count } Paletten so packen: { $figures }
    }
sheet_build_height = { $height } hoch
sheet_build_gross = { $weight } brutto
sheet_equipment_inside = { $name }, innen { $size }
sheet_equipment_overall = { $name }, gesamt { $size }
sheet_equipment_room = { $name }, Stauraum { $size }
sheet_equipment_pallet = { $name }, { $size }. Höhen zählen ab Boden.
sheet_overhang =
    { $where ->
        [ends] Die Kartons stehen an jedem Ende um { $at_ends } über die Palette hinaus.
        [sides] Die Kartons stehen an jeder Seite um { $at_sides } über die Palette hinaus.
       *[both] Die Kartons stehen an jedem Ende um { $at_ends } und an jeder Seite um { $at_sides } über die Palette hinaus.
    } Abstände zählen ab Kartonkante.
sheet_scan = Für 3D-Ansicht und Ladeschritte scannen
sheet_sign_container = Container-Nr./Kennzeichen
sheet_sign_seal = Plomben-Nr.
sheet_sign_loaded_by = Verladen von
sheet_sign_label = Etikett-Nr.
sheet_sign_packed_by = Gepackt von
sheet_sign_date = Datum

sheet_view_above = Von oben
sheet_view_side = Von links
sheet_end_front_wall = Stirnwand
sheet_end_door = Tür
sheet_end_front = Vorn
sheet_end_rear = Hinten
sheet_end_base = Unten
sheet_end_top = Oben
sheet_axle_at =
    { $axle ->
        [front] Vorderachse bei { $distance }
       *[rear] Hinterachse bei { $distance }
    }
sheet_axle_ahead =
    { $axle ->
        [front] Vorderachse { $distance } davor
       *[rear] Hinterachse { $distance } davor
    }

# Steht auch beim Schwerpunkt, wo „zu hoch“ die Höhe meinen würde.
sheet_state =
    { $state ->
        [over] ÜBER LIMIT
        [under] UNTER LIMIT
       *[ok] OK
    }
sheet_under_share = unter { $share }
sheet_cargo = Ladegut
sheet_cargo_volume = { $volume }, { $share } voll
sheet_cargo_pallets =
    { $count ->
        [one] { $count } Palette
       *[other] { $count } Paletten
    }
sheet_cargo_items =
    { $count ->
        [one] { $count } Position
       *[other] { $count } Positionen
    }
sheet_weight = Gewicht
sheet_weight_not_given = Keine Angabe
sheet_weight_no_limit = keine Nutzlastgrenze
sheet_weight_share = { $share } von { $limit }
sheet_weight_with_tare = { $weight } mit Tara
sheet_load_height = Ladehöhe
sheet_load_height_of = von { $limit }
sheet_load_length = Ladelänge
sheet_free_at_door = { $length } frei an der Tür
sheet_free_at_rear = { $length } frei am Heck
sheet_loading_metres = { $metres } Lademeter
sheet_centre = Schwerpunkt
sheet_centre_middle = Mittig
sheet_centre_midway = quer mittig
sheet_centre_offset =
    { $toward ->
        [left] { $share } nach links
        [right] { $share } nach rechts
        [forward] { $share } nach vorn
       *[back] { $share } nach hinten
    }
sheet_centre_limit =
    { $way ->
        [sideways] Grenze { $shares } quer
        [lengthways] Grenze { $shares } längs
       *[both] Grenze { $shares }
    }
sheet_axle =
    { $axle ->
        [front] Vorderachse
       *[rear] Hinterachse
    }
sheet_axle_from_cargo = durch Ladegut, max. { $weight }
sheet_at_least = mindestens { $weight }
sheet_at_most = höchstens { $weight }
sheet_floor_load = Bodenlast
sheet_floor_limit = höchstens { $weight } je { $length }

sheet_after_stop = Nach Stopp { $stop }
sheet_after_stop_figures = Nach Stopp { $stop }: { $figures }
sheet_leg_weight = { $weight } an Bord
sheet_leg_axle =
    { $axle ->
        [front] Vorderachse { $weight } { $state }
       *[rear] Hinterachse { $weight } { $state }
    }
sheet_leg_slide = Hinterachsen auf { $distance } einstellen
sheet_leg_off_centre = Schwerpunkt ZU WEIT SEITLICH

sheet_column_item = Position
sheet_column_on_pallets = Auf den Paletten
sheet_column_pieces = Stück
sheet_column_size = L × B × H, { $unit }
sheet_column_each = Je Stück
sheet_column_handling = Handhabung
sheet_column_blocks = Blöcke
sheet_column_from_front = Von vorn
sheet_column_from_left = Von links
sheet_column_base = Unterkante
sheet_column_number = Nummer
sheet_column_equipment = Equipment
sheet_column_cargo_in_each = Ladegut je Einheit
sheet_column_weight = Gewicht
sheet_column_full = Voll
sheet_column_page = Seite
sheet_column_pallet = Palette
sheet_column_cartons_on_each = Kartons je Palette
sheet_column_count = Anzahl
sheet_column_gross = Brutto
sheet_column_container = Container
sheet_column_rule = Regel
sheet_column_fault = Was nicht stimmt
sheet_column_reason = Warum es stehen bleibt
sheet_unnamed_item = Position { $id }
sheet_all_containers = alle

sheet_rule =
    { $rule ->
        [aboard] an Bord
        [axles] Achsen
        [balance] Schwerpunkt
        [bedding] Bettung
        [bounds] Innenmaße
        [by_order] Aufträge einzeln
        [clearance] Freiraum
        [count] Anzahl
        [door] Tür
        [equilibrium] Standsicherheit
        [floor] Bodenlast
        [floor_only] nur am Boden
        [forklift] Stapler
        [gap] Abstand
        [group] Gruppe
        [hazard_access] Zugang zum Gefahrgut
        [legs] Teilstrecken
        [light_on_heavy] leicht auf schwer
        [max_layers_above] Lagen obenauf
        [max_load] Auflast
        [max_stack_height] Stapelhöhe
        [max_weight] Nutzlast
        [min_support] Auflage
        [multiple] Vielfaches
        [no_top] nichts obenauf
        [obstacles] Hindernisse
        [order] Reihenfolge
        [overlap] Überschneidung
        [own_kind_only] nur sortenrein
        [pallet] Palette
        [pinned] fixiert
        [quantity] Menge
        [reach] Reichweite
        [rotation] Ausrichtung
        [securing] Sicherung
        [segregation] Trennung von Gefahrgut
        [separate] getrennt halten
        [set] Set
        [slopes] Schrägen
        [stack_strength] Stapelfestigkeit
        [stop] Stopp
        [units] Einheiten
        [unplaced] nicht gestaut
        [zones] Zonen
       *[other] { $name }
    }
