zone: Abroad
parcels: parcels.csv
