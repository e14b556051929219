# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  approval_is_of_this_series:
    formula: approval_series = '04'
