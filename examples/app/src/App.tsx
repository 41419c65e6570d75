import type { ReactElement } from 'react';
import { Route, Routes, useNavigate } from 'react-router';
import { signIn } from './api/session';
import { Disclosure } from './components/Disclosure';
import { MemberList } from './components/MemberList';
import { SignInForm } from './components/SignInForm';

function SignInPage(): ReactElement {
  const navigate = useNavigate();
  return (
    <main>
      <h1>Sign in</h1>
      <SignInForm onSubmit={(credentials) => signIn(credentials).then(() => navigate('/members'))} />
    </main>
  );
}

function MembersPage(): ReactElement {
  return (
    <main>
      <h1>Members</h1>
      <MemberList />
      <Disclosure title="Who can join?">Any tree that has stood for a year.</Disclosure>
    </main>
  );
}

export function App(): ReactElement {
  return (
    <Routes>
      <Route path="/" element={<SignInPage />} />
      <Route path="/members" element={<MembersPage />} />
    </Routes>
  );
}
