import './search-field.css';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { useShortcuts } from './use-shortcuts.ts';

interface SearchFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Enter was pressed. */
  onSubmit?: () => void;
  autoFocus?: boolean;
  /** The key that moves the focus here. */
  shortcut?: string;
}

/** Escape empties the field, and then leaves it. */
export function SearchField({
  label,
  value,
  onChange,
  onSubmit,
  autoFocus,
  shortcut = '/',
}: SearchFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({
    [shortcut]: () => {
      input.current!.focus();
      input.current!.select();
    },
  });

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key === 'Enter') onSubmit?.();
    else if (key === 'Escape' && value) onChange('');
    else if (key === 'Escape') currentTarget.blur();
  }

  return (
    <div className="search-field">
      <Search size={14} aria-hidden />
      <input
        ref={input}
        type="search"
        aria-label={label}
        aria-keyshortcuts={shortcut}
        placeholder={label}
        spellCheck={false}
        autoFocus={autoFocus}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

/** A test for whether a text holds every word of the query, in any order and case. */
export function matcherFor(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}
