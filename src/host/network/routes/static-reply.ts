import { lookup } from 'mrmime';
import type { FileEncoding } from '../../../protocol/files.ts';
import { MAX_STUB_SIZE, tooLargeError } from '../../../protocol/limits.ts';
import type { Pacing, StaticReply } from '../../../protocol/network.ts';
import { readFixture } from '../../files/read-fixture.ts';
import { fromWireBody } from '../body.ts';
import { getHeader } from '../headers.ts';
import type { Outcome } from '../layer.ts';

const HTML_TAG =
  /<!doctype html|<(html|head|body|div|span|p|a|b|i|h[1-6]|[ou]l|li|table|form|img|script)\b[^>]*>/i;

export const FORCED_ERROR: Outcome = { error: 'forceNetworkError called' };

interface Content {
  body?: Buffer;
  type?: string;
}

function guessTextType(text: string): string {
  if (/^\s*(\{[^]*\}|\[[^]*\])\s*$/.test(text)) return 'application/json';
  return HTML_TAG.test(text) ? 'text/html' : 'text/plain';
}

async function fixtureContent(
  { path, encoding }: NonNullable<StaticReply['fixture']>,
  fixturesFolder: string | false,
): Promise<Content> {
  const { file, value } = await readFixture(fixturesFolder, path, encoding as FileEncoding | undefined);
  const isData = typeof value !== 'string' && !Buffer.isBuffer(value);
  if (isData) return { body: Buffer.from(JSON.stringify(value ?? '')), type: 'application/json' };
  const body = Buffer.from(value);
  return {
    body,
    type: lookup(file) ?? (typeof value === 'string' ? guessTextType(value) : 'application/octet-stream'),
  };
}

function literalContent({ body }: StaticReply): Content {
  if (body === undefined) return {};
  return {
    body: fromWireBody(body),
    type: typeof body === 'string' && HTML_TAG.test(body) ? 'text/html' : undefined,
  };
}

/** A reply with its fixture read and its content type chosen. */
export interface PreparedReply extends Pacing {
  /** A response has no `body` if the reply names none. */
  outcome: Outcome;
}

export async function prepareReply(
  reply: StaticReply,
  fixturesFolder: string | false,
): Promise<PreparedReply> {
  if (reply.forceNetworkError) return { outcome: FORCED_ERROR, delay: reply.delay };
  const { body, type } = reply.fixture
    ? await fixtureContent(reply.fixture, fixturesFolder)
    : literalContent(reply);
  if (body && body.length > MAX_STUB_SIZE) throw tooLargeError('The body of the reply', MAX_STUB_SIZE);
  const headers = { ...reply.headers };
  if (type && getHeader(headers, 'content-type') === undefined) headers['content-type'] = type;
  const outcome = {
    status: reply.statusCode || 200,
    statusText: reply.statusMessage,
    headers,
    ...(body && { body }),
  };
  return { outcome, delay: reply.delay, throttleKbps: reply.throttleKbps };
}
