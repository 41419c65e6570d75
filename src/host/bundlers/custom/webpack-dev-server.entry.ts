import { devServerPackage } from './stand-in.ts';

export const { devServer, startDevServer } = devServerPackage('webpack');
export default devServer;
