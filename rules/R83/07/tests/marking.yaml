# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# An approval number opens with its series.
tests:
  - {name: a number of this series, given: {approval_number: "072439"}, expect: {approval_series: "07", approval_is_of_this_series: true}}
  - {name: a number of the series before, given: {approval_number: "062439"}, expect: {approval_series: "06", approval_is_of_this_series: false}}
