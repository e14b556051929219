# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Euro 2 limits for cars and Euro 1 limits for N1.
shared:
  car: &car {category: M1, seats: 5, max_mass: 1900}
tests:
  - {name: petrol car, given: {<<: *car, fuel: petrol}, expect: {co_limit: 2.2, hc_nox_limit: 0.5, pm_limit: null}}
  - {name: indirect-injection diesel car, given: {<<: *car, fuel: diesel, direct_injection: false}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: direct injection on its last day, on: 1999-09-30, given: {<<: *car, fuel: diesel, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.9, pm_limit: 0.1}}
  - {name: direct injection a day later, on: 1999-10-01, given: {<<: *car, fuel: diesel, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: N1 petrol at 1250 kg, given: {category: N1, fuel: petrol, reference_mass: 1250}, expect: {co_limit: 2.72, hc_nox_limit: 0.97, pm_limit: null}, notices: [unconfirmed]}
  - {name: N1 petrol at 1250.1 kg, given: {category: N1, fuel: petrol, reference_mass: 1250.1}, expect: {co_limit: 5.17, hc_nox_limit: 1.4, pm_limit: null}, notices: [unconfirmed]}
  - {name: N1 petrol at 1700 kg, given: {category: N1, fuel: petrol, reference_mass: 1700}, expect: {co_limit: 5.17, hc_nox_limit: 1.4, pm_limit: null}, notices: [unconfirmed]}
  - {name: N1 petrol at 1700.1 kg, given: {category: N1, fuel: petrol, reference_mass: 1700.1}, expect: {co_limit: 6.9, hc_nox_limit: 1.7, pm_limit: null}, notices: [unconfirmed]}
  - {name: N1 diesel at 1250 kg, given: {category: N1, fuel: diesel, reference_mass: 1250}, expect: {co_limit: 2.72, hc_nox_limit: 0.97, pm_limit: 0.14}, notices: [unconfirmed]}
  - {name: N1 diesel at 1250.1 kg, given: {category: N1, fuel: diesel, reference_mass: 1250.1}, expect: {co_limit: 5.17, hc_nox_limit: 1.4, pm_limit: 0.19}, notices: [unconfirmed]}
  - {name: N1 diesel at 1700 kg, given: {category: N1, fuel: diesel, reference_mass: 1700}, expect: {co_limit: 5.17, hc_nox_limit: 1.4, pm_limit: 0.19}, notices: [unconfirmed]}
  - {name: N1 diesel at 1700.1 kg, given: {category: N1, fuel: diesel, reference_mass: 1700.1}, expect: {co_limit: 6.9, hc_nox_limit: 1.7, pm_limit: 0.25}, notices: [unconfirmed]}
  - {name: 6 seats and 2500 kg, given: {category: M1, seats: 6, max_mass: 2500}, expect: {limit_row: M}}
  - {name: 7 seats and 2500 kg, given: {category: M1, seats: 7, max_mass: 2500}, expect: {limit_row: N1}}
  - {name: 6 seats and 2500.1 kg, given: {category: M1, seats: 6, max_mass: 2500.1}, expect: {limit_row: N1}}
  - {name: 6 seats and 3500 kg, given: {category: M1, seats: 6, max_mass: 3500}, expect: {limit_row: N1}}
  - {name: above 3500 kg, given: {category: M1, seats: 5, max_mass: 3500.1}, get: [limit_row], error: 3500 kg}
  - {name: a lorry is out of scope, given: {category: N3, fuel: diesel, reference_mass: 9000}, get: [co_limit], error: "M1, M2 and N1"}
  - {name: leaded petrol, given: {<<: *car, fuel: petrol, leaded_petrol: true}, get: [co_limit], error: leaded petrol}
  - {name: gas has no encoded limits, given: {<<: *car, fuel: lpg}, get: [co_limit], error: Supplement 1}
  - {name: petrol ignition, given: {fuel: petrol}, expect: {ignition: positive}}
  - {name: diesel ignition, given: {fuel: diesel}, expect: {ignition: compression}}
  - {name: gas ignition, given: {fuel: ng}, get: [ignition], error: Supplement 1}
