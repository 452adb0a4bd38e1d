import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// Apart from `npm test`, because it needs the package registry.
export default defineConfig({ test: { ...base.test, include: ['test/package/*.trial.ts'], hookTimeout: 900_000 } });
