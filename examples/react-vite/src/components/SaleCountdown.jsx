import { useEffect, useState } from 'react';
import './SaleCountdown.css';

export function SaleCountdown({ endsAt }) {
  const [now, setNow] = useState();

  useEffect(() => {
    setNow(Date.now());
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);

  if (now === undefined) return null;
  if (now >= endsAt) return <p className="card">The spring sale has ended.</p>;

  const seconds = Math.ceil((endsAt - now) / 1000);
  return (
    <p className="card sale-countdown">
      Spring sale ends in
      <strong role="timer">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
      </strong>
    </p>
  );
}
