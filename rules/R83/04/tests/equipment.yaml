# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# TRANS/WP.29/658: each requirement at its bound and just past it.
tests:
  - {name: analyser shows 52 for 50 ppm, given: {analyser_concentration: 50, analyser_reading: 52}, expect: {analyser_ok: true}}
  - {name: analyser shows 47.9 for 50 ppm, given: {analyser_concentration: 50, analyser_reading: 47.9}, expect: {analyser_ok: false}}
  - {name: analyser shows 101 for 99 ppm, given: {analyser_concentration: 99, analyser_reading: 101}, expect: {analyser_ok: true}}
  - {name: analyser shows 102.1 for 100 ppm, given: {analyser_concentration: 100, analyser_reading: 102.1}, expect: {analyser_ok: false}}
  - {name: analyser shows 490 for 500 ppm, given: {analyser_concentration: 500, analyser_reading: 490}, expect: {analyser_ok: true}}
  - {name: analyser shows 510.1 for 500 ppm, given: {analyser_concentration: 500, analyser_reading: 510.1}, expect: {analyser_ok: false}}
  - {name: balance of 5 and 1 µg, given: {balance_accuracy: 5, balance_readability: 1}, expect: {balance_ok: true}}
  - {name: balance of 5.1 and 1 µg, given: {balance_accuracy: 5.1, balance_readability: 1}, expect: {balance_ok: false}}
  - {name: balance of 5 and 1.1 µg, given: {balance_accuracy: 5, balance_readability: 1.1}, expect: {balance_ok: false}}
  - {name: filter at 325 K, given: {filter_temperature: 325}, expect: {filter_temperature_ok: true}}
  - {name: filter at 325.1 K, given: {filter_temperature: 325.1}, expect: {filter_temperature_ok: false}}
  - {name: fixed fan of 0.2 m2 at 6 m/s, given: {fan_area: 0.2, fixed_fan_speed: 6 m/s}, expect: {fan_ok: true}}
  - {name: fixed fan of 0.19 m2 at 21.6, given: {fan_area: 0.19, fixed_fan_speed: 21.6}, expect: {fan_ok: false}}
  - {name: fixed fan of 0.2 m2 at 21.5, given: {fan_area: 0.2, fixed_fan_speed: 21.5}, expect: {fan_ok: false}}
  - {name: variable fan 5 km/h off and free above 50, given: {fan_area: 0.3, fan_points: [{roller_speed: 10, air_speed: 15}, {roller_speed: 50, air_speed: 45}, {roller_speed: 90, air_speed: 50}]}, expect: {fan_ok: true}}
  - {name: variable fan further off, given: {fan_area: 0.3, fan_points: [{roller_speed: 10, air_speed: 10}, {roller_speed: 50, air_speed: 44.9}]}, expect: {fan_ok: false}}
  - {name: variable fan not read at 50 km/h, given: {fan_area: 0.3, fan_points: [{roller_speed: 10, air_speed: 10}, {roller_speed: 40, air_speed: 40}]}, get: [fan_ok], error: 10 and 50}
  - {name: "tank at 38 % and 286.9 K", given: {tank_fill: 38, tank_fuel_temperature: 286.9}, expect: {tank_fill_ok: true}}
  - {name: "tank at 42 % and 286.9 K", given: {tank_fill: 42, tank_fuel_temperature: 286.9}, expect: {tank_fill_ok: true}}
  - {name: "tank at 37.9 % and 285 K", given: {tank_fill: 37.9, tank_fuel_temperature: 285}, expect: {tank_fill_ok: false}}
  - {name: "tank at 42.1 % and 285 K", given: {tank_fill: 42.1, tank_fuel_temperature: 285}, expect: {tank_fill_ok: false}}
  - {name: "tank at 40 % and 287 K", given: {tank_fill: 40, tank_fuel_temperature: 287}, expect: {tank_fill_ok: false}}
