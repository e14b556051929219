# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Only the series in force is listed, and a notice says that the others are not thereby refused.
tests:
  - {name: the first day, target: R83, on: 2015-01-22, given: {}, applicable: {in_force: "07", grant: ["07"], extend: ["07"], accept: ["07"], missing: []}}
  - {name: a van on 2022-01-01, target: R83, on: 2022-01-01, given: {category: N1}, applicable: {in_force: "07", grant: ["07"], missing: []}}
  - {name: the answer warns that earlier series are not refused, given: {}, expect: {current_approvals: true}, notices: [note, unconfirmed]}
  - {name: a lorry is out of scope, given: {category: N3}, get: [current_approvals], error: "M1, M2, N1 and N2"}
