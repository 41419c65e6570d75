import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { checkBaseUrl } from '../../src/host/pages/check-base-url.ts';

it('refuses a baseUrl without a server, and waits for one that is starting', async () => {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const baseUrl = `http://localhost:${port}`;
  await once(server.close(), 'close');

  await expect(checkBaseUrl(baseUrl, null, 0)).rejects.toThrow(
    `No server is running at the \`baseUrl\` ${baseUrl}`,
  );

  setTimeout(() => server.listen(port, '127.0.0.1'), 50);
  await expect(checkBaseUrl(baseUrl, null)).resolves.toBeUndefined();
});
