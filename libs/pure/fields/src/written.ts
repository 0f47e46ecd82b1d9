import type { FieldSet } from './field';

/** A number with its unit, such as "144 m3/h", or a bare number in the metric unit that its field names. */
export type QuantitySpec = string | number;

/** The value of a field that is neither a quantity nor a group. */
export type PlainValue<F> = F extends { of: readonly (infer Choice)[] }
  ? F extends { is: 'list' }
    ? Choice[]
    : Choice
  : F extends { is: infer Is extends keyof PlainValues }
    ? PlainValues[Is]
    : never;

interface PlainValues {
  text: string;
  number: number;
  flag: boolean;
  list: string[];
  table: Record<string, number>;
}

type WrittenValue<F> = F extends { is: 'quantity' }
  ? QuantitySpec
  : F extends { of: infer Inner extends FieldSet }
    ? F extends { is: 'groups' }
      ? Written<Inner>[]
      : Written<Inner>
    : PlainValue<F>;

/** A set of fields as a document writes it. */
export type Written<Set extends FieldSet, Fields = Set['fields']> = {
  -readonly [Key in keyof Fields]?: WrittenValue<Fields[Key]>;
} & {
  -readonly [Key in keyof Fields as Fields[Key] extends { required: true } ? Key : never]: WrittenValue<
    Fields[Key]
  >;
};
