import { closest, distance } from 'fastest-levenshtein';

/** The known name that `name` is most likely a misspelling of. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const simplify = (text: string): string => text.toLowerCase().replaceAll(/[-_]/g, '');
  const simplified = known.map(simplify);
  const nearest = closest(simplify(name), simplified);
  const tolerance = name.length > 7 ? 2 : 1;
  return distance(simplify(name), nearest) <= tolerance ? known[simplified.indexOf(nearest)] : undefined;
}
