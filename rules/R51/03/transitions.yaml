# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  micro_van_capacity:
    title: {en: "Engine of over 660 and under 1,495 cm3", fr: Moteur de plus de 660 et de moins de 1 495 cm3}
    cite: "11.8"
    basis: unconfirmed
    note:
      en: The adopted text is recalled as adding this condition to the proposal.
      fr: Le texte adopté aurait ajouté cette condition à la proposition.
    formula: 660 < engine_capacity < 1495

change:
  mid_engined_van:
    cite: "11.8"
    note:
      en: Supplement 7, which is not encoded, moves the date later.
      fr: Le complément 7, qui n'est pas codé, repousse cette date.
    formula: >-
      date <= 2022-06-30 and max_mass <= 2500 and engine_position = 'mid' and r_point_height >= 800
      and 300 <= engine_behind_front_axle <= 1500 and micro_van_capacity
