/** Each in English, German, Italian, Spanish, French and Portuguese. */
const WORDS = {
  flow: ['Flow', 'Förderstrom', 'Portata', 'Caudal', 'Débit', 'Vazão'],
  head_m: ['Head', 'Förderhöhe', 'Prevalenza', 'Altura', 'Hauteur', 'Altura'],
  efficiency_pct: ['Efficiency', 'Wirkungsgrad', 'Rendimento', 'Rendimiento', 'Rendement', 'Rendimento'],
  power_kw: ['Power', 'Leistung', 'Potenza', 'Potencia', 'Puissance', 'Potência'],
  npshr_m: ['NPSHr', 'NPSH', 'NPSH', 'NPSHr', 'NPSH', 'NPSHr'],
  model: ['Model', 'Typ', 'Modello', 'Modelo', 'Modèle', 'Modelo'],
  series: ['Series', 'Baureihe', 'Serie', 'Serie', 'Série', 'Série'],
  speed: ['Speed', 'Drehzahl', 'Velocità', 'Velocidad', 'Vitesse', 'Rotação'],
  rpm: ['rpm', '1/min', 'giri/min', 'rpm', 'tr/min', 'rpm'],
  stages: ['Stages', 'Stufen', 'Stadi', 'Etapas', 'Étages', 'Estágios'],
  impeller: ['Impeller', 'Laufrad', 'Girante', 'Impulsor', 'Roue', 'Rotor'],
  suction: ['Suction', 'Saugstutzen', 'Aspirazione', 'Aspiración', 'Aspiration', 'Sucção'],
  discharge: ['Discharge', 'Druckstutzen', 'Mandata', 'Descarga', 'Refoulement', 'Recalque'],
  maxPressure: [
    'Max. pressure',
    'Max. Druck',
    'Pressione max.',
    'Presión máxima',
    'Pression max.',
    'Pressão máxima',
  ],
  minFlow: [
    'Minimum flow',
    'Mindestmenge',
    'Portata minima',
    'Caudal mínimo',
    'Débit minimal',
    'Vazão mínima',
  ],
  frequency: ['Frequency', 'Frequenz', 'Frequenza', 'Frecuencia', 'Fréquence', 'Frequência'],
  curveNumber: ['Curve no.', 'Kennlinie Nr.', 'Curva n.', 'Curva n.º', 'Courbe n°', 'Curva n.º'],
  duty: [
    'Duty point',
    'Betriebspunkt',
    'Punto di lavoro',
    'Punto de trabajo',
    'Point de service',
    'Ponto de operação',
  ],
  curves: [
    'Performance curves',
    'Kennlinien',
    'Curve caratteristiche',
    'Curvas características',
    'Courbes caractéristiques',
    'Curvas características',
  ],
  pumps: [
    'Centrifugal pumps',
    'Kreiselpumpen',
    'Pompe centrifughe',
    'Bombas centrífugas',
    'Pompes centrifuges',
    'Bombas centrífugas',
  ],
  water: [
    'Valid for clean water at 20 °C. Tolerances to ISO 9906.',
    'Gültig für reines Wasser bei 20 °C. Toleranzen nach ISO 9906.',
    'Valide per acqua pulita a 20 °C. Tolleranze secondo ISO 9906.',
    'Válidas para agua limpia a 20 °C. Tolerancias según ISO 9906.',
    "Valables pour de l'eau claire à 20 °C. Tolérances selon ISO 9906.",
    'Válidas para água limpa a 20 °C. Tolerâncias conforme ISO 9906.',
  ],
} as const;

export const LANGUAGES = ['en', 'de', 'it', 'es', 'fr', 'pt'] as const;
export type Language = (typeof LANGUAGES)[number];
export type Word = keyof typeof WORDS;

export function translate(word: Word, language: Language): string {
  return WORDS[word][LANGUAGES.indexOf(language)]!;
}
