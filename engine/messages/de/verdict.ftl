### Glossar für alle deutschen Dateien. Die Seite sagt „Sie“; Anweisungen auf Papier stehen im Infinitiv.
###
### load: Ladung · cargo: Ladegut · item: Position · piece: Packstück (in schmalen Spalten: Stück) · article: Artikel
### order: Auftrag · consignment: Partie · shipment: Sendung · stop: Stopp · leg: Teilstrecke · set: Set
### equipment: Equipment · payload: Nutzlast · front wall: Stirnwand (vorn) · rear: Heck · out of gauge: Übermaß
### wall (of cargo): Reihe · strapped row: Stapelreihe · layer: Lage · row of a list: Zeile · left over: übrig
### loading sheet: Ladeanweisung · dock: Rampe · quote: Angebot · run: Planungslauf · pin: fixieren · tray: Ablage
### balance: Schwerpunktlage · support: Auflage · weight on top: Auflast · stack strength: Stapelfestigkeit
### clearance: Freiraum · gap: Abstand · void: Lücke · reach: Reichweite · forklift: Stapler
### securing: Ladungssicherung (kurz: Sicherung) · means: Sicherungsmittel · dunnage: Staumaterial · bag: Staupolster
### brace: Abstützung · shoring: Absteifung · fence: Holzgatter · load bar: Sperrbalken · bedding: Bettung
### strap: Zurrgurt · top-over lashing: Niederzurrung · half loop: Seitenschlinge · spring lashing: Kopfschlinge
### verified gross mass: bestätigte Bruttomasse (VGM) · shipper: Befrachter · revenue ton: Frachttonne
### workspace: Arbeitsbereich · owner: Inhaber · editor: Bearbeiter · viewer: Leser

verdict = { $answer }: { $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

# $where steht immer im Akkusativ.
answer_all_fit =
    { $count ->
        [1] Das Packstück passt { $where }
        [2] Beide Packstücke passen { $where }
       *[other] Alle { $count } Packstücke passen { $where }
    }
answer_most_fit =
    { $count ->
        [one] { $count } Packstück passt { $where }
       *[other] { $count } Packstücke passen { $where }
    }
answer_some_fit =
    { $count ->
        [one] { $count } von { $total } Packstücken passt { $where }
       *[other] { $count } von { $total } Packstücken passen { $where }
    }
answer_nothing_loaded = Nichts lässt sich verladen
answer_no_cargo = Nichts zu verladen
answer_faults = Verstößt gegen die Laderegeln

in_equipment = in { $equipment }
on_equipment = auf { $equipment }
equipment_used = { $count } × { EQUIPMENT($name) }
equipment_of_many_types = { $count } Container ({ $types } Typen)

details = { $first }, { $second }
detail_quote = nur Angebot, nicht zum Verladen
detail_unsecured = Ladegut lässt sich teils nicht sichern
detail_off_centre = Schwerpunkt außermittig
detail_no_securing = Sicherung nicht geplant
detail_fill = { PERCENT($fill, places: 0) } voll
detail_nearly_empty = unter 1 % voll
detail_pallets =
    { $count ->
        [one] { $count } Palette
       *[other] { $count } Paletten
    }
detail_left = { $count } übrig
detail_pieces_left =
    { $count ->
        [one] { $count } Packstück übrig
       *[other] { $count } Packstücke übrig
    }
detail_floor_free = { DISTANCE($length, places: 1) } Ladefläche frei
detail_floor_free_in_last = im letzten { DISTANCE($length, places: 1) } Ladefläche frei
detail_loaded =
    { $count ->
        [one] { $count } Packstück { $where } geladen
       *[other] { $count } Packstücke { $where } geladen
    }
detail_empty = leer
detail_none_fits = kein Packstück passt
detail_no_cargo = alle Mengen sind 0
