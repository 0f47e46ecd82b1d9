import { nameKey } from '@pumpselect/curves';
import { distance } from 'fastest-levenshtein';
import type { Rules } from '../service/rules';
import type { Warning } from '../service/service';

const MOST_NAMED = 10;
const MOST_SLIPS = 2;

interface VendorNames {
  vendors(): Promise<readonly string[]> | readonly string[];
}

/** The vendor whose name holds this one, as `Alder Pumps` holds `Alder`, or is a slip of spelling away. */
function likelyMeant(name: string, vendors: readonly string[]): string | undefined {
  const typed = nameKey(name);
  return (
    vendors.find((vendor) => nameKey(vendor).includes(typed) || typed.includes(nameKey(vendor))) ??
    vendors.find((vendor) => distance(nameKey(vendor), typed) <= Math.min(MOST_SLIPS, typed.length / 3))
  );
}

/** Such as ` (did you mean "Alder Pumps"?)`. Empty where no known name is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  const meant = likelyMeant(name, known);
  return meant ? ` (did you mean "${meant}"?)` : '';
}

/** The names in `vendors` and `excludeVendors` that match no vendor of the catalog, and so do nothing. */
export async function vendorWarnings(rules: Rules, source: VendorNames): Promise<Warning[]> {
  if (!rules.vendors && rules.excludeVendors.length === 0) return [];
  const vendors = await source.vendors();
  const known = new Set(vendors.map(nameKey));
  return (['vendors', 'excludeVendors'] as const).flatMap((field) => {
    const unknown = (rules[field] ?? []).filter((name) => !known.has(nameKey(name)));
    if (unknown.length === 0) return [];
    const named = unknown.slice(0, MOST_NAMED).map((name) => `"${name}"${didYouMean(name, vendors)}`);
    const more = unknown.length - named.length;
    const message =
      `The catalog has no vendor called ${named.join(' or ')}${more > 0 ? `, nor ${more} more of those names` : ''}. ` +
      `Among the vendors to ${field === 'vendors' ? 'choose from, such a name admits' : 'leave out, such a name bars'} nobody: write the vendor's whole name.`;
    return { code: 'unknown-vendor', message };
  });
}
