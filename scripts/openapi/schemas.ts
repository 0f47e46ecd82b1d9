import {
  type CompletedConfig,
  Context,
  createFormatter,
  createParser,
  DEFAULT_CONFIG,
  type Definition,
  DefinitionType,
  type NodeParser,
  type TypeFormatter,
} from 'ts-json-schema-generator';
import type ts from 'typescript';
import { DescribedTypes } from './described-types';
import { declarationOf } from './source';

export type Schema = Definition;

/** `Page<Batch>` is `PageOfBatch`. */
function plainName(name: string): string {
  return decodeURIComponent(name).replaceAll('<', 'Of').replace(/\W/g, '');
}

/** JSON Schemas of TypeScript's types, with their doc comments. Named types are collected, and referred to. */
export class Schemas {
  private readonly named = new Map<string, { id: string; schema: Schema }>();
  private parser!: NodeParser;
  private readonly formatter: TypeFormatter;

  /** `closed`: an object may have no further fields. */
  constructor(
    program: ts.Program,
    private readonly prefix: string,
    closed: boolean,
  ) {
    const config: CompletedConfig = { ...DEFAULT_CONFIG, additionalProperties: !closed };
    // The inner parser refers to a named type at the top too, where the outer one would write it out.
    createParser(program, config, (inner) => {
      this.parser = inner as unknown as NodeParser;
      inner.addNodeParser(
        new DescribedTypes(
          (name) => this.parser.createType(declarationOf(program, name), new Context()),
          !closed,
        ),
      );
    });
    this.formatter = createFormatter(config);
  }

  get all(): Record<string, Schema> {
    const entries = [...this.named].sort(([a], [b]) => a.localeCompare(b, 'en'));
    return Object.fromEntries(entries.map(([name, { schema }]) => [name, schema]));
  }

  of(node: ts.Node): Schema {
    const type = this.parser.createType(node, new Context());
    for (const child of this.formatter.getChildren(type)) {
      if (!(child instanceof DefinitionType)) continue;
      const [name, id] = [plainName(child.getName()), child.getId().replace(/def-/g, '')];
      if ((this.named.get(name)?.id ?? id) !== id) throw new Error(`Two public types are named ${name}.`);
      this.named.set(name, { id, schema: this.referring(this.formatter.getDefinition(child.getType())) });
    }
    return this.referring(this.formatter.getDefinition(type));
  }

  private referring(schema: Schema): Schema {
    return JSON.parse(JSON.stringify(schema), (key, value: unknown) => {
      if (key === '$ref') return this.prefix + plainName(String(value).replace('#/definitions/', ''));
      // A tuple's `items` is `prefixItems` in OpenAPI 3.1; a list of either type is true in both dialects.
      return key === 'items' && Array.isArray(value) ? { anyOf: value } : value;
    }) as Schema;
  }
}
