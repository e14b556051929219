# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Both sides of every date, for each group of vehicles.
tests:
  - {name: a petrol car on 2010-12-31, on: 2010-12-31, given: {category: M1, fuel: petrol}, applicable: {grant: ["06"], extend: ["05/row-b", "06"], accept: ["05/row-b", "06"]}}
  - {name: a petrol car on 2011-01-01, on: 2011-01-01, given: {category: M1, fuel: petrol}, applicable: {grant: ["06"], extend: ["06"], accept: ["06"]}}
  - {name: N1 class I on 2010-12-31, on: 2010-12-31, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["06"], extend: ["05/row-b", "06"], accept: ["05/row-b", "06"]}}
  - {name: N1 class I on 2011-01-01, on: 2011-01-01, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["06"], extend: ["06"], accept: ["06"]}}
  - {name: N1 class II on 2011-12-31, on: 2011-12-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["06"], extend: ["05/row-b", "06"], accept: ["05/row-b", "06"]}}
  - {name: N1 class II on 2012-01-01, on: 2012-01-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["06"], extend: ["06"], accept: ["06"]}}
  - {name: N2 on 2011-12-31, on: 2011-12-31, given: {category: N2}, applicable: {grant: ["06"], extend: ["05/row-b", "06"], accept: ["05/row-b", "06"]}}
  - {name: N2 on 2012-01-01, on: 2012-01-01, given: {category: N2}, applicable: {grant: ["06"], extend: ["06"], accept: ["06"]}}
  - {name: a car for social needs on 2011-12-31, on: 2011-12-31, given: {category: M1, fuel: diesel, seats: 7, reference_mass: 2100}, applicable: {grant: ["06"], extend: ["05/row-b", "06"], accept: ["05/row-b", "06"]}}
  - {name: a car for social needs on 2012-01-01, on: 2012-01-01, given: {category: M1, fuel: diesel, seats: 7, reference_mass: 2100}, applicable: {grant: ["06"], extend: ["06"], accept: ["06"]}}
  - {name: a lorry is out of scope, given: {category: N3}, get: [later_dates], error: "M1, M2, N1 and N2"}
  - {name: in force on 2010-12-09, target: R83, on: 2010-12-09, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "06"}}
  - {name: in force on 2015-01-21, target: R83, on: 2015-01-21, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "06"}}
