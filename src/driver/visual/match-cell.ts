import type {
  CapturedImage,
  ImageSnapshotRequest,
  ImageSnapshotVerdict,
  SnapshotRequest,
} from '../../protocol/visual.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import type { ScreenshotDetails } from '../../protocol/screenshots.ts';
import type { Plan } from './capture/plan.ts';
import { Stage } from './capture/stage.ts';
import type { SnapshotOptions } from './options.ts';
import type { Toolkit } from './toolkit.ts';

/** One snapshot: a call of the command, or one viewport and colour scheme of it. */
export interface Cell {
  request: SnapshotRequest;
  options: SnapshotOptions;
  element?: () => Element;
}

function imageRequestOf({ request, options }: Cell): ImageSnapshotRequest {
  const pick = <Name extends keyof SnapshotOptions>(...names: Name[]): Pick<SnapshotOptions, Name> =>
    Object.fromEntries(names.map((name) => [name, options[name]])) as Pick<SnapshotOptions, Name>;
  return {
    ...request,
    update: request.update && !options.dryRun,
    updatePassed: options.updatePassedSnapshot,
    comparison: pick(
      'mode',
      'layoutTolerance',
      'failureThreshold',
      'failureThresholdType',
      'comparisonMethod',
      'customDiffConfig',
      'blur',
      'allowSizeMismatch',
    ),
    output: pick(
      'customDiffDir',
      'diffFilenameExtension',
      'diffDirection',
      'onlyDiff',
      'storeReceivedOnFailure',
      'customReceivedDir',
      'customReceivedPostfix',
    ),
  };
}

function planOf({ config }: Driver, { options, element }: Cell): Plan {
  return {
    element,
    isFullPage: !element && options.capture === 'fullPage',
    clip: options.clip,
    padding: options.padding,
    masks: [options.mask ?? []].flat(),
    blackout: options.blackout,
    hover: options.hover,
    keepsAnimations: !options.disableTimersAndAnimations,
    ignoresRequests: options.waitForRequests === false,
    timeout: options.timeout ?? config.get('defaultCommandTimeout'),
  };
}

async function captureShown(stage: Stage): Promise<CapturedImage> {
  const image = await stage.capture();
  if (image.tiles.length > 0) return image;
  const { width, height } = image.size;
  const reason = width * height === 0 ? `is ${width} by ${height} pixels` : 'lies outside the page';
  throw usageError(`\`cy.matchImageSnapshot()\` has nothing to capture: its area ${reason}.`);
}

/** A match costs one screenshot. Whatever may be reported or written is captured until it is the same twice. */
async function decide(
  driver: Driver,
  toolkit: Toolkit,
  cell: Cell,
): Promise<ImageSnapshotVerdict | undefined> {
  const { host } = driver;
  const { options, element } = cell;
  const plan = planOf(driver, cell);
  const request = imageRequestOf(cell);

  async function confirm(stage: Stage): Promise<ImageSnapshotVerdict | undefined> {
    const hasFrozen = await stage.freezeImages();
    if (hasFrozen) await host.holdImage(await captureShown(stage), false);
    await stage.untilSteady(async () => host.holdImage(await captureShown(stage), true));
    stage.thawImages();
    if (options.dryRun) return (await host.tryImageSnapshot(request, stage.record())).verdict;
    return host.matchImageSnapshot(request, stage.record());
  }

  let mayBeThePlugins = false;
  const verdict = await Stage.use(driver, toolkit, plan, async (stage) => {
    await host.holdImage(await captureShown(stage), false);
    request.surround = stage.surround();
    const needsRecord = request.update || options.mode === 'layout';
    const tried = await host.tryImageSnapshot(request, needsRecord ? stage.record() : undefined);
    mayBeThePlugins = !tried.verdict && tried.lacksRecord && plan.masks!.length === 0;
    return tried.verdict ?? (mayBeThePlugins ? undefined : confirm(stage));
  });
  if (!mayBeThePlugins) return verdict;

  // The plugin's baselines have scrollbars and fractions of a pixel as they fell.
  const settings = { ...options, capture: element ? ('viewport' as const) : options.capture };
  await host.holdImage(await toolkit.capturePlainly(driver, { settings, element: element?.() }), false);
  const plain = await host.tryImageSnapshot(request);
  return (
    plain.verdict ??
    Stage.use(driver, toolkit, plan, async (stage) => {
      await host.holdImage(await captureShown(stage), false);
      return confirm(stage);
    })
  );
}

/** Undefined only for a dry run that did not match. */
export async function matchCell(
  driver: Driver,
  toolkit: Toolkit,
  cell: Cell,
): Promise<ImageSnapshotVerdict | undefined> {
  const { onBeforeScreenshot, onAfterScreenshot, blackout, scale } = cell.options;
  const { context, attempt } = driver.test;
  const $el = toolkit.wrap(cell.element?.() ?? driver.frames.appDocument.documentElement);
  onBeforeScreenshot?.call(context, $el);
  let verdict: ImageSnapshotVerdict | undefined;
  try {
    return (verdict = await decide(driver, toolkit, cell));
  } finally {
    const details = {
      name: cell.request.name,
      path: verdict?.diffOutputPath,
      blackout,
      scaled: scale,
      testAttemptIndex: attempt,
    };
    onAfterScreenshot?.call(context, $el, details as ScreenshotDetails);
  }
}
