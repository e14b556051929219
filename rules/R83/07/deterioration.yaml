# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  fixed_factor:
    basis: mirror
    source: Regulation (EU) 2017/1151, Annex VII
    note:
      en: Compression ignition has no fixed factors, so measured ones are asked for. Only multiplying factors are encoded.
      fr: L'allumage par compression n'a pas de facteurs fixes ; des facteurs mesurés sont donc demandés. Seuls les facteurs multiplicatifs sont codés.
    table:
      when: [ignition, pollutant]
      then: {factor: ""}
      rows:
        - [positive,    co,         1.5]
        - [positive,    [hc, nmhc], 1.3]
        - [positive,    nox,        1.6]
        - [positive,    hc_nox,     none]
        - [positive,    [pm, pn],   1.0]
        - [compression, any,        none]
