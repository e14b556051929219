format: 1
title: {en: Sorting office, fr: Centre de tri}
source: Invented
file: {separator: ";", decimal: comma}
columns:
  zone: {column: Z, codes: {H: home, A: abroad}}
  net: {column: net, unit: g}
  tare: {column: tare, unit: kg}
  total_mass: {formula: net / 1000 + tare, unit: kg, note: {en: Gross., fr: Brut.}}
