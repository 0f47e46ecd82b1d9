# One pump, with one impeller, must pass in every case and at every corner of the ranges.
name: Transfer station
site: { frequency: 50 }
economics: { currency: EUR, energyPricePerKwh: 0.18 }
services:
  - tag: P-301
    fluid: { name: water, temperature: 20 °C }
    flow: 160 m3/h
    hoursPerYear: 3500
    cases: # with hours, they are the load profile
      - { name: night, flow: 70 %, hoursPerYear: 3000 }
      - { name: peak, flow: 115 %, hoursPerYear: 500 }
    ranges:
      level: { min: 0.5 m, max: 4 m }
      temperature: { min: 5 °C, max: 35 °C }
      fouling: { max: 1.25 } # old pipes lose 25 % more
    suction:
      level: 2 m
      pipes:
        - { length: 12 m, diameter: 200 mm, fittings: { entrance: 1, elbow-90: 2, gate-valve: 1 } }
    discharge:
      level: 14 m
      pipes:
        - { length: 300 m, diameter: 150 mm, fittings: { elbow-90: 6, check-valve: 1, exit: 1 } }
    control: [trim, throttle, speed] # where most of the head is friction, a drive pays
    rankBy: life-cycle-cost
