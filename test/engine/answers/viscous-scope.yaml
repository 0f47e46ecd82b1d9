name: Viscous scope
site: { frequency: 50 }
services:
  - {
      tag: NQ,
      fluid: { temperature: 40 °C, density: 890 kg/m3, viscosity: 300 cSt, vapourPressure: 1 kPa },
      flow: 780 m3/h,
      head: 17 m,
      staticHead: 8 m,
      npsha: 14 m,
    }
  - {
      tag: THICK,
      fluid: { temperature: 40 °C, density: 950 kg/m3, viscosity: 5000 cSt, vapourPressure: 1 kPa },
      flow: 1400 m3/h,
      head: 45 m,
      staticHead: 20 m,
      npsha: 20 m,
    }
