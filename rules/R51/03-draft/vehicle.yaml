# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  running_mass:
    title: {en: Mass in running order, fr: Masse en ordre de marche}
    cite: Annex 3, 2.2.1
    unit: kg
    input: {type: number, range: 100 <= x <= 100000}

  seats:
    title: {en: "Seats, with the driver's", fr: "Places assises, conducteur compris"}
    cite: 6.2.2
    input: {type: integer, range: 1 <= x <= 200}

  r_point_height:
    title: {en: Height of the driver's R-point above the ground, fr: Hauteur du point R du conducteur au-dessus du sol}
    cite: 6.2.2
    unit: mm
    input: {type: number, range: 50 <= x <= 4000}

  derived_from_n1:
    title: {en: M1 derived from an N1 type, fr: M1 dérivé d'un type N1}
    cite: 6.2.2.1
    input: {type: boolean, default: false}

  wheelchair_accessible:
    title: {en: Wheelchair-accessible vehicle, fr: Véhicule accessible en fauteuil roulant}
    cite: 6.2.2.3
    input: {type: boolean, default: false}

  armoured:
    title: {en: Armoured vehicle, fr: Véhicule blindé}
    cite: 6.2.2.3
    input: {type: boolean, default: false}

  cab_forward:
    title:
      en: The driver sits over or close to the front axle
      fr: Le conducteur est assis au-dessus ou près de l'essieu avant
    cite: 6.2.2.5
    input: {type: boolean, default: false}

  r_point_to_front_axle:
    title:
      en: Horizontal distance from the front axle to the driver's R-point
      fr: Distance horizontale de l'essieu avant au point R du conducteur
    cite: 6.2.2.5
    unit: mm
    input: {type: number, range: 0 <= x <= 5000}

  engine_capacity:
    title: {en: Engine capacity, fr: Cylindrée}
    cite: 6.2.3
    unit: cm3
    input: {type: number, range: 0 <= x <= 40000}

  combustion_engine:
    title: {en: Has an internal combustion engine, fr: Équipé d'un moteur à combustion interne}
    cite: 6.2.3
    input: {type: boolean, default: true}

  rated_engine_speed:
    title: {en: "Rated engine speed, S", fr: "Régime nominal du moteur, S"}
    cite: Annex 3, 3.1.2.2
    unit: 1/min
    input: {type: number, range: 500 <= x <= 25000}

  engine_position:
    title: {en: Position of the engine, fr: Emplacement du moteur}
    cite: "2.11"
    input:
      type: choice
      choices:
        front: {en: Front, fr: Avant}
        mid: {en: Middle, fr: Central}
        rear: {en: Rear, fr: Arrière}

  vehicle_length:
    title: {en: Length of the vehicle, fr: Longueur du véhicule}
    cite: Annex 3, 3.1.2.1.2
    unit: m
    input: {type: number, range: 1 <= x <= 30}

  pmr:
    title: {en: "Power-to-mass ratio, PMR", fr: "Rapport puissance/masse, RPM"}
    cite: Annex 3, 3.1.2.1.1
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex II
    unit: kW/t
    result: true
    may_be_given: {range: 2 <= x <= 2000}
    formula: 1000 * rated_power / test_mass

  laden_pmr:
    title:
      en: Power-to-mass ratio on the maximum laden mass
      fr: Rapport puissance/masse sur la masse maximale en charge
    cite: 6.2.3
    basis: text
    unit: kW/t
    formula: 1000 * rated_power / max_mass

  reference_point:
    title: {en: Reference point, fr: Point de référence}
    cite: "2.11"
    basis: mirror
    source: Regulation (EU) No 540/2014
    formula: if light_vehicle then light_reference_point else heavy_reference_point

  light_reference_point:
    title: {en: Reference point of a light vehicle, fr: Point de référence d'un véhicule léger}
    cite: 2.11.1
    basis: mirror
    source: Regulation (EU) No 540/2014
    applies_if: light_vehicle
    table:
      when: [category, engine_position]
      then: {light_reference_point: ""}
      match: first
      rows:
        - [[M1, N1], front, front_end]
        - [[M1, N1], mid,   centre]
        - [[M1, N1], rear,  rear_end]
        - {row: [any, front, front_end], basis: unconfirmed}   # M2 up to 3,500 kg
        - {row: [any, mid,   centre],    basis: unconfirmed}
        - {row: [any, rear,  rear_end],  basis: unconfirmed}

  heavy_reference_point:
    title: {en: Reference point of a heavy vehicle, fr: Point de référence d'un véhicule lourd}
    cite: 2.11.2
    basis: text
    applies_if: not light_vehicle
    formula: >-
      'front_of_engine'

  reference_length:
    title: {en: "Reference length, l", fr: "Longueur de référence, l"}
    cite: Annex 3, 3.1.2.1.2
    basis: text
    unit: m
    applies_if: light_vehicle
    table:
      when: [light_reference_point]
      then: {reference_length: m}
      rows:
        - [front_end, =vehicle_length]
        - [centre,    =vehicle_length / 2]
        - [rear_end,  0]

change:
  light_vehicle:
    cite: Annex 3, 3.1.2.1
    source: Regulation (EU) No 540/2014, Annex II

  fuel:
    cite: 6.2.2.4
    note:
      en: It matters only for an M3. Say petrol only if the engine runs on nothing else.
      fr: Il ne compte que pour un M3. N'indiquer l'essence que si le moteur n'utilise rien d'autre.
    input:
      type: choice
      optional: true
      choices:
        petrol: {en: Petrol, fr: Essence}
        diesel: {en: Diesel, fr: Gazole}
        lpg: {en: LPG, fr: GPL}
        ng: {en: Natural gas, fr: Gaz naturel}
        other: {en: "Other, or no fuel", fr: "Autre, ou aucun carburant"}

repeal: [direct_injection, fast_in_third_gear]
