# yaml-language-server: $schema=../../schemas/regulation.schema.json
format: 1
title: {en: LPG and CNG retrofit systems, fr: Systèmes d'adaptation au GPL et au GNC}
versions:
  - id: "00"
    title: {en: Original version, fr: Version initiale}
    in_force: 2003-10-30
    basis: mirror
    source: UN Treaty Collection
    encoded: false
  - id: 00-s1
    title: {en: Supplement 1, fr: Complément 1}
    in_force: 2005-11-09
    basis: text
    source: Regulation No. 115, Revision 1, cover
    encoded: false
  - id: 00-s2
    title: {en: Supplement 2, fr: Complément 2}
    in_force: 2006-01-18
    basis: text
    source: Regulation No. 115, Revision 1, cover
    encoded: false
  - id: 00-s3
    title: {en: Supplement 3, fr: Complément 3}
    in_force: 2008-07-11
    basis: text
    source: Regulation No. 115, Revision 1, cover
    encoded: false
  - id: 00-s4
    title: {en: Supplement 4, fr: Complément 4}
    in_force: 2010-08-19
    basis: text
    source: Regulation No. 115, Revision 1, cover
    encoded: false
  - id: 00-s5
    title: {en: Supplement 5, fr: Complément 5}
    document: ECE/TRANS/WP.29/2012/109
    in_force: 2013-07-15
    basis: text
    source: Regulation No. 115, Revision 1, cover
  - id: 00-s6
    amends: 00-s5
    title: {en: "Supplement 6: gas energy ratio of each vehicle", fr: "Complément 6 : ratio de consommation de gaz de chaque véhicule"}
    document: ECE/TRANS/WP.29/GRPE/66, Annex IV
    in_force: 2014-06-10
    basis: unconfirmed
    note:
      en: The text read, based on GRPE-66-19, names neither its regulation nor its number. Both are inferred from the record of the correction.
      fr: Le texte lu, fondé sur GRPE-66-19, ne donne ni son règlement ni son numéro. Tous deux sont déduits du compte rendu de la correction.
  - id: 00-s7
    title: {en: Supplement 7, fr: Complément 7}
    encoded: false
  - id: 00-s8
    title: {en: Supplement 8, fr: Complément 8}
    document: ECE/TRANS/WP.29/2019/45
    encoded: false
  - id: 00-s9
    title: {en: Supplement 9, fr: Complément 9}
    document: ECE/TRANS/WP.29/2020/118
    encoded: false
