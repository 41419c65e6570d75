import type * as FakeTimers from '@sinonjs/fake-timers';
import type * as BlobUtil from 'blob-util';
import type Bluebird from 'bluebird';
import type { LoDashStatic } from 'lodash';
import type * as Minimatch from 'minimatch';
import type { SinonStatic } from 'sinon';

// The bundler turns `require` into a call that evaluates the library on first use. Most specs need few of them.
declare const require: <Library>(name: string) => Library;

export const loadLodash = (): LoDashStatic => require('lodash');
export const loadBluebird = (): typeof Bluebird => require('bluebird');
export const loadSinon = (): SinonStatic => require<{ default: SinonStatic }>('sinon').default;
export const loadFakeTimers = (): typeof FakeTimers => require('@sinonjs/fake-timers');
export const loadBlobUtil = (): typeof BlobUtil => require('blob-util');
export const loadMinimatch = (): typeof Minimatch => require('minimatch');
export const loadBuffer = (): typeof import('buffer').Buffer =>
  require<typeof import('buffer')>('buffer').Buffer;
