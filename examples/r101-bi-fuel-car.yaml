# A car that runs on either LPG or petrol: both consumptions, and the items to supply. Emissions are in g/km.
#   homologate eval R101 examples/r101-bi-fuel-car.yaml --on 1999-06-01
fuel: lpg
bi_fuel: true
lpg_hc_ratio: 2.6       # the manufacturer asks for the correction

# The test on LPG, part by part
urban_hc: 0.11
urban_co: 0.9
urban_co2: 198
extra_urban_hc: 0.01
extra_urban_co: 0.1
extra_urban_co2: 122

# The test on petrol
fuel_density: 0.745     # kg/l
petrol_mode_hc: 0.12
petrol_mode_co: 0.9
petrol_mode_co2: 171
