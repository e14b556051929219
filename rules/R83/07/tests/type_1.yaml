# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Results are in the order CO, HC, NMHC, NOx, HC + NOx, particulates, particle number.
shared:
  petrol: &petrol {category: M1, reference_mass: 1500, fuel: petrol, direct_injection: true}
  diesel: &diesel {category: M1, reference_mass: 1500, fuel: diesel}
tests:
  - {name: fixed factors for petrol, given: {<<: *petrol}, expect: {fixed_factor: [1.5, 1.3, 1.3, 1.6, null, 1, 1]}}
  - {name: a diesel has no fixed factors, given: {<<: *diesel}, expect: {fixed_factor: [null, null, null, null, null, null, null]}}
  - {name: a diesel is asked for measured factors, given: {<<: *diesel}, get: [deterioration_factor], missing: [co_deterioration, nox_deterioration, hc_nox_deterioration, pm_deterioration, pn_deterioration]}
  - {name: a diesel with measured factors, given: {<<: *diesel, co_deterioration: 1.2, nox_deterioration: 1.05, hc_nox_deterioration: 1.1, pm_deterioration: 1, pn_deterioration: 1.25, type_1_tests: [{co: 0.2, nox: 0.05, hc_nox: 0.1, pm: 0.001, pn: 3e11}]}, expect: {type_1_verdict: grant}}
