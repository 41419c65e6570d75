import { type FormEvent, type ReactElement, useState } from 'react';
import type { Credentials } from '../api/session';
import './SignInForm.css';

interface SignInFormProps {
  /** The form shows the message of an error that it rejects with. */
  onSubmit(credentials: Credentials): Promise<unknown>;
}

export function SignInForm({ onSubmit }: SignInFormProps): ReactElement {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [problem, setProblem] = useState('');
  const [isBusy, setBusy] = useState(false);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!email || !password) return setProblem('Enter your email and your password.');
    setProblem('');
    setBusy(true);
    await onSubmit({ email, password }).catch((error: Error) => setProblem(error.message));
    setBusy(false);
  }

  return (
    <form className="sign-in" onSubmit={submit}>
      <label>
        Email
        <input type="email" value={email} onChange={(event) => setEmail(event.target.value)} />
      </label>
      <label>
        Password
        <input type="password" value={password} onChange={(event) => setPassword(event.target.value)} />
      </label>
      {problem && <p role="alert">{problem}</p>}
      <button disabled={isBusy}>Sign in</button>
    </form>
  );
}
