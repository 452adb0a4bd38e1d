import { defineConfig } from 'astro/config';

// The content policy allows no inline script, so there are no islands: pages mount Preact from module scripts.
export default defineConfig({
  output: 'static',
  trailingSlash: 'ignore',
  build: { format: 'directory', inlineStylesheets: 'never' },
  devToolbar: { enabled: false },
  vite: {
    build: { assetsInlineLimit: 0 },
    worker: { format: 'es' },
    server: { proxy: { '/api/v1': process.env.SOFFIT_API ?? 'http://127.0.0.1:4321' } },
  },
});
