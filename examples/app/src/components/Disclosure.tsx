import { type ReactElement, type ReactNode, useId, useState } from 'react';
import './Disclosure.css';

export function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const panelId = useId();
  return (
    <div className="disclosure">
      <button aria-expanded={isOpen} aria-controls={panelId} onClick={() => setOpen(!isOpen)}>
        {title}
      </button>
      <p id={panelId} hidden={!isOpen}>
        {children}
      </p>
    </div>
  );
}
