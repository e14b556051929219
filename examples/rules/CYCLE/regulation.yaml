# yaml-language-server: $schema=../../../schemas/regulation.schema.json
format: 1
title: {en: Braking of electric cycles (invented), fr: Freinage des cycles électriques (fictif)}
note:
  en: No such regulation exists. It is small enough to read whole, and serves the tutorial and the engine's tests.
  fr: Ce règlement n'existe pas. Assez court pour être lu en entier, il sert au tutoriel et aux tests du moteur.
versions:
  - id: "00"
    title: {en: Original version, fr: Version originale}
    in_force: 2020-01-01
    basis: text
  - id: "01"
    title: {en: 01 series, fr: Série 01}
    amends: "00"
    in_force: 2024-01-01
    basis: text
    stages:
      step-1: {en: Step 1, fr: Étape 1}
      step-2: {en: Step 2, fr: Étape 2}
  - id: 02-draft
    title: {en: Draft 02 series, fr: Projet de série 02}
    amends: "01"
    status: draft
    dated: 2026-06-01
