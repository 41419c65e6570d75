export default { only: 'default' };
