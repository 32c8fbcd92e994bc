import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

/** The command line, as `dist/cli.js` and a chunk a command. Packages, but for one, stay in node_modules. */
export default defineConfig({
  publicDir: false,
  resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
  // Kysely comes as hundreds of small files, which would add a third of a second to every start.
  ssr: { noExternal: ['kysely'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts' },
      // One flat folder, so that every chunk finds the web app at ../build.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
