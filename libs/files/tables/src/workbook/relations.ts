// How the parts of a workbook name one another: the Open Packaging Conventions of ECMA-376.
import { posix } from 'node:path';
import { damaged, unpackEntry, type ZipEntry } from '../archive/zip';
import { readXml, xmlFeed, type XmlHandler } from './xml';

/** The package's own relations name a handful of parts. */
const LONGEST_ROOT_RELATIONS = 1_000_000;
const USUAL_MAIN_PART = /^xl\/workbook\d*\.xml$/i;

export interface Relation {
  id?: string;
  /** The last word of its URI, which the transitional and the strict format share: `worksheet`, `styles`. */
  type: string;
  /** As `partPath` gives it. */
  path: string;
}

/** The names of parts are compared without case, and with escapes such as `%20` undone. */
export function partPath(name: string): string {
  try {
    return decodeURIComponent(name).toLowerCase();
  } catch {
    return name.toLowerCase();
  }
}

/** A target is relative to `folder`, unless it starts with a slash. */
function collecting(relations: Relation[], folder: string): XmlHandler {
  return {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return;
      const path = partPath(posix.resolve('/', folder, target.replaceAll('\\', '/')).slice(1));
      relations.push({ id, type: posix.basename(type), path });
    },
  };
}

/** The part that `_rels/.rels` names as the document, or else one with a workbook's usual name. */
export function mainPartOf(entries: readonly ZipEntry[]): ZipEntry | undefined {
  const relations: Relation[] = [];
  const root = entries.find(({ name }) => partPath(name) === '_rels/.rels');
  if (root) {
    if (root.size > LONGEST_ROOT_RELATIONS) throw damaged(root.file);
    const feed = xmlFeed(root.file, collecting(relations, ''));
    feed(unpackEntry(root));
    feed();
  }
  const path = relations.find(({ type }) => type === 'officeDocument')?.path;
  return (
    entries.find(({ name }) => partPath(name) === path) ??
    entries.find(({ name }) => USUAL_MAIN_PART.test(name))
  );
}

/** `parts` are by `partPath`. */
export async function readRelations(of: ZipEntry, parts: ReadonlyMap<string, ZipEntry>): Promise<Relation[]> {
  const { dir, base } = posix.parse(of.name);
  const relations: Relation[] = [];
  await readXml(parts.get(partPath(posix.join(dir, '_rels', `${base}.rels`))), collecting(relations, dir));
  return relations;
}
