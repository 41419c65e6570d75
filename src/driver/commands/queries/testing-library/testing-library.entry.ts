import { configure, getRoles, queries } from '@testing-library/dom';
import { roleElements, roles } from 'aria-query';
import type { Provide } from '../../../load-bundle.ts';

const library = { configure, getRoles, queries, roleElements, roles };

export type TestingLibrary = typeof library;

declare const provide: Provide<TestingLibrary>;
provide(library);
