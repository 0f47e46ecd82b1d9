import { InputError } from './problem';

const MB = 1_000_000;

/** Each limit on input, with the setting that changes it. */
export const LIMITS = {
  servicesPerPlant: { setting: 'PUMPSELECT_MAX_SERVICES_PER_PLANT', value: 500, of: 'services in a plant' },
  pipesPerSide: { setting: 'PUMPSELECT_MAX_PIPES_PER_SIDE', value: 100, of: 'pipes on a side' },
  plantsPerBatch: { setting: 'PUMPSELECT_MAX_PLANTS_PER_BATCH', value: 100_000, of: 'plants in a batch' },
  servicesPerBatch: {
    setting: 'PUMPSELECT_MAX_SERVICES_PER_BATCH',
    value: 250_000,
    of: 'services in a batch',
  },
  uploadBytes: { setting: 'PUMPSELECT_MAX_UPLOAD_BYTES', value: 100 * MB, of: 'bytes in an upload' },
  unpackedBytes: { setting: 'PUMPSELECT_MAX_UNPACKED_BYTES', value: 500 * MB, of: 'bytes when unpacked' },
  yamlBytes: {
    setting: 'PUMPSELECT_MAX_YAML_BYTES',
    value: 10 * MB,
    of: 'bytes of YAML (JSON may be longer)',
  },
  pointsPerCurve: { setting: 'PUMPSELECT_MAX_POINTS_PER_CURVE', value: 2000, of: 'points on a curve' },
  nesting: { setting: 'PUMPSELECT_MAX_NESTING', value: 32, of: 'levels of nesting' },
  sheetPages: { setting: 'PUMPSELECT_MAX_SHEET_PAGES', value: 300, of: 'pages of a PDF' },
  sheetSeconds: { setting: 'PUMPSELECT_MAX_SHEET_SECONDS', value: 300, of: 'seconds to read a PDF' },
  picturePixels: { setting: 'PUMPSELECT_MAX_PICTURE_PIXELS', value: 40_000_000, of: 'pixels in a picture' },
} as const;

export type LimitName = keyof typeof LIMITS;
export type Limits = Record<LimitName, number>;

export const DEFAULT_LIMITS = Object.fromEntries(
  Object.entries(LIMITS).map(([name, { value }]) => [name, value]),
) as Limits;

/** Input past a limit: HTTP 413, exit code 2. */
export class LimitError extends InputError {
  constructor(
    readonly path: string,
    readonly limit: LimitName,
    readonly limits: Limits,
  ) {
    const { setting, of } = LIMITS[limit];
    const most = limits[limit].toLocaleString('en-US');
    super([
      { path, message: `more than the limit of ${most} ${of}; send less at a time, or raise ${setting}` },
    ]);
  }
}
