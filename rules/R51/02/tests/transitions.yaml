# yaml-language-server: $schema=../../../../schemas/tests.schema.json
tests:
  - name: the 02 series in 2000
    target: R51
    on: 2000-01-01
    given: {category: M1}
    applicable: {in_force: "02", grant: ["02"], extend: ["02"], accept: ["02"]}
