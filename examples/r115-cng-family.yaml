# Two parent vehicles give the CO2 and consumption on CNG of a third in their family. Emissions are in g/km.
#   homologate eval R115 examples/r115-cng-family.yaml --on 2015-01-01
fuel: ng
fuel_density: 0.75          # kg/l, of the reference petrol
official_co2: 190           # the third vehicle, on petrol
official_consumption: 8.2   # l/100km
parent_vehicles:            # gas A is G20, and gas B is G25
  - petrol_tests:
      - {hc: 0.05, co: 0.4, co2: 180}
      - {hc: 0.05, co: 0.4, co2: 181}
      - {hc: 0.05, co: 0.4, co2: 182}
    gas_a_tests:
      - {hc: 0.05, co: 0.4, co2: 160}
      - {hc: 0.05, co: 0.4, co2: 161}
      - {hc: 0.05, co: 0.4, co2: 162}
    gas_b_tests:
      - {hc: 0.05, co: 0.4, co2: 163}
      - {hc: 0.05, co: 0.4, co2: 164}
      - {hc: 0.05, co: 0.4, co2: 165}
  - petrol_tests:
      - {hc: 0.05, co: 0.4, co2: 200}
      - {hc: 0.05, co: 0.4, co2: 202}
      - {hc: 0.05, co: 0.4, co2: 204}
    gas_a_tests:
      - {hc: 0.05, co: 0.4, co2: 178}
      - {hc: 0.05, co: 0.4, co2: 180}
      - {hc: 0.05, co: 0.4, co2: 182}
    gas_b_tests:
      - {hc: 0.05, co: 0.4, co2: 181}
      - {hc: 0.05, co: 0.4, co2: 183}
      - {hc: 0.05, co: 0.4, co2: 185}
