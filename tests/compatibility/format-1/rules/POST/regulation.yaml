# An invented postal tariff that uses every key of format 1. Never edit these files: every release must read them.
format: 1
title: {en: Postal tariff, fr: Tarif postal}
note: {en: Invented., fr: Fictif.}
versions:
  - {id: "00", title: {en: First, fr: Premier}, document: POST/1, in_force: 2020-01-01, basis: text, source: Gazette}
  - {id: 00-s1, encoded: false, note: {en: Lost., fr: Perdu.}}
  - id: "01"
    series: "01"
    amends: "00"
    status: in_force
    dated: 2021-06-01
    in_force: 2022-01-01
    basis: unconfirmed
    stages: {low: {en: Low, fr: Bas}, high: {en: High, fr: Haut}}
