# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Both sides of every date, for both groups of vehicles.
tests:
  - {name: a car on 2015-01-21, on: 2015-01-21, given: {category: M1}, applicable: {grant: ["06", "07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: a car on 2015-01-22, on: 2015-01-22, given: {category: M1}, applicable: {grant: ["07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: a car on 2015-08-31, on: 2015-08-31, given: {category: M1}, applicable: {grant: ["07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: a car on 2015-09-01, on: 2015-09-01, given: {category: M1}, applicable: {grant: ["07"], extend: ["07"], accept: ["07"]}}
  - {name: N1 class II on 2015-08-31, on: 2015-08-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["06", "07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: N1 class II on 2015-09-01, on: 2015-09-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: N1 class II on 2016-08-31, on: 2016-08-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["07"], extend: ["06", "07"], accept: ["06", "07"]}}
  - {name: N1 class II on 2016-09-01, on: 2016-09-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["07"], extend: ["07"], accept: ["07"]}}
  - {name: in force on 2015-01-22, target: R83, on: 2015-01-22, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "07"}}
