import { useState } from 'react';
import { SplitPane } from '../../../../../src/ui/parts/split-pane.tsx';
import { Tabs } from '../../../../../src/ui/parts/tabs.tsx';
import { AppFrame, ThemeButton } from '../../../../../src/ui/theme/app-frame.tsx';

describe('SplitPane', () => {
  const panes = (
    <AppFrame>
      <SplitPane label="the list" initialSize={200} minSize={100}>
        <p>List</p>
        <p>Details</p>
      </SplitPane>
    </AppFrame>
  );
  const widthOfList = () => cy.contains('p', 'List').invoke('outerWidth');

  beforeEach(() => {
    cy.viewport(600, 300);
    cy.mount(panes);
  });

  it('is resized by keys, within its limits', () => {
    cy.findByRole('separator', { name: 'Resize the list' }).type('{rightArrow}');
    widthOfList().should('equal', 224);
    cy.findByRole('separator').type('{end}{rightArrow}').should('have.attr', 'aria-valuenow', '500');
    widthOfList().should('equal', 500);
  });

  it('remembers its size, and goes back on a double click', () => {
    cy.findByRole('separator').type('{home}');
    cy.mount(<p>Another page</p>);
    cy.mount(panes);
    widthOfList().should('equal', 100);
    cy.findByRole('separator').dblclick();
    widthOfList().should('equal', 200);
  });

  it('gives way in a narrow window', () => {
    cy.viewport(250, 300);
    widthOfList().should('equal', 150);
  });
});

describe('Tabs', () => {
  function Fruit() {
    const [value, setValue] = useState('fig');
    const tabs = [
      { value: 'fig', label: 'Fig' },
      { value: 'plum', label: 'Plum', count: 3 },
    ];
    return (
      <Tabs label="Fruit" tabs={tabs} value={value} onChange={setValue}>
        About the {value}
      </Tabs>
    );
  }

  it('moves the choice and the focus with arrow keys, round the end', () => {
    cy.mount(<Fruit />);
    cy.findByRole('tab', { name: 'Fig' }).type('{leftArrow}');
    cy.findByRole('tab', { name: 'Plum 3', selected: true }).should('have.focus');
    cy.findByRole('tabpanel', { name: 'Plum 3' }).should('have.text', 'About the plum');
  });
});

describe('AppFrame', () => {
  it('switches from the theme of the system to light, then dark', () => {
    cy.mount(
      <AppFrame>
        <ThemeButton />
      </AppFrame>,
    );
    cy.findByRole('button', { name: /Switch to light/ }).click();
    cy.get('.leyland').should('have.css', 'background-color', 'rgb(255, 255, 255)');
    cy.findByRole('button', { name: /Switch to dark/ }).click();
    cy.get('.leyland').should('have.css', 'background-color', 'rgb(22, 26, 25)');
  });
});
