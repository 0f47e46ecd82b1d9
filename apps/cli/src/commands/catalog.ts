import type { CatalogVersion, DoubtedPumps } from '@pumpselect/catalog';
import { nameOfPump } from '@pumpselect/curves';
import { InputError } from '@pumpselect/input';
import { readDocument } from '@pumpselect/plants';
import { Settings } from '@pumpselect/settings';
import type { Command } from 'commander';
import { withService } from '../connect';
import { asJson, formatFor, type OutputOptions, printable, readInput, say, write } from '../files';
import { list, LIST_FORMATS } from '../listing';
import { addImports } from './catalog-import';
import { SHEET_FORMATS, withOutput } from './options';

function change(path: string, body?: object): Promise<void> {
  return withService(async (client) => {
    const { version, description } = await client.json<CatalogVersion>('POST', `/v1/catalog/${path}`, {
      body,
    });
    say(`Catalog version ${version}: ${description}.`);
  });
}

function describeDoubts({ pumps, total }: DoubtedPumps): string {
  const lines = pumps.flatMap((pump) => [
    `${pump.inDoubt ? 'In doubt' : 'Confirmed'}: ${nameOfPump(pump)}, ${pump.speedRpm} rpm (${pump.pumpId})`,
    ...pump.doubts.map((reason) => `  ${reason}`),
  ]);
  if (total > pumps.length) lines.push(`and ${total - pumps.length} more`);
  return `${printable(lines.join('\n')) || "No pump's curves are in doubt, or would be."}\n`;
}

function addDoubts(catalog: Command): void {
  withOutput(catalog.command('doubts'), LIST_FORMATS)
    .description('list the pumps in doubt, and the confirmed ones whose curves would be')
    .action((options: OutputOptions) =>
      withService(async (client) => {
        const found = await client.json<DoubtedPumps>('GET', '/v1/catalog/doubts');
        return write(
          formatFor(options, LIST_FORMATS) === 'json' ? asJson(found) : describeDoubts(found),
          options.out,
        );
      }),
    );
  catalog
    .command('confirm')
    .description('accept curves that are in doubt, as a new version')
    .option('--pump <id>', 'one pump, by its id')
    .option('--vendor <name>', "all of a vendor's pumps that are in doubt")
    .option('--model <name>', 'with --vendor: only this model')
    .action(({ pump, vendor, model }: { pump?: string; vendor?: string; model?: string }) => {
      if (!pump === !vendor || (model && !vendor)) {
        throw InputError.at('', 'give either --pump, or --vendor with or without --model');
      }
      return change('confirmations', { pumpId: pump, vendor, model });
    });
}

export function addCatalog(program: Command): void {
  const catalog = program.command('catalog').description("check, import and export vendors' curves");
  addImports(catalog);
  addDoubts(catalog);
  withOutput(catalog.command('export'), SHEET_FORMATS)
    .description('write the catalog in the canonical form')
    .option('--vendor <name>', "only this vendor's pumps")
    .action((options: OutputOptions & { vendor?: string }) => {
      const query = { format: formatFor(options, SHEET_FORMATS), vendor: options.vendor };
      return withService(async (client) =>
        write(await client.download('/v1/catalog/export', query), options.out),
      );
    });
  withOutput(catalog.command('gaps'), ['xlsx'])
    .description('write a workbook that asks the vendor for what is missing; import it when it is filled in')
    .option('--vendor <name>', "only this vendor's pumps")
    .action((options: OutputOptions & { vendor?: string }) => {
      formatFor(options, ['xlsx']);
      return withService(async (client) =>
        write(await client.download('/v1/catalog/gaps', { vendor: options.vendor }), options.out),
      );
    });
  withOutput(catalog.command('versions'), LIST_FORMATS)
    .description("list the catalog's versions")
    .action((options: OutputOptions) =>
      withService(async (client) => {
        const versions = await client.all<CatalogVersion>('/v1/catalog/versions');
        return list(
          versions,
          ['version', 'createdAt', 'actor', 'description', 'added', 'changed', 'retired'],
          options,
        );
      }),
    );
  catalog
    .command('undo <version>')
    .description('undo an import, a confirmation or a retirement, as a new version')
    .action((version: string) => change(`versions/${encodeURIComponent(version)}/undo`));
  catalog
    .command('retire')
    .description('take a pump or a vendor out of the catalog')
    .option('--pump <id>', 'one pump, by its id')
    .option('--vendor <name>', "all of a vendor's pumps")
    .action(({ pump, vendor }: { pump?: string; vendor?: string }) => {
      if (!pump === !vendor) throw InputError.at('', 'give either --pump or --vendor');
      return change('retirements', { pumpId: pump, vendor });
    });
  catalog
    .command('remove-demo')
    .description('retire the synthetic demo pumps')
    .action(() => change('retirements', { synthetic: true }));
  catalog
    .command('save-mapping <name> <file>')
    .description('save a mapping, for "catalog import --mapping-name"')
    .action(async (name: string, path: string) => {
      const { limits } = new Settings(process.env);
      const body = readDocument(await readInput(path, limits), limits) as object;
      await withService((client) =>
        client.send('PUT', `/v1/catalog/mappings/${encodeURIComponent(name)}`, { body }),
      );
      say(`Saved the mapping "${name}".`);
    });
}
