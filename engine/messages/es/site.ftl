site_language = Idioma
site_sections = Secciones
site_loads = Cargas
site_containers = Contenedores
site_catalogs = Catálogos
site_planner = Planificador
site_team = Colaboradores
site_account = Cuenta
site_cancel = Cancelar
site_copy = Copiar
site_copied = Copiado

site_refusal_title = Lo sentimos
site_refusal_heading = No ha funcionado
site_refusal_way_on = Ir al planificador
site_refusal_host = Packweb no responde a este nombre de host. Añádalo a { $setting }.
site_refusal_malformed = La solicitud está mal formada o es demasiado grande.
site_refusal_stale_form = Este formulario está desactualizado o las cookies están desactivadas. Vuelva atrás, recárguelo e inténtelo de nuevo.
site_refusal_too_many = Demasiados intentos. Espere unos minutos y vuelva a intentarlo.

site_sign_in = Iniciar sesión
site_sign_in_lead = Lo que haya planificado en este navegador pasará a su espacio de trabajo.
site_sign_in_new = ¿Es su primera vez? <0>Regístrese</0>
site_sign_up = Registrarse
site_sign_up_lead = Conserve lo que ha planificado, ábralo en cualquier dispositivo y trabaje con sus colegas.
site_sign_up_known = ¿Ya tiene cuenta? <0>Inicie sesión</0>
site_sign_up_closed = El registro está cerrado
site_sign_up_closed_lead = Para tener una cuenta aquí, pida a un colega que le invite. Puede planificar sin cuenta.
site_password_help = Al menos 10 caracteres, y que no sea fácil de adivinar.
site_password_forgotten = ¿Olvidó su contraseña?

site_address = Correo electrónico
site_address_current = Usted inicia sesión como <0>{ $email }</0>.
site_address_once_confirmed = La nueva dirección la sustituirá cuando abra el enlace que recibirá en ella.
site_address_at_once = La nueva dirección la sustituye de inmediato.
site_address_unconfirmed = La dirección { $email } aún no está confirmada.
site_address_link_sent = Se ha enviado un enlace para confirmar { $email }.
site_address_send_again = Reenviar el enlace
site_address_keep = Conservar la dirección anterior
site_address_change = Cambiar dirección
site_address_taken = Otra cuenta ya tiene esta dirección.

site_account_signing_in = Inicio de sesión
site_account_signed_in = Ha iniciado sesión como <0>{ $email }</0>.
site_account_password = Cambiar contraseña
site_account_address = Cambiar correo electrónico
site_account_admin = Administración
site_account_sign_out = Cerrar sesión
site_keys = Claves de API
site_keys_lead = Una clave permite a un programa hacer lo mismo que usted en el espacio de trabajo <0>{ $workspace }</0>. <1>Explorar la API</1>
site_key_new = La nueva clave
site_key_copy_now = Copie la clave ahora. No se volverá a mostrar.
site_key_is_read_only = solo lectura
site_key_last_used = último uso: { DATE($date) }
site_key_never_used = nunca usada
site_key_revoke = Revocar
site_key_revoke_named = Revocar { $name }
site_key_revoked = Se revocó la clave «{ $name }».
site_key_name = Nombre de la nueva clave
site_key_read_only = Solo lectura
site_key_make = Crear clave
site_key_limit = Ya tiene el máximo de { $count } claves. Revoque antes una.
site_data = Sus datos
site_data_lead = La exportación contiene, en JSON, su cuenta y todas las cargas, planes, contenedores y catálogos de su propio espacio de trabajo.
site_data_export = Exportar todos los datos
site_data_delete = Eliminar cuenta…

site_delete_title = Eliminar cuenta
site_delete_heading = ¿Eliminar su cuenta?
site_delete_loads =
    { $count ->
        [one] Se eliminará para siempre su espacio de trabajo: { $count } carga con todos sus planes y enlaces, sus contenedores y sus catálogos.
       *[other] Se eliminará para siempre su espacio de trabajo: { $count } cargas con todos sus planes y enlaces, sus contenedores y sus catálogos.
    }
site_delete_colleagues =
    { $count ->
        [one] { $count } colega también los perderá.
       *[other] { $count } colegas también los perderán.
    }
site_delete_elsewhere = Lo que creó en espacios de trabajo de otras personas se queda allí.
site_delete_export = Exportar antes todos los datos
site_delete_confirm = Escriba su correo electrónico para confirmar
site_delete_wrong_address = Esa no es la dirección de esta cuenta.
site_delete_button = Eliminar mi cuenta
site_delete_keep = Conservar mi cuenta
site_delete_done = Se eliminaron su cuenta y todo lo que había en su espacio de trabajo.

site_team_people = Personas de este espacio de trabajo
site_team_people_named = Personas de { $workspace }
site_team_roles = Un editor cambia y comparte cargas, contenedores y catálogos. Un lector lo ve todo, también los precios, y no cambia nada.
site_role_label = Rol
site_role =
    { $role ->
        [owner] Propietario
        [editor] Editor
       *[viewer] Lector
    }
site_make_editor = Hacer editor
site_make_editor_named = Hacer editor: { $email }
site_make_viewer = Hacer lector
site_make_viewer_named = Hacer lector: { $email }
site_team_remove = Quitar…
site_team_remove_named = Quitar a { $email }
site_team_leave = Abandonar…
site_team_name = Nombre
site_team_name_label = Nombre de este espacio de trabajo
site_team_name_save = Guardar
site_team_name_saved = Se guardó el nombre.
site_team_others = Sus otros espacios de trabajo
site_team_switch = Cambiar
site_team_switch_named = Cambiar a { $workspace }

site_invite = Invitar
site_invite_address = Correo electrónico del colega
site_invite_is_member = Esta persona ya está en el espacio de trabajo.
site_invite_limit = Un espacio de trabajo admite como máximo { $count } miembros e invitaciones.
site_invite_link = Enlace de la invitación
site_invite_mailed = Se invitó a { $email }. Si no le llega el correo, pásele usted este enlace. Sirve una sola vez.
site_invite_not_mailed = No se pudo enviar el correo. Pásele usted este enlace. Sirve una sola vez.
site_invited_as =
    { $role ->
        [editor] Invitación como editor
       *[viewer] Invitación como lector
    }
site_invited_expired = vencida
site_invited_until = hasta el { DATE($date) }
site_invited_withdraw = Retirar
site_invited_withdraw_named = Retirar la invitación de { $email }

site_invitation = Invitación
site_invitation_gone = Esta invitación ya no es válida
site_invitation_gone_lead = Ya se usó, se retiró o venció. Pida otra a su colega.
site_invitation_joined = ¿Ya se unió? <0>Vea sus espacios de trabajo</0>
site_invitation_join = Unirse a un espacio de trabajo
site_invitation_join_named = Unirse a { $workspace }
site_invitation_lead =
    { $role ->
        [editor] { $owner } invita a { $email } a ver y cambiar las cargas, los contenedores y los catálogos del espacio de trabajo.
       *[viewer] { $owner } invita a { $email } a ver las cargas, los contenedores y los catálogos del espacio de trabajo.
    }
site_invitation_own = Este es su propio espacio de trabajo. Pase el enlace a su colega.
site_invitation_is_member = Ya está en este espacio de trabajo y conserva su rol.
site_invitation_open = Abrir el espacio de trabajo
site_invitation_join_as = Unirse como { $email }
site_invitation_sign_up = Registrarse y unirse

site_leave_title = Abandonar el espacio de trabajo
site_leave_heading = ¿Abandonar este espacio de trabajo?
site_leave_lead = Perderá de inmediato el acceso a las cargas, los contenedores y los catálogos de <0>{ $workspace }</0>. Solo podrá volver con una nueva invitación.
site_leave_stays = Lo que usted creó se queda en el espacio de trabajo, y sus enlaces compartidos siguen activos.
site_leave_keys =
    { $count ->
        [one] Se revocará su clave de API de este espacio.
       *[other] Se revocarán sus { $count } claves de API de este espacio.
    }
site_leave_button = Abandonar
site_remove_title = Quitar a un colega
site_remove_heading = ¿Quitar a este colega?
site_remove_lead = <0>{ $email }</0> perderá de inmediato el acceso a las cargas, los contenedores y los catálogos del espacio de trabajo. Solo podrá volver con una nueva invitación.
site_remove_stays = Lo que creó se queda en el espacio de trabajo, y sus enlaces compartidos siguen activos.
site_remove_keys =
    { $count ->
        [one] Se revocará la clave de API que esa persona tiene en este espacio.
       *[other] Se revocarán las { $count } claves de API que esa persona tiene en este espacio.
    }
site_remove_button = Quitar
site_remove_done = { $email } ya no está en «{ $workspace }».

site_mail_greeting = Hola:
site_mail_signature = Packweb en { $domain }
site_mail_invitation_subject = Invitación para planificar cargas en Packweb
site_mail_invitation =
    { $role ->
        [editor] { $owner } le invita como editor a un espacio de trabajo de Packweb, el planificador de cargas.
       *[viewer] { $owner } le invita como lector a un espacio de trabajo de Packweb, el planificador de cargas.
    }
site_mail_invitation_link = Este enlace sirve una sola vez, hasta el { DATE($date, style: "long") }:
