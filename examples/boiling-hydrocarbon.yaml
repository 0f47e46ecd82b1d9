# Propane from a sphere. It is flammable, so the service is severe: a pump with no stated rating is rejected.
name: LPG loading
site: { frequency: 50 }
services:
  - tag: P-601
    fluid: { name: propane, temperature: 25 °C }
    flow: 20000 kg/h # a mass flow will do
    suction:
      pressure: saturated # 9.5 bar(a), and none of it counts towards NPSHa
      level: 3.5 m
      pipes:
        - { length: 15 m, diameter: 125 mm, fittings: { entrance: 1, elbow-90: 3, ball-valve: 2 } }
    discharge:
      pressure: 11.5 barg
      level: 5 m
      pipes:
        - { length: 150 m, diameter: 80 mm, fittings: { elbow-90: 8, check-valve: 1, exit: 1 } }
    rules: { preset: petroleum }
