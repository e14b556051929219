# yaml-language-server: $schema=../schemas/mapping.schema.json
format: 1
title:
  en: UK car fuel and emissions data, 2001 and 2002 (pollutants in g/km)
  fr: Consommations et émissions des voitures au Royaume-Uni, 2001 et 2002 (polluants en g/km)
source: Vehicle Certification Agency, United Kingdom
file: {decimal: point}

columns:
  fuel: Fuel Type
  fuel_density:
    formula: if fuel = 'petrol' then 0.75 else if fuel = 'diesel' then 0.835 else none
    unit: kg/l
    note:
      en: The file gives no density, so these are typical values.
      fr: Le fichier ne donne pas la masse volumique ; ces valeurs sont usuelles.

  co2: {column: CO2 g/km, unit: g/km}
  co: {column: Emissions CO, unit: g/km, blank: "*"}
  hc_alone:
    column: Emissions HC
    unit: g/km
    blank: "*"
    note:
      en: A zero may mean "not reported", as it does for nearly every Euro II car. It is read as zero.
      fr: Un zéro peut signifier « non communiqué », comme pour presque toutes les voitures Euro II. Il est lu comme zéro.
  nox: {column: Emissions NOx, unit: g/km, blank: "*"}
  hc_nox: {column: Emissions HC+NOx, unit: g/km}
  hc:
    formula: if given(hc_alone) then hc_alone else hc_nox - nox
    unit: g/km

  engine_capacity: {column: Engine Capacity, unit: cm3}
