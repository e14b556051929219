version: {id: 02-draft, amends: "01", status: draft}
repeal: [stamps]
not_encoded: {reason: {en: To be rewritten., fr: À réécrire.}, topics: [tariff]}
