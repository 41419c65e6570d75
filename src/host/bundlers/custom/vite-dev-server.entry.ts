import { devServerPackage } from './stand-in.ts';

export const { devServer, startDevServer } = devServerPackage('vite');
export default devServer;
