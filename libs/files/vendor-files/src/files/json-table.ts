import { InputError } from '@pumpselect/input';
import { type Cell, cleanText, type Table, type TableRow } from '@pumpselect/tables';
import { quoted } from '../report/wording';
import { attributeFor } from '../vocabulary/attributes';
import { labelOf } from '../vocabulary/label';
import { couldBeModel, looksLikeModel } from '../vocabulary/names';
import { isCurveRole, isPumpRole } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { isOnlyUnrelated } from '../vocabulary/unrelated';
import { givesPolynomial, polynomialCell } from './json-polynomials';
import { cellOf, isObject, type JsonObject } from './parse-json';

const MOST_FIELDS = 200;
const PAGE = 5000;
/** Objects whose fields are the pump's own. */
const PUMP_GROUPS =
  /^(?:pump|product|general|technical|test|operating|rating|limit|spec|specification|attribute|propert(?:y|ie)|detail|data|meta|info|information|identity|header|construction|design|casing|commercial|pricing|nozzle|connection|condition|s)+$/;
const DUTY = /^(?:duty|rated|design|operating|bep)(?:point)?$/;
/** The columns that the units of a curve's axes become. */
const AXIS_UNITS = new Map([
  ['xunit', 'flow unit'],
  ['xunits', 'flow unit'],
  ['yunit', 'unit'],
  ['yunits', 'unit'],
]);

/** The fields of a point, with those of all that it lies within. */
type Fields = Map<string, Cell>;

/**
 * JSON as a table with a row for each point. Objects may nest in any way: a point has the fields of those around it.
 * Points are objects, pairs of numbers, or lists of equal length. A list of lists is a table as it stands.
 * As the rows are read, `leftOut` gains the fields that become no column. With `assumeModel`, a field `name` may
 * be taken for the model.
 */
export function jsonTable(
  file: string,
  documents: Iterable<unknown>,
  leftOut: Set<string>,
  assumeModel?: (name: string) => void,
): Table {
  const [first] = documents;
  const flattener = new Flattener(file, leftOut, assumeModel !== undefined);
  function* records(): Generator<Fields> {
    for (const document of documents) {
      for (const record of flattener.records(document, new Map(), new Map())) {
        const model = String(record.get('model'));
        if (flattener.assumed.has(model)) assumeModel?.(model);
        yield record;
      }
    }
  }
  return {
    file,
    rows: {
      [Symbol.iterator]: () => (isGrid(first) ? gridRows(documents, file) : recordRows(records(), file)),
    },
  };
}

function* gridRows(documents: Iterable<unknown>, file: string): Generator<TableRow> {
  let number = 0;
  for (const grid of documents) {
    if (!isGrid(grid))
      throw InputError.at(file, 'this has both a table and other documents; send one of them');
    for (const values of grid) {
      const row = { number: ++number, cells: values.map(cellOf) };
      if (row.cells.some((cell) => cell !== '')) yield row;
    }
  }
}

/** Rows are counted from the first point. A new header comes before any page of records that brings a new field. */
function* recordRows(records: Iterator<Fields>, file: string): Generator<TableRow> {
  const names = new Set<string>();
  let header: string[] = [];
  for (let number = 0; ;) {
    const page: Fields[] = [];
    for (let next; page.length < PAGE && !(next = records.next()).done;) {
      page.push(next.value);
      for (const name of next.value.keys()) names.add(name);
      if (names.size > MOST_FIELDS)
        throw InputError.at(
          file,
          `this has more than ${MOST_FIELDS} different fields; write the pumps as a list`,
        );
    }
    if (page.length === 0) return;
    if (names.size > header.length) {
      // Every value then has the flow to its left.
      header = [...names].sort(
        (a, b) => Number(labelOf(b).role === 'flow') - Number(labelOf(a).role === 'flow'),
      );
      yield { number, cells: header };
    }
    for (const record of page)
      yield { number: ++number, cells: header.map((name) => record.get(name) ?? '') };
  }
}

export function isGrid(document: unknown): document is unknown[][] {
  return Array.isArray(document) && document.every(Array.isArray);
}

class Flattener {
  /** The models that were taken from a field `name`. An inner one replaces them. */
  readonly assumed = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly leftOut: Set<string>,
    private readonly takesNames: boolean,
  ) {}

  /** `units` are by role, from fields such as `"units": { "flow": "l/s" }` and `"flowUnit": "l/s"`. */
  *records(value: unknown, outer: Fields, units: Map<string, string>): Generator<Fields> {
    if (isObject(value)) yield* this.objectRecords(value, outer, units);
    else if (isList(value) && value.length === 2)
      yield withUnits(new Map([...outer, ['flow', cellOf(value[0])], ['value', cellOf(value[1])]]), units);
    else if (isList(value))
      throw InputError.at(
        this.file,
        `a point has ${value.length} numbers; write it as [flow, value], or as an object with named fields`,
      );
    else if (Array.isArray(value)) for (const item of value) yield* this.records(item, outer, units);
  }

  private *objectRecords(
    object: JsonObject,
    outer: Fields,
    outerUnits: Map<string, string>,
  ): Generator<Fields> {
    const [fields, units] = [new Map(outer), new Map(outerUnits)];
    const lists: [string, unknown[]][] = [];
    const holdingPoints: [string, unknown][] = [];
    const groups: [string, JsonObject][] = [];
    const isPolynomial = Object.entries(object).some(([key, value]) => givesPolynomial(key, value));
    for (const [key, value] of Object.entries(object)) {
      const name = plainName(key);
      const { roles, role } = labelOf(name);
      const axis = AXIS_UNITS.get(spellingKey(key));
      const unitOf = roles.includes('unit') && roles.find((other) => other !== 'unit');
      const inOneCell = isList(value) ? polynomialCell(key, value) : undefined;
      if (role === 'unit' && isObject(value)) {
        for (const [of, unit] of entriesOf(value)) units.set(labelOf(of).role ?? of, String(cellOf(unit)));
      } else if (axis) fields.set(axis, cellOf(value));
      else if (unitOf) units.set(unitOf, String(cellOf(value)));
      else if (typeof value !== 'object' || value === null) fields.set(name, cellOf(value));
      else if (inOneCell !== undefined && holdsPolynomials(object)) fields.set(name, inOneCell);
      else if (isList(value) && role) lists.push([key, value]);
      else if (isDuty(key, value) || (isOnlyUnrelated(key) && !namesCurves(value))) this.leaveOut(key);
      else if (holdsPoints(value)) holdingPoints.push([name, value]);
      else if (isObject(value)) groups.push([key, value]);
      else this.leaveOut(key);
    }
    // A list such as the impellers on offer is no column of the points.
    const flows = lists.find(([key]) => labelOf(key).role === 'flow')?.[1];
    const columns = lists.filter(
      ([key, list]) => !isPumpRole(labelOf(key).role) || list.length === flows?.length,
    );
    for (const list of lists) if (!columns.includes(list)) this.leaveOut(list[0]);
    for (const [group, value] of groups) {
      for (const [key, inner] of Object.entries(value)) {
        const name = plainName(key);
        const isRead = describesThePump(group, name) && !fields.has(name) && cellOf(inner) !== '';
        if (isRead) fields.set(name, cellOf(inner));
        else this.leaveOut(`${group}.${key}`);
      }
    }
    if (columns.length + holdingPoints.length > 0 || isPolynomial) this.useName(object, fields);
    // A polynomial has no field of flows that could carry their unit.
    if (isPolynomial && units.has('flow')) fields.set('flow unit', units.get('flow')!);
    if (columns.length > 0) yield* this.listRecords(columns, fields, units);

    for (const [name, value] of holdingPoints) yield* this.records(value, within(name, fields), units);
    if (columns.length === 0 && holdingPoints.length === 0) yield withUnits(fields, units);
  }

  /** The field `name` of an object that holds points gives their quantity, their impeller or their pump. */
  private useName(object: JsonObject, fields: Fields): void {
    const key = Object.keys(object).find((one) => /^name$/i.test(one));
    const name = key === undefined ? undefined : fields.get(key);
    if (typeof name !== 'string' || !couldBeModel(name)) return;
    const { role, rest, facts } = labelOf(name);
    const named = [...fields.keys()].map((field) => labelOf(field).role);
    if (!rest && isCurveRole(role)) {
      if (!named.includes('quantity')) fields.set('quantity', name);
    } else if (!rest && !role && facts.impeller?.unit) {
      if (named.includes('impeller')) return;
      fields.set('impeller', `${facts.impeller.cell} ${facts.impeller.unit}`);
    } else {
      // Within `NX 32`, `Curve B` or `measured` is no other pump.
      const outer = String(fields.get('model'));
      const isOpen = !named.includes('model') || (this.assumed.has(outer) && !looksLikeModel(outer));
      if (!this.takesNames || !isOpen || named.includes('quantity')) return;
      fields.set('model', name);
      this.assumed.add(name);
    }
    fields.delete(key!);
  }

  private leaveOut(field: string): void {
    if (this.leftOut.size < MOST_FIELDS) this.leftOut.add(field);
  }

  private *listRecords(
    lists: [string, unknown[]][],
    fields: Fields,
    units: Map<string, string>,
  ): Generator<Fields> {
    const [firstName, first] = lists[0]!;
    const other = lists.find(([, list]) => list.length !== first.length);
    if (other) {
      throw InputError.at(
        this.file,
        `${quoted(firstName)} has ${first.length} values, and ${quoted(other[0])} has ${other[1].length}; give one for each flow, with null where there is none`,
      );
    }
    for (let at = 0; at < first.length; at++) {
      yield withUnits(
        new Map([
          ...fields,
          ...lists.map(([name, list]): [string, Cell] => [plainName(name), cellOf(list[at])]),
        ]),
        units,
      );
    }
  }
}

/** `ratings.maxPressureBar` does, and `impeller.diameter`; but not `motor.speed` or `impeller.material`. */
function describesThePump(group: string, field: string): boolean {
  const { role } = labelOf(field);
  const named = labelOf(group);
  if (!isPumpRole(role)) return false;
  if (named.role === 'impeller') return role === 'impeller' || !!attributeFor(role)?.ofImpeller;
  return (isPumpRole(named.role) && !named.rest) || PUMP_GROUPS.test(spellingKey(group));
}

function entriesOf(object: JsonObject): [string, unknown][] {
  return Object.entries(object).map(([name, value]) => [plainName(name), value]);
}

/** One spelling for `flowsM3h` and `flow_m3h`, so that they share a column. */
function plainName(key: string): string {
  const name = cleanText(key);
  const { role, rest, units, facts, bySymbol } = labelOf(name);
  if (!role || rest || Object.keys(facts).length > 0 || (bySymbol && role === 'head'))
    return name.replace(/(?<=[a-z])(?=Units?$)/, ' ');
  return units.length > 0 ? `${role} (${units.join(' ')})` : role;
}

function isList(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((item) => typeof item !== 'object' || item === null)
  );
}

function holdsPoints(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => isList(item) || holdsPoints(item));
  return (
    isObject(value) &&
    Object.entries(value).some(
      ([name, inner]) => labelOf(name).role === 'flow' || givesPolynomial(name, inner) || holdsPoints(inner),
    )
  );
}

function holdsPolynomials(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(
    ([name, inner]) => givesPolynomial(name, inner) || holdsPolynomials(inner),
  );
}

/** Pairs of numbers under `dimensions` are no points, but `items` may hold the pumps. */
function namesCurves(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([name, inner]) => {
    const { role, rest, bySymbol } = labelOf(name);
    return (
      ((role === 'flow' || isCurveRole(role)) && !rest && !(bySymbol && role !== 'flow')) ||
      namesCurves(inner)
    );
  });
}

/** The one point that a quotation is made for. */
function isDuty(key: string, value: unknown): boolean {
  const isOnePoint = isObject(value) && Object.values(value).every((inner) => typeof inner !== 'object');
  return isOnePoint && holdsPoints(value) && DUTY.test(spellingKey(key));
}

/** A field's name may say what lies within it: `"head": [...]`, `"200": {...}`. */
function within(name: string, fields: Fields): Fields {
  const { role, facts, rest } = labelOf(name);
  if (isCurveRole(role)) return new Map([...fields, ['quantity', name]]);
  if (!role && looksLikeModel(rest)) return new Map([...fields, ['model', name]]);
  const { impeller } = facts;
  return impeller
    ? new Map([...fields, ['impeller', `${impeller.cell} ${impeller.unit ?? ''}`.trim()]])
    : fields;
}

function withUnits(fields: Fields, units: Map<string, string>): Fields {
  if (units.size === 0) return fields;
  const withUnit = (name: string): string => {
    const label = labelOf(name);
    const unit = label.units.length === 0 && units.get(label.role ?? '');
    return unit ? `${name} (${unit})` : name;
  };
  return new Map(
    [...fields].map(([name, cell]) =>
      labelOf(name).role === 'quantity' ? [name, withUnit(String(cell))] : [withUnit(name), cell],
    ),
  );
}
