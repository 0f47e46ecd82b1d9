# A deaerator holds boiling water, so its height above the pump is all the NPSH that there is.
name: Boiler house
site: { frequency: 50 }
services:
  - tag: P-401
    fluid: { name: water, temperature: 105 °C }
    flow: 40 m3/h
    cases:
      - { name: low fire, flow: 65 % } # no hours: it is only checked
    suction:
      pressure: saturated # never type the deaerator's pressure: 3 K too cool would gain 1.3 m
      level: 7 m
      pipes:
        - {
            length: 12 m,
            diameter: 100 mm,
            fittings: { entrance: 1, elbow-90: 3, gate-valve: 1, strainer: 1 },
          }
    allowance: 1 m # for the fall in pressure when the load is shed
    discharge:
      pressure: 22 barg
      level: 9 m
      pipes:
        - { length: 60 m, diameter: 80 mm, fittings: { elbow-90: 8, check-valve: 1, exit: 1 } }
      loss: 2.5 bar # the feed valve and the economiser
    arrangement: { standby: 1 }
    rules: { preset: boiler-feed }
