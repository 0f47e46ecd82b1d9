# The short form: one duty, as a data sheet gives it.
#   npx pumpselect select examples/first-plant.yaml
name: First plant
site: { frequency: 50 }
services:
  - tag: P-101
    fluid: { name: water, temperature: 20 °C }
    flow: 100 m3/h
    head: 30 m # at that flow
    staticHead: 18 m # the part of the head that stays at no flow
    npsha: 7 m # a pump must need less than this, with a margin
