// npm runs `prepare` to pack, to publish and to install from git or a folder, which all need dist/. It also runs it
// after every install in a clone, which does not.
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { refresh } from './refresh.mjs';

const { INIT_CWD, SOFFIT_BOOTSTRAP, npm_command, npm_config_global, npm_config_local_prefix } = process.env;
const root = realpathSync(join(import.meta.dirname, '../..'));
const project = npm_config_local_prefix ?? INIT_CWD ?? root;

const inClone = (realpathSync(project) + sep).startsWith(root + sep) && npm_config_global !== 'true';
const installing = /^(install|ci|update|uninstall|install-test|install-ci-test|rebuild|dedupe|prune)$/.test(
  npm_command ?? '',
);

if (!SOFFIT_BOOTSTRAP && !(inClone && installing)) refresh('all');
