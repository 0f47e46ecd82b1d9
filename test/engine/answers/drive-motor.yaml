site: { frequency: 50 }
services:
  - {
      tag: P-1,
      fluid: { name: water, temperature: 20 °C },
      flow: 600 m3/h,
      head: 20 m,
      staticHead: 5 m,
      npsha: 8 m,
      control: [speed],
    }
