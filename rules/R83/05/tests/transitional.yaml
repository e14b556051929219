# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Both sides of every date, for both groups of vehicles.
tests:
  - {name: a car of 2500 kg on 2001-03-28, on: 2001-03-28, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["04", "05/row-a", "05/row-b"], accept: ["04", "05/row-a", "05/row-b"]}}
  - {name: a car of 2500 kg on 2001-03-29, on: 2001-03-29, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a car of 2500 kg on 2004-12-31, on: 2004-12-31, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a car of 2500 kg on 2005-01-01, on: 2005-01-01, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a car of 2500 kg on 2005-12-31, on: 2005-12-31, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a car of 2500 kg on 2006-01-01, on: 2006-01-01, given: {category: M1, max_mass: 2500}, applicable: {grant: ["05/row-b"], extend: ["05/row-b"], accept: ["05/row-b"]}}
  - {name: N1 class I on 2001-03-28, on: 2001-03-28, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["04", "05/row-a", "05/row-b"], accept: ["04", "05/row-a", "05/row-b"]}}
  - {name: N1 class I on 2001-03-29, on: 2001-03-29, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class I on 2004-12-31, on: 2004-12-31, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class I on 2005-01-01, on: 2005-01-01, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class I on 2005-12-31, on: 2005-12-31, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class I on 2006-01-01, on: 2006-01-01, given: {category: N1, reference_mass: 1305}, applicable: {grant: ["05/row-b"], extend: ["05/row-b"], accept: ["05/row-b"]}}
  - {name: a heavier car on 2001-12-31, on: 2001-12-31, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["04", "05/row-a", "05/row-b"], accept: ["04", "05/row-a", "05/row-b"]}}
  - {name: a heavier car on 2002-01-01, on: 2002-01-01, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a heavier car on 2005-12-31, on: 2005-12-31, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a heavier car on 2006-01-01, on: 2006-01-01, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a heavier car on 2006-12-31, on: 2006-12-31, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: a heavier car on 2007-01-01, on: 2007-01-01, given: {category: M1, max_mass: 2500.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-b"], accept: ["05/row-b"]}}
  - {name: N1 class II on 2001-12-31, on: 2001-12-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["04", "05/row-a", "05/row-b"], accept: ["04", "05/row-a", "05/row-b"]}}
  - {name: N1 class II on 2002-01-01, on: 2002-01-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class II on 2005-12-31, on: 2005-12-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-a", "05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class II on 2006-01-01, on: 2006-01-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class II on 2006-12-31, on: 2006-12-31, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-a", "05/row-b"], accept: ["05/row-a", "05/row-b"]}}
  - {name: N1 class II on 2007-01-01, on: 2007-01-01, given: {category: N1, reference_mass: 1305.1}, applicable: {grant: ["05/row-b"], extend: ["05/row-b"], accept: ["05/row-b"]}}
  - {name: a lorry is out of scope, given: {category: N3}, get: [later_dates], error: "M1, M2 and N1"}
  - {name: in force on 2001-03-29, target: R83, on: 2001-03-29, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "05"}}
  - {name: in force on 2010-12-08, target: R83, on: 2010-12-08, given: {category: N1, reference_mass: 1400}, applicable: {in_force: "05"}}
