import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, runLeyland } from './run-leyland.ts';

test('mounts Vue and Svelte single-file components', async () => {
  const { verdicts, output } = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
        import vue from '@vitejs/plugin-vue';
        export default { plugins: [vue(), svelte({ configFile: false })] };`,
      'Counter.vue': `<script setup>import { ref } from 'vue'; const { start } = defineProps(['start']); const count = ref(start);</script>
        <template><button @click="count++">{{ count }}</button></template>
        <style scoped>button { color: rgb(1, 2, 3) }</style>`,
      'vue.cy.js': `import { mount } from 'cypress/vue';
        import Counter from './Counter.vue';
        it('Vue counts', () => {
          mount(Counter, { props: { start: 4 } });
          cy.get('button').click().should('have.text', '5').and('have.css', 'color', 'rgb(1, 2, 3)');
        });`,
      'Counter.svelte': `<script>let { count } = $props(); export const current = () => count;</script>
        <button onclick={() => count++}>{count}</button>
        <style>button { color: rgb(1, 2, 3) }</style>`,
      'svelte.cy.js': `import { mount } from 'cypress/svelte';
        import Counter from './Counter.svelte';
        it('Svelte counts', () => {
          mount(Counter, { props: { count: 4 } }).as('counter');
          cy.get('button').click().should('have.text', '5').and('have.css', 'color', 'rgb(1, 2, 3)');
          cy.get('@counter').its('component').invoke('current').should('equal', 5);
        });
        it('Svelte replaces a component', () => {
          cy.get('[data-cy-root]').should('be.empty');
          mount(Counter, { props: { count: 1 } });
          mount(Counter, { props: { count: 2 } });
          cy.get('button').should('have.text', '2');
        });`,
    },
    ['run', '--component'],
  );

  expect(verdicts, output).toEqual({
    'Vue counts': 'passed',
    'Svelte counts': 'passed',
    'Svelte replaces a component': 'passed',
  });
});
