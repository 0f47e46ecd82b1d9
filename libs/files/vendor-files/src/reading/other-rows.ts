import { type Cell, isBlank, type TableRow } from '@pumpselect/tables';
import { isColumn, type Plan, withRole } from '../layouts/layout';
import type { ColumnRole } from '../vocabulary/column-role';
import { isFigure } from '../vocabulary/figures';
import { labelOf, unitIn } from '../vocabulary/label';
import { isSameSeries } from '../vocabulary/names';
import { CURVE_ROLES, isCurveRole } from '../vocabulary/roles';
import { spellingKey } from '../vocabulary/spelling';
import { isUnitKey } from '../vocabulary/units';
import { namesAnotherFigure } from '../vocabulary/unrelated';

/** Tells the rows of a selection table or a price list that are about something else, such as `Noise dB(A)`. */
export class OtherRows {
  private readonly isSelectionTable: boolean;
  /** The first model, or the first code where most are codes. */
  private readonly usualModel: string;

  constructor(
    private readonly plan: Plan,
    sample: TableRow[],
  ) {
    const [first] = plan.series;
    this.isSelectionTable = !!first && !isColumn(first.flow) && !first.polynomial;
    const names = sample.flatMap(({ cells }) => this.textOf('model', cells) ?? []);
    const codes = names.filter(isCode);
    this.usualModel = (codes.length * 2 > names.length ? codes[0] : names[0]) ?? '';
  }

  /** Its label stands where a model or a diameter does, and is neither. */
  namesNoPump(cells: Cell[]): boolean {
    if (!this.isSelectionTable) return false;
    const [model, impeller, quantity] = (['model', 'impeller', 'quantity'] as const).map((role) =>
      this.textOf(role, cells),
    );
    if (model === undefined) return impeller !== undefined && !/\d|^all$/i.test(impeller);
    const firstValue = this.plan.series[0]!.value.index;
    const hasData = cells.slice(0, firstValue).some(isFigure) || /\d/.test(impeller ?? '');
    if (hasData || (quantity !== undefined && namesACurve(quantity))) return false;
    if (isCode(model)) return false;
    if (namesAnotherFigure(model)) return true;
    return !isSameSeries(model, this.usualModel) && (isCode(this.usualModel) || /[([]/.test(model));
  }

  /** The label of `Weight | 225` under a list of models such as `NX 32`. It may yet be a pump's name. */
  strayName(cells: Cell[], modelWithCurves = ''): string | undefined {
    if (this.plan.series.length > 0) return undefined;
    const model = this.textOf('model', cells);
    const [first, ...others] = cells.filter((cell) => !isBlank(cell));
    const values = others.filter((cell) => !isUnitKey(spellingKey(String(cell))));
    if (model === undefined || model !== first || values.length > 1) return undefined;
    const usual = isCode(this.usualModel) ? this.usualModel : modelWithCurves;
    const isStray = isCode(usual) && !isCode(model.split(':')[0]!) && !isSameSeries(model, usual);
    return isStray ? model : undefined;
  }

  /** Its label stands where a quantity does, and is none that is read. */
  namesNoCurve(cells: Cell[]): boolean {
    const quantity = this.isSelectionTable ? this.textOf('quantity', cells) : undefined;
    return quantity !== undefined && !namesACurve(quantity);
  }

  private textOf(role: ColumnRole, cells: Cell[]): string | undefined {
    const cell = cells[withRole(this.plan.columns, role)[0]?.index ?? -1];
    return isBlank(cell) || /^["”〃]$/.test(String(cell)) ? undefined : String(cell);
  }
}

function namesACurve(text: string): boolean {
  const label = labelOf(text);
  return isCurveRole(label.role) || (!label.rest && CURVE_ROLES.some((role) => unitIn(role, label)));
}

/** `NX 32`; but not `Noise at 1 m` or `Current (400 V)`. */
function isCode(name: string): boolean {
  return /\d/.test(name.replace(/[([].*|\d+ (?:m|V|Hz)$/s, ''));
}
