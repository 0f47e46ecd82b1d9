import { nameKey } from '@pumpselect/curves';
import type { TableRow } from '@pumpselect/tables';
import { definedOnly } from '../defined-only';
import type { ColumnRole } from '../vocabulary/column-role';
import { roughly } from '../vocabulary/figures';
import { type Label, unitIn } from '../vocabulary/label';
import { couldBeModel, isSameSeries, looksLikeModel, namesContours } from '../vocabulary/names';
import {
  CURVE_ROLES,
  type CurveRole,
  type Facts,
  isCurveRole,
  OF_A_TEST,
  QUANTITY_OF,
  type Stated,
} from '../vocabulary/roles';
import { type Heading, headingOf } from './heading';
import { optionFacts, withRival } from './rivals';
import type { Source } from './source';
import { givesUnits, nameFacts, nameLabel } from './titles';

function isText(stated: Stated | undefined): boolean {
  return Number.isNaN(roughly(String(stated?.cell).replace(/^[Øø⌀] ?|^all$/i, '0')));
}

/** What the lines above a block, the names of its sheet and file, and the options say of its curves. */
export class Surroundings {
  private stated: Facts = {};
  /** What stood above the table's first model, and so holds for all of them. */
  private tableWide?: Facts;
  private titles: Label[] = [];
  private titleModel?: Stated;
  private blocks = 0;
  private readonly sheet: Label[];
  private readonly names: Label[];

  constructor(private readonly source: Source) {
    this.sheet = source.place.sheet && !source.isNamedByTag ? [nameLabel(source.place.sheet)] : [];
    this.names = source.names.map(nameLabel);
  }

  /** Takes in the lines above the next block. */
  enter(lines: TableRow[]): Heading {
    const heading = headingOf(lines, this.source.place.sheet, {
      names: [this.model, this.facts.vendor?.cell].flatMap((name) =>
        name === undefined ? [] : String(name),
      ),
      isOpen: this.takesWordsAsModel && !this.facts.model,
    });
    const { facts, aboveModel, titles } = heading;
    const titleModel = facts.model ? undefined : this.asNewModel(heading.titleModel);
    const model = facts.model ?? titleModel;
    if (model && model.cell !== (this.stated.model ?? this.titleModel)?.cell) {
      this.tableWide ??= { ...this.stated, ...aboveModel };
      const { vendor } = this.stated;
      this.stated = definedOnly({ vendor, speed: this.tableWide.speed });
    }
    if (model) this.titleModel = titleModel;
    delete this.stated.efficiency;
    Object.assign(this.stated, facts);
    this.titles = [...titles, ...this.titles.filter(({ role }) => role)].slice(0, 50);
    this.blocks++;
    return heading;
  }

  /** After a line such as `Model: NX 32`, a code of another series may be any remark, and so is a question. */
  private asNewModel(title: Stated | undefined): Stated | undefined {
    if (!title) return undefined;
    if (!looksLikeModel(String(title.cell))) return this.takesWordsAsModel ? title : undefined;
    const { model } = this.stated;
    if (!model || isSameSeries(String(model.cell), String(title.cell))) return title;
    const isAnswered = nameKey(this.source.options.model ?? '') === nameKey(String(model.cell));
    return isAnswered ? undefined : withRival(title, model);
  }

  /** Words with no figure may be any remark. Between blocks they name a pump only if such words named the last. */
  private get takesWordsAsModel(): boolean {
    if (this.stated.model) return false;
    const last = this.titleModel && String(this.titleModel.cell);
    return this.blocks === 0 || (!!last && !looksLikeModel(last));
  }

  /** By a line, an option or a title. */
  get model(): string | undefined {
    const model = this.facts.model ?? this.titleModel;
    return model && String(model.cell);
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
    const options = optionFacts(this.source.options);
    const layers = [
      ...this.names.toReversed().map(nameFacts),
      definedOnly(options),
      this.source.cover,
      ...this.sheet.map(nameFacts),
      this.stated,
    ];
    const facts = layers.reduce((all, layer) => ({ ...all, ...layer }));
    for (const role of OF_A_TEST) {
      if (options[role] && [facts[role], ...(facts[role]?.rivals ?? [])].some(isText))
        facts[role] = options[role];
    }
    return facts;
  }

  /** For a block whose model is not stated: its title, or the name of its sheet, its file or its folder. */
  likelyModel(header: string | undefined): Stated | undefined {
    const { oneOfSeveral } = this.source;
    const title = this.titleModel && String(this.titleModel.cell);
    const candidates = [
      header,
      title,
      this.sheet[0]?.rest,
      ...(oneOfSeveral ? this.names.map(({ rest }) => rest) : []),
    ];
    const cell = candidates.slice(0, 3).find(looksLikeModel) ?? candidates.slice(1).find(couldBeModel);
    if (cell === undefined) return undefined;
    return cell === title ? this.titleModel : { cell };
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
    const labels = [...this.titles.filter(givesUnits), ...this.sheet, ...this.names.slice(0, 1)];
    return unitIn(
      role,
      ...labels.filter(({ roles, rest }) => roles.includes(role) && !/^\d/.test(rest ?? '')),
    );
  }
}
