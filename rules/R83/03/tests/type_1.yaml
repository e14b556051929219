# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# A diesel car: L = 0.7 g/km for HC + NOx, whose fixed factor is 1.
# 0.70 L = 0.49, 0.85 L = 0.595, 1.10 L = 0.77 and 1.70 L = 1.19.
shared:
  car: &car {category: M1, seats: 5, max_mass: 1900, fuel: diesel, direct_injection: false}
  low: &low {co: 0.3, pm: 0.03}
tests:
  - {name: exactly 0.70 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.49}]}, expect: {type_1_verdict: grant}, paths: {type_1_verdict: [one_test, grant]}}
  - {name: just above 0.70 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.491}]}, expect: {type_1_verdict: test_again}}
  - {name: exactly 0.85 L and a sum of exactly 1.70 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.595}, {<<: *low, hc_nox: 0.595}]}, expect: {type_1_verdict: grant}}
  - {name: just above 0.85 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.596}, {<<: *low, hc_nox: 0.3}]}, expect: {type_1_verdict: test_again}}
  - {name: a sum just above 1.70 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.595}, {<<: *low, hc_nox: 0.596}]}, expect: {type_1_verdict: test_again}}
  - {name: a second result exactly at the limit, given: {<<: *car, type_1_tests: [{co: 0.7, hc_nox: 0.4, pm: 0.03}, {co: 0.7, hc_nox: 0.7, pm: 0.03}]}, expect: {type_1_verdict: grant}}
  - {name: a second result just above the limit, given: {<<: *car, type_1_tests: [{co: 0.7, hc_nox: 0.4, pm: 0.03}, {co: 0.7, hc_nox: 0.701, pm: 0.03}]}, expect: {type_1_verdict: test_again}}
  - {name: three results below the limit, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}]}, expect: {type_1_verdict: grant}}
  - {name: one result at exactly 1.10 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.65}, {<<: *low, hc_nox: 0.65}]}, expect: {type_1_verdict: grant}}
  - {name: different pollutants exceed in different tests, given: {<<: *car, type_1_tests: [{co: 0.95, hc_nox: 0.6, pm: 0.03}, {co: 0.8, hc_nox: 0.75, pm: 0.03}, {co: 0.8, hc_nox: 0.6, pm: 0.03}]}, expect: {type_1_verdict: grant}}
  - {name: a first result above 1.10 L does not end the procedure, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.8}]}, expect: {type_1_verdict: test_again}}
  - {name: a mean of exactly L may go on to ten, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}]}, expect: {type_1_verdict: test_again}, paths: {type_1_verdict: [one_test, second_run, two_tests, third_run, three_tests, ten_allowed, tenth_run, go_on_to_ten]}}
  - {name: a mean of exactly 1.10 L may go on to ten, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.77}]}, expect: {type_1_verdict: test_again}}
  - {name: a mean above 1.10 L, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.771}]}, expect: {type_1_verdict: refuse}}
  - {name: footnote 3 with one high result and a low mean, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.771}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}]}, expect: {type_1_verdict: test_again}}
  - {name: two results at the limit and a low mean, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.7}, {<<: *low, hc_nox: 0.7}, {<<: *low, hc_nox: 0.6}]}, expect: {type_1_verdict: refuse}, notices: [note]}
  - {name: nine tests, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}, {<<: *low, hc_nox: 0.6}]}, expect: {type_1_verdict: test_again}}
  - {name: ten tests with a mean below the limit, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.72}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}, {<<: *low, hc_nox: 0.69}]}, expect: {type_1_verdict: grant}}
  - {name: ten tests with a mean at the limit, given: {<<: *car, type_1_tests: [{<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.77}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}, {<<: *low, hc_nox: 0.67}]}, expect: {type_1_verdict: refuse}}
  - {name: a petrol car needs no particulates, given: {category: M1, seats: 5, max_mass: 1900, fuel: petrol, type_1_tests: [{co: 1, hc: 0.1, nox: 0.15}]}, expect: {type_1_verdict: grant, results: [[1.2], [0.3], null], tests_run: 1}}
  - {name: results and bags together, given: {type_1_tests: [{co: 1}], bag_tests: [{distance: 11}]}, get: [tests_run], error: not both}
