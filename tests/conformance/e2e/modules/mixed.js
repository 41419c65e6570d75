import fruit from './fruit.json';

module.exports = { name: fruit.name };
