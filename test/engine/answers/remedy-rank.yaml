site: { frequency: 50, altitude: 300 m }
services:
  - tag: P-1
    fluid: { name: water, temperature: 70 °C }
    flow: 60 m3/h
    suction:
      level: -2.5 m
      pipes:
        [{ length: 7 m, diameter: 102.3 mm, fittings: { foot-valve-hinged: 1, strainer: 1, elbow-90: 2 } }]
    discharge:
      level: 18 m
      pressure: 0.5 barg
      pipes:
        [
          {
            length: 80 m,
            diameter: 77.9 mm,
            fittings: { elbow-90: 4, check-valve: 1, gate-valve: 1, exit: 1 },
          },
        ]
