import { mount, VueTestUtils } from 'cypress/vue';
import { h, inject, onUnmounted, ref } from 'vue';

const Stepper = {
  name: 'Stepper',
  props: { step: { default: 1 } },
  emits: ['change'],
  setup(props, { emit, slots }) {
    const count = ref(0);
    const onClick = () => emit('change', (count.value += props.step));
    return () => h('button', { onClick }, [slots.default?.(), count.value]);
  },
};

describe('mounting Vue components', () => {
  it('passes props and listeners', () => {
    mount(Stepper, { props: { step: 5, onChange: cy.stub().as('change') } });
    cy.get('[data-cy-root] #__cy_vue_root button').click().should('have.text', '5');
    cy.get('@change').should('have.been.calledOnceWith', 5);
  });

  it('has cleaned up before the next test', () => {
    expect(document.querySelector('[data-cy-root]').innerHTML).to.equal('');
    expect(Cypress.vueWrapper).to.equal(null);
  });

  it('compiles a slot given as text', () => {
    mount(Stepper, { slots: { default: '<b>Figs</b>' } });
    cy.get('button b').should('have.text', 'Figs');
  });

  it('yields the wrapper and the instance, which are also on Cypress', () => {
    mount(Stepper).then(({ wrapper, component }) => {
      expect(wrapper === Cypress.vueWrapper).to.equal(true);
      expect(component === Cypress.vue).to.equal(true);
      expect(component.step).to.equal(1);
    });
  });

  it('changes props and records events through the wrapper', () => {
    mount(Stepper).then(({ wrapper }) => wrapper.setProps({ step: 3 }));
    cy.get('button').click();
    cy.then(() => Cypress.vueWrapper.emitted('change')).should('deep.equal', [[3]]);
  });

  it('installs plugins from `global` and from `extensions`', () => {
    const Shop = { setup: () => () => h('p', inject('shop')) };
    const plugin = (name) => ({ install: (app) => app.provide('shop', name) });
    mount(Shop, { global: { plugins: [plugin('Figs')] } });
    cy.contains('Figs').then(() => mount(Shop, { extensions: { use: plugin('Pears') } }));
    cy.get('p').should('have.text', 'Pears');
  });

  it('unmounts the first component for a second', () => {
    const unmounted = cy.stub().as('unmounted');
    mount({ setup: () => onUnmounted(unmounted), render: () => h('p') }).then(() => mount(Stepper));
    cy.get('@unmounted').should('have.been.calledOnce');
    cy.get('p').should('not.exist');
  });

  it('exports Vue Test Utils without its own mount', () => {
    expect(VueTestUtils).to.include.keys('config', 'flushPromises', 'RouterLinkStub');
    expect(VueTestUtils).not.to.have.any.keys('mount', 'shallowMount');
  });

  it('fails on an error in setup', (done) => {
    failsWith(done, 'Broken in setup');
    mount({
      setup() {
        throw new Error('Broken in setup');
      },
      render: () => null,
    });
  });

  it('fails on an error in a listener', (done) => {
    failsWith(done, 'Broken in listener');
    const onChange = () => {
      throw new Error('Broken in listener');
    };
    mount(Stepper, { props: { onChange } });
    cy.get('button').click();
  });
});
