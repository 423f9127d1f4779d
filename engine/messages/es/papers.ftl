container_number_form = debe tener cuatro letras y siete dígitos, con U, J o Z como cuarta letra, por ejemplo CSQU 305438 3
container_number_check_digit = no concuerda con su dígito de control. Compare cada carácter de { $number } con el contenedor
container_number_taken = ya es el del contenedor { $position } de esta carga
container_given_twice = es el de una entrada anterior
container_changed = ahora pertenece a otro contenedor, porque la carga tiene un plan nuevo

logo_too_many_bytes = El archivo del logotipo supera el límite de { $megabytes } MB.
logo_too_many_pixels = El logotipo supera el límite de { $megapixels } millones de píxeles. Guarde una copia más pequeña.
logo_unreadable = Este archivo no es una imagen PNG, JPEG, GIF o WebP, o está dañado.
logo_blank = Este logotipo no se vería en papel blanco. Elija uno más oscuro.

papers_too_many_containers = Este plan tiene { $count } contenedores, y un archivo admite como máximo { $most } declaraciones. Pida los contenedores de uno en uno.
papers_too_many_lines = Esta lista de empaque tendría { $count } líneas, y el límite es { $most }. Pida los contenedores de uno en uno.
papers_too_many_labels = Serían { $count } etiquetas, y el límite es { $most }. Paletice la mercancía o pida los contenedores de uno en uno.

papers_packing_list = Lista de empaque
papers_vgm = Declaración de masa bruta (VGM)
papers_gross_mass = Declaración de masa bruta
papers_labels = Etiquetas de palet
papers_company = Empresa
papers_customer = Cliente
papers_booking = Referencia de reserva
papers_shipper = Expedidor
papers_consignee = Destinatario
papers_equipment = Equipo
papers_seal = N.º de precinto
papers_sealed = precinto { $seal }
papers_number =
    { $kind ->
        [road] N.º de vehículo o remolque
        [van] N.º de vehículo
        [air] N.º de unidad
        [pallet] N.º de palet
        [carton] N.º de caja
       *[sea] N.º de contenedor
    }
papers_position =
    { $kind ->
        [road] Vehículo { $position } de { $total }
        [van] Vehículo { $position } de { $total }
        [air] Unidad { $position } de { $total }
        [pallet] Palet { $position } de { $total }
        [carton] Caja { $position } de { $total }
       *[sea] Contenedor { $position } de { $total }
    }
