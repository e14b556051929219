tests:
  - {name: a draft, target: POST@02-draft/high, expect: {surcharge: 2}}
  - {name: a topic that is not encoded, target: POST@02-draft, get: [price], error: To be rewritten}
  - {name: by date, target: POST, on: '2021-01-01', given: {zone: home, total_mass: 2}, expect: {price: 3.5}}
