export interface Credentials {
  email: string;
  password: string;
}

export async function signIn(credentials: Credentials): Promise<void> {
  const response = await fetch('/api/session', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(credentials),
  });
  if (response.status === 401) throw new Error('The email or the password is wrong.');
  if (!response.ok) throw new Error('Signing in failed. Try again.');
}
