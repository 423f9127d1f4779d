opening_packweb = Abriendo Packweb…
opening_needs_javascript = Necesita JavaScript.
opening_description = Planifique cómo cabe la mercancía en contenedores y camiones.
opening_try_again = Reintentar
opening_that_load_was_deleted = Esa carga se eliminó, o usted no tiene acceso a ella.
opening_this_is_a_new = Esta es una nueva.
opening_your_unsaved_edits_are_kept = Sus cambios sin guardar se conservan en este navegador y volverán con ella.
opening_sign_in = Iniciar sesión
opening_that_load_was_deleted_or_you = Esa carga se eliminó, o debe iniciar sesión para verla.

menu_loads = Cargas
menu_containers = Contenedores
menu_catalogs = Catálogos
menu_start_a_new_load = Empezar una carga nueva
menu_sections = Secciones
menu_role =
    { $role ->
        [owner] propietario
        [editor] editor
       *[viewer] lector
    }
menu_account_and_api_keys = Cuenta y claves de API
menu_team_and_workspaces = Colaboradores y espacios de trabajo
menu_team = Colaboradores
menu_sign_out = Cerrar sesión
menu_sign_up = Registrarse
menu_keeps_what_you_have = Conserva lo que ha hecho, en todos sus dispositivos
menu_sign_in = Iniciar sesión
menu_viewer_in = Usted es lector en { $name }
menu_view_only = Solo lectura
menu_menu = Menú
theme_system = Sistema
theme_light = Claro
theme_dark = Oscuro
theme_theme = Tema

top_bar_choose_what_to_do = Elegir qué hacer
top_bar_choose_a_version = Elegir una versión
top_bar_not_saved = Sin guardar.
top_bar_not_saved_the_server = Sin guardar. No hay conexión con el servidor.
top_bar_the_server_cannot_be_reached = No hay conexión con el servidor. Otras personas pueden haber cambiado esta carga mientras tanto.
top_bar_without_an_account_your = Sin cuenta, sus cargas se guardan solo para este navegador
top_bar_sign_up_to_keep = Registrarse y guardar
top_bar_saved = Guardado
top_bar_saving = Guardando…
top_bar_plan_edits_unsaved = Plan editado sin guardar
top_bar_new = Nueva
top_bar_empty_load = Carga vacía
top_bar_start_from_your_own = Empiece con su propia mercancía
top_bar_examples = Ejemplos
top_bar_add_cargo_first = Añada primero la mercancía.
top_bar_share_hint = Un enlace para el muelle o un cliente
top_bar_share = Compartir
top_bar_links = Enlaces
top_bar_name_of_this_load = Nombre de esta carga

export_language = Idioma de la hoja
export_sheet_for_container = Hoja de carga del contenedor { $number }
export_sheet_for_container_about = PDF en { $paper }, del que está en pantalla
export_sheet_on_paper = Hoja de carga en { $paper }
export_sheet_on_paper_about = PDF; el botón «Hoja de carga» la da en { $paper }
export_excel_workbook = Libro de Excel
export_summary_cargo_and_placements = Resumen, mercancía y posiciones
export_placements_as_csv = Posiciones en CSV
export_one_row_for_each = Una fila por bulto
export_picture_of_the_view = Imagen de la vista
export_png_as_it_stands = PNG, tal como se ve ahora
export_plan_as_json = Plan en JSON
export_for_other_programs = Para otros programas
export_job_as_json = Trabajo en JSON
export_cargo_equipment_and_rules = Mercancía, equipo y reglas
export_the_load_has_changed = La carga ha cambiado. Vuelva a planificar primero.
export_plan_first = Planifique primero.
export_downloads = Descargas
export_a_pdf_for_the_dock = Un PDF para el muelle
export_loading_sheet = Hoja de carga
export_export = Exportar
export_cargo_list_template = Plantilla de lista de mercancía
export_an_excel_workbook_to_fill = Un libro de Excel para completar e importar
export_the_file_could_not = No se pudo crear el archivo.
export_someone_has_just_changed = Alguien acaba de cambiar esta carga. Revísela y vuelva a pedir el archivo.
export_the_3d_view_gave = La vista 3D no generó ninguna imagen.

plan_bar_pinned_problem = Desfije los bultos o corrija esto. Mercancía fijada: { $problem }
plan_bar_problem = <0>{ $place }</0>: { $problem }
plan_bar_more_mistakes =
    { $count ->
        [one] (y { $count } error más)
       *[other] (y { $count } errores más)
    }
plan_bar_seconds = { $seconds } s
plan_bar_search_time = Tiempo de búsqueda
plan_bar_keeps_the_best_plan = Conserva el mejor plan hasta ahora
plan_bar_stop = Detener
plan_bar_ctrl_enter = Ctrl+Enter
plan_bar_plan = Planificar
plan_bar_quick = Rápido
plan_bar_standard = Normal
plan_bar_thorough = A fondo

rules_line_quote = solo cotización, no sirve para cargar
rules_line_zones =
    { $by ->
        [stop] junto por parada
        [group] junto por remesa
       *[item] junto por partida
    }
rules_line_light_on_heavy = encima, máx. { $times }× el peso
rules_line_any_weight = cualquier peso encima
rules_line_support = { $percent } de apoyo
rules_line_may_float = los bultos pueden flotar
rules_line_kept_apart =
    { $count ->
        [one] { $count } par separado
       *[other] { $count } pares separados
    }
rules_line_low = carga baja
rules_line_stable = baja y estable
rules_line_load_rules = Reglas de carga

trip_road = Carretera
trip_secured_road = sujeción para carretera
trip_road_and_rail = Carretera y ferrocarril
trip_secured_rail = sujeción para carretera y ferrocarril
trip_baltic_mediterranean = Báltico, Mediterráneo
trip_secured_sea_a = sujeción para carretera y mares abrigados
trip_north_sea_channel = Mar del Norte, canal de la Mancha
trip_secured_sea_b = sujeción para carretera y mar del Norte
trip_any_ocean = Cualquier océano
trip_secured_sea_c = sujeción para carretera y océano
trip_secured_other = sujeción para { $modes }

example_cartons = 730 cajas
example_two_carton_sizes_in_a_40 = Dos tamaños de caja en un 40 pies high cube
example_large_carton = Caja grande
example_flat_carton = Caja plana
example_mixed_export = Exportación mixta
example_crates_drums_and_cartons = Cajones, tambores y cajas, en equilibrio
example_pump_crate = Cajón con bomba
example_spare_parts = Repuestos
example_filters = Filtros
example_oil_drum_200_l = Tambor de aceite, 200 l
example_valves_on_pallet = Válvulas en palet
example_hose_sets = Juegos de mangueras
example_control_panel = Panel de control
example_gaskets = Juntas
example_three_stop_trailer = Tráiler con tres paradas
example_pallets_in_drop_order = Palets en orden de entrega, dentro de los límites por eje
example_lyon_drinks = Lyon, bebidas
example_valence_paper = Valence, papel
example_valence_tiles = Valence, baldosas
example_marseille_tins = Marsella, latas
example_cartons_on_pallets = Cajas en palets
example_stacked_on_eur_pallets = Apiladas en palets EUR y cargadas en un tráiler
example_olive_oil = Aceite de oliva
example_pasta = Pasta
example_biscuits = Galletas
example_display_stand = Expositor
example_furniture_order = Pedido de muebles
example_the_cheapest_mix_of_three = La combinación más barata de tres tipos de contenedor
example_sofa = Sofá
example_armchair = Sillón
example_table_flat_pack = Mesa, desmontada
example_chairs_pair = Sillas, par
example_lamp = Lámpara

notice_undo = Deshacer
notice_brought_back_your_edits = Se recuperaron sus cambios sin guardar.
saving_someone_else_has_changed = Otra persona ha cambiado esta carga.
saving_this_is_the_latest = Esta es la última versión.
saving_renamed_by = { $who } ha cambiado el nombre de esta carga a «{ $name }».
saving_renamed_by_someone = Alguien ha cambiado el nombre de esta carga a «{ $name }».
saving_your_edits_stand = Los cambios de usted se mantienen.
saving_your_name_for_it_came = El nombre que usted le dio es posterior y se mantiene.
saving_my_version = mi versión
saving_this_is_their_version = Esta es la versión de la otra persona.
saving_yours_is_under = La de usted está en «Cargas» como «{ $name }».
saving_their_version = la otra versión
saving_kept_your_version = Se conservó su versión.
saving_theirs_is_under = La otra está en «Cargas» como «{ $name }».
saving_you_are_now_working = Ahora trabaja en una copia.
saving_the_load_that_you = La carga que abrió contiene la otra versión.
saving_kept_in_workspace = Queda guardada en el espacio de trabajo de { $workspace } como «{ $name }».
saving_kept_for_browser = Queda guardada para este navegador como «{ $name }».
saving_you_are_now_working_in_a_new = Ahora trabaja en una carga nueva.
saving_restored_this_load = Se restauró esta carga.
