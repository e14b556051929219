# A direct-injection car with an LPG retrofit system: does gas supply enough of the energy?
#   homologate explain R115 examples/r115-lpg-retrofit.yaml --on 2015-01-01 --get petrol_use_verdict
fuel: lpg
direct_injection: true
gas_mass: 0.44     # kg
distance: 11.007   # km
hc: 0.046          # g/km
co: 0.382          # g/km
co2: 134           # g/km
