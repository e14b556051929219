# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  current_approvals:
    title: {en: Approvals to the 07 series, fr: Homologations selon la série 07}
    transition:
      grant: ["07"]
      extend: ["07"]
      accept: ["07"]
      periods: [{if: not given(category) or category_covered}]
