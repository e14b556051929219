# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car {category: M1, pmr: 100, gears_locked: true}       # a_urban 1.17, a_wot_ref 1.77
  fast: &fast {category: M1, pmr: 200, gears_locked: true}     # a_urban 1.36, a_wot_ref 2.25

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
    expect: {gear_selection: e_next_gear, gears_used: [3]}
  - name: a single ratio
    given: {<<: *car, single_ratio: true, gears: [{gear: 1, a_wot: 2.6}]}
    expect: {gear_selection: d_only_ratio, gears_used: [1]}
  - name: a single ratio that passes rated speed
    given: {<<: *car, single_ratio: true, gears: [{gear: 1, exceeds_rated_speed: true}]}
    expect: {gear_selection: open_single_ratio, gears_used: null}
  - name: non-locked, at a_urban
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 1.17}]}
    expect: {gear_selection: automatic, gears_used: [1]}
  - name: non-locked, below a_urban
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 1.16}]}
    expect: {gear_selection: too_slow, gears_used: null}
  - name: non-locked, at the cap
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 2.0}]}
    expect: {gear_selection: automatic, gears_used: [1]}
  - name: non-locked, over the cap
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 2.01}]}
    expect: {gear_selection: automatic_over_cap, gears_used: [1]}
  - name: non-locked, the closest mode
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 2.3}, {gear: 2, a_wot: 1.6}, {gear: 3, a_wot: 1.1}]}
    expect: {gear_selection: automatic, gears_used: [2]}
  - name: non-locked, two modes equally close
    given: {<<: *car, gears_locked: false, gears: [{gear: 1, a_wot: 1.87}, {gear: 2, a_wot: 1.67}]}
    expect: {gear_selection: open_tie, gears_used: null}
  - name: non-locked, no runs
    given: {<<: *car, gears_locked: false, gears: [{gear: 1}]}
    expect: {gear_selection: too_few_runs, gears_used: null}
  - name: a gear below one that passes rated speed is not usable either
    given: {<<: *car, gears: [{gear: 1, a_wot: 3}, {gear: 2, exceeds_rated_speed: true}, {gear: 3, a_wot: 1.3}]}
    expect: {gear_selection: e_next_gear, gears_used: [3]}
