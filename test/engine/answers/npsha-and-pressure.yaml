site: { frequency: 50 }
services:
  - {
      tag: P-2,
      fluid: { name: water, temperature: 95 °C },
      flow: 100 m3/h,
      head: 30 m,
      staticHead: 15 m,
      suctionPressure: 0 barg,
      npsha: 8 m,
    }
