# yaml-language-server: $schema=../../../../schemas/tests.schema.json
tests:
  - name: the day before the 03 series
    target: R51
    on: 2016-01-19
    given: {category: M1}
    applicable: {in_force: "02", grant: ["02"]}
  - name: its first day
    target: R51
    on: 2016-01-20
    given: {category: M1}
    applicable: {in_force: "03", grant: ["02", 03/phase-1, 03/phase-2, 03/phase-3], next_change: 2016-07-01}
  - name: grant, M1, 2016-06-30
    target: R51
    on: 2016-06-30
    given: {category: M1}
    applicable: {grant: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: grant, M1, 2016-07-01
    target: R51
    on: 2016-07-01
    given: {category: M1}
    applicable: {grant: [03/phase-1, 03/phase-2, 03/phase-3]}
  - name: grant, M1, 2020-06-30
    target: R51
    on: 2020-06-30
    given: {category: M1}
    applicable: {grant: [03/phase-1, 03/phase-2, 03/phase-3]}
  - name: grant, M1, 2020-07-01
    target: R51
    on: 2020-07-01
    given: {category: M1}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, N3, 2020-06-30
    target: R51
    on: 2020-06-30
    given: {category: N3}
    applicable: {grant: [03/phase-1, 03/phase-2, 03/phase-3]}
  - name: grant, N3, 2020-07-01
    target: R51
    on: 2020-07-01
    given: {category: N3}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, N2, 2022-06-30
    target: R51
    on: 2022-06-30
    given: {category: N2}
    applicable: {grant: [03/phase-1, 03/phase-2, 03/phase-3]}
  - name: grant, N2, 2022-07-01
    target: R51
    on: 2022-07-01
    given: {category: N2}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, M1, 2024-06-30
    target: R51
    on: 2024-06-30
    given: {category: M1}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, M1, 2024-07-01
    target: R51
    on: 2024-07-01
    given: {category: M1}
    applicable: {grant: [03/phase-3]}
  - name: grant, M2, 2024-06-30
    target: R51
    on: 2024-06-30
    given: {category: M2}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, M2, 2024-07-01
    target: R51
    on: 2024-07-01
    given: {category: M2}
    applicable: {grant: [03/phase-3]}
  - name: grant, N1, 2024-06-30
    target: R51
    on: 2024-06-30
    given: {category: N1}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, N1, 2024-07-01
    target: R51
    on: 2024-07-01
    given: {category: N1}
    applicable: {grant: [03/phase-3]}
  - name: grant, N2, 2026-06-30
    target: R51
    on: 2026-06-30
    given: {category: N2}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, N2, 2026-07-01
    target: R51
    on: 2026-07-01
    given: {category: N2}
    applicable: {grant: [03/phase-3]}
  - name: grant, N3, 2026-06-30
    target: R51
    on: 2026-06-30
    given: {category: N3}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, N3, 2026-07-01
    target: R51
    on: 2026-07-01
    given: {category: N3}
    applicable: {grant: [03/phase-3]}
  - name: grant, M3, 2026-06-30
    target: R51
    on: 2026-06-30
    given: {category: M3}
    applicable: {grant: [03/phase-2, 03/phase-3]}
  - name: grant, M3, 2026-07-01
    target: R51
    on: 2026-07-01
    given: {category: M3}
    applicable: {grant: [03/phase-3]}
  - name: accept, M1, 2022-06-30
    target: R51
    on: 2022-06-30
    given: {category: M1}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, M1, 2022-07-01
    target: R51
    on: 2022-07-01
    given: {category: M1}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, N3, 2022-06-30
    target: R51
    on: 2022-06-30
    given: {category: N3}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, N3, 2022-07-01
    target: R51
    on: 2022-07-01
    given: {category: N3}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, N2, 2022-06-30
    target: R51
    on: 2022-06-30
    given: {category: N2}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, N2, 2022-07-01
    target: R51
    on: 2022-07-01
    given: {category: N2}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, N2, 2023-06-30
    target: R51
    on: 2023-06-30
    given: {category: N2}
    applicable: {accept: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: accept, N2, 2023-07-01
    target: R51
    on: 2023-07-01
    given: {category: N2}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, M1, 2026-06-30
    target: R51
    on: 2026-06-30
    given: {category: M1}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, M1, 2026-07-01
    target: R51
    on: 2026-07-01
    given: {category: M1}
    applicable: {accept: [03/phase-3]}
  - name: accept, N2, 2027-06-30
    target: R51
    on: 2027-06-30
    given: {category: N2}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, N2, 2027-07-01
    target: R51
    on: 2027-07-01
    given: {category: N2}
    applicable: {accept: [03/phase-3]}
  - name: accept, N3, 2027-06-30
    target: R51
    on: 2027-06-30
    given: {category: N3}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, N3, 2027-07-01
    target: R51
    on: 2027-07-01
    given: {category: N3}
    applicable: {accept: [03/phase-3]}
  - name: accept, M3, 2027-06-30
    target: R51
    on: 2027-06-30
    given: {category: M3}
    applicable: {accept: [03/phase-2, 03/phase-3]}
  - name: accept, M3, 2027-07-01
    target: R51
    on: 2027-07-01
    given: {category: M3}
    applicable: {accept: [03/phase-3]}
  - name: extensions have no end
    target: R51
    on: 2030-01-01
    given: {category: M1}
    applicable: {extend: ["02", 03/phase-1, 03/phase-2, 03/phase-3]}
  - name: the category is asked for when it matters
    target: R51
    on: 2021-01-01
    given: {}
    applicable: {missing: [category]}
  - name: an N2 keeps phase 1 longer
    target: R51
    on: 2022-06-30
    given: {category: N2, rated_power: 100}
    expect: {sound_limit: 77}
  - name: and then takes phase 2
    target: R51
    on: 2022-07-01
    given: {category: N2, rated_power: 100}
    expect: {sound_limit: 75}
