# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car {category: M1, pmr: 100, gears_locked: true}       # a_urban 1.17, a_wot_ref 1.77

tests:
  - name: accelerations at a ratio of 24.9
    given: {category: M1, pmr: 24.9}
    expect: {a_urban: 0.789606, a_wot_ref: 0.789606}
    within: 1e-06
  - name: accelerations at a ratio of 25
    given: {category: M1, pmr: 25}
    expect: {a_urban: 0.790702, a_wot_ref: 0.812725}
    within: 1e-06
  - name: accelerations at a ratio of 78.6
    given: {category: M1, pmr: 78.6}
    expect: {a_urban: 1.104116, a_wot_ref: 1.603722}
    within: 1e-06
  - name: two gears
    given:
      <<: *car
      gears: [{gear: 3, a_wot: 1.95, l_wot: 73.3, l_crs: 66.7}, {gear: 4, a_wot: 1.4, l_wot: 70, l_crs: 65}]
    expect:
      k: 0.672727
      k_p: 0.338983
      l_wot_rep: 72.22
      l_crs_rep: 66.143636
      l_urban_unrounded: 70.160216
      l_urban: 70
      a_wot_test: null
    within: 1e-06
  - name: two gears, i over the cap
    given:
      <<: *car
      gears: [{gear: 3, a_wot: 2.4, l_wot: 73.3, l_crs: 66.7}, {gear: 4, a_wot: 1.1, l_wot: 70, l_crs: 65}]
    expect:
      k: 0.515385
      k_p: 0.338983
      l_wot_rep: 71.700769
      l_crs_rep: 65.876154
      l_urban_unrounded: 69.726323
      l_urban: 70
      a_wot_test: null
    within: 1e-06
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
  - name: at a ratio of 25 the constant-speed test is required
    given: {category: M1, pmr: 25}
    expect: {constant_speed_required: true}
  - name: below it, it is not
    given: {category: M1, pmr: 24.9}
    expect: {constant_speed_required: false}
  - name: L_urban given directly
    given: {<<: *car, l_urban: 72.5}
    expect: {sound_verdict: fail}
  - name: no verdict until the gears are settled
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.5}]}
    expect: {l_urban: null, sound_level_complies: null, sound_verdict: gears_not_settled}
