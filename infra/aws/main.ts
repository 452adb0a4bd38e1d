// The app that cdk.json names.
import { resolve } from 'node:path';
import { createApp } from './app.ts';

createApp(resolve(import.meta.dirname, '../../web/dist')).app.synth();
