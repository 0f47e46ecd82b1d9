site: { frequency: 50 }
services:
  - {
      tag: NSS,
      fluid: { name: water, temperature: 20 °C },
      flow: 900 m3/h,
      head: 50 m,
      staticHead: 25 m,
      npsha: 11 m,
      rules: { maxSuctionSpecificSpeed: 213 },
    }
