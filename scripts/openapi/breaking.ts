/** The parts of OpenAPI and JSON Schema that the API's document uses. */
interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
}

type Content = Record<string, { schema: Schema }>;

interface Operation {
  parameters: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** A program writes what is `sent`, and reads what is `received`. */
type Direction = 'sent' | 'received';

/** One schema for each type that a value may have. */
function alternativesOf(schema: Schema, document: ApiDocument): Schema[] {
  if (schema.$ref)
    return alternativesOf(document.components.schemas[schema.$ref.split('/').at(-1)!]!, document);
  if (schema.anyOf) return schema.anyOf.flatMap((each) => alternativesOf(each, document));
  return [schema.type].flat().map((type) => ({ ...schema, type }));
}

const valuesOf = (schema: Schema): unknown[] | undefined =>
  'const' in schema ? [schema.const] : schema.enum;

class Comparison {
  private readonly open = new Set<string>();

  constructor(
    private readonly before: ApiDocument,
    private readonly after: ApiDocument,
  ) {}

  operation(place: string, was: Operation, now: Operation | undefined): string[] {
    if (!now) return [`${place} is gone`];
    const parametersOf = ({ parameters }: Operation): Schema => ({
      type: 'object',
      properties: Object.fromEntries(parameters.map((each) => [`${each.in}:${each.name}`, each.schema])),
      required: parameters.filter(({ required }) => required).map((each) => `${each.in}:${each.name}`),
    });
    return [
      ...this.schema(`${place} parameters`, parametersOf(was), parametersOf(now), 'sent'),
      ...this.content(`${place} body`, was.requestBody?.content, now.requestBody?.content, 'sent'),
      ...Object.entries(was.responses).flatMap(([status, { content }]) =>
        now.responses[status]
          ? this.content(`${place} ${status}`, content, now.responses[status].content, 'received')
          : `${place} ${status} is gone`,
      ),
    ];
  }

  schema(place: string, was: Schema, now: Schema | undefined, direction: Direction): string[] {
    if (!now) return [`${place} is gone`];
    // A type that holds itself.
    const key = was.$ref && `${was.$ref} ${now.$ref} ${direction}`;
    if (key && this.open.has(key)) return [];
    if (key) this.open.add(key);
    const [olds, news] = [alternativesOf(was, this.before), alternativesOf(now, this.after)];
    const added = news.filter(
      ({ type }) => direction === 'received' && !olds.some((old) => (old.type ?? type) === type),
    );
    const found = olds.flatMap((old) => {
      const tries = news
        .filter(({ type }) => type === old.type)
        .map((each) => this.sameType(place, old, each, direction));
      if (tries.length > 0) return tries.reduce((least, each) => (each.length < least.length ? each : least));
      return direction === 'sent' ? `${place} may no longer be ${String(old.type)}` : [];
    });
    if (key) this.open.delete(key);
    return [...found, ...added.map(({ type }) => `${place} may now be ${String(type)}`)];
  }

  private content(
    place: string,
    was: Content = {},
    now: Content = {},
    direction: Direction = 'sent',
  ): string[] {
    return Object.entries(was).flatMap(([type, { schema }]) =>
      this.schema(`${place} ${type}`, schema, now[type]?.schema, direction),
    );
  }

  private sameType(place: string, was: Schema, now: Schema, direction: Direction): string[] {
    const [promised, kept] = direction === 'sent' ? [now, was] : [was, now];
    const allowed = valuesOf(now);
    const lost = allowed
      ? (valuesOf(was) ?? (direction === 'sent' ? ['any other value'] : [])).filter(
          (value) => !allowed.includes(value),
        )
      : [];
    const inner = (schema: Schema): Schema | undefined =>
      schema.items ??
      (typeof schema.additionalProperties === 'object' ? schema.additionalProperties : undefined);
    const oldInner = inner(was);
    return [
      ...lost.map((value) => `${place} has lost ${String(value)}`),
      ...(promised.required ?? [])
        .filter((name) => !kept.required?.includes(name) && now.properties?.[name])
        .map((name) => `${place}.${name} ${direction === 'sent' ? 'is now required' : 'may now be missing'}`),
      ...Object.entries(was.properties ?? {}).flatMap(([name, each]) =>
        this.schema(`${place}.${name}`, each, now.properties?.[name], direction),
      ),
      ...(oldInner ? this.schema(`${place}[]`, oldInner, inner(now), direction) : []),
    ];
  }
}

/** What would stop a program that was written against `before`. New routes, fields and enum values would not. */
export function breakingChanges(before: ApiDocument, after: ApiDocument): string[] {
  const comparison = new Comparison(before, after);
  const problem: Schema = { $ref: '#/components/schemas/ProblemDocument' };
  return [
    ...comparison.schema('a problem', problem, problem, 'received'),
    ...Object.entries(before.paths).flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, operation]) =>
        comparison.operation(`${method.toUpperCase()} ${path}`, operation, after.paths[path]?.[method]),
      ),
    ),
  ];
}
