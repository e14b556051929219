# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Only the series in force is listed.
tests:
  - {name: any vehicle on 1999-11-13, on: 1999-11-13, given: {}, applicable: {grant: ["04"], extend: ["04"], accept: ["04"]}}
  - {name: in force on 1999-11-13, target: R83, on: 1999-11-13, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "04"}}
  - {name: in force on 2001-03-28, target: R83, on: 2001-03-28, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "04"}}
