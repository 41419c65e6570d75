import { type ReactElement, useState } from 'react';
import './Avatar.css';

function initialsOf(name: string): string {
  return name
    .split(' ')
    .map((word) => word.charAt(0).toUpperCase())
    .join('');
}

/** A photo, or the name's initials when there is none or it does not load. */
export function Avatar({ name, photo }: { name: string; photo?: string }): ReactElement {
  const [brokenPhoto, setBrokenPhoto] = useState<string>();
  return photo && photo !== brokenPhoto ? (
    <img className="avatar" src={photo} alt={name} onError={() => setBrokenPhoto(photo)} />
  ) : (
    <span className="avatar" role="img" aria-label={name}>
      {initialsOf(name)}
    </span>
  );
}
