# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  series_02_approvals:
    title: {en: Approvals to the 02 series, fr: Homologations selon la série 02}
    cite: "11"
    basis: unconfirmed
    note: {en: The end of the 01 series is not encoded., fr: La fin de la série 01 n'est pas codée.}
    transition:
      grant: ["02"]
      extend: ["02"]
      accept: ["02"]
