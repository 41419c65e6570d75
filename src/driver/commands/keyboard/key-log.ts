import type { Key } from '../../input/keyboard/keys.ts';

interface KeyRow {
  Typed: string;
  'Target Element': Element;
  'Events Fired': string[];
  'Prevented Default': boolean;
}

/** Gathers the table of keys and events that the console shows for a `cy.type()`. */
export class KeyLog {
  readonly rows: KeyRow[] = [];
  private lastKey: Key | undefined;

  add(event: Event, key: Key, target: Element): void {
    let row = this.rows.at(-1);
    if (!row || event.type === 'keydown' || (event.type === 'keyup' && key !== this.lastKey)) {
      row = { Typed: key.key, 'Target Element': target, 'Events Fired': [], 'Prevented Default': false };
      this.rows.push(row);
      this.lastKey = key;
    }
    row['Events Fired'].push(event.type);
    row['Prevented Default'] ||= event.defaultPrevented;
  }
}
