# yaml-language-server: $schema=../schemas/mapping.schema.json
format: 1
title: {en: "ADEME car labelling, March 2014", fr: "Étiquetage des véhicules de l'ADEME, mars 2014"}
source: ADEME, Car Labelling (Licence Ouverte)
file: {separator: ";", decimal: comma}

columns:
  fuel:
    column: cod_cbr
    # A bi-fuel car has a row for each fuel, whose code comes first. The figures of a car that is charged do not come
    # from one test on one fuel, so it is "other", which R51 takes and R101 refuses. The diesel one (GL) has no code:
    # as "other" it would lose R51's allowance for direct injection.
    codes:
      ES: petrol
      EH: petrol      # hybrid, not chargeable
      ES/GN: petrol
      ES/GP: petrol
      GO: diesel
      GH: diesel      # hybrid, not chargeable
      GN: ng
      GN/ES: ng
      GP/ES: lpg
      FE: e85
      EL: other       # electric
      EE: other       # petrol hybrid, chargeable
  fuel_density:
    formula: if fuel = 'petrol' then 0.75 else if fuel = 'diesel' then 0.835 else none
    unit: kg/l
    note:
      en: The file gives no density, so these are typical values.
      fr: Le fichier ne donne pas la masse volumique ; ces valeurs sont usuelles.

  co2: {column: co2, unit: g/km}
  co: {column: co_typ_1, unit: g/km}
  hc_alone: {column: hc, unit: g/km}
  nox: {column: nox, unit: g/km}
  hc_nox: {column: hcnox, unit: g/km}
  hc:
    formula: if given(hc_alone) then hc_alone else hc_nox - nox
    unit: g/km

  running_mass:
    column: masse_ordma_min
    unit: kg
    note:
      en: The lighter end of the range; for the heavier, add --map running_mass=masse_ordma_max.
      fr: Bas de la plage ; pour le haut, ajouter --map running_mass=masse_ordma_max.
  # The mass in running order counts a driver of 75 kg; the reference mass counts 100 kg instead.
  reference_mass: {formula: running_mass + 25, unit: kg}
  rated_power: {column: puiss_max, unit: kW}
