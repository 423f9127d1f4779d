library_loads_kept_here = Estas cargas se guardan solo para este navegador.
library_catalogs_kept_here = Estos catálogos se guardan solo para este navegador.
library_sign_up = <0>Regístrese</0> para tener todo en cualquier dispositivo y trabajar con sus colegas.
library_pages = Páginas
library_page_range = { $from }–{ $to } de { $count }
library_previous = Anterior
library_next = Siguiente
library_untitled_load = Carga sin título
library_you_have_been_signed = Se ha cerrado su sesión.
library_this_browsers_session_has = La sesión de este navegador ha terminado.
library_this_load_was_deleted = Esta carga se eliminó.
library_you_are_no_longer = Ya no está en este espacio de trabajo.
library_you_are_now_a_viewer = Ahora es lector de este espacio de trabajo.
library_changed_by = { $who } ha cambiado esta carga.
library_changed_by_someone = Alguien ha cambiado esta carga.
library_articles_added =
    { $count ->
        [one] Ha añadido { $count } artículo
       *[other] Ha añadido { $count } artículos
    }
library_articles_added_and_replaced =
    { $count ->
        [one] Ha añadido { $count } artículo y reemplazado { $replaced }
       *[other] Ha añadido { $count } artículos y reemplazado { $replaced }
    }
library_articles_replaced =
    { $count ->
        [one] Ha reemplazado { $count } artículo
       *[other] Ha reemplazado { $count } artículos
    }
library_not_secured = sin sujetar
library_no_securing = sujeción sin planificar
library_quote = cotización, no sirve para cargar
library_not_planned_yet = Aún sin planificar
library_nothing_is_loaded = No hay nada cargado
library_nothing_fits = No cabe nada
library_breaks_a_rule = Incumple una regla
library_some_fit =
    { $count ->
        [one] Cabe
       *[other] Caben
    } { $count } de { $total } { $total ->
        [one] bulto
       *[other] bultos
    }
library_all_fit =
    { $count ->
        [1] El bulto cabe
       *[other] Caben los { $count } bultos
    }

loads_saved = Guardadas
loads_deleted = Eliminadas
loads_new_load = Nueva carga
loads_no_match = Ninguna carga coincide con «{ $search }»
loads_try_fewer_or_shorter = Pruebe con menos palabras, o más cortas.
loads_no_deleted_loads = No hay cargas eliminadas
loads_a_load_that_you = Las cargas que elimine se pueden restaurar desde aquí durante 30 días.
loads_each_load_is_saved = Cada carga se guarda aquí, con su plan, mientras escribe. Empiece con una lista de empaque o con uno de los ejemplos.
loads_no_loads_yet = Aún no hay cargas
loads_your_colleagues_loads_will = Aquí aparecerán las cargas de sus colegas.
loads_was_renamed = Ahora se llama «{ $name }».
loads_was_copied = Se copió «{ $name }».
loads_was_restored = Se restauró «{ $name }».
loads_was_deleted = Se eliminó «{ $name }».
loads_loads = Cargas
loads_search_loads = Buscar cargas
loads_which_loads = Qué cargas
loads_the_load_has_changed = La carga ha cambiado desde que se planificó
loads_out_of_date = Desactualizada
loads_edited_by_hand = Editada a mano
loads_shared = Compartida
loads_restore_named = Restaurar { $name }
loads_restore = Restaurar
loads_actions_for = Acciones para { $name }
loads_rename = Renombrar
loads_copy = Copiar
loads_delete = Eliminar
loads_new_name = Nuevo nombre
loads_left_work = Puede que sus cambios en «{ $name }» del { $time } no se hayan guardado.
loads_open_them = Abrirlos
loads_discard_them = Descartarlos

containers_containers = Contenedores
containers_your_own = Propios
containers_none_yet_copy_a_built = Aún no hay ninguno. Copie uno predefinido y cámbielo, o cree uno nuevo.
containers_pick_a_container = Elija un contenedor
containers_its_measures_limits_and_picture = Aquí se muestran sus medidas, sus límites y su imagen.
containers_back_to_the_list = Volver a la lista
containers_new_container = Nuevo contenedor
containers_built_in = Predefinido
containers_delete = Eliminar
containers_copy_to_change = Copiar para cambiar
containers_copy = Copiar
containers_save = Guardar
containers_description = Descripción
containers_the_equipment_that_the_planner = Los equipos que ofrece el planificador: contenedores, camiones, furgonetas y palets.
containers_not_saved = No se guardaron los cambios en «{ $name }».
containers_new_not_saved = No se guardaron los cambios en el contenedor nuevo.
containers_name_of_copy = { $name }, copia
containers_code_taken = pertenece a otro contenedor
containers_the_planner_offers_it_under = El planificador lo ofrece en «Equipo».
containers_it_also_has_the_changes = Incluye también los cambios que un colega hizo mientras tanto.
containers_was_saved = Se guardó «{ $name }».
containers_a_colleague_has_deleted = Un colega ha eliminado este contenedor. Pulse «Guardar» otra vez para conservar el de usted como uno nuevo.
containers_problem = { $place }: { $problem }.
containers_was_deleted = Se eliminó «{ $name }».

catalogs_keep_your_articles_measures = Guarde aquí las medidas, los pesos y las reglas de sus artículos. Así, en una carga bastan un código y una cantidad.
catalogs_numbered_name = Artículos { $number }
catalogs_articles = Artículos
catalogs_new_catalog = Nuevo catálogo
catalogs_catalogs = Catálogos
catalogs_no_catalogs_yet = Aún no hay catálogos

catalog_cancel = Cancelar
catalog_delete_the_catalog = Eliminar el catálogo
catalog_ask_to_delete = ¿Eliminar «{ $name }»?
catalog_goes_for_good =
    { $count ->
        [one] Se elimina para siempre, con { $count } artículo. Las cargas conservan la mercancía que tomaron de él.
       *[other] Se elimina para siempre, con sus { $count } artículos. Las cargas conservan la mercancía que tomaron de él.
    }
catalog_export_first = <0>Expórtelo a Excel</0> antes y podrá volver a importarlo.
catalog_more = Más
catalog_export_to_excel = Exportar a Excel
catalog_all_articles_it_imports = Todos los artículos; se puede importar tal cual
catalog_export_as_csv = Exportar como CSV
catalog_rename = Renombrar
catalog_delete = Eliminar
catalog_no_match = Ningún artículo coincide con «{ $search }»
catalog_codes_and_names_are_searched = Se busca en códigos y nombres.
catalog_no_articles_yet = Aún no hay artículos
catalog_an_editor_of_this_workspace = Un editor de este espacio de trabajo puede añadirlos.
catalog_an_excel_opendocument_or_csv = Un archivo de Excel, OpenDocument o CSV con un código y tres medidas en cada fila. O pegue filas, o escriba en la fila de arriba.
catalog_drop_your_article_list = Suelte aquí su lista de artículos
catalog_choose_a_file = Elegir un archivo
catalog_not_saved = Sin guardar.
catalog_rows_with_a_red = Las filas con una celda roja aún no están guardadas.
catalog_a_row_is_saved = Una fila se guarda en cuanto tiene código y medidas.
catalog_saved = Guardado
catalog_saving = Guardando…
catalog_catalogs = Catálogos
catalog_name_of_this_catalog = Nombre de este catálogo
catalog_search_articles = Buscar artículos
catalog_import = Importar
catalog_new_article = Nuevo artículo
catalog_articles = Artículos
catalog_it_comes_back_once = Se recuperará en cuanto se corrija su fila.
catalog_your_edit_has_brought = Su cambio lo ha recuperado.
catalog_colleague_deleted = Un colega había eliminado «{ $code }».
catalog_further_article = Un artículo más { $problem }.
catalog_this_catalog_was_deleted = Este catálogo se eliminó.
catalog_importing =
    { $count ->
        [one] Importando… { $done } de { $count } artículo.
       *[other] Importando… { $done } de { $count } artículos.
    }
catalog_imported = { $stored }.
catalog_the_import_broke_off = La importación se interrumpió.
catalog_that_catalog_was_deleted = Ese catálogo se eliminó o pertenece a otra persona.
catalog_first_stored = Se guardaron los primeros { $count } artículos.
