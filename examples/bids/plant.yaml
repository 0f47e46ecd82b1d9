# One service, and two invented bids for it beside this file.
name: Wash water
project: { number: '2041', revision: A, preparedBy: J. Berg, checkedBy: M. Osei }
site: { frequency: 50 }
economics: { currency: EUR, energyPricePerKwh: 0.16 }
services:
  - tag: P-301
    fluid: { name: water, temperature: 25 °C }
    flow: 100 m3/h
    head: 40 m
    staticHead: 20 m
    npsha: 7 m
    arrangement: { standby: 1 }
    rules: { testGrade: 2B }
