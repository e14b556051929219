# yaml-language-server: $schema=../schemas/mapping.schema.json
format: 1
title:
  en: UK car fuel and emissions data, August 2013 (pollutants in mg/km)
  fr: Consommations et émissions des voitures au Royaume-Uni, août 2013 (polluants en mg/km)
source: Vehicle Certification Agency, United Kingdom
file: {decimal: point}

columns:
  fuel:
    column: Fuel Type
    # The other kinds of electrified car, and flex-fuel cars, have no code here: the label does not tell whether
    # their figures come from one test on one fuel.
    codes:
      Petrol Hybrid: petrol
      CNG: ng
  fuel_density:
    formula: if fuel = 'petrol' then 0.75 else if fuel = 'diesel' then 0.835 else none
    unit: kg/l
    note:
      en: The file gives no density, so these are typical values.
      fr: Le fichier ne donne pas la masse volumique ; ces valeurs sont usuelles.

  co2: {column: CO2 g/km, unit: g/km}
  co: {column: "Emissions CO [mg/km]", unit: mg/km}
  hc_alone: {column: "THC Emissions [mg/km]", unit: mg/km}
  nox: {column: "Emissions NOx [mg/km]", unit: mg/km}
  hc_nox: {column: "THC + NOx Emissions [mg/km]", unit: mg/km}
  hc:
    formula: if given(hc_alone) then hc_alone else hc_nox - nox
    unit: mg/km

  engine_capacity: {column: Engine Capacity, unit: cm3}
