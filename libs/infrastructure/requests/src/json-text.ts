/** JSON that is already written, whole or piece by piece, so that the main thread need not parse or build it. */
export type JsonText = string | AsyncIterable<string | Uint8Array>;

async function* piecesOf(text: JsonText): AsyncGenerator<string | Uint8Array> {
  if (typeof text === 'string') yield text;
  else yield* text;
}

/** The JSON of `fields`, which must not be empty, and of one further field whose value is `value`. */
export async function* jsonWith(
  fields: object,
  name: string,
  value: JsonText,
): AsyncGenerator<string | Uint8Array> {
  yield `${JSON.stringify(fields).slice(0, -1)},${JSON.stringify(name)}:`;
  yield* piecesOf(value);
  yield '}';
}

/** A JSON array of items that are each JSON. */
export async function* jsonArray(
  items: AsyncIterable<string | Uint8Array>,
): AsyncGenerator<string | Uint8Array> {
  let separator = '';
  yield '[';
  for await (const item of items) {
    yield separator;
    yield item;
    separator = ',';
  }
  yield ']';
}
