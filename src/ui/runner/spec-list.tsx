import './spec-list.css';
import { FileCode, FileSearch, Play, SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { ListedSpec, RunnerState } from '../../protocol/runner-state.ts';
import { Button } from '../parts/button.tsx';
import { plural } from '../parts/format.ts';
import { EmptyState } from '../parts/messages.tsx';
import { matcherFor, SearchField } from '../parts/search-field.tsx';
import { StateIcon } from '../parts/state-icon.tsx';
import { useShortcuts } from '../parts/use-shortcuts.ts';
import { useStoredState } from '../parts/use-stored-state.ts';
import { VirtualList } from '../parts/virtual-list.tsx';
import { stateOfSpec } from './test-rows.ts';
import { useRunner } from './use-runner.ts';

const keyOf = ({ spec }: ListedSpec): string => spec;

export function SpecList({ session }: { session: RunnerState }): ReactNode {
  const { specs, runs, specPattern = [] } = session;
  const runner = useRunner();
  const [query, setQuery] = useStoredState<string>('spec search', '');
  const shown = useMemo(() => {
    const matches = matcherFor(query);
    return specs.filter(({ spec }) => matches(spec));
  }, [specs, query]);
  const runsBySpec = useMemo(() => new Map(runs.map((run) => [run.spec, run])), [runs]);
  const only = runs.length === 1 ? runs[0]!.spec : undefined;
  const run = (chosen: ListedSpec[]): void =>
    void (chosen.length > 0 && runner.run(chosen.map(({ spec }) => ({ spec }))));
  useShortcuts({ a: () => run(shown) });

  function renderSpec(listed: ListedSpec, tabIndex: number): ReactNode {
    const { spec } = listed;
    const nameStart = spec.lastIndexOf('/') + 1;
    const state = stateOfSpec(listed, runsBySpec.get(spec));
    return (
      <button
        type="button"
        className="row spec-row"
        title={spec}
        tabIndex={tabIndex}
        aria-current={spec === only}
        onClick={() => run([listed])}
      >
        {state ? <StateIcon state={state} /> : <FileCode size={14} className="muted" aria-hidden />}{' '}
        <span className="spec-row-text">
          <span className="spec-folder truncate">{spec.slice(0, nameStart)}</span>
          <span className="truncate">{spec.slice(nameStart)}</span>
        </span>
      </button>
    );
  }

  return (
    <nav className="column spec-list" aria-label="Specs">
      <div className="toolbar">
        <SearchField
          label="Search specs"
          value={query}
          onChange={setQuery}
          onSubmit={() => run(shown.slice(0, 1))}
        />
      </div>
      {specs.length === 0 ? (
        <EmptyState icon={FileSearch} title="No specs yet">
          A file that matches <code>{specPattern.join(', ')}</code> appears here once it is saved.
        </EmptyState>
      ) : shown.length === 0 ? (
        <EmptyState icon={SearchX} title="No spec matches" />
      ) : (
        <VirtualList
          label="Specs"
          items={shown}
          getKey={keyOf}
          rowHeight={42}
          currentKey={only}
          renderItem={renderSpec}
        />
      )}
      <div className="spec-list-foot">
        <Button icon={Play} disabled={shown.length === 0} aria-keyshortcuts="a" onClick={() => run(shown)}>
          {shown.length === specs.length ? 'Run all specs' : `Run ${plural(shown.length, 'spec')}`}
        </Button>
      </div>
    </nav>
  );
}
