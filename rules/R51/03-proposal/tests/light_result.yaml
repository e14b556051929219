# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car {category: M1, pmr: 100, gears_locked: true}       # a_urban 1.17, a_wot_ref 1.77

tests:
  - name: accelerations at a ratio of 24.9
    given: {category: M1, pmr: 24.9}
    expect: {a_urban: 0.79, a_wot_ref: 0.79}
  - name: accelerations at a ratio of 25
    given: {category: M1, pmr: 25}
    expect: {a_urban: 0.79, a_wot_ref: 0.81}
  - name: accelerations at a ratio of 78.6
    given: {category: M1, pmr: 78.6}
    expect: {a_urban: 1.1, a_wot_ref: 1.6}
  - name: two gears
    given:
      <<: *car
      gears: [{gear: 3, a_wot: 1.95, l_wot: 73.3, l_crs: 66.7}, {gear: 4, a_wot: 1.4, l_wot: 70, l_crs: 65}]
    expect:
      k: 0.67
      k_p: 0.34
      l_wot_rep: 72.2
      l_crs_rep: 66.1
      l_urban_unrounded: 70.126
      l_urban: 70
      a_wot_test: null
  - name: two gears, i over the cap
    given:
      <<: *car
      gears: [{gear: 3, a_wot: 2.4, l_wot: 73.3, l_crs: 66.7}, {gear: 4, a_wot: 1.1, l_wot: 70, l_crs: 65}]
    expect:
      k: 0.52
      k_p: 0.34
      l_wot_rep: 71.7
      l_crs_rep: 65.9
      l_urban_unrounded: 69.728
      l_urban: 70
      a_wot_test: null
  - name: one gear
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.8, l_wot: 72, l_crs: 66}]}
    expect: {a_wot_test: 1.8, k: null, k_p: 0.35, l_urban_unrounded: 69.9, sound_verdict: pass}
    margins: {sound_level_complies: 2}
  - name: one gear below a_urban
    given: {<<: *car, single_ratio: true, gears: [{gear: 1, a_wot: 1.16, l_wot: 72.5, l_crs: 66}]}
    expect: {k_p: 0, l_urban: 73, sound_verdict: fail}
    margins: {sound_level_complies: -1}
  - name: L_urban is rounded once
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.8, l_wot: 74, l_crs: 69.6}]}
    expect: {l_urban_unrounded: 72.46, l_urban_decimal: 72.5, l_urban: 72, sound_verdict: pass}
  - name: a ratio below 25, one gear
    given: {<<: *car, pmr: 10, gears: [{gear: 3, a_wot: 0.56, l_wot: 71.4}]}
    expect: {l_crs_rep: null, l_urban_unrounded: 71.4}
  - name: a ratio below 25, two gears
    given: {<<: *car, pmr: 10, gears: [{gear: 2, a_wot: 0.64, l_wot: 72}, {gear: 3, a_wot: 0.44, l_wot: 70}]}
    expect: {k: 0.5, k_p: 0, l_urban: 71}
