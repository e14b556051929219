# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Row A. Decisions per pollutant are computed apart from the rules.
shared:
  diesel: &diesel {category: M1, max_mass: 1900, fuel: diesel}
  petrol: &petrol {category: M1, max_mass: 1900, fuel: petrol}
tests:
  - {name: petrol fails on NOx, given: {<<: *petrol, production_vehicles: [{co: 1, hc: 0.1, nox: 0.16}, {co: 1.1, hc: 0.11, nox: 0.161}, {co: 1.2, hc: 0.12, nox: 0.162}]}, expect: {production_verdict: fail, production_decision: [pass, pass, fail, null, null]}}
  - {name: petrol after running-in, given: {<<: *petrol, production_vehicles: [{co: 1, hc: 0.1, nox: 0.16}, {co: 1.1, hc: 0.11, nox: 0.161}, {co: 1.2, hc: 0.12, nox: 0.162}], co_deviation: 0.1, hc_deviation: 0.1, nox_deviation: 0.1, run_in_test: [{odometer: 3000, co: 0.9, hc: 0.11, nox: 0.08}]}, expect: {production_verdict: pass, production_decision: [pass, pass, pass, null, null], production_results: [[1.08, 1.188, 1.296], [0.132, 0.1452, 0.1584], [0.096, 0.0966, 0.0972], null, null]}, within: 0.000001}
  - {name: a diesel after running-in, given: {<<: *diesel, production_vehicles: [{co: 0.3, nox: 0.4, hc_nox: 0.45, pm: 0.03}, {co: 0.31, nox: 0.41, hc_nox: 0.46, pm: 0.031}, {co: 0.32, nox: 0.42, hc_nox: 0.47, pm: 0.032}], co_deviation: 0.1, nox_deviation: 0.1, hc_nox_deviation: 0.1, pm_deviation: 0.1, run_in_test: [{odometer: 3000, co: 0.27, nox: 0.38, hc_nox: 0.43, pm: 0.028}]}, expect: {production_verdict: pass, production_decision: [pass, null, pass, pass, pass], production_results: [[0.297, 0.3069, 0.3168], null, [0.38, 0.3895, 0.399], [0.43, 0.43955555556, 0.44911111111], [0.0336, 0.03472, 0.03584]]}, within: 0.000001}
