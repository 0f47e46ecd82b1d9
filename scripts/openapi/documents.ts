import { PACKAGE } from '@pumpselect/settings';
import { Operations } from './operations';
import { Schemas } from './schemas';
import { declarationOf, programOfSource } from './source';

const DESCRIPTION =
  'Shortlists pumps that will not cavitate, ranked by efficiency. Numbers are metric, and each name carries its ' +
  'unit. Clients must allow for new fields, checks, warning codes and enum values. Any request may carry `X-Team`, ' +
  'with which an admin acts within another team, and `X-Key-Id`, which has it refused if another key is signed in.';

/** The files that describe the API and the plant specification, by name, as the source gives them. */
export function describeSource(): Record<string, object> {
  const program = programOfSource();
  const schemas = new Schemas(program, '#/components/schemas/', false);
  const paths = new Operations(program, schemas).paths();
  const problem = {
    'application/problem+json': { schema: schemas.of(declarationOf(program, 'ProblemDocument')) },
  };
  const plant = new Schemas(program, '#/definitions/', true);
  const root = plant.of(declarationOf(program, 'PlantSpec'));
  return {
    'openapi.json': {
      openapi: '3.1.0',
      info: { title: 'pumpselect', version: PACKAGE.version, description: DESCRIPTION },
      security: [{ key: [] }],
      paths,
      components: {
        securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
        responses: {
          Problem: { description: 'What went wrong, as RFC 9457 describes it.', content: problem },
        },
        schemas: schemas.all,
      },
    },
    'plant.schema.json': {
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'A plant, for pumpselect',
      allOf: [root],
      definitions: plant.all,
    },
  };
}
