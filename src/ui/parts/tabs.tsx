import './tabs.css';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { Badge } from './badge.tsx';

export interface Tab<Value> {
  value: Value;
  label: ReactNode;
  count?: number;
}

interface TabsProps<Value> {
  label: string;
  tabs: Tab<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Value extends string | number>({
  label,
  tabs,
  value,
  onChange,
  children,
}: TabsProps<Value>): ReactNode {
  const id = useId();
  const chosen = tabs.findIndex((tab) => tab.value === value);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const target = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onChange(tabs[index]!.value);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <div className="column">
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab, index) => (
          <button
            key={tab.value}
            type="button"
            className="tab"
            role="tab"
            id={`${id}-${index}`}
            aria-selected={index === chosen}
            aria-controls={id}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => onChange(tab.value)}
          >
            {tab.label} {tab.count ? <Badge>{tab.count}</Badge> : null}
          </button>
        ))}
      </div>
      <div className="column" role="tabpanel" id={id} aria-labelledby={`${id}-${chosen}`}>
        {children}
      </div>
    </div>
  );
}
