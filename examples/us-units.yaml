# With any US unit, every quantity needs its unit. Messages come in US units, and motors in NEMA sizes.
name: Lakeside plant
site: { altitude: 600 ft, frequency: 60 }
services:
  - tag: P-201
    fluid: { name: water, temperature: 85 °F }
    flow: 400 gpm
    suction:
      level: 6 ft
      pipes:
        - { length: 25 ft, diameter: 6.065 in, fittings: { entrance: 1, elbow-90: 2, gate-valve: 1 } }
    discharge:
      pressure: 20 psig # gauge or absolute: plain "psi" is refused
      level: 30 ft
      pipes:
        - { length: 250 ft, diameter: 4.026 in, fittings: { elbow-90: 5, check-valve: 1, exit: 1 } }
