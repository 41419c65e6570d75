export interface Member {
  id: number;
  name: string;
  photo?: string;
}

export async function fetchMembers(): Promise<Member[]> {
  const response = await fetch('/api/members');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
