import type { ReactNode } from 'react';
import { ButtonGroup } from '../parts/button.tsx';
import { type ShownState, StateIcon } from '../parts/state-icon.tsx';

interface AttemptPickerProps {
  states: ShownState[];
  /** From 0. */
  value: number;
  onChange: (attempt: number) => void;
}

/** Shows nothing for a test that ran once. */
export function AttemptPicker({ states, value, onChange }: AttemptPickerProps): ReactNode {
  if (states.length < 2) return null;
  const options = states.map((state, index) => ({
    value: index,
    label: (
      <>
        {`Attempt ${index + 1}`} <StateIcon state={state} />
      </>
    ),
  }));
  return <ButtonGroup label="Attempts" options={options} value={value} onChange={onChange} />;
}
