import type { RecordNode } from '../../../protocol/visual-record.ts';
import type { Driver } from '../../driver.ts';
import { nextFrame, now, sleep } from '../../timers.ts';
import type { PageWatch } from '../page-watch.ts';
import type { Disturbances } from './disturbances.ts';
import { PendingWork } from './pending-work.ts';
import type { Plan } from './plan.ts';
import { decodeImages, watchResources } from './resources.ts';
import { Scene } from './scene.ts';
import type { StillPage } from './still-page.ts';
import { describeMotion, unsettledError } from './unsettled.ts';

export interface Settling {
  driver: Driver;
  watch: PageWatch;
  plan: Plan;
  still: StillPage;
  disturbances: Disturbances;
  /** What shows, for telling a change from a mutation that changes nothing. */
  describe(scene: Scene): RecordNode[];
}

/** A page that always has a timer or a frame callback waiting is at rest once it has shown no change for this long. */
const QUIET_TIME = 200;
const QUIET_ROUNDS = 3;
/** A smooth scroll may skip a frame. */
const FRAMES_AFTER_SCROLL = 3;
const POLL = 8;
/** A passive capture takes what there is after this long. */
const PASSIVE_PATIENCE = 1000;

/** Says whether there was anything to wait for. */
async function awaitResources(
  { driver, watch, plan }: Settling,
  scene: Scene,
  deadline: number,
): Promise<boolean> {
  const pending = watchResources(scene, watch);
  if (pending().length === 0) return false;
  for (let loading = pending(); loading.length > 0; loading = pending()) {
    if (now() > deadline) {
      if (plan.passive) return false;
      throw unsettledError(plan.timeout, loading);
    }
    await sleep(POLL, driver.test.signal);
  }
  return true;
}

/** Holds the page still and waits for its fonts and images. `mayAnswer` says that the page has yet to react to that. */
async function steady(settling: Settling, deadline: number): Promise<{ scene: Scene; mayAnswer: boolean }> {
  const { driver, plan, still, disturbances } = settling;
  driver.test.signal.throwIfAborted();
  const scene = new Scene(driver, plan);
  disturbances.watch(scene);
  const hasStirred = disturbances.unnoticed(() => still.apply(scene));
  const hasWaited = await awaitResources(settling, scene, deadline);
  await decodeImages(scene);
  return { scene, mayAnswer: hasStirred || hasWaited };
}

/**
 * Waits until the page has nothing left to do that shows, in rounds: each gives all that is under way its turn.
 * A page at rest costs one round and no frame. `isBusy` says that it goes on working out of sight.
 * `isWary` is for a page that has changed with nothing known to be under way, as on a message from a socket.
 */
export async function settle(
  settling: Settling,
  isWary: boolean,
): Promise<{ scene: Scene; isBusy: boolean }> {
  const { driver, watch, plan, disturbances } = settling;
  if (plan.passive) return { ...(await steady(settling, now() + PASSIVE_PATIENCE)), isBusy: true };

  const deadline = now() + plan.timeout;
  let [changedAt, quietRounds] = [now(), 0];
  let shown: RecordNode[] | undefined;
  let work: PendingWork | undefined;
  let lateChanges = 0;
  for (;;) {
    await driver.activity.settle(0);
    const { scene, mayAnswer } = await steady(settling, Math.max(deadline, now() + QUIET_TIME));
    const { hasMutated, hasScrolled } = disturbances.take();
    const next = new PendingWork(driver, watch, plan.ignoresRequests);
    if (!isWary && next.isEmpty && !mayAnswer && !hasScrolled && !hasMutated) return { scene, isBusy: false };

    const motion = hasScrolled ? ['the page keeps scrolling'] : [];
    if (hasMutated && (shown || isWary || !next.isEmpty || now() > deadline)) {
      const current = settling.describe(scene);
      motion.push(...(shown ? describeMotion(shown, current) : ['the page keeps changing']));
      shown = current;
    }
    if (mayAnswer && motion.length === 0) motion.push('animations or images keep starting');
    if (motion.length > 0) {
      // What a late response sets off gets a few rounds, however long the response took.
      if (now() > deadline && ++lateChanges > QUIET_ROUNDS) throw unsettledError(plan.timeout, motion);
      [changedAt, quietRounds] = [now(), 0];
    } else if (work) {
      if (shown || !hasMutated) work.markIdle();
      if (++quietRounds >= QUIET_ROUNDS && now() - changedAt >= QUIET_TIME)
        return { scene, isBusy: !next.isEmpty || shown !== undefined };
    }

    work = new PendingWork(driver, watch, plan.ignoresRequests);
    await work.finish(deadline);
    for (
      let frames = hasScrolled ? FRAMES_AFTER_SCROLL : Number(mayAnswer || hasMutated || isWary);
      frames > 0;
      frames--
    )
      await nextFrame();
  }
}
