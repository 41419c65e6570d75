const GENERATED = [
  // React's useId in its three spellings, and Vue's.
  /:[rR]\w*:|«\w+»|_[rR]_\w+_|^v-\d/,
  // Component libraries that count their instances.
  /^(radix|headlessui|react-aria|react-select|downshift|floating-ui|mantine|rc[-_]|pv_id|base-ui)/,
  /^(mui|mat|cdk|ember|el-id|ext|ui-id|yui|ngb|input|jss|makeStyles)([-_][\w-]*)?\d+$/,
  // Style libraries, and Angular's state classes.
  /^(css|sc|jsx|svelte|astro|emotion|ng)-/,
  // CSS modules: `Button_root__a1B2c`, `_root_1x2y3_4`.
  /__(?=[\w-]{5,8}$)[\w-]*[\dA-Z]|^_\w+_[a-z\d]{5}(_\d+)?$/,
  /\d{4}/,
];

function isHash(word: string): boolean {
  const digitRuns = word.match(/\d+/g)?.length ?? 0;
  const caseChanges = word.match(/[a-z][A-Z]/g)?.length ?? 0;
  return (
    (word.length >= 5 && (digitRuns > 1 || /\d[a-zA-Z]{2}/.test(word))) ||
    (word.length >= 5 && word.length <= 8 && (caseChanges > 1 || /[a-z][A-Z]{2}.*[a-z]/.test(word)))
  );
}

/** Whether an id, class or test id looks made by a tool, and so may differ in the next build or render. */
export function looksGenerated(name: string): boolean {
  return GENERATED.some((pattern) => pattern.test(name)) || name.split(/[^a-zA-Z\d]+/).some(isHash);
}

const STATE =
  /(^|[-_])(active|hover(ed)?|focus(ed)?|selected|checked|open|dirty|touched|pressed|loading)($|[-_])/i;

/** A class that is neither generated, nor a state that pointing or clicking brings, nor a utility with a value. */
export function isLastingClass(name: string): boolean {
  return /^[a-zA-Z][\w-]*$/.test(name) && !looksGenerated(name) && !STATE.test(name);
}
