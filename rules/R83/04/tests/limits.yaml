# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# TRANS/WP.29/658, tables of 5.3.1.4.2.1 and 5.3.1.4.3.1.
shared:
  car: &car {category: M1, seats: 5, max_mass: 1900}
tests:
  - {name: a petrol car needs no mass and no injection type, given: {<<: *car, fuel: petrol}, expect: {co_limit: 2.2, hc_nox_limit: 0.5, pm_limit: null}}
  - {name: N1 petrol at 1250 kg, given: {category: N1, fuel: petrol, reference_mass: 1250}, expect: {co_limit: 2.2, hc_nox_limit: 0.5, pm_limit: null}}
  - {name: N1 petrol at 1250.1 kg, given: {category: N1, fuel: petrol, reference_mass: 1250.1}, expect: {co_limit: 4, hc_nox_limit: 0.6, pm_limit: null}}
  - {name: N1 petrol at 1700 kg, given: {category: N1, fuel: petrol, reference_mass: 1700}, expect: {co_limit: 4, hc_nox_limit: 0.6, pm_limit: null}}
  - {name: N1 petrol at 1700.1 kg, given: {category: N1, fuel: petrol, reference_mass: 1700.1}, expect: {co_limit: 5, hc_nox_limit: 0.7, pm_limit: null}}
  - {name: a diesel car needs no injection type once the series is in force, given: {<<: *car, fuel: diesel}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: car with direct injection on 1999-09-30, on: 1999-09-30, given: {<<: *car, fuel: diesel, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.9, pm_limit: 0.1}}
  - {name: N1 at 1250 kg with direct injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1250, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.9, pm_limit: 0.1}}
  - {name: N1 at 1250.1 kg with direct injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1250.1, direct_injection: true}, expect: {co_limit: 1.25, hc_nox_limit: 1.3, pm_limit: 0.14}}
  - {name: N1 at 1700 kg with direct injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1700, direct_injection: true}, expect: {co_limit: 1.25, hc_nox_limit: 1.3, pm_limit: 0.14}}
  - {name: N1 at 1700.1 kg with direct injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1700.1, direct_injection: true}, expect: {co_limit: 1.5, hc_nox_limit: 1.6, pm_limit: 0.2}}
  - {name: car with direct injection on 1999-10-01, on: 1999-10-01, given: {<<: *car, fuel: diesel, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: N1 at 1250 kg with direct injection on 1999-10-01, on: 1999-10-01, given: {category: N1, fuel: diesel, reference_mass: 1250, direct_injection: true}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: N1 at 1250.1 kg with direct injection on 1999-10-01, on: 1999-10-01, given: {category: N1, fuel: diesel, reference_mass: 1250.1, direct_injection: true}, expect: {co_limit: 1.25, hc_nox_limit: 1, pm_limit: 0.12}}
  - {name: N1 at 1700 kg with direct injection on 1999-10-01, on: 1999-10-01, given: {category: N1, fuel: diesel, reference_mass: 1700, direct_injection: true}, expect: {co_limit: 1.25, hc_nox_limit: 1, pm_limit: 0.12}}
  - {name: N1 at 1700.1 kg with direct injection on 1999-10-01, on: 1999-10-01, given: {category: N1, fuel: diesel, reference_mass: 1700.1, direct_injection: true}, expect: {co_limit: 1.5, hc_nox_limit: 1.2, pm_limit: 0.17}}
  - {name: car with indirect injection on 1999-09-30, on: 1999-09-30, given: {<<: *car, fuel: diesel, direct_injection: false}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: N1 at 1250 kg with indirect injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1250, direct_injection: false}, expect: {co_limit: 1, hc_nox_limit: 0.7, pm_limit: 0.08}}
  - {name: N1 at 1250.1 kg with indirect injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1250.1, direct_injection: false}, expect: {co_limit: 1.25, hc_nox_limit: 1, pm_limit: 0.12}}
  - {name: N1 at 1700 kg with indirect injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1700, direct_injection: false}, expect: {co_limit: 1.25, hc_nox_limit: 1, pm_limit: 0.12}}
  - {name: N1 at 1700.1 kg with indirect injection on 1999-09-30, on: 1999-09-30, given: {category: N1, fuel: diesel, reference_mass: 1700.1, direct_injection: false}, expect: {co_limit: 1.5, hc_nox_limit: 1.2, pm_limit: 0.17}}
  - {name: a heavy car takes the N1 limits, given: {category: M1, max_mass: 2501, fuel: petrol, reference_mass: 1900}, expect: {co_limit: 5, hc_nox_limit: 0.7, pm_limit: null}}
  - {name: a van is asked for its mass, given: {category: N1, fuel: petrol}, get: [co_limit], missing: [reference_mass]}
  - {name: gas has no encoded limits, given: {<<: *car, fuel: ng}, get: [co_limit], error: Supplement 1}
  - {name: a minibus takes the N1 limits, given: {category: M2, seats: 12, max_mass: 3500, fuel: diesel, reference_mass: 2000}, expect: {co_limit: 1.5, pm_limit: 0.17}, notices: [unconfirmed, reading]}
  - {name: a minibus is asked for its maximum mass, given: {category: M2, seats: 12, fuel: diesel, reference_mass: 2000}, get: [co_limit], missing: [max_mass]}
  - {name: a minibus above 3500 kg, given: {category: M2, seats: 12, max_mass: 3500.1, fuel: diesel, reference_mass: 2000}, get: [co_limit], error: 3500 kg}
