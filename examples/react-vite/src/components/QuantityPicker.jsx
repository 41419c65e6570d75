import { useState } from 'react';
import './QuantityPicker.css';

export function QuantityPicker({ max, onChange }) {
  const [wanted, setWanted] = useState(1);
  const quantity = Math.min(wanted, max);

  function change(value) {
    const next = Math.min(Math.max(value, 1), max);
    setWanted(next);
    onChange?.(next);
  }

  return (
    <div className="quantity-picker" role="group" aria-label="Quantity">
      <button aria-label="Fewer" disabled={quantity === 1} onClick={() => change(quantity - 1)}>
        −
      </button>
      <input
        aria-label="Quantity"
        inputMode="numeric"
        value={quantity}
        onChange={(event) => change(Number(event.target.value) || 1)}
      />
      <button aria-label="More" disabled={quantity === max} onClick={() => change(quantity + 1)}>
        +
      </button>
    </div>
  );
}
