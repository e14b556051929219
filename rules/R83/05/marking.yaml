# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  approval_series: {basis: unconfirmed, source: null}

  approval_is_of_this_series:
    basis: unconfirmed
    source: null
    formula: approval_series = '05'
