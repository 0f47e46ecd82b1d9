# Any liquid can be given by its properties. Above 4.3 cSt, the vendors' water curves are corrected.
name: Oil terminal
site: { frequency: 50 }
services:
  - tag: P-501
    fluid:
      temperature: 40 °C
      density: 890 kg/m3
      viscosity: 150 cSt # or dynamic, such as 134 cP
      vapourPressure: 1 kPa
      specificHeat: 1.9 kJ/kgK
      flammable: false # or true, which asks more of a pump's ratings
    flow: 80 m3/h
    suction:
      level: 2 m
      pipes:
        - { length: 15 m, diameter: 200 mm, fittings: { entrance: 1, elbow-90: 2, gate-valve: 1 } }
    discharge:
      level: 14 m
      pipes:
        - { length: 180 m, diameter: 125 mm, fittings: { elbow-90: 6, check-valve: 1, exit: 1 } }
