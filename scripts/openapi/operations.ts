import ts from 'typescript';
import type { Schema, Schemas } from './schemas';
import { commentOf, declarationOf, decoratorsOf, ownStatements, tagOf } from './source';

const METHODS = ['Get', 'Post', 'Put', 'Patch', 'Delete'];
const MEDIA_TYPES: Record<string, string> = {
  csv: 'text/csv',
  events: 'text/event-stream',
  file: 'application/octet-stream',
  inp: 'text/plain',
  ndjson: 'application/x-ndjson',
  pdf: 'application/pdf',
  png: 'image/png',
  text: 'text/plain',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const CALLERS: Record<string, string> = {
  nobody: 'Needs no key.',
  viewer: 'Any key.',
  requester: 'A requester or an admin.',
  admin: 'An admin.',
  scraper: 'An admin, or PUMPSELECT_METRICS_TOKEN.',
};
const BINARY: Schema = { type: 'string', format: 'binary' };
const ONE_FILE: Schema = { type: 'object', properties: { file: BINARY }, required: ['file'] };

function header(name: string, description: string): object {
  return { name, in: 'header', description, schema: { type: 'string' } };
}

const IDEMPOTENCY = header('Idempotency-Key', 'Sent again with the same body, it makes nothing new.');
const PREFER = header('Prefer', '`wait=SECONDS`, up to 120, answers as soon as the work has ended.');

const PRECONDITIONS = [
  header('If-Match', 'The `ETag` that was read. If it has been changed or deleted since, the answer is 412.'),
  header('If-None-Match', 'With `*`, the answer is 412 if it exists already.'),
];

/** Describes routes from their controllers' decorators, types and doc comments. */
export class Operations {
  constructor(
    private readonly program: ts.Program,
    private readonly schemas: Schemas,
  ) {}

  paths(): Record<string, Record<string, object>> {
    const paths: Record<string, Record<string, object>> = {};
    for (const controller of ownStatements(this.program).filter(ts.isClassDeclaration)) {
      const outer = decoratorsOf(controller);
      for (const route of outer.has('Controller') ? controller.members.filter(ts.isMethodDeclaration) : []) {
        const own = decoratorsOf(route);
        const method = METHODS.find((name) => own.has(name));
        if (!method) continue;
        const path = `/${[outer.get('Controller'), own.get(method)].filter(Boolean).join('/')}`.replace(
          /:(\w+)/g,
          '{$1}',
        );
        const tag = controller.name!.text.replace('Controller', '');
        const need = own.get('Needs') ?? outer.get('Needs') ?? 'admin';
        (paths[path] ??= {})[method.toLowerCase()] = this.operation(route, tag, need);
      }
    }
    return paths;
  }

  private operation(route: ts.MethodDeclaration, tag: string, need: string): object {
    const [summary, ...rest] = commentOf(route).split(/(?<=\.) /);
    const submits = route.parameters.some((parameter) => decoratorsOf(parameter).has('CurrentSubmission'));
    const queues = submits && decoratorsOf(route).get('HttpCode') !== '201';
    const waits = queues || route.body!.getText().includes('awaited(');
    return {
      operationId: `${tag}.${route.name.getText()}`,
      tags: [tag.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)],
      summary: summary?.replace(/\.$/, ''),
      description: [...rest, CALLERS[need]].join(' '),
      ...(need === 'nobody' && { security: [] }),
      parameters: [
        ...route.parameters.flatMap((each) => this.parameters(each)),
        ...(submits ? [IDEMPOTENCY] : []),
        ...(waits ? [PREFER] : []),
      ],
      requestBody: this.body(route),
      responses: { ...this.answers(route, queues), default: { $ref: '#/components/responses/Problem' } },
    };
  }

  private parameters(parameter: ts.ParameterDeclaration): object[] {
    const [decorator, argument] = [...decoratorsOf(parameter)][0] ?? [];
    const inPath = (name: string, schema: Schema): object[] => [{ name, in: 'path', required: true, schema }];
    if (decorator === 'Id') return inPath(argument ?? 'id', { type: 'string', format: 'uuid' });
    if (decorator === 'WholeNumber') return inPath(argument!, { type: 'integer' });
    if (decorator === 'Name') return inPath('name', { type: 'string' });
    if (decorator === 'Conditions') return PRECONDITIONS;
    if (decorator !== 'Query') return [];
    const fields = this.program.getTypeChecker().getTypeAtLocation(parameter.type!).getProperties();
    return fields.map(({ name, valueDeclaration }) => {
      const field = valueDeclaration as ts.PropertyDeclaration;
      return {
        name,
        in: 'query',
        description: commentOf(field) || undefined,
        schema: this.schemas.of(field.type!),
      };
    });
  }

  private body(route: ts.MethodDeclaration): object | undefined {
    const taken = (name: string): ts.ParameterDeclaration | undefined =>
      route.parameters.find((parameter) => decoratorsOf(parameter).has(name));
    const named = tagOf(route, 'body');
    const node = named ? declarationOf(this.program, named) : taken('Fields')?.type;
    if (!node) return undefined;
    const schema = this.schemas.of(node);
    if (taken('Form')) return { required: true, content: { 'multipart/form-data': { schema } } };
    if (taken('FormOrFields'))
      return {
        required: true,
        content: { 'multipart/form-data': { schema }, 'application/json': { schema } },
      };
    const file = taken('Upload') ?? taken('PlantFile');
    const content = {
      'application/json': { schema },
      ...(file && { 'multipart/form-data': { schema: ONE_FILE } }),
    };
    return { required: true, content };
  }

  private answers(route: ts.MethodDeclaration, queues: boolean): Record<string, object> {
    const produces = tagOf(route, 'produces')?.split(' ');
    if (produces) {
      const content = Object.fromEntries(produces.map((name) => [MEDIA_TYPES[name]!, { schema: BINARY }]));
      return { 200: { description: 'The content.', content } };
    }
    const status = decoratorsOf(route).get('HttpCode') ?? '200';
    if (status === '204') return { 204: { description: 'Done.' } };
    const content = { 'application/json': { schema: this.schemas.of(this.answerType(route)) } };
    const queued = { description: 'Accepted. `Location` says where to follow it.', content };
    return { [status]: { description: 'Done.', content }, ...(queues && { 202: queued }) };
  }

  /** A route that writes its JSON itself names the type in a `@json` tag. */
  private answerType(route: ts.MethodDeclaration): ts.Node {
    const named = tagOf(route, 'json');
    if (named) return declarationOf(this.program, named);
    const returned = route.type as ts.TypeReferenceNode;
    return returned.typeName.getText() === 'Promise' ? returned.typeArguments![0]! : returned;
  }
}
