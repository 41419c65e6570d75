// Cypress's API as Leyland offers it, for a project without the `cypress` package.
// The libraries' types are copies: as dependencies they would be included in every program, and clash with Jest's.
/// <reference path="../../dist/types/mocha/index.d.ts" />
/// <reference path="../../dist/types/chai/index.d.ts" />
/// <reference path="../../dist/types/jquery/index.d.ts" />
/// <reference path="../../dist/types/sinon-chai/index.d.ts" />
/// <reference path="./actions.d.ts" />
/// <reference path="./assertions.d.ts" />
/// <reference path="./chains.d.ts" />
/// <reference path="./config.d.ts" />
/// <reference path="./cypress-object.d.ts" />
/// <reference path="./doubles.d.ts" />
/// <reference path="./events.d.ts" />
/// <reference path="./files.d.ts" />
/// <reference path="./modules.d.ts" />
/// <reference path="./network.d.ts" />
/// <reference path="./pages.d.ts" />
/// <reference path="./plugins.d.ts" />
/// <reference path="./queries.d.ts" />
/// <reference path="./storage.d.ts" />

declare const cy: Cypress.cy;
declare const Cypress: Cypress.Cypress;
declare const expect: Chai.ExpectStatic;
declare const assert: Chai.AssertStatic;

declare namespace Mocha {
  interface TestFunction {
    (title: string, config: Cypress.TestConfigOverrides, fn?: Func | AsyncFunc): Test;
  }
  interface ExclusiveTestFunction {
    (title: string, config: Cypress.TestConfigOverrides, fn?: Func | AsyncFunc): Test;
  }
  interface PendingTestFunction {
    (title: string, config: Cypress.TestConfigOverrides, fn?: Func | AsyncFunc): Test;
  }
  interface SuiteFunction {
    (title: string, config: Cypress.SuiteConfigOverrides, fn: (this: Suite) => void): Suite;
  }
  interface ExclusiveSuiteFunction {
    (title: string, config: Cypress.SuiteConfigOverrides, fn: (this: Suite) => void): Suite;
  }
  interface PendingSuiteFunction {
    (title: string, config: Cypress.SuiteConfigOverrides, fn: (this: Suite) => void): Suite | void;
  }
}
