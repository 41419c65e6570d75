import type { ReactNode } from 'react';
import type { TraceDouble, TraceRoute } from '../../protocol/trace.ts';
import { Badge } from '../parts/badge.tsx';

function CallTable({
  label,
  columns,
  children,
}: {
  label: string;
  columns: string[];
  children: ReactNode;
}): ReactNode {
  return (
    <table className="call-table" aria-label={label}>
      <thead>
        <tr>
          {[...columns, 'Alias', 'Calls'].map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Alias({ name }: { name?: string }): ReactNode {
  return name ? <Badge tone="alias" title={`Alias @${name}`}>{`@${name}`}</Badge> : null;
}

export function RoutesTable({ routes }: { routes: TraceRoute[] }): ReactNode {
  return (
    <CallTable label="Routes" columns={['Method', 'URL', 'Stubbed']}>
      {routes.map(({ id, method, url, stubbed, alias, calls }) => (
        <tr key={id}>
          <td className="mono">{method}</td>
          <td className="mono wide">{url}</td>
          <td>{stubbed ? 'Yes' : 'No'}</td>
          <td>
            <Alias name={alias} />
          </td>
          <td>{calls}</td>
        </tr>
      ))}
    </CallTable>
  );
}

export function DoublesTable({ doubles }: { doubles: TraceDouble[] }): ReactNode {
  return (
    <CallTable label="Spies and stubs" columns={['Type', 'Function']}>
      {doubles.map(({ id, kind, name, alias, calls }) => (
        <tr key={id}>
          <td className="mono">{kind}</td>
          <td className="mono wide">{name}</td>
          <td>
            <Alias name={alias} />
          </td>
          <td>{calls}</td>
        </tr>
      ))}
    </CallTable>
  );
}
