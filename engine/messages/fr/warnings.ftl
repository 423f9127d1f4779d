voids = Les vides totalisent { $voids }. Comblez-les par un calage ou bloquez le chargement.
void_across = { LENGTH($length) } en largeur
void_along = { LENGTH($length) } en longueur

off_centre =
    { $of ->
        [pallet] Le centre de gravité des cartons s’écarte de { PERCENT($offset, places: 0) } du milieu de la palette. Levez-la avec précaution.
       *[container] Le centre de gravité est décalé { $offsets }. Une limite de centrage permet de le maintenir à { PERCENT($limit) } du milieu au plus.
    }
offset_forward = de { PERCENT($offset) } de la longueur vers la paroi avant
offset_backward = de { PERCENT($offset) } de la longueur vers la porte
offset_sideways = de { PERCENT($offset) } de la largeur vers un côté

dangerous_goods =
    À bord : { $goods }. { $conflicts ->
        [none] { "" }
       *[other] Ces marchandises sont incompatibles avec la classe { $conflicts } de cette expédition.{ " " }
    }Seul le tableau général de séparation a été appliqué. Faites vérifier le chargement, son marquage et ses documents par une personne qualifiée.
hazard =
    { $un_number ->
        [none] classe { $class }
       *[other] classe { $class } UN { $un_number }
    }

out_of_gauge = La marchandise est hors gabarit : { $amounts }. Obtenez l’accord du transporteur et les autorisations nécessaires.
overwidth = surlargeur de { LENGTH($overwidth, rounding: "up") } ({ LENGTH($left, rounding: "up") } à gauche, { LENGTH($right, rounding: "up") } à droite)
overheight = surhauteur de { LENGTH($overheight, rounding: "up") }
overlength = surlongueur de { LENGTH($overlength, rounding: "up") }
wing_filler =
    De la marchandise se trouve dans l’aile { $side ->
        [left] gauche
       *[right] droite
    }. Nivelez d’abord sa pente avec un comblement rigide, jusqu’à { LENGTH($height) } du plancher.
sliding_axle =
    Réglez le milieu des essieux arrière à { DISTANCE($position) } de la paroi avant : { $slid ->
        [0] avancés au maximum
       *[other] reculés de { LENGTH($slid) }
    }.
