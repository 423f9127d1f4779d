site_language = Langue
site_sections = Rubriques
site_loads = Chargements
site_containers = Conteneurs
site_catalogs = Catalogues
site_planner = Planificateur
site_team = Équipe
site_account = Compte
site_cancel = Annuler
site_copy = Copier
site_copied = Copié

site_refusal_title = Désolé
site_refusal_heading = Cela n’a pas fonctionné
site_refusal_way_on = Aller au planificateur
site_refusal_host = Packweb ne répond pas à ce nom d’hôte. Ajoutez-le à { $setting }.
site_refusal_malformed = La requête est mal formée ou trop volumineuse.
site_refusal_stale_form = Ce formulaire est périmé, ou les cookies sont désactivés. Revenez en arrière, actualisez-le et réessayez.
site_refusal_too_many = Trop de tentatives. Patientez quelques minutes, puis réessayez.

site_sign_in = Se connecter
site_sign_in_lead = Ce que vous avez préparé dans ce navigateur vous suit dans votre espace de travail.
site_sign_in_new = Pas encore de compte ? <0>Inscrivez-vous</0>
site_sign_up = S’inscrire
site_sign_up_lead = Conservez vos plans, ouvrez-les sur tous vos appareils et travaillez avec des collègues.
site_sign_up_known = Déjà un compte ? <0>Connectez-vous</0>
site_sign_up_closed = Les inscriptions sont fermées
site_sign_up_closed_lead = Pour obtenir un compte, demandez à un collègue de vous inviter. Vous pouvez calculer des plans sans compte.
site_password_help = Au moins 10 caractères, et difficile à deviner.
site_password_forgotten = Mot de passe oublié ?

site_address = Adresse e-mail
site_address_current = Vous vous connectez avec <0>{ $email }</0>.
site_address_once_confirmed = Une nouvelle adresse la remplace dès que vous ouvrez le lien qui y est envoyé.
site_address_at_once = Une nouvelle adresse la remplace aussitôt.
site_address_unconfirmed = L’adresse { $email } n’est pas encore confirmée.
site_address_link_sent = Un lien pour confirmer { $email } a été envoyé.
site_address_send_again = Renvoyer le lien
site_address_keep = Garder l’ancienne adresse
site_address_change = Changer d’adresse
site_address_taken = Un autre compte utilise cette adresse.

site_account_signing_in = Connexion
site_account_signed_in = Vous êtes connecté avec <0>{ $email }</0>.
site_account_password = Changer de mot de passe
site_account_address = Changer d’adresse e-mail
site_account_admin = Administration
site_account_sign_out = Se déconnecter
site_keys = Clés d’API
site_keys_lead = Une clé donne à un logiciel les mêmes droits que vous dans l’espace de travail <0>{ $workspace }</0>. <1>Parcourir l’API</1>
site_key_new = La nouvelle clé
site_key_copy_now = Copiez la clé maintenant. Elle ne sera plus affichée.
site_key_is_read_only = lecture seule
site_key_last_used = dernière utilisation le { DATE($date) }
site_key_never_used = jamais utilisée
site_key_revoke = Révoquer
site_key_revoke_named = Révoquer { $name }
site_key_revoked = La clé « { $name } » est révoquée.
site_key_name = Nom d’une nouvelle clé
site_key_read_only = Lecture seule
site_key_make = Créer la clé
site_key_limit = Vous avez atteint la limite de { $count } clés. Révoquez-en d’abord une.
site_data = Vos données
site_data_lead = L’export contient, en JSON, votre compte et tous les chargements, plans, conteneurs et catalogues de votre propre espace de travail.
site_data_export = Exporter toutes les données
site_data_delete = Supprimer le compte…

site_delete_title = Supprimer le compte
site_delete_heading = Supprimer votre compte ?
site_delete_loads =
    { $count ->
        [one] Votre espace de travail sera supprimé définitivement : { $count } chargement avec tous les plans et liens, vos conteneurs et vos catalogues.
       *[other] Votre espace de travail sera supprimé définitivement : { $count } chargements avec tous les plans et liens, vos conteneurs et vos catalogues.
    }
site_delete_colleagues =
    { $count ->
        [one] { $count } collègue les perdra aussi.
       *[other] { $count } collègues les perdront aussi.
    }
site_delete_elsewhere = Ce que vous avez créé dans l’espace de travail d’autres personnes y reste.
site_delete_export = Exporter d’abord toutes les données
site_delete_confirm = Saisissez votre adresse e-mail pour confirmer
site_delete_wrong_address = Ce n’est pas l’adresse de ce compte.
site_delete_button = Supprimer mon compte
site_delete_keep = Garder mon compte
site_delete_done = Votre compte et tout le contenu de son espace de travail sont supprimés.

site_team_people = Membres de cet espace de travail
site_team_people_named = Membres de { $workspace }
site_team_roles = Un éditeur modifie et partage les chargements, conteneurs et catalogues. Un lecteur les voit tous, prix compris, et ne modifie rien.
site_role_label = Rôle
site_role =
    { $role ->
        [owner] Propriétaire
        [editor] Éditeur
       *[viewer] Lecteur
    }
site_make_editor = Nommer éditeur
site_make_editor_named = Nommer éditeur : { $email }
site_make_viewer = Nommer lecteur
site_make_viewer_named = Nommer lecteur : { $email }
site_team_remove = Retirer…
site_team_remove_named = Retirer { $email }
site_team_leave = Quitter…
site_team_name = Nom
site_team_name_label = Nom de cet espace de travail
site_team_name_save = Enregistrer
site_team_name_saved = Le nom est enregistré.
site_team_others = Vos autres espaces de travail
site_team_switch = Ouvrir
site_team_switch_named = Ouvrir { $workspace }

site_invite = Inviter
site_invite_address = Adresse e-mail du collègue
site_invite_is_member = Cette personne fait déjà partie de l’espace de travail.
site_invite_limit = Un espace de travail compte au plus { $count } membres et invitations.
site_invite_link = Lien de l’invitation
site_invite_mailed = L’invitation a été envoyée à { $email }. Si l’e-mail n’arrive pas, transmettez ce lien vous-même. Il ne sert qu’une fois.
site_invite_not_mailed = L’e-mail n’a pas pu être envoyé. Transmettez ce lien vous-même. Il ne sert qu’une fois.
site_invited_as =
    { $role ->
        [editor] Invitation comme éditeur
       *[viewer] Invitation comme lecteur
    }
site_invited_expired = expirée
site_invited_until = jusqu’au { DATE($date) }
site_invited_withdraw = Retirer
site_invited_withdraw_named = Retirer l’invitation de { $email }

site_invitation = Invitation
site_invitation_gone = Cette invitation n’est plus valable
site_invitation_gone_lead = Elle a été utilisée ou retirée, ou elle a expiré. Demandez-en une nouvelle à votre collègue.
site_invitation_joined = Déjà membre ? <0>Voir vos espaces de travail</0>
site_invitation_join = Rejoindre un espace de travail
site_invitation_join_named = Rejoindre { $workspace }
site_invitation_lead =
    { $role ->
        [editor] { $owner } invite { $email } à consulter et modifier les chargements, conteneurs et catalogues de l’espace de travail.
       *[viewer] { $owner } invite { $email } à consulter les chargements, conteneurs et catalogues de l’espace de travail.
    }
site_invitation_own = C’est votre propre espace de travail. Transmettez le lien à votre collègue.
site_invitation_is_member = Vous faites déjà partie de cet espace de travail et gardez votre rôle.
site_invitation_open = Ouvrir l’espace de travail
site_invitation_join_as = Rejoindre avec { $email }
site_invitation_sign_up = S’inscrire et rejoindre

site_leave_title = Quitter l’espace de travail
site_leave_heading = Quitter cet espace de travail ?
site_leave_lead = Vous perdez aussitôt l’accès aux chargements, conteneurs et catalogues de <0>{ $workspace }</0>. Seule une nouvelle invitation vous permettra de revenir.
site_leave_stays = Ce que vous avez créé reste dans l’espace de travail, et les liens de partage restent actifs.
site_leave_keys =
    { $count ->
        [one] Votre clé d’API pour cet espace est révoquée.
       *[other] Vos { $count } clés d’API pour cet espace sont révoquées.
    }
site_leave_button = Quitter
site_remove_title = Retirer un collègue
site_remove_heading = Retirer ce collègue ?
site_remove_lead = <0>{ $email }</0> perd aussitôt l’accès aux chargements, conteneurs et catalogues de l’espace de travail. Seule une nouvelle invitation lui permettra de revenir.
site_remove_stays = Ce que cette personne a créé reste dans l’espace de travail, et les liens de partage restent actifs.
site_remove_keys =
    { $count ->
        [one] Sa clé d’API pour cet espace est révoquée.
       *[other] Ses { $count } clés d’API pour cet espace sont révoquées.
    }
site_remove_button = Retirer
site_remove_done = { $email } ne fait plus partie de « { $workspace } ».

site_mail_greeting = Bonjour,
site_mail_signature = Packweb sur { $domain }
site_mail_invitation_subject = Invitation à préparer des chargements dans Packweb
site_mail_invitation =
    { $role ->
        [editor] { $owner } vous invite comme éditeur dans un espace de travail de Packweb, le planificateur de chargement.
       *[viewer] { $owner } vous invite comme lecteur dans un espace de travail de Packweb, le planificateur de chargement.
    }
site_mail_invitation_link = Ce lien ne sert qu’une fois, jusqu’au { DATE($date, style: "long") } :
