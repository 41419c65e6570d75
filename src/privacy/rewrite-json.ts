const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|-?\d[\d.eE+-]*|[{}[\]]/g;

export interface JsonVisitor {
  key(key: string): string;
  /** `names` are the keys that lead to the value, innermost last. */
  value(text: string, names: string[], isNumber: boolean): string;
}

export function isJson(text: string): boolean {
  if (!/^\s*["[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Changes keys and values in the text itself, so that long numbers, order and spacing stay as they were. */
export function rewriteJson(json: string, visitor: JsonVisitor): string {
  const keys: (string | undefined)[] = [];
  return json.replace(TOKEN, (token, colon: string | undefined) => {
    if (token === '{' || token === '[') keys.push(undefined);
    if (token === '}' || token === ']') keys.pop();
    if ('{}[]'.includes(token)) return token;

    const isNumber = !token.startsWith('"');
    const text = isNumber ? token : (JSON.parse(colon ? token.slice(0, -colon.length) : token) as string);
    if (colon) keys[keys.length - 1] = text;
    const names = keys.filter((key) => key !== undefined);
    const changed = colon ? visitor.key(text) : visitor.value(text, names, isNumber);
    if (changed === text) return token;
    return isNumber && /^[1-9]\d*$/.test(changed) ? changed : JSON.stringify(changed) + (colon ?? '');
  });
}
