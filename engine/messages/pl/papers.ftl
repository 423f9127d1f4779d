container_number_form = musi mieć cztery litery i siedem cyfr, a czwartą literą musi być U, J lub Z, np. CSQU 305438 3
container_number_check_digit = nie zgadza się z cyfrą kontrolną. Porównaj każdy znak numeru { $number } z kontenerem
container_number_taken = należy już do kontenera { $position } w tym załadunku
container_given_twice = występuje już we wcześniejszym wpisie
container_changed = należy teraz do innego kontenera, bo załadunek ma nowy plan

logo_too_many_bytes = Plik logo przekracza limit { $megabytes } MB.
logo_too_many_pixels = Logo przekracza limit { $megapixels } mln pikseli. Zapisz mniejszą kopię.
logo_unreadable = Ten plik nie jest obrazem PNG, JPEG, GIF ani WebP albo jest uszkodzony.
logo_blank = To logo byłoby niewidoczne na białym papierze. Wybierz ciemniejsze.

papers_too_many_containers = Liczba kontenerów w tym planie wynosi { $count }, a limit deklaracji w jednym pliku to { $most }. Pobieraj po jednym kontenerze.
papers_too_many_lines = Liczba wierszy tej listy pakowej wyniosłaby { $count }, a limit to { $most }. Pobieraj po jednym kontenerze.
papers_too_many_labels = Liczba etykiet wyniosłaby { $count }, a limit to { $most }. Ułóż ładunek na paletach lub pobieraj po jednym kontenerze.

papers_packing_list = Lista pakowa
papers_vgm = Deklaracja masy brutto (VGM)
papers_gross_mass = Deklaracja masy brutto
papers_labels = Etykiety paletowe
papers_company = Firma
papers_customer = Klient
papers_booking = Numer bookingu
papers_shipper = Załadowca
papers_consignee = Odbiorca
papers_equipment = Środek transportu
papers_seal = Numer plomby
papers_sealed = plomba { $seal }
papers_number =
    { $kind ->
        [road] Numer pojazdu lub naczepy
        [van] Numer pojazdu
        [air] Numer ULD
        [pallet] Numer palety
        [carton] Numer kartonu
       *[sea] Numer kontenera
    }
papers_position =
    { $kind ->
        [road] Pojazd { $position } z { $total }
        [van] Pojazd { $position } z { $total }
        [air] ULD { $position } z { $total }
        [pallet] Paleta { $position } z { $total }
        [carton] Karton { $position } z { $total }
       *[sea] Kontener { $position } z { $total }
    }
