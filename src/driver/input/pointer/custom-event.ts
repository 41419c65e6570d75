import { usageError } from '../../errors/command-error.ts';
import { toPagePoint, type Point } from '../actionability/coordinates.ts';
import type { View } from './view.ts';

export type EventProperties = Record<string, unknown>;

export function coordinateProperties(point: Point, view: View): EventProperties {
  const page = toPagePoint(point, view);
  return {
    clientX: point.x,
    clientY: point.y,
    screenX: point.x,
    screenY: point.y,
    pageX: page.x,
    pageY: page.y,
  };
}

/** Builds an event that carries every given property, even those that its constructor does not know. */
export function createCustomEvent(
  view: View,
  type: string,
  { eventConstructor = 'Event', ...properties }: EventProperties,
): Event {
  const Constructor = Reflect.get(view, String(eventConstructor)) as typeof Event | undefined;
  if (Constructor !== view.Event && !(Constructor?.prototype instanceof view.Event)) {
    throw usageError(
      "`cy.trigger()` `eventConstructor` option must be a valid event (e.g. 'MouseEvent', 'KeyboardEvent'). " +
        `You passed: \`${String(eventConstructor)}\``,
    );
  }
  const hasView = 'view' in Constructor.prototype;
  const event = new Constructor(type, (hasView ? { ...properties, view } : properties) as EventInit);
  // Read-only properties refuse the assignment, and keep what the constructor gave them.
  for (const [name, value] of Object.entries(properties)) Reflect.set(event, name, value);
  return event;
}
