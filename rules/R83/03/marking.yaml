# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  approval_number:
    title: {en: Approval number, fr: Numéro d'homologation}
    cite: Annex 3
    input: {type: text}

  approval_series:
    title: {en: Series that the approval number shows, fr: Série indiquée par le numéro d'homologation}
    cite: Annex 3
    basis: text
    source: TRANS/WP.29/658
    result: true
    checks:
      - that: like(approval_number, '0[0-9][0-9]*')
        else:
          en: Give the approval number alone, with its leading zero, as in 042439.
          fr: Donner le numéro d'homologation seul, avec son zéro initial, comme dans 042439.
    formula: left(approval_number, 2)

  approval_is_of_this_series:
    title: {en: The approval number is of this series, fr: Le numéro d'homologation est de cette série}
    cite: Annex 3
    basis: text
    source: TRANS/WP.29/658
    formula: approval_series = '03'
