equipment_no_size_yet = Noch keine Maße
equipment_payload = Nutzlast { $weight }
equipment_axle_limits = Achslastgrenzen
equipment_balanced = Schwerpunktgrenze
equipment_clearance = Freiraum
equipment_edited = geändert
equipment_fewer_limits = weniger Grenzwerte als der Standard
equipment_equipment = Equipment
equipment_search_the_types = Typen durchsuchen
equipment_search = Suchen
equipment_mix_several_types = Typen mischen
equipment_own_copy = { $name }, wie in dieser Ladung
equipment_custom_size = Eigene Maße
equipment_limits = Grenzwerte
equipment_change_types = Typen ändern
equipment_change = Ändern
equipment_size_and_limits = Maße und Grenzwerte
equipment_remove_type = { $name } entfernen
equipment_custom_name = Sondercontainer
equipment_edited_name = { $name }, geändert

equipment_group_sea_containers = Seecontainer
equipment_group_open_tops_and_flat = Open Tops und Flatracks
equipment_group_trucks_and_trailers = Lkw und Auflieger
equipment_group_flatbeds = Plateauauflieger
equipment_group_vans = Transporter
equipment_group_air_containers_and_pallets = Luftfrachtcontainer und -paletten (ULD)
equipment_group_pallets = Paletten
equipment_group_parcel_cartons = Versandkartons
equipment_group_your_own = Eigene
equipment_group_other = Sonstige
equipment_trait_flat = offen, für Übermaß
equipment_trait_open_top = oben offen
equipment_trait_side_loading = Seitenbeladung
equipment_trait_out_of_gauge = für Übermaß
equipment_trait_decks =
    { $count ->
        [one] { $count } Deck
       *[other] { $count } Decks
    }
equipment_trait_bodies =
    { $count ->
        [one] { $count } Aufbau
       *[other] { $count } Aufbauten
    }
equipment_trait_contoured = mit Kontur
equipment_trait_sliding_axles = Schiebeachsen

container_form_optional = optional
container_form_any = Beliebig
container_form_front_axle = Vorn: { $field }
container_form_rear_axle = Hinten: { $field }
container_form_axle_limits = Achslastgrenzen
container_form_the_cargos_weight_on_each = Das Gewicht des Ladeguts auf jeder Achse. Abstände zählen ab Stirnwand: Der Königszapfen eines Aufliegers liegt dahinter, die Lenkachse eines Solo-Lkw hat einen negativen Wert.
container_form_axles_of_its_own = Eigene Achsen
container_form_wheel_arches_a_cooling = Radkästen, Kühlaggregat: Nichts ragt hinein oder steht darauf. Die Lage gilt jeweils für die Ecke, die Stirnwand, linker Wand und Boden am nächsten ist.
container_form_openings_decks_and_contours = Öffnungen, Decks und Konturen
container_form_obstacles_one = Hindernis { $number }
container_form_obstacles_remove = Hindernis { $number } entfernen
container_form_obstacles_add = Hindernis hinzufügen
container_form_decks_one = Deck { $number }
container_form_decks_remove = Deck { $number } entfernen
container_form_decks_add = Deck hinzufügen
container_form_slopes_one = Schräge { $number }
container_form_slopes_remove = Schräge { $number } entfernen
container_form_slopes_add = Schräge hinzufügen
