# yaml-language-server: $schema=../../../schemas/rules.schema.json
repeal:
  earlier_transitional_provisions:
    en: Paragraphs 13 to 13.3.2 are deleted, and nothing takes their place.
    fr: Les paragraphes 13 à 13.3.2 sont supprimés, sans être remplacés.

change:
  current_approvals:
    notice:
      en: The 04 amendment has no transitional provisions. It does not say what becomes of approvals to the 03 series.
      fr: L'amendement 04 n'a pas de dispositions transitoires. Il ne dit pas ce que deviennent les homologations de la série 03.
    transition: {grant: ["04"], extend: ["04"], accept: ["04"]}
