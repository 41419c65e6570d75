/** A Vite plugin that gives the component specs a real back end. */
export function testApi() {
  return { name: 'test-api' };
}
