# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  car: &car   # a_urban 1.17, a_wot_ref 1.77
    {category: M1, pmr: 100, gears_locked: true, engine_position: front, vehicle_length: 5}
  run: &run {v_aa: 45.6, v_bb: 57.0, left: 72, right: 71}   # 1.805 m/s2 exactly
  cruise: &cruise {left: 66, right: 66.5}

tests:
  - name: four runs
    given:
      <<: *car
      gears: [{gear: 3, wot_runs: [*run, *run, *run, *run], crs_runs: [*cruise, *cruise, *cruise, *cruise]}]
    expect: {a_wot: [1.81], l_wot: [72], l_crs: [66.5], gear_selection: a_one_gear, sound_verdict: pass}
  - name: a spread of exactly 2 dB
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, left: 74}, *run, *run, *run]}]}
    expect: {l_wot: [72.5]}
  - name: a spread of 2.1 dB
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs: [{<<: *run, left: 74.1}, *run, *run, *run]
          crs_runs: [*cruise, *cruise, *cruise, *cruise]
    expect: {l_wot: [null], gear_selection: too_few_runs, l_urban: null, sound_verdict: too_few_runs}
  - name: each side keeps its own first four
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs: [{<<: *run, left: 74.1}, *run, *run, *run, {<<: *run, left: 72.2}, {<<: *run, left: 73}]
          crs_runs: [*cruise, *cruise, *cruise, *cruise]
    expect: {kept_runs: [[[2, 3, 4, 5], [1, 2, 3, 4], [1, 2, 3, 4], [1, 2, 3, 4]]], l_wot: [72.1]}
  - name: an outlier breaks the sequence
    given: {<<: *car, gears: [{gear: 3, wot_runs: [*run, *run, {<<: *run, left: 75}, *run, *run]}]}
    expect: {l_wot: [null]}
  - name: invalid runs do not break it
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs:
            - *run
            - {<<: *run, left: 80, valid: false}
            - {<<: *run, wind: 5}
            - {<<: *run, wind: 5.1}
            - {<<: *run, v_pp: 51}
            - {<<: *run, v_pp: 51.1}
            - {<<: *run, v_pp: 48.9}
            - {<<: *run, v_pp: 49}
    expect:
      wot_run_status: [[counts, discarded, counts, too_windy, counts, wrong_speed, wrong_speed, counts]]
      l_wot: [72]
  - name: validity at constant speed
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs: [*run, *run, *run, *run]
          crs_runs:
            - {<<: *cruise, valid: false}
            - {<<: *cruise, wind: 5.1}
            - {<<: *cruise, speed: 51.1}
            - {<<: *cruise, speed: 49}
            - {<<: *cruise, wind: 5}
            - *cruise
    expect:
      crs_run_status: [[discarded, too_windy, wrong_speed, counts, counts, counts]]
      l_crs_rep: null
      sound_verdict: too_few_runs
  - name: no constant-speed runs
    given: {<<: *car, gears: [{gear: 3, wot_runs: [*run, *run, *run, *run]}]}
    expect: {l_wot_rep: 72, sound_verdict: too_few_runs}
  - name: sides measured one after the other
    given:
      <<: *car
      gears:
        - gear: 3
          crs_runs: [{left: 66}, {left: 66}, {left: 66}, {left: 66}, {right: 67}, {right: 67}, {right: 67}, {right: 67}]
    expect: {l_crs: [67]}
  - name: the louder side gives the acceleration
    source: (1.98 + 3 x 1.81) / 4
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs:
            - {<<: *run, left: 75, right: 73, v_bb: 58.0}
            - {<<: *run, right: 73}
            - {<<: *run, right: 73}
            - {<<: *run, right: 73}
            - {<<: *run, right: 73}
    expect: {a_wot: [1.85], l_wot: [73]}
  - name: on a tie, the left side does
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs:
            - {<<: *run, left: 75, right: 72, v_bb: 58.0}
            - {<<: *run, right: 72}
            - {<<: *run, right: 72}
            - {<<: *run, right: 72}
            - {<<: *run, right: 72}
    expect: {a_wot: [1.81]}
  - name: readings are corrected for background
    source: 66.5 is 10.5 dB above the background, so less 0.4
    given:
      <<: *car
      gears: [{gear: 3, wot_runs: [*run, *run, *run, *run], crs_runs: [*cruise, *cruise, *cruise, *cruise]}]
      background_level: 56
    expect: {l_wot: [72], l_crs: [66.1]}
  - name: readings too near the background are left out
    given:
      <<: *car
      gears: [{gear: 3, wot_runs: [*run, *run, *run, *run], crs_runs: [*cruise, *cruise, *cruise, *cruise]}]
      background_level: 56.1
    expect: {l_crs: [null], sound_verdict: too_few_runs}
  - name: non-locked gears without control use PP' to BB'
    given:
      <<: *car
      gears:
        - {gear: 3, wot_runs: [{<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}]}
      gears_locked: false
      shifts_controlled: false
    expect: {a_wot: [1.93]}
  - name: with control they use AA' to BB'
    given:
      <<: *car
      gears:
        - {gear: 3, wot_runs: [{<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}, {<<: *run, v_pp: 50}]}
      gears_locked: false
      shifts_controlled: true
    expect: {a_wot: [1.81]}
  - name: speeds in the wrong order
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, v_aa: 57, v_bb: 45.6}, *run, *run, *run]}]}
    get: [a_wot]
    error: must end faster
  - name: a run at rated engine speed
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, n_bb: 4000}]}], rated_engine_speed: 4000}
    expect: {over_rated_speed: [false]}
  - name: a run past it
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, n_bb: 4001}]}], rated_engine_speed: 4000}
    expect: {over_rated_speed: [true]}
  - name: mean speeds are not rounded
    given:
      <<: *car
      gears:
        - gear: 3
          wot_runs:
            - {<<: *run, n_bb: 1500}
            - {<<: *run, n_bb: 1510}
            - {<<: *run, n_bb: 1500}
            - {<<: *run, n_bb: 1510, v_bb: 57.3}
    expect: {mean_n_bb: [1505], mean_v_bb: [57.075]}
  - name: engine speeds are not taken on trust without the rated one
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, n_bb: 7000}, *run, *run, *run]}]}
    get: [gear_selection]
    missing: [rated_engine_speed]
  - name: without v_pp, runs that just span the test speed
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, v_aa: 51}, {<<: *run, v_bb: 49}]}]}
    expect: {runs_at_test_speed: true}
  - name: a run that starts above it
    given: {<<: *car, gears: [{gear: 3, wot_runs: [{<<: *run, v_aa: 51.1, v_bb: 61.5}, *run, *run, *run]}]}
    get: [sound_verdict]
    error: starts above the test speed
  - name: a run that ends below it, with non-locked gears
    given:
      <<: *car
      gears_locked: false
      shifts_controlled: true
      gears: [{gear: 1, wot_runs: [{<<: *run, v_aa: 35, v_bb: 48.9}, *run, *run, *run]}]
    get: [sound_verdict]
    error: ends below it
  - name: with its acceleration given, a gear's runs need no speeds
    given: {<<: *car, gears: [{gear: 3, a_wot: 1.8, l_crs: 66, wot_runs: [*cruise, *cruise, *cruise, *cruise]}]}
    expect: {sound_verdict: pass}
