# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  # Limit 72 and L_urban 70.0, so x is 4. The anchor is 72 dB at 3,000 rev/min. The four points lie on a line
  # through it, of 4 dB per 1,000 rev/min, in a gear that gives 19 km/h per 1,000 rev/min.
  car: &car
    category: M1
    pmr: 100
    rated_power: 130
    rated_engine_speed: 6000
    gearbox: manual
    gears_locked: true
    lower_gears_out_of_range: true
    engine_position: front
    vehicle_length: 5
    gears: [{gear: 3, a_wot: 1.77, l_wot: 72, l_crs: 66, mean_n_bb: 3000, mean_v_bb: 57}]
  p1: &p1 {point: 1, v_aa: 20, v_bb: 38.0, n_bb: 2000, left: 68.0, right: 67}
  p2: &p2 {point: 2, v_aa: 38, v_bb: 51.3, n_bb: 2700, left: 70.8, right: 70}
  p3: &p3 {point: 3, v_aa: 55, v_bb: 64.6, n_bb: 3400, left: 73.0, right: 73.6}
  p4: &p4 {point: 4, v_aa: 70, v_bb: 77.9, n_bb: 4100, left: 76.4, right: 76}
  points: &points [*p1, *p2, *p3, *p4]

tests:
  - name: the reference sound
    given: {<<: *car, asep_gears: [{gear: 3, runs: *points}]}
    expect: {n_ref: 3210.526, l_ref: 72.842, l_ref_complies: true, asep_verdict: pass}
    within: 0.001
  - name: no slope in the reference gear
    given:
      <<: *car
      gears: [{gear: 2, a_wot: 1.77, l_wot: 72, l_crs: 66, mean_n_bb: 3000}]
      asep_gears: [{gear: 2, runs: *points}]
    expect: {l_ref: null, asep_verdict: reference_sound_missing}
  - name: gear i+1 has its own anchor
    given:
      <<: *car
      gears:
        - {gear: 2, a_wot: 1.95, l_wot: 74, l_crs: 67, mean_n_bb: 4000}
        - {gear: 3, a_wot: 1.4, l_wot: 72, l_crs: 66, mean_n_bb: 3000}
      asep_gears: [{gear: 3, runs: *points}]
    expect: {l_anchor: [72], asep_slope: [4]}
  - name: lower gears use the anchor of gear i
    given: {<<: *car, asep_gears: [{gear: 2, runs: *points}]}
    expect: {l_anchor: [72], n_anchor: [3000], v_anchor: [57], asep_verdict: too_few_runs}
  - name: the L_urban method
    given: {<<: *car, asep_method: l_urban, asep_gears: [{gear: 3, runs: *points}]}
    expect:
      l_urban_measured: [[67.453, 69.069, 71.024, 72.76]]
      l_urban_normalized: [[-2.547, -0.931, 1.024, 2.76]]
      l_urban_asep: [[-0.747, -1.126, -1.166, -1.425]]
      asep_verdict: pass
    within: 0.001
