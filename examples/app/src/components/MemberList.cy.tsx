import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';
import * as membersApi from '../api/members';
import { MemberList } from './MemberList';

describe('MemberList', () => {
  describe('stubbed by a prop', () => {
    it('lists the members', () => {
      cy.mount(<MemberList load={async () => [{ id: 1, name: 'Silver Birch' }]} />);

      cy.findByRole('listitem').should('contain.text', 'Silver Birch');
    });

    it('says that it is loading', () => {
      cy.mount(<MemberList load={() => new Promise(() => {})} />);

      cy.findByRole('status').should('have.text', 'Loading…');
    });
  });

  describe('stubbed by its module', () => {
    it('lists the members', () => {
      cy.stub(membersApi, 'fetchMembers').resolves([{ id: 1, name: 'Scots Pine' }]);

      cy.mount(<MemberList />);

      cy.findByRole('listitem').should('contain.text', 'Scots Pine');
    });
  });

  describe('stubbed by cy.intercept', () => {
    it('lists the members of a slow server', () => {
      cy.intercept('GET', '/api/members', { fixture: 'members.json', delay: 200 }).as('members');

      cy.mount(<MemberList />);
      cy.wait('@members');

      cy.findAllByRole('listitem').should('have.length', 3);
    });

    it('says why the server failed', () => {
      cy.intercept('GET', '/api/members', { statusCode: 503 });

      cy.mount(<MemberList />);

      cy.findByRole('alert').should('have.text', 'The members could not be loaded. The server answered 503.');
    });
  });

  describe('stubbed by MSW', () => {
    const worker = setupWorker();
    before(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
    after(() => worker.stop());

    it('lists the members', () => {
      worker.use(http.get('/api/members', () => HttpResponse.json([{ id: 1, name: 'Field Maple' }])));

      cy.mount(<MemberList />);

      cy.findByRole('listitem').should('contain.text', 'Field Maple');
    });
  });
});
