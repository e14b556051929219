format: 1
shared:
  two: &two {zone: home, parcels: [{id: 1, mass: 1.04}, {id: 2, mass: 2500 g}]}
tests:
  - name: two parcels
    source: 1.0 + 2.5 kg; 3.10 is rounded up to 3.5
    given: {<<: *two, posted_on: 2020-01-31}
    expect: {total_mass: 3.5, price: 5, alone: [3.5, 5], due: 2020-02-29, light: null, services: [{cost: 5}, {cost: 6}]}
    paths: {due: [dated, where_to, soon]}
    notices: [erratum, unconfirmed, reading, assumed]
  - {name: urgent, given: {zone: home, total_mass: 1, urgent: true, tips: [0.2]}, expect: {price: 13.01, delay: 2}, within: 0.01}
  - {name: heavy, given: {zone: abroad, total_mass: 21}, expect: {light: false}, margins: {light: -1}}
  - {name: nothing given, get: [price], missing: [zone, total_mass]}
  - {name: too heavy, given: {zone: home, total_mass: 31}, get: [price], error: no row}
