site: { frequency: 50 }
services:
  - {
      tag: HCl,
      fluid:
        {
          name: Hydrochloric acid 32%,
          temperature: 30 °C,
          specificGravity: 1.16,
          viscosity: 1.8 cP,
          vapourPressure: 0.08 bar,
          corrosive: true,
          specificHeat: 2.5 kJ/kgK,
        },
      flow: 60 m3/h,
      head: 3 bar,
      staticHead: 1.5 bar,
      npsha: 6 m,
      rules: { preset: chemical },
    }
  - {
      tag: Seawater,
      fluid: { name: seawater, temperature: 32 °C },
      flow: 150 m3/h,
      head: 30 m,
      staticHead: 15 m,
      npsha: 8 m,
    }
  - {
      tag: Gasoline-API610,
      fluid:
        {
          name: Gasoline,
          temperature: 40 °C,
          specificGravity: 0.72,
          viscosity: 0.5 cP,
          vapourPressure: 0.7 bar,
          flammable: true,
          specificHeat: 2.1 kJ/kgK,
        },
      flow: 100 m3/h,
      head: 45 m,
      staticHead: 20 m,
      npsha: 6 m,
      rules: { preset: api-610 },
    }
