import_drop = Suelte su lista
import_title_cargo = Importar mercancía
import_title_articles = Importar artículos
import_pasted_text = Texto pegado
import_edit_text = Editar el texto
import_read_again = Volver a leerlo
import_reading = Leyendo la lista…
import_remembered = Las columnas están como las dejó la última vez para este encabezado. Pulse «Empezar de nuevo» para olvidarlo.
import_replaces_articles = Un artículo cuyo código ya está en el catálogo reemplaza al existente.
import_whole_job = Esto es un trabajo completo. Salvo que solo añada su mercancía, se importan también su equipo y sus reglas.
import_failed = { $failure } No se cambió nada.
import_file_unopened = No se puede abrir el archivo. Puede que sea una carpeta o que haya cambiado desde que lo eligió.

import_part_question = Pregunta
import_part_warnings = Avisos
import_part_offers = Sugerencias
import_part_notes = Notas
import_part_rows = Filas de la lista
import_part_list = La lista
import_part_totals = Totales de la lista

import_correct_cell = Haga clic en una celda para corregirla.
import_correct_line = Haga clic en una línea para corregirla.
import_show_unused =
    { $count ->
        [one] Mostrar { $count } columna sin usar
       *[other] Mostrar las { $count } columnas sin usar
    }
import_table_row = Fila
import_table_line = Línea
import_table_skipped = Omitida
import_table_as_written = Texto original
import_table_column = Columna { $letter }
import_table_unused = Sin usar
import_table_more =
    { $count ->
        [one] y { $count } fila más
       *[other] y { $count } filas más
    }

import_sum_pieces = Bultos
import_sum_weight = Peso
import_sum_volume = Volumen
import_sum_agrees = coincide con la lista
import_sum_differs = la lista dice { $total }

import_setting_choose = Elegir
import_setting_sheet = Hoja
import_setting_all_sheets = Todas las hojas
import_setting_sheet_hidden = { $name } (oculta)
import_setting_sheet_rows =
    { $count ->
        [one] { $name } ({ $count } fila)
       *[other] { $name } ({ $count } filas)
    }
import_setting_header = Encabezado
import_setting_no_header = Ninguno
import_setting_length = Medidas en
import_setting_weight = Pesos en
import_setting_encoding = Caracteres
import_encoding_name =
    { $encoding ->
        [cp1252] Europeo occidental
        [cp1250] Centroeuropeo
        [cp1251] Cirílico
        [cp1254] Turco
        [gb18030] Chino simplificado
        [big5hkscs] Chino tradicional
        [cp932] Japonés
        [cp949] Coreano
        [mac-roman] Mac antiguo
        [cp850] DOS
        [utf-8] UTF-8
       *[other] { $encoding }
    }

import_cancel = Cancelar
import_start_over = Empezar de nuevo
import_replace = Reemplazar la mercancía
import_add = Añadir a la mercancía
import_take = Importar
import_take_items =
    { $count ->
        [one] Importar { $count } partida
       *[other] Importar { $count } partidas
    }
import_take_articles =
    { $count ->
        [one] Importar { $count } artículo
       *[other] Importar { $count } artículos
    }

import_done =
    { $count ->
        [one] Se importó { $count } partida.
       *[other] Se importaron { $count } partidas.
    }
import_done_from_file =
    { $count ->
        [one] Se importó { $count } partida de { $name }.
       *[other] Se importaron { $count } partidas de { $name }.
    }
import_nothing = No se importó nada.
import_one_file = Importe los archivos de uno en uno.
import_text_left = El texto pegado no se importó.
import_open_again = Volver a abrirlo

paste_done =
    { $count ->
        [one] Ha pegado { $count } fila.
       *[other] Ha pegado { $count } filas.
    }
paste_done_over =
    { $count ->
        [one] Ha pegado { $pasted } sobre { $count } fila existente.
       *[other] Ha pegado { $pasted } sobre { $count } filas existentes.
    }
paste_rows =
    { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }
paste_nothing = No se pegó nada.
paste_too_many = Una carga admite como máximo { $most } filas, y así serían { $count }.
paste_columns = No hay encabezado, así que se leyó como: { LOWER($columns) }.
paste_decimal = «{ $text }» se leyó como { NUMBER($value, useGrouping: 0) }, a juzgar por los demás números.
paste_check = Revise las filas pegadas:
paste_check_why = sus pesos no cuadran con sus medidas y unidades.
paste_check_again = Volver a revisar
