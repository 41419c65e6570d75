import type { Framework } from './frameworks.ts';
import type { Survey } from './survey-project.ts';

/** How the new config builds components. */
export interface DevServerChoice {
  /** Lines for the top of the config. */
  imports: string[];
  /** The source of the `devServer` object's properties. */
  properties: string[];
  /** What must be installed first, as arguments for a package manager. */
  missingPackages: string[];
}

/** Tools that bring a webpack config, with the name of their preset. */
const PRESETS = { next: 'next', 'react-scripts': 'create-react-app', '@vue/cli-service': 'vue-cli' };

const VITE_PLUGINS = {
  vue: { name: '@vitejs/plugin-vue', binding: 'vue', majorByVite: { 4: 4 } },
  svelte: { name: '@sveltejs/vite-plugin-svelte', binding: '{ svelte }', majorByVite: { 5: 4, 6: 5, 7: 6 } },
};

const named = (framework: string, bundler: string): string[] => [
  `framework: '${framework}'`,
  `bundler: '${bundler}'`,
];

function viteWithoutConfig(framework: Framework, survey: Survey): DevServerChoice {
  const vite = survey.installedMajor('vite');
  const missingPackages = vite === undefined ? ['vite'] : [];
  if (framework === 'react') {
    // From version 8, Vite compiles JSX this way by itself.
    const jsx = vite !== undefined && vite < 8 ? ["viteConfig: { esbuild: { jsx: 'automatic' } }"] : [];
    return { imports: [], properties: [...named(framework, 'vite'), ...jsx], missingPackages };
  }

  const { name, binding, majorByVite } = VITE_PLUGINS[framework];
  const major = (majorByVite as Record<number, number>)[vite ?? 0];
  if (survey.installedMajor(name) === undefined) missingPackages.push(major ? `${name}@${major}` : name);
  const alias = survey.dependsOn('@sveltejs/kit') ? ", resolve: { alias: { $lib: '/src/lib' } }" : '';
  return {
    imports: [`import ${binding} from '${name}';`],
    properties: [...named(framework, 'vite'), `viteConfig: { plugins: [${framework}()]${alias} }`],
    missingPackages,
  };
}

/** Prefers the bundler config that the project has, and falls back on Vite. */
export function chooseDevServer(framework: Framework, survey: Survey): DevServerChoice {
  const ready = (name: string, bundler: string): DevServerChoice => ({
    imports: [],
    properties: named(name, bundler),
    missingPackages: [],
  });
  const preset = Object.entries(PRESETS).find(([tool]) => survey.dependsOn(tool));
  if (preset) return ready(preset[1], 'webpack');
  // SvelteKit's plugin serves the whole app, and cannot serve one component.
  if (survey.hasConfigOf('vite') && !survey.dependsOn('@sveltejs/kit')) return ready(framework, 'vite');
  if (survey.hasConfigOf('webpack')) return ready(framework, 'webpack');
  return viteWithoutConfig(framework, survey);
}
