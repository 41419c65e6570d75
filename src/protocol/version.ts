const partsOf = (version: string): number[] => version.split('.').map((part) => Number.parseInt(part, 10));

/** Compares dotted versions; parts that `minimum` leaves out do not count. */
export function isAtLeast(version: string, minimum: string): boolean {
  const parts = partsOf(version);
  const differences = partsOf(minimum).map((part, index) => (parts[index] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
