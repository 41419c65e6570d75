import { expect, test } from 'vitest';
import { readCapture } from '../../../src/host/compare/capture-folder.ts';
import { createProject } from '../../cli/run-leyland.ts';

const VERSION_1 = `{
  "format": "leyland-capture",
  "version": 1,
  "baseUrl": null,
  "tests": [
    {
      "spec": "src/card.cy.jsx",
      "titlePath": ["Card", "saves"],
      "state": "passed",
      "steps": [{ "command": "get(\\"button\\")", "text": "Save", "image": "c30460e9d5f248cc271048d0094f3751.png" }]
    }
  ]
}`;

test('a capture of version 1 is read', () => {
  expect(readCapture(createProject({ 'capture.json': VERSION_1 }))).toEqual(JSON.parse(VERSION_1));
});

test('a capture cannot name a file outside its images', () => {
  const folder = createProject({ 'capture.json': VERSION_1.replace('c30460e9', '../../c30460e9') });
  expect(() => readCapture(folder)).toThrow('its capture.json is damaged at tests.0.steps.0.image');
});
