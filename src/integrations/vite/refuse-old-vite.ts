import type { Plugin } from 'vite';

export const refuseOldVite: Plugin = {
  name: 'gridwright:version',
  enforce: 'pre',
  config(this: unknown) {
    // Until it learnt of hooks that are objects, as ours are, Vite called each as a method of its plugin.
    if (this === refuseOldVite) throw new Error('gridwright/vite needs Vite 3.1 or later.');
  },
};
