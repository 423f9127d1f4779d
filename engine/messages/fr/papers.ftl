container_number_form = doit compter quatre lettres, dont la quatrième est U, J ou Z, et sept chiffres, comme CSQU 305438 3
container_number_check_digit = ne correspond pas à son chiffre de contrôle. Comparez chaque caractère de { $number } avec le conteneur
container_number_taken = est déjà celui du conteneur { $position } de ce chargement
container_given_twice = est celui d’une entrée précédente
container_changed = appartient maintenant à un autre conteneur, car le chargement a un nouveau plan

logo_too_many_bytes = Le fichier du logo dépasse la limite de { $megabytes } Mo.
logo_too_many_pixels = Le logo dépasse la limite de { $megapixels } millions de pixels. Enregistrez-en une copie plus petite.
logo_unreadable = Ce fichier n’est pas une image PNG, JPEG, GIF ou WebP, ou il est endommagé.
logo_blank = Ce logo serait invisible sur du papier blanc. Choisissez-en un plus foncé.

papers_too_many_containers = Ce plan compte { $count } conteneurs, et un fichier contient au plus { $most } déclarations. Demandez un conteneur à la fois.
papers_too_many_lines = Cette liste de colisage aurait { $count } lignes, pour une limite de { $most }. Demandez un conteneur à la fois.
papers_too_many_labels = Cela ferait { $count } étiquettes, pour une limite de { $most }. Palettisez la marchandise, ou demandez un conteneur à la fois.

papers_packing_list = Liste de colisage
papers_vgm = Déclaration de masse brute (VGM)
papers_gross_mass = Déclaration de masse brute
papers_labels = Étiquettes de palette
papers_company = Société
papers_customer = Client
papers_booking = N° de réservation
papers_shipper = Chargeur
papers_consignee = Destinataire
papers_equipment = Équipement
papers_seal = N° de scellé
papers_sealed = scellé { $seal }
papers_number =
    { $kind ->
        [road] N° de véhicule ou de remorque
        [van] N° de véhicule
        [air] N° d’unité
        [pallet] N° de palette
        [carton] N° de carton
       *[sea] N° de conteneur
    }
papers_position =
    { $kind ->
        [road] Véhicule { $position } sur { $total }
        [van] Véhicule { $position } sur { $total }
        [air] Unité { $position } sur { $total }
        [pallet] Palette { $position } sur { $total }
        [carton] Carton { $position } sur { $total }
       *[sea] Conteneur { $position } sur { $total }
    }
