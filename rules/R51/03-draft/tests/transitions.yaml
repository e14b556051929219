# yaml-language-server: $schema=../../../../schemas/tests.schema.json
tests:
  - name: accept, M1, 2022-07-01
    target: R51@03-draft
    on: 2022-07-01
    given: {category: M1}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, M1, 2022-07-02
    target: R51@03-draft
    on: 2022-07-02
    given: {category: M1}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, M1, 2026-07-01
    target: R51@03-draft
    on: 2026-07-01
    given: {category: M1}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, M1, 2026-07-02
    target: R51@03-draft
    on: 2026-07-02
    given: {category: M1}
    applicable: {accept: [03/phase-3]}
  - name: accept, N2, 2023-06-30
    target: R51@03-draft
    on: 2023-06-30
    given: {category: N2}
    applicable: {accept: [03/phase-3]}
  - name: accept, N2, 2023-07-01
    target: R51@03-draft
    on: 2023-07-01
    given: {category: N2}
    applicable: {accept: ["02", 03/phase-1, 03/phase-3]}
  - name: accept, N3, 2027-06-30
    target: R51@03-draft
    on: 2027-06-30
    given: {category: N3}
    applicable: {accept: [03/phase-3]}
  - name: accept, N3, 2027-07-01
    target: R51@03-draft
    on: 2027-07-01
    given: {category: N3}
    applicable: {accept: [03/phase-2, 03/phase-3]}
