dialog_close = Cerrar
dialog_done = Listo

to_catalog_articles = Artículos
to_catalog_stored = { $stored } en «{ $name }».
to_catalog_type_a_code_as_a_rows = Escriba un código como nombre de una fila para completarla.
to_catalog_add =
    { $count ->
        [one] Añadir { $count } artículo
       *[other] Añadir { $count } artículos
    }
to_catalog_measures_weight_colour_and_handling = Se guardan las medidas, el peso, el color y las reglas de manipulación. Un artículo con el mismo código se reemplaza.
to_catalog_add_to_a_catalog = Añadir a un catálogo
to_catalog_catalog = Catálogo
to_catalog_a_new_catalog = Un catálogo nuevo
to_catalog_its_name = Su nombre
to_catalog_codes = Códigos
to_catalog_a_row_without_a_code = Las filas sin código se omiten.
to_catalog_replaces = Reemplaza a { $name }, { $size }
to_catalog_code_of = Código de { $name }
to_catalog_more_rows =
    { $count ->
        [one] Y { $count } fila más, codificada del mismo modo.
       *[other] Y { $count } filas más, codificadas del mismo modo.
    }

conflict_take_theirs = Usar la otra
conflict_go_on_with_their = Siga con la otra versión. La de usted se guarda como copia.
conflict_keep_mine = Conservar la mía
conflict_go_on_with_your = Siga con su versión. La otra se guarda como copia.
conflict_save_mine_as_a_copy = Guardar la mía como copia
conflict_go_on_in_a_new = Siga en una carga nueva y deje esta a la otra persona.
conflict_saved_by = { $who } la guardó el { $time }, mientras usted editaba.
conflict_saved_by_someone = Alguien la guardó el { $time }, mientras usted editaba.
conflict_this_load_has_two = Esta carga tiene dos versiones
conflict_extents = La otra tiene { $theirs }. La de usted tiene { $yours }, y aún no está guardada.

unsaved_decide_later = Decidir más tarde
lost_access_sign_in = Iniciar sesión
lost_access_you_come_back_to_this_load = Volverá a esta carga, con sus cambios.
lost_access_restore_the_load = Restaurar la carga
lost_access_it_comes_back_with_its_plans = Vuelve con sus planes y enlaces, y con los cambios de usted.
lost_access_save_as_a_new = Guardar como carga nueva
lost_access_go_on_in_a_copy = Siga en una copia de lo que hay en esta página.
lost_access_save_in_my_own = Guardar en mi espacio de trabajo
lost_access_discard_my_edits = Descartar mis cambios
lost_access_show_the_load_as_it_is_stored = Muestra la carga tal como está guardada.
lost_access_the_stored_load_is_as_you = La carga sigue tal como la guardó por última vez.
lost_access_without_an_account_that_session = Sin cuenta, esa sesión era el único acceso a la carga guardada.
lost_access_it_stays_under_loads = Permanece 30 días en «Cargas», «Eliminadas».
lost_access_the_stored_load_stays = La carga guardada se queda en ese espacio de trabajo.
lost_access_its_owner_can_make = El propietario puede volver a hacerle editor.
lost_access_your_latest_edits_are_not = Sus últimos cambios no están guardados. Se conservan 30 días en este navegador.

container_rules_saved = Se guardó «{ $name }» en «Contenedores».
container_rules_every_load_can_now = Ya se puede usar en cualquier carga.
container_rules_reset_to_standard = Volver al estándar
container_rules_save_as_my_own = Guardar como propio
container_rules_limits_for_this_load = Límites para esta carga

picker_search_equipment = Buscar equipos
picker_search_such_as_40 = Busque, p. ej., 40 flat rack, reefer o LD3
picker_no_match = Nada coincide con «{ $query }». Un equipo a medida puede tener cualquier tamaño.
picker_custom_size = A medida
picker_choose_equipment = Elegir equipo
picker_tick_what_you_can = Marque lo que puede reservar. El plan usa el menor número de contenedores o, con precios, la combinación más barata. En los equipos abiertos solo va lo que no admite ningún tipo cerrado.
picker_equipment_types = Tipos de equipo
picker_custom_sizes = A medida

item_rules_on_pallets = En palets
item_rules_pallet_sizes_and_limits = Medidas y límites de los palets
item_rules_choose_a_pallet = Elegir un palet
item_rules_duplicate_row = Duplicar fila
item_rules_remove_row = Quitar fila
item_rules_about = Reglas para cada bulto de la fila { $row }

load_rules_keep_apart = Separar
load_rules_ticked_goods_classes_never = Las clases de mercancía marcadas nunca comparten contenedor.
load_rules_give_two_rows_different = Asigne clases distintas a dos filas, en sus reglas, para elegirlas aquí.
load_rules_first_classes = Se ofrecen las primeras { $count } clases.
load_rules_the_load_is_secured = La carga se sujeta para este viaje. Un viaje por mar incluye la carretera hasta el puerto.
load_rules_no_securing = Sin sujeción
load_rules_mix_freely = Mezclar libremente
load_rules_the_trip = El viaje
load_rules_securing_balance_stack_strength = Sujeción, equilibrio, resistencia al apilado, alcance y espacio para el montacargas, si esta carga no los tiene
load_rules_add_the_recommended_rules = Añadir las reglas recomendadas
load_rules_load_rules = Reglas de carga
load_rules_these_hold_for_all = Valen para toda la mercancía de esta carga

share_never = Nunca
share_after_a_day = En un día
share_after_a_week = En una semana
share_after_30_days = En 30 días
share_after_90_days = En 90 días
share_link = Enlace
share_copied = Copiado
share_copy = Copiar
share_expires_at = Vence el { $time }
share_never_expires = No vence
share_shows_costs = Muestra costos
share_open = Abrir
share_revoke = Revocar
share_a_link_was_revoked = Se revocó un enlace.
share_expired_at = Un enlace venció el { $time }.
share_expires = Vence
share_show_costs = Mostrar costos
share_make_a_link = Crear un enlace
share_the_link_shows_the_latest = El enlace muestra el último plan, no la versión anterior que está en pantalla.
share_the_link_shows_the_chosen = El enlace muestra el plan elegido, no la alternativa que está en pantalla.
share_the_link_shows_the_new = El enlace mostrará el plan nuevo cuando termine la búsqueda.
share_this_load_has_no = Esta carga aún no tiene plan. El enlace lo mostrará en cuanto se planifique.
share_the_last_search_ended = La última búsqueda terminó sin plan. El enlace muestra el plan anterior, si lo hay.
share_the_plan_breaks_a_rule = El plan incumple una regla, y el enlace lo advierte.
share_the_plan_is_out = El plan está desactualizado, y el enlace lo advierte hasta que vuelva a planificar.
share_loopback = <0>Este enlace solo se abre en esta máquina,</0> no en un teléfono. Para llegar a otros en su red, inicie Packweb con <1>{ $command }</1> y ábralo en la dirección que muestra para los colegas. Mientras tanto, envíe la hoja de carga.
share_anyone_with_the_link = Quien tenga el enlace ve el último plan, sus pasos de carga y su hoja. No necesita cuenta y no puede cambiar el plan.
share_share_this_load = Compartir esta carga
share_an_editor_of_this_workspace = Un editor de este espacio de trabajo puede crear y revocar enlaces.
share_links = Enlaces
share_no_link_to_this_load = Ahora no hay ningún enlace activo a esta carga.
