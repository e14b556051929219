change:
  echo: {formula: "'<blink>'"}
  approvals: {transition: {grant: [01/one]}}
repeal:
  summary: {en: <blink>, fr: <blink>}
