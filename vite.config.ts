import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: join(import.meta.dirname, 'renderer'),
  // Under `serve` the page's address starts with the launch's token.
  base: './',
  // The window's own JSX runtime writes dates as Americans do. It has no development form.
  plugins: [react({ jsxImportSource: 'window-jsx' })],
  oxc: { jsx: { development: false } },
  resolve: {
    alias: [{ find: /^window-jsx.*/, replacement: join(import.meta.dirname, 'renderer/format/jsx-runtime.ts') }],
  },
  build: {
    outDir: join(import.meta.dirname, 'dist/renderer'),
    emptyOutDir: true,
    target: 'chrome114',
    // The content security policy takes fonts from files only.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The window loads from the same computer, so download sizes do not matter.
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
});
