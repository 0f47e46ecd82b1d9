import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import { describeSource } from './documents';

for (const [name, document] of Object.entries(describeSource())) {
  writeFileSync(join(PACKAGE_ROOT, name), `${JSON.stringify(document, null, 2)}\n`);
}
