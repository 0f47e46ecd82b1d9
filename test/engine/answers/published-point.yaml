site: { frequency: 60 }
services:
  - {
      tag: P-1,
      fluid: { name: water, temperature: 68 °F },
      flow: 500 gpm,
      head: 100 ft,
      staticHead: 50 ft,
      npsha: 30 ft,
    }
