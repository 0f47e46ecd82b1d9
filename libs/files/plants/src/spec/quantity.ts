/** A number with its unit, such as "144 m3/h", or a bare number in the metric unit that its field names. */
export type QuantitySpec = string | number;
