# yaml-language-server: $schema=../../../schemas/rules.schema.json
repeal:
  row_a_approvals: &expired
    en: Its dates had all passed before this series came into force.
    fr: Toutes ses échéances étaient passées avant l'entrée en vigueur de cette série.
  row_a_validity: *expired
  previous_series_validity: *expired
  later_dates: *expired

replace:
  current_approvals:
    title: {en: Approvals to the 06 series, fr: Homologations selon la série 06}
    cite: "12"
    basis: unconfirmed
    notice:
      en: >-
        The dates of paragraph 12 are not encoded. Earlier series are not listed, which does not mean that they are
        refused: they may still be granted, extended or accepted.
      fr: >-
        Les dates du paragraphe 12 ne sont pas codées. Les séries antérieures ne sont pas citées, ce qui ne signifie
        pas qu'elles sont refusées : elles peuvent encore être accordées, étendues ou acceptées.
    transition:
      grant: ["06"]
      extend: ["06"]
      accept: ["06"]
      periods: [{if: not given(category) or category_covered}]
