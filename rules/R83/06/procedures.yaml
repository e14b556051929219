# yaml-language-server: $schema=../../../schemas/rules.schema.json
not_encoded:
  reason:
    en: This part has not been checked against the 06 series or later, so the 05 wording is not carried over.
    fr: Cette partie n'a pas été vérifiée pour la série 06 ni les suivantes ; le libellé de la série 05 n'est donc pas repris.
  topics: [inertia, production, sampling]
