# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car   # a_urban 1.17, a_wot_ref 1.77
    {category: M1, pmr: 100, gears_locked: true, engine_position: front, vehicle_length: 5}
  run: &run {v_aa: 45.6, v_bb: 57.0, left: 72, right: 71}   # 1.805 m/s2 exactly

tests:
  - name: a reading is rounded to 0.1
    given: {gears: [{gear: 3, crs_runs: [{left: 70.05}]}]}
    expect: {levels: [[[], [], [70.1], [null]]]}
  - name: and only then compared with the background
    given: {gears: [{gear: 3, crs_runs: [{left: 69.95, right: 69.94}]}], background_level: 60}
    expect: {levels: [[[], [], [69.5], [null]]]}
  - name: the track is to ISO 10844:2014
    given: {track_edition: 2014}
    expect: {track_accepted: true}
  - name: and no longer to 2011
    given: {track_edition: 2011}
    expect: {track_accepted: false}
  - name: mean speeds are rounded
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs:
            - {<<: *run, n_bb: 1500}
            - {<<: *run, n_bb: 1510}
            - {<<: *run, n_bb: 1500}
            - {<<: *run, n_bb: 1510, v_bb: 57.3}
    expect: {mean_n_bb: [1510], mean_v_bb: [57.1]}
  - name: each side has its mean
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, left: 72.2}, *run, *run, *run]}]}
    expect: {l_wot_left: [72.1], l_wot_right: [71]}
  - name: runs follow a lowered test speed
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, v_pp: 50}, {<<: *run, v_pp: 48.5}]}], test_speed: 47.5}
    expect: {wot_run_status: [[wrong_speed, counts]]}
