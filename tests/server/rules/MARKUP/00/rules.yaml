add:
  word:
    title: &words {en: "\"><blink>{a}</blink>", fr: "\"><blink>{b}</blink>"}
    cite: <blink>
    note: *words
    input: {type: text}
  pick:
    title: *words
    cite: <blink>
    input: {type: choice, choices: {one: *words, two: *words}}
  rows:
    title: *words
    cite: <blink>
    input: {type: list, fields: {cell: {title: *words, type: text}}}
  echo:
    title: *words
    cite: <blink>
    basis: text
    source: <blink>
    erratum: {printed: <blink>, used: <blink>, reason: *words}
    reading: *words
    formula: if word = '</math><blink>' then first(rows.cell) else word
  lookup:
    title: *words
    cite: <blink>
    basis: text
    table:
      when: [pick]
      then: {lookup: {unit: "", title: *words}}
      rows:
        - {row: [one, =echo], cite: <blink>, notice: *words}
        - [two, "='<blink>'"]
  choice:
    title: *words
    cite: <blink>
    basis: text
    decision:
      steps:
        start: {ask: *words, cite: <blink>, if: lookup = '<blink>', yes: end, no: other}
      outcomes:
        end: {title: *words, cite: </svg><blink>}
        other: {title: *words, value: =lookup}
  summary: {title: *words, cite: <blink>, basis: text, provision: *words}
  approvals: {title: *words, cite: <blink>, basis: text, transition: {grant: ["00"]}}
