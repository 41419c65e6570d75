export type Modifier = 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey';
export type ModifierState = Record<Modifier, boolean>;

const held = new Set<Modifier>();

/** The modifier keys that are down, ready to spread into a keyboard or mouse event's init. */
export function heldModifiers(): ModifierState {
  return {
    altKey: held.has('altKey'),
    ctrlKey: held.has('ctrlKey'),
    metaKey: held.has('metaKey'),
    shiftKey: held.has('shiftKey'),
  };
}

export function holdModifier(modifier: Modifier): void {
  held.add(modifier);
}

export function releaseModifier(modifier: Modifier): void {
  held.delete(modifier);
}

export function releaseAllModifiers(): void {
  held.clear();
}
