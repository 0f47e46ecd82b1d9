/**
 * Loss coefficients K, in velocity heads: typical handbook values for flanged or welded fittings and fully open
 * valves, in turbulent flow. Small threaded fittings lose more, and so does any fitting in laminar flow.
 */
export const FITTINGS = {
  entrance: 0.5,
  'entrance-bellmouth': 0.05,
  'entrance-projecting': 0.8,
  exit: 1,
  'elbow-90': 0.3,
  'elbow-90-long': 0.2,
  'elbow-90-threaded': 1.5,
  'elbow-90-mitred': 1.1,
  'elbow-45': 0.2,
  'return-bend': 0.4,
  'tee-run': 0.3,
  'tee-branch': 1,
  reducer: 0.15,
  expander: 0.3,
  'gate-valve': 0.15,
  'ball-valve': 0.05,
  'plug-valve': 0.4,
  'butterfly-valve': 0.7,
  'diaphragm-valve': 2.3,
  'angle-valve': 2.5,
  'globe-valve': 6,
  'check-valve': 2,
  'lift-check-valve': 10,
  'foot-valve': 7,
  'foot-valve-hinged': 1.5,
  strainer: 2.5,
} as const;
export type FittingName = keyof typeof FITTINGS;

/** Absolute roughness in mm: typical handbook values, for new pipe unless the name says otherwise. */
export const PIPE_MATERIALS = {
  steel: 0.045,
  'rusted-steel': 0.5,
  'stainless-steel': 0.015,
  'galvanised-steel': 0.15,
  'cast-iron': 0.26,
  'ductile-iron': 0.12,
  concrete: 1,
  copper: 0.0015,
  pvc: 0.0015,
  hdpe: 0.007,
  grp: 0.03,
  hose: 0.03,
} as const;
export type PipeMaterial = keyof typeof PIPE_MATERIALS;
