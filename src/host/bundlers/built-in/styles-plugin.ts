import { readFile } from 'node:fs/promises';
import type { Plugin } from 'rolldown';

const IMPORT_RULE = /@import\s+(?:url\()?['"](?!https?:|\/\/)~?([^'"]+)['"]\)?\s*;/g;

/** Turns a plain style sheet into a module that adds it to the page. */
export function stylesPlugin(): Plugin {
  return {
    name: 'leyland:styles',
    load: {
      filter: { id: /\.(css|s[ac]ss|less|styl)$/ },
      async handler(file) {
        if (!file.endsWith('.css') || file.endsWith('.module.css')) {
          this.error(`${file} needs a loader. Start the project's bundler in \`component.devServer\`.`);
        }
        const css = await readFile(file, 'utf8');
        const imports: string[] = [];
        for (const [, path = ''] of css.matchAll(IMPORT_RULE)) {
          const isRelative = await this.resolve(`./${path}`, file);
          imports.push(`import ${JSON.stringify(isRelative ? `./${path}` : path)};`);
        }
        const textContent = JSON.stringify(css.replace(IMPORT_RULE, ''));
        const code = `${imports.join('')}document.head.appendChild(document.createElement('style')).textContent = ${textContent};`;
        return { code, moduleType: 'js', map: { mappings: '' } };
      },
    },
  };
}
