import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { fetchMembers, type Member } from '../api/members';
import { Avatar } from './Avatar';
import './MemberList.css';

export function MemberList({ load = fetchMembers }: { load?: () => Promise<Member[]> }): ReactElement {
  const { data: members, error } = useQuery({ queryKey: ['members'], queryFn: () => load() });
  if (error) return <p role="alert">The members could not be loaded. {error.message}</p>;
  if (!members) return <p role="status">Loading…</p>;
  return (
    <ul className="members">
      {members.map(({ id, name, photo }) => (
        <li key={id}>
          <Avatar name={name} photo={photo} />
          <span>{name}</span>
        </li>
      ))}
    </ul>
  );
}
