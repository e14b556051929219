# A regulation with markup wherever words can stand. No page may turn any of it into an element.
title: &words {en: "<blink>\"a\" & {b}</blink>", fr: "<blink>\"c\" & {d}</blink>"}
note: *words
versions:
  - {id: "00", title: *words, document: <blink>, note: *words, in_force: 2020-01-01, basis: text}
  - {id: "01", title: *words, amends: "00", in_force: 2022-01-01, basis: text, stages: {one: *words}}
