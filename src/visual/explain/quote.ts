const LONGEST = 60;
const CONTEXT = 20;

function excerpt(text: string, start: number): string {
  const characters = Array.from(text.slice(start));
  const shown =
    characters.length > LONGEST ? `${characters.slice(0, LONGEST).join('')}…` : characters.join('');
  return JSON.stringify(start > 0 ? `…${shown}` : shown);
}

export function quote(text: string): string {
  return excerpt(text, 0);
}

/** `"Draft" → "Final"`. Of long texts, the part where they first differ. */
export function quoteChange(from: string, to: string): string {
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  const lead = Math.max(0, same - CONTEXT);
  const wordStart = from.lastIndexOf(' ', lead) + 1;
  const start = same < LONGEST ? 0 : lead - wordStart < CONTEXT ? wordStart : lead;
  return `${excerpt(from, start)} → ${excerpt(to, start)}`;
}
