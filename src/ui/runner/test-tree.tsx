import './test-tree.css';
import { Play } from 'lucide-react';
import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import type { LiveTest } from '../../protocol/runner-state.ts';
import { IconButton } from '../parts/button.tsx';
import { formatDuration } from '../parts/format.ts';
import { StateIcon } from '../parts/state-icon.tsx';
import { VirtualList } from '../parts/virtual-list.tsx';
import { type GroupRow, shownStateOf, startsWith, type TestRow, type TreeRow } from './test-rows.ts';
import { useRunner } from './use-runner.ts';

interface TestTreeProps {
  rows: TreeRow[];
  selected?: TreeRow;
  onSelect: (row: TreeRow) => void;
}

const keyOf = (row: TreeRow): string => row.key;

const durationOf = ({ attempts }: LiveTest): number =>
  attempts.reduce((sum, { duration }) => sum + duration, 0);

/** Right moves to a row's second button, and left back. */
function moveInRow({ key, currentTarget }: KeyboardEvent<HTMLElement>): void {
  const button = { ArrowLeft: currentTarget.firstElementChild, ArrowRight: currentTarget.lastElementChild }[
    key
  ];
  if (button instanceof HTMLButtonElement) button.focus();
}

export function TestTree({ rows, selected, onSelect }: TestTreeProps): ReactNode {
  const runner = useRunner();

  function runOnly(row: GroupRow | TestRow): void {
    const { spec, plan } = row.run;
    if (row.type === 'test') return runner.run([{ spec, tests: [row.test.titlePath] }]);
    const tests = plan.map(({ titlePath }) => titlePath).filter((titles) => startsWith(titles, row.titles));
    runner.run([{ spec, tests: row.titles.length > 0 ? tests : undefined }]);
  }

  function renderRow(row: TreeRow, tabIndex: number): ReactNode {
    const choice = {
      type: 'button',
      className: 'row',
      tabIndex,
      'aria-current': row === selected,
      onClick: () => onSelect(row),
    } as const;
    if (row.type === 'error') {
      return (
        <button {...choice}>
          <StateIcon state="failed" />{' '}
          {row.run.plan.length > 0 ? 'The spec was cut short' : 'The spec could not run'}
        </button>
      );
    }
    const titles = row.type === 'test' ? row.test.titlePath : row.titles;
    const title = titles.at(-1) ?? row.run.spec;
    return (
      <div
        className="tree-row"
        data-kind={titles.length > 0 ? row.type : 'spec'}
        style={{ '--depth': Math.max(0, titles.length - 1) } as CSSProperties}
        onKeyDown={moveInRow}
      >
        {row.type === 'group' ? (
          <div className="tree-heading">{title}</div>
        ) : (
          <button {...choice}>
            <StateIcon state={shownStateOf(row.test)} /> <span className="spacer">{title}</span>{' '}
            {row.test.attempts.length > 0 && (
              <span className="tree-time">{formatDuration(durationOf(row.test))}</span>
            )}
          </button>
        )}
        <IconButton
          icon={Play}
          label={`Run only ${title}`}
          tabIndex={row.type === 'group' ? tabIndex : -1}
          onClick={() => runOnly(row)}
        />
      </div>
    );
  }

  return (
    <VirtualList
      label="Tests"
      items={rows}
      getKey={keyOf}
      currentKey={selected?.key}
      onMove={(row) => row.type !== 'group' && onSelect(row)}
      renderItem={renderRow}
    />
  );
}
