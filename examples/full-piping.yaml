# The long form: describe both vessels and their lines, and the head and NPSHa are worked out.
# The warm water and the lift leave little NPSH: see the near misses and their remedies.
name: Riverside works
site: { altitude: 300 m, frequency: 50 }
services:
  - tag: P-101
    fluid: { name: water, temperature: 45 °C }
    flow: 95 m3/h
    suction:
      level: -4.2 m # negative: the surface is below the pump
      pipes:
        - length: 8 m
          diameter: 125 mm # the inner one
          fittings: { foot-valve-hinged: 1, strainer: 1, elbow-90: 2 }
    discharge:
      level: 16 m
      pipes:
        - length: 90 m
          diameter: 125 mm
          material: steel
          # Only what is listed counts, so list the exit too.
          fittings: { elbow-90: 4, gate-valve: 2, check-valve: 1, exit: 1 }
      loss: 0.3 bar # a filter, at the duty flow
