format: 1
add:
  zone:
    title: {en: Zone, fr: Zone}
    cite: "1.1"
    input: {type: choice, choices: {home: {en: Home, fr: Intérieur}, abroad: {en: Abroad, fr: Étranger}}}
  urgent: {title: {en: Urgent, fr: Urgent}, cite: "1.2", input: {type: boolean, default: false}}
  posted_on: {title: {en: Posted on, fr: Posté le}, cite: "1.3", input: {type: date, optional: true}}
  code: {title: {en: Code, fr: Code}, cite: "1.4", input: {type: text, default: "007"}}
  tips: {title: {en: Tips, fr: Pourboires}, cite: "1.5", input: {type: list, items: {type: number}, default: []}}
  parcels:
    title: {en: Parcels, fr: Colis}
    cite: "1.6"
    input:
      type: list
      length: 1 <= x <= 5
      key: id
      fields:
        id: {title: {en: Number, fr: Numéro}, type: integer}
        mass: {title: {en: Mass, fr: Masse}, type: number, unit: kg, range: x > 0, round: 0.1}
  total_mass:
    title: {en: Total mass, fr: Masse totale}
    cite: "2.1"
    basis: text
    unit: kg
    may_be_given: {range: x > 0, compute_when_given: [parcels]}
    formula: sum(p.mass for p in parcels where p.mass > 0)
  rates:
    title: {en: Rates, fr: Taux}
    cite: "2.2"
    basis: mirror
    source: Leaflet
    table:
      when: [zone, total_mass]
      then: {base: "", days: {unit: d, title: {en: Days, fr: Jours}, stricter: lower}}
      match: first
      partial: true
      rows:
        - [home, x <= 2, 3.10, 2]
        - row: [[home, abroad], x ≤ 30, =2.5 * 2, none]
          cite: 2.2 (b)
          basis: unconfirmed
          erratum: {printed: 50, used: =2.5 * 2, column: base, reason: {en: A slip., fr: Un lapsus.}}
      invariants:
        - {that: base > 0, title: {en: Nothing is free, fr: Rien n'est gratuit}}
  price:
    title: {en: Price, fr: Prix}
    cite: "2.3"
    basis: text
    result: true
    stricter: higher
    empirical: true
    round: {step: 0.5, mode: ceiling}
    note: {en: Tips included., fr: Pourboires compris.}
    reading: {en: Tips are added last., fr: Les pourboires s'ajoutent en dernier.}
    checks: [{that: price < 1000, else: {en: Too dear., fr: Trop cher.}}]
    formula: IF(urgent, 2^2, 1) * rates.base + sum(tips)
  alone:
    title: {en: Price if sent alone, fr: Prix d'un envoi séparé}
    cite: "2.4"
    basis: text
    for_each: parcels
    reference: {rule: price, with: {total_mass: mass}}
  services:
    title: {en: Services, fr: Services}
    cite: "2.5"
    basis: text
    list: {columns: {service: "", cost: ""}, key: service, rows: [[plain, =price], [insured, =price + 1]]}
  light:
    title: {en: Light enough, fr: Assez léger}
    cite: "3.1"
    basis: text
    unit: kg
    applies_if: zone = 'abroad'
    require: total_mass <= 20 and like(code, '0*')
    margin: 20 - total_mass
  due:
    title: {en: Due date, fr: Échéance}
    cite: "3.2"
    basis: text
    decision:
      start: dated
      steps:
        where_to:
          ask: {en: Where to?, fr: Vers où ?}
          switch: zone
          cases: {home: soon, any: open}
        dated: {ask: {en: Is it dated?, fr: Est-il daté ?}, cite: 3.2.1, if: applies(posted_on), yes: where_to, no: open}
      outcomes:
        soon: {title: {en: In a month, fr: Dans un mois}, value: "=add_months(posted_on, 1)"}
        open: {title: {en: Open, fr: Ouvert}, value: none, notice: {en: Ask., fr: Demandez.}}
  delay:
    title: {en: Delay, fr: Délai}
    cite: "3.3"
    basis: text
    unit: d
    unit_if: {urgent: h}
    formula: rates.days
  stamps: {title: {en: Stamps, fr: Timbres}, cite: "4", basis: text, provision: {en: Stick them on., fr: Collez-les.}}
  pigeons: {title: {en: Pigeons, fr: Pigeons}, cite: "5", basis: text, provision: {en: Allowed., fr: Permis.}}
  customs: {title: {en: Customs, fr: Douane}, cite: "6", not_encoded: {en: Not read., fr: Non lu.}}
