import 'cypress-wait-until';
