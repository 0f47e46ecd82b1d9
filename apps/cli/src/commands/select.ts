import { InputError } from '@pumpselect/input';
import { type Command, Option } from 'commander';
import {
  type CatalogOptions,
  SELECT_FORMATS,
  type SelectOptions,
  STANDARDISE_FORMATS,
  type StandardiseOptions,
} from '../selection/select-options';
import { repeated, withListOptions, withOutput } from './options';

function withInputs(command: Command): Command {
  return withListOptions(command)
    .option('--catalog <file>', 'use these curve files alone, with no service; may be repeated', repeated)
    .option('--confirm', 'with --catalog: accept curves that are in doubt')
    .option('--vendor <name>', 'with --catalog: the vendor, where a file does not say')
    .option('--speed <rpm>', 'with --catalog: the speed of the curves, where a file does not say')
    .option('--pages <list>', 'with --catalog: the pages of a PDF to read, such as 3-5,9')
    .hook('preAction', (self) => {
      const { catalog, confirm, ...others } = self.opts<CatalogOptions>();
      for (const option of ['vendor', 'speed', 'pages'] as const)
        if (others[option] !== undefined && !catalog)
          throw InputError.at(`--${option}`, 'needs --catalog, whose files it describes');
      if (confirm && !catalog)
        throw InputError.at('--confirm', 'needs --catalog; in a service, use "catalog confirm"');
    });
}

export function addSelect(program: Command): void {
  withInputs(withOutput(program.command('select <plant>'), [...SELECT_FORMATS]))
    .description('print the shortlists of a plant file or a pump list')
    .option('--tag <tag>', 'only this service')
    .option(
      '--pump <model>',
      'with pdf, the data sheet of this pump; with inp, its EPANET file; "best" is the first, and "existing" the one installed',
    )
    .addOption(new Option('--units <units>', 'of a PDF or a workbook').choices(['si', 'us']))
    .action(async (path: string, options: SelectOptions) =>
      (await import('../selection/select.js')).select(path, options),
    );
  withInputs(withOutput(program.command('standardise <plant>'), STANDARDISE_FORMATS))
    .description('cover all the services of a plant file or a pump list with few pump models')
    .addOption(
      new Option('--objective <objective>', 'default: fewest-models').choices([
        'fewest-models',
        'lowest-cost',
      ]),
    )
    .option('--max-efficiency-loss-pct <points>', 'what a service may give up against its best pump', Number)
    .option('--model-cost <amount>', 'for lowest-cost: the cost of each model after the first', Number)
    .option('--max-vendors <count>', 'the most vendors to buy from', Number)
    .option('--time-limit-s <seconds>', 'for the solver', Number)
    .addOption(
      new Option('--units <units>', 'of the purchase list, a PDF or a workbook').choices(['si', 'us']),
    )
    .action(async (path: string, options: StandardiseOptions) =>
      (await import('../selection/standardise.js')).standardiseFile(path, options),
    );
}
