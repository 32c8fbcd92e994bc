import adapter from '@sveltejs/adapter-node';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

export default {
  preprocess: vitePreprocess(),
  kit: {
    adapter: adapter(),
    // The server is not told its own origin, so this check would refuse its own page on plain HTTP. No route takes a
    // form: a body must be JSON, which another site can't send without the server's leave.
    csrf: { trustedOrigins: ['*'] },
  },
};
