import type { ReactNode } from 'react';
import { ButtonGroup } from '../parts/button.tsx';
import type { ShortcutHelp } from '../parts/shortcuts-button.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { useStoredState } from '../parts/use-stored-state.ts';

const MODES = [
  { value: 'sides', label: 'Side by side' },
  { value: 'slider', label: 'Slider' },
  { value: 'onion', label: 'Onion skin' },
  { value: 'diff', label: 'Diff' },
] as const;

const ZOOMS = [
  { value: 'fit', label: 'Fit' },
  { value: 1, label: '1×' },
  { value: 2, label: '2×' },
  { value: 4, label: '4×' },
] as const;

export type ViewMode = (typeof MODES)[number]['value'];

export interface ViewSettings {
  mode: ViewMode;
  zoom: (typeof ZOOMS)[number]['value'];
  setMode(mode: ViewMode): void;
  setZoom(zoom: ViewSettings['zoom']): void;
}

export const VIEW_SHORTCUTS: ShortcutHelp[] = [
  { keys: ['1', '2', '3', '4'], action: 'Side by side, slider, onion skin, diff' },
  { keys: ['z'], action: 'Zoom' },
];

/** How images are shown. It is remembered, and has its shortcuts. */
export function useViewSettings(): ViewSettings {
  const [storedMode, setMode] = useStoredState<string>('image mode', 'sides');
  const [storedZoom, setZoom] = useStoredState<string>('image zoom', 'fit');
  const mode = MODES.find(({ value }) => value === storedMode)?.value ?? 'sides';
  const zoomIndex = Math.max(
    0,
    ZOOMS.findIndex(({ value }) => String(value) === storedZoom),
  );
  useShortcuts({
    ...Object.fromEntries(MODES.map(({ value }, index) => [index + 1, () => setMode(value)])),
    z: () => setZoom(String(ZOOMS[(zoomIndex + 1) % ZOOMS.length]!.value)),
  });
  return { mode, zoom: ZOOMS[zoomIndex]!.value, setMode, setZoom: (zoom) => setZoom(String(zoom)) };
}

export function ViewControls({
  view,
  hasModes = true,
}: {
  view: ViewSettings;
  hasModes?: boolean;
}): ReactNode {
  return (
    <>
      {hasModes && (
        <ButtonGroup<ViewMode>
          label="Comparison"
          options={[...MODES]}
          value={view.mode}
          onChange={view.setMode}
        />
      )}
      <ButtonGroup<ViewSettings['zoom']>
        label="Zoom"
        options={[...ZOOMS]}
        value={view.zoom}
        onChange={view.setZoom}
      />
    </>
  );
}
