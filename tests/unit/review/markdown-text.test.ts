import { expect, test } from 'vitest';
import { markdownText } from '../../../src/host/review/markdown-text.ts';

test.each([
  ['saves a draft (twice), then 100% of it', 'saves a draft (twice), then 100% of it'],
  ['<img src=x onerror=alert(1)> &amp;', '&lt;img src=x onerror=alert(1)&gt; &amp;amp;'],
  ['![a](b) **c** _d_ `e` ~f~ $g$', '!\\[a\\](b) \\*\\*c\\*\\* \\_d\\_ \\`e\\` \\~f\\~ \\$g\\$'],
  ['a | b \\| c\n\n# d', 'a \\| b \\\\\\| c # d'],
  ['https://example.test www.example.test', 'https\\://example.test www\\.example.test'],
  ['@team #12', '@&#8203;team #&#8203;12'],
])('%j stays text', (text, markdown) => {
  expect(markdownText(text)).toBe(markdown);
});
