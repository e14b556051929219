# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Only the series in force is listed, and a notice says that the others are not thereby refused.
tests:
  - {name: the first day, target: R83, on: 2010-12-09, given: {}, applicable: {in_force: "06", grant: ["06"], extend: ["06"], accept: ["06"], missing: []}}
  - {name: a van on 2015-01-21, target: R83, on: 2015-01-21, given: {category: N1}, applicable: {in_force: "06", grant: ["06"], missing: []}}
  - {name: the answer warns that earlier series are not refused, given: {}, expect: {current_approvals: true}, notices: [note, unconfirmed]}
  - {name: a lorry is out of scope, given: {category: N3}, get: [current_approvals], error: "M1, M2, N1 and N2"}
