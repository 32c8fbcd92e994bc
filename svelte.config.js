import { createHash } from 'node:crypto';
import adapter from '@sveltejs/adapter-node';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

/** The one inline style: SvelteKit's, which hides the element that announces a new page to screen readers. */
const ANNOUNCER_STYLE =
  'position: absolute; left: 0; top: 0; clip: rect(0 0 0 0); clip-path: inset(50%); overflow: hidden; white-space: nowrap; width: 1px; height: 1px';

export default {
  preprocess: vitePreprocess(),
  kit: {
    adapter: adapter(),
    // The server is not told its own origin, so this check would refuse its own page on plain HTTP. Other sites'
    // posts are refused in web/security/guard.ts.
    csrf: { trustedOrigins: ['*'] },
    // `frame-ancestors` depends on a setting, so web/security/headers.ts adds it.
    csp: {
      mode: 'nonce',
      directives: {
        'default-src': ['none'],
        'script-src': ['self'],
        'style-src': ['self'],
        'style-src-attr': ['unsafe-hashes', `sha256-${createHash('sha256').update(ANNOUNCER_STYLE).digest('base64')}`],
        'img-src': ['self'],
        'connect-src': ['self'],
        'form-action': ['self'],
        'base-uri': ['none'],
      },
    },
  },
};
