# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# An approval number opens with its series.
tests:
  - {name: a number of this series, given: {approval_number: "032439"}, expect: {approval_series: "03", approval_is_of_this_series: true}}
  - {name: a number of the series before, given: {approval_number: "022439"}, expect: {approval_series: "02", approval_is_of_this_series: false}}
  - {name: a number that lost its leading zero, given: {approval_number: "32439"}, get: [approval_series], error: leading zero}
  - {name: a short serial number, given: {approval_number: "03124"}, expect: {approval_series: "03"}}
