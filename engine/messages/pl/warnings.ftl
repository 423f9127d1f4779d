voids = Luki wynoszą łącznie { $voids }. Wypełnij je materiałem sztauerskim lub zablokuj ładunek.
void_across = { LENGTH($length) } na szerokości
void_along = { LENGTH($length) } na długości

off_centre =
    { $of ->
        [pallet] Środek ciężkości kartonów jest przesunięty o { PERCENT($offset, places: 0) } od środka palety. Podnoś ją ostrożnie.
       *[container] Środek ciężkości jest przesunięty o { $offsets }. Limit wyważenia utrzyma go w granicach { PERCENT($limit) } od środka.
    }
offset_forward = { PERCENT($offset) } długości w stronę ściany przedniej
offset_backward = { PERCENT($offset) } długości w stronę drzwi
offset_sideways = { PERCENT($offset) } szerokości w bok

dangerous_goods =
    W ładunku: { $goods }. { $conflicts ->
        [none] { "" }
       *[other] Te towary są niezgodne z klasą { $conflicts } z tej wysyłki.{ " " }
    }Zastosowano tylko ogólną tabelę segregacji. Ładunek, jego oznakowanie i dokumenty musi sprawdzić osoba wykwalifikowana.
hazard =
    { $un_number ->
        [none] klasa { $class }
       *[other] klasa { $class } UN { $un_number }
    }

out_of_gauge = Ładunek wystaje: { $amounts }. Uzgodnij to z przewoźnikiem i zadbaj o ewentualne zezwolenie.
overwidth = na szerokość o { LENGTH($overwidth, rounding: "up") } ({ LENGTH($left, rounding: "up") } z lewej, { LENGTH($right, rounding: "up") } z prawej)
overheight = na wysokość o { LENGTH($overheight, rounding: "up") }
overlength = na długość o { LENGTH($overlength, rounding: "up") }
wing_filler =
    Ładunek stoi w { $side ->
        [left] lewym
       *[right] prawym
    } skrzydle. Najpierw wyrównaj jego skos sztywnym wypełnieniem do wysokości { LENGTH($height) } nad podłogą.
sliding_axle =
    Ustaw środek osi tylnych { DISTANCE($position) } od ściany przedniej: { $slid ->
        [0] maksymalnie do przodu
       *[other] z przesunięciem do tyłu o { LENGTH($slid) }
    }.
