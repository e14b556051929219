# yaml-language-server: $schema=../../schemas/regulation.schema.json
format: 1
title: {en: "1958 Agreement: amending a Regulation", fr: "Accord de 1958 : amendement d'un Règlement"}
versions:
  - id: rev-2
    title: {en: Revision 2, fr: Révision 2}
    document: C.N.361.1999.TREATIES-2
    in_force: 1995-10-16
    basis: text
    source: E/ECE/324/Rev.2/Add.100/Rev.3/Amend.2, cover
    note:
      en: Article 12, paragraphs 2 and 3, as the depositary notification of 13 May 1999 quotes them.
      fr: Article 12, paragraphes 2 et 3, tels que les cite la notification dépositaire du 13 mai 1999.
  - id: rev-3
    title: {en: Revision 3, fr: Révision 3}
    in_force: 2017-09-14
    basis: text
    source: E/ECE/324/Rev.1/Add.85/Rev.3, cover
    encoded: false
    note:
      en: Recalled as lowering the share of objections that blocks an amendment to more than one fifth.
      fr: De mémoire, elle abaisse à plus d'un cinquième la part des objections qui bloque un amendement.
