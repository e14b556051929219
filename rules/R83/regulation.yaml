# yaml-language-server: $schema=../../schemas/regulation.schema.json
format: 1
title:
  en: Pollutant emissions of light vehicles
  fr: Émissions de polluants des véhicules légers
versions:
  - id: "00"
    title: {en: Original version, fr: Version originale}
    in_force: 1989-11-05
    basis: text
    source: C.N.361.1999.TREATIES-2
    encoded: false
  - id: "01"
    title: {en: 01 series, fr: Série 01}
    in_force: 1992-12-30
    basis: unconfirmed
    encoded: false
  - id: "02"
    title: {en: "02 series (Euro 1)", fr: "Série 02 (Euro 1)"}
    in_force: 1995-07-02
    basis: unconfirmed
    encoded: false
  - id: "03"
    title: {en: "03 series (Euro 2 for cars)", fr: "Série 03 (Euro 2 pour les voitures)"}
    in_force: 1996-12-07
    basis: unconfirmed
  - id: 03-s1
    title: {en: "Supplement 1 to the 03 series (LPG and natural gas)", fr: "Complément 1 à la série 03 (GPL et gaz naturel)"}
    in_force: 1998-05-14
    basis: unconfirmed
    encoded: false
  - id: "04"
    title: {en: "04 series (Euro 2)", fr: "Série 04 (Euro 2)"}
    amends: "03"
    document: TRANS/WP.29/658
    in_force: 1999-11-13
    basis: unconfirmed
    note:
      en: The date falls six months after depositary notification C.N.361.1999.TREATIES-2 of 13 May 1999.
      fr: La date tombe six mois après la notification dépositaire C.N.361.1999.TREATIES-2 du 13 mai 1999.
  - id: "05"
    title: {en: "05 series (Euro 3 and Euro 4)", fr: "Série 05 (Euro 3 et Euro 4)"}
    amends: "04"
    in_force: 2001-03-29
    basis: unconfirmed
    stages:
      row-a: {en: "Row A (Euro 3)", fr: "Ligne A (Euro 3)"}
      row-b: {en: "Row B (Euro 4)", fr: "Ligne B (Euro 4)"}
  - id: 05-supplements
    title: {en: Supplements to the 05 series, fr: Compléments à la série 05}
    encoded: false
    basis: mirror
    source: ECE/TRANS/WP.29/GRPE/83, paragraph 8, as reported by GlobalAutoRegs
  - id: "06"
    title: {en: "06 series (Euro 5)", fr: "Série 06 (Euro 5)"}
    amends: "05"
    in_force: 2010-12-09
    basis: unconfirmed
  - id: 06-supplements
    title: {en: Supplements to the 06 series, fr: Compléments à la série 06}
    encoded: false
    basis: mirror
    source: ECE/TRANS/WP.29/GRPE/83, paragraph 8, as reported by GlobalAutoRegs
  - id: "07"
    title: {en: "07 series (Euro 6)", fr: "Série 07 (Euro 6)"}
    amends: "06"
    in_force: 2015-01-22
    basis: unconfirmed
  - id: 07-supplements
    title: {en: Supplements to the 07 series, fr: Compléments à la série 07}
    encoded: false
    basis: mirror
    source: ECE/TRANS/WP.29/GRPE/83, paragraph 8, as reported by GlobalAutoRegs
  - id: "08"
    title: {en: 08 series, fr: Série 08}
    encoded: false
    basis: mirror
    source: ECE/TRANS/WP.29/GRPE/2023/2, as reported by GlobalAutoRegs
