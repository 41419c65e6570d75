import type { ReactNode } from 'react';

/** Text in which `**` encloses emphasis. A glob such as `**\/api/**` is left as it is. */
export function Emphasis({ text }: { text: string }): ReactNode {
  return text
    .split(/(?<![/*])\*\*(?!\/[^\s]*\/\*\*|\/\*)(.+?)\*\*(?![*/])/s)
    .map((part, index) => (index % 2 === 1 ? <strong key={index}>{part}</strong> : part));
}
