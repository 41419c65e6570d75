import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '../drive-browser.ts';
import { copyOf, eventually, fileUrlOf, testLink } from '../report/report-tools.ts';
import { type Files, runLeyland } from '../run-leyland.ts';

const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

const PROJECT: Files = {
  'cypress.config.js': `module.exports = {
    video: true,
    videoCompression: 30,
    videosFolder: 'my films',
    e2e: {
      supportFile: false,
      setupNodeEvents(on) {
        on('after:spec', (spec, { video }) => {
          const fs = require('node:fs');
          fs.writeFileSync(spec.fileName + '.json', JSON.stringify({ video, exists: !!video && fs.existsSync(video) }));
        });
      },
    },
  };`,
  'red.html': '<body style="background: red">',
  'cypress/e2e/first.cy.js': `it('passes', () => {});`,
  'cypress/e2e/shop/red.cy.js': `it('shows red', () => { cy.visit('red.html'); cy.screenshot(); cy.wait(300); });`,
};

test.skipIf(!hasFfmpeg)(
  'records a video of each spec before after:spec, and the report plays it',
  async () => {
    const { root, exitCode, output } = await runLeyland(PROJECT, ['run', '--workers', '1']);
    const video = join(root, 'my films/shop/red.cy.js.mp4');

    expect(exitCode, output).toBe(0);
    expect(JSON.parse(readFileSync(join(root, 'red.json'), 'utf8')), output).toEqual({ video, exists: true });
    expect(existsSync(join(root, 'my films/first.cy.js.mp4')), output).toBe(true);
    const onePixel = ['-vf', 'crop=2:2:100:100,scale=1:1', '-f', 'rawvideo', '-pix_fmt', 'rgb24', '-'];
    const pixels = execFileSync('ffmpeg', ['-loglevel', 'error', '-i', video, ...onePixel]);
    expect(pixels.some((red, index) => index % 3 === 0 && red > 200 && pixels[index + 1]! < 50)).toBe(true);

    const page = await openPage();
    await page.goto(fileUrlOf(copyOf(join(root, '.leyland/report'))));
    await testLink(page, 'shows red').click();
    await page.getByRole('tab', { name: 'Video' }).click();
    const player = page.getByLabel('Video of the spec');
    await eventually(() => player.evaluate((shown: HTMLVideoElement) => shown.videoWidth)).toBe(1280);
  },
);

test('says once that ffmpeg is missing, and runs the tests all the same', async () => {
  const env = { FFMPEG_PATH: join(import.meta.dirname, 'no-ffmpeg') };
  const { root, exitCode, output } = await runLeyland(PROJECT, ['run', '--workers', '1'], { env });

  expect(exitCode).toBe(0);
  expect(
    output.match(/ffmpeg was not found at .*no video is recorded.*apt-get install ffmpeg/g),
  ).toHaveLength(1);
  expect(JSON.parse(readFileSync(join(root, 'red.json'), 'utf8'))).toEqual({ video: null, exists: false });
});
