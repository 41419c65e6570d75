import './shortcuts-button.css';
import { Keyboard, X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { IconButton } from './button.tsx';
import { useShortcuts } from './use-shortcuts.ts';

export interface ShortcutHelp {
  keys: string[];
  action: string;
}

/** Lists a page's shortcuts in a dialog, which `?` opens too. */
export function ShortcutsButton({ shortcuts }: { shortcuts: ShortcutHelp[] }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const open = (): void => dialog.current!.showModal();
  useShortcuts({ '?': open });
  return (
    <>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" onClick={open} />
      <dialog className="shortcuts" ref={dialog} aria-label="Keyboard shortcuts" closedby="any">
        <div className="toolbar">
          <h2 className="spacer">Keyboard shortcuts</h2>
          <IconButton icon={X} label="Close" onClick={() => dialog.current!.close()} />
        </div>
        <dl>
          {shortcuts.map(({ keys, action }) => (
            <div key={action}>
              <dt>{action}</dt>
              <dd>
                {keys.map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
      </dialog>
    </>
  );
}
