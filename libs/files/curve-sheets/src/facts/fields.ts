// The labels by which a sheet gives a pump's data, in English, German, Italian, Spanish, French and Portuguese.
import { type PumpAttributes, readMaterial, TEST_GRADES, type TestGrade } from '@pumpselect/curves';
import { convertUnit, findUnit, unitNamed } from '@pumpselect/units';
import { NUMBER, numberOf } from '../text/numbers';
import { plain } from '../text/phrases';
import { lengthValue, speedValue, STAGE_WORDS } from './values';

export interface Facts extends PumpAttributes {
  model?: string;
  speedRpm?: number;
  stages?: number;
  impellerMm?: number;
}

export interface Field {
  /** Fits the whole label, in plain text. */
  label: RegExp;
  /** `unit` is that of the label, as in `Speed (rpm)`. Undefined for a text that is no such value. */
  read(value: string, unit: string | undefined): Facts | undefined;
  /** Where two labels give one fact, the higher rank holds. Default: 2. */
  rank?: number;
}

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern.replace(/\n\s*/g, '')})$`);
const MAX = String.raw`(?:max\.?|maximum|maxim[oa]|maximale?r?|massim[oa])`;
const MIN = String.raw`(?:min\.?|minimum|minim[oa]|minimale?r?)`;
const OF = String.raw`(?: (?:de|del|da|do|di|della|de la|d'|du))? ?`;
const IMPELLER = '(?:impeller|girante|impulsor|rodete|roue|rotor|laufrad)';
const DIAMETER = String.raw`(?:diameter|dia\.?|diametro|diametre|durchmesser|ø|size|trim)`;
const NOZZLE = '(?:size|nozzle|flange|connection|port|diameter|dn)';
const NOZZLE_OF = String.raw`(?:(?:size of|dn|diametro|bocca|boca|bocal|brida|bride|orifice|attacco)${OF})?`;
const SMALLEST_NOZZLE_MM = 15;

function figureIn(value: string, unitOfLabel: string | undefined, symbol: string): number | undefined {
  const [, figure, own] =
    new RegExp(String.raw`^\+?(-?${NUMBER}) ?([^\d\s,;(][^,;(]*?)?(?: ?[(,;].*)?$`).exec(
      plain(value)
        .replace('o', '°')
        .replace(/(?<=[a-z])°/, 'o'),
    ) ?? [];
  const [unit, wanted] = [
    findUnit((own ?? unitOfLabel ?? '').replace(/(?<=bar|psi|pa)g$/, '')),
    unitNamed(symbol),
  ];
  if (!figure || unit?.dimension !== wanted.dimension) return undefined;
  return Number(
    convertUnit(
      numberOf(figure, wanted.dimension !== 'pressure' || unit.size < wanted.size),
      unit,
      wanted,
    ).toPrecision(6),
  );
}

const fact = <Name extends keyof Facts>(name: Name, value: Facts[Name]): Facts | undefined =>
  value === undefined ? undefined : { [name]: value };

function modelOf(value: string): Facts | undefined {
  const model = value.replace(/^(?:s[ée]rie|series)\s+/i, '').trim();
  const isName = /\d/.test(model) && /^[^:=]{3,40}$/.test(model) && model.split(' ').length <= 5;
  return isName && !/^[\d.,]+ ?(?:mm|rpm|hz|kw|m|%)?$|^(?:OH|BB|VS)\d$/i.test(model) ? { model } : undefined;
}

const speedOf = (value: string): Facts | undefined => fact('speedRpm', speedValue(plain(value)));
const nozzleOf = (value: string, unit: string | undefined): number | undefined =>
  lengthValue(plain(value), unit, SMALLEST_NOZZLE_MM);

export function testGradeIn(words: string): TestGrade | undefined {
  // Annex A of the 1999 edition has the tolerances that became grade 3B.
  if (/9906\W.*\b(?:annex\w?|anexo|allegato|anhang) a\b/.test(words)) return '3B';
  const [, grade] = /9906\W.*?\b([123][beu])\d?\b/.exec(words) ?? [];
  return TEST_GRADES.find((one) => one.toLowerCase() === grade);
}

export const FIELDS: Field[] = [
  {
    label: whole(
      String.raw`(?:pump )?model(?: no\.?| name)?|modell|modello|(?:modelo|modele)(?:${OF}(?:bomba|pompe))?|product name|designation|baugrosse`,
    ),
    read: modelOf,
  },
  {
    label: whole(
      String.raw`(?:pump )?type|(?:pumpen)?typ|(?:tipo|type)${OF}(?:pompa|bomba|pompe)|tipo|pump|pumpe|pompa|bomba|pompe`,
    ),
    read: modelOf,
    rank: 1,
  },
  { label: whole(String.raw`(?:pump|test|curve) speed(?: \D*)?`), read: speedOf, rank: 3 },
  {
    label:
      whole(String.raw`(?:(?:rotation|rotational|rated|nominal|operating) )?speed|(?:nenn)?drehzahl|n|rpm|giri|
      (?:velocita|velocidade?|vitesse|rotacao)(?:${OF}(?:rota\w+|giro|nominale?))?`),
    read: speedOf,
  },
  {
    label: whole(
      String.raw`(?:(?:n[o°]?\.?|number|numero|nombre|anzahl|qtde\.?)(?: of|${OF}) ?)?${STAGE_WORDS}|stufen(?:an)?zahl`,
    ),
    read: (value) => (/^[1-9]\d{0,2}$/.test(value) ? { stages: Number(value) } : undefined),
  },
  {
    label: whole(
      String.raw`(?:(?:actual|rated|selected) )?${IMPELLER}[ -]?${DIAMETER}?|${DIAMETER}${OF}${IMPELLER}|imp\.? ${DIAMETER}|d2`,
    ),
    read: (value, unit) =>
      /mm|in|["”ø]/i.test(value + (unit ?? '')) || (/^\d{2,3}$/.test(value) && !/^3(?:04|16)$/.test(value))
        ? fact('impellerMm', lengthValue(plain(value), unit))
        : undefined,
  },
  {
    label: whole(`${MAX} ${IMPELLER}(?: ${DIAMETER})?`),
    read: (value, unit) => fact('maxImpellerMm', lengthValue(plain(value), unit)),
  },
  {
    label: whole(
      `${NOZZLE_OF}(?:suction|inlet|saugstutzen|saugseite|aspirazione|aspiracion|succion|aspiration|succao)(?: ${NOZZLE})?|dn ?[sa1]`,
    ),
    read: (value, unit) => fact('suctionMm', nozzleOf(value, unit)),
  },
  {
    label: whole(
      `${NOZZLE_OF}(?:discharge|outlet|delivery|druckstutzen|druckseite|mandata|descarga|impulsion|refoulement|recalque)(?: ${NOZZLE})?|dn ?[dm2]`,
    ),
    read: (value, unit) => fact('dischargeMm', nozzleOf(value, unit)),
  },
  {
    label: whole('size of connections?|connection size|pipe connection'),
    read(value, unit) {
      const size = nozzleOf(value, unit);
      return size ? { suctionMm: size, dischargeMm: size } : undefined;
    },
    rank: 1,
  },
  {
    label:
      whole(String.raw`${MAX} (?:(?:operating|working|casing|allowable) )*pressure|mawp|${MAX} (?:betriebs)?druck|
      (?:pressione|presion|pression|pressao) ${MAX}(?:${OF}(?:esercizio|trabajo|service|trabalho))?`),
    read: (value, unit) => fact('maxPressureBar', figureIn(value, unit, 'bar')),
  },
  {
    label: whole(
      `${MAX} (?:(?:liquid|fluid|operating|medium) |medien)?temp(?:erature?|\\.)?|temperatur[ae] ${MAX}(?:${OF}(?:liquido?e?|fluido?e?))?`,
    ),
    read: (value, unit) => fact('maxTemperatureC', figureIn(value, unit, '°C')),
  },
  {
    label: whole('(?:liquid|fluid|medium) temperature(?: range)?|medientemperatur'),
    read(value, unitOfLabel) {
      const [, low, high, unit = unitOfLabel] =
        /^([+-]?\d+) ?(?:°?[cf])? ?(?:\.{2,3}|to|bis|÷) ?([+-]?\d+) ?(°?[cf])?$/.exec(plain(value)) ?? [];
      const [minTemperatureC, maxTemperatureC] = [low, high].map((figure) =>
        figureIn(figure ?? '', unit, '°C'),
      );
      return maxTemperatureC === undefined ? undefined : { minTemperatureC, maxTemperatureC };
    },
  },
  {
    label: whole(
      `${MIN} (?:(?:continuous|stable) )*(?:flow|capacity)(?: rate)?|q ?min\\.?|mcsf|mindest(?:forderstrom|menge|durchfluss)|(?:portata|caudal|debit|vazao) ${MIN}`,
    ),
    read: (value, unit) => fact('minFlowM3h', figureIn(value, unit, 'm3/h')),
  },
  {
    label: whole(
      '(?:pump )?(?:housing|casing)(?: material)?|(?:pumpen)?gehause|corpo pompa|cuerpo de bomba|corps de pompe|carcaca',
    ),
    read(value) {
      const material = readMaterial(value)?.material;
      return material && { material };
    },
  },
  {
    label: whole('(?:test|acceptance|tolerance) grade'),
    read: (value) => fact('testGrade', testGradeIn(`9906 ${plain(value)}`)),
  },
];
