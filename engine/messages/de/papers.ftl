container_number_form = muss aus vier Buchstaben und sieben Ziffern bestehen, mit U, J oder Z als viertem Buchstaben, etwa CSQU 305438 3
container_number_check_digit = passt nicht zu ihrer Prüfziffer. Vergleichen Sie { $number } Zeichen für Zeichen mit dem Container
container_number_taken = gehört schon zu Container { $position } dieser Ladung
container_given_twice = kommt schon in einem früheren Eintrag vor
container_changed = gehört jetzt zu einem anderen Container, da die Ladung einen neuen Plan hat

logo_too_many_bytes = Die Logodatei überschreitet die Grenze von { $megabytes } MB.
logo_too_many_pixels = Das Logo hat mehr als die zulässigen { $megapixels } Millionen Pixel. Speichern Sie eine kleinere Kopie.
logo_unreadable = Diese Datei ist kein PNG-, JPEG-, GIF- oder WebP-Bild, oder sie ist beschädigt.
logo_blank = Dieses Logo wäre auf weißem Papier unsichtbar. Wählen Sie ein dunkleres.

papers_too_many_containers = Dieser Plan hat { $count } Container, und eine Datei fasst höchstens { $most } Erklärungen. Rufen Sie die Container einzeln ab.
papers_too_many_lines = Diese Packliste hätte { $count } Zeilen, zulässig sind { $most }. Rufen Sie die Container einzeln ab.
papers_too_many_labels = Das wären { $count } Etiketten, zulässig sind { $most }. Palettieren Sie das Ladegut oder rufen Sie die Container einzeln ab.

papers_packing_list = Packliste
papers_vgm = Erklärung der Bruttomasse (VGM)
papers_gross_mass = Erklärung der Bruttomasse
papers_labels = Palettenetiketten
papers_company = Firma
papers_customer = Kunde
papers_booking = Buchungsnummer
papers_shipper = Befrachter
papers_consignee = Empfänger
papers_equipment = Equipment
papers_seal = Plombennummer
papers_sealed = Plombe { $seal }
papers_number =
    { $kind ->
        [road] Kennzeichen Lkw/Auflieger
        [van] Kennzeichen
        [air] ULD-Nummer
        [pallet] Palettennummer
        [carton] Kartonnummer
       *[sea] Containernummer
    }
papers_position =
    { $kind ->
        [road] Fahrzeug { $position } von { $total }
        [van] Fahrzeug { $position } von { $total }
        [air] ULD { $position } von { $total }
        [pallet] Palette { $position } von { $total }
        [carton] Karton { $position } von { $total }
       *[sea] Container { $position } von { $total }
    }
