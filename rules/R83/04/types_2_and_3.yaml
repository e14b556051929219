# yaml-language-server: $schema=../../../schemas/rules.schema.json
replace:
  type_2_required:
    title: {en: The Type II test is required, fr: L'essai du type II est exigé}
    cite: 5.3.2.1
    basis: text
    note:
      en: The paragraph also names 5.3.1.4.1.2, which is taken as part of 5.3.1.4.1.
      fr: Le paragraphe cite aussi le 5.3.1.4.1.2, tenu ici pour une partie du 5.3.1.4.1.
    decision:
      steps:
        positive_ignition:
          ask:
            en: Does the engine have positive ignition?
            fr: Le moteur est-il à allumage commandé ?
          if: ignition = 'positive'
          yes: leaded
          no: not_required
        leaded:
          ask:
            en: Does the vehicle come under 5.3.1.4.1 (leaded petrol)?
            fr: Le véhicule relève-t-il du 5.3.1.4.1 (essence au plomb) ?
          basis: unconfirmed
          if: leaded_petrol
          yes: required
          no: takes_type_1
        takes_type_1:
          ask:
            en: Does it take the Type I test of 5.3.1.4.2 (maximum mass up to 3500 kg)?
            fr: Subit-il l'essai du type I du 5.3.1.4.2 (masse maximale jusqu'à 3500 kg) ?
          basis: unconfirmed
          if: category = 'N1' or max_mass <= 3500
          yes: not_required
          no: required
      outcomes:
        required: {title: {en: Required, fr: Exigé}, value: true}
        not_required: {title: {en: Not required, fr: Non exigé}, value: false}

change:
  type_3_conditions:
    provision:
      en: The engine idles, then runs at 50 ± 2 km/h with the load of the Type I test at 50 km/h, then with 1.7 times that load.
      fr: Le moteur tourne au ralenti, puis à 50 ± 2 km/h sous la charge de l'essai du type I à 50 km/h, puis sous 1,7 fois cette charge.
