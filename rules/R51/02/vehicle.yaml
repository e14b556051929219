# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  category:
    title: {en: Vehicle category, fr: Catégorie du véhicule}
    cite: "1"
    input:
      type: choice
      choices:
        M1: {en: "Car, up to nine seats", fr: "Voiture, jusqu'à neuf places"}
        M2: {en: "Bus, up to 5 t", fr: "Autobus, jusqu'à 5 t"}
        M3: {en: "Bus, over 5 t", fr: "Autobus, plus de 5 t"}
        N1: {en: "Goods vehicle, up to 3.5 t", fr: "Véhicule de marchandises, jusqu'à 3,5 t"}
        N2: {en: "Goods vehicle, 3.5 t to 12 t", fr: "Véhicule de marchandises, de 3,5 t à 12 t"}
        N3: {en: "Goods vehicle, over 12 t", fr: "Véhicule de marchandises, plus de 12 t"}

  max_mass:
    title: {en: Technically permissible maximum laden mass, fr: Masse maximale en charge techniquement admissible}
    cite: 6.2.2
    unit: kg
    input: {type: number, range: 100 <= x <= 250000}

  rated_power:
    title: {en: Rated net power, fr: Puissance nette nominale}
    cite: "2.8"
    unit: kW
    input: {type: number, range: 1 <= x <= 2000}

  fuel:
    title: {en: Fuel, fr: Carburant}
    cite: 6.2.2
    input:
      type: choice
      choices:
        petrol: {en: Petrol, fr: Essence}
        diesel: {en: Diesel, fr: Gazole}
        lpg: {en: LPG, fr: GPL}
        ng: {en: Natural gas, fr: Gaz naturel}
        other: {en: "Other, or no fuel", fr: "Autre, ou aucun carburant"}

  direct_injection:
    title: {en: Direct-injection engine, fr: Moteur à injection directe}
    cite: 6.2.2.2.1
    input: {type: boolean, default: false}

  off_road:
    title: {en: Off-road vehicle, fr: Véhicule tout-terrain}
    cite: 6.2.2.2
    input: {type: boolean, default: false}

  gearbox:
    title: {en: Gearbox, fr: Boîte de vitesses}
    cite: Annex 3, 3.1.2
    input:
      type: choice
      choices:
        manual: {en: Manual, fr: Manuelle}
        automatic: {en: "Automatic, with discrete gears", fr: "Automatique, à rapports distincts"}
        cvt: {en: Without discrete gears, fr: Sans rapports distincts}

  forward_gears:
    title: {en: Number of forward gears, fr: Nombre de rapports de marche avant}
    cite: Annex 3, 3.1.2
    input: {type: integer, range: 1 <= x <= 32}

  fast_in_third_gear:
    title:
      en: The rear passes BB' at over 61 km/h in third gear
      fr: L'arrière franchit BB' à plus de 61 km/h en troisième
    cite: 6.2.2.2.3
    input: {type: boolean, default: false}
