import react from '@vitejs/plugin-react';
import { testApi } from './node/test-api.js';

export default { plugins: [react(), testApi()] };
