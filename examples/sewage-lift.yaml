# A submersible in a wet well. It must pass the solids, and stay covered at the lowest level.
name: Mill Lane lift station
site: { frequency: 50 }
services:
  - tag: P-801
    fluid: { name: water, temperature: 15 °C, solids: coarse, particleSize: 75 mm }
    flow: 38 l/s
    hoursPerYear: 2500
    installation: submerged
    suction: { level: 1 m } # the liquid above the pump
    ranges:
      level: { min: 0.8 m, max: 2 m } # it stops and starts at these
    discharge:
      level: 9 m
      pipes:
        - length: 420 m
          diameter: 200 mm
          material: ductile-iron
          fittings: { elbow-90: 3, check-valve: 1, gate-valve: 1, exit: 1 }
    control: [trim, fixed] # a valve would clog
    arrangement: { standby: 1 }
    rules: { preset: wastewater }
