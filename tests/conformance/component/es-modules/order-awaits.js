import { order } from './order.js';

order.push('before await');
await new Promise((resolve) => setTimeout(resolve));
order.push('after await');
