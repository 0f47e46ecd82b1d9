import type { CATALOG_UNITS } from '@pumpselect/units';

interface NumberKind {
  is: 'number';
  /** The value is held in the first of this dimension's `CATALOG_UNITS`. Absent for a plain number. */
  dimension?: keyof typeof CATALOG_UNITS;
  range: readonly [lowest: number, highest: number];
}

/** Each value, with the other words that a file may use for it, between commas. */
interface ChoiceKind<Value extends string> {
  is: 'choice';
  choices: Record<Value, string>;
}

/** One of a few whole numbers, each with its words. */
interface CountKind {
  is: 'count';
  choices: Record<number, string>;
}

type KindOf<Value> =
  | (Value extends number ? NumberKind | CountKind : never)
  | (Value extends boolean ? { is: 'flag' } : never)
  | (Value extends string ? { is: 'currency' } | { is: 'material' } : never)
  | ChoiceKind<Value & string>;

/** All that the product needs to read, check, export and show one attribute of a pump. */
export type AttributeDescriptor<Value = number | string | boolean> = KindOf<Value> & {
  /** The field's name without its unit, as a mapping names it. */
  role: string;
  label: string;
  /** The headers that mean it besides its role, between commas. Letter case, accents and spacing do not count. */
  headerWords: string;
  /** It is shown under Ratings on a pump's page, its data sheet and a bid comparison. */
  isRating?: boolean;
  /** The field that it follows on pages and in documents. Default: the one before it in the canonical file. */
  shownAfter?: string;
  /** Where several pumps run together, its label says that it is of each. */
  ofEachPump?: boolean;
  /** A motor or a seal has it too, so a file gives it only under a title that is about the pump. */
  ofAnyPart?: boolean;
  /** A JSON file may give it in the object `impeller`. */
  ofImpeller?: boolean;
  /** The checks of the curves read it, so a change has a confirmed pump checked again. */
  bearsOnCurves?: boolean;
  /** An import that changes the material and keeps this value gives a warning. */
  dependsOnMaterial?: boolean;
  /** It may differ from impeller to impeller. Values that differ, or that cannot be read, are left out with a warning. */
  leftOutIfUnclear?: boolean;
};
