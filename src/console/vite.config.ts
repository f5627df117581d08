import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const root = import.meta.dirname;
const CATALOGUE = /translations[/\\]([\w-]+)[/\\]console-(\w+)/;

export default defineConfig({
  root,
  plugins: [react()],
  logLevel: 'warn',
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    // The content security policy allows files of this origin, and no data URLs.
    assetsInlineLimit: 0,
    // pdf.js is 1.6 MB, and is fetched only to show a page that an import doubts.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: join(root, 'index.html'), 'service-worker': join(root, 'worker/service-worker.ts') },
      output: {
        // A service worker is known by its address, and serves only the paths beside and below it.
        entryFileNames: ({ name }) => (name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js'),
        codeSplitting: {
          groups: [
            // One download for each part of a language, though it is a file for each screen.
            { debugName: 'texts', name: (id) => CATALOGUE.exec(id)?.slice(1).join('-') },
            // Left alone, the wait for the texts splits the first load into thirty files, and reorders its styles.
            { name: 'first', tags: ['$initial'], test: (id) => !id.includes('service-worker') },
          ],
        },
      },
    },
  },
});
