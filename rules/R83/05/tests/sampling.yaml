# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Decisions are computed apart from the rules, in floating point, for a limit of 100.
tests:
  - {name: first method just passes, given: {sample_results: [90, 90, 88.51], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: pass, sample_decided_at: 3, known_deviation_statistic: [3.32775677323, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null]}, within: 0.000001}
  - {name: first method just misses a pass, given: {sample_results: [90, 90, 88.52], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: test_another, sample_decided_at: null}}
  - {name: first method just misses a fail, given: {sample_results: [115, 115, 121.27], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: test_another, sample_decided_at: null}}
  - {name: first method just fails, given: {sample_results: [115, 115, 121.28], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: fail, sample_decided_at: 3}}
  - {name: second method just passes, given: {sample_results: [90, 95, 102.66], sample_limit: 100}, expect: {sample_decision: pass, sample_decided_at: 3, unknown_deviation_statistic: [-0.80472416172, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null]}, within: 0.000001}
  - {name: second method just misses a pass, given: {sample_results: [90, 95, 102.67], sample_limit: 100}, expect: {sample_decision: test_another, sample_decided_at: null}}
  - {name: second method just misses a fail, given: {sample_results: [110, 110.5, 109.01], sample_limit: 100}, expect: {sample_decision: test_another, sample_decided_at: null}}
  - {name: second method just fails, given: {sample_results: [110, 110.5, 109.02], sample_limit: 100}, expect: {sample_decision: fail, sample_decided_at: 3}}
  - {name: two vehicles are too few, given: {sample_results: [10, 11], sample_limit: 100}, expect: {sample_decision: test_another, sample_decided_at: null}}
  - {name: a pass is final, given: {sample_results: [50, 52, 54, 900, 900], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: pass, sample_decided_at: 3}}
  - {name: a fail is final, given: {sample_results: [150, 152, 154, 1, 1], sample_limit: 100}, expect: {sample_decision: fail, sample_decided_at: 3}}
  - {name: equal results leave the second method open, given: {sample_results: [80, 80, 80], sample_limit: 100}, expect: {sample_decision: undetermined, sample_decided_at: null}}
  - {name: a fourth result settles it, given: {sample_results: [80, 80, 80, 81], sample_limit: 100}, expect: {sample_decision: pass, sample_decided_at: 4}}
  - {name: equal results suit the first method, given: {sample_results: [80, 80, 80], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: pass, sample_decided_at: 3}}
  - {name: the first method decides at 32, given: {sample_results: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: pass, sample_decided_at: 32}}
  - {name: the first method fails at 32, given: {sample_results: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 124], sample_limit: 100, sample_deviation: 0.1}, expect: {sample_decision: fail, sample_decided_at: 32}}
  - {name: the second method decides at 32, given: {sample_results: [80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125, 80, 125], sample_limit: 100}, expect: {sample_decision: pass, sample_decided_at: 31}}
