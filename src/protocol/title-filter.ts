/** `--grep`: text that a test's full title must contain, or a `/pattern/flags` that it must match. */
export function titleFilter(grep: string | undefined): (title: string) => boolean {
  if (!grep) return () => true;
  const [, source, flags] = /^\/(.+)\/([imsu]*)$/.exec(grep) ?? [];
  const pattern = source === undefined ? undefined : new RegExp(source, flags);
  return (title) => (pattern ? pattern.test(title) : title.includes(grep));
}
