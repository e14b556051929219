# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car {category: M1, pmr: 100, gears_locked: true}       # a_urban 1.17, a_wot_ref 1.77
  fast: &fast {category: M1, pmr: 200, gears_locked: true}     # a_urban 1.36, a_wot_ref 2.25
  at_50: &at_50 {speed: 50, next_gear_a_wot: 1.0}
  steps: &steps
    - *at_50
    - {speed: 47.5, next_gear_a_wot: 1.05}
    - {speed: 45, next_gear_a_wot: 1.1}
    - {speed: 42.5, next_gear_a_wot: 1.16}
  lowered: &lowered {<<: *car, higher_speeds: *steps}
  at_47_5: &at_47_5 {<<: *car, test_speed: 47.5, engine_position: front, vehicle_length: 5, rated_engine_speed: 6000}
  slow: &slow {v_aa: 47, v_bb: 53, left: 70, right: 70}         # 0.93 m/s2
  brisk: &brisk {v_aa: 46, v_bb: 54, left: 70, right: 70}       # 1.23 m/s2
  too_fast: &too_fast {gear: 2, wot_runs: [{v_aa: 45, v_bb: 56, n_bb: 6100}]}

tests:
  - name: one gear in the band
    given: {<<: *car, gears: [{gear: 2, a_wot: 2.9}, {gear: 3, a_wot: 1.85}, {gear: 4, a_wot: 1.3}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: low in the band
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.69}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: just above the band
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.86}, {gear: 4, a_wot: 1.3}]}
    expect: {gear_selection: b_two_gears, gears_used: [3, 4]}
  - name: gears in any order, i at the cap
    given: {<<: *car, gears: [{gear: 4, a_wot: 1.68}, {gear: 2, a_wot: 3.0}, {gear: 3, a_wot: 2.0}]}
    expect: {gear_selection: b_two_gears, gears_used: [3, 4]}
  - name: i over the cap, i+1 at a_urban
    given: {<<: *car, gears: [{gear: 3, a_wot: 2.01}, {gear: 4, a_wot: 1.17}]}
    expect: {gear_selection: c_one_gear, gears_used: [4]}
  - name: i over the cap, i+1 below a_urban
    given: {<<: *car, gears: [{gear: 3, a_wot: 2.01}, {gear: 4, a_wot: 1.16}]}
    expect: {gear_selection: c_two_gears, gears_used: [3, 4]}
  - name: in the band but over the cap
    given: {<<: *fast, gears: [{gear: 3, a_wot: 2.9}, {gear: 4, a_wot: 2.2}, {gear: 5, a_wot: 1.99}]}
    expect: {gear_selection: c_one_gear, gears_used: [5]}
  - name: no gear under the cap yet
    given: {<<: *fast, gears: [{gear: 3, a_wot: 2.9}, {gear: 4, a_wot: 2.2}]}
    expect: {gear_selection: try_higher_gear, gears_used: null}
  - name: a gear was skipped
    given: {<<: *fast, gears: [{gear: 3, a_wot: 2.9}, {gear: 4, a_wot: 2.2}, {gear: 6, a_wot: 1.4}]}
    expect: {gear_selection: try_higher_gear, gears_used: null}
  - name: exactly at the cap
    given: {<<: *fast, gears: [{gear: 3, a_wot: 2.9}, {gear: 4, a_wot: 2.0}]}
    expect: {gear_selection: open_at_cap, gears_used: null}
  - name: gear i+1 was not tried
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.95}, {gear: 5, a_wot: 1.0}]}
    expect: {gear_selection: try_higher_gear, gears_used: null}
  - name: two gears in the band
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.85}, {gear: 4, a_wot: 1.7}]}
    expect: {gear_selection: open_two_in_band, gears_used: null}
  - name: every gear tried is too slow
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.5}]}
    expect: {gear_selection: try_lower_gear, gears_used: null}
  - name: even first gear is too slow
    given: {<<: *car, gears: [{gear: 1, a_wot: 1.5}, {gear: 2, a_wot: 1.0}]}
    expect: {gear_selection: open_none_fast_enough, gears_used: null}
  - name: a gear without runs
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.8}, {gear: 4}]}
    expect: {gear_selection: too_few_runs, gears_used: null}
  - name: rated speed passed, next gear at a_urban
    given: {<<: *car, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.17}]}
    expect: {gear_selection: e_next_gear, gears_used: [3]}
  - name: rated speed passed, next gear in the band
    given: {<<: *car, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.8}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: rated speed passed, next gear over the cap
    given: {<<: *fast, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 2.1}, {gear: 4, a_wot: 1.6}]}
    expect: {gear_selection: c_one_gear, gears_used: [4]}
  - name: rated speed passed, next gear not tried
    given: {<<: *car, gears: [{gear: 2, exceeds_rated_speed: true}]}
    expect: {gear_selection: try_higher_gear, gears_used: null}
  - name: rated speed passed, next gear below a_urban
    given: {<<: *car, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.16}]}
    expect: {gear_selection: e_lower_speed, gears_used: null}
  - name: a single ratio
    given: {<<: *car, single_ratio: true, gears: [{gear: 1, a_wot: 2.6}]}
    expect: {gear_selection: d_only_ratio, gears_used: [1]}
  - name: a single ratio that passes rated speed
    given: {<<: *car, single_ratio: true, gears: [{gear: 1, exceeds_rated_speed: true}]}
    expect: {gear_selection: open_single_ratio, gears_used: null}
  - name: the band includes its top, 1.60 + 5 %
    given: {<<: *car, pmr: 78.6, gears: [{gear: 3, a_wot: 1.68}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: and its bottom
    given: {<<: *car, pmr: 78.6, gears: [{gear: 3, a_wot: 1.52}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: below the band
    given: {<<: *car, pmr: 78.6, gears: [{gear: 3, a_wot: 1.51}]}
    expect: {gear_selection: try_lower_gear, gears_used: null}
  - name: in the band and at the cap
    given: {<<: *car, pmr: 139.5, gears: [{gear: 3, a_wot: 2.0}]}
    expect: {gear_selection: a_one_gear, gears_used: [3]}
  - name: at 40 km/h a slow gear is allowed
    given: {<<: *lowered, test_speed: 40, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.0}]}
    expect: {gear_selection: e_next_gear, gears_used: [3]}
  - name: a lowered speed brings the lower gear back
    given: {<<: *lowered, test_speed: 45, gears: [{gear: 2, a_wot: 1.8}, {gear: 3, a_wot: 1.0}]}
    expect: {gear_selection: a_one_gear, gears_used: [2]}
  - name: a single ratio cannot lower the speed
    given: {<<: *lowered, test_speed: 45, single_ratio: true, gears: [{gear: 1, a_wot: 1.8}]}
    expect: {gear_selection: try_higher_speed, gears_used: null}
  - name: from 50 km/h the speed drops a step
    given: {<<: *car, test_speed: 50, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.0}]}
    expect: {next_test_speed: 47.5, sound_verdict: gears_not_settled}
  - name: from 47.5 km/h the speed drops a step
    given: {<<: *lowered, test_speed: 47.5, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.0}]}
    expect: {next_test_speed: 45, sound_verdict: gears_not_settled}
  - name: from 45 km/h the speed drops a step
    given: {<<: *lowered, test_speed: 45, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.0}]}
    expect: {next_test_speed: 42.5, sound_verdict: gears_not_settled}
  - name: from 42.5 km/h the speed drops a step
    given: {<<: *lowered, test_speed: 42.5, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.0}]}
    expect: {next_test_speed: 40, sound_verdict: gears_not_settled}
  - name: a speed between the steps
    given: {test_speed: 48, gears_locked: true}
    get: [test_speed]
    error: steps of 2.5
  - name: a lowered speed with non-locked gears
    given: {test_speed: 45, gears_locked: false}
    get: [test_speed]
    error: only with locked gears
  - name: a lowered speed with no trial behind it
    given: {<<: *car, test_speed: 47.5, gears: [{gear: 2, a_wot: 1.8, l_wot: 70, l_crs: 65}]}
    expect: {gear_selection: try_higher_speed, sound_verdict: gears_not_settled}
  - name: a step was skipped
    given: {<<: *car, test_speed: 45, higher_speeds: [*at_50], gears: [{gear: 2, a_wot: 1.8}]}
    expect: {gear_selection: try_higher_speed}
  - name: the next gear reached a_urban at the higher speed
    given: {<<: *at_47_5, higher_speeds: [{speed: 50, next_gear_a_wot: 1.17}], gears: [{gear: 2, a_wot: 1.8}]}
    expect: {gear_selection: try_higher_speed}
  - name: the runs at the higher speed justify the step
    source: (53^2 - 47^2) / 3.6^2 / 50 = 0.926
    given:
      <<: *at_47_5
      higher_speeds: [{speed: 50, gears_tried: [*too_fast, {gear: 3, wot_runs: [*slow, *slow, *slow, *slow]}]}]
      gears: [{gear: 2, a_wot: 1.8}]
    expect: {next_gear_a_wot: [0.93], gear_selection: a_one_gear}
  - name: they show that the next gear would have done
    source: (54^2 - 46^2) / 3.6^2 / 50 = 1.235
    given:
      <<: *at_47_5
      higher_speeds: [{speed: 50, gears_tried: [*too_fast, {gear: 3, wot_runs: [*brisk, *brisk, *brisk, *brisk]}]}]
      gears: [{gear: 2, a_wot: 1.8}]
    expect: {next_gear_a_wot: [1.23], gear_selection: try_higher_speed}
  - name: they are too few
    given:
      <<: *at_47_5
      higher_speeds: [{speed: 50, gears_tried: [*too_fast, {gear: 3, wot_runs: [*slow, *slow, *slow]}]}]
      gears: [{gear: 2, a_wot: 1.8}]
    expect: {next_gear_a_wot: [null], gear_selection: try_higher_speed}
  - name: they show no gear past rated speed
    given:
      <<: *at_47_5
      higher_speeds: [{speed: 50, gears_tried: [{gear: 3, wot_runs: [*slow, *slow, *slow, *slow]}]}]
      gears: [{gear: 2, a_wot: 1.8}]
    expect: {next_gear_a_wot: [null], gear_selection: try_higher_speed}
  - name: a gear in the band is used, though below a_urban
    source: at a ratio of 20, a_urban and a_wot_ref are both 0.73
    given: {<<: *car, pmr: 20, gears: [{gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 0.7}]}
    expect: {gear_selection: a_one_gear}
  - name: so it justifies no step
    given: {<<: *at_47_5, pmr: 20, higher_speeds: [{speed: 50, next_gear_a_wot: 0.7}], gears: [{gear: 2, a_wot: 0.73}]}
    expect: {gear_selection: try_higher_speed}
