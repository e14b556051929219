# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  production_limit:
    title:
      en: Sound limit for conformity of production
      fr: Limite de niveau sonore pour la conformité de la production
    cite: "8"
    basis: unconfirmed
    unit: dB(A)
    stricter: lower
    result: true
    formula: sound_limit + 1
