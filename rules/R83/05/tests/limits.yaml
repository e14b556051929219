# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Regulation No. 83, Revision 3, table of 5.3.1.4.
tests:
  - {name: row-a M1 petrol 2500 kg, target: R83@05/row-a, given: {category: M1, max_mass: 2500, fuel: petrol}, expect: {co_limit: 2.3, hc_limit: 0.2, nox_limit: 0.15, hc_nox_limit: null, pm_limit: null}}
  - {name: row-a N1 petrol 1305 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1305, fuel: petrol}, expect: {co_limit: 2.3, hc_limit: 0.2, nox_limit: 0.15, hc_nox_limit: null, pm_limit: null}}
  - {name: row-a N1 petrol 1305.1 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1305.1, fuel: petrol}, expect: {co_limit: 4.17, hc_limit: 0.25, nox_limit: 0.18, hc_nox_limit: null, pm_limit: null}}
  - {name: row-a N1 petrol 1760 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1760, fuel: petrol}, expect: {co_limit: 4.17, hc_limit: 0.25, nox_limit: 0.18, hc_nox_limit: null, pm_limit: null}}
  - {name: row-a N1 petrol 1760.1 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1760.1, fuel: petrol}, expect: {co_limit: 5.22, hc_limit: 0.29, nox_limit: 0.21, hc_nox_limit: null, pm_limit: null}}
  - {name: row-a M1 diesel 2500 kg, target: R83@05/row-a, given: {category: M1, max_mass: 2500, fuel: diesel}, expect: {co_limit: 0.64, hc_limit: null, nox_limit: 0.5, hc_nox_limit: 0.56, pm_limit: 0.05}}
  - {name: row-a N1 diesel 1305 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1305, fuel: diesel}, expect: {co_limit: 0.64, hc_limit: null, nox_limit: 0.5, hc_nox_limit: 0.56, pm_limit: 0.05}}
  - {name: row-a N1 diesel 1305.1 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1305.1, fuel: diesel}, expect: {co_limit: 0.8, hc_limit: null, nox_limit: 0.65, hc_nox_limit: 0.72, pm_limit: 0.07}}
  - {name: row-a N1 diesel 1760 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1760, fuel: diesel}, expect: {co_limit: 0.8, hc_limit: null, nox_limit: 0.65, hc_nox_limit: 0.72, pm_limit: 0.07}}
  - {name: row-a N1 diesel 1760.1 kg, target: R83@05/row-a, given: {category: N1, reference_mass: 1760.1, fuel: diesel}, expect: {co_limit: 0.95, hc_limit: null, nox_limit: 0.78, hc_nox_limit: 0.86, pm_limit: 0.1}}
  - {name: row-b M1 petrol 2500 kg, target: R83@05/row-b, given: {category: M1, max_mass: 2500, fuel: petrol}, expect: {co_limit: 1, hc_limit: 0.1, nox_limit: 0.08, hc_nox_limit: null, pm_limit: null}}
  - {name: row-b N1 petrol 1305 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1305, fuel: petrol}, expect: {co_limit: 1, hc_limit: 0.1, nox_limit: 0.08, hc_nox_limit: null, pm_limit: null}}
  - {name: row-b N1 petrol 1305.1 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1305.1, fuel: petrol}, expect: {co_limit: 1.81, hc_limit: 0.13, nox_limit: 0.1, hc_nox_limit: null, pm_limit: null}}
  - {name: row-b N1 petrol 1760 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1760, fuel: petrol}, expect: {co_limit: 1.81, hc_limit: 0.13, nox_limit: 0.1, hc_nox_limit: null, pm_limit: null}}
  - {name: row-b N1 petrol 1760.1 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1760.1, fuel: petrol}, expect: {co_limit: 2.27, hc_limit: 0.16, nox_limit: 0.11, hc_nox_limit: null, pm_limit: null}}
  - {name: row-b M1 diesel 2500 kg, target: R83@05/row-b, given: {category: M1, max_mass: 2500, fuel: diesel}, expect: {co_limit: 0.5, hc_limit: null, nox_limit: 0.25, hc_nox_limit: 0.3, pm_limit: 0.025}}
  - {name: row-b N1 diesel 1305 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1305, fuel: diesel}, expect: {co_limit: 0.5, hc_limit: null, nox_limit: 0.25, hc_nox_limit: 0.3, pm_limit: 0.025}}
  - {name: row-b N1 diesel 1305.1 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1305.1, fuel: diesel}, expect: {co_limit: 0.63, hc_limit: null, nox_limit: 0.33, hc_nox_limit: 0.39, pm_limit: 0.04}}
  - {name: row-b N1 diesel 1760 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1760, fuel: diesel}, expect: {co_limit: 0.63, hc_limit: null, nox_limit: 0.33, hc_nox_limit: 0.39, pm_limit: 0.04}}
  - {name: row-b N1 diesel 1760.1 kg, target: R83@05/row-b, given: {category: N1, reference_mass: 1760.1, fuel: diesel}, expect: {co_limit: 0.74, hc_limit: null, nox_limit: 0.39, hc_nox_limit: 0.46, pm_limit: 0.06}}
  - {name: a car above 2500 kg takes the N1 limits, target: R83@05/row-a, given: {category: M1, max_mass: 2500.1, reference_mass: 1800, fuel: petrol}, expect: {co_limit: 5.22}}
  - {name: lpg takes the petrol limits, target: R83@05/row-a, given: {category: M1, max_mass: 1900, fuel: lpg}, expect: {co_limit: 2.3, ignition: positive}}
  - {name: ng takes the petrol limits, target: R83@05/row-a, given: {category: M1, max_mass: 1900, fuel: ng}, expect: {co_limit: 2.3, ignition: positive}}
  - {name: diesel ignition, given: {fuel: diesel}, expect: {ignition: compression}}
  - {name: the stage of a car on 2004-12-31, on: 2004-12-31, given: {category: M1, max_mass: 1900, fuel: petrol}, expect: {co_limit: 2.3}}
  - {name: the stage of a car on 2005-01-01, on: 2005-01-01, given: {category: M1, max_mass: 1900, fuel: petrol}, expect: {co_limit: 1}}
