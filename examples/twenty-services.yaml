# A whole pump list. Rules and economics on the plant hold for all its services.
# Several duties are alike, so it is also a plant to standardise: a few models can cover them all.
name: Northgate utilities
site: { altitude: 120 m, frequency: 50 }
rules: { preset: general }
economics: { currency: EUR, energyPricePerKwh: 0.14 }
services: # bare numbers are m³/h, m and °C
  - tag: P-101 # raw water
    fluid: { name: water, temperature: 15 }
    flow: 320
    head: 24
    staticHead: 15
    npsha: 8
  - tag: P-102 # filter feed
    fluid: { name: water, temperature: 15 }
    flow: 300
    head: 17
    staticHead: 9
    npsha: 9
  - tag: P-103 # backwash
    fluid: { name: water, temperature: 15 }
    flow: 520
    head: 12
    staticHead: 6
    npsha: 9
  - tag: P-104 # service water
    fluid: { name: water, temperature: 18 }
    flow: 85
    head: 45
    staticHead: 30
    npsha: 8
  - tag: P-105 # potable water
    fluid: { name: water, temperature: 15 }
    flow: 22
    head: 42
    staticHead: 32
    npsha: 8
  - tag: P-201 # cooling water, east
    fluid: { name: water, temperature: 28 }
    flow: 900
    head: 34
    staticHead: 12
    npsha: 9
  - tag: P-202 # cooling water, west
    fluid: { name: water, temperature: 28 }
    flow: 820
    head: 36
    staticHead: 12
    npsha: 9
  - tag: P-203 # side-stream filter
    fluid: { name: water, temperature: 28 }
    flow: 45
    head: 25
    staticHead: 6
    npsha: 9
  - tag: P-204 # tower make-up
    fluid: { name: water, temperature: 18 }
    flow: 42
    head: 27
    staticHead: 18
    npsha: 8
  - tag: P-205 # blowdown
    fluid: { name: water, temperature: 32 }
    flow: 18
    head: 17
    staticHead: 8
    npsha: 7
  - tag: P-301 # demineralised water
    fluid: { name: water, temperature: 25 }
    flow: 24
    head: 44
    staticHead: 28
    npsha: 8
  - tag: P-302 # condensate
    fluid: { name: water, temperature: 85 }
    flow: 40
    head: 28
    staticHead: 18
    npsha: 4
  - tag: P-303 # deaerator feed
    fluid: { name: water, temperature: 60 }
    flow: 46
    head: 42
    staticHead: 32
    npsha: 6
  - tag: P-304 # heating circuit
    fluid: { name: water, temperature: 75 }
    flow: 150
    head: 18
    staticHead: 0
    npsha: 12
  - tag: P-401 # wash water
    fluid: { name: water, temperature: 50 }
    flow: 80
    head: 47
    staticHead: 20
    npsha: 7
  - tag: P-402 # quench water
    fluid: { name: water, temperature: 45 }
    flow: 170
    head: 29
    staticHead: 14
    npsha: 7
  - tag: P-403 # scrubber
    fluid: { name: water, temperature: 35 }
    flow: 90
    head: 26
    staticHead: 17
    npsha: 6
  - tag: P-404 # seal water
    fluid: { name: water, temperature: 20 }
    flow: 9
    head: 45
    staticHead: 35
    npsha: 9
  - tag: P-501 # treated effluent
    fluid: { name: water, temperature: 20 }
    flow: 180
    head: 17
    staticHead: 10
    npsha: 7
  - tag: P-502 # storm water
    fluid: { name: water, temperature: 12 }
    flow: 600
    head: 11
    staticHead: 7
    npsha: 7
