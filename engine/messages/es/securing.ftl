securing_pieces =
    { $count } { $count ->
        [one] bulto
       *[other] bultos
    } de { $items }
securing_stretch = de { DISTANCE($start) } a { DISTANCE($end) } desde el frente
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] de { LENGTH($bottom) } a { LENGTH($top) } sobre el piso
       *[false] hasta { LENGTH($top) } de altura
    }
securing_gap =
    el hueco de { LENGTH($gap) } { $place ->
        [left] junto a la pared izquierda, { securing_stretch }
        [right] junto a la pared derecha, { securing_stretch }
        [along] que corre a lo largo de la carga, a { LENGTH($left) } de la pared izquierda, { securing_stretch }
        [front] junto a la pared frontal, { securing_span }
        [door] junto a la puerta, { securing_span }
       *[across] que cruza la carga a { DISTANCE($start) } del frente, { securing_span }
    }, { securing_level }
securing_span = de { LENGTH($left) } a { LENGTH($right) } desde la izquierda
securing_must_take = Debe resistir { FORCE($force, rounding: "up") }.
securing_growing =
    { $growing ->
        [true] { " " }Colóquelo a medida que entra la mercancía.
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] en la cara delantera de la mercancía, a { DISTANCE($end) } del frente
        [backward] en la cara trasera de la mercancía, a { DISTANCE($start) } del frente
        [left] a la izquierda de la mercancía, { securing_stretch }
        [right] a la derecha de la mercancía, { securing_stretch }
       *[both] entre la mercancía, a { DISTANCE($start) } del frente
    }
securing_rows =
    { $rows ->
        [one] la fila situada
       *[other] cada una de las { $rows } filas situadas
    } a { $places } del frente
securing_row_by_row =
    { $growing ->
        [true] { " " }Amarre cada fila antes de meter la siguiente.
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] { " " }No deje ningún hueco sin rellenar dentro de una fila.
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] { " " }Rellene sobre los bultos más bajos hasta llegar a la cinta.
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] hacia el frente
        [backward] hacia la puerta
        [left] hacia la izquierda
       *[right] hacia la derecha
    }

securing_bags = Relleno: llene { securing_gap }, con { $parts }. { securing_must_take }{ securing_growing }
securing_boards = Relleno: cierre { securing_gap }, con { $parts }. { securing_must_take }{ securing_growing }
securing_pallets = Relleno macizo: llene { securing_gap }, con { $parts }. { securing_must_take }{ securing_growing }
securing_spacer = Separador: antes de amarrar, llene { securing_gap }, con { $parts }; si no, las cintas juntarán las pilas.{ securing_growing }
securing_shoring = Apuntalamiento: apuntale { securing_gap }, con { $parts }. Clave las piezas formando un marco y acúñelo con firmeza. { securing_must_take }{ securing_growing }
securing_fence = Barrera de madera: de pared a pared { securing_face }, { securing_level }, con { $parts }. Encaje sus extremos en las corrugaciones de las paredes. { securing_must_take }
securing_bars = Barras de bloqueo: de pared a pared { securing_face }, { securing_level }, con { $parts }. Trábelas en los rieles de las paredes. El conjunto debe resistir { FORCE($force, rounding: "up") }.
securing_net =
    Red: tense { $parts } { securing_face }, { $crosswise ->
        [true] { securing_span }, { securing_level }
       *[false] { securing_level }
    }, y engánchela a cuatro puntos de amarre. { securing_must_take }
securing_chocks = Calzos: en la capa inferior ({ securing_pieces }, { securing_stretch }), calce cada bulto al meterlo con { $each } calzos en cada lado libre y clávelos al piso: { $parts } en total. Juntos deben resistir { FORCE($force, rounding: "up") }.
securing_cover = Red: las lonas no sujetan nada, así que tienda { $parts } sobre la mercancía, { securing_stretch }, y engánchela a todos los puntos de amarre de ambos lados. { securing_must_take }

securing_top_over =
    Amarre superior: { $number } { $number ->
        [one] cinta bien tensada
       *[other] cintas bien tensadas
    } por encima de { securing_rows }.{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop =
    Amarre de medio lazo: { $number } { $number ->
        [one] par
       *[other] pares
    } de cintas alrededor de { securing_rows }, una de cada par hacia cada lado. Tiéndalas antes en el piso. Deben resistir { FORCE($force, rounding: "up") } por fila.{ securing_row_by_row }{ securing_spacers }
securing_spring =
    Amarre con tirantes: { $number } { $number ->
        [one] cinta
       *[other] cintas
    } sobre tablas que crucen la cara { $direction ->
        [forward] delantera
       *[backward] trasera
    } de { securing_rows }, con enganche a ambos lados, { DISTANCE($run) } más cerca { $direction ->
        [forward] de la puerta
       *[backward] del frente
    }. Enganche mientras los puntos sigan accesibles. { securing_must_take }{ $uneven ->
        [true] { " " }Rellene la cara hasta dejarla plana.
       *[false] { "" }
    }
securing_bedding =
    Durmientes: bajo { securing_pieces } ({ WEIGHT($weight) }), a lo largo, { securing_stretch }, coloque { $beams }.{ $is_tight ->
        [true] { " " }Compruebe que, sobre los durmientes, la mercancía aún pasa por la puerta y bajo el techo.
       *[false] { "" }
    }

material_bags =
    { $count } { $count ->
        [one] bolsa inflable
       *[other] bolsas inflables
    } de { SIZE($width, $length) } (presión de rotura superior a { $bar } bar, { $psi } psi)
material_boards =
    { $count } { $count ->
        [one] tabla
       *[other] tablas
    } de { LENGTH($gap) } de espesor
material_packs =
    { $count } { $count ->
        [one] paquete
       *[other] paquetes
    } de palets vacíos, madera o cartón de panal, de { LENGTH($gap) } de espesor
material_sheets =
    { $count } { $count ->
        [one] tablero
       *[other] tableros
    } de contrachapado contra las cajas
material_timber =
    { $count } { $count ->
        [one] madero
       *[other] maderos
    } de { SIZE($width, $height, $length) }
material_struts = { $count } puntales de { SIZE($width, $height, $length) } de la barrera a los postes de esquina
material_light_fill = { VOLUME($count) } de palets vacíos, cartón de panal o cajas vacías rígidas
material_chocks = { $count } calzos de { LENGTH($height) } de alto
material_bearers = { $count } durmientes de { SIZE($width, $height, $length) }
material_bars =
    { $count } { $count ->
        [one] barra
       *[other] barras
    } de bloqueo para { FORCE($rating) }
material_nets =
    { $count } { $count ->
        [one] red
       *[other] redes
    } de carga para { FORCE($rating) }
material_straps =
    { $count } { $count ->
        [one] cinta
       *[other] cintas
    } de amarre (LC { FORCE($capacity) }, STF { FORCE($tension) } o más)
material_edge_protectors = { $count } cantoneras
material_steel = { $count } vigas de acero de ala ancha de { SIZE($width, $height, $length) }

unsecured_cargo =
    { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) { $count ->
        [one] puede
       *[other] pueden
    } desplazarse { securing_way }
unsecured_wall =
    { unsecured_cargo }: { $direction ->
        [forward] la pared frontal
        [backward] la puerta
       *[other] el lateral
    } recibiría { FORCE($force, rounding: "up") } y resiste { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Cambie la manipulación de los bultos pesados a montacargas, para poder amarrarlos.
       *[false] Use esteras antideslizantes e indique su fricción, o bien una carrocería más resistente o una carga más ligera.
    }
unsecured_no_wall =
    { unsecured_cargo }: esa pared no sujeta nada, y ninguna cinta ni red puede sustituirla. { $heavy_by_hand ->
        [true] Cambie la manipulación de los bultos pesados a montacargas, para poder amarrarlos.
       *[false] Deje espacio para una red bajo el techo, paletice la mercancía o use una carrocería de paredes rígidas.
    }
unsecured_block =
    { unsecured_cargo }: un bloqueo recibiría { FORCE($force, rounding: "up") }, y el más fuerte que cabe resiste { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Cambie la manipulación de los bultos pesados a montacargas, para poder amarrarlos.
       *[false] Estibe la mercancía contra una pared, o use esteras antideslizantes e indique su fricción.
    }
unsecured_row = { unsecured_cargo }: las cintas recibirían { FORCE($force, rounding: "up") }, y los puntos de amarre admiten { FORCE($strength, rounding: "down") }. Estibe la mercancía contra una pared o encargue un amarre a medida.
unsecured_void =
    { unsecured_cargo }: no sirve ningún relleno, bloqueo ni cinta. { $heavy_by_hand ->
        [true] Cambie la manipulación de los bultos pesados a montacargas, para poder amarrarlos.
       *[false] Estibe la mercancía más ajustada o encargue una sujeción a medida.
    }
unsecured_ragged = { unsecured_cargo }: la carga tiene demasiados huecos para enumerarlos. Estíbela nivelada y ajustada, o rellene cada hueco al cargar.

securing_loose_fill = Rellene con papel, espuma o cajas vacías los huecos pequeños alrededor de { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }).
securing_trip = Calculado para { $modes }, con una fricción de { $friction }.
securing_mode =
    { $mode ->
        [rail] ferrocarril
        [sea_a] zona marítima A
        [sea_b] zona marítima B
        [sea_c] zona marítima C
       *[road] carretera
    }
securing_wall =
    { $wall ->
        [front] pared frontal { FORCE($strength, rounding: "down") }
        [rear] puerta { FORCE($strength, rounding: "down") }
       *[side] cada lateral { FORCE($strength, rounding: "down") }
    }
securing_assumed_walls =
    Se supone que las paredes resisten como las de { $container ->
        [true] un contenedor ISO
       *[false] una carrocería cerrada según EN 12642 L
    }: { $walls }.
securing_on_deck = { EQUIPMENT($deck) }, midiendo desde su propio frente: { $said }
securing_curtains =
    { $known ->
        [true] Los laterales no sujetan nada, así que la mercancía se sujeta al piso con cintas o redes.
       *[false] Los laterales pueden ser de lona, así que se amarra todo lo que se puede. La mercancía sin amarrar necesita laterales rígidos.
    }
securing_assumed_straps = Se supone que los puntos de amarre resisten { FORCE($point) } y que las cintas se tensan a { FORCE($tension) }.
securing_assumed_weights =
    { $count } { $count ->
        [one] bulto no tiene
       *[other] bultos no tienen
    } peso indicado; se suponen { WEIGHT($weight) } por cada { VOLUME($volume) }.
securing_later_stops = A partir de la parada { $stop } no se calcula la sujeción: después de cada una, cierre la cara abierta de lo que quede.
securing_lying_cylinders = Calce los cilindros acostados ({ $items }) con cuñas o una cuna para que no rueden.
securing_unit_load = Envuelva o fleje la carga a su palet o caja; se sujeta después en el equipo en que viaje.
securing_responsibility = Este plan de sujeción es una ayuda de cálculo. Quien estiba la carga sigue siendo responsable de sujetarla.
