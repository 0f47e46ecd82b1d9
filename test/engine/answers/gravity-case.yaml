site: { frequency: 60 }
services:
  - tag: P-1
    fluid: { name: water, temperature: 60 °F }
    flow: 0.72 MGD
    suction: { level: 2 ft }
    discharge: { level: -40 ft, loss: 138 ft }
    control: [speed]
    cases: [{ name: dry, flow: 50 % }]
