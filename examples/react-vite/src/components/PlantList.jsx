import { useEffect, useState } from 'react';
import './PlantList.css';

const euros = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });

export function PlantList({ onAdd }) {
  const [plants, setPlants] = useState();
  const [failed, setFailed] = useState(false);
  const [search, setSearch] = useState('');

  useEffect(() => {
    fetch('/api/plants')
      .then((response) => (response.ok ? response.json() : Promise.reject(response)))
      .then(setPlants, () => setFailed(true));
  }, []);

  if (failed)
    return (
      <p className="card plant-error" role="alert">
        The plants could not be loaded.
      </p>
    );
  if (!plants) return <p className="card">Loading plants…</p>;

  const matches = plants.filter((plant) => plant.name.toLowerCase().includes(search.toLowerCase()));
  return (
    <section className="card plant-list">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search plants"
        onChange={(event) => setSearch(event.target.value)}
      />
      <ul>
        {matches.map((plant) => (
          <li key={plant.id}>
            <div>
              <strong>{plant.name}</strong>
              <small>{plant.note}</small>
            </div>
            <span>{euros.format(plant.price)}</span>
            <button disabled={plant.stock === 0} onClick={() => onAdd(plant.id)}>
              {plant.stock === 0 ? 'Sold out' : 'Add'}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
