throw new Error('broken on load');
