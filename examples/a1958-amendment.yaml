# An amendment notified on the same day as the 04 series of R83. The counts and the new Party are invented.
#   homologate eval A1958 examples/a1958-amendment.yaml --on 2000-03-01
notified_on: 1999-05-13
parties_applying: 30
objections: 4
parties_keeping_unamended: 4

# A State that joins during the six months, and says nothing
joined_on: 1999-07-01
draft_communicated_on: 1999-07-20
