pallet_pads =
    { $every ->
        [1] Posez un intercalaire de { SIZE($length, $width, $height) } entre toutes les couches : { $count } par palette, { $total } en tout.
       *[other] Posez un intercalaire de { SIZE($length, $width, $height) } toutes les { $every } couches, mais pas sur le dessus : { $count } par palette, { $total } en tout.
    }
pallet_interlocked = Les couches sont croisées : au-dessus de la première, { PERCENT($share, places: 0) } des cartons reposent sur deux cartons ou plus. Croisés, les cartons supportent jusqu’à moitié moins qu’en colonnes.
pallet_interlocked_top = Les deux couches du haut lient les colonnes : { PERCENT($share, places: 0) } de leurs cartons reposent sur deux cartons ou plus.

pallet_not_interlocked =
    { $pattern ->
        [chosen] Les cartons sont en colonnes : aucun moyen n’a été trouvé, dans le temps imparti, de croiser le schéma choisi sans perdre trop de cartons ni enfreindre une règle. Seuls des intercalaires ou un film les maintiennent ensemble.
       *[any] Les cartons sont en colonnes : aucun moyen n’a été trouvé, dans le temps imparti, de les croiser sans perdre trop de cartons ni enfreindre une règle. Seuls des intercalaires ou un film les maintiennent ensemble.
    }
pallet_weakly_interlocked = Les couches sont peu croisées : seuls { PERCENT($share, places: 0) } des cartons chevauchent un joint d’un dixième de leur base. Il faut aussi des intercalaires ou un film.
pallet_holds_fewer = Montée comme demandé, cette palette reçoit { $count } cartons. Le schéma le plus dense en reçoit { $most }, en colonnes.
pallet_pattern_missing = Le schéma choisi est irréalisable avec ces cartons sur cette palette : le meilleur des autres est utilisé.
pallet_mixed_without_layers = Cette palette est mixte. Le mode de gerbage, les schémas et les intercalaires ne valent que pour les palettes d’un seul article.
pallet_not_boxes = Les colis ronds ou emboîtables ne suivent aucun schéma et ne se croisent pas, et aucun intercalaire n’est posé entre des colis emboîtés.
pallet_kept_as_pinned = Cette palette est montée comme elle a été épinglée, quels que soient le schéma et le gerbage demandés maintenant.

pattern_without_pallet = exige une palette sur laquelle poser l’article
pads_of_other_kind = ne sont pas les intercalaires que demande la palette { $id }
patterns_need_pallet = doit être l’identifiant d’un article palettisé
patterns_too_many_cartons = pourrait donner plus de { $most } cartons sur une palette, trop pour comparer les schémas
