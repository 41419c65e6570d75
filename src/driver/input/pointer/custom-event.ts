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

function construct(Constructor: typeof Event, view: View, type: string, properties: EventProperties): Event {
  try {
    return new Constructor(
      type,
      ('view' in Constructor.prototype ? { ...properties, view } : properties) as EventInit,
    );
  } catch {
    // Cypress sends a plain event when the constructor refuses a value. Drag plugins rely on it, with NaN coordinates.
    return new view.Event(type, properties);
  }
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
  const event = construct(Constructor, view, type, properties);
  // Read-only properties refuse the assignment, and keep what the constructor gave them.
  for (const [name, value] of Object.entries(properties)) Reflect.set(event, name, value);
  return event;
}
