# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Only the series in force is listed.
tests:
  - {name: any vehicle on 1996-12-07, on: 1996-12-07, given: {}, applicable: {grant: ["03"], extend: ["03"], accept: ["03"]}}
  - {name: in force on 1996-12-07, target: R83, on: 1996-12-07, given: {}, applicable: {in_force: "03"}}
  - {name: in force on 1999-11-12, target: R83, on: 1999-11-12, given: {}, applicable: {in_force: "03"}}
