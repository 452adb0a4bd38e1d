// `npm run deploy`: prepares the account for CDK if it is not yet, then deploys. Arguments go to the CDK command line.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cli = fileURLToPath(new URL('../../node_modules/aws-cdk/bin/cdk', import.meta.url));
const given = process.argv.slice(2);

// An account that is already prepared keeps its settings: bootstrapping reuses the previous parameters.
for (const command of given.includes('--no-bootstrap') ? ['deploy'] : ['bootstrap', 'deploy']) {
  const args = given.filter((arg) => arg !== '--no-bootstrap');
  const env = { ...process.env, CDK_DISABLE_CLI_TELEMETRY: 'true' };
  const { status } = spawnSync(process.execPath, [cli, command, ...(command === 'deploy' ? ['--all'] : []), ...args], {
    stdio: 'inherit',
    env,
  });
  if (status !== 0) process.exit(status ?? 1);
}
