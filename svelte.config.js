import adapter from '@sveltejs/adapter-node';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

export default {
  preprocess: vitePreprocess(),
  kit: {
    adapter: adapter(),
    // The server is not told its own origin, so this check would refuse its own page on plain HTTP. Other sites'
    // posts are refused in web/visit.ts.
    csrf: { trustedOrigins: ['*'] },
  },
};
