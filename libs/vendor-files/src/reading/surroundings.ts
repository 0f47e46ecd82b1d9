import { isBlank, type TableRow } from '@pumpselect/tables';
import type { ColumnRole } from '../options/mapping';
import { roughly } from '../vocabulary/figures';
import { type Label, labelOf, unitIn } from '../vocabulary/label';
import { couldBeModel, looksLikeModel, namesContours } from '../vocabulary/names';
import {
  CURVE_ROLES,
  type CurveRole,
  type Facts,
  isCurveRole,
  isPumpRole,
  QUANTITY_OF,
  type Stated,
} from '../vocabulary/roles';
import { captionsOf } from './captions';
import type { Source } from './source';

/** A bare number in a name is a diameter only within this range, in mm. */
const [SMALLEST_NAMED_MM, LARGEST_NAMED_MM] = [50, 1500];
const BETWEEN_CLAUSES = /[;|]|,\s/;

/** What the lines above a block, the names of its sheet and file, and the options say of its curves. */
export class Surroundings {
  private stated: Facts = {};
  /** What stood above the table's first model, and so holds for all of them. */
  private tableWide?: Facts;
  private titles: Label[] = [];
  private titleModel?: string;
  private readonly sheet: Label[];
  private readonly names: Label[];

  constructor(private readonly source: Source) {
    this.sheet = source.place.sheet ? [nameLabel(source.place.sheet)] : [];
    this.names = source.names.map(nameLabel);
  }

  /** Takes in the lines above the next block. Returns those of them that said nothing. */
  enter(lines: TableRow[]): TableRow[] {
    const fresh: Facts = {};
    const titles: Label[] = [];
    let titleModel: string | undefined;
    let aboveModel: Facts | undefined;
    const unread = lines.filter((line) => {
      const captions = captionsOf(line);
      for (const stated of Object.values(captions ?? {}))
        stated.at = { sheet: this.source.place.sheet, row: line.number };
      const labels = captions ? [] : clausesOf(line);
      const rests = labels.flatMap(({ rest }) => rest ?? []);
      const name = rests.length === 1 ? rests[0] : undefined;
      const named =
        looksLikeModel(name) || (couldBeModel(name) && !looksLikeModel(titleModel) && !this.stated.model);
      if (named && !labels.some(({ roles }) => roles.some(isPumpRole)) && !fresh.model) titleModel = name;
      if (captions?.model ?? (name && titleModel === name)) aboveModel = { ...fresh };
      const facts = captions ?? labels.reduce<Facts>((all, label) => ({ ...all, ...titleFacts(label) }), {});
      Object.assign(
        fresh,
        captions ? facts : { ...facts, ...fresh },
        facts.impeller && { impeller: facts.impeller },
      );
      titles.unshift(...labels);
      return !named && Object.keys(facts).length === 0 && !labels.some(({ role }) => role);
    });
    const model = fresh.model?.cell ?? titleModel;
    if (model !== undefined && model !== (this.stated.model?.cell ?? this.titleModel)) {
      this.tableWide ??= { ...this.stated, ...aboveModel };
      const { vendor } = this.stated;
      this.stated = definedOnly({ vendor, speed: this.tableWide.speed });
      this.titleModel = fresh.model ? undefined : titleModel;
    }
    delete this.stated.efficiency;
    Object.assign(this.stated, fresh);
    this.titles = [...titles, ...this.titles.filter(({ role }) => role)].slice(0, 50);
    return unread;
  }

  /** Captions from a table of one row. */
  state(facts: Facts): void {
    this.stated = { ...definedOnly({ vendor: this.stated.vendor }), ...facts };
  }

  get captions(): Facts {
    return this.stated;
  }

  /** The file holds over an option, and an option over a file's name and over a caption that is no figure. */
  get facts(): Facts {
    const { vendor, model, speed, stages, impeller, diameterUnit = 'mm' } = this.source.options;
    const given = (cell: string | number | undefined, unit?: string): Stated | undefined =>
      cell === undefined ? undefined : { cell, unit };
    const options = {
      vendor: given(vendor),
      model: given(model),
      speed: given(speed),
      stages: given(stages),
      impeller: given(impeller, diameterUnit),
    };
    const layers = [
      ...this.names.toReversed().map(nameFacts),
      definedOnly(options),
      this.source.cover,
      ...this.sheet.map(nameFacts),
      this.stated,
    ];
    const facts = layers.reduce((all, layer) => ({ ...all, ...layer }));
    for (const role of ['speed', 'stages', 'impeller'] as const) {
      const isText = Number.isNaN(roughly(String(facts[role]?.cell).replace(/^[Øø⌀] ?|^all$/i, '0')));
      if (options[role] && isText) facts[role] = options[role];
    }
    return facts;
  }

  /** For a block whose model is not stated: its title, or the name of its sheet, its file or its folder. */
  likelyModel(header: string | undefined): string | undefined {
    const { oneOfSeveral } = this.source;
    const candidates = [
      header,
      this.titleModel,
      this.sheet[0]?.rest,
      ...(oneOfSeveral ? this.names.map(({ rest }) => rest) : []),
    ];
    return candidates.slice(0, 3).find(looksLikeModel) ?? candidates.slice(1).find(couldBeModel);
  }

  get quantity(): CurveRole | undefined {
    const titles = this.titles.filter(({ rest }) => !rest || looksLikeModel(rest) || namesContours(rest));
    const named = [...titles, ...this.sheet, ...this.names].map(({ role }) => role).find(isCurveRole);
    const option = CURVE_ROLES.find((role) => QUANTITY_OF[role] === this.source.options.quantity);
    // On a chart, the curves that are marked with diameters are those of head.
    return named ?? option ?? (this.sheet[0]?.role === 'impeller' ? 'head' : undefined);
  }

  get contours(): boolean {
    return [...this.titles, ...this.sheet, ...this.names].some(({ text }) => namesContours(text));
  }

  /** From a title such as `Head in ft`. */
  unit(role: ColumnRole): string | undefined {
    const labels = [...this.titles, ...this.sheet, ...this.names.slice(0, 1)];
    return unitIn(
      role,
      ...labels.filter(({ roles, rest }) => roles.includes(role) && !/^\d/.test(rest ?? '')),
    );
  }
}

function clausesOf({ cells }: TableRow): Label[] {
  const texts = cells.filter((cell) => !isBlank(cell)).slice(0, 10);
  return texts
    .flatMap((cell) => String(cell).split(BETWEEN_CLAUSES, 10))
    .map((clause) => labelOf(clause.trim()));
}

/** Not every length in a title is a diameter: `Solids up to 10 mm`. */
function titleFacts({ facts, roles, rest, text }: Label): Facts {
  const { speed, stages } = facts;
  const plain =
    !roles.some(isPumpRole) && (!rest || looksLikeModel(rest) || (/[Øø⌀]/.test(text) && couldBeModel(rest)));
  return plain ? facts : definedOnly({ speed, stages });
}

function nameFacts(label: Label): Facts {
  const { speed, stages, impeller } = label.facts;
  return definedOnly({ speed, stages, impeller: label.roles.some(isPumpRole) ? undefined : impeller });
}

/** `P-100` is a model, not the power of a 100 mm impeller; `2024` is no diameter. */
function nameLabel(name: string): Label {
  const label = labelOf(name);
  const { impeller } = label.facts;
  const mm = roughly(impeller?.cell);
  const bare = impeller !== undefined && !impeller.unit;
  if (!bare || (!label.bySymbol && !(mm < SMALLEST_NAMED_MM || mm > LARGEST_NAMED_MM))) return label;
  return label.bySymbol || !label.role
    ? { ...label, role: undefined, roles: [], facts: {}, rest: name }
    : { ...label, facts: { ...label.facts, impeller: undefined } };
}

function definedOnly(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([, stated]) => stated !== undefined));
}
