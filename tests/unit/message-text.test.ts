import { expect, test } from 'vitest';
import { messageText } from '../../src/host/browser/chromium/message-text.ts';

// It holds the marks between which the text is cut.
const postData = '"hasPostData":"initialPriority":'.repeat(100_000);
const postDataEntries = [{ bytes: btoa(postData) }];
const request = { url: '/upload', postData, hasPostData: true, postDataEntries, initialPriority: 'High' };
const parse = (method: string, limit?: number) =>
  JSON.parse(messageText(Buffer.from(JSON.stringify({ method, params: { request } })), limit)).params.request;

test('a large paused request keeps one copy of its body', () => {
  expect(parse('Fetch.requestPaused')).toEqual({ ...request, postData: undefined });
});

test('a body over the limit leaves a mark in its place', () => {
  expect(parse('Fetch.requestPaused', 1000)).toEqual({
    url: '/upload',
    hasPostData: true,
    isPostDataTooLarge: true,
    initialPriority: 'High',
  });
});

test('any other message stays whole', () => {
  expect(parse('Network.requestWillBeSent')).toEqual(request);
});
